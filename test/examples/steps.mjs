// The other steps.
import { step, stepsOnRow } from './notation.mjs';

export default [
  stepsOnRow(
    'neighbouring records merge',
    [{ op: 'mergeBlocks', headingLines: 2 }],
    '- type: A\n  steps:\n  - 1\n- type: A\n  steps:\n  - 2\n- type: B\n  steps:\n  - 3\n- type: A\n  steps:\n  - 4',
    '- type: A\n  steps:\n  - 1\n  - 2\n- type: B\n  steps:\n  - 3\n- type: A\n  steps:\n  - 4',
    { items: { start: '^- ' } },
  ),
  stepsOnRow('threes', [{ op: 'join', size: 3, separator: ', ' }], '1 | 2 | 3 | 4', '1, 2, 3 | 4'),
  stepsOnRow(
    'sliding pairs',
    [{ op: 'join', size: 2, step: 1, separator: ',' }],
    '100 | 200 | 300',
    '100,200 | 200,300',
  ),
  stepsOnRow(
    'only in this list',
    [{ op: 'compare', with: ['A.dll', 'b2.dll'], keep: 'onlyHere', by: { ignoreCase: true } }],
    'a.dll | b1.dll | b1.dll',
    'b1.dll | b1.dll',
  ),
  stepsOnRow('in one list or the other', [{ op: 'compare', with: ['b', 'c'], keep: 'different' }], 'a | b', 'a | c'),
  stepsOnRow(
    'every combination',
    [{ op: 'combine', with: ['10', '11'], separator: ',' }],
    '1 | 2',
    '1,10 | 1,11 | 2,10 | 2,11',
  ),
  { name: 'reverse', command: 'reverse', text: 'b\nc\na\n', expect: 'a\nc\nb\n' },
  step('the last two', { op: 'take', count: -2 }, 'a\nb\nc\n', 'b\nc\n'),
  step('a saved seed keeps its order', { op: 'shuffle', seed: 7 }, '1\n2\n3\n4\n5', '4\n2\n1\n5\n3'),
  step('too few lines for a window', { op: 'join', size: 3, step: 1 }, 'a\nb', undefined),
  step('a step that would drop lines', { op: 'join', size: 2, step: 3 }, 'a\nb\nc', /drop/),
  step('only there, once each', { op: 'compare', with: ['c', '', 'a', 'c'], keep: 'onlyThere' }, 'a\nb\n', 'c\n'),
  step('in both, by key', { op: 'compare', with: ['B=9'], keep: 'both', by: { prefix: '=' } }, 'A=1\nB=2', 'B=2'),
];
