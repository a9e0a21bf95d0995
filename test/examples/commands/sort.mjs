import { example, order, saying, sortRow, step, stepsOnRow } from '../notation.mjs';
import { conflict, IN_ARRAY, IN_FILE, number, selecting, SELECTIONS, TWO_ARRAYS } from '../shorthands.mjs';

const underSetting = (whenNothingSelected, given) => ({ ...given, settings: { whenNothingSelected } });
const RECORDS = 'z = [\n  { id: 2, at: ‸1 },\n  { id: 1, at: 2 },\n];\n';

export default [
  {
    name: 'natural order',
    command: 'sort',
    text: '20170822_10\n20170821_10\n20170822_2\n20170821_3',
    expect: '20170821_3\n20170821_10\n20170822_2\n20170822_10',
  },
  {
    name: 'case, accents and indentation',
    command: 'sort',
    text: 'zinc\n  Fer\n\u00e9tain\nargent',
    expect: 'argent\n\u00e9tain\n  Fer\nzinc',
  },
  {
    name: 'a name precedes the names that extend it',
    command: 'sort',
    text: 'gap-wide: 8\ngap: 2\nuse "map-grid"\nuse "map"\na.b.c=1\na.b=2',
    expect: 'a.b=2\na.b.c=1\ngap: 2\ngap-wide: 8\nuse "map"\nuse "map-grid"',
  },
  {
    name: 'locale',
    command: 'sort',
    settings: { locale: 'sv' },
    text: '\u00e5r\nzon\nand',
    expect: 'and\nzon\n\u00e5r',
  },
  { name: 'descending', command: 'sortDescending', text: 'a2\na10\nb\n', expect: 'b\na10\na2\n' },
  { name: 'blank lines stay', command: 'sort', text: 'd\nc\n\nb\na\n\n', expect: 'a\nb\n\nc\nd\n\n', selected: [''] },
  { name: 'Windows line endings', command: 'sort', text: 'b\r\nc\r\na\r\n', expect: 'a\r\nb\r\nc\r\n' },
  { name: 'already sorted', command: 'sort', text: 'a\nb\n' },
  { name: 'an empty file', command: 'sort', text: '' },
  sortRow(
    'length, then name',
    [{ as: 'length' }, {}],
    'heron | owl | emu | \u{1F468}\u200d\u{1F469}\u200d\u{1F467}',
    '\u{1F468}\u200d\u{1F469}\u200d\u{1F467} | emu | owl | heron',
  ),
  sortRow('word count', { as: 'words' }, 'a b c | longest | d e', 'longest | d e | a b c'),
  sortRow(
    'code points',
    { as: 'codepoint' },
    'ant | \u{1F600} | Zoo | \uFF21 |  z',
    ' z | Zoo | ant | \uFF21 | \u{1F600}',
  ),
  sortRow('plain text order', { as: 'text' }, 'a2 | a10 | B', 'a10 | a2 | B'),
  sortRow(
    'quotes ignored',
    { ignorePunctuation: true },
    '\u201cChain free\u201d deal | Advance | #Zip | Access | Broker',
    'Access | Advance | Broker | \u201cChain free\u201d deal | #Zip',
  ),
  sortRow(
    'prefixes ignored',
    { ignorePrefixes: ['The ', '#'] },
    '# lime | The Mango | kiwi | Nut',
    'kiwi | # lime | The Mango | Nut',
  ),

  sortRow('a dot in a folder starts no extension', { suffix: '.' }, 'v1.a/go | x.ts | w.md', 'w.md | x.ts | v1.a/go'),
  sortRow('a dot in a folder of Windows starts no extension', { suffix: '.' }, 'v1.a\\go | x.ts', 'x.ts | v1.a\\go'),
  order('domains', { as: 'domain' }, 'oak.com | a.oak.com | oak-tree.com | elm.org | z.elm.org'),
  order('addresses by their domains', { as: 'domain' }, 'zoe@ash.com | al@oak.com | bo@elm.org'),
  order('a URL by its host', { as: 'domain' }, 'https://z.ash.com/y.org | http://me@oak.com:80/ | ftp://elm.org/a.com'),
  order('the names of a hosts list', { as: 'domain' }, '10.0.0.9 z.ash.com | 10.0.0.1 a.oak.com'),
  order('paths', { as: 'path' }, 'lib | lib/io/a.c | lib/a2.c | lib/a10.c | lib-old/a.c | a.c'),

  example(
    'entries of plain text stay under their headings',
    'a.txt',
    '# Ads\nz.com\nb.com\n\n# Spam\ny.org\na.org',
    '# Ads\nb.com\nz.com\n\n# Spam\na.org\ny.org',
  ),
  example('the total of a listing stays', 'a.txt', 'total 8\ndrwx src\n-rw- a.c', 'total 8\n-rw- a.c\ndrwx src'),

  sortRow('digits in a name are no time', { as: 'date' }, 'run_1500000000 | 2025-01-02', '2025-01-02 | run_1500000000'),
  order('a version is read from its start', { as: 'version' }, '4.0-1 | 77-1.2'),

  {
    name: 'a selection that ends at column 0',
    command: 'sort',
    select: [[0, 0, 2, 0]],
    text: 'wren\ncrow\nauk',
    expect: 'crow\nwren\nauk',
    selected: ['crow\nwren'],
  },
  {
    name: 'a backward, partial selection',
    command: 'sort',
    select: [[2, 1, 1, 1]],
    text: 'zz\nyy\nxx\naa',
    expect: 'zz\nxx\nyy\naa',
    selected: ['xx\nyy'],
  },
  {
    name: 'several selections, one already sorted',
    command: 'sort',
    select: [
      [0, 0, 1, 1],
      [2, 0, 3, 1],
      [4, 0, 5, 1],
    ],
    text: 'q\np\na\nb\nn\nm',
    expect: 'p\nq\na\nb\nm\nn',
  },
  {
    name: 'selections that share a line',
    command: 'sort',
    select: [
      [0, 0, 1, 1],
      [1, 2, 2, 3],
    ],
    text: 'ccc\nbbb\naaa',
    expect: 'aaa\nbbb\nccc',
  },
  {
    name: 'cursors pick their lines',
    command: 'sort',
    select: [
      [0, 0, 0, 0],
      [2, 0, 2, 1],
      [4, 0, 4, 0],
    ],
    text: 'c\nz\nb\ny\na',
    expect: 'a\nz\nb\ny\nc',
  },
  {
    name: 'the block around the cursor',
    command: 'sort',
    settings: { whenNothingSelected: 'block' },
    select: [[3, 0, 3, 0]],
    text: 'd\nc\n\nb\na\n',
    expect: 'd\nc\n\na\nb\n',
  },
  example(
    'separate selections may differ in their marks',
    'a.txt',
    '«2,5\n2,25»\n«1.5\n1.25»',
    '2,25\n2,5\n1.25\n1.5',
    {
      by: number,
    },
  ),
  example('a cursor beside a selection is ignored', 'a.txt', '«»z\n«c\nb»\na', 'z\nb\nc\na'),
  { ...example('a selection inside a line is nothing', 'a.txt', '«b»b\na\n', 'a\nbb\n'), selected: [''] },
  example('a header in each selection', 'a.txt', '«z\nc\nb»\n«y\ne\nd»', 'z\nb\nc\ny\nd\ne', { header: 1 }),
  {
    ...example('a cursor on a blank line has no block', 'a.txt', 'b\n«»\na', undefined),
    settings: { whenNothingSelected: 'block' },
  },

  stepsOnRow(
    'records that start at a marker',
    [{ op: 'sort' }],
    '300->x | 200->y | 001->zed | 002->phone | 001->max | 001->abe | 003->fax',
    '300->x | 200->y | 001->abe | 003->fax | 001->max | 001->zed | 002->phone',
    { items: { start: '^001->' } },
  ),
  stepsOnRow('paragraphs', [{ op: 'sort' }], 'b\n2\n\na\n9\n1\n', 'a\n9\n1\n\nb\n2\n', { items: 'paragraphs' }),
  stepsOnRow('sections', [{ op: 'sort' }], 'y\nx\n\ne\nd', 'x\ny\n\nd\ne', { blankLines: 'sections' }),
  stepsOnRow('blank lines removed; header and footer', [{ op: 'sort' }], 'Name\nb\n\na\nAll', 'Name\na\nb\nAll', {
    blankLines: 'remove',
    header: 1,
    footer: 1,
  }),
  example('plain text is lines', 'a.txt', '     12 b\n      3 a\n    100 c\n', '      3 a\n     12 b\n    100 c\n'),
  example('an empty last field is no trailing comma', 'a.txt', 'b,\na,1\n', 'a,1\nb,\n'),
  step('lines too few for a record stay', { op: 'sort' }, 'c\n1\nb\n2\na\n', 'b\n2\nc\n1\na\n', 'a.txt', { items: 2 }),
  example('a footer before blank lines', 'a.txt', 'c\nb\na\n\n', 'b\nc\na\n\n', { footer: 1 }),
  example('a header longer than the text', 'a.txt', 'b\na', undefined, { header: 5, footer: 5 }),
  example('blocks on request', 'a.txt', 'b\n  z\na\n  y\n', 'a\n  y\nb\n  z\n', { items: 'blocks' }),
  example('commas in plain text', 'a.txt', 'b,\na,\n"c, d"\n', '"c, d",\na,\nb\n'),

  example('a continued line in plain text', 'a.txt', 'z \\\n-b\na\n', 'a\nz \\\n-b\n'),
  example('indentation in plain text is no structure', 'a.txt', 'z\n  b\na\n', 'a\n  b\nz\n'),
  example('stray brackets in plain text are no structure', 'a.txt', 'z :(\n  b\n1) a\n', '1) a\n  b\nz :(\n'),
  example('the backslashes of paths continue no line', 'a.txt', 'c:\\z\\\nc:\\a\\\nb\n', 'b\nc:\\a\\\nc:\\z\\\n'),
  example('notes beside pasted code', 'a.txt', '[\n  1\n]\n«z\n  b\na»\n', '[\n  1\n]\na\n  b\nz\n'),

  saying(
    /conflict on line 3/,
    example(
      'each side is a list',
      'a.txt',
      `w\nv\n${conflict('z\ny', 'c\nb')}a\n`,
      `v\nw\n${conflict('y\nz', 'b\nc')}a\n`,
    ),
  ),
  example(
    'the common ancestor is a third side',
    'a.txt',
    conflict('z\n||||||| base\ny\nx', 'a'),
    conflict('z\n||||||| base\nx\ny', 'a'),
  ),
  example('longer markers', 'a.txt', 'z\n<<<<<<<<< a\ny\n=========\nx\n>>>>>>>>> b\n', undefined),
  example('half resolved', 'a.txt', 'z\n=======\nc\nb\n>>>>>>> topic\na\n', 'z\n=======\nb\nc\n>>>>>>> topic\na\n'),
  example('a lone rule is none', 'a.txt', 'b\n=======\na\n', '=======\na\nb\n'),
  example('a long row of `>` is no conflict marker', 'a.txt', 'b\n>>>>>>>>>> start\na\n', '>>>>>>>>>> start\na\nb\n'),
  example('a conflict marker belongs to no paragraph', 'a.txt', conflict('z\n\ny', 'a'), conflict('y\n\nz', 'a'), {
    items: 'paragraphs',
  }),

  selecting(['1, 2, 3'], example('selected items', 'a.js', 'z();\nx = [«3, 1, 2»];\n', 'z();\nx = [1, 2, 3];\n')),
  example('selected items with their brackets', 'a.js', 'z();\nx = «[3, 1]»;\n', 'z();\nx = [1, 3];\n'),
  example('selected items, in a call with arguments', 'a.js', 'z();\nx = [«1, 3»];\n', 'z();\nx = [3, 1];\n', {
    descending: true,
  }),
  example('some of the items', 'a.py', 'z()\nx = [9, «3, 1», 0]\n', 'z()\nx = [9, 1, 3, 0]\n'),
  example('the members of a union', 'a.ts', "z();\ntype A = «'up' | 'down'»;\n", "z();\ntype A = 'down' | 'up';\n"),
  example('words between semicolons', 'a.txt', 'z\nto: «kim; ann»\n', 'z\nto: ann; kim\n'),
  example('the only line of a file', 'a.txt', '«plum, fig»\n', 'fig, plum\n'),
  example('two selected lists', 'a.js', 'y = [«2, 1»];\nx = [«4, 3»];\n', 'y = [1, 2];\nx = [3, 4];\n'),
  example('halves of words are no list', 'a.txt', 'z pe«ar, fi»g\na\n', 'a\nz pear, fig\n'),
  example('a selected number is no list', 'a.txt', 'z «1,200»\na\n', 'a\nz 1,200\n'),
  example('a selected date is no list', 'a.txt', 'z «May 5, 2024»\na\n', 'a\nz May 5, 2024\n'),
  example('a whole line among others is no list', 'a.txt', '«z, y»\na\n', 'a\nz, y\n'),
  example(
    'a part of a log entry is no list',
    'a.txt',
    '12:00:02 «z, y» up\n12:00:01 a\n',
    '12:00:01 a\n12:00:02 z, y up\n',
  ),
  example('the cells of a pasted table are no list', 'a.txt', '«z,y»,1\na,b,2\n', 'a,b,2\nz,y,1\n'),
  example(
    'the cells of a Markdown table are no list',
    'a.md',
    '|h|i|\n|-|-|\n|«z|y»|\n|a|b|\n',
    '|h|i|\n|-|-|\n|a|b|\n|z|y|\n',
  ),
  example(
    'halves of items are no list',
    'a.js',
    'z = { d: «2, c»: 1 };\na = 1;\n',
    'a = 1;\nz = { d: 2, c: 1 };\n',
    {},
  ),
  example('a selected condition is no list', 'a.js', 'z = «y || x»;\na = 1;\n', 'a = 1;\nz = y || x;\n'),

  saying(/^Sorted 2 lines \(in z\)$/, example('an array in code', 'a.js', TWO_ARRAYS, IN_ARRAY)),
  example('an array on one line', 'a.js', 'z = [2, ‸1];\na = 1;\n', 'z = [1, 2];\na = 1;\n'),
  saying(
    /\(in \.b\)/,
    example('a rule', 'a.css', '.b {\n  ‸top: 0;\n  left: 0;\n}\n.a {}\n', '.b {\n  left: 0;\n  top: 0;\n}\n.a {}\n'),
  ),
  example('statements are refused', 'a.js', 'function z() {\n  ‸y();\n  x();\n}\nfunction a() {}\n', /select/),
  example(
    'the top level of code means the file',
    'a.js',
    'function ‸z() {}\nfunction a() {}\n',
    'function a() {}\nfunction z() {}\n',
  ),
  example('an inner array of TOML', 'a.toml', 'z = ["‸y", "x"]\na = 1\n', 'z = ["x", "y"]\na = 1\n'),
  example(
    'an inner object of JSON means the file',
    'a.json',
    '{\n  "z": {\n    "‸y": 1,\n    "x": 2\n  },\n  "a": 1\n}\n',
    '{\n  "a": 1,\n  "z": {\n    "y": 1,\n    "x": 2\n  }\n}\n',
  ),
  example('a list in Markdown means the file', 'a.md', '- z\n  - ‸y\n  - x\n- a\n', '- a\n- z\n  - y\n  - x\n'),
  example('a call with arguments means the file', 'a.js', TWO_ARRAYS, IN_FILE, {}),
  underSetting('document', example('the setting "document" means the file', 'a.js', TWO_ARRAYS, IN_FILE)),

  example('in the list', 'a.js', TWO_ARRAYS, IN_ARRAY, { in: 'list' }),
  underSetting('list', example('in the file, whatever the setting', 'a.js', TWO_ARRAYS, IN_FILE, { in: 'file' })),
  example('in the list of a record', 'a.js', RECORDS, 'z = [\n  { at: 1, id: 2 },\n  { id: 1, at: 2 },\n];\n', {
    in: 'list',
  }),
  example('in the array of records', 'a.js', RECORDS, 'z = [\n  { id: 1, at: 2 },\n  { id: 2, at: 1 },\n];\n', {
    in: 'array',
  }),
  example('in no array', 'a.json', '{\n  "b": ‸1,\n  "a": 2\n}\n', /no array at line 2/, { in: 'array' }),
  example('in the paragraph', 'a.txt', 'd\nc\n\n‸b\na\n', 'd\nc\n\na\nb\n', { in: 'paragraph' }),
  example('selected lines outrank in', 'a.txt', '«d\nc»\nb\n', 'c\nd\nb\n', { in: 'file' }),
  example('a misspelt value of "in" is refused', 'a.js', TWO_ARRAYS, /"array"/, { in: 'aray' }),

  example('front matter is YAML', 'a.md', '---\n‸z:\n  - 1\na: 2\n---\nb\na\n', '---\na: 2\nz:\n  - 1\n---\nb\na\n'),
  example(
    'imports stay above the code',
    'a.js',
    'import z from "z";\nimport y from "y";\nclass B {}\nclass A {}\n',
    'import y from "y";\nimport z from "z";\nclass A {}\nclass B {}\n',
  ),
  example(
    'nested reaches an outline',
    'a.todo',
    'Work:\n  mail\n  call\nHome:\n  sweep\n  dust\n',
    'Home:\n  dust\n  sweep\nWork:\n  call\n  mail\n',
    { nested: true },
  ),

  saying(
    /^(?!.*statements)/,
    example(
      'headings in plain text',
      'a.txt',
      '# Fruit\npear\nfig\n# Nuts\npecan\nalmond\n',
      '# Fruit\nfig\npear\n# Nuts\nalmond\npecan\n',
    ),
  ),
  example(
    'the comment that opens a list of words',
    'a.txt',
    '# Words\n# Ask first\nzorb\nAcme\n',
    '# Words\n# Ask first\nAcme\nzorb\n',
  ),
  example(
    'an opening comment is sorted if it is all that is selected',
    'a.txt',
    '«# b\n# a»\nzorb\n',
    '# a\n# b\nzorb\n',
  ),
  example(
    'underlined titles',
    'a.txt',
    'Helpers\n-------\nZoe\nBo\n\n===\nAlso\n===\nCy\nAnn\n',
    'Helpers\n-------\nBo\nZoe\n\n===\nAlso\n===\nAnn\nCy\n',
  ),

  step(
    'after a step on lines',
    [{ op: 'sort' }, { op: 'reverse', items: SELECTIONS }],
    'z «1»\ny «2»\n',
    /Step 2.*must come before/,
  ),

  example(
    'markers divide paragraphs',
    'a.txt',
    'z\n\nlineup:start\nb\n\na\nlineup:end\n',
    'z\n\nlineup:start\na\n\nb\nlineup:end\n',
    { items: 'paragraphs' },
  ),
  example(
    'a selection that ends inside an item means the line, also where the brackets are on other lines',
    'a.js',
    'x = {\n  «d: 2, c»: 1,\n  a: 1,\n};',
    'x = {\n  a: 1, c: 1,\n  d: 2,\n};',
  ),
];
