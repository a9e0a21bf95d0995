import { withAnyDirectives } from '../../scan/directives/scan';
import type { Language } from '../language';
import { lineReader } from '../lines';
import { mappingsInTags } from '../mappings/attributes';
import { mappingsInBraces } from '../mappings/braces';
import type { ItemReader } from '../siblings';
import { blockReader } from '.';
import {
  atCloser,
  atOpeningBrace,
  byIndentation,
  elementEndsAtComma,
  entryEndsAtComma,
  whileUnfinished,
} from './continuations';
import type { Grammar } from './grammar';
import { mixedCommas } from './regroupings';
import { commas } from './separators';

/** What the members of a family share. */
export type Family = Partial<Language & Grammar>;

/** For a language of brackets and indentation, until it has rules of its own. */
export const BASIC_BLOCKS = {
  continuations: [elementEndsAtComma, entryEndsAtComma, whileUnfinished, byIndentation, atCloser, atOpeningBrace],
  separators: [commas],
  regroupings: [mixedCommas()],
} satisfies Family;

/** A language that is read as blocks. */
export function blockLanguage(own: Omit<Language, 'reader'> & Grammar): Language {
  const declared = { ...own, scan: withAnyDirectives(own.scan) };
  // Toggle Comment writes a line comment where there is one.
  const comments = (declared.scan.comments ?? []).toSorted((a, b) => Number(!!a.closer) - Number(!!b.closer));
  return {
    grammar: declared,
    comments: () => comments,
    inlineMappings: { keys: mappingsInBraces, attributes: mappingsInTags },
    ...declared,
    reader(document, { view }): ItemReader {
      if (view !== 'lines') return blockReader(document, declared, view, declared.name);
      return declared.isData ? { lists: () => [] } : lineReader(document, false);
    },
  };
}
