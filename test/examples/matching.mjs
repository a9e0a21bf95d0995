// Moving, keeping and removing what matches.
import { example, step, stepsOnRow } from './notation.mjs';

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
];
