import { blockReader } from '.';
import type { Language } from '../language';
import { lineReader } from '../lines';
import type { ItemReader } from '../siblings';
import { mappingsIn } from './commaLists';
import type { Grammar } from './grammar';
import {
  atCloser,
  atOpeningBrace,
  byIndentation,
  elementEndsAtComma,
  entryEndsAtComma,
  whileUnfinished,
} from './continuations';
import { mixedCommas } from './regroupings';
import { commas } from './separators';

/** For a language whose comments cannot be told from one line alone. */
export const wholeLine: Language['lineContent'] = (text) => ({ start: 0, end: text.length, isCode: true });

/** What the members of a family share. */
export type Family = Partial<Language & Grammar>;

/** For a language of brackets and indentation, until it has rules of its own. */
export const BASIC_BLOCKS = {
  continuations: [elementEndsAtComma, entryEndsAtComma, whileUnfinished, byIndentation, atCloser, atOpeningBrace],
  separators: [commas],
  regroupings: [mixedCommas()],
} satisfies Family;

/** A language that is read as blocks. */
export function blockLanguage(declared: Omit<Language, 'reader'> & Grammar): Language {
  // Toggle Comment writes a line comment where there is one.
  const comments = (declared.scan.comments ?? []).toSorted((a, b) => Number(!!a.closer) - Number(!!b.closer));
  return {
    grammar: declared,
    comments: () => comments,
    lineContent: (text) => ({ start: 0, end: declared.scan([text]).codeEnd[0], isCode: true }),
    mappingsIn: (lines, onLeft) => mappingsIn(lines, declared, onLeft),
    ...declared,
    reader(lines, { view }): ItemReader {
      if (view !== 'lines') return blockReader(lines, declared, view, declared.name);
      return declared.isData ? { lists: () => [] } : lineReader(lines, false);
    },
  };
}
