import { blockReader } from '.';
import type { Language } from '../language';
import { lineReader } from '../lines';
import { declaredName } from '../names';
import type { ItemReader } from '../siblings';
import { mappingsIn } from './commaLists';
import type { Grammar } from './grammar';

/** For a language whose comments cannot be told from one line alone. */
export const wholeLine: Language['lineContent'] = (text) => ({ start: 0, end: text.length, isCode: true });

/** What the members of a family share. */
export type Family = Partial<Language & Grammar>;

/** A language that is read as blocks. */
export function blockLanguage(own: Omit<Language, 'reader'> & Grammar): Language {
  const declared = { names: [declaredName], ...own };
  // Toggle Comment writes a line comment where there is one.
  const comments = (own.scan.comments ?? []).toSorted((a, b) => Number(!!a.closer) - Number(!!b.closer));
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
