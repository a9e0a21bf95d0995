// Removing, counting and numbering duplicates.
import { example, saying, step, stepsOnRow } from './notation.mjs';

const date = { as: 'date' };
const duration = { as: 'duration' };

/** Lines that the key finds the same as the first, and lines that it finds different from all. */
function sameness(name, by, [first, ...copies], others = []) {
  return step(name, { op: 'dedupe', by }, [first, ...others, ...copies].join('\n'), [first, ...others].join('\n'));
}

function across(name, fileName, text, expect, more) {
  return step(name, { op: 'dedupe', across: true, ...more }, text, expect, fileName);
}

function countBy(name, fileName, text, expect, by) {
  return example(name, fileName, text, expect, { by }, 'countByKey');
}

export default [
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
  stepsOnRow(
    'the next free version',
    [{ op: 'numberDuplicates', format: '_V{n}' }],
    'C1 | C2 | C1 | C1_V1 | C1',
    'C1 | C2 | C1_V2 | C1_V1 | C1_V3',
  ),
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
  step('a format without a number', { op: 'numberDuplicates', format: '-copy' }, 'a\na', /\{n\}/),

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
  countBy('a count by key prints the key', 'a.txt', '1 INFO up\n2 WARN hot\n3 WARN wet\n4', '1 INFO\n2 WARN\n1 4', {
    field: 2,
  }),
  countBy('a count by a type prints the value', 'a.md', '- ann@a.example\n- bo@a.example', '- 2 a.example', {
    as: 'domain',
  }),
  countBy('a count by the whole item prints it whole', 'a.csv', 'a,b\nx,1\nX,1', 'count,a,b\n2,x,1', {
    ignoreCase: true,
  }),
  countBy(
    'a count by a column gives two columns, and counts empty cells together',
    'a.csv',
    'name,town\nann,"Rome, IT"\nbo,\ncy,"Rome, IT"\ndi,\nTotal,4',
    'count,town\n2,"Rome, IT"\n2,\n4,Total',
    { field: 2 },
  ),
  countBy(
    'a count by two columns of Markdown gives three',
    'a.md',
    '| a | b | c |\n|---|---|---|\n| 1 | x\\|y | z |\n| 2 | x\\|y | z |',
    '| count | b | c |\n| --- | --- | --- |\n| 2 | x\\|y | z |',
    [{ field: 'b' }, { field: 'c' }],
  ),
  countBy('a count by a column of a part of a table is refused', 'a.csv', 'a,b\n«x,1\nx,2»\ny,3', /one cell short/, {
    field: 1,
  }),
  step(
    'a count with a key prints the first item, unless asked',
    { op: 'count', by: { field: 2 } },
    'a x\nb x',
    '2 a x',
  ),

  stepsOnRow(
    'the same message at another time',
    { op: 'dedupe', by: { ignoreTime: true } },
    '[Sun Dec 04 04:47:44 2005] up | [Mon Dec 05 04:47:45 2005] up | ERROR 10:00:01,123 b | ERROR 10:00:02,5 b | INFO 10:00:03 b',
    '[Sun Dec 04 04:47:44 2005] up | ERROR 10:00:01,123 b | INFO 10:00:03 b',
  ),
];
