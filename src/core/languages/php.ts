import { Code, opensWith } from '../lists/blocks/code';
import { definitionsComeFirst } from '../lists/blocks/definitions';
import type { Regrouping } from '../lists/blocks/grammar';
import { blockLanguage } from '../lists/blocks/language';
import { joinedWhere } from '../lists/blocks/regroupings';
import { form } from '../lists/cursor/form';
import { array, namedArguments } from '../lists/cursor/forms';
import { nameAt } from '../lists/names';
import { lineComment } from '../scan/comments';
import { heredoc, stringToken } from '../scan/strings';
import type { Slot } from '../lists/slots';
import { firstGroup, oneOf, regex } from '../util/patterns';
import {
  ASSIGNMENTS,
  C_COMMENTS,
  C_QUOTES,
  CURLY,
  DEFAULTS_LAST,
  importedName,
  NAMED_LAST,
  scanCurly,
  VARARGS_LAST,
} from './shared/curly';
import { declaredName } from './shared/declarations';
import { CASES, arms, collection, AFTER_BASE_WORD, union } from './shared/lists';
import { fallThrough, unlessItJumps } from './shared/switches';

const BLADE_DIRECTIVE = opensWith(/^@(?:end|else|if\b|for|while\b|unless\b|section\b|push\b)/);

function isInPage(lines: string[], line: number): boolean {
  const above = lines.slice(0, line).join('\n');
  return above.includes('<?') ? above.lastIndexOf('?>') > above.lastIndexOf('<?') : /^\s*[<@]/.test(lines[0]);
}

/** The conditions of one arm of a `match` may stand on several lines. */
const conditionsOfArm: Regrouping = (code, slots) => {
  if (code.bracket(slots[0].start) !== '{' || !code.standsIn(slots[0].start, /\bmatch\s*\(/)) return undefined;
  const isCondition = (slot: Slot): boolean => !code.skeleton(slot, 400).includes('=>');
  if (slots.every(isCondition)) return undefined;
  const joined = joinedWhere(slots, isCondition);
  return [isCondition(slots[slots.length - 1]) ? joined.slice(0, -1) : joined];
};

// `'save' => `. The statement `$lang['save'] = …` is no entry, as it may read an earlier one.
const KEY = /^(?:'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)"|(-?\d+))\s*=>/;

/** The arms of a `match` look like entries, and stand in braces. */
function keyOfElement(code: Code, { start }: Slot): string | undefined {
  return code.bracket(start) === '{' ? undefined : firstGroup(KEY, code.lines[start].trimStart().slice(0, 2000));
}

export const PHP = blockLanguage({
  name: 'PHP',
  extensions: 'php',
  ids: 'php',
  names: [
    importedName,
    // `private ?int $size`, `case Small`
    nameAt(/^(?:(?:public|protected|private|static|readonly|var|\??[\w\\|]+) )+\$(\w+)|^case (\w+)/, true),
    declaredName,
  ],
  firstLine: /^<\?php\b|^#!.*\bphp\b/,
  ...CURLY,
  scan: scanCurly(
    ...C_COMMENTS,
    lineComment('#', /#(?!\[)/),
    heredoc(/<<< ?(?:'\w+'|"\w+"|[A-Za-z_]\w*)/, { isInline: true }),
    // An apostrophe in the page around the code opens no string.
    stringToken(/["'](?<=(?:[=(,.[]\s?|=> ?|^\s{0,200}|(?:echo|return) ).)/, { isMultiline: true }),
    ...C_QUOTES,
  ),
  decorator: { opens: /^#\[/, whole: /^(?:#\[\]\s*)+$/ },
  // What Toggle Comment writes in the page around the code, this scanner would not read.
  comments: (lines, line) => (isInPage(lines, line) ? [] : [{ opener: '//' }]),
  dividers: [BLADE_DIRECTIVE, opensWith(/^(?:<\?|\?>|\.\.\.|declare\(|namespace [\w\\]+;)/)],
  imports: /^use [^(]/,
  keyOfBlock: keyOfElement,
  closer: regex`^${oneOf('else elseif catch finally endif endfor endforeach endwhile endswitch')}\b`,
  forms: [
    CASES,
    arms({ opener: '{', lead: /\bmatch \(\)\s*$/, some: /=>/ }),
    array,
    collection(/array/),
    namedArguments(/^\w+:(?!:)/),
    // `use Shop\{Cart, Till}`
    form({ opener: '{', lead: /^use .*\\$/ }),
  ],
  bareLists: [
    AFTER_BASE_WORD,
    union(/(?:[(,]|\):|\b(?:public|protected|private|readonly|static) )/, /(?:\s[$&.]|[{;]|$)/),
  ],
  joins: [...CURLY.joins, conditionsOfArm],
  holds: [fallThrough(unlessItJumps), DEFAULTS_LAST, NAMED_LAST, VARARGS_LAST, definitionsComeFirst(ASSIGNMENTS)],
});
