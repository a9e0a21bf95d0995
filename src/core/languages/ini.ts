import { outsideBrackets } from '../items/blocks/code';
import { atCloser, atOpeningBrace, byIndentation } from '../items/blocks/continuations';
import type { Grammar } from '../items/blocks/grammar';
import { blockLanguage } from '../items/blocks/language';
import { lineComment } from '../items/scan/comments';
import { scanFor } from '../items/scan/scanner';
import { quote } from '../items/scan/strings';

const SETTINGS = {
  continuationMark: '\\',
  dividers: [outsideBrackets(/^\[[^\]]*\]+\s*(?:[#;].*)?$/)],
  closer: /^[)\]}]/,
  continuations: [byIndentation, atCloser, atOpeningBrace],
} satisfies Partial<Grammar>;

export const INI_LANGUAGES = [
  blockLanguage({
    name: 'INI',
    extensions: 'ini cfg properties',
    ids: 'ini properties',
    ...SETTINGS,
    scan: scanFor(lineComment(/^\s*[#;!]/)),
  }),
  blockLanguage({
    name: '.env',
    extensions: 'env',
    ids: 'dotenv',
    refines: 'properties ini shellscript',
    fileNames: /\/\.env\.[^/]*$/,
    ...SETTINGS,
    scan: scanFor(
      lineComment(/(?<!\S)#/),
      quote(/(?<=^[\w. ]{1,200}= ?)["`]/, { isMultiline: true }),
      quote(/(?<=^[\w. ]{1,200}= ?)'/, { isMultiline: true, isRaw: true }),
    ),
  }),
];
