import { Code, opensWith } from '../lists/blocks/code';
import { statement } from '../lists/blocks/continuations';
import { allCaptured, captured, definitionsComeFirst } from '../lists/blocks/definitions';
import type { Continuation, Regrouping } from '../lists/blocks/grammar';
import { kindsKeepOrder, staysIf } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { form, only } from '../lists/cursor/form';
import { elements, rowsIn } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';
import { nameAt } from '../lists/names';
import { stringToken } from '../scan/strings';
import type { Slot } from '../lists/slots';
import { anyPattern, oneOf, regex } from '../util/patterns';
import {
  ASSIGNMENTS,
  C_COMMENTS,
  C_QUOTES,
  CURLY,
  curlyContinuations,
  DEFAULTS_LAST,
  importedFile,
  PREPROCESSOR,
  scanCurly,
  TERMINATED,
  VARARGS_LAST,
} from './shared/curly';
import { declaredName } from './shared/declarations';
import { laidOutFields } from './shared/fieldOrders';
import { CASES, NUMBERED_ENUM, baseTypes, BEFORE_BASE_TYPES } from './shared/lists';
import { fallThrough, unlessItJumps } from './shared/switches';

const RAW_STRING = stringToken(/(?<![a-z_])R"[^\s()\\]{0,16}\(/, {
  close: (opener) => `)${opener.slice(2, -1)}"`,
  isMultiline: true,
  isRaw: true,
});

/** A directive ends with its line, whatever that ends in. */
const directiveEnds: Continuation = ({ code, start }) => (code.head(start)[0] === '#' ? false : undefined);

