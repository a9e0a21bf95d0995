import { opensWith, type LineTest } from '../lists/blocks/code';
import {
  atCloser,
  atOpeningBrace,
  atOperator,
  byIndentation,
  commaContinues,
  elementEndsAtComma,
  untilComma,
  whileUnfinished,
} from '../lists/blocks/continuations';
import { captured, definitionsComeFirst } from '../lists/blocks/definitions';
import type { Continuation } from '../lists/blocks/grammar';
import { inParentheses, stays } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { NO_BODIES } from '../lists/blocks/removal';
import { commas } from '../lists/blocks/separators';
import { form } from '../lists/cursor/form';
import { elements } from '../lists/cursor/forms';
import { nameAt } from '../lists/names';
import { brackets } from '../scan/brackets';
import { blockComment, lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { opaque, stringToken } from '../scan/strings';
import { opensCommand } from './shared/commands';
import { DECLARATIONS } from './shared/declarations';

const isParameter: LineTest = (code, line) =>
  inParentheses(code, line) && code.standsIn(line, /\b(?:param|function)\b/i);

/** Commas part parameters, and go on with a statement. The elements of an array may do without. */
const commaRule: Continuation = (seam) => {
  if (isParameter(seam.code, seam.start)) return untilComma(seam);
  return elementEndsAtComma(seam) ?? commaContinues(seam);
};

export const POWERSHELL = blockLanguage({
  name: 'PowerShell',
  extensions: 'ps1 psm1 psd1',
  ids: 'powershell',
  names: [
    nameAt(/^(?:function|filter|class|enum) +([\w:-]+)/i, true),
    nameAt(/^(?:\[[\w.[\]]+\]\s*)?\$([\w:]+)\s*(?:=|$)|^([\w-]+)\s*=/),
  ],
  firstLine: /^#!.*\bpwsh\b/,
  scan: scanFor(
    blockComment('<#', '#>'),
    opaque(/`./),
    lineComment('#', /#(?<![^\s;({].)/),
    stringToken(/@["'](?=\s*$)/, { close: (opener) => `${opener[1]}@`, isMultiline: true, isRaw: true }),
    stringToken(/"/, { isMultiline: true, isRaw: true, doublesCloser: true, interpolation: '$(', escapes: /`./y }),
    stringToken(/'/, { isMultiline: true, isRaw: true, doublesCloser: true }),
    brackets(),
  ),
  continuationMark: '`',
  decorator: { opens: /^\[\w/, whole: /^(?:\[\]\s*)+$/ },
  dividers: [opensWith(/^#(?:requires|(?:end)?region)\b/i)],
  closer: /^(?:else|elseif|catch|finally|until)\b(?!\s*=|-)/i,
  operator: /^\|/,
  unfinished: /(?:[=|]|\s\+|\s-(?:and|or)|\w\.)$/i,
  continuations: [commaRule, whileUnfinished, byIndentation, atCloser, atOpeningBrace, atOperator],
  bodyHead: NO_BODIES,
  declarations: DECLARATIONS,
  forms: [form({ opener: '{', lead: /@$/ }), form({ opener: '(', lead: /@$/ }, elements)],
  opensCommand,
  hasWordLists: (code, line) => code.standsIn(line, /@\($/),
  separators: [commas],
  holds: [
    stays(/^(?:param\s*(?:\(|$)|using\s|default\s*\{)/i),
    definitionsComeFirst({
      // `[int] $size =`, `function Get-Size`
      defines: (text) => captured(/^(?:\[[\w.[\]]+\]\s*)?(\$[\w:]+)\s*\+?=|^function\s+([\w-]+)/i, text.toLowerCase()),
      uses: (text) => (/^\s*function\s/i.test(text) ? [] : (text.toLowerCase().match(/\$[\w:]+|[\w-]+/g) ?? [])),
      adds: /^\S+\s*\+=/,
      where: (code, slots) => !inParentheses(code, slots[0].start),
    }),
  ],
});
