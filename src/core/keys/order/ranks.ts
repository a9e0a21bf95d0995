import { indicesUpTo } from '../../util/collections';
import { rankByWords, type WordKeys } from './radix';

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
  const view = new DataView(new ArrayBuffer(8 * values.length));
  const present = new Int32Array(values.length);
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    if (Number.isNaN(values[index])) continue;
    // Adding 0 makes -0 the same as 0.
    view.setFloat64(8 * index, values[index] + 0);
    present[count++] = index;
  }
  // A double's bits sort as its value does, once a negative one's are inverted and a positive one's sign is set.
  const keys: WordKeys = {
    load(words, order, from, to, depth): void {
      for (let at = from; at < to; at++) {
        const word = view.getUint32(8 * order[at] + 4 * depth);
        words[at] = view.getInt8(8 * order[at]) < 0 ? ~word : depth === 0 ? word | 0x80000000 : word;
      }
    },
    isLast: (_, depth) => depth === 1,
  };
  const ranks = missingRanks(values.length);
  rankByWords(present.subarray(0, count), keys, ranks);
  return ranks;
}

/** Ranks by `first`, then by `second`. An item is missing only if it lacks the first. */
export function breakTies(first: Ranks, second: Ranks): Ranks {
  const scale = first.length + 1;
  const combined = new Float64Array(first.length);
  for (let index = 0; index < first.length; index++) {
    combined[index] = first[index] === MISSING ? NaN : first[index] * scale + second[index] + 1;
  }
  return ranksOfNumbers(combined);
}

export interface Column {
  ranks: Ranks;
  descending?: boolean;
}

/** The items' indices in order: stable, and with missing keys last in either direction. */
export function orderOf(columns: Column[]): Int32Array {
  const count = columns[0].ranks.length;
  let order = indicesUpTo(count);
  for (const { ranks, descending } of [...columns].reverse()) {
    const buckets = new Int32Array(count);
    const starts = new Int32Array(count + 2);
    for (let index = 0; index < count; index++) {
      const rank = ranks[index];
      buckets[index] = rank === MISSING ? count : descending ? count - 1 - rank : rank;
      starts[buckets[index] + 1]++;
    }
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
