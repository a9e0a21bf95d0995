import { dedupe, dedupeByKey, example, SAME, saying, step, stepsOnRow } from '../notation.mjs';
import {
  bySetting,
  conflict,
  date,
  duration,
  HEADED,
  IN_ARRAY,
  number,
  selecting,
  SELECTIONS,
  TWO_ARRAYS,
} from '../shorthands.mjs';

/** Lines that the key finds the same as the first, and lines that it finds different from all. */
function sameness(name, by, [first, ...copies], others = []) {
  return step(name, { op: 'dedupe', by }, [first, ...others, ...copies].join('\n'), [first, ...others].join('\n'));
}
function across(name, fileName, text, expect, more) {
  return step(name, { op: 'dedupe', across: true, ...more }, text, expect, fileName);
}
const BY_NAME = { by: { prefix: '=' }, keep: 'last' };

export default [
  step('text beside an equal number is no duplicate', { op: 'dedupe', by: number }, '12a\n12b\n12.0a', '12a\n12b'),
  step(
    'builds are no duplicates',
    { op: 'dedupe', by: { as: 'version' } },
    '2.1.0+cpu\n2.1.0+gpu\nv2.1+cpu',
    '2.1.0+cpu\n2.1.0+gpu',
  ),

  {
    name: 'dedupe keeps order, blank lines and case',
    command: 'dedupe',
    text: 'pear\n\nfig\npear \n\nPear\n  fig\n',
    expect: 'pear\n\nfig\n\nPear\n  fig\n',
  },
  { name: 'the unterminated last line', command: 'dedupe', text: 'ox\nyak\nox', expect: 'ox\nyak', says: '\\b1\\b' },
  { name: 'composed and decomposed accents', command: 'dedupe', text: 'caf\u00e9\ncafe\u0301', expect: 'caf\u00e9' },
  {
    name: 'names that objects inherit',
    command: 'dedupe',
    text: '__proto__\nconstructor\n__proto__',
    expect: '__proto__\nconstructor',
  },
  {
    name: 'by key, last wins, keyless lines stay',
    command: 'dedupeByKey',
    args: { by: { prefix: '=' }, keep: 'last' },
    text: 'PORT=80\nnote\nHOST=a\nnote\nPORT = 8080',
    expect: 'note\nHOST=a\nnote\nPORT = 8080',
  },
  {
    name: 'by two fields',
    command: 'dedupeByKey',
    args: { by: [{ field: 1 }, { field: 2 }] },
    text: 'ab,c,1\na,bc,2\nab,c,3\nab,d,4',
    expect: 'ab,c,1\na,bc,2\nab,d,4',
  },
  {
    name: 'by pattern, ignoring case',
    command: 'dedupeByKey',
    args: { by: { regex: '<(.+)>', ignoreCase: true } },
    text: 'one <A@x.example>\ntwo <b@x.example>\nthree <a@X.example>',
    expect: 'one <A@x.example>\ntwo <b@x.example>',
  },
  { name: 'a broken pattern', command: 'dedupeByKey', args: { by: { regex: '(a' } }, text: 'a\na', refused: '\\(a' },
  stepsOnRow(
    'keep the newest of each key',
    [{ op: 'dedupe', by: { field: 1 }, keep: { max: { field: 2, as: 'version' } } }],
    'a 1.9.0 | b 1.0.0 | a 1.10.0 | a 1.2.0',
    'b 1.0.0 | a 1.10.0',
  ),
  stepsOnRow(
    'keep the longest',
    [{ op: 'dedupe', by: { field: 1 }, keep: 'longest' }],
    'k1 x | k2 y | k1 xyz',
    'k2 y | k1 xyz',
  ),
  stepsOnRow('neighbours only', [{ op: 'dedupe', adjacent: true }], 'up | up | down | up', 'up | down | up'),
  stepsOnRow('never repeated', [{ op: 'dedupe', only: 'unique' }], 'red | tan | red | sky', 'tan | sky'),
  stepsOnRow('repeated', [{ op: 'dedupe', only: 'repeated' }], 'red | tan | red | red', 'red'),
  stepsOnRow('equal values', [{ op: 'dedupe', by: { as: 'number' } }], '1.0 | 1 | 01 | 2', '1.0 | 2'),
  step('equal durations', { op: 'dedupe', by: duration }, '1.1s\n1100ms\n90m\n1h30m', '1.1s\n90m'),
  step(
    'equal dates need no order',
    { op: 'dedupe', by: date },
    '03/04/2024\n04/03/2024\n3/4/24',
    '03/04/2024\n04/03/2024',
  ),
  step(
    'long JSON ids stay different',
    { op: 'dedupe', by: { json: 'id' } },
    '{"id":9007199254740993}\n{"id":9007199254740992}',
    undefined,
  ),
  step(
    'accents ignored',
    { op: 'dedupe', by: { ignoreAccents: true, ignoreCase: true } },
    'Émile\nemile\nŁódź\nlodz',
    'Émile\nŁódź',
  ),
  step('a blank line parts neighbours', { op: 'dedupe', adjacent: true }, 'a\n\na\na', 'a\n\na'),
  step('nothing repeats', { op: 'dedupe', only: 'repeated' }, 'a\nb', undefined),
  step(
    'the least of each key',
    { op: 'dedupe', by: { field: 1 }, keep: { min: { field: 2, as: 'number' } } },
    'a x\na 9\na 10',
    'a 9',
  ),
  step(
    'an empty field is never a duplicate',
    { op: 'dedupe', by: [{ field: 1 }, { field: 2 }] },
    'a,,1\na,,2\na,b,3',
    undefined,
  ),
  step(
    'a removed paragraph takes its blank line',
    { op: 'dedupe' },
    'a\n1\n\nb\n\na\n1\n\nc\n\nb\n',
    'a\n1\n\nb\n\nc\n',
    'a.txt',
    { items: 'paragraphs' },
  ),

  sameness(
    'an e-mail address is the same in any case, and with anything around it',
    { as: 'email' },
    ['ann@a.example', 'Ann Lee <ANN@A.example>', "'ann@a.example',", '[Ann](mailto:ann@a.example)', 'ann@a.example.'],
    ['bo@a.example', 'ann@b.example', 'ann+news@a.example', 'jo.ann@a.example', 'ann@a.example.org', 'zoë@a.example'],
  ),
  sameness(
    'a path or a login with an at sign is no e-mail address',
    { as: 'email' },
    ['ann@a.example'],
    ['git@a.example:me/x', 'git@a.example:me/y', 'a/logo@2x.png', 'b/logo@2x.png', 'ssh://ann@a.example'],
  ),
  sameness(
    'a URL is the same but for its scheme, www, port, final slash and tracking',
    { as: 'url' },
    [
      'https://a.example/shop',
      'http://WWW.A.example:80/shop/',
      'https://a.example:443/shop?utm_source=x&gclid=1',
      'See [it](https://a.example/shop).',
      'www.a.example/shop',
      'a.example/shop',
    ],
    [
      'https://a.example/Shop',
      'https://a.example:8080/shop',
      'https://a.example/shop?id=1',
      'https://a.example/shop#top',
      'ftp://a.example/shop',
      'https://a.example/shop_(old)',
    ],
  ),
  sameness(
    'URLs of files with a space in their names differ',
    { as: 'url' },
    ['https://a.example/My Song.mp3'],
    ['https://a.example/My Tune.mp3'],
  ),
  sameness(
    'a URL is the same with any query and fragment, if those are ignored',
    { as: 'url', ignoreQuery: true },
    ['https://a.example/shop', 'https://a.example/shop?id=1', 'https://a.example/shop/#top'],
    ['https://a.example/cart?id=1'],
  ),
  step('only a URL has a query to ignore', { op: 'dedupe', by: { ignoreQuery: true } }, 'a\na', /"as": "url"/),
  sameness(
    'similar texts have the same words in any order, case and accents',
    { as: 'similar' },
    ["Zoë O'Lee 1.2", 'olee,  ZOE (1.2)'],
    ["Zoë O'Lee 2.1", "Zoë O'Leer 1.2", "Zoë O'Lee++ 1.2"],
  ),

  stepsOnRow(
    'the lines of an opening comment are no duplicates',
    { op: 'dedupe' },
    '# Quiet | # by us | # by us | a | a',
    '# Quiet | # by us | # by us | a',
  ),
  stepsOnRow(
    'the opening comment stays where only what repeats is kept',
    { op: 'dedupe', only: 'repeated' },
    '# Quiet | a | b | a',
    '# Quiet | a',
  ),
  step(
    'an opening comment alone is nothing that repeats',
    { op: 'dedupe', only: 'repeated' },
    '# Quiet\na\nb',
    undefined,
  ),
  stepsOnRow('a text of only comments is a list of them', { op: 'dedupe' }, '# a | # b | # a', '# a | # b'),
  stepsOnRow('a tag is no comment', { op: 'dedupe' }, '#a | #a | b', '#a | b'),
  stepsOnRow(
    'underlines of titles are no duplicates',
    { op: 'dedupe' },
    'Fruit | ----- | fig |  | Sweet | ----- | jam | fig | Fruit',
    'Fruit | ----- | fig |  | Sweet | ----- | jam | Fruit',
  ),
  stepsOnRow(
    'a later comment is a duplicate only of the same comment',
    { op: 'dedupe', by: { as: 'domain' }, keep: 'last' },
    'a.example | # was a.example | # see a.example | b.example | # see a.example',
    'a.example | # was a.example | b.example | # see a.example',
  ),
  stepsOnRow(
    'a commented-out line does not displace the live one',
    { op: 'dedupe', by: { ignorePrefixes: ['# '] } },
    'a | # b | b',
    'a | # b | b',
  ),
  stepsOnRow(
    'the header, frames and conditions of a filter list are no duplicates',
    { op: 'dedupe' },
    '[Adblock Plus 2.0] | ! x | ! x | ||a^ | ! | !#endif | ! y | ! | ||a^ | !#endif | ! y',
    '[Adblock Plus 2.0] | ! x | ! x | ||a^ | ! | !#endif | ! y | ! | !#endif',
  ),
  stepsOnRow(
    'outside a filter list, a line with an exclamation mark is an entry',
    { op: 'dedupe' },
    '!a | !a | b',
    '!a | b',
  ),
  saying(
    /1 with the same key kept/,
    stepsOnRow(
      'a host keeps one line for each IP family',
      { op: 'dedupe', by: { field: 2 } },
      '127.0.0.1 me | ::1 me | 0.0.0.0 me | fe80::1%lo0 me',
      '127.0.0.1 me | ::1 me',
    ),
  ),
  stepsOnRow(
    'a hosts line goes only if each of its names has another line',
    { op: 'dedupe', by: { field: 2 } },
    '0.0.0.0 a | 0.0.0.0 a b | 0.0.0.0 a c # old | 0.0.0.0 C',
    '0.0.0.0 a | 0.0.0.0 a b | 0.0.0.0 C',
  ),
  stepsOnRow(
    'hosts lines of one address are duplicates by that address',
    { op: 'dedupe', by: { as: 'ip' } },
    '10.0.0.1 web | 10.0.0.1 db',
    '10.0.0.1 web',
  ),
  step(
    'a repeated link stays if it has sub-items of its own',
    { op: 'dedupe', by: { as: 'url' } },
    '- https://a.example\n  - x\n- http://a.example\n  - y\n- https://a.example/\n  - x',
    '- https://a.example\n  - x\n- http://a.example\n  - y',
    'a.md',
  ),
  step(
    'a message of gettext is a duplicate by its context and id',
    { op: 'dedupe', by: { name: true } },
    'msgctxt "a"\nmsgid "Open"\nmsgstr "1"\nmsgid "Open"\nmsgstr "2"\nmsgctxt "a"\nmsgid ""\n"Op"\n"en"\nmsgstr "3"',
    'msgctxt "a"\nmsgid "Open"\nmsgstr "1"\nmsgid "Open"\nmsgstr "2"',
    'a.po',
  ),
  step(
    'an empty key keeps the last match of an ignore file, as no key does',
    { op: 'dedupe', by: {} },
    '*.log\n!a.log\n*.log',
    '!a.log\n*.log',
    'a.gitignore',
  ),

  across('duplicates go across headings', 'a.md', '# A\n- x\n- y\n# B\n1. y\n2. z', '# A\n- x\n- y\n# B\n1. z'),
  across('the last copy is kept across headings', 'a.md', '# A\n- x\n- y\n# B\n- y', '# A\n- x\n# B\n- y', {
    keep: 'last',
  }),
  across(
    'rows are compared across tables with the same header only',
    'a.md',
    '| a |\n|---|\n| x |\n\n| b |\n|---|\n| x |\n\n| a  |\n|---|\n| x |\n| y |',
    '| a |\n|---|\n| x |\n\n| b |\n|---|\n| x |\n\n| a  |\n|---|\n| y |',
  ),
  across('selections count as one list across lists', 'a.txt', '«a\nb»\nc\n«b\nd»', 'a\nb\nc\nd'),
  across('no duplicate goes across a merge conflict', 'a.txt', '<<<<<<< a\nx\n=======\nx\n>>>>>>> b\ny', undefined),
  across('no duplicate goes across a marked region', 'a.txt', 'x\nlineup:start\nx\ny\nlineup:end', undefined),
  across('no duplicate goes across a condition of C', 'a.h', '#if A\nint x;\n#else\nint x;\n#endif', undefined),
  across(
    'no duplicate goes across a condition of a template',
    'a.md',
    '{% if a %}\n\n- x\n\n{% else %}\n\n- x\n\n{% endif %}',
    undefined,
  ),
  across('no duplicate goes across the tables of TOML', 'a.toml', '[a] # one\nx = 1\n[b] # two\nx = 1', undefined),
  saying(
    /some items stand in two of them; try "across": true/,
    step(
      'the message names the option for duplicates across headings',
      { op: 'dedupe' },
      '# A\n- x\n# B\n- x',
      undefined,
      'a.md',
    ),
  ),

  example(
    'a sort removes duplicates in the same edit',
    'a.json',
    '[\n"b",\n"a",\n"b"\n]',
    '[\n"a",\n"b"\n]',
    undefined,
    'sortUnique',
  ),
  example(
    'a sort removes duplicates by its own key',
    'a.txt',
    'a 1\nb 2\nc 1',
    'b 2\na 1',
    { by: { field: 2 }, descending: true },
    'sortUnique',
  ),

  stepsOnRow(
    'the same message at another time',
    { op: 'dedupe', by: { ignoreTime: true } },
    '[Sun Dec 04 04:47:44 2005] up | [Mon Dec 05 04:47:45 2005] up | ERROR 10:00:01,123 b | ERROR 10:00:02,5 b | INFO 10:00:03 b',
    '[Sun Dec 04 04:47:44 2005] up | ERROR 10:00:01,123 b | INFO 10:00:03 b',
  ),

  dedupe('copies are found across headings', '.env', `${HEADED}FROM=me\n`, HEADED),

  dedupeByKey('export is no part of a name', 'a.sh', 'A=1\nB=2\nexport A=3', 'B=2\nexport A=3', BY_NAME),
  saying(
    /line 2 uses the copy that was on line 1/,
    dedupeByKey('a copy that was in use', '.env', 'A=1\nB=${A}\nA=3', 'B=${A}\nA=3', BY_NAME),
  ),
  dedupe('at every depth', 'a.md', '- a\n  - x\n  - x\n- b', '- a\n  - x\n- b', { nested: true }),

  {
    name: 'column 0, dedupe',
    command: 'dedupe',
    select: [[0, 0, 3, 0]],
    text: 'ab\nab\ncd\nab\n',
    expect: 'ab\ncd\nab\n',
    selected: ['ab\ncd'],
  },
  { name: 'one whole line is not the document', command: 'dedupe', select: [[0, 0, 1, 0]], text: 'a\na\n' },
  example('cursors on duplicates', 'a.txt', '«»a\nx\n«»a\ny\n«»b', 'a\nx\ny\nb', undefined, 'dedupe'),
  {
    ...example(
      'selections follow a region that shrank',
      'a.txt',
      '«a\na»\nx\n«c\nc\nd»',
      'a\nx\nc\nd',
      undefined,
      'dedupe',
    ),
    selected: ['a', 'c\nd'],
  },

  step('duplicates within a line', { op: 'dedupe' }, '«»b, a, b', 'b, a', 'a.txt', { items: 'inline' }),

  saying(
    /removes statements/,
    example('a repeated statement', 'a.sh', 'ls\ncd a\nls\n', 'ls\ncd a\n', undefined, 'dedupe'),
  ),

  example(
    'dedupe mends the last comma',
    'a.json',
    '[\n  "a",\n  "b",\n  "a"\n]\n',
    '[\n  "a",\n  "b"\n]\n',
    undefined,
    'dedupe',
  ),

  example(
    'lines of a trace are no duplicates',
    'a.log',
    '[1 Mar 2024] a\n at f\n[1 Mar 2024] b\n at f\n',
    undefined,
    undefined,
    'dedupe',
  ),

  saying(/later copy kept/, {
    ...example(
      'a repeat after a negation is the one that counts',
      '.gitignore',
      'x\n*.log\nx\n!a.log\n*.log\n',
      'x\n!a.log\n*.log\n',
    ),
    command: 'dedupe',
  }),
  {
    ...example(
      'a repeat after an owner that overlaps is the one that counts',
      'CODEOWNERS',
      '/a/ @x\n/d/ @z\n/a/b/ @y\n/a/ @x\n/d/ @z\n',
      '/d/ @z\n/a/b/ @y\n/a/ @x\n',
    ),
    command: 'dedupe',
  },
  saying(
    /^The list.*line 2/,
    example('duplicates further in', 'a.yaml', 'a:\n  - z\n  - z\nb: 1\n', undefined, undefined, 'dedupe'),
  ),

  example('the copy whose value wins is kept', 'a.env', 'A=1\nA=2\nA=1', 'A=2\nA=1', undefined, 'dedupe'),

  example('no side is a duplicate of the other', 'a.env', conflict('A=1', 'A=1'), undefined, undefined, 'dedupe'),

  dedupe(
    'the brackets of an expression are no duplicates',
    'a.astro',
    '{a.map((x) => (\n  <li />\n))}\n{b.map((x) => (\n  <li />\n))}',
    SAME,
  ),
  dedupe('the directives of Blade are no duplicates', 'a.blade.php', '@if (a)\nx\n@endif\n@if (b)\ny\n@endif', SAME),
  dedupe(
    'directives in Markdown are dividers, and no duplicates',
    'a.md',
    '{% if a %}\nx\n{% endif %}\n{% if b %}\ny\n{% endif %}',
    SAME,
  ),

  example('links with one label are no duplicates', 'a.md', '- [a](x)\n- [a](y)\n', undefined, undefined, 'dedupe'),
  example(
    'calls are called by their text',
    'a.js',
    'f(1);\nf(2);\nf(1);\n',
    'f(1);\nf(2);\n',
    { by: { name: true } },
    'dedupe',
  ),
  example(
    'records without a name are told apart by their text',
    'a.yaml',
    '- id: 1\n- id: 2\n',
    undefined,
    { by: { name: true } },
    'dedupe',
  ),

  bySetting(
    example(
      'any command, by the setting',
      'a.yaml',
      'a:\n  - x\n  - x\nb:\n  - ‸y\n  - y\n',
      'a:\n  - x\n  - x\nb:\n  - y\n',
      undefined,
      'dedupe',
    ),
  ),
  bySetting(
    example('a list on one line, by the setting', 'a.js', 'x = [‸1, 2, 1];', 'x = [1, 2];', undefined, 'dedupe'),
  ),
  bySetting(
    example('a removal where items share lines', 'a.js', 'x = [‸1, 2,\n  1];', 'x = [1, 2];', undefined, 'dedupe'),
  ),

  selecting(
    ['a b'],
    dedupe('the words of an attribute', 'a.html', '<i class="«a b a»"></i>\n', '<i class="a b"></i>\n'),
  ),

  dedupe(
    'an inner sequence of YAML',
    'a.yaml',
    'z:\n  - ‸y\n  - y\na:\n  - x\n  - x\n',
    'z:\n  - y\na:\n  - x\n  - x\n',
  ),

  example(
    'a recipe takes "in"',
    'a.js',
    TWO_ARRAYS,
    IN_ARRAY,
    { in: 'list', steps: [{ op: 'dedupe' }, { op: 'sort' }] },
    'run',
  ),
  example(
    'a later step takes no "in"',
    'a.js',
    TWO_ARRAYS,
    /one place/,
    { steps: [{ op: 'dedupe' }, { op: 'sort', in: 'list' }] },
    'run',
  ),

  dedupe(
    'a removal from a line with several items',
    'a.js',
    'x = [\n  ‸1, 2, 1,\n  3, 2,\n];\n',
    'x = [\n  1, 2,\n  3,\n];\n',
  ),
  dedupe(
    'takes a line that it empties',
    'a.js',
    'x = [\n  ‸1, 2,\n  2, 1,\n  3, 4\n];\n',
    'x = [\n  1, 2,\n  3, 4\n];\n',
  ),
  dedupe(
    'a removal from a wrapped list leaves its end as it was',
    'a.json',
    '{"x": [\n  ‸1, 2,\n  2, 1\n]}\n',
    '{"x": [\n  1, 2\n]}\n',
  ),
  dedupe('a tuple of one stays a tuple', 'a.py', 'X = (‸"a", "a")\n', 'X = ("a",)\n', { in: 'array' }),
  dedupe(
    'a tuple of one stays a tuple where its brackets stand far off',
    'a.py',
    'X = (\n\n  ‸"a", "a"\n\n)',
    'X = (\n\n  "a",\n\n)',
    {
      in: 'array',
    },
  ),
  dedupe(
    'a tuple of one stays a tuple with an item a line',
    'a.py',
    'X = (\n    ‸"a",\n    "a"\n)\n',
    'X = (\n    "a",\n)\n',
    {
      in: 'array',
    },
  ),

  dedupe('an array in front matter', 'a.md', '---\ntags: [‸a, b, a]\n---\nb\nb\n', '---\ntags: [a, b]\n---\nb\nb\n'),

  example(
    'no key of another step',
    'a.json',
    '{"b":1}',
    /one key of a sort/,
    { by: { template: 'packageJson' } },
    'dedupe',
  ),

  example('a removed one leaves its place empty', 'a.txt', '«a»,«a»,«b»', 'a,,b', { items: SELECTIONS }, 'dedupe'),

  dedupe(
    'a second script is found again after the first got shorter',
    'a.html',
    '<script>\nx = [\n  ‸a,\n  a,\n];\n</script>\n<script>\ny = [‸b, b];\n</script>',
    '<script>\nx = [\n  a,\n];\n</script>\n<script>\ny = [b];\n</script>',
    { in: 'list' },
  ),
  dedupe(
    'of a declaration that is repeated after its shorthand, the last stays',
    'a.css',
    'a {\n  ‸margin-top: 0;\n  margin: 1px;\n  margin-top: 0;\n}',
    'a {\n  margin: 1px;\n  margin-top: 0;\n}',
  ),
  dedupe('values of mixed kinds have duplicates too', 'a.js', 'x = [‸1, "a", 1];', 'x = [1, "a"];'),
  dedupe(
    'a blank line hides no duplicate in an array',
    'a.py',
    'x = [\n  ‸"a",\n  "b",\n\n  "c",\n  "a",\n]',
    'x = [\n  "a",\n  "b",\n\n  "c",\n]',
  ),
  dedupe('an inner mapping with duplicates is the list', 'a.yaml', 'a:\n  ‸x: 1\n  x: 1\nb: 1', 'a:\n  x: 1\nb: 1'),
  dedupe(
    'so are the words of a class',
    'a.html',
    '<br>\n<p class="a ‸b a"></p>\n<br>',
    '<br>\n<p class="a b"></p>\n<br>',
  ),
  dedupeByKey(
    'overloads are no duplicates by name',
    'A.java',
    'class A {\n«  void f(int a) {}\n  void f(long a) {}\n  void f(int a) { g(); }»\n}',
    'class A {\n  void f(int a) {}\n  void f(long a) {}\n}',
    { by: { name: true } },
  ),
  dedupeByKey('lines that add to a variable are no duplicates by name', 'Makefile', 'A = 1\nA += 2\nA += 3', SAME, {
    by: { name: true },
  }),
];
