import {
  example,
  keepMatching,
  moveMatchingFirst,
  moveMatchingLast,
  removal,
  saying,
  step,
  stepsOnRow,
} from '../notation.mjs';
import { HEADED, playlist, TWO_ARRAYS } from '../shorthands.mjs';

const TASKS = '- [x] wash\n- [ ] cook\n  - [x] shop\n  - [ ] chop\n- [ ] eat';

export default [
  {
    name: 'matching lines first',
    command: 'moveMatchingFirst',
    args: { match: 'foo' },
    text: '/z\n/b/Foo\n/a\n/foo',
    expect: '/b/Foo\n/foo\n/z\n/a',
  },
  {
    name: 'one value first',
    command: 'moveMatchingFirst',
    args: { match: '3', mode: 'exact' },
    text: '1\n13\n3\n4',
    expect: '3\n1\n13\n4',
  },
  {
    name: 'matching lines last, taken literally',
    command: 'moveMatchingLast',
    args: { match: '[x]' },
    text: '[x] wash\n[ ] fix\n[ ] fold',
    expect: '[ ] fix\n[ ] fold\n[x] wash',
  },
  {
    name: 'by pattern',
    command: 'moveMatchingFirst',
    args: { match: '^\\d', mode: 'regex' },
    text: 'a1\n2b\n3c',
    expect: '2b\n3c\na1',
  },
  { name: 'nothing matches', command: 'moveMatchingFirst', args: { match: 'zzz' }, text: 'b\na', says: 'zzz' },
  stepsOnRow(
    'every term',
    [{ op: 'filter', match: ['history', 'era'], all: true }],
    'an era | history of an era | history',
    'history of an era',
  ),
  stepsOnRow(
    'an exact field',
    [{ op: 'filter', match: ['2', '4'], mode: 'exact', by: { field: 1 } }],
    '2 a | 12 b | 20 c | 4 d',
    '2 a | 4 d',
  ),
  {
    name: 'keep matching',
    command: 'keepMatching',
    args: { match: 'love' },
    text: 'waiting for Love\nlevels\n',
    expect: 'waiting for Love\n',
  },
  {
    name: 'keeping nothing empties nothing',
    command: 'keepMatching',
    args: { match: 'zzz' },
    text: 'a\nb\n',
    says: 'zzz',
  },
  step('the same text twice among all', { op: 'filter', match: ['a', 'A', 'ab'], all: true }, 'ab\na', 'ab'),
  step(
    'a suffix, minding case',
    { op: 'filter', match: '.TS', mode: 'suffix', ignoreCase: false },
    'a.ts\nb.TS \nc.TSX',
    'b.TS ',
  ),
  step('a pattern sees the indentation', { op: 'filter', match: '^\\s', mode: 'regex' }, 'a\n b', ' b'),
  example('removing every line', 'a.txt', 'a\nab\n', '', { match: 'a' }, 'removeMatching'),

  removal('a heading of plain text can be removed', 'a.txt', '# Mail', HEADED, HEADED.replace('# Mail\n', '')),

  moveMatchingLast('a sub-task moves no task', 'a.md', TASKS, `${TASKS.slice(11)}\n- [x] wash`, { match: '[x]' }),
  moveMatchingLast(
    'a sub-task moves its task where no task matches',
    'a.md',
    '- a\n  - hot\n- b',
    '- b\n- a\n  - hot',
    { match: 'hot' },
  ),
  moveMatchingLast(
    'moving at every depth',
    'a.md',
    TASKS,
    '- [ ] cook\n  - [ ] chop\n  - [x] shop\n- [ ] eat\n- [x] wash',
    {
      match: '[x]',
      nested: true,
    },
  ),
  keepMatching('neighbours', 'a.txt', '1\n2\nhit\n3\n4\n5\nhit', '2\nhit\n3\n5\nhit', { match: 'hit', context: 1 }),
  removal('the neighbours of a match are removed with it', 'a.txt', 'hit', '1\n2\nhit\n3\n4', '1\n4', { context: 1 }),
  keepMatching('a match in the title of a track', 'a.m3u', playlist(0, 1, 2, 3, 4), playlist(0, 3, 4), {
    match: 'snow',
  }),

  example(
    'removing the last lines, which have no newline',
    'a.txt',
    'x\n«a\na»',
    'x',
    { match: 'a' },
    'removeMatching',
  ),
  example('two selections removed at the end', 'a.txt', 'x\n«a\na»\n«a\na»', 'x', { match: 'a' }, 'removeMatching'),

  example(
    'finished tasks last, with their notes',
    'a.md',
    '- [x] wash\n  - cold\n- [ ] iron\n',
    '- [ ] iron\n- [x] wash\n  - cold\n',
    { match: '[x]' },
    'moveMatchingLast',
  ),

  example(
    'a moved variable stays after the one that it uses',
    '.env',
    'A=1\nB=2\nC=$B\n',
    'A=1\nB=2\nC=$B\n',
    { match: 'C=' },
    'moveMatchingFirst',
  ),

  moveMatchingFirst('the selected text that is looked for is no list', 'a.txt', 'x\nto «b, a»\n', 'to b, a\nx\n', {
    match: 'b, a',
  }),

  example(
    'a removal in the list',
    'a.js',
    TWO_ARRAYS,
    'z = [\n  1,\n];\na = [4, 3];\n',
    { match: '2', in: 'list' },
    'removeMatching',
  ),

  example(
    'a removal that would leave `x = ;`',
    'a.ts',
    "type A = «'a' | 'ab'»;\n",
    /every item/,
    { match: 'a' },
    'removeMatching',
  ),

  moveMatchingFirst(
    'a move keeps the imports above the code',
    'a.py',
    'import os\ndef z(): pass\ndef a(): pass\n',
    'import os\ndef a(): pass\ndef z(): pass\n',
    { match: 'def a' },
  ),
  moveMatchingFirst(
    'a move leaves each other line in its paragraph',
    'a.txt',
    'a\nb\n\nc\nx\nd\n',
    'x\na\nb\n\nc\nd\n',
    {
      match: 'x',
    },
  ),
  moveMatchingFirst('a move closes a paragraph that it empties', 'a.txt', 'a\nb\n\nx\n\nc\nd\n', 'x\na\nb\n\nc\nd\n', {
    match: 'x',
  }),
  example(
    'a move to the end leaves each other line in its paragraph',
    'a.txt',
    'a\nx\nb\n\nc\nd\n',
    'a\nb\n\nc\nd\nx\n',
    { match: 'x' },
    'moveMatchingLast',
  ),
  moveMatchingFirst(
    'spaced functions trade places',
    'a.js',
    'function a() {\n}\n\nfunction x() {\n}\n',
    'function x() {\n}\n\nfunction a() {\n}\n',
    { match: 'x' },
  ),
  moveMatchingFirst(
    'a move takes a block with blank lines around it for a paragraph',
    'a.yaml',
    'a: 1\nb: 1\n\nc:\n  - 1\n\nd: 1\nx: 2\n',
    'x: 2\na: 1\nb: 1\n\nc:\n  - 1\n\nd: 1\n',
    { match: 'x' },
  ),
  moveMatchingFirst(
    'a moved line joins the code, and not the imports',
    'a.py',
    'import os\n\nA = 1\nX = 2\n',
    'import os\n\nX = 2\nA = 1\n',
    { match: 'X' },
  ),

  saying(
    /^Moved 2 matching items first$/,
    moveMatchingFirst(
      'the matches in lists within each other add up',
      'a.json',
      '{"‸b": ["‸b", "x"], "x": 1}',
      '{"x": 1, "b": ["x", "b"]}',
      { match: '"x', mode: 'prefix', in: 'list' },
    ),
  ),
  moveMatchingFirst('a task starts after its box', 'a.md', '- [ ] Pay\n- [x] Ring Bo', '- [x] Ring Bo\n- [ ] Pay', {
    match: 'ring',
    mode: 'prefix',
  }),
  moveMatchingFirst(
    'in plain text, a task starts after its bullet and box',
    'a.txt',
    '- [ ] Pay\n- [x] Ring Bo',
    '- [x] Ring Bo\n- [ ] Pay',
    { match: 'ring', mode: 'prefix' },
  ),
  keepMatching('a string is exactly its content', 'a.json', '[\n  "elm tree",\n  "elm"\n]', '[\n  "elm"\n]', {
    match: 'elm',
    mode: 'exact',
  }),
  keepMatching('a no-break space matches a space', 'a.txt', 'to do\nin\u00a0review', 'in\u00a0review', {
    match: 'in review',
  }),
];
