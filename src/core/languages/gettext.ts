import type { LineTest } from '../items/blocks/code';
import { atCloser } from '../items/blocks/continuations';
import type { Continuation } from '../items/blocks/grammar';
import { blockLanguage } from '../items/blocks/language';
import { nameAt } from '../items/names';
import { lineComment } from '../items/scan/comments';
import { scanFor } from '../items/scan/scanner';

/** A message's context stands above it. */
const afterContext: Continuation = ({ code, start, next, head }) =>
  /^msgid\s/.test(head) && code.head(start).startsWith('msgctxt') && !/^msgid\s/m.test(code.text({ start, end: next }));

/** The entry for the empty message. */
const isHeader: LineTest = (code, line) =>
  code.head(line) === 'msgid ""' &&
  /^msgstr/.test(code.lines[line + 1] ?? '') &&
  !/^(?:msgctxt|")/.test(code.lines[line - 1] ?? '');

export const GETTEXT = blockLanguage({
  name: 'gettext',
  extensions: 'po pot',
  ids: 'po gettext',
  names: [nameAt(/^msgid (?:""\n)?"(.*)"/m, true)],
  scan: scanFor(lineComment('#', /^\s*#/)),
  indentation: 'none',
  closer: /^(?:msgstr|msgid_plural|")/,
  dividers: [isHeader],
  continuations: [atCloser, afterContext],
  isRecord: () => true,
  isData: true,
});
