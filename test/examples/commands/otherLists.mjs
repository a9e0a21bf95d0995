import { step, stepsOnRow } from '../notation.mjs';

export default [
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
  step('only there, once each', { op: 'compare', with: ['c', '', 'a', 'c'], keep: 'onlyThere' }, 'a\nb\n', 'c\n'),
  step('in both, by key', { op: 'compare', with: ['B=9'], keep: 'both', by: { prefix: '=' } }, 'A=1\nB=2', 'B=2'),
];
