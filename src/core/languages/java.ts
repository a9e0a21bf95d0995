import { opensWith } from '../lists/blocks/code';
import { definitionsComeFirst } from '../lists/blocks/definitions';
import { blockLanguage, type Family } from '../lists/blocks/language';
import { form } from '../lists/cursor/form';
import { elements, array, namedArguments } from '../lists/cursor/forms';
import { TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE } from '../scan/strings';
import {
  ANNOTATION,
  ASSIGNMENTS,
  C_COMMENTS,
  C_QUOTES,
  CURLY,
  DEPENDENCIES,
  IMPORT,
  importedName,
  INITIALIZERS_STAY,
  scanCurly,
  TERMINATED,
  VARARGS_LAST,
} from './shared/curly';
import { declaredName } from './shared/declarations';
import { callingFieldsStay, laidOutFields } from './shared/fieldOrders';
import { JVM_ORDERS } from './shared/importOrders';
import { CASES, NAMED_ENUM, collection, AFTER_BASE_WORD, union } from './shared/lists';
import { fallThrough, unlessItJumps } from './shared/switches';

const JAVA = {
  ...CURLY,
  scan: scanCurly(...C_COMMENTS, TRIPLE_DOUBLE_QUOTE, TRIPLE_SINGLE_QUOTE, ...C_QUOTES),
  decorator: ANNOTATION,
  dividers: [opensWith(/^package\s/)],
  preamble: IMPORT,
  names: [importedName, declaredName],
  importOrders: JVM_ORDERS,
  forms: [
    CASES,
    NAMED_ENUM,
    // `new int[] {`, `int[] sizes = {`, `@Target({`
    form({ opener: '{', separator: ',', lead: /(?:\[\]|[=({,])\s*$/ }, elements),
    collection(/(?:\w*(?:List|Set)|Stream)\.(?:<>)?of|asList|ofEntries|new\w*(?:List|Set)/),
    form({ opener: '(', lead: /@[\w.]+$/, every: /^\w+\s*=/ }),
    // Groovy
    array,
    namedArguments(/^\w+:(?!:)/),
    DEPENDENCIES,
  ],
  bareLists: [AFTER_BASE_WORD, union(/catch \((?:final )?/, /\s\w+\)/)],
  holds: [
    fallThrough(unlessItJumps),
    INITIALIZERS_STAY,
    VARARGS_LAST,
    callingFieldsStay,
    // Lombok and Groovy write a constructor that takes the fields in their order.
    laidOutFields(
      /@(?:\w+\.)*(?:\w+ArgsConstructor(?<!NoArgsConstructor)|Value|Data|TupleConstructor|Canonical)\b[^]*\bclass\b/,
    ),
    definitionsComeFirst(ASSIGNMENTS),
  ],
} satisfies Family;

export const JAVA_LANGUAGES = [
  blockLanguage({ name: 'Java', extensions: 'java', ids: 'java', ...JAVA, regroupings: TERMINATED }),
  blockLanguage({ name: 'Groovy', extensions: 'groovy gradle', ids: 'groovy', fileNames: 'Jenkinsfile', ...JAVA }),
];
