import { rankByWords, type WordKeys } from './radix';
import { missingRanks, type Ranks } from './ranks';

/** Writes a text's key, in bytes other than 0, at `at`. Returns where it ends, or -1 if the text has no such key. */
export type Encoder = (text: string, bytes: Uint8Array, at: number) => number;

const MOST_BYTES_PER_UNIT = 3;
const USUAL_OVERHEAD = 8;

/** Ranks texts by their byte keys. `order` lists the ranked items. */
export function rankByteKeys(
  texts: readonly (string | undefined)[],
  encode: Encoder,
): { ranks: Ranks; order: Int32Array } {
  // Room for the worst case would be mostly unused, and would still set off a full garbage collection.
  let room = 0;
  for (let index = 0; index < texts.length; index++) room += (texts[index]?.length ?? 0) + USUAL_OVERHEAD;
  let bytes = new Uint8Array(room);
  const offsets = new Uint32Array(texts.length);
  const present = new Int32Array(texts.length);
  let count = 0;
  for (let index = 0, at = 0; index < texts.length; index++) {
    const text = texts[index];
    const mostEnd = at + (text?.length ?? 0) * MOST_BYTES_PER_UNIT + 4;
    if (mostEnd > bytes.length) {
      const full = bytes;
      bytes = new Uint8Array(2 * mostEnd);
      bytes.set(full);
    }
    let end = text === undefined ? -1 : encode(text, bytes, at);
    if (end < 0) continue;
    offsets[index] = at;
    present[count++] = index;
    // Zeros end the key, and fill its last word.
    do bytes[end++] = 0;
    while (end % 4 !== 0);
    at = end;
  }

  const view = new DataView(bytes.buffer);
  const keys: WordKeys = {
    load(words, order, from, to, depth): void {
      for (let at = from; at < to; at++) words[at] = view.getUint32(offsets[order[at]] + 4 * depth);
    },
    isLast: (word) => (word & 0xff) === 0,
  };
  const [ranks, order] = [missingRanks(texts.length), present.subarray(0, count)];
  rankByWords(order, keys, ranks);
  return { ranks, order };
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
