import { example, reversal, saying, step, stepsOnRow } from '../notation.mjs';
import { region, SELECTIONS } from '../shorthands.mjs';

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
  { name: 'reverse', command: 'reverse', text: 'b\nc\na\n', expect: 'a\nc\nb\n' },
  step('the last two', { op: 'take', count: -2 }, 'a\nb\nc\n', 'b\nc\n'),
  step('a saved seed keeps its order', { op: 'shuffle', seed: 7 }, '1\n2\n3\n4\n5', '4\n2\n1\n5\n3'),
  step('too few lines for a window', { op: 'join', size: 3, step: 1 }, 'a\nb', undefined),
  step('a step that would drop lines', { op: 'join', size: 2, step: 3 }, 'a\nb\nc', /drop/),

  reversal(
    'a log in plain text',
    'a.txt',
    'Mar  1 10:00:01 a\nError\n at f\nMar  1 10:00:02 b\n',
    'Mar  1 10:00:02 b\nMar  1 10:00:01 a\nError\n at f\n',
  ),
  reversal('dated lines in plain text', 'a.txt', '2024-01-01 a\nb\n2024-01-02 c\n', '2024-01-02 c\nb\n2024-01-01 a\n'),

  reversal(
    'a directive opens no body of the line above',
    'a.txt',
    'Note\n{% if a %}\nx\n{% endif %}',
    '{% if a %}\nx\n{% endif %}\nNote',
  ),

  example('any order', 'a.txt', 'f(«1», «20», «300»)', 'f(300, 20, 1)', { items: SELECTIONS }, 'reverse'),
  step(
    'before a step on lines',
    [{ op: 'reverse', items: SELECTIONS }, { op: 'sort' }],
    'z «1»\ny «2»\n',
    'y 1\nz 2\n',
  ),

  reversal(
    'markers divide plain lines',
    'a.txt',
    `1\n2\n${region('', '3 | 4')}5\n6`,
    `2\n1\n${region('', '4 | 3')}6\n5`,
  ),
  step(
    'merged blocks share the blocks that they open with',
    { op: 'mergeBlocks' },
    '- kind: oak\n  seen:\n  - 1\n  by: Al\n- kind: oak\n  seen:\n  - 2',
    '- kind: oak\n  seen:\n  - 1\n  - 2\n  by: Al',
    'a.yaml',
  ),
  step(
    'so they do in brackets',
    { op: 'mergeBlocks' },
    '[\n  {\n    "seen": [\n      1\n    ],\n    "by": "Al"\n  },\n  {\n    "seen": [\n      2\n    ]\n  }\n]',
    '[\n  {\n    "seen": [\n      1,\n      2\n    ],\n    "by": "Al"\n  }\n]',
    'a.json',
  ),
  step(
    'a common line that opens no block is kept twice',
    { op: 'mergeBlocks' },
    'oak\n  old\noak\n  old',
    'oak\n  old\n  old',
    'a.txt',
    { items: 'blocks' },
  ),
  saying(
    /Removed 3 blank lines/,
    step('blank lines go, and the final line break stays', { op: 'removeBlankLines' }, '\nb\n \n\na\n', 'b\na\n'),
  ),
];
