import { Code, opensWith } from '../lists/blocks/code';
import { ENTRY } from '../lists/blocks/continuations';
import { assignedNames, definitionsComeFirst, namesIn } from '../lists/blocks/definitions';
import type { Hold, Regrouping } from '../lists/blocks/grammar';
import { inParentheses, stays, staysIf } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { joinedWhere } from '../lists/blocks/regroupings';
import { type PossibleList, type Form, FREE, form, type Ruling } from '../lists/cursor/form';
import { elements, anyLines } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';
import { nameAt } from '../lists/names';
import { brackets } from '../scan/brackets';
import { lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { DOUBLE_QUOTE, stringToken } from '../scan/strings';
import type { Slot } from '../lists/slots';
import { anyPattern } from '../util/patterns';
import { ASSIGNMENTS, C_COMMENTS, C_QUOTES, CURLY, IMPORT, VARARGS_LAST } from './shared/curly';
import { declaredName } from './shared/declarations';
import { GO_MOD_ORDERS, GO_ORDERS } from './shared/importOrders';
import { CASES } from './shared/lists';
import { byKeyword, fallThrough } from './shared/switches';

/** A constant without a value repeats the one above it, so those with one stay. */
const countersStay: Hold = (code, slots) => {
  const hasValue = ({ start }: Slot): boolean => code.text({ start, end: start + 1 }).includes('=');
  if (!code.standsIn(slots[0].start, /^const\b/) || slots.every(hasValue)) return [];
  return staysIf((_, slot) => hasValue(slot))(code, slots);
};

/** In `a, b int`, a name has the type that follows. */
const namesShareType: Regrouping = (code, slots) => {
  const isBare = ({ start }: Slot): boolean => /^\w+,$/.test(code.tail(start));
  const isTyped = ({ start }: Slot): boolean => /^(?!func |chan )\w+(?:, \w+)* +(?:\w|[*[.]\S)/.test(code.head(start));
  if (!slots.some(isTyped)) return undefined;
  const joined = joinedWhere(slots, isBare);
  return [isBare(slots[slots.length - 1]) ? joined.slice(0, -1) : joined];
};

/** In `var ( … )` within a function, a name must be declared above its use. */
function isInLocalGroup(code: Code, { start }: Slot): boolean {
  const frame = code.outline.parent[start];
  return frame?.opener === '(' && code.standsIn(start, /^(?:var|const) \(/) && code.bracket(frame.line) === '{';
}

const SCAN = scanFor(...C_COMMENTS, ...C_QUOTES, stringToken(/`/, { isMultiline: true, isRaw: true }), brackets());

// `func (c *Cart) Add`, `type Cart`
const DECLARED = /^(?:func (?:\([^)]*\) )?|type |var |const )(\w+)/;
// `a, b int`
const FIELD = /^(?!case )(\w+)(?:, \w+)* +(?:[\w[]|\*\w)/;
// `Add(n int) error`
const METHOD = /^(\w+)\([^)]*\) [\w([*]/;

// A literal's brace follows its type at once, or stands where a value may.
const LITERAL = /(?:[\w\]}]|[{,:]\s*)$/;
// `[]*pkg.Item`, `[]struct {}`, `[]interface{}`
const SLICE_TYPE = String.raw`\[\]\*?[\w.]+(?:\[\]| ?\{\})?`;
const SLICE = new RegExp(String.raw`(?<!\bmap)${SLICE_TYPE}$`);
const OF_SLICES = new RegExp(String.raw`\[\]\w*${SLICE_TYPE}$`);

function isSlice({ lead, outer }: PossibleList): boolean {
  return SLICE.test(lead) || (/[{,:]\s*$/.test(lead) && OF_SLICES.test(outer()?.lead ?? ''));
}

/** Fields go by position where the file has a literal without their names: `Point{1, 2}`, or rows under `[]struct`. */
const structFields: Form = ({ code, lead, separator, lastLine, after }) => {
  if (separator === ',' || lastLine === undefined) return undefined;
  const name = /(\w+)(?:\[\])? struct ?$/.exec(lead)?.[1];
  const UNKEYED = String.raw`\s*(?![\s}{]|\w+\s*:)`;
  const rest = code.masked({ start: name ? 0 : lastLine, end: code.lines.length });
  const literal = name
    ? String.raw`(?<![\w\]])${name}\{${UNKEYED}|\]\*?${name}\{\s*(?:\S+: *)?\{${UNKEYED}`
    : String.raw`^\s*\}\{\s*(?:(?:\S+: *)?\{)?${UNKEYED}`;
  return (name || after[0] === '{') && new RegExp(literal).test(rest) ? { why: NO_LIST.fields } : FREE;
};

export const GO_LANGUAGES = [
  blockLanguage({
    name: 'Go',
    extensions: 'go',
    ids: 'go',
    ...CURLY,
    scan: SCAN,
    // No line opens with one, and `. "math"` is an import.
    operator: undefined,
    dividers: [opensWith(/^(?:package\s|\/\/go:build\b)/)],
    preamble: IMPORT,
    importOrders: GO_ORDERS,
    commentsPartImports: true,
    forms: [
      form({ opener: '(', lead: /^import $/ }, { ...FREE, imported: 'modules' }),
      form({ opener: '(', lead: /^const $/, some: /^[^=]*$|\biota\b/ }, { why: NO_LIST.numbered }),
      form({ opener: '(', lead: /^(?:const|var|type) $/ }),
      CASES,
      form({ opener: '{', lead: /\b(?:struct|interface) ?$/ }, structFields),
      form({ opener: '{', separator: ',', every: /^[^:]+:(?!=)/, lead: LITERAL }),
      form({ opener: '{', separator: ',', lead: LITERAL }, (list) =>
        isSlice(list) || (/\w$/.test(list.lead) && list.items.every(({ shape }) => shape === '{}'))
          ? elements(list)
          : { why: NO_LIST.fields },
      ),
    ],
    entry: ENTRY,
    names: [
      nameAt(/^(?:import )?(?:[\w.]+ )?"([^"]*)"\s*(?:\/\/.*)?$/),
      nameAt(anyPattern(DECLARED, FIELD, METHOD), true),
      declaredName,
    ],
    hasWordLists: (code, line) => code.standsIn(line, /^(?:import|const|var|type) \(/),
    joins: [namesShareType],
    holds: [
      fallThrough(byKeyword),
      countersStay,
      VARARGS_LAST,
      // Outside functions, the order of declarations means nothing.
      definitionsComeFirst({
        ...ASSIGNMENTS,
        // Outside functions, Go works out the order itself.
        defines: (text, code, slot) =>
          isInLocalGroup(code, slot)
            ? (/^\w+(?:, \w+)*/.exec(text)?.[0].split(', ') ?? [])
            : code.bracket(slot.start) === '{'
              ? (/^(?:var|const) (\w+(?:, \w+)*)/.exec(text)?.[1].split(', ') ?? assignedNames(text, code, slot))
              : (/^([\w, ]{1,200}):=/.exec(text)?.[1].match(/[a-z]\w*/gi) ?? []),
        uses: namesIn,
        where: (code, slots) => isInLocalGroup(code, slots[0]) || ASSIGNMENTS.where?.(code, slots) !== false,
      }),
    ],
  }),
  blockLanguage({
    name: 'go.mod',
    extensions: '',
    ids: 'go.mod go.work',
    // VS Code takes any .mod file for a part of a DTD.
    refines: 'xml',
    fileNames: 'go.mod go.work',
    scan: scanFor(lineComment('//', /(?<!\S)\/\//), DOUBLE_QUOTE, brackets('()[]')),
    continuations: [],
    holds: [stays(/^(?:module|go|toolchain)\s/, (code, line) => !inParentheses(code, line))],
    hasWordLists: () => true,
    importOrders: GO_MOD_ORDERS,
    forms: [(list): Ruling | undefined => anyLines(list) && { ...FREE, imported: 'dependencies' }],
    names: [nameAt(/^(?:(?:require|replace|exclude|use) )?([^\s(]+)/)],
    isData: true,
  }),
];
