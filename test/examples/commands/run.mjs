import { refused, step, stepsOnRow } from '../notation.mjs';

export default [
  stepsOnRow(
    'prefix matches first, the rest sorted',
    [{ op: 'sort' }, { op: 'move', match: 'Mil', mode: 'prefix', to: 'first' }],
    'XXX | Mille | ABC | Mill | mil | Emil',
    'mil | Mill | Mille | ABC | Emil | XXX',
  ),
  stepsOnRow(
    'the latest pairs, one per id',
    [
      { op: 'sort', by: { line: 2, as: 'date', descending: true } },
      { op: 'dedupe', by: { line: 1 } },
      { op: 'take', count: 2 },
    ],
    'A7M0066 | 2007-01-06 06:24:00.000 | B1 | 2006-05-01 00:00:00.000 | A7M0066 | 2008-01-01 00:00:00.000 | C2 | 2007-01-01 00:00:00.000',
    'A7M0066 | 2008-01-01 00:00:00.000 | C2 | 2007-01-01 00:00:00.000',
    { items: 2 },
  ),
  stepsOnRow(
    'a gap where the folder changes',
    [{ op: 'sort' }, { op: 'group', by: { prefix: '/' }, style: 'spaced', minSize: 1 }],
    'ui/tab | db/row | ui/box',
    'db/row\n\nui/box\nui/tab',
  ),
  stepsOnRow(
    'most frequent first',
    [{ op: 'count' }, { op: 'sort', by: { as: 'number' }, descending: true }],
    'b | a | a | c | a | c',
    '3 a | 2 c | 1 b',
  ),
  stepsOnRow(
    'wanted and unwanted words',
    [
      { op: 'filter', match: ['cat', 'dog'], mode: 'word' },
      { op: 'filter', match: 'fleas', remove: true },
    ],
    'a cat | catalog | dog fleas | my Dog',
    'a cat | my Dog',
  ),
  stepsOnRow(
    'two lists merged in order',
    [{ op: 'compare', with: ['1', '6', '7'], keep: 'all' }, { op: 'sort' }],
    '1 | 5 | 10',
    '1 | 5 | 6 | 7 | 10',
  ),
  {
    name: 'a recipe from settings',
    command: 'run',
    args: { recipe: 'tidy' },
    settings: {
      recipes: { tidy: { steps: [{ op: 'dedupe' }, { op: 'sort' }, { op: 'move', match: 'Total', to: 'last' }] } },
    },
    text: 'Total\nWest\nEast\nWest\n',
    expect: 'East\nWest\nTotal\n',
  },
  {
    name: 'a bad later step writes nothing',
    command: 'run',
    args: { steps: [{ op: 'sort' }, { op: 'dedup' }] },
    text: 'b\na',
    refused: 'dedupe',
  },
  step(
    'a fault at run time names its step',
    [{ op: 'reverse' }, { op: 'sort', by: { as: 'date' } }],
    'a\nb',
    /Step 2 \(sort\).*date/,
  ),
  refused(
    'a step that lacks an option',
    { steps: [{ op: 'sort' }, { op: 'take' }] },
    /Step 2 \(take\).*"count" is missing/,
    'run',
  ),
  {
    ...refused('a misspelt recipe', { recipe: 'tidi' }, /"tidy"/, 'run'),
    settings: { recipes: { tidy: { steps: [{ op: 'sort' }] } } },
  },
  {
    ...refused('a broken recipe', { recipe: 'bad' }, /Recipe "bad".*"steps"/, 'run'),
    settings: { recipes: { bad: { step: [] } } },
  },
  step(
    'a layout for each step',
    [
      { op: 'sort', blankLines: 'sections' },
      { op: 'sort', items: 'paragraphs' },
    ],
    'z\nm\n\nb\na\n',
    'a\nb\n\nm\nz\n',
  ),
  step(
    "a step's layout outranks the recipe's",
    [{ op: 'reverse', header: 0 }, { op: 'sort' }],
    'c\nb\nh\n',
    'h\nb\nc\n',
    'a.txt',
    { header: 1 },
  ),
  step(
    'within each line, then the lines',
    [{ op: 'sort', items: 'inline' }, { op: 'sort' }],
    'c, b\nz, a\n',
    'a, z\nb, c\n',
  ),
];
