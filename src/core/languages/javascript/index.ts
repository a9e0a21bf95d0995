import { SHORTHAND_OR_METHOD } from '../../lists/blocks/children';
import { Code, opensWith } from '../../lists/blocks/code';
import { endsWithLineIn, ENTRY, statement } from '../../lists/blocks/continuations';
import { captured, definitionsComeFirst, namesIn } from '../../lists/blocks/definitions';
import type { Regrouping } from '../../lists/blocks/grammar';
import { inParentheses, stays, staysIf } from '../../lists/blocks/holds';
import { blockLanguage, type Family } from '../../lists/blocks/language';
import { isOpen } from '../../lists/blocks/regroupings';
import { form, FREE } from '../../lists/cursor/form';
import { array, KEYED, mapping } from '../../lists/cursor/forms';
import { NO_LIST } from '../../lists/cursor/reasons';
import { nameAt } from '../../lists/names';
import { DOUBLE_QUOTE, regexLiteral, SINGLE_QUOTE, stringToken } from '../../scan/strings';
import type { Slot } from '../../lists/slots';
import { ATTRIBUTE_SPREAD } from '../../lists/spread';
import { anyPattern, oneOf, regex } from '../../util/patterns';
import { fetchOptions } from '../shared/attributeOrders';
import {
  ANNOTATION,
  ASSIGNMENTS,
  C_COMMENTS,
  CURLY,
  curlyContinuations,
  DEFAULTS_LAST,
  INITIALIZERS_STAY,
  scanCurly,
} from '../shared/curly';
import { declaredName } from '../shared/declarations';
import { callingFieldsStay } from '../shared/fieldOrders';
import { importHabits, SCRIPT_ORDERS } from './importOrders';
import { AFTER_BASE_WORD, CASES, CLASS_NAMES, NUMBERED_ENUM, PAGE_FORMS, union, UNION_LINES } from '../shared/lists';
import { fallThrough, unlessItJumps } from '../shared/switches';
import { JSX } from './jsx';
import { refuseMinified } from './minified';

const BEFORE_REGEX = regex`(?:^|[(,=:[!&|?{;*%~^]|=>|[^+]\+|\b${oneOf('return typeof case in of void yield await default')})$`;
const TOKENS = [
  ...C_COMMENTS,
  DOUBLE_QUOTE,
  SINGLE_QUOTE,
  stringToken(/`/, { isMultiline: true, interpolation: '${' }),
  regexLiteral(BEFORE_REGEX),
];

/** Without semicolons, a statement that opens with a bracket keeps its place after the one that safely precedes it. */
const withoutRunOns: Regrouping = (code, slots) => {
  const runsOn = (slot: Slot): boolean => /^[([`]/.test(code.head(slot.start));
  const endings = code.endingsOf(slots);
  if (
    code.bracket(slots[0].start) === 'element' ||
    endings.includes(',') ||
    !endings.some(isOpen) ||
    slots.every(runsOn)
  )
    return undefined;
  const kept: Slot[] = [];
  for (const slot of slots) {
    if (!runsOn(slot)) kept.push(slot);
    else if (kept.length > 0) kept[kept.length - 1].end = slot.end;
  }
  return [kept];
};

