import { matchAt } from '../../util/patterns';
import type { Span } from '../../util/span';
import { AMOUNT } from './decimalMark';
import { quantityRanker, signAt, unlessMoney, type Quantity } from './quantity';
import { fills, Fit, type ValueType } from './valueType';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const UNITS: [names: string, milliseconds: number][] = [
  ['ns nsec nanosecond', 1e-6],
  ['us µs μs usec microsecond', 1e-3],
  ['ms msec milli millisecond', 1],
  ['s sec second', SECOND],
  ['m min minute', MINUTE],
  ['h hr hour', HOUR],
  ['d day', DAY],
  ['w wk week', 7 * DAY],
  ['mo month', 30 * DAY],
  ['y yr year', 365 * DAY],
];
const WORTH = new Map(
  UNITS.flatMap(([names, worth]) =>
    names
      .split(' ')
      .flatMap((name) => (/^.s?$/.test(name) ? [name] : [name, `${name}s`]).map((form) => [form, worth] as const)),
  ),
);

const TERM = String.raw`(${AMOUNT})\s?(${[...WORTH.keys()].join('|')})(?!\p{L})`;
const CLOCK = String.raw`(?:(\d{1,4})[-.](?=\d\d:\d\d:))?(?:(\d{1,6}):)?(\d{1,6}):([0-5]\d)(?:[.,](\d{1,9}))?(?![\d:])`;
const FIRST_TERM = new RegExp(String.raw`(?<![\p{L}\p{N}.])${TERM}`, 'iu');
const NEXT_TERM = new RegExp(String.raw`,? ?(?:and )?${TERM}`, 'iuy');
const FIRST_CLOCK = new RegExp(String.raw`(?<![\d:])${CLOCK}`);
const CLOCK_AFTER_DAYS = new RegExp(`,? {1,2}${CLOCK}`, 'y');
const BARE_REST = /[0-5]\d(?![\p{L}\p{N}])/uy;
const ISO = new RegExp(`\\bP(?=T?\\d)${[...'YMWD'].map(isoTerm).join('')}(?:T${[...'HMS'].map(isoTerm).join('')})?\\b`);
const ISO_WORTH = [365 * DAY, 30 * DAY, 7 * DAY, DAY, HOUR, MINUTE, SECOND];
const SECONDS_ONLY = new RegExp(`^[-−]?(${AMOUNT})$`);

function isoTerm(letter: string): string {
  return String.raw`(?:(\d{1,12}(?:[.,]\d{1,9})?)${letter})?`;
}

interface Duration extends Span {
  terms: Quantity;
}

function worthOf(unit: string): number {
  return WORTH.get(unit.toLowerCase()) ?? 0;
}

function clockTerms([, days = '0', hours = '0', minutes, seconds, fraction = '0']: RegExpExecArray): Quantity {
  const parts = [days, hours, minutes, seconds, fraction];
  return [DAY, HOUR, MINUTE, SECOND, SECOND / 10 ** fraction.length].map((worth, at) => ({ digits: parts[at], worth }));
}

function readUnits(text: string): Duration | undefined {
  const first = FIRST_TERM.exec(text);
  if (!first) return undefined;
  const terms: Quantity = [];
  let [end, worth] = [first.index, Infinity];
  for (
    let term: RegExpExecArray | null = first;
    term && worthOf(term[2]) < worth;
    term = matchAt(NEXT_TERM, text, end)
  ) {
    worth = worthOf(term[2]);
    terms.push({ digits: term[1], worth });
    end += term[0].length;
  }
  // "1h30" and "2 days, 3:04:05"
  const rest = worth === HOUR || worth === MINUTE ? matchAt(BARE_REST, text, end) : null;
  const clock = worth === DAY ? matchAt(CLOCK_AFTER_DAYS, text, end) : null;
  if (rest) terms.push({ digits: rest[0], worth: worth / 60 });
  if (clock) terms.push(...clockTerms(clock));
  return { start: first.index, end: end + ((rest ?? clock)?.[0].length ?? 0), terms };
}

function readIso(text: string): Duration | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const terms = ISO_WORTH.map((worth, at) => ({ digits: match[at + 1] ?? '0', worth }));
  return { start: match.index, end: match.index + match[0].length, terms };
}

function readDuration(text: string): Quantity | undefined {
  // Units go first: in a log line, the clock is the time of day.
  const written = readIso(text) ?? readUnits(text);
  const clock = written ? null : FIRST_CLOCK.exec(text);
  const seconds = SECONDS_ONLY.exec(text)?.[1];
  const terms =
    written?.terms ?? (clock ? clockTerms(clock) : seconds ? [{ digits: seconds, worth: SECOND }] : undefined);
  const sign = signAt(text, written?.start ?? clock?.index ?? 1);
  return terms?.map(({ digits, worth }) => ({ digits, worth: sign * worth }));
}

function findDuration(text: string): Span | undefined {
  return unlessMoney(readIso(text) ?? readUnits(text), text);
}

function fit(value: string): Fit {
  // "5M" is a size before it is five minutes.
  if (fills(findDuration(value), value)) return /\d[A-Z]$/.test(value) && !ISO.test(value) ? Fit.Plain : Fit.Likely;
  const clock = /^(\d+):(\d\d)(?::(\d\d))?(?:\.\d+)?$/.exec(value);
  if (!clock) return value === '0' ? Fit.Allowed : Fit.No;
  const isTimeOfDay =
    Number(clock[1]) < 24 && Number(clock[2]) < 60 && (clock[3] !== undefined || !value.includes('.'));
  return isTimeOfDay ? Fit.Allowed : Fit.Sure;
}

export const duration: ValueType = {
  noun: 'a duration',
  takes: ['decimal'],
  find: findDuration,
  fit,
  ranker: quantityRanker((texts) => texts.map((text) => (text === undefined ? undefined : readDuration(text)))),
};
