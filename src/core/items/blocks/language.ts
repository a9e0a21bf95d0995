import { blockReader } from '.';
import type { Language } from '../language';
import { lineReader } from '../lines';
import { declaredName } from '../names';
import type { ItemReader } from '../siblings';
import type { Grammar } from './grammar';

/** For a language whose comments cannot be told from one line alone. */
export const wholeLine: Language['lineContent'] = (text) => ({ start: 0, end: text.length, isCode: true });

/** What the members of a family share. */
export type Family = Partial<Language & Grammar>;

/** A language that is read as blocks. */
export function blockLanguage(declared: Omit<Language, 'reader'> & Grammar): Language {
  return {
    lineContent: (text) => ({ start: 0, end: declared.scan([text]).codeEnd[0], isCode: true }),
    names: [declaredName],
    ...declared,
    reader(lines, { view }): ItemReader {
      if (view !== 'lines') return blockReader(lines, declared, view, declared.name);
      return declared.isData ? { lists: () => [] } : lineReader(lines, false);
    },
  };
}
