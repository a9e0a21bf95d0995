// Kotlin, and the languages that are read much like it.
import { opensWith } from '../lists/blocks/code';
import { definitionsComeFirst } from '../lists/blocks/definitions';
import type { Continuation } from '../lists/blocks/grammar';
import { stays } from '../lists/blocks/holds';
import { blockLanguage, type Family } from '../lists/blocks/language';
import { form } from '../lists/cursor/form';
import { namedArguments, array, BEFORE_VALUE, elements } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';
import { opaque, stringToken, TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE } from '../scan/strings';
import { anyPattern, regex } from '../util/patterns';
import {
  ANNOTATION,
  ASSIGNMENTS,
  C_QUOTES,
  CURLY,
  curlyContinuations,
  DEFAULTS_LAST,
  DEPENDENCIES,
  IMPORT,
  importedFile,
  importedName,
  INITIALIZERS_STAY,
  NAMED_LAST,
  NESTING_COMMENTS,
  scanCurly,
} from './shared/curly';
import { declaredName } from './shared/declarations';
import { callingFieldsStay, laidOutFields } from './shared/fieldOrders';
import { INTELLIJ_ORDER, JVM_ORDERS } from './shared/importOrders';
import { NAMED_ENUM, CASES, arms, collection, baseTypes, BEFORE_BASE_TYPES, AFTER_BASE_WORD } from './shared/lists';
import { fallThrough, whenBare } from './shared/switches';

/** The conditions of one arm may stand on several lines. */
const conditionsContinue: Continuation = ({ code, start, ending }) =>
  (ending === ',' && code.bracket(start) === '{' && code.standsIn(start, /\bwhen\b/)) || undefined;

// `else {`, but not the arm `else ->`.
const NEXT_BRANCH = /^(?:else|catch|finally)\b(?!\s*(?:[:,]|->))/;
// `get() = 1`, `private set`
const ACCESSOR = /^(?:(?:private|protected|internal) )?(?:get\(\)\s*[={]|set\(\w+\)\s*\{|set$)/;

const MODERN = {
  ...CURLY,
  scan: scanCurly(
    ...NESTING_COMMENTS,
    stringToken(/"""/, { isMultiline: true, isRaw: true, closesLast: true }),
    stringToken(/"/, { interpolation: '${' }),
    opaque(/`[^`]{1,200}`/),
    ...C_QUOTES,
  ),
  decorator: ANNOTATION,
  dividers: [opensWith(/^(?:package\s|@file:)/)],
  preamble: IMPORT,
  names: [importedFile, importedName, declaredName],
  closer: anyPattern(NEXT_BRANCH, ACCESSOR, /^where\s+\w+\s*:|^[>;]/),
  continuations: curlyContinuations(conditionsContinue),
  forms: [
    NAMED_ENUM,
    CASES,
    arms({ opener: '{', lead: /\b(?:when|match)\b[^{]*$/, every: /[-=]>/, separator: '\n' }),
    collection(/\w*(?:[lL]ist|[sS]et|[mM]ap|[aA]rray|sequence)Of(?:NotNull)?|Seq|List|Set|Map|Vector|Array/),
    namedArguments(/^\w+\s*=(?![=>])/),
    array,
    // Scala's `import a.{b, c}`
    form({ opener: '{', lead: /^import .*\.$/ }),
    DEPENDENCIES,
  ],
  bareLists: [baseTypes(BEFORE_BASE_TYPES), AFTER_BASE_WORD],
  holds: [
    INITIALIZERS_STAY,
    callingFieldsStay,
    stays(/^(?:else\s*->|case _\s*=>|\w+(?:: [\w ]+)? =>$)/),
    DEFAULTS_LAST,
    definitionsComeFirst(ASSIGNMENTS),
  ],
} satisfies Family;

export const KOTLIN_LANGUAGES = [
  blockLanguage({
    name: 'Kotlin',
    extensions: 'kt kts',
    ids: 'kotlin',
    ...MODERN,
    importOrders: [...JVM_ORDERS, INTELLIJ_ORDER],
  }),
  blockLanguage({ name: 'Scala', extensions: 'scala sbt', ids: 'scala', ...MODERN }),
  blockLanguage({
    name: 'Dart',
    extensions: 'dart',
    ids: 'dart',
    ...MODERN,
    scan: scanCurly(...NESTING_COMMENTS, TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE, ...C_QUOTES),
    dividers: [opensWith(/^(?:library\b|part\s|\.\.\.)/)],
    preamble: /^(?:import|export)\s/,
    closer: CURLY.closer,
    forms: [
      NAMED_ENUM,
      CASES,
      form({ opener: '[', lead: /\b(?:children|actions|slivers):\s*(?:const )?(?:<>)?$/ }, { why: NO_LIST.layout }),
      form({ opener: ['[', '{'], separator: ',', lead: regex`${BEFORE_VALUE}|(?:\bconst |>)$` }, elements),
      namedArguments(/^\w+:(?!:)/),
    ],
    holds: [
      fallThrough(whenBare),
      stays(/^(?:_\s*=>|default\s*:)/),
      NAMED_LAST,
      // The fields of a foreign struct
      laidOutFields(/\bextends (?:ffi\.)?Struct\b/),
      definitionsComeFirst(ASSIGNMENTS),
    ],
  }),
];
