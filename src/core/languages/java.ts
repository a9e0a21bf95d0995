import { opensWith } from '../items/blocks/code';
import { blockLanguage } from '../items/blocks/language';
import { TRIPLE_DOUBLE_QUOTE } from '../items/scan/strings';
import { ANNOTATION, C_COMMENTS, C_QUOTES, CURLY, IMPORT, scanCurly } from './curly';

export const JAVA = blockLanguage({
  name: 'Java',
  extensions: 'java groovy gradle',
  ids: 'java groovy',
  ...CURLY,
  scan: scanCurly(...C_COMMENTS, TRIPLE_DOUBLE_QUOTE, ...C_QUOTES),
  decorator: ANNOTATION,
  dividers: [opensWith(/^package\s/)],
  preamble: IMPORT,
});
