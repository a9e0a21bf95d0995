import { Code, opensWith, type Range } from '../items/blocks/code';
import {
  atCloser,
  atOpeningBrace,
  byIndentation,
  elementEndsAtComma,
  whileUnfinished,
} from '../items/blocks/continuations';
import type { Grammar, Regrouping } from '../items/blocks/grammar';
import { blockLanguage } from '../items/blocks/language';
import { isOpen, mixedCommas } from '../items/blocks/regroupings';
import { commas, endingsOf, semicolons } from '../items/blocks/separators';
import { brackets } from '../items/scan/brackets';
import { blockComment, lineComment } from '../items/scan/comments';
import { Inside } from '../items/scan/outline';
import { scanFor } from '../items/scan/scanner';
import { DOUBLE_QUOTE, opaque, SINGLE_QUOTE } from '../items/scan/strings';
import type { Slot } from '../items/slots';

const TOKENS = [blockComment('/*', '*/'), opaque(/\\.|url\([^'"()]{0,5000}\)/), DOUBLE_QUOTE, SINGLE_QUOTE, brackets()];

/** Among rules, a last declaration without its semicolon stays last. */
const unendedLastStays: Regrouping = (code, slots) => {
  const endings = endingsOf(code, slots);
  return !endings.includes(',') && endings.includes('}') && isOpen(endings[endings.length - 1])
    ? [slots.slice(0, -1)]
    : undefined;
};

/** Selected without their rule, a rule's selectors are a list of their own. */
function selectorLines(code: Code, range: Range): Slot[] {
  const slots: Slot[] = [];
  for (let line = range.start; line < range.end; line++) {
    const isSimple = code.hasCode(line) && code.closure(line) === line && code.outline.back[line] === line;
    if (!isSimple || code.outline.inside(line) !== Inside.Code || code.indent(line) !== code.indent(range.start)) break;
    slots.push({ top: line, start: line, end: line + 1 });
    if (code.lastCharacter(line) !== ',') break;
  }
  return slots;
}

const STYLES = {
  continuationMark: '\\',
  dividers: [opensWith(/^@charset\b/)],
  preamble: /^@(?:import|use|forward|namespace)\b/,
  closer: /^@else\b/,
  unfinished: /[,:]$/,
  continuations: [elementEndsAtComma, whileUnfinished, byIndentation, atCloser, atOpeningBrace],
  separators: [commas, semicolons],
  regroupings: [mixedCommas(), unendedLastStays],
  partsOfBlock: selectorLines,
} satisfies Partial<Grammar>;

export const CSS_LANGUAGES = [
  blockLanguage({ name: 'CSS', extensions: 'css', ids: 'css', ...STYLES, scan: scanFor(...TOKENS) }),
  blockLanguage({
    name: 'SCSS and Less',
    extensions: 'scss less',
    ids: 'scss less',
    ...STYLES,
    scan: scanFor(lineComment(/\/\//), ...TOKENS),
  }),
];
