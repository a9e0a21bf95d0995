import { opensWith } from '../items/blocks/code';
import { ENTRY } from '../items/blocks/continuations';
import { definitionsComeFirst, namesIn } from '../items/blocks/definitions';
import type { Hold, Regrouping } from '../items/blocks/grammar';
import { inParentheses, stays, staysIf } from '../items/blocks/holds';
import { blockLanguage } from '../items/blocks/language';
import { joinedWhere } from '../items/blocks/regroupings';
import { nameAt } from '../items/names';
import { brackets } from '../items/scan/brackets';
import { lineComment } from '../items/scan/comments';
import { scanFor } from '../items/scan/scanner';
import { DOUBLE_QUOTE, stringToken } from '../items/scan/strings';
import type { Slot } from '../items/slots';
import { ASSIGNMENTS, C_COMMENTS, C_QUOTES, CURLY, IMPORT, VARARGS_LAST } from './curly';
import { byKeyword, fallThrough } from './switches';
import { declaredName } from './declarations';
import { anyPattern } from '../text/patterns';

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

const SCAN = scanFor(...C_COMMENTS, ...C_QUOTES, stringToken(/`/, { isMultiline: true, isRaw: true }), brackets());

// `func (c *Cart) Add`, `type Cart`
const DECLARED = /^(?:func (?:\([^)]*\) )?|type |var |const )(\w+)/;
// `a, b int`
const FIELD = /^(\w+)(?:, \w+)* +(?:[\w[]|\*\w)/;
// `Add(n int) error`
const METHOD = /^(\w+)\([^)]*\) [\w([*]/;

export const GO_LANGUAGES = [
  blockLanguage({
    name: 'Go',
    extensions: 'go',
    ids: 'go',
    ...CURLY,
    scan: SCAN,
    dividers: [opensWith(/^(?:package\s|\/\/go:build\b)/)],
    preamble: IMPORT,
    imports: /^import\s|^(?:[\w.]+ )?""$/,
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
        defines: (text) => /^([\w, ]{1,200}):=/.exec(text)?.[1].match(/[a-z]\w*/gi) ?? [],
        uses: namesIn,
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
    scan: scanFor(lineComment('//', /(?<!\S)\/\//), DOUBLE_QUOTE, brackets('()')),
    continuations: [],
    holds: [stays(/^(?:module|go|toolchain)\s/, (code, line) => !inParentheses(code, line))],
    hasWordLists: () => true,
    names: [nameAt(/^(?:(?:require|replace|exclude|use) )?([^\s(]+)/)],
    isData: true,
  }),
];
