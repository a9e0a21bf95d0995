// Imports take the order of whichever formatter they already follow most closely.
import type { List } from '../items/list';
import { type Scan, maskedBy } from '../items/scan/outline';
import type { Context } from '../keys/context';
import { firstIndex } from '../support/search';

/** The fewest items that must move to give this order: all but the longest run that already ascends. */
function movesFor(order: number[]): number {
  const lasts: number[] = [];
  for (const item of order) lasts[firstIndex(lasts.length, (at) => lasts[at] > item)] = item;
  return order.length - lasts.length;
}

function orderBy(keyOf: (code: string) => string, codes: string[]): number[] {
  const keys = codes.map(keyOf);
  return keys.map((_, index) => index).sort((a, b) => Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]));
}

function withoutComments(scan: Scan, text: string): string {
  return maskedBy(scan, text).replace(/\x01+/g, ({ length }, at: number) => text.slice(at, at + length));
}

/** Nothing if the lists are no imports, or their language has no order for them. */
export function importSorter(
  { imports, language: { grammar }, note }: Context,
  descending = false,
): ((list: List) => number[]) | undefined {
  if (!imports || !grammar?.importOrders?.some((order) => order[imports.kind])) return undefined;
  const known = grammar.importOrders.flatMap(({ name, [imports.kind]: keyOf }) =>
    keyOf
      ? { name, keyOf, elsewhere: imports.others.reduce((sum, codes) => sum + movesFor(orderBy(keyOf, codes)), 0) }
      : [],
  );
  return ({ texts }) => {
    const codes = texts.map((text) => withoutComments(grammar.scan, text).trim());
    // The sort is stable, so the default wins a tie.
    const [{ name, order }] = known
      .map(({ name, keyOf, elsewhere }) => {
        const order = orderBy(keyOf, codes);
        return { name, order, elsewhere, moves: movesFor(order) + elsewhere };
      })
      .sort((a, b) => a.moves - b.moves || a.elsewhere - b.elsewhere);
    note(`${imports.kind === 'names' ? 'imported names' : 'imports'} go in ${name}`);
    return descending ? order.reverse() : order;
  };
}
