import { bracketedSections } from '../lists/blocks/bracketedSections';
import { outsideBrackets } from '../lists/blocks/code';
import { atCloser, atOpeningBrace, byIndentation } from '../lists/blocks/continuations';
import { captured, definitionsComeFirst } from '../lists/blocks/definitions';
import { blockLanguage, type Family } from '../lists/blocks/language';
import type { Language } from '../lists/language';
import { entryKey, nameAt } from '../lists/names';
import { lineComment } from '../scan/comments';
import type { ScannedText } from '../scan/scannedText';
import { scanFor } from '../scan/scanner';
import { stringToken } from '../scan/strings';
import type { ItemReader } from '../lists/siblings';
import { opensCommand } from './shared/commands';
import { variablesIn } from './shell';
import { whySigned } from './shared/sops';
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
  hasBareWords: true,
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
