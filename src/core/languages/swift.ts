import { opensWith } from '../lists/blocks/code';
import { commaContinues } from '../lists/blocks/continuations';
import { definitionsComeFirst } from '../lists/blocks/definitions';
import type { Continuation } from '../lists/blocks/grammar';
import { stays } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { form, only } from '../lists/cursor/form';
import { array } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';
import { nameAt } from '../lists/names';
import { stringToken, TRIPLE_DOUBLE_QUOTE } from '../scan/strings';
import {
  ANNOTATION,
  ASSIGNMENTS,
  CURLY,
  curlyContinuations,
  importedName,
  NESTING_COMMENTS,
  PREPROCESSOR,
  scanCurly,
} from './shared/curly';
import { declaredName } from './shared/declarations';
import { membersKeepOrder } from './shared/fieldOrders';
import { CASES, baseTypes, BEFORE_BASE_TYPES } from './shared/lists';
import { byKeyword, fallThrough } from './shared/switches';

/** In braces a comma parts conditions or the names of one `case`, never items. */
const commaInStatement: Continuation = (seam) =>
  seam.bracket === '{' || seam.bracket === '' ? commaContinues(seam) : undefined;

const CASE = /^(?:indirect )?case\b/;

/** Cases are listed and compared in their order, and those of a numeric enum are numbered by it unless each has a value. */
const casesKeepOrder = membersKeepOrder(
  (type, shapes) =>
    /\benum \w+[^{]*\b(?:CaseIterable|Comparable)\b/.test(type) ||
    (/\benum \w+ ?: ?(?:U?Int\d*|Double|Float)\b/.test(type) &&
      shapes().some((shape) => CASE.test(shape) && !shape.includes('='))),
  (shape) => CASE.test(shape),
  'the cases keep their order, since this enum numbers, lists or compares them by it',
);

export const SWIFT = blockLanguage({
  name: 'Swift',
  extensions: 'swift',
  ids: 'swift',
  ...CURLY,
  scan: scanCurly(
    ...NESTING_COMMENTS,
    stringToken(/#{1,8}"(?:"")?/, {
      close: (opener) => [...opener].reverse().join(''),
      isMultiline: true,
      isRaw: true,
    }),
    TRIPLE_DOUBLE_QUOTE,
    stringToken(/"/, { interpolation: '\\(' }),
  ),
  decorator: ANNOTATION,
  dividers: [PREPROCESSOR, opensWith(/^\/\/ ?swift-tools-version/)],
  // `@testable public import`
  preamble: /^(?:@\w+(?:\(\w+\))? |(?:public|package|internal|private) )*import\s/,
  // `else {` or `throws -> Int`, but not the argument `where:`.
  closer: /^(?:(?:else|catch|where|throws|async throws)\b(?!\s*[:,(])|[>;])/,
  continuations: curlyContinuations(commaInStatement),
  joins: [],
  // Labelled arguments go by position too, and a struct's stored properties are those of its initializer.
  forms: [
    CASES,
    array,
    form(
      { opener: '{', lead: /\bstruct [^=(]*$/, separator: '\n' },
      only(/^(?!(?:\S+ )*?(?<!static )(?:let|var) [^{]*$)/, NO_LIST.fields),
    ),
  ],
  bareLists: [baseTypes(/\b(?:struct|protocol|extension) [^:{]{1,200}:/), baseTypes(BEFORE_BASE_TYPES, /^/)],
  names: [importedName, nameAt(/^(?:indirect )?case (\w+)/, true), declaredName],
  needsBody: (code, headLine) => code.lastCharacter(headLine) === ':' || /\bguard\b.*\{$/.test(code.head(headLine)),
  holds: [
    fallThrough(byKeyword),
    stays(/^(?:(?:@unknown )?default\s*:|case _\s*:)/, (code, line) => code.bracket(line) === '{'),
    casesKeepOrder,
    definitionsComeFirst(ASSIGNMENTS),
  ],
});
