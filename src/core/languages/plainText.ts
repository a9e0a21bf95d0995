import { blockReader } from '../items/blocks';
import { atOpeningBrace, byIndentation, elementEndsAtComma, entryEndsAtComma } from '../items/blocks/continuations';
import type { Grammar } from '../items/blocks/grammar';
import { mixedCommas } from '../items/blocks/regroupings';
import { commas } from '../items/blocks/separators';
import type { Language } from '../items/language';
import { lineReader } from '../items/lines';
import { brackets } from '../items/scan/brackets';
import { scanFor } from '../items/scan/scanner';
import { DOUBLE_QUOTE } from '../items/scan/strings';

const ANY_BLOCKS: Grammar = {
  scan: scanFor(DOUBLE_QUOTE, brackets()),
  continuationMark: '\\',
  continuations: [elementEndsAtComma, entryEndsAtComma, byIndentation, atOpeningBrace],
  separators: [commas],
  regroupings: [mixedCommas()],
};

/** For a file of no known language. */
export const PLAIN_TEXT: Language = {
  name: 'text',
  extensions: '',
  ids: '',
  reader: (lines, { view, wantsBlocks }) =>
    wantsBlocks && view !== 'lines' ? blockReader(lines, ANY_BLOCKS, view) : lineReader(lines, view === 'items'),
};
