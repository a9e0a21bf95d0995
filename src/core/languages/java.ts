import { opensWith } from '../items/blocks/code';
import { definitionsComeFirst } from '../items/blocks/definitions';
import { blockLanguage, type Family } from '../items/blocks/language';
import { TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE } from '../items/scan/strings';
import {
  ANNOTATION,
  ASSIGNMENTS,
  C_COMMENTS,
  C_QUOTES,
  CURLY,
  IMPORT,
  importedName,
  scanCurly,
  TERMINATED,
  VARARGS_LAST,
} from './curly';
import { fallThrough, unlessItJumps } from './switches';
import { declaredName } from './declarations';

const JAVA = {
  ...CURLY,
  scan: scanCurly(...C_COMMENTS, TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE, ...C_QUOTES),
  decorator: ANNOTATION,
  dividers: [opensWith(/^package\s/)],
  preamble: IMPORT,
  names: [importedName, declaredName],
  holds: [fallThrough(unlessItJumps), VARARGS_LAST, definitionsComeFirst(ASSIGNMENTS)],
} satisfies Family;

export const JAVA_LANGUAGES = [
  blockLanguage({ name: 'Java', extensions: 'java', ids: 'java', ...JAVA, regroupings: TERMINATED }),
  blockLanguage({ name: 'Groovy', extensions: 'groovy gradle', ids: 'groovy', fileNames: 'Jenkinsfile', ...JAVA }),
];
