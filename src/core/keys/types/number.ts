import { lazy } from '../../util/lazy';
import { matchAt } from '../../util/patterns';
import type { Span } from '../../util/span';
import { ranksByComparing, ranksOfNumbers, type Ranks } from '../order/ranks';
import { GROUPERS, markFinder, plainDecimal } from './decimalMark';
import { fills, Fit, type Texts, type ValueType } from './valueType';

interface Numeral extends Span {
  isNegative: boolean;
  /** With their marks, as written. */
  digits: string;
  exponent: string;
}

/** What only the whole list can tell. */
interface Habits {
  /** Every key is an amount and nothing more, so "1 200" is one number. */
  areAmounts: () => boolean;
  /** Not every key is in parentheses, so "(5)" is an accountant's minus and no numbering. */
  hasBareNumber: () => boolean;
}

const NUMERAL = new RegExp(
  String.raw`(\b0(?:x[\da-f]{1,256}|b[01]{1,256}\b|o[0-7]{1,256}\b))|((?:\d{1,3}(?:[${GROUPERS}]\d{3}(?!\d)){1,30}|\d+)(?:[.,]\d+){0,30})(e[+-]?\d{1,9}(?!\d))?`,
  'gi',
);
const SPACED = /\d{1,3}(?: \d{3}(?!\d)){1,30}(?:[.,]\d+)?/y;
const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}(?:\s?[A-Z]{2})?|[A-Z]{3}|kr\.?|zł|Kč|Ft)`;
const CURRENCY_AHEAD = /\s?(?:\p{Sc}|kr\b|zł|Kč)/uy;
const MINUS = '[-−–－]';
const SIGN_BEFORE = new RegExp(String.raw`(?<![\p{L}\p{N}_-])${MINUS}(?:${CURRENCY}\s?)?$`, 'u');
// The Swiss "CHF-5.00". Without decimals, "ABC-5" is a ticket.
const CODE_AND_MINUS = /^[A-Z]{3}-[\d'’]{1,30}[.,]\d\d$/;
const AMOUNT_ONLY = new RegExp(
  String.raw`^[(+−-]?(?:${CURRENCY}\s?)?[+−-]?(?:\d{1,3}(?:\s\d{3}){1,30}|\d{1,30})(?:[.,]\d{1,30}){0,9}(?:\s?(?:${CURRENCY}|%))?[)-]?$`,
  'u',
);
// `1.2 million`, `990K`, `5m`
const MAGNITUDE = /(?:\s?(?:thousand|[mb]illion|trillion|bn|mn|tn)|\s?[KMBT]|[kmb])(?![\p{L}\p{N}])/uy;
const POWERS: Record<string, string> = { k: 'e3', th: 'e3', m: 'e6', b: 'e9', t: 'e12' };
// `$`, `EUR -`
const CURRENCY_BEHIND = /(?:\p{Sc}|\b(?:USD|EUR|GBP|JPY|CHF|CAD|AUD|CNY|INR))\s?[-−]?$/u;
const INFINITY = /^([-−+]?)(?:inf|infinity|∞)$/i;
// Arabic, Persian, Devanagari and full-width digits, and their marks.
const OTHER_DIGITS = /[\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\uff0c\uff0e\uff10-\uff19\u066b\u066c]/g;

const OTHER_MARKS: Record<string, string> = { '\u066b': '.', '\u066c': "'", '\uff0c': ',', '\uff0e': '.' };

function toAsciiDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  if (digit in OTHER_MARKS) return OTHER_MARKS[digit];
  return String((code >= 0x966 && code <= 0x96f ? code - 6 : code) & 0xf);
}

function withAsciiDigits(text: string): string {
  return matchAt(OTHER_DIGITS, text, 0) ? text.replace(OTHER_DIGITS, toAsciiDigit) : text;
}

/** What spreadsheets and programs write where a number is missing. */
export function isPlaceholder(text: string): boolean {
  return /^(?:[-–—?*._]+|n\/?a|null|none|nan|tbd|#[A-Z/0]{3,9}[!?]|#N\/A)$/i.test(text);
}

/** The K, M, B or T after an amount of money. Elsewhere such a letter is a unit. */
function magnitudeOf(text: string, start: number, end: number): { exponent: string; end: number } | undefined {
  const written = end < text.length ? matchAt(MAGNITUDE, text, end)?.[0] : undefined;
  if (!written) return undefined;
  const isMoney =
    CURRENCY_BEHIND.test(text.slice(Math.max(0, start - 6), start)) ||
    matchAt(CURRENCY_AHEAD, text, end + written.length);
  const name = written.trim().toLowerCase();
  return isMoney ? { exponent: POWERS[name.slice(0, 2)] ?? POWERS[name[0]], end: end + written.length } : undefined;
}

function signBefore(text: string, start: number): string | undefined {
  const from = Math.max(0, start - 7);
  // Most numbers have none, and the pattern is slow to find that out.
  for (let at = from; at < start; at++) {
    const code = text.charCodeAt(at);
    if (code === 45 || code > 0x2000) return SIGN_BEFORE.exec(text.slice(from, start))?.[0];
  }
  return undefined;
}

function readNumeral(key: string, habits: Habits): Numeral | undefined {
  if (key[0] === '#' && isPlaceholder(key)) return undefined;
  const text = withAsciiDigits(key);
  const match = matchAt(NUMERAL, text, 0);
  if (!match) {
    const sign = INFINITY.exec(text)?.[1];
    if (sign === undefined) return undefined;
    return { start: 0, end: text.length, isNegative: /[-−]/.test(sign), digits: '1', exponent: 'e9999999999' };
  }
  let start = match.index;
  let end = start + match[0].length;
  let digits = match[1] ? BigInt(match[1]).toString() : match[2];

  const spaced = text[end] === ' ' && digits.length <= 3 ? matchAt(SPACED, text, start)?.[0] : undefined;
  if (spaced && (spaced.includes(',') || matchAt(CURRENCY_AHEAD, text, start + spaced.length) || habits.areAmounts())) {
    [digits, end] = [spaced, start + spaced.length];
  }
  // ".5" is a fraction, but not in "No.5" or "...5".
  if (text[start - 1] === '.' && /^\d+$/.test(digits) && !/[\p{L}.)\]]/u.test(text.charAt(start - 2))) {
    digits = text[--start] + digits;
  }

  const magnitude = match[3] ? undefined : magnitudeOf(text, start, end);
  const exponent = magnitude?.exponent ?? match[3] ?? '';
  end = magnitude?.end ?? end;

  const sign = signBefore(text, start);
  const isBracketed = text[0] === '(' && text.endsWith(')') && AMOUNT_ONLY.test(text) && habits.hasBareNumber();
  const hasTrailingMinus = text.endsWith('-') && AMOUNT_ONLY.test(text);
  if (isBracketed || hasTrailingMinus || (text[3] === '-' && CODE_AND_MINUS.test(text)))
    return { start: 0, end: text.length, isNegative: true, digits, exponent };
  return { start: start - (sign?.length ?? 0), end, isNegative: sign !== undefined, digits, exponent };
}

function mapNumerals<Value>(texts: Texts, use: (numeral: Numeral, index: number) => Value): (Value | undefined)[] {
  const withDigits = lazy(() => texts.filter((text): text is string => /\d/.test(text ?? '')));
  const habits: Habits = {
    areAmounts: lazy(() => withDigits().every((text) => AMOUNT_ONLY.test(text))),
    hasBareNumber: lazy(() => withDigits().some((text) => text[0] !== '(' || /[.,\p{Sc}]/u.test(text))),
  };
  return texts.map((text, index) => {
    const numeral = text === undefined ? undefined : readNumeral(text, habits);
    return numeral && use(numeral, index);
  });
}

interface Exact {
  sign: number;
  magnitude: number;
  significant: string;
}

function toExact(decimal: string): Exact {
  const [mantissa, exponent = '0'] = decimal.replace(/^-/, '').split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const digits = whole + fraction;
  const first = digits.search(/[1-9]/);
  if (first < 0) return { sign: 0, magnitude: 0, significant: '' };
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  const sign = decimal.startsWith('-') ? -1 : 1;
  return { sign, magnitude: whole.length - first + Number(exponent), significant: digits.slice(first, end) };
}

function compareExact(a: Exact, b: Exact): number {
  const byDigits = a.significant < b.significant ? -1 : Number(a.significant > b.significant);
  return a.sign - b.sign || a.sign * (a.magnitude - b.magnitude || byDigits);
}

/** Whether a double can tell this short number from its neighbours, which it cannot near its limits. */
function isModerate(value: number, decimal: string): boolean {
  const size = Math.abs(value);
  return (size > 1e-300 && size < 1e300) || (size === 0 && !/e/i.test(decimal));
}

/** Ranks numbers written as in JavaScript, exactly, however long they are. */
export function ranksOfDecimals(count: number, decimalAt: (index: number) => string | undefined): Ranks {
  const values = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const decimal = decimalAt(index);
    values[index] = Number(decimal);
    if (decimal === undefined || (decimal.length <= 15 && isModerate(values[index], decimal))) continue;
    const all = Array.from(values, (_, at) => decimalAt(at));
    return ranksByComparing(
      all.map((each) => (each === undefined ? undefined : toExact(each))),
      compareExact,
    );
  }
  return ranksOfNumbers(values);
}

export function isAmount(text: string): boolean {
  return INFINITY.test(text) || (AMOUNT_ONLY.test(withAsciiDigits(text)) && !/^[A-Z]{3}-?\d+$/.test(text));
}

function findNumber(text: string): Span | undefined {
  const [numeral] = mapNumerals([text], (found) => found);
  // Of 1.2.3, only 1.2 is a number.
  const unread = numeral && /^\d+\.(?!\d{3}\.\d{3}(?!\d))\d+(\..*)/.exec(numeral.digits)?.[1];
  return unread ? { start: numeral.start, end: numeral.end - unread.length } : numeral;
}

function fit(value: string): Fit {
  const hasUnit = /^\d[\d.,]*\s?[\p{L}°%/]{1,5}$/u.test(value);
  const isDotted = /^\d+\.\d{1,2}\.\d/.test(value);
  const isNumber = !isDotted && (isAmount(value) || fills(findNumber(value), value));
  return isNumber || hasUnit ? Fit.Plain : Fit.No;
}

export const number: ValueType = {
  noun: 'a number',
  takes: ['decimal'],
  find: findNumber,
  fit,
  isCommonplace: true,
  ranker(options, context) {
    const markOf = markFinder(options, context, (texts) => mapNumerals(texts, ({ digits }) => digits));
    return (texts) => {
      const [isNegative, exponents] = [new Uint8Array(texts.length), [] as (string | undefined)[]];
      const allDigits = mapNumerals(texts, (numeral, index) => {
        isNegative[index] = Number(numeral.isNegative);
        if (numeral.exponent) exponents[index] = numeral.exponent;
        return numeral.digits;
      });
      const mark = markOf(allDigits);
      return ranksOfDecimals(texts.length, (index) => {
        const digits = allDigits[index];
        return digits && (isNegative[index] ? '-' : '') + plainDecimal(digits, mark) + (exponents[index] ?? '');
      });
    };
  },
};
