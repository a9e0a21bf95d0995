// What an item is in plain text.
import { example, step, stepsOnRow } from './notation.mjs';

export default [
  stepsOnRow(
    'records that start at a marker',
    [{ op: 'sort' }],
    '300->x | 200->y | 001->zed | 002->phone | 001->max | 001->abe | 003->fax',
    '300->x | 200->y | 001->abe | 003->fax | 001->max | 001->zed | 002->phone',
    { items: { start: '^001->' } },
  ),
  stepsOnRow('paragraphs', [{ op: 'sort' }], 'b\n2\n\na\n9\n1\n', 'a\n9\n1\n\nb\n2\n', { items: 'paragraphs' }),
  stepsOnRow('sections', [{ op: 'sort' }], 'y\nx\n\ne\nd', 'x\ny\n\nd\ne', { blankLines: 'sections' }),
  stepsOnRow('blank lines removed; header and footer', [{ op: 'sort' }], 'Name\nb\n\na\nAll', 'Name\na\nb\nAll', {
    blankLines: 'remove',
    header: 1,
    footer: 1,
  }),
  example('plain text is lines', 'a.txt', '     12 b\n      3 a\n    100 c\n', '      3 a\n     12 b\n    100 c\n'),
  example('an empty last field is no trailing comma', 'a.txt', 'b,\na,1\n', 'a,1\nb,\n'),
  step('lines too few for a record stay', { op: 'sort' }, 'c\n1\nb\n2\na\n', 'b\n2\nc\n1\na\n', 'a.txt', { items: 2 }),
  example('a footer before blank lines', 'a.txt', 'c\nb\na\n\n', 'b\nc\na\n\n', { footer: 1 }),
  example('a header longer than the text', 'a.txt', 'b\na', undefined, { header: 5, footer: 5 }),
  example('an unknown language is lines, where it shows no structure', 'a.xyz', 'b {a\n# c\na\n', '# c\na\nb {a\n'),
  example('blocks on request', 'a.txt', 'b\n  z\na\n  y\n', 'a\n  y\nb\n  z\n', { items: 'blocks' }),
  example('commas in plain text', 'a.txt', 'b,\na,\n"c, d"\n', '"c, d",\na,\nb\n'),
];
