import type { LineTest } from '../lists/blocks/code';
import { atOperator, byIndentation, commaContinues, whileUnfinished } from '../lists/blocks/continuations';
import { assignedName, captured, definitionsComeFirst, namesIn } from '../lists/blocks/definitions';
import type { Continuation, Separator } from '../lists/blocks/grammar';
import { stays } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { NO_BODIES } from '../lists/blocks/removal';
import { commas, trailing } from '../lists/blocks/separators';
import { form } from '../lists/cursor/form';
import { elements } from '../lists/cursor/forms';
import { nameAt } from '../lists/names';
import { brackets, pairs } from '../scan/brackets';
import { blockComment, lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { DOUBLE_QUOTE, longBracketCloser, SINGLE_QUOTE, stringToken } from '../scan/strings';
import { DECLARATIONS, declaredName } from './shared/declarations';

/** A table's fields are parted by commas or semicolons. */
const untilFieldEnds: Continuation = ({ bracket, ending, head }) =>
  bracket === '{' || bracket === '(' ? !/[,;]/.test(ending) && head[0] !== ',' : undefined;

/** A bracket after a line without a semicolon holds its arguments, and `do` a loop's body. */
const atArguments: Continuation = ({ code, start, last, head, ending }) =>
  (/^[{(]/.test(head) && ending !== ';') ||
  (head === 'do' &&
    last === code.closure(start) &&
    /^(?:for|while)\b/.test(code.head(start)) &&
    !/\bend$/.test(code.tail(last))) ||
  undefined;

const fieldSeparators: Separator = (code, slots) =>
  code.bracket(slots[0].start) === '{' && code.endingsOf(slots).includes(';')
    ? trailing(code, slots, ';', ',')
    : undefined;

const isStatement: LineTest = (code, line) => !/^[({]/.test(code.bracket(line));

/** A function sees only the locals above it. Other code also needs the fields that it reads, such as `list.add`. */
function usedNames(text: string): string[] {
  const code = text
    .replace(/\.\.|:(?=\w)/g, (mark) => (mark === ':' ? '.' : ' '))
    .replace(/^\s*local\s+(?:function\s+\w+|[\w, ]+)/, '');
  const isFunction = /^\s*(?:local\s+)?function\b/.test(text);
  return [...namesIn(code), ...(isFunction ? [] : (code.match(/(?<![\w.])\w+\.\w+/g) ?? []))];
}

export const LUA = blockLanguage({
  name: 'Lua',
  extensions: 'lua luau rockspec',
  ids: 'lua luau',
  names: [
    nameAt(/^local \w+\s*=\s*require\s*\(?["']([^"']*)/),
    nameAt(/^(?:local )?function (?:[\w.]+[.:])?(\w+)/, true),
    declaredName,
  ],
  firstLine: /^#!.*\blua/,
  scan: scanFor(
    blockComment(/--\[={0,20}\[/, longBracketCloser),
    lineComment('--'),
    stringToken(/\[={0,20}\[/, { close: longBracketCloser, isMultiline: true, isRaw: true }),
    DOUBLE_QUOTE,
    SINGLE_QUOTE,
    pairs(/\b(?:function|if|do|end|repeat|until)\b(?<!\w\.\w+)/, {
      function: 'end',
      if: 'end',
      do: 'end',
      repeat: 'until',
    }),
    brackets(),
  ),
  closer: /^(?:else|elseif|then)\b/,
  operator: /^(?:[.:](?![:.])|\.\.(?!\.)|(?:and|or)\b|[=+*/])/,
  unfinished: /(?:=|[^.]\.\.|[-+*/]|\b(?:and|or|not|in|local))$/,
  continuations: [untilFieldEnds, commaContinues, whileUnfinished, byIndentation, atArguments, atOperator],
  bodyHead: NO_BODIES,
  declarations: DECLARATIONS,
  forms: [form({ opener: '{' }, elements)],
  imports: /^local \w+\s*=\s*require\b/,
  entry: /^(?:\w+|\[[^\]]*\])\s*=(?!=)/,
  separators: [commas, fieldSeparators],
  holds: [
    stays(/^(?:return\b|break\b|goto\b|::|\.\.\.)/),
    definitionsComeFirst({
      defines: (text, code, slot) =>
        /^local\s+(?:function\s+(\w+)|([\w, ]+))/.exec(text)?.findLast(Boolean)?.match(/\w+/g) ?? [
          ...captured(/^function\s+(\w+\.\w+)|^(\w+\.\w+)\s*=(?!=)/, text),
          ...assignedName(text, code, slot),
        ],
      uses: usedNames,
      where: (code, slots) => isStatement(code, slots[0].start),
    }),
  ],
});
