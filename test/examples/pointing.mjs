// Sort by Selected Part, on what people have open.
import { example, marked } from './notation.mjs';

/** `sorted` gives the new order of the lines, by their old positions. */
function point(name, type, text, sorted, says) {
  const lines = marked(text).text.split('\n');
  return {
    ...example(name, type, text, sorted.map((line) => lines[line]).join('\n'), undefined, 'sortByExample'),
    says,
  };
}

const listing = (size, date, name) =>
  `-rw-r--r-- 1 me staff ${size} ${date} ${name}\ndrwxr-xr-x 12 me staff 512 Feb 11 09:00 alpha\n-rw-r--r-- 1 me staff 1.5M Jan  2 23:10 my notes`;

export default [
  point('ls, by size', 'txt', listing('«20K»', 'Jan 15 10:00', 'zeta'), [1, 0, 2], 'size'),
  point('ls, by date', 'txt', listing('20K', 'Jan «15» 10:00', 'zeta'), [2, 0, 1], 'date'),
  point('ls, by name', 'txt', listing('20K', 'Jan 15 10:00', '«zeta»'), [1, 2, 0]),
  point(
    'ls, where owner and group are one word',
    'txt',
    '-rw- 1 root root «900» a\n-rw- 1 root root 80 b',
    [1, 0],
    'field 5',
  ),
  point('du, on a size without a unit', 'txt', '1.2G\t./a\n«512»\t./b\n4.0K\t./c', [1, 2, 0], 'size'),
  point('requirements, by version', 'txt', 'a==«1.10»\ns3fs==1.9\nb>=0.4.1', [2, 1, 0], 'version'),
  point('requirements, by name', 'txt', '«zope»==1\nflask-x==2\nflask==3', [2, 1, 0]),
  point(
    'imports, by module',
    'ts',
    "import a from '«zod»';\nimport { y, z } from 'axios';\nimport * as m from 'ms';",
    [1, 2, 0],
    'from',
  ),
  point('JSON lines, by a nested member', 'jsonl', '{"n":1,"u":{"n":«10»}}\n{"u":{"n":9},"n":2}', [1, 0], 'u.n'),
  point('objects in an array', 'js', 'x = [\n  { id: «10» },\n  { k: 1, id: 9 },\n];', [0, 2, 1, 3], 'id'),
  point('a log level', 'log', '10:00 «INFO» a\n10:01 pid 7 ERROR b\n10:02 WARN c', [1, 2, 0], 'logLevels'),
  point('a cursor on a value', 'log', 'a took=1«».5s\nb c took=90ms', [1, 0], 'duration'),
  point('the second date of a line', 'txt', '2024-01-01 «2024-09-01»\n2024-02-01 2024-03-01', [1, 0], 'field'),
  point(
    'a status in an access log',
    'log',
    '192.0.2.1 - - "GET /a b" «500» 12\n192.0.2.2 - - "GET /" 200 900',
    [1, 0],
    'number',
  ),
  point('an extension', 'txt', 'a.«ts»\nb.css\nc.md', [1, 2, 0]),
  point('a number inside a word', 'txt', 'z(«10»)\nyy(9)\nx(11)', [1, 0, 2], 'number'),
  point('a Markdown list', 'md', '- a «$10»\n- b c $9.50', [1, 0], 'number'),
  point('a European column', 'csv', 'Stock\nname;price\ncup;«»1.200,00\npen;3,5', [0, 1, 3, 2], 'price.*number'),
  point('a box of numbers', 'txt', 'a «10» x\nb « 9» y\nc «-1» z', [2, 1, 0], 'number'),
  point('a cursor in each line', 'txt', 'a «»z\nb c «»y', [1, 0]),
  { ...point('the selection follows its line', 'txt', 'long name «2»\nb 1', [1, 0]), selected: ['2'] },
  example('a selection of several lines', 'txt', '«b\na»', /spans lines/, undefined, 'sortByExample'),
  {
    ...example(
      'a template from the settings as the type',
      'txt',
      'x «a»\ny b',
      'y b\nx a',
      { by: { template: 'own' } },
      'sortByExample',
    ),
    settings: { templates: { own: ['b', 'a'] } },
  },
  example('an empty file', 'txt', '', undefined, undefined, 'sortByExample'),
  example('a cursor on nothing', 'txt', 'b\n«»\na', /Select the part/, undefined, 'sortByExample'),
];
