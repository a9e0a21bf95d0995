// Sort by Selected Part.
import { example, point, pointAt } from './notation.mjs';

const listing = (size, date, name) =>
  `-rw-r--r-- 1 me staff ${size} ${date} ${name}\ndrwxr-xr-x 12 me staff 512 Feb 11 09:00 alpha\n-rw-r--r-- 1 me staff 1.5M Jan  2 23:10 my notes`;

export default [
  {
    ...pointAt(
      'a cursor in a column',
      'a.csv',
      'name,price\ncup,1«»2.5\npen,-3\nbag,12.25\n',
      'name,price\npen,-3\nbag,12.25\ncup,12.5\n',
    ),
    says: 'price',
  },
  pointAt(
    'a cursor in a header cell',
    'a.md',
    'Text\n\n| Task | D«»ue |\n|---|---|\n| a | 3 Feb 2024 |\n| b | 9 Jan 2024 |\n\nAfter\n',
    'Text\n\n| Task | Due |\n|---|---|\n| b | 9 Jan 2024 |\n| a | 3 Feb 2024 |\n\nAfter\n',
  ),
  pointAt('again, for descending', 'a.csv', 'name,price\npen,«»3\ncup,12\n', 'name,price\ncup,12\npen,3\n'),
  pointAt(
    'by its label',
    'a.log',
    'GET /a 200 took=«120» ok\nPOST /b/c retry 2 500 took=9\nGET /d took=33 200\n',
    'POST /b/c retry 2 500 took=9\nGET /d took=33 200\nGET /a 200 took=120 ok\n',
  ),
  pointAt(
    'by its unit',
    'a.txt',
    'test 1 passed in «1.2s»\ntest 2 was slow but passed: 15s\ntest 3 ok 300ms\n',
    'test 3 ok 300ms\ntest 1 passed in 1.2s\ntest 2 was slow but passed: 15s\n',
  ),
  pointAt(
    'by its kind',
    'a.txt',
    'from «192.0.2.100» ok\nrefused a login by 192.0.2.9\n',
    'refused a login by 192.0.2.9\nfrom 192.0.2.100 ok\n',
  ),
  pointAt(
    'by its field, in its block only',
    'a.txt',
    'z z\n\nint «width»\nbool visible\nstring alpha\n\na a\n',
    'z z\n\nstring alpha\nbool visible\nint width\n\na a\n',
  ),
  pointAt('a part of each line', 'a.txt', 'one «pear» x\nx y «fig»\n«lime» z\n', 'x y fig\nlime z\none pear x\n'),
  point('ls, by size', 'a.txt', listing('«20K»', 'Jan 15 10:00', 'zeta'), [1, 0, 2], 'size'),
  point('ls, by date', 'a.txt', listing('20K', 'Jan «15» 10:00', 'zeta'), [2, 0, 1], 'date'),
  point('ls, by name', 'a.txt', listing('20K', 'Jan 15 10:00', '«zeta»'), [1, 2, 0]),
  point(
    'ls, where owner and group are one word',
    'a.txt',
    '-rw- 1 root root «900» a\n-rw- 1 root root 80 b',
    [1, 0],
    'field 5',
  ),
  point('du, on a size without a unit', 'a.txt', '1.2G\t./a\n«512»\t./b\n4.0K\t./c', [1, 2, 0], 'size'),
  point('requirements, by version', 'a.txt', 'a==«1.10»\ns3fs==1.9\nb>=0.4.1', [2, 1, 0], 'version'),
  point('requirements, by name', 'a.txt', '«zope»==1\nflask-x==2\nflask==3', [2, 1, 0]),
  point(
    'imports, by module',
    'a.ts',
    "import a from '«zod»';\nimport { y, z } from 'axios';\nimport * as m from 'ms';",
    [1, 2, 0],
    'from',
  ),
  point('JSON lines, by a nested member', 'a.jsonl', '{"n":1,"u":{"n":«10»}}\n{"u":{"n":9},"n":2}', [1, 0], 'u.n'),
  point('objects in an array', 'a.js', 'x = [\n  { id: «10» },\n  { k: 1, id: 9 },\n];', [0, 2, 1, 3], 'id'),
  point('a log level', 'a.log', '10:00 «INFO» a\n10:01 pid 7 ERROR b\n10:02 WARN c', [1, 2, 0], 'logLevels'),
  point('a cursor on a value', 'a.log', 'a took=1«».5s\nb c took=90ms', [1, 0], 'duration'),
  point('the second date of a line', 'a.txt', '2024-01-01 «2024-09-01»\n2024-02-01 2024-03-01', [1, 0], 'field'),
  point(
    'a status in an access log',
    'a.log',
    '192.0.2.1 - - "GET /a b" «500» 12\n192.0.2.2 - - "GET /" 200 900',
    [1, 0],
    'number',
  ),
  point('an extension', 'a.txt', 'a.«ts»\nb.css\nc.md', [1, 2, 0]),
  point('a number inside a word', 'a.txt', 'z(«10»)\nyy(9)\nx(11)', [1, 0, 2], 'number'),
  point('a Markdown list', 'a.md', '- a «$10»\n- b c $9.50', [1, 0], 'number'),
  point('a European column', 'a.csv', 'Stock\nname;price\ncup;«»1.200,00\npen;3,5', [0, 1, 3, 2], 'price.*number'),
  point('a box of numbers', 'a.txt', 'a «10» x\nb « 9» y\nc «-1» z', [2, 1, 0], 'number'),
  point('a cursor in each line', 'a.txt', 'a «»z\nb c «»y', [1, 0]),
  { ...point('the selection follows its line', 'a.txt', 'long name «2»\nb 1', [1, 0]), selected: ['2'] },
  example('a selection of several lines', 'a.txt', '«b\na»', /spans lines/, undefined, 'sortByExample'),
  {
    ...example(
      'a template from the settings as the type',
      'a.txt',
      'x «a»\ny b',
      'y b\nx a',
      { by: { template: 'own' } },
      'sortByExample',
    ),
    settings: { templates: { own: ['b', 'a'] } },
  },
  example('an empty file', 'a.txt', '', undefined, undefined, 'sortByExample'),
  example('a cursor on nothing', 'a.txt', 'b\n«»\na', /Select the part/, undefined, 'sortByExample'),
];
