import type { LineTest } from '../lists/blocks/code';
import { atCloser } from '../lists/blocks/continuations';
import type { Continuation } from '../lists/blocks/grammar';
import { blockLanguage } from '../lists/blocks/language';
import { nameAt } from '../lists/names';
import { lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { textOf } from '../lists/slots';
import { regex } from '../util/patterns';

/** A message's context stands above it. */
const afterContext: Continuation = ({ code, start, next, head }) =>
  /^msgid\s/.test(head) && code.head(start).startsWith('msgctxt') && !/^msgid\s/m.test(code.text({ start, end: next }));

/** The entry for the empty message. */
const isHeader: LineTest = (code, line) =>
  code.head(line) === 'msgid ""' &&
  /^msgstr/.test(code.lines[line + 1] ?? '') &&
  !/^(?:msgctxt|")/.test(code.lines[line - 1] ?? '');

const STRING = /"((?:[^"\\]|\\.)*)"/;
// Tried from every quote, an unclosed string would be read once for each.
const FIRST_STRING = regex`^[^"]*${STRING}`;
// Any line but a comment is a string, with or without a keyword before it.
const LINE = regex`^\s*(?:$|#|(?:msg(?:ctxt|id|id_plural|str(?:\[\d+\])?)\s+)?${STRING}\s*$)`;

/** `menu|Open` for a message with a context. Where its lines break does not count. */
function keyOfMessage(message: string): string | undefined {
  const parts = new Map<string, string>();
  let keyword = '';
  for (const line of message.split('\n')) {
    if (/^\s*msg(?:str|id_plural)/.test(line)) break;
    keyword = /^\s*(msg\w+)/.exec(line)?.[1] ?? keyword;
    if (/^\s*[^\s#]/.test(line)) parts.set(keyword, (parts.get(keyword) ?? '') + (FIRST_STRING.exec(line)?.[1] ?? ''));
  }
  return parts.has('msgid') ? [parts.get('msgctxt') ?? [], parts.get('msgid')].flat().join('|') : undefined;
}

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
  keyOfBlock: (code, slot) => keyOfMessage(textOf(code.lines, slot)),
  fullNameOf: keyOfMessage,
  faultIn: (lines) => lines.findIndex((line) => !LINE.test(line)) + 1 || undefined,
  isRecord: () => true,
  isData: true,
});
