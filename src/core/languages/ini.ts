import { bracketedSections } from '../items/blocks/bracketedSections';
import { outsideBrackets } from '../items/blocks/code';
import { atCloser, atOpeningBrace, byIndentation } from '../items/blocks/continuations';
import { captured, definitionsComeFirst } from '../items/blocks/definitions';
import { blockLanguage, type Family } from '../items/blocks/language';
import type { Language } from '../items/language';
import { entryKey, nameAt } from '../items/names';
import { lineComment } from '../items/scan/comments';
import type { ScannedText } from '../items/scan/scannedText';
import { scanFor } from '../items/scan/scanner';
import { stringToken } from '../items/scan/strings';
import type { ItemReader } from '../items/siblings';
import { opensCommand } from './commands';
import { variablesIn } from './shell';
import { whySigned } from './sops';
import { guessedReader } from './text/guessed';

const SETTINGS = {
  names: [nameAt(/^export +(\w+)/), entryKey],
  continuationMark: '\\',
  dividers: [outsideBrackets(/^\[[^\]]*\]+\s*(?:[#;].*)?$/)],
  closer: /^[)\]}]/,
  continuations: [byIndentation, atCloser, atOpeningBrace],
  opensCommand,
  isDeclarative: true,
  entry: /^/,
  keysByLine: 'whole',
  whyUntouchable: whySigned,
} satisfies Family;

const COMMENT = /^\s*[#;!]/;
const SCAN = scanFor(lineComment(';', COMMENT));

export function iniSections(document: ScannedText): ItemReader | undefined {
  return bracketedSections(document, { ...SETTINGS, scan: SCAN });
}

const INI = {
  ...SETTINGS,
  sectionReader: iniSections,
  repeatsKeys: true,
  keyOf: (head): string | undefined => /^([^=<>!~]+?)\s*=(?!=)|^([\w.-]+)\s*:\s/.exec(head)?.findLast(Boolean),
} satisfies Family;

/** VS Code gives every .conf file this mode, also those made of braces or tags. A code fence is what it says. */
function hasOtherBlocks({ lines, bounds }: ScannedText): boolean {
  return !bounds && lines.some((line) => /^\s*(?:\}|<\/\w)/.test(line));
}

function orGuessed(language: Language): Language {
  return {
    ...language,
    reader: (document, request) => (hasOtherBlocks(document) ? guessedReader : language.reader)(document, request),
  };
}

export const INI_LANGUAGES: Language[] = [
  orGuessed(blockLanguage({ name: 'INI', extensions: 'ini', ids: 'ini', ...INI, scan: SCAN })),
  orGuessed(
    blockLanguage({
      name: 'properties file',
      extensions: 'cfg properties',
      ids: 'properties',
      ...INI,
      scan: scanFor(lineComment('#', COMMENT)),
    }),
  ),
  blockLanguage({
    name: '.env',
    extensions: 'env',
    ids: 'dotenv',
    refines: 'properties ini shellscript',
    fileNames: '.env.*',
    beforeName: /^\s*export\s+/,
    ...SETTINGS,
    scan: scanFor(
      lineComment('#', /(?<!\S)#/),
      stringToken(/["`](?<=^[\w. ]{1,200}= ?.)/, { isMultiline: true }),
      stringToken(/'(?<=^[\w. ]{1,200}= ?.)/, { isMultiline: true, isRaw: true }),
    ),
    holds: [definitionsComeFirst({ defines: (text) => captured(/^(?:export )?([\w.]+) ?=/, text), uses: variablesIn })],
  }),
];
