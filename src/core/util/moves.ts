import { firstIndex } from './collections';

/** The fewest items that must move to give this order: all but the longest run that already ascends. */
export function movesFor(order: ArrayLike<number>): number {
  const lasts: number[] = [];
  for (let position = 0; position < order.length; position++) {
    const item = order[position];
    lasts[item > lasts[lasts.length - 1] ? lasts.length : firstIndex(lasts.length, (at) => lasts[at] > item)] = item;
  }
  return order.length - lasts.length;
}
