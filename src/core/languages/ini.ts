import { bracketedSections } from '../items/blocks/bracketedSections';
import { outsideBrackets } from '../items/blocks/code';
import { atCloser, atOpeningBrace, byIndentation } from '../items/blocks/continuations';
import { captured, definitionsComeFirst } from '../items/blocks/definitions';
import { repeatsKeepOrder } from '../items/blocks/holds';
import { blockLanguage, type Family } from '../items/blocks/language';
import type { Language } from '../items/language';
import { entryKey, nameAt } from '../items/names';
import { lineComment } from '../items/scan/comments';
import { scanFor } from '../items/scan/scanner';
import { quote } from '../items/scan/strings';
import type { ItemReader } from '../items/siblings';
import { variablesIn } from './shell';
import { guessedReader } from './text/guessed';

const SETTINGS = {
  names: [nameAt(/^export +(\w+)/), entryKey],
  continuationMark: '\\',
  dividers: [outsideBrackets(/^\[[^\]]*\]+\s*(?:[#;].*)?$/)],
  closer: /^[)\]}]/,
  continuations: [byIndentation, atCloser, atOpeningBrace],
  entry: /^/,
} satisfies Family;

const SCAN = scanFor(lineComment(/^\s*[#;!]/));

export function iniSections(lines: string[]): ItemReader | undefined {
  return bracketedSections(lines, { ...SETTINGS, scan: SCAN });
}

const INI = blockLanguage({
  name: 'INI',
  extensions: 'ini cfg properties',
  ids: 'ini properties',
  ...SETTINGS,
  scan: SCAN,
  sectionReader: iniSections,
  holds: [repeatsKeepOrder((head) => /^([^=<>!~]+?)\s*=(?!=)/.exec(head)?.[1])],
});

/** VS Code gives every .conf file this mode, also those made of braces or tags. */
function hasOtherBlocks(lines: string[]): boolean {
  return lines.some((line) => /^\s*(?:\}|<\/\w)/.test(line));
}

export const INI_LANGUAGES: Language[] = [
  { ...INI, reader: (lines, request) => (hasOtherBlocks(lines) ? guessedReader : INI.reader)(lines, request) },
  blockLanguage({
    name: '.env',
    extensions: 'env',
    ids: 'dotenv',
    refines: 'properties ini shellscript',
    fileNames: '.env.*',
    ...SETTINGS,
    scan: scanFor(
      lineComment(/(?<!\S)#/),
      quote(/["`](?<=^[\w. ]{1,200}= ?.)/, { isMultiline: true }),
      quote(/'(?<=^[\w. ]{1,200}= ?.)/, { isMultiline: true, isRaw: true }),
    ),
    holds: [definitionsComeFirst({ defines: (text) => captured(/^(?:export )?([\w.]+) ?=/, text), uses: variablesIn })],
  }),
];
