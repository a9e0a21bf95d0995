import { opensWith, outsideBrackets, type Code, type LineTest } from '../lists/blocks/code';
import { atCloser, byIndentation, untilComma } from '../lists/blocks/continuations';
import {
  allCaptured,
  assignedNames,
  captured,
  definitionsComeFirst,
  namesIn,
  withoutBodies,
} from '../lists/blocks/definitions';
import { inParentheses, kindsKeepOrder, repeatsKeepOrder, stays } from '../lists/blocks/holds';
import { blockLanguage, type Family } from '../lists/blocks/language';
import { mixedCommas } from '../lists/blocks/regroupings';
import { commas, inBrackets } from '../lists/blocks/separators';
import { FREE, form, only, type Ruling } from '../lists/cursor/form';
import { comprehension, array, namedArguments, rowsIn, BEFORE_VALUE, elements } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';
import { nameAt } from '../lists/names';
import { brackets } from '../scan/brackets';
import { lineComment } from '../scan/comments';
import { scanFor, type Token } from '../scan/scanner';
import { DOUBLE_QUOTE, SINGLE_QUOTE, TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE } from '../scan/strings';
import type { Slot } from '../lists/slots';
import { opensCommand } from './shared/commands';
import { DECLARATIONS, declaredName } from './shared/declarations';
import { PYTHON_ORDERS } from './shared/importOrders';
import { arms, union } from './shared/lists';

const isStatement: LineTest = (code, line) => code.bracket(line) === '';

function definedNames(text: string, code: Code, slot: Slot): string[] {
  if (/^import\s/.test(text)) return allCaptured(/(?:^import|,)\s+(\w+)[\w.]*(?: as (\w+))?/g, text);
  if (/^from\s/.test(text)) return allCaptured(/(?:\simport|,)[\s(]*(\w+)(?: as (\w+))?/g, text);
  if (text.startsWith('load(')) return allCaptured(/,\s*(?:(\w+) ?=|"(\w+)")/g, text);
  const declared = captured(/^(?:(?:async )?def|class) (\w+)/, text);
  if (declared.length > 0) return declared;
  return /^(?:if|for|while|with|try|match|case)\b/.test(text) ? [] : assignedNames(text, code, slot);
}

/** A function's decorators, defaults and types are evaluated at once, but not its body or its parameters' names. */
function usedNames(text: string): string[] {
  if (/^\s*(?:import|from)\s/.test(text)) return [];
  const eager = withoutBodies(text, /(?<=^\s*(?:(?:async )?def |\)).*):$|\blambda\b/);
  return namesIn(
    eager
      .replace(/\bdef \w+\([^)]{0,2000}/g, (signature) => signature.replace(/(?:^def |[(,]\s*\**)\w+/g, ' '))
      .replace(/\bclass \w+/g, ''),
  );
}

/** The commas of `lambda a, b:` part no arguments or elements. A mapping on one line that has such an entry is left as it is. */
const LAMBDA_PARAMETERS: Token = {
  pattern: /\blambda [\w *=]{1,80}(?:,[\w *=]{1,80}){1,20}:/,
  read(scanner, start, end): number {
    if (scanner.outline.top?.opener !== '{') return scanner.passText(start, end);
    return scanner.pass(start, start + 'lambda'.length);
  },
};
const IMPORTED_NAMES: Ruling = { ...FREE, imported: 'names' };
// A class whose fields are the parameters of its constructor.
const BY_POSITION = /@(?:\w+\.)*(?:dataclass|define|frozen|mutable|s|attrs)\b|\bNamedTuple\b|\bStruct\)/;
const METHOD = /^(?:async )?def /;

function isInClassByPosition(code: Code, line: number): boolean {
  let head = code.previous(line);
  while (head >= 0 && code.indent(head) >= code.indent(line)) head = code.previous(head);
  return (
    head >= 0 &&
    /^class /.test(code.head(head)) &&
    BY_POSITION.test(code.text({ start: Math.max(0, code.previous(head)), end: head + 1 }))
  );
}

