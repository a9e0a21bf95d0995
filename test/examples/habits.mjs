// The order that a list's own people use.
import { example, examplesOf, saying } from './notation.mjs';

const SAME = undefined;
const at = examplesOf('sortList');
const lines = (words, before = '', after = '') =>
  words
    .split(' ')
    .map((word) => `${before}${word}${after}\n`)
    .join('');
const array = (words) => `all = [\n${lines(words, '  "', '",')}]\n`;
const CAPITALS = 'Ash Elm Maple Oak Yew birch fir lime pine';
const STRAY = 'Ash Elm Oak Yew birch fir lime pine Ma‸ple';
const dependencies = (field, names) => `{\n  "${field}": {\n${lines(names, '    "', '": "1",').slice(0, -2)}\n  }\n}\n`;
const modules = (paths) => `module m\n\nrequire (\n${lines(paths, '\tx.example/', ' v1.0.0')})\n`;

export default [
  saying(/code points/, at('capitals first', 'a.js', array(STRAY), array(CAPITALS))),
  at('also among selected lines', 'a.txt', `«${lines(STRAY.replace('‸', ''))}»`, lines(CAPITALS)),
  saying(/alphabetical/, at('digits as text', 'a.txt', lines('f32 f64 i16 i3‸2 i8 u16 u32 u8'), SAME)),
  saying(/ignoring case/, at('code points in any case', 'a.txt', lines('a-1 A.2 a1‸0 a9 a_3 Ab b C'), SAME)),
  saying(
    /punctuation/,
    at(
      'hyphens that do not count',
      'a.md',
      lines('gnat goat go-cart gold go-pher gorse gust gym go-‸lf', '- '),
      lines('gnat goat go-cart gold go-lf go-pher gorse gust gym', '- '),
    ),
  ),
  saying(
    /whole text/,
    at('by the whole line, as `sort` gives', 'a.ini', lines('a-b=1 a=‸1 b-c=1 b=1 c=1 d=1 e=1 f=1'), SAME),
  ),
  saying(
    /^Sorted 8 lines$/,
    at('the natural order wins a tie', 'a.txt', lines('b c d e f g h ‸a'), lines('a b c d e f g h')),
  ),
  at(
    'seven items show no habit',
    'a.txt',
    lines('A‸sh Elm Oak birch fir lime pine'),
    lines('Ash birch Elm fir lime Oak pine'),
  ),
  at(
    'nor do nine with two strays',
    'a.txt',
    lines('E‸lm Oak Yew birch fir lime pine Maple Ash'),
    lines('Ash birch Elm fir lime Maple Oak pine Yew'),
  ),
  at('a key outranks the habit', 'a.js', array(STRAY), array('Ash birch Elm fir lime Maple Oak pine Yew'), {
    by: { name: true },
  }),
  at('a descending sort follows none', 'a.js', array(STRAY), array('Yew pine Oak Maple lime fir Elm birch Ash'), {
    descending: true,
  }),
  example('nor does Sort Lines', 'a.js', array(STRAY), array('Ash birch Elm fir lime Maple Oak pine Yew')),
  example(
    'a marker gets the habit',
    'a.py',
    array(STRAY),
    array(CAPITALS)
      .replace('[\n', '[\n  # lineup:start {"by":{"name":true,"as":"codepoint"}}\n')
      .replace(/]\n$/, '  # lineup:end\n]\n'),
    {},
    'keepInOrder',
  ),

  saying(
    /npm/,
    at(
      'dependencies as npm writes them',
      'package.json',
      dependencies('devDependencies', '@ab/‸y @ab-cd/x'),
      dependencies('devDependencies', '@ab-cd/x @ab/y'),
    ),
  ),
  at('but no other mapping there', 'package.json', dependencies('scripts', '@ab/‸y @ab-cd/x'), SAME),
  at('modules as Go writes them', 'go.mod', modules('ant/‸b Zed/a v10 v9'), modules('Zed/a ant/b v10 v9')),
  at('also when they are selected', 'go.mod', modules('ant/«b Zed/a»'), modules('Zed/a ant/b')),
  saying(
    /IntelliJ/,
    at(
      "Kotlin's imports as IntelliJ leaves them",
      'a.kt',
      'im‸port com.acme.Ant\nimport org.acme.Bee\nimport java.io.File\nimport kotlin.math.abs\nimport com.acme.Cat as Pet\n',
      SAME,
    ),
  ),
  example(
    'quotes do not count in YAML',
    'a.yaml',
    "k:\n«  - up\n  - 'no'\n  - at»\n",
    "k:\n  - at\n  - 'no'\n  - up\n",
  ),
  at('nor before a comment', 'a.yaml', "- ‸at\n- 'no' # why\n- up\n", SAME),
  at(
    'marks that are aligned stay so',
    'Makefile',
    'A = \\\n  ‸zebra.c   \\\n  b.c       \\\n  mid.c\n',
    'A = \\\n  b.c       \\\n  mid.c     \\\n  zebra.c\n',
  ),
  saying(
    /names that they import/,
    at(
      'imports as ESLint sorts them',
      'a.js',
      [...'abcdefgh'].map((name, nth) => `import ${nth % 2 ? `{ ${name} }` : name} from './${9 - nth}';\n`).join(''),
      SAME,
    ),
  ),
  at(
    "Python's imports with their names by the alphabet",
    'a.py',
    'from a import bee\nfrom a import Cat\nimport b\n',
    SAME,
  ),
  at(
    'a file whose name opens with a digit',
    'Makefile',
    'A = \\\n  ‸zip.c \\\n  7z \\\n  123 \\\n  b.c\n',
    'A = \\\n  7z \\\n  123 \\\n  b.c \\\n  zip.c\n',
  ),
  saying(
    /^Already in order(?!.*go in)/,
    at(
      "a selection beyond the imports has no tool's order",
      'a.go',
      'package p\n\nimport (\n«\t"a"\n\t"b"\n)\n\nvar (\n\tx9 = 1\n\tx10 = 1\n)»\n',
      SAME,
    ),
  ),
];