/** Every name must be declared above its first use, but the members of a class may use each other. */
function declaredNames(text: string, code: Code, slot: Slot): string[] {
  if (text[0] === '#') return captured(/^#\s*(?:define|undef)\s+(\w+)/, text);
  const shape = code.skeleton(slot).slice(0, 400);
  const types = [
    // `struct box {`, `class API Box final :`
    ...captured(/\b(?:struct|union|enum|class)\s+(?:[A-Z_]+\s+|class\s+)?(\w+)\s*(?:final\s*)?[{:;]/, shape),
    ...captured(/^typedef[^({]*\(\s*\w*\s*\*\s*(\w+)|^using (\w+) =/, text),
    ...(/^(?:typedef )?enum\b/.test(text) ? allCaptured(/[{,]\s*(\w+)/g, code.masked(slot)) : []),
  ];
  const isMember =
    code.standsIn(slot.start, /\b(?:struct|class|union)\b[^(]*$/) && !/^(?:typedef|static const)/.test(text);
  const isStatement = /^(?:return|else|goto|delete|throw|case)\b/.test(text);
  const declarator = isMember || isStatement ? [] : captured(/^[^=(]*?[\w>}][\s*&]+(\w+)\s*[(=;[]/, shape);
  return [...types, ...declarator, ...ASSIGNMENTS.defines(text, code, slot)];
}

// `NULL`, `{ NULL, 0 }`, `{ "", 0 }`, `{ 0, 0 }`, `{}`
const END_OF_TABLE =
  /^(?:NULL|nullptr|\{\s*(?:(?:NULL|nullptr|"")\s*(?:,.*)?|0?(?:\s*,\s*(?:0|NULL))*,?\s*)\})\s*(?:,|\};|\/[/*]|$)/;

/** Code that reads such a table stops at that row. */
const endOfTableStays = staysIf(
  (code, slot, index, slots) =>
    index === slots.length - 1 &&
    code.ending(slots[0]) === ',' &&
    code.bracket(slot.start) === '{' &&
    END_OF_TABLE.test(code.head(slot.start)),
  'it ends the table',
);

/** `#define COMMA ,` makes no list of the lines around it. */
const exceptAmongDirectives =
  (rule: Regrouping): Regrouping =>
  (code, slots) =>
    slots.some((slot) => code.head(slot.start)[0] === '#' && code.ending(slot) === ',') ? undefined : rule(code, slots);

// `public:`, `private slots:`
const ACCESS_LABEL = regex`^${oneOf('public protected private signals')}(?: \w+)?:`;

// `int (*compare)(`
const FUNCTION_POINTER = /^[\w *]+\(\s*\*\s*(\w+)\s*\)\s*\(/;
// `typedef struct { … } box;`
const TYPE_WITH_BODY = /^typedef\s[^;{]*\{[^]*\}\s*(\w+);/;

// The fields of a C++ class are initialized in their order, whatever its constructor says.
const STRUCT = /\b(?:struct|union|class)\b[^=(]*$/;
// `int size() const`, but not the field `int (*size)()`.
const METHOD = /^[^=(]*\w\(\)(?!\()/;
// `int sizes[] = `, `std::vector<int> sizes`
const COLLECTION = regex`(?:\[\]|\b\w*${oneOf('vector set map list array List Set Map')}(?:<>)?\s*[\w:]*)\s*=?\s*$`;

export const C = blockLanguage({
  name: 'C',
  extensions: 'c h cc cpp cxx hh hpp hxx m mm cu ino',
  ids: 'c cpp objective-c objective-cpp cuda-cpp',
  ...CURLY,
  scan: scanCurly(...C_COMMENTS, RAW_STRING, ...C_QUOTES),
  decorator: { opens: /^\[\[/, whole: /^(?:\[\]\s*)+$/ },
  dividers: [PREPROCESSOR, opensWith(anyPattern(ACCESS_LABEL, /^@(?:interface|implementation|end)\b/))],
  continuations: curlyContinuations(
    directiveEnds,
    statement(regex`^${oneOf('template static extern inline const unsigned struct void int char bool')}\b`, /[\w*&>]$/),
    statement(/^typedef\b/, /[^;]$/),
  ),
  regroupings: TERMINATED.map(exceptAmongDirectives),
  imports: /^#\s*(?:include|import)\b/,
  forms: [
    CASES,
    NUMBERED_ENUM,
    form({ opener: '{', lead: STRUCT }, only(METHOD, NO_LIST.fields)),
    form({ opener: '{', separator: ',', every: /^(?:\.\w|\[\])[^=]*=/ }),
    form({ opener: '{', separator: ',', lead: COLLECTION }, elements),
    rowsIn({ opener: '{' }),
    form({ opener: '{', separator: ',', lead: /(?:[=,{]\s*|[\w>] \w+)$/ }, { why: NO_LIST.fields }),
    // Objective-C
    form({ opener: ['[', '{'], lead: /@$/ }, elements),
  ],
  bareLists: [baseTypes(BEFORE_BASE_TYPES)],
  names: [
    importedFile,
    nameAt(anyPattern(/^#\s*define\s+(\w+)/, FUNCTION_POINTER, TYPE_WITH_BODY), true),
    declaredName,
  ],
  bodyHead: (code, line) => CURLY.bodyHead(code, line) || /^\w+:(?!:)/.test(code.head(line)),
  holds: [
    fallThrough(unlessItJumps),
    DEFAULTS_LAST,
    VARARGS_LAST,
    endOfTableStays,
    laidOutFields(/\b(?:__)?packed(?:__)?\b/i),
    kindsKeepOrder(/^(?!#\s*(?:include|import)\b)/, 'includes stay before the code'),
    staysIf(
      (code, slot, index, slots) =>
        /^#\s*define\b/.test(code.head(slot.start)) &&
        /^#\s*include\b/.test(code.head(slots.at(index + 1)?.start ?? slot.start)),
    ),
    definitionsComeFirst({
      ...ASSIGNMENTS,
      defines: declaredNames,
      uses: (text) => text.match(/(?<![\w.]|->)[A-Za-z_]\w*/g) ?? [],
      declares: /^\w+\b[^=#]*?[\s*&]\w+\s*[({;]/,
    }),
  ],
});