const SNAKE = {
  scan: scanFor(
    lineComment('#'),
    TRIPLE_DOUBLE_QUOTE,
    TRIPLE_SINGLE_QUOTE,
    DOUBLE_QUOTE,
    SINGLE_QUOTE,
    LAMBDA_PARAMETERS,
    brackets(),
  ),
  continuationMark: '\\',
  indentation: 'structure',
  declarations: DECLARATIONS,
  imports: /^(?:import\s|from\s|load\()/,
  forms: [
    comprehension,
    form({ opener: '(', lead: /^from .*\simport\s*$/ }, IMPORTED_NAMES),
    form({ opener: '', lead: /^class /, written: BY_POSITION }, only(METHOD, NO_LIST.fields)),
    form({ opener: '', lead: /^class /, some: /=\s*(?:enum\.)?auto\(\)/ }, only(METHOD, NO_LIST.numbered)),
    form({ opener: '[', lead: /\b(?:Union|Literal)$/ }),
    form(
      { opener: '[', lead: /\bCallable\[$|\b(?:namedtuple|NamedTuple)\(.*$|\b_fields_ = $/ },
      { why: NO_LIST.fields },
    ),
    array,
    form({ opener: '{', every: /^(?![^]*\blambda\b[^:]*$)/ }),
    namedArguments(/^\w+\s*=(?!=)/, /\bdef \w+(?:\[\])?$/),
    // A tuple that is a key, as in `("a", "b"): 1`
    form({ opener: '(', lead: /(?:^|[{,])\s*$/, after: /^\s*:/ }, { defersToOuterList: true }),
    rowsIn({ opener: '(', lead: BEFORE_VALUE }),
    form({ opener: '(', lead: /\b(?:return|yield)\s*$/ }, { why: NO_LIST.unpacked }),
    form({ opener: '(', lead: BEFORE_VALUE }, (list) =>
      list.items.every(({ shape }) => /^\w{0,2}""$/.test(shape)) ? elements(list) : { why: NO_LIST.tuple },
    ),
    arms({ opener: '', lead: /^match /, every: /^case / }),
  ],
  bareLists: [
    { pattern: /(?<=\bfrom \S+ import )\w[\w ]*(?:,\s*\w[\w ]*)+/, separator: ',', form: (): Ruling => IMPORTED_NAMES },
    // Only in a type: elsewhere the bar may merge two mappings.
    union(/(?:^|[\n(,]) {0,80}\*{0,2}[\w.]+:|->|\b[A-Za-z]+\[/, /(?:[,)\]:]|=(?!=)|$)/),
  ],
  // The commas of a lambda's parameters part no entries.
  entry: /^(?![^]*\blambda\b[^:]*$)(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\p{L}\p{N}_.-]+)\s*:/u,
  names: [nameAt(/^(?:from|import)\s+([\w.]+)|^load\(\s*"([^"]*)/), declaredName],
  decorator: { opens: /^@[\w.]/, whole: /^@/ },
  dividers: [
    opensWith(/^(?:\*|\/,|from __future__\b|# ?-\*-|# ?(?:end)?region\b|# isort: ?(?:split|on|off))/),
    outsideBrackets(/^[ru]?(?:"""|''')/),
  ],
  closer: /^(?:else|elif|except|finally)\b/,
  opensCommand,
  needsBody: (code, headLine): boolean =>
    code.lastCharacter(headLine) === ':' || /\bimport \($/.test(code.tail(headLine)),
  continuations: [untilComma, byIndentation, atCloser],
  // Outside brackets, a final comma makes a tuple and parts nothing.
  separators: [inBrackets(commas)],
  hasTuples: true,
  regroupings: [inBrackets(mixedCommas())],
  holds: [
    stays(/^(?:self|cls)\s*[,:)]/, (code, line) => inParentheses(code, line) && code.standsIn(line, /\bdef /)),
    kindsKeepOrder(
      /^\w+\s*(?::[^=]*)?=(?!=)/,
      'positional arguments stay before those with a keyword or a default',
      inParentheses,
    ),
    kindsKeepOrder(/^\w+\s*:[^=]*=|^(?:async )?def /, 'fields without a default stay first', isInClassByPosition),
    stays(/#\s*isort:\s*skip\b/),
    stays(/^case (?:[a-z_]\w*\s*(?::|if\b))/, isStatement),
    repeatsKeepOrder((head) => /^case ([\w.]+(?=\()|[([{])/.exec(head)?.[1], isStatement),
    definitionsComeFirst({
      defines: definedNames,
      uses: usedNames,
      declares: /^(?:import|from)\s/,
      where: (code, slots) => isStatement(code, slots[0].start),
    }),
  ],
} satisfies Family;

export const PYTHON_LANGUAGES = [
  blockLanguage({
    name: 'Python',
    extensions: 'py pyi pyw',
    ids: 'python',
    firstLine: /^#!.*\bpython/,
    ...SNAKE,
    importOrders: PYTHON_ORDERS,
  }),
  blockLanguage({
    name: 'Starlark',
    extensions: 'bzl bazel star bzlmod',
    ids: 'starlark bazel',
    refines: 'python',
    fileNames: 'BUILD WORKSPACE BUCK Tiltfile',
    ...SNAKE,
    names: [nameAt(/^[\w.]+\(\s*name = "([^"]*)/, true), ...SNAKE.names],
    holds: [
      ...SNAKE.holds,
      kindsKeepOrder(/^(?!load\()/, 'loads stay first'),
      stays(
        /^(?:package|module|workspace)\(|^"[^"]*\.bzl",/,
        (code, line) => isStatement(code, line) || code.standsIn(line, /^load\(/),
      ),
    ],
  }),
];
