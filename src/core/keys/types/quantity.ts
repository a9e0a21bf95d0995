import type { Span } from '../../util/span';
import { ranksOfNumbers } from '../order/ranks';
import { markFinder, plainDecimal } from './decimalMark';
import type { Texts, ValueType } from './valueType';

/** A sum of amounts, each with the worth of its unit: "1h30m" has two terms. */
export type Quantity = { digits: string; worth: number }[];

/** The ranker of a type whose values are amounts with units. */
export function quantityRanker(read: (texts: Texts) => (Quantity | undefined)[]): ValueType['ranker'] {
  const digitsOf = (quantities: (Quantity | undefined)[]): Texts =>
    quantities.flatMap((terms) => terms?.map((term) => term.digits) ?? []);
  return (options, context) => {
    const markOf = markFinder(options, context, (texts) => digitsOf(read(texts)));
    return (texts) => {
      const quantities = read(texts);
      const mark = markOf(digitsOf(quantities));
      const total = (terms: Quantity): number => {
        const sum = terms.reduce((before, { digits, worth }) => before + Number(plainDecimal(digits, mark)) * worth, 0);
        // Rounding makes 1.1s equal to 1100ms.
        return Number.isInteger(sum) ? sum : Number(sum.toPrecision(14));
      };
      return ranksOfNumbers(quantities.map((terms) => (terms ? total(terms) : NaN)));
    };
  };
}

/** -1 if the amount that starts at `start` has a minus sign, else 1. */
export function signAt(text: string, start: number): number {
  return /(?<![\p{L}\p{N}-])[-−]$/u.test(text.slice(Math.max(0, start - 2), start)) ? -1 : 1;
}

/** The M of $5M is neither mega nor minutes. */
export function unlessMoney(span: Span | undefined, text: string): Span | undefined {
  const around = span && text.slice(Math.max(0, span.start - 2), span.end + 2);
  return around && /\p{Sc}/u.test(around) ? undefined : span;
}
