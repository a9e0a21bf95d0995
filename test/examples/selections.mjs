// What a command works on.
import { example } from './notation.mjs';

const number = { as: 'number' };

export default [
  {
    name: 'a selection that ends at column 0',
    command: 'sort',
    select: [[0, 0, 2, 0]],
    text: 'wren\ncrow\nauk',
    expect: 'crow\nwren\nauk',
    selected: ['crow\nwren'],
  },
  {
    name: 'column 0, dedupe',
    command: 'dedupe',
    select: [[0, 0, 3, 0]],
    text: 'ab\nab\ncd\nab\n',
    expect: 'ab\ncd\nab\n',
    selected: ['ab\ncd'],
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
  { name: 'one whole line is not the document', command: 'dedupe', select: [[0, 0, 1, 0]], text: 'a\na\n' },
  example(
    'separate selections may differ in their marks',
    'a.txt',
    '«2,5\n2,25»\n«1.5\n1.25»',
    '2,25\n2,5\n1.25\n1.5',
    {
      by: number,
    },
  ),
  example(
    'removing the last lines, which have no newline',
    'a.txt',
    'x\n«a\na»',
    'x',
    { match: 'a' },
    'removeMatching',
  ),
  example('two selections removed at the end', 'a.txt', 'x\n«a\na»\n«a\na»', 'x', { match: 'a' }, 'removeMatching'),
  example('cursors on duplicates', 'a.txt', '«»a\nx\n«»a\ny\n«»b', 'a\nx\ny\nb', undefined, 'dedupe'),
  example('a cursor beside a selection is ignored', 'a.txt', '«»z\n«c\nb»\na', 'z\nb\nc\na'),
  { ...example('a selection inside a line is nothing', 'a.txt', '«b»b\na\n', 'a\nbb\n'), selected: [''] },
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
  example('a header in each selection', 'a.txt', '«z\nc\nb»\n«y\ne\nd»', 'z\nb\nc\ny\nd\ne', { header: 1 }),
  {
    ...example('a cursor on a blank line has no block', 'a.txt', 'b\n«»\na', undefined),
    settings: { whenNothingSelected: 'block' },
  },
];
