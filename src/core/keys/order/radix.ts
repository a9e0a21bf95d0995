// Sorting by keys that are sequences of 32-bit words, without a comparator.

export interface WordKeys {
  /** Sets `words[at]` to word number `depth` of the key of item `order[at]`, for each position in the range. */
  load: (words: Uint32Array, order: Int32Array, from: number, to: number, depth: number) => void;
  /** Whether keys that agree up to and including this word are equal. */
  isLast: (word: number, depth: number) => boolean;
}

const SMALL_RANGE = 32;

function insertionSort(words: Uint32Array, order: Int32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const word = words[next];
    const index = order[next];
    let at = next;
    for (; at > from && words[at - 1] > word; at--) {
      words[at] = words[at - 1];
      order[at] = order[at - 1];
    }
    words[at] = word;
    order[at] = index;
  }
}

const starts = new Int32Array(257);

/** Sorts a range by its words, a byte at a time from the lowest, skipping the bytes in which all agree. */
function radixSort(words: Uint32Array, order: Int32Array, from: number, to: number, spare: Uint32Array): void {
  let differing = 0;
  for (let at = from; at < to; at++) differing |= words[at] ^ words[from];
  for (let shift = 0; shift < 32; shift += 8) {
    if (((differing >>> shift) & 0xff) === 0) continue;
    starts.fill(0);
    for (let at = from; at < to; at++) starts[((words[at] >>> shift) & 0xff) + 1]++;
    for (let byte = 0; byte < 256; byte++) starts[byte + 1] += starts[byte];
    for (let at = from; at < to; at++) {
      const place = 2 * starts[(words[at] >>> shift) & 0xff]++;
      spare[place] = words[at];
      spare[place + 1] = order[at];
    }
    for (let at = from, place = 0; at < to; at++) {
      words[at] = spare[place++];
      order[at] = spare[place++];
    }
  }
}

/** Sorts the item indices in `order` by their keys, and writes each one's rank into `ranks`. */
export function rankByWords(order: Int32Array, keys: WordKeys, ranks: Int32Array): void {
  const words = new Uint32Array(order.length);
  const spare = new Uint32Array(order.length > SMALL_RANGE ? 2 * order.length : 0);
  const pending = [0, order.length, 0];
  while (pending.length > 0) {
    const depth = pending.pop() as number;
    const to = pending.pop() as number;
    const from = pending.pop() as number;
    keys.load(words, order, from, to, depth);
    if (to - from > SMALL_RANGE) radixSort(words, order, from, to, spare);
    else insertionSort(words, order, from, to);

    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && words[end] === words[start]) end++;
      if (end - start > 1 && !keys.isLast(words[start], depth)) pending.push(start, end, depth + 1);
      else for (let at = start; at < end; at++) ranks[order[at]] = start;
    }
  }
}
