// The five main jobs on the lists that people bring: listings, notes, tasks, playlists and .env files.
import { example, examplesOf, order, point, removal, saying, sortRow } from './notation.mjs';

const SAME = undefined;
const [bySuffix, group, groupBy, ungroup, dedupe, dedupeBy, last, keep, sections, atCursor] = [
  'sortBySuffix',
  'groupByPrefix',
  'groupByKey',
  'ungroup',
  'dedupe',
  'dedupeByKey',
  'moveMatchingLast',
  'keepMatching',
  'sortSections',
  'sortList',
].map(examplesOf);

const SUFFIXES = [
  sortRow('a dot in a folder starts no extension', { suffix: '.' }, 'v1.a/go | x.ts | w.md', 'w.md | x.ts | v1.a/go'),
  sortRow('nor after a backslash', { suffix: '.' }, 'v1.a\\go | x.ts', 'x.ts | v1.a\\go'),
  order('domains', { as: 'domain' }, 'oak.com | a.oak.com | oak-tree.com | elm.org | z.elm.org'),
  order('addresses by their domains', { as: 'domain' }, 'zoe@ash.com | al@oak.com | bo@elm.org'),
  order('a URL by its host', { as: 'domain' }, 'https://z.ash.com/y.org | http://me@oak.com:80/ | ftp://elm.org/a.com'),
  order('the names of a hosts list', { as: 'domain' }, '10.0.0.9 z.ash.com | 10.0.0.1 a.oak.com'),
  order('paths', { as: 'path' }, 'lib | lib/io/a.c | lib/a2.c | lib/a10.c | lib-old/a.c | a.c'),
  bySuffix(
    'commas that lead their lines stay',
    'a.sql',
    'SELECT\n«    t.b\n  , t.c\n  , t.a»\nFROM t;',
    'SELECT\n    t.a\n  , t.b\n  , t.c\nFROM t;',
    { by: { suffix: '.' } },
  ),
];

const GROUPS = [
  group('no cut in a date', 'a.txt', '2025-01-02 rake\n2025-01-03 sow', SAME),
  group('no cut in a URL', 'a.txt', 'https://example.org/a-b\nhttps://example.org/a-c', SAME),
  group('no cut in a link', 'a.md', '- [a - b](x) one\n- [a - c](y) two', SAME),
  group('no cut in a code span', 'a.md', '- Drop `-q`\n- Drop `-v`', SAME),
  group('the hyphen after a date', 'a.txt', '2025-01-02-rake\n2025-01-02-sow', '2025-01-02\n- rake\n- sow'),
  groupBy('a title keeps its emphasis', 'a.md', '- *db:* index\n- *db:* vacuum', '- *db*\n  - index\n  - vacuum', {
    by: { prefix: ':' },
  }),
  group('so does a member', 'a.md', '- **db - index**\n- **db - vacuum**', '- **db**\n  - **index**\n  - **vacuum**'),
  groupBy('nor at another separator there', 'a.md', '- `Map::get`\n- `Map::set`', SAME, { by: { prefix: ':' } }),
  ungroup(
    'a code fence stays with its member',
    'a.md',
    '- db\n  - one\n    ```\n    - x\n\n    ```\n  - two',
    '- db - one\n  ```\n  - x\n\n  ```\n- db - two',
  ),
  ungroup('and is no title', 'a.md', '- Run it:\n  ```\n  make\n  ```\n  - one\n  - two', SAME),
  saying(/joined by " - "/, ungroup('the separator is named', 'a.txt', 'btn\n- big\n- red', 'btn - big\nbtn - red')),
];

const HEADED = '# Mail\nPORT=25\nFROM=me\n\n# Cache\nTTL=9\nDIR=tmp\n';
const HEADINGS = [
  saying(
    /under their headings/,
    example('headings stay', '.env', HEADED, '# Mail\nFROM=me\nPORT=25\n\n# Cache\nDIR=tmp\nTTL=9\n'),
  ),
  example(
    'and in an array',
    'a.js',
    "x = [\n  // Trees\n  'oak',\n  'ash',\n\n  // Birds\n  'owl',\n  'jay',\n];",
    "x = [\n  // Trees\n  'ash',\n  'oak',\n\n  // Birds\n  'jay',\n  'owl',\n];",
  ),
  atCursor(
    'and at the cursor',
    '.env',
    HEADED.replace('TTL', 'T‸TL'),
    HEADED.replace('TTL=9\nDIR=tmp', 'DIR=tmp\nTTL=9'),
  ),
  example(
    'a comment for each entry is no heading',
    '.env',
    '# Seconds\nTTL=9\n\n# A folder\nDIR=tmp\n',
    '# A folder\nDIR=tmp\n\n# Seconds\nTTL=9\n',
  ),
  example(
    'a comment that closes a paragraph stays',
    '.env',
    HEADED.replace('me\n', 'me\n# end\n'),
    '# Mail\nFROM=me\nPORT=25\n# end\n\n# Cache\nDIR=tmp\nTTL=9\n',
  ),
  example(
    'in plain text too',
    'a.txt',
    '# Ads\nz.com\nb.com\n\n# Spam\ny.org\na.org',
    '# Ads\nb.com\nz.com\n\n# Spam\na.org\ny.org',
  ),
  removal('where a heading can still be removed', 'a.txt', '# Mail', HEADED, HEADED.replace('# Mail\n', '')),
  example(
    'an entry under a heading keeps its own comment',
    '.env',
    HEADED.replace(/FROM|DIR/g, '# Needed\n$&'),
    '# Mail\n# Needed\nFROM=me\nPORT=25\n\n# Cache\n# Needed\nDIR=tmp\nTTL=9\n',
  ),
  example('the total of a listing stays', 'a.txt', 'total 8\ndrwx src\n-rw- a.c', 'total 8\n-rw- a.c\ndrwx src'),
  removal('a heading outlives its first entry', '.env', 'PORT', HEADED, HEADED.replace('PORT=25\n', '')),
  dedupe('copies are found across headings', '.env', `${HEADED}FROM=me\n`, HEADED),
];

