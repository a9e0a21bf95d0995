/**
 * Each item's rank under one key: the number of items with a smaller key, or `MISSING`.
 * Every value type ends in ranks, so sorting, ties and equality are written once.
 */
export type Ranks = Int32Array;

export const MISSING = -1;

export function missingRanks(count: number): Ranks {
  return new Int32Array(count).fill(MISSING);
}

export function ranksByComparing<Value>(
  values: readonly (Value | undefined)[],
  compare: (a: Value, b: Value) => number,
): Ranks {
  const present: number[] = [];
  for (let index = 0; index < values.length; index++) if (values[index] !== undefined) present.push(index);
  const compareAt = (a: number, b: number): number => compare(values[a] as Value, values[b] as Value);
  const ranks = missingRanks(values.length);
  present.sort(compareAt).forEach((index, position) => {
    const previous = present[position - 1];
    ranks[index] = position > 0 && compareAt(previous, index) === 0 ? ranks[previous] : position;
  });
  return ranks;
}

/** NaN stands for a missing key. */
export function ranksOfNumbers(values: ArrayLike<number>): Ranks {
  // A typed array sorts natively, with NaN last.
  const sorted = new Float64Array(values).sort();
  const ranks = missingRanks(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    if (Number.isNaN(value)) continue;
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle] < value) low = middle + 1;
      else high = middle;
    }
    ranks[index] = low;
  }
  return ranks;
}

/** Ranks by `first`, then by `second`. An item is missing only if it lacks the first. */
export function breakTies(first: Ranks, second: Ranks): Ranks {
  const scale = first.length + 1;
  return ranksOfNumbers(
    Array.from(first, (rank, index) => (rank === MISSING ? NaN : rank * scale + second[index] + 1)),
  );
}

export interface Column {
  ranks: Ranks;
  descending?: boolean;
}

/** The items' indices in order: stable, and with missing keys last in either direction. */
export function orderOf(columns: Column[]): Int32Array {
  const count = columns[0].ranks.length;
  let order = new Int32Array(count).map((_, index) => index);
  for (const { ranks, descending } of [...columns].reverse()) {
    const buckets = ranks.map((rank) => (rank === MISSING ? count : descending ? count - 1 - rank : rank));
    const starts = new Int32Array(count + 2);
    for (let index = 0; index < count; index++) starts[buckets[index] + 1]++;
    for (let bucket = 0; bucket < count; bucket++) starts[bucket + 1] += starts[bucket];
    const next = new Int32Array(count);
    for (let at = 0; at < count; at++) next[starts[buckets[order[at]]]++] = order[at];
    order = next;
  }
  return order;
}

/** Calls `visit` with the indices of each set of two or more items that share a rank. */
export function forEachTie(ranks: Ranks, visit: (tied: number[]) => void, order = orderOf([{ ranks }])): void {
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const rank = ranks[order[start]];
    if (rank === MISSING) return;
    while (end < order.length && ranks[order[end]] === rank) end++;
    if (end - start > 1) visit(Array.from(order.subarray(start, end)));
  }
}
