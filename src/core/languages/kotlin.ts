import { opensWith } from '../items/blocks/code';
import { blockLanguage } from '../items/blocks/language';
import { TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE } from '../items/scan/strings';
import { ANNOTATION, C_QUOTES, CURLY, IMPORT, NESTING_COMMENTS, PREPROCESSOR, scanCurly } from './curly';

export const KOTLIN = blockLanguage({
  name: 'Kotlin, Scala, Swift and Dart',
  extensions: 'kt kts scala swift dart',
  ids: 'kotlin scala swift dart',
  ...CURLY,
  scan: scanCurly(...NESTING_COMMENTS, TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE, ...C_QUOTES),
  decorator: ANNOTATION,
  dividers: [PREPROCESSOR, opensWith(/^(?:package\s|\.\.\.)/)],
  preamble: IMPORT,
});
