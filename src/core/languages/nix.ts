import { opensWith, type LineTest } from '../lists/blocks/code';
import type { Continuation } from '../lists/blocks/grammar';
import { blockLanguage } from '../lists/blocks/language';
import { NO_BODIES } from '../lists/blocks/removal';
import { commas } from '../lists/blocks/separators';
import { nameAt } from '../lists/names';
import { brackets, pairs } from '../scan/brackets';
import { blockComment, lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { opaque, stringToken } from '../scan/strings';
import { skeleton } from '../util/masked';

const holdsBindings = (bracket: string): boolean => bracket === '{' || bracket === 'let';

/** A binding ends in a semicolon, but not in that of a `with` or an `assert`. A function's parameters end in commas. */
const untilBindingEnds: Continuation = ({ code, bracket, last, ending, head }) => {
  if (!holdsBindings(bracket)) return undefined;
  if (ending === ',' || head[0] === ',') return false;
  const isInnerSemicolon = /(?:^|[=:;]\s)\s*(?:with|assert)\s[^;]*;$/.test(
    skeleton(code.masked({ start: Math.max(0, code.outline.back[last]), end: last + 1 }).slice(-2000)),
  );
  return ending !== ';' || isInnerSemicolon;
};

/** Outside lists and bindings, the lines are parts of one expression. */
const isScaffold: LineTest = (code, line) => !holdsBindings(code.bracket(line)) && code.bracket(line) !== '[';

const INDENTED_STRING = stringToken(/''/, {
  isMultiline: true,
  isRaw: true,
  interpolation: '${',
  escapes: /''(?:['$]|\\.)|\$\$/y,
});

export const NIX = blockLanguage({
  name: 'Nix',
  extensions: 'nix',
  ids: 'nix',
  scan: scanFor(
    lineComment('#'),
    blockComment('/*', '*/'),
    // A name may end in quotes, and an address may hold anything.
    opaque(/\b[\w-]{1,100}'+|\bhttps?:\/\/[^\s;)\]]*/),
    INDENTED_STRING,
    stringToken(/"/, { isMultiline: true, interpolation: '${' }),
    pairs(/(?<![\w.-])(?:let|in)(?![\w'-])/, { let: 'in' }),
    brackets(),
  ),
  isScaffold,
  names: [nameAt(/^(?:, )?([\w.'-]+)\s*[=?]/)],
  dividers: [opensWith(/^(?:, )?\.\.\./)],
  continuations: [untilBindingEnds],
  indentation: 'none',
  isDeclarative: true,
  bodyHead: NO_BODIES,
  separators: [commas],
});
