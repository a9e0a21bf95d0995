// What the languages that descend from C share.
import { Code, opensWith } from '../../lists/blocks/code';
import {
  atCloser,
  atOpeningBrace,
  atOperator,
  byIndentation,
  elementEndsAtComma,
  entryEndsAtComma,
  whileUnfinished,
} from '../../lists/blocks/continuations';
import { assignedNames, captured, namesIn, withoutBodies, type Definitions } from '../../lists/blocks/definitions';
import type { Continuation, Grammar } from '../../lists/blocks/grammar';
import { inParentheses, kindsKeepOrder, stays, staysIf } from '../../lists/blocks/holds';
import { mixedCommas, untilTerminator } from '../../lists/blocks/regroupings';
import { commas, endOfChain } from '../../lists/blocks/separators';
import { form, only } from '../../lists/cursor/form';
import { nameAt } from '../../lists/names';
import { brackets, TYPE_LIST } from '../../scan/brackets';
import { blockComment, lineComment } from '../../scan/comments';
import type { Scan } from '../../scan/outline';
import { scanFor, type Token } from '../../scan/scanner';
import { DOUBLE_QUOTE, stringToken } from '../../scan/strings';
import type { Slot } from '../../lists/slots';
import { skeleton } from '../../util/masked';
import { oneOf, regex } from '../../util/patterns';
import { opensCommand } from './commands';
import { DECLARATIONS } from './declarations';
import { caseBody, isLabel, stackedLabels } from './switches';

