// Which of "." and "," is the decimal mark, and what digits mean under it. Numbers, sizes and durations share this.
import { cached, lazy } from '../../util/lazy';
import { Refusal } from '../../util/refusal';
import { quote } from '../../util/wording';
import type { Texts, TypeContext, TypeOptions } from './valueType';

export type Mark = '.' | ',';

/** Characters that only ever group thousands. */
export const GROUPERS = "'’_\\u00a0\\u2009\\u202f";

/** Digits with their marks, for use in a larger pattern. Bounded, so that a failing match stays cheap. */
export const AMOUNT = String.raw`(?:(?:\d{1,3}(?:[${GROUPERS}]\d{3}){1,6}|\d{1,24})(?:[.,]\d{1,24}){0,7}|\.\d{1,24})`;

const ANY_GROUPER = new RegExp(`[ ${GROUPERS}]`, 'g');
const ONE_MARK = /^\d*[.,]\d+$/;
const COULD_BE_THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;
// The first allows Indian grouping: 12,34,567.
const UNDER: Record<Mark, RegExp> = {
  '.': /^(\d{1,3}(?:,\d{2})*(?:,\d{3})+(?!\d)|\d*)(?:\.(\d+))?/,
  ',': /^(\d{1,3}(?:\.\d{3})+(?!\d)|\d*)(?:,(\d+))?/,
};

/** The mark that these digits prove to be the decimal one, or "either" for 1,200. */
function shownBy(digits: string): Mark | 'either' | undefined {
  if (!digits.includes('.') && !digits.includes(',')) return undefined;
  if (COULD_BE_THOUSANDS.test(digits)) return 'either';
  const bare = digits.replace(ANY_GROUPER, '');
  if (ONE_MARK.test(bare)) return bare.includes('.') ? '.' : ',';
  return (['.', ','] as const).find((mark) => UNDER[mark].exec(bare)?.[0] === bare);
}

type Evidence = Partial<Record<Mark | 'either', string>>;

function evidenceOf(numerals: Texts): Evidence {
  const evidence: Evidence = {};
  for (const digits of numerals) {
    // Once a point is proven, only a comma can tell more.
    if (evidence['.'] && !digits?.includes(',') && digits?.indexOf('.') === digits?.lastIndexOf('.')) continue;
    const shown = digits && shownBy(digits);
    if (shown) evidence[shown] ??= digits;
  }
  return evidence;
}

const localeMark = cached((locale): Mark => (new Intl.NumberFormat(locale).format(1.5).includes(',') ? ',' : '.'));

/** Gives each list's decimal mark. `numeralsOf` picks the digits out of keys, to consult the rest of the region. */
export function markFinder(
  options: TypeOptions,
  context: TypeContext,
  numeralsOf: (texts: Texts) => Texts,
): (numerals: Texts) => Mark {
  const region = lazy(() => evidenceOf(numeralsOf(context.regionTexts())));
  let hasNoted = false;
  return (numerals) => {
    if (options.decimal) return options.decimal;
    const { '.': point, ',': comma, either } = evidenceOf(numerals);
    if (point && comma) {
      throw new Refusal(`The list has two decimal marks, as in ${quote(point)} and ${quote(comma)}. Make them agree.`, [
        { label: 'Decimal Point', options: { decimal: '.' } },
        { label: 'Decimal Comma', options: { decimal: ',' } },
      ]);
    }
    if (comma) return ',';
    if (point || !either) return '.';
    if (Boolean(region()['.']) !== Boolean(region()[','])) return region()['.'] ? '.' : ',';
    const mark = localeMark(context.locale);
    if (!hasNoted) context.note(`${quote(either)} read as ${Number(plainDecimal(either, mark))}`);
    hasNoted = true;
    return mark;
  };
}

const ALREADY_PLAIN = { '.': /^\d+(?:\.\d+)?$/, ',': /^\d+$/ };

/** The digits as JavaScript would write them, as far as they make a number under `mark`. */
export function plainDecimal(digits: string, mark: Mark): string {
  if (ALREADY_PLAIN[mark].test(digits)) return digits;
  const [, whole, fraction] = UNDER[mark].exec(digits.replace(ANY_GROUPER, '')) as RegExpExecArray;
  return `${whole.replace(/[.,]/g, '') || '0'}${fraction ? `.${fraction}` : ''}`;
}
