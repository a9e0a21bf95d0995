// A mapping's new order, by the orders that its path and those below it have.
import type { EntryName, Names, Path } from '../lists/list';
import { orderOf } from '../keys/order/ranks';
import { addTo } from '../util/collections';
import type { EntryOrder } from './entryOrder';

export type OrderAt = (path: Path) => EntryOrder | undefined;

/** Arranges `items`, whose names agree in their first `depth` steps, among their own places. */
function arrangeFrom(depth: number, items: number[], path: Path, names: EntryName[], orderAt: OrderAt): number[] {
  const stepOf = (item: number): string | number | undefined => names[item].steps.at(depth);
  // `[a]` precedes `[a.b]`, and the elements of an array keep their order.
  const keyed = items.filter((item) => typeof stepOf(item) === 'string');
  const ranks =
    keyed.length > 1
      ? orderAt(path)?.(keyed.map((item) => ({ name: stepOf(item) as string, alias: names[item].alias })))
      : undefined;
  const sorted = ranks ? Array.from(orderOf([{ ranks }]), (at) => keyed[at]) : keyed;
  let next = 0;
  const result = items.map((item) => (typeof stepOf(item) === 'string' ? sorted[next++] : item));

  const places = new Map<string | number, number[]>();
  result.forEach(
    (item, at) => names[item].steps.length > depth + 1 && addTo(places, stepOf(item) as string | number, at),
  );
  for (const [step, own] of places) {
    if (own.length < 2) continue;
    arrangeFrom(
      depth + 1,
      own.map((at) => result[at]),
      [...path, step],
      names,
      orderAt,
    ).forEach((item, nth) => (result[own[nth]] = item));
  }
  return result;
}

/** Each item's index, in its new order. */
export function arrangeNames({ path, names }: Names, orderAt: OrderAt): number[] {
  const runs: number[][] = [[]];
  names.forEach((name, item) => (name ? runs[runs.length - 1].push(item) : runs.push([item], [])));
  return runs.flatMap((run) => (run.length > 1 ? arrangeFrom(0, run, path, names as EntryName[], orderAt) : run));
}
