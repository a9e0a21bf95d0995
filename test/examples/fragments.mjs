// Selected texts that trade places.
import { example, examplesOf, step } from './notation.mjs';

const selections = examplesOf('sortSelections');
const items = 'selections';

export default [
  {
    ...selections(
      'words on several lines',
      'a.txt',
      'take «tin» to «ash»\nand «cedar».',
      'take ash to cedar\nand tin.',
    ),
    selected: ['ash', 'cedar', 'tin'],
  },
  selections('texts of several lines', 'a.txt', '1 «z\nz» 2 «a» 3', '1 a 2 z\nz 3'),
  selections('the space and line breaks around them stay', 'a.txt', '«  z\n»-\n«a»', '  a\n-\nz'),
  selections('with line breaks of Windows', 'a.txt', '«z\r\nz» «a»\r\n', 'a z\r\nz\r\n'),
  selections('by a key', 'a.txt', '«2h», «3m»', '3m, 2h', { by: { as: 'duration' } }),
  selections('only one', 'a.txt', '«b» ‸a', /two selections/),
  selections('a result that is no longer valid', 'a.json', '{«"b"»: «true»}', /valid JSON/, { descending: true }),
  example('any order', 'a.txt', 'f(«1», «20», «300»)', 'f(300, 20, 1)', { items }, 'reverse'),
  example('a removed one leaves its place empty', 'a.txt', '«a»,«a»,«b»', 'a,,b', { items }, 'dedupe'),
  step('before a step on lines', [{ op: 'reverse', items }, { op: 'sort' }], 'z «1»\ny «2»\n', 'y 1\nz 2\n'),
  step(
    'after a step on lines',
    [{ op: 'sort' }, { op: 'reverse', items }],
    'z «1»\ny «2»\n',
    /Step 2.*must come before/,
  ),
];
