import { parse, TomlError } from 'smol-toml';
import { bracketedSections } from '../lists/blocks/bracketedSections';
import { outsideBrackets } from '../lists/blocks/code';
import type { Grammar } from '../lists/blocks/grammar';
import { blockLanguage } from '../lists/blocks/language';
import { requireCommas } from '../lists/blocks/regroupings';
import { commas } from '../lists/blocks/separators';
import { entryKey } from '../lists/names';
import { readLiteral, type RecordReader } from '../lists/records';
import { brackets } from '../scan/brackets';
import { lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { DOUBLE_QUOTE, stringToken, TRIPLE_DOUBLE_QUOTE } from '../scan/strings';
import { parserChecks } from '../lists/validity';

function faultIn(text: string): number | undefined {
  try {
    parse(text, { integersAsBigInt: true });
    return undefined;
  } catch (error) {
    return error instanceof TomlError ? error.line : 1;
  }
}

/** A table's own entries end at its first sub-table. */
const readTable: RecordReader = (item) => readLiteral(item.split(/\n[ \t]*\[\[?[\w"'][^\n,\]]{0,300}\]/, 1)[0]);

const GRAMMAR: Grammar = {
  scan: scanFor(
    lineComment('#'),
    TRIPLE_DOUBLE_QUOTE,
    stringToken(/'''/, { isMultiline: true, isRaw: true }),
    DOUBLE_QUOTE,
    stringToken(/'/, { isRaw: true }),
    brackets('[]{}'),
  ),
  continuationMark: '\\',
  indentation: 'none',
  dividers: [outsideBrackets(/^\[/)],
  continuations: [],
  separators: [commas],
  regroupings: [requireCommas],
  entry: /^(?:[\w. -]|"[^"]*"|'[^']*')+=/,
  keysByLine: 'dotted',
  isData: true,
};

export const TOML = blockLanguage({
  name: 'TOML',
  extensions: 'toml',
  ids: 'toml',
  names: [entryKey],
  fileNames: 'Pipfile Cargo.lock poetry.lock uv.lock',
  ...GRAMMAR,
  sectionReader: (document) => bracketedSections(document, GRAMMAR),
  readRecord: readTable,
  isMappings: true,
  areSectionsKeys: true,
  ...parserChecks('TOML', faultIn),
});
