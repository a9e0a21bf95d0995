import { concatenateLists, type List } from '../../lists/list';
import { lazy } from '../../util/lazy';

/** What was worked out for a list's pool, and where in that pool the list's first item is. */
interface Share<Result> {
  result: () => Result;
  offset: number;
}

/** Does the work once for each pool of `all`, as if it were one list. A list without a pool is one by itself. */
export function pooled<Result>(all: () => List[], work: (list: List) => Result): (list: List) => Share<Result> {
  const byFirstLine = lazy(() => {
    const pools = new Map<string | undefined, { lists: List[]; count: number; result: () => Result }>();
    const shares = new Map<number, Share<Result>>();
    for (const list of all()) {
      const lists: List[] = [];
      const pool = pools.get(list.pool) ?? { lists, count: 0, result: lazy(() => work(concatenateLists(lists))) };
      shares.set(list.lineOf(0), { result: pool.result, offset: pool.count });
      pool.lists.push(list);
      pool.count += list.texts.length;
      pools.set(list.pool, pool);
    }
    return shares;
  });
  return (list) =>
    (list.pool !== undefined && byFirstLine().get(list.lineOf(0))) || { result: (): Result => work(list), offset: 0 };
}
