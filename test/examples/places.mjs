// Where a key looks.
import { order, sortRow } from './notation.mjs';

export default [
  {
    name: 'last three characters',
    command: 'sortBySuffix',
    args: { by: { suffix: 3 } },
    text: '543.21 FED\n123.45 ABC\n678.90 DEF\n',
    expect: '123.45 ABC\n678.90 DEF\n543.21 FED\n',
  },
  {
    name: 'short lines and trailing spaces',
    command: 'sortBySuffix',
    args: { by: { suffix: 3 } },
    text: '13 zzz\nm\n12 yyy  \n11 zzz',
    expect: 'm\n12 yyy  \n13 zzz\n11 zzz',
  },
  {
    name: 'last word',
    command: 'sortBySuffix',
    args: { by: { suffix: ' ' } },
    text: 'a as total\nid\nb as count',
    expect: 'b as count\nid\na as total',
  },
  {
    name: 'file extension; none goes last',
    command: 'sortBySuffix',
    args: { by: { suffix: '.' } },
    text: 'Makefile\na.ts\nb.tar.gz\nc.css',
    expect: 'c.css\nb.tar.gz\na.ts\nMakefile',
    says: '\\b1\\b',
  },
  {
    name: 'descending keeps ties, and keyless lines last',
    command: 'sortBySuffix',
    args: { by: { suffix: '-' }, descending: true },
    text: 'none\na-2\nb-10\nc-2',
    expect: 'b-10\na-2\nc-2\nnone',
  },
  {
    name: 'an accent is part of its letter',
    command: 'sortBySuffix',
    args: { by: { suffix: 1 } },
    text: 'xf\ncafe\u0301\nxd',
    expect: 'xd\ncafe\u0301\nxf',
  },
  sortRow(
    'second word, then first',
    [{ field: 2 }, { field: 1 }],
    'word1 word2 | mouse cat | wordA wordB | dog cat',
    'dog cat | mouse cat | word1 word2 | wordA wordB',
  ),
  sortRow(
    'each key has its direction',
    [{ field: 1 }, { field: -1, as: 'number', descending: true }],
    'b x 1 | a 2 | b 10 | a y z 3',
    'a y z 3 | a 2 | b 10 | b x 1',
  ),
  sortRow(
    'JSON lines',
    { json: 'user.age' },
    '{"user":{"age":10}} | oops | {"user":{"age":-2}} | {"user":{"age":9.5}}',
    '{"user":{"age":-2}} | {"user":{"age":9.5}} | {"user":{"age":10}} | oops',
  ),
  order('a pattern with alternatives', { regex: 'a=(\\d)|b=(\\d)' }, 'b=1 | a=2'),
  order('quoted fields between spaces', { field: 3 }, 'h "GET /z y" 200 | h "GET /a" 404'),
  order('fields of lines indented with tabs', { field: 2 }, '\tz a | \ta b'),
];
