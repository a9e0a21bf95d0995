import { ranksByCodePoint } from '../order/byteKeys';
import { spanOf, type ValueType } from './valueType';

const PREFIXED = /(?:\b0x|#|\bU\+|\\[xu])([\da-f]+)\b/i;
// Groups belong together, as in a MAC address or a UUID.
const WORD = /\b([\da-f]+(?:[:-][\da-f]{2,12}){0,15})h?\b/i;

function sortable(text: string): string | undefined {
  const word = WORD.exec(text);
  // A word such as "add" yields to a marked value later in the line.
  const match = word?.index === 0 && /\d/.test(word[1]) ? word : (PREFIXED.exec(text) ?? word);
  const digits = match?.[1].replace(/[:-]/g, '').replace(/^0+/, '').toLowerCase();
  return digits === undefined ? undefined : String(digits.length).padStart(8, '0') + digits;
}

export const hex: ValueType = {
  noun: 'a hexadecimal number',
  find: (text) => spanOf(/\b0x[\da-f]+\b/i.exec(text)),
  ranker: () => (texts) => ranksByCodePoint(texts.map((text) => text && sortable(text))),
};