const BY_NAME = { by: { prefix: '=' }, keep: 'last' };
const DUPLICATES = [
  dedupeBy('export is no part of a name', 'a.sh', 'A=1\nB=2\nexport A=3', 'B=2\nexport A=3', BY_NAME),
  saying(
    /line 2 uses the copy that was on line 1/,
    dedupeBy('a copy that was in use', '.env', 'A=1\nB=${A}\nA=3', 'B=${A}\nA=3', BY_NAME),
  ),
  dedupe('at every depth', 'a.md', '- a\n  - x\n  - x\n- b', '- a\n  - x\n- b', { nested: true }),
];

const TASKS = '- [x] wash\n- [ ] cook\n  - [x] shop\n  - [ ] chop\n- [ ] eat';
const PLAYLIST = ['#EXTM3U', '#EXTINF:90,Rain', 'b.ogg', '#EXTINF:80,Snow', 'a.ogg'];
const playlist = (...lines) => lines.map((line) => PLAYLIST[line]).join('\n');
const MATCHES = [
  last('a sub-task moves no task', 'a.md', TASKS, `${TASKS.slice(11)}\n- [x] wash`, { match: '[x]' }),
  last('unless only sub-tasks match', 'a.md', '- a\n  - hot\n- b', '- b\n- a\n  - hot', { match: 'hot' }),
  last('moving at every depth', 'a.md', TASKS, '- [ ] cook\n  - [ ] chop\n  - [x] shop\n- [ ] eat\n- [x] wash', {
    match: '[x]',
    nested: true,
  }),
  example(
    'reversing at every depth',
    'a.md',
    '- a\n  - x\n  - y\n- b',
    '- b\n- a\n  - y\n  - x',
    { nested: true },
    'reverse',
  ),
  keep('neighbours', 'a.txt', '1\n2\nhit\n3\n4\n5\nhit', '2\nhit\n3\n5\nhit', { match: 'hit', context: 1 }),
  removal('neighbours go too', 'a.txt', 'hit', '1\n2\nhit\n3\n4', '1\n4', { context: 1 }),
  removal('a comment after an opening line', 'a.js', 'TODO', 'if (a) { // TODO\n  b();\n}', 'if (a) {\n  b();\n}'),
  removal('a comment after a statement', 'a.js', 'TODO', 'a(); // TODO\nb();', 'b();'),
  example('a playlist', 'a.m3u', playlist(0, 1, 2, 3, 4), playlist(0, 3, 4, 1, 2)),
  bySuffix('a key in the titles', 'a.m3u', playlist(0, 3, 4, 1, 2), playlist(0, 1, 2, 3, 4), { by: { suffix: ',' } }),
  keep('a match in the title of a track', 'a.m3u', playlist(0, 1, 2, 3, 4), playlist(0, 3, 4), { match: 'snow' }),
];

const DOCUMENTS = [
  example('the headings of Org are its items', 'a.org', '* b\nx\n** y\n* a\nz\n', '* a\nz\n* b\nx\n** y\n'),
  sections('reStructuredText', 'a.rst', 'Oak\n===\n\nx\n\nAsh\n===\n\ny\n', 'Ash\n===\n\ny\n\nOak\n===\n\nx\n'),
  sections(
    'AsciiDoc',
    'a.adoc',
    '[#oak]\n== Oak\n----\n== z\n----\n\n== Ash\ny\n',
    '== Ash\ny\n\n[#oak]\n== Oak\n----\n== z\n----\n',
  ),
  example(
    'a LaTeX environment',
    'a.tex',
    '\\begin{quote}\nz\n\\end{quote}\n\\begin{center}\ny\n\\end{center}\n',
    '\\begin{center}\ny\n\\end{center}\n\\begin{quote}\nz\n\\end{quote}\n',
  ),
  saying(
    /row of units/,
    example('a row of units', 'a.csv', 'depth,heat\nm,K\n9,280\n2,290\n', 'depth,heat\nm,K\n2,290\n9,280\n'),
  ),
];

const VALUES = [
  sortRow('digits in a name are no time', { as: 'date' }, 'run_1500000000 | 2025-01-02', '2025-01-02 | run_1500000000'),
  order('a version is read from its start', { as: 'version' }, '4.0-1 | 77-1.2'),
  point('codes are no sizes', 'a.txt', 'flat 1‸1\nflat 2B\nflat 1C\nflat 4', [2, 1, 3, 0]),
  point('the second time of a line', 'a.log', '2025.01.02 «Jan 2 09:00:00» b\n2025.01.02 Jan 2 08:00:00 c', [1, 0]),
];

export default [...SUFFIXES, ...GROUPS, ...HEADINGS, ...DUPLICATES, ...MATCHES, ...DOCUMENTS, ...VALUES];