function definedNames(text: string, code: Code, slot: Slot): string[] {
  const pattern = /^(?:export )?(?:const|let|var)\s+([{[][^=]*)=/.exec(text)?.[1];
  if (pattern) return pattern.match(/[\w$]+(?![\w$]|\s*:)/g) ?? [];
  if (/^(?:export )?(?:declare |import )?(?:type|import)\s/.test(text)) return [];
  // `export default class Cart`, `let size`
  const declared = captured(/^(?:export )?(?:default )?(?:abstract )?(?:class|enum|let) ([\w$]+)/, text);
  return declared.length > 0 ? declared : ASSIGNMENTS.defines(text, code, slot);
}

const IMPORT_FROM = /(?:import|export)\b[^"';=(]*\bfrom\s*/;
const REQUIRE = /(?:const|let|var|import) [^=;]*= require\(/;

// `/// <reference`, `// #region`, `// @ts-check`
const COMMENT_FOR_TOOLS = /^\/\/(?:\/ <reference| ?(?:#(?:end)?region|@ts-(?:no)?check|# sourceMappingURL))/;

// `type Pair = `, `let a: `, `f(): `, `as `, `Promise<`
const BEFORE_TYPE = /(?:^(?:export )?type [^=]*=|\b(?:const|let|var) [\w$]+:|\):|\bas|\bextends|<)\s*$/;
// Where a value, a pattern, a type or imported names may stand, a brace opens no body.
const BEFORE_OBJECT = regex`(?:[=:,([?&|<]|\.\.\.|\b${oneOf('return default import export type const let var as yield extends satisfies')})\s*$`;

/** In `{ width, height = width }`, a default may use the names before it. */
const defaultsFollowNames = definitionsComeFirst({
  defines: (text) => captured(/^(?:[\w$]+:\s*)?([\w$]+)\s*(?:[,}\]]|=(?!>)|$)/, text),
  declares: /^/,
  uses: (text) => namesIn(/^\s*(?:[\w$]+:\s*)?[\w$]+\s*=(?![=>])([^]*)/.exec(text)?.[1] ?? ''),
  where: (code, slots) =>
    /[{[]/.test(code.bracket(slots[0].start)) &&
    code.ending(slots[0]) === ',' &&
    !code.standsIn(slots[0].start, /\benum\b/),
});

const SCRIPT = {
  ...CURLY,
  decorator: ANNOTATION,
  checkLines: refuseMinified,
  // `import …`, `export … from`, `const a = require()`
  imports: /^(?:import[\s"{]|(export) [^=(]*\bfrom\b|(?:const|let|var) [^=]*= require\(\))/,
  forms: [
    ...PAGE_FORMS,
    CASES,
    NUMBERED_ENUM,
    form({ opener: '[', lead: BEFORE_TYPE }, { why: NO_LIST.tuple }),
    form({ opener: '[', every: /^(?:\w+\??: )?(?:string|number|boolean|unknown|any)\b/ }, { why: NO_LIST.tuple }),
    array,
    form({ opener: '{', lead: BEFORE_OBJECT }, ({ lead }) =>
      /(?:^|\n)(?:case\b[^{(]*|default):\s*$|=>\s*$/.test(lead) ? undefined : FREE,
    ),
    mapping,
    form({ opener: '{', separator: ',', some: KEYED, every: regex`${KEYED}|${SHORTHAND_OR_METHOD}|^\.\.\.` }),
    UNION_LINES,
  ],
  bareLists: [
    CLASS_NAMES,
    AFTER_BASE_WORD,
    // Among type arguments, a union may open with its bar.
    union(/(?:[:<(,]|[<,]\s{1,80}\||[^=!<>]=|=>|\b(?:as|extends|is|in) )/, /(?:[;,)\]}>{]|=(?!>)|\?\s|$)/),
  ],
  entry: ENTRY,
  isShorthand: (head): boolean => SHORTHAND_OR_METHOD.test(head),
  names: [
    nameAt(regex`^(?:import\s*|${IMPORT_FROM}|${REQUIRE})["']([^"']*)`),
    nameAt(/^(<[^]*)/),
    // A prop such as `aria-hidden` or `xlink:href`.
    nameAt(/^(\w+(?:[-:]\w+)+)=(?![=>])|^(\w+(?:-\w+)+)$/),
    declaredName,
  ],
  importOrders: SCRIPT_ORDERS,
  habitsOf: importHabits,
  dividers: [opensWith(anyPattern(/^\.\.\.|^['"]use \w+['"]/, COMMENT_FOR_TOOLS))],
  // `else {`, the `while (a);` of a `do`, and the end of a tag.
  closer: /^(?:(?:else|catch|finally)\s*(?:[{(]|$)|else\s+\w|while\s*\(.*\);$|[>;]|\/>|<\/)/,
  continuations: [
    endsWithLineIn('element', '<'),
    ...curlyContinuations(statement(/^(?:export )?(?:var|let|const)\s/, /,$/)),
  ],
  regroupings: [...CURLY.regroupings, withoutRunOns],
  holds: [
    fallThrough(unlessItJumps),
    DEFAULTS_LAST,
    INITIALIZERS_STAY,
    callingFieldsStay,
    defaultsFollowNames,
    staysIf((code, { start }) => /^import\s*["']/.test(code.head(start)), 'it is imported for its effect'),
    stays(ATTRIBUTE_SPREAD, (code, line) => code.bracket(line) === '<'),
    stays(/^this\s*:/, inParentheses),
    definitionsComeFirst({
      ...ASSIGNMENTS,
      defines: definedNames,
      where: (code, slots) =>
        !/^(?:<|element)$/.test(code.bracket(slots[0].start)) && ASSIGNMENTS.where?.(code, slots) !== false,
    }),
  ],
} satisfies Family;

export const JAVASCRIPT_LANGUAGES = [
  blockLanguage({
    name: 'JavaScript',
    extensions: 'js mjs cjs jsx tsx',
    ids: 'javascript javascriptreact typescriptreact',
    firstLine: /^#!.*\bnode\b/,
    ...SCRIPT,
    scan: scanCurly(...TOKENS, JSX),
    textHolds: [fetchOptions],
  }),
  // Here `<T>value` is a cast.
  blockLanguage({
    name: 'TypeScript',
    extensions: 'ts mts cts',
    ids: 'typescript',
    ...SCRIPT,
    scan: scanCurly(...TOKENS),
  }),
];
