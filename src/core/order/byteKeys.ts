import { missingRanks, type Ranks } from './ranks';

/** Writes a text's key, in bytes other than 0, at `at`. Returns where it ends, or -1 if the text has no such key. */
export type Encoder = (text: string, bytes: Uint8Array, at: number) => number;

const SMALL_RANGE = 24;
const MOST_BYTES_PER_UNIT = 3;

/**
 * Ranks texts by their byte keys, four bytes at a time. Each item is a 64-bit pair of those bytes (high half) and
 * its index (low half), so the native sort of a typed array does the work. `order` lists the ranked items.
 */
export function rankByteKeys(
  texts: readonly (string | undefined)[],
  encode: Encoder,
): { ranks: Ranks; order: Int32Array } {
  const pairs = new BigUint64Array(texts.length);
  const halves = new Uint32Array(pairs.buffer);
  const offsets = new Uint32Array(texts.length);
  let room = 0;
  for (const text of texts) room += (text?.length ?? 0) * MOST_BYTES_PER_UNIT + 1;
  const bytes = new Uint8Array(room + 4);

  let count = 0;
  for (let index = 0, at = 0; index < texts.length; index++) {
    const text = texts[index];
    const end = text === undefined ? -1 : encode(text, bytes, at);
    if (end < 0) continue;
    bytes[end] = 0;
    offsets[index] = at;
    halves[2 * count++] = index;
    at = end + 1;
  }

  const ranks = missingRanks(texts.length);
  const pending = count > 0 ? [0, count, 0] : [];
  while (pending.length > 0) {
    const [depth, to, from] = [pending.pop() as number, pending.pop() as number, pending.pop() as number];
    let differs = false;
    for (let at = from; at < to; at++) {
      halves[2 * at + 1] = wordAt(bytes, offsets[halves[2 * at]] + depth);
      differs ||= halves[2 * at + 1] !== halves[2 * from + 1];
    }
    if (differs && to - from > SMALL_RANGE) pairs.subarray(from, to).sort();
    else if (differs) insertionSort(halves, from, to);

    for (let start = from, end = from + 1; start < to; start = end++) {
      const word = halves[2 * start + 1];
      while (end < to && halves[2 * end + 1] === word) end++;
      if (end - start > 1 && (word & 0xff) !== 0) pending.push(start, end, depth + 4);
      else for (let at = start; at < end; at++) ranks[halves[2 * at]] = start;
    }
  }
  return { ranks, order: new Int32Array(count).map((_, at) => halves[2 * at]) };
}

/** Four bytes of a key, with zeros after its end. */
function wordAt(bytes: Uint8Array, at: number): number {
  const first = bytes[at];
  const second = first && bytes[at + 1];
  const third = second && bytes[at + 2];
  const fourth = third && bytes[at + 3];
  return (first << 24) | (second << 16) | (third << 8) | fourth;
}

function insertionSort(halves: Uint32Array, from: number, to: number): void {
  for (let next = from + 1; next < to; next++) {
    const index = halves[2 * next];
    const word = halves[2 * next + 1];
    let at = next;
    for (; at > from && halves[2 * at - 1] > word; at--) {
      halves[2 * at] = halves[2 * at - 2];
      halves[2 * at + 1] = halves[2 * at - 1];
    }
    halves[2 * at] = index;
    halves[2 * at + 1] = word;
  }
}

const encodeCodePoints: Encoder = (text, bytes, start) => {
  let at = start;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x7f) {
      bytes[at++] = unit + 1;
      continue;
    }
    // Surrogates stand for code points above every other unit.
    const order = unit >= 0xe000 ? unit - 0x800 : unit >= 0xd800 ? unit + 0x2000 : unit;
    bytes[at++] = 0x80 | (order >> 14);
    bytes[at++] = 0x80 | ((order >> 7) & 0x7f);
    bytes[at++] = 0x80 | (order & 0x7f);
  }
  return at;
};

export function ranksByCodePoint(texts: readonly (string | undefined)[]): Ranks {
  return rankByteKeys(texts, encodeCodePoints).ranks;
}
