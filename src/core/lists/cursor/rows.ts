// Tuples, arrays and initializers that stand for the table around them.
import { pairsIn, skeleton } from '../../util/masked';
import type { Item, PossibleList } from './form';

// `()`, `[]`, `&Point{}`, `new Case()`, `vec![]`, `new Object[] {}`
const ROW = /^(?:new )?[&@]?[\w.:<>]*!?(?:\[\] ?| (?=\{))?(?:\(\)|\[\]|\{\})$/;

/** Nothing if the item is too long to have been read to its end. */
function fieldCount({ masked }: Item): number | undefined {
  const opener = [...pairsIn(masked)].find(([, closer]) => closer === masked.length - 1)?.[0];
  if (opener === undefined) return undefined;
  return skeleton(masked.slice(opener + 1, -1))
    .split(',')
    .filter((field) => /\S/.test(field)).length;
}

export function areRows({ items, separator }: PossibleList): boolean {
  if (items.length < 2 || !/[,-]/.test(separator)) return false;
  const whole = items.filter((item) => fieldCount(item) !== undefined || !/[([{]$/.test(item.shape));
  // Arrays of several lines may be lists of their own, unless they all have one length.
  const areAlike = whole.every(({ masked }) => !masked.includes('\n')) || new Set(whole.map(fieldCount)).size === 1;
  return whole.every(({ shape }) => ROW.test(shape)) && areAlike;
}
