// The types under which any text is a value.
import { graphemes } from '../../text/graphemes';
import { ranksByCodePoint } from '../order/byteKeys';
import { naturalCollation, textCollation } from '../order/collation';
import { ranksOfNumbers } from '../order/ranks';
import type { ValueType } from './valueType';

function measuredBy(measure: (text: string) => number): ValueType {
  return {
    rows: 'asWritten',
    ranker: () => (texts) => ranksOfNumbers(texts.map((text) => (text === undefined ? NaN : measure(text)))),
  };
}

export const natural: ValueType = {
  label: 'text',
  rows: 'cellByCell',
  ranker: (_, { locale }) => naturalCollation(locale).rank,
};
export const text: ValueType = { rows: 'cellByCell', ranker: (_, { locale }) => textCollation(locale).rank };
export const codepoint: ValueType = { rows: 'asWritten', isVerbatim: true, ranker: () => ranksByCodePoint };
export const length = measuredBy((key) => graphemes(key).length);
export const words = measuredBy((key) => key.split(/\s+/).length);

export const reversed: ValueType = {
  rows: 'asWritten',
  // Digits read backwards are no numbers, so this is plain text order.
  ranker:
    (_, { locale }) =>
    (texts) =>
      textCollation(locale).rank(texts.map((key) => key && Array.from(graphemes(key)).reverse().join(''))),
};
