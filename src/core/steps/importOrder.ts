// Imports take the order of whichever formatter they already follow most closely.
import type { List } from '../items/list';
import { type Scan, maskedBy } from '../items/scan/outline';
import type { Context } from '../keys/context';
import { firstIndex } from '../support/search';
import { indicesOf } from './step';

/** The fewest items that must move to give this order: all but the longest run that already ascends. */
function movesFor(order: number[]): number {
  const lasts: number[] = [];
  for (const item of order) lasts[firstIndex(lasts.length, (at) => lasts[at] > item)] = item;
  return order.length - lasts.length;
}

/** Nothing if the lists are no imports, or their language has no order for them. */
export function importSorter(
  { imported, language: { grammar }, note }: Context,
  descending = false,
): ((list: List) => number[]) | undefined {
  const known = (grammar?.importOrders ?? []).flatMap(({ name, ...keys }) =>
    imported && keys[imported] ? [{ name, keyOf: keys[imported] }] : [],
  );
  if (!grammar || known.length === 0) return undefined;
  return (list) => {
    const codes = list.texts.map((text) => withoutComments(grammar.scan, text).trim());
    const orders = known.map(({ name, keyOf }) => {
      const keys = codes.map(keyOf);
      const order = indicesOf(list).sort((a, b) => Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]));
      return { name, order, moves: movesFor(order) };
    });
    const { name, order } = orders.reduce((best, other) => (other.moves < best.moves ? other : best));
    note(`${imported === 'names' ? 'imported names' : 'imports'} go in ${name}`);
    return descending ? order.reverse() : order;
  };
}

function withoutComments(scan: Scan, text: string): string {
  return maskedBy(scan, text).replace(/\x01+/g, ({ length }, at: number) => text.slice(at, at + length));
}
