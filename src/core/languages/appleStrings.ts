import { Code } from '../lists/blocks/code';
import { atCloser, whileUnfinished } from '../lists/blocks/continuations';
import { blockLanguage } from '../lists/blocks/language';
import { entryKey } from '../lists/names';
import { ScannedText } from '../scan/scannedText';
import { scanFor } from '../scan/scanner';
import { stringToken } from '../scan/strings';
import { firstGroup } from '../util/patterns';
import { C_COMMENTS } from './shared/curly';

const SCAN = scanFor(...C_COMMENTS, stringToken(/"/, { isMultiline: true }));
// `"Save" = ` or `save = `
const KEY = /^(?:"((?:[^"\\]|\\.)*)"|([\w.-]+))\s*=/;
// Masked, `"a" = "b";` and the short form `"a";`
const ENTRY = /\s*(?:[\w.-]+|\x01[\x01\n]*)\s*(?:=\s*(?:[\w.-]+|\x01[\x01\n]*)\s*)?;/y;

function faultIn(lines: string[]): number | undefined {
  const masked = new Code(new ScannedText(lines), { scan: SCAN }).masked({ start: 0, end: lines.length });
  let done = 0;
  for (ENTRY.lastIndex = 0; ENTRY.test(masked);) done = ENTRY.lastIndex;
  const rest = masked.slice(done).search(/\S/);
  return rest < 0 ? undefined : masked.slice(0, done + rest).split('\n').length;
}

export const APPLE_STRINGS = blockLanguage({
  name: 'Apple strings',
  extensions: 'strings',
  ids: 'strings',
  scan: SCAN,
  indentation: 'none',
  closer: /^[=;]/,
  unfinished: /=$/,
  continuations: [whileUnfinished, atCloser],
  names: [entryKey],
  keyOfBlock: (code, { start }) => firstGroup(KEY, code.lines[start].trimStart()),
  isRecord: () => true,
  isData: true,
  faultIn,
});
