import { opensWith, outsideBrackets } from '../items/blocks/code';
import { atCloser, byIndentation, untilComma } from '../items/blocks/continuations';
import { blockLanguage } from '../items/blocks/language';
import { mixedCommas } from '../items/blocks/regroupings';
import { commas, inBrackets } from '../items/blocks/separators';
import { brackets } from '../items/scan/brackets';
import { lineComment } from '../items/scan/comments';
import { scanFor } from '../items/scan/scanner';
import { DOUBLE_QUOTE, SINGLE_QUOTE, TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE } from '../items/scan/strings';

export const PYTHON = blockLanguage({
  name: 'Python',
  extensions: 'py pyi pyw',
  ids: 'python',
  scan: scanFor(lineComment(/#/), TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE, DOUBLE_QUOTE, SINGLE_QUOTE, brackets()),
  continuationMark: '\\',
  indentation: 'structure',
  decorator: /^@[\w.]/,
  dividers: [
    opensWith(/^(?:\*|\/,|from __future__\b|# ?-\*-|# ?(?:end)?region\b)/),
    outsideBrackets(/^[ru]?(?:"""|''')/),
  ],
  closer: /^(?:else|elif|except|finally)\b/,
  continuations: [untilComma, byIndentation, atCloser],
  separators: [commas],
  // Outside brackets, a final comma makes a tuple and parts nothing.
  regroupings: [inBrackets(mixedCommas())],
});