export const C_COMMENTS = [lineComment('//'), blockComment('/*', '*/')];
export const NESTING_COMMENTS = [lineComment('//'), blockComment('/*', '*/', { nests: true })];
// The quote in 1'000 groups digits.
export const C_QUOTES = [DOUBLE_QUOTE, stringToken(/(?<!\d)'/)];
export const ANNOTATION = { opens: /^@(?!interface\b)[\w.[]/, whole: /^(?:@[\w.:]*(?:<[^@]*>)?(?:\(\)|\[\])?\s*)+$/ };
export const IMPORT = /^import\s/;
export const PREPROCESSOR = opensWith(
  regex`^#\s*${oneOf('if ifdef ifndef elif elseif else endif region endregion pragma nullable')}\b`,
);

// `@testable import`, `pub(crate) use`, `global using`
const BEFORE_IMPORT = /(?:@\w+ )?(?:pub(?:\(\w+\))? |global )?/;
// `import static`, `use function`, `using Alias = `
const BEFORE_PATH = /(?:static |function |const )?(?:\w+ = )?/;
export const importedName = nameAt(regex`^${BEFORE_IMPORT}${oneOf('import using use')}\s+${BEFORE_PATH}([\w.:\\*]+)`);
// `import "a.dart"`, `#include <a.h>`
export const importedFile = nameAt(/^(?:import|export|part|#\s*(?:include|import))\b[^"'<;=(]*["'<]([^"'>]*)/);

export function scanCurly(...tokens: Token[]): Scan {
  return scanFor(...tokens, brackets(), TYPE_LIST);
}

export function curlyContinuations(...own: Continuation[]): Continuation[] {
  return [
    caseBody,
    elementEndsAtComma,
    ...own,
    entryEndsAtComma,
    whileUnfinished,
    byIndentation,
    atCloser,
    atOpeningBrace,
    atOperator,
  ];
}

/** `static {` or `init {` may use any field above it. */
export const INITIALIZERS_STAY = staysIf(
  (code, { start }) =>
    /^(?:static|init|)\s*\{/.test(code.head(start)) &&
    code.standsIn(start, /\b(?:class|enum|object|record)\b[^=]*$/) &&
    code.ending({ start, end: code.closure(start) + 1 }) === '}',
);
/** Gradle's `dependencies {`, and the like. */
export const DEPENDENCIES = form(
  { opener: '{', separator: '\n', lead: /^(?:dependencies|constraints)\s*$/ },
  only(/^(?!(?:if|for|val|def|var)\b)[^=]*$/),
);

export const DEFAULTS_LAST = kindsKeepOrder(
  /^[^=]*[\w\s>?\]](?:=(?![=>])|\?:)/,
  'positional arguments, and parameters without a default, stay first',
  inParentheses,
);
export const NAMED_LAST = kindsKeepOrder(/^\w+:(?!:)/, 'positional arguments stay before named ones', inParentheses);
export const VARARGS_LAST = stays(/^[^("']*(?:\.\.\.|\b(?:vararg|params) )/, inParentheses);

const CONTROL = regex`^${oneOf('if else for foreach while do switch when try using lock synchronized return throw await new guard')}\b`;
// The skeleton `int size()` or `size() {}`.
const FUNCTION = /^[^=.(]*(?:\w[>\]?]*\s+[\w$]+\s*(?:<[^=(]*>)?\(\)|\(\)[^=;.]*\{\})/;

const MODIFIER = oneOf('export declare public private internal static final abstract data sealed default');
const TYPE_OR_IMPORT = regex`^(?:${MODIFIER}\s+)*(?:${oneOf('class interface type import struct object extension')}|\{)`;

/** The names that an item needs at once: none for a function, and none from the bodies of lambdas. */
function eagerNames(text: string): string[] {
  const shape = skeleton(text.trimStart())
    .replace(/@[\w.]+(?:\(\))?\s*/g, '')
    .slice(0, 300);
  if (!CONTROL.test(shape) && FUNCTION.test(shape)) return [];
  if (TYPE_OR_IMPORT.test(shape)) {
    return namesIn(/\bextends\b.*/.exec(shape)?.[0] ?? '');
  }
  return namesIn(withoutBodies(text, /=>|\bfunction\b/));
}

function isInEnum(code: Code, { start }: Slot): boolean {
  return code.standsIn(start, /\benum\b/);
}

export const ASSIGNMENTS: Definitions = {
  defines: (text, code, slot) =>
    /^\w+\s*(?:[,;(]|$)/.test(text) && isInEnum(code, slot)
      ? captured(/^(\w+)/, text)
      : assignedNames(text, code, slot),
  uses: eagerNames,
  // In other lists, `name = value` is an argument or an entry.
  where: (code, slots) =>
    isInEnum(code, slots[0]) || !(inParentheses(code, slots[0].start) || code.endingsOf(slots).includes(',')),
};

/** The body of `if (a)` without braces is the next statement, whatever that is. */
function lacksBraces(code: Code, headLine: number, [{ start: body }]: Slot[]): boolean {
  return (
    code.indent(body) > code.indent(Math.max(0, code.outline.back[headLine])) &&
    /(?:\belse|\bdo|\)|[-=]>)$/.test(code.tail(headLine)) &&
    !code.rules.operator?.test(code.head(body))
  );
}

// `a =`, `a &&`, `a +` or `a.`, but not `a++` or `1.`
const OPERATOR_LAST = /[=&|:]|[=-]>|[^+]\+|\s\?{1,2}|\s[-*/%]|(?:^|[a-z)])\./;
const KEYWORD_LAST = regex`(?<![.\w])${oneOf('else function extends new typeof var const')}`;

export const CURLY = {
  declarations: DECLARATIONS,
  continuationMark: '\\',
  // `else {`, but not the arm `else ->`; the `while (a);` of a `do`.
  closer: /^(?:(?:else|catch|finally)\b(?!\s*(?:[:,]|->))|while\s*\(.*\);$|[>;])/,
  operator: /^(?:\.(?![.\d])|\?\.?|:(?!:)|&&?\s|\|\|?|\+\s|=>?\s|->)/,
  unfinished: regex`(?:${OPERATOR_LAST}|${KEYWORD_LAST})$`,
  continuations: curlyContinuations(),
  separators: [commas, endOfChain],
  regroupings: [mixedCommas(/\benum\b/)],
  opensCommand,
  listInHead: regex`\b${oneOf('class interface struct object record enum extends implements permits throws where')}\b|(?:^|\) ?):`,
  joins: [stackedLabels],
  needsBody: lacksBraces,
  bodyHead: (code, line): boolean =>
    isLabel(code, line) || /^(?:if|else|for|foreach|while|do)\b(?!\s*:)/.test(code.head(line)),
} satisfies Partial<Grammar>;

/** For the languages in which every statement ends in a semicolon or a body. */
export const TERMINATED = [...CURLY.regroupings, untilTerminator(/^(?:#|case\b|default\b)/)];
