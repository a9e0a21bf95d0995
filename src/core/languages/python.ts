import { opensWith, outsideBrackets, type Code, type LineTest } from '../items/blocks/code';
import { atCloser, byIndentation, untilComma } from '../items/blocks/continuations';
import {
  allCaptured,
  assignedName,
  captured,
  definitionsComeFirst,
  namesIn,
  withoutBodies,
} from '../items/blocks/definitions';
import { inParentheses, kindsKeepOrder, repeatsKeepOrder, stays } from '../items/blocks/holds';
import { blockLanguage, type Family } from '../items/blocks/language';
import { mixedCommas } from '../items/blocks/regroupings';
import { commas, inBrackets } from '../items/blocks/separators';
import { nameAt } from '../items/names';
import { brackets } from '../items/scan/brackets';
import { lineComment } from '../items/scan/comments';
import { scanFor } from '../items/scan/scanner';
import { DOUBLE_QUOTE, SINGLE_QUOTE, TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE } from '../items/scan/strings';
import type { Slot } from '../items/slots';
import { DECLARATIONS, declaredName } from './declarations';
import { opensCommand } from './commands';

const isStatement: LineTest = (code, line) => code.bracket(line) === '';

function definedNames(text: string, code: Code, slot: Slot): string[] {
  if (/^import\s/.test(text)) return allCaptured(/(?:^import|,)\s+(\w+)[\w.]*(?: as (\w+))?/g, text);
  if (/^from\s/.test(text)) return allCaptured(/(?:\simport|,)[\s(]*(\w+)(?: as (\w+))?/g, text);
  if (text.startsWith('load(')) return allCaptured(/,\s*(?:(\w+) ?=|"(\w+)")/g, text);
  const targets = /^(\w+(?:, ?\w+)+) ?=(?!=)/.exec(text)?.[1].split(/, ?/);
  const declared = captured(/^(?:(?:async )?def|class) (\w+)/, text);
  if (declared.length > 0) return declared;
  return targets ?? (/^(?:if|for|while|with|try|match|case)\b/.test(text) ? [] : assignedName(text, code, slot));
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

const SNAKE = {
  scan: scanFor(lineComment('#'), TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE, DOUBLE_QUOTE, SINGLE_QUOTE, brackets()),
  continuationMark: '\\',
  indentation: 'structure',
  declarations: DECLARATIONS,
  imports: /^(?:import\s|from\s|load\()/,
  // The commas of a lambda's parameters part no entries.
  entry: /^(?![^]*\blambda\b[^:]*$)(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\p{L}\p{N}_.-]+)\s*:/u,
  names: [nameAt(/^(?:from|import)\s+([\w.]+)|^load\(\s*"([^"]*)/), declaredName],
  decorator: { opens: /^@[\w.]/, whole: /^@/ },
  dividers: [
    opensWith(/^(?:\*|\/,|from __future__\b|# ?-\*-|# ?(?:end)?region\b)/),
    outsideBrackets(/^[ru]?(?:"""|''')/),
  ],
  closer: /^(?:else|elif|except|finally)\b/,
  opensCommand,
  needsBody: (code, headLine): boolean =>
    code.lastCharacter(headLine) === ':' || /\bimport \($/.test(code.tail(headLine)),
  continuations: [untilComma, byIndentation, atCloser],
  // Outside brackets, a final comma makes a tuple and parts nothing.
  separators: [inBrackets(commas)],
  regroupings: [inBrackets(mixedCommas())],
  holds: [
    stays(/^(?:self|cls)\s*[,:)]/, (code, line) => inParentheses(code, line) && code.standsIn(line, /\bdef /)),
    kindsKeepOrder(
      /^\w+\s*(?::[^=]*)?=(?!=)/,
      'positional arguments stay before those with a keyword or a default',
      inParentheses,
    ),
    stays(/^case (?:[a-z_]\w*\s*(?::|if\b))/, isStatement),
    repeatsKeepOrder((head) => /^case ([\w.]+(?=\()|[([{])/.exec(head)?.[1], isStatement),
    definitionsComeFirst({
      defines: definedNames,
      uses: usedNames,
      adds: /^(?:import|from)\s/,
      where: (code, slots) => isStatement(code, slots[0].start),
    }),
  ],
} satisfies Family;

export const PYTHON_LANGUAGES = [
  blockLanguage({ name: 'Python', extensions: 'py pyi pyw', ids: 'python', firstLine: /^#!.*\bpython/, ...SNAKE }),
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
