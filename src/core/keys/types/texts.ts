// The types under which any text is a value.
import { caseFolder } from '../../util/fold';
import { graphemes } from '../../util/graphemes';
import { ranksByCodePoint } from '../order/byteKeys';
import { naturalCollation, textCollation } from '../order/collation';
import { ranksOfNumbers } from '../order/ranks';
import { comparedAs, type ValueType } from './valueType';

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

const foldLetters = caseFolder({ ignoreCase: true, ignoreAccents: true }, 'en');
// A number stays whole, or 1.2 would be similar to 2.1. A symbol is no punctuation: C++ is not C.
const WORD = /(?<![\p{L}\p{N}])-?\d{1,99}(?:[.,:/-]\d{1,99}){0,9}(?![\p{L}\p{N}])|[\p{L}\p{N}\p{M}\p{S}]{1,999}/gu;

/** `lee zoe` for `Zoë Lee`. */
function sortedWords(key: string): string | undefined {
  return foldLetters(key).replace(/['’`]/g, '').match(WORD)?.sort().join(' ');
}

export const similar: ValueType = { label: 'similar text', ...comparedAs(sortedWords) };
