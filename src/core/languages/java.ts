import { opensWith } from '../items/blocks/code';
import { definitionsComeFirst } from '../items/blocks/definitions';
import type { Grammar } from '../items/blocks/grammar';
import { blockLanguage } from '../items/blocks/language';
import { TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE } from '../items/scan/strings';
import {
  ANNOTATION,
  ASSIGNMENTS,
  C_COMMENTS,
  C_QUOTES,
  CURLY,
  IMPORT,
  scanCurly,
  TERMINATED,
  VARARGS_LAST,
} from './curly';
import { fallThrough, unlessItJumps } from './switches';

const JAVA = {
  ...CURLY,
  scan: scanCurly(...C_COMMENTS, TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE, ...C_QUOTES),
  decorator: ANNOTATION,
  dividers: [opensWith(/^package\s/)],
  preamble: IMPORT,
  holds: [fallThrough(unlessItJumps), VARARGS_LAST, definitionsComeFirst(ASSIGNMENTS)],
} satisfies Grammar;

export const JAVA_LANGUAGES = [
  blockLanguage({ name: 'Java', extensions: 'java', ids: 'java', ...JAVA, regroupings: TERMINATED }),
  blockLanguage({ name: 'Groovy', extensions: 'groovy gradle', ids: 'groovy', fileNames: /\/jenkinsfile$/, ...JAVA }),
];
