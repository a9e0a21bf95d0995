import { sortBySuffix } from '../notation.mjs';
import { playlist } from '../shorthands.mjs';

export default [
  {
    name: 'read backwards',
    command: 'sortBySuffix',
    args: { by: { as: 'reversed' } },
    text: 'sing\nwalked\nring\ntalked',
    expect: 'talked\nwalked\nring\nsing',
  },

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

  sortBySuffix(
    'commas that lead their lines stay',
    'a.sql',
    'SELECT\n«    t.b\n  , t.c\n  , t.a»\nFROM t;',
    'SELECT\n    t.a\n  , t.b\n  , t.c\nFROM t;',
    { by: { suffix: '.' } },
  ),

  sortBySuffix('a key in the titles', 'a.m3u', playlist(0, 3, 4, 1, 2), playlist(0, 1, 2, 3, 4), {
    by: { suffix: ',' },
  }),
  sortBySuffix(
    'a trailing comment is no suffix',
    'a.js',
    'x = [\n  ‸"Bo Yew", // admin\n  "Cy Elm",\n];',
    'x = [\n  "Cy Elm",\n  "Bo Yew", // admin\n];',
    { by: { suffix: ' ' }, in: 'list' },
  ),
  sortBySuffix(
    'where every item has a comment, the suffix is in that',
    'a.js',
    'x = [\n  ‸"Cy Elm", // owner\n  "Bo Yew", // admin\n];',
    'x = [\n  "Bo Yew", // admin\n  "Cy Elm", // owner\n];',
    { by: { suffix: ' ' }, in: 'list' },
  ),
  sortBySuffix(
    'a dash between spaces counts as a hyphen',
    'a.txt',
    'a - yew\nb – elm\nc － ash',
    'c － ash\nb – elm\na - yew',
    { by: { suffix: '-' } },
  ),
];
