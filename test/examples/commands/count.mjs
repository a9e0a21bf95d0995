import { example, step, stepsOnRow } from '../notation.mjs';

function countBy(name, fileName, text, expect, by) {
  return example(name, fileName, text, expect, { by }, 'countByKey');
}

export default [
  stepsOnRow(
    'the next free version',
    [{ op: 'numberDuplicates', format: '_V{n}' }],
    'C1 | C2 | C1 | C1_V1 | C1',
    'C1 | C2 | C1_V2 | C1_V1 | C1_V3',
  ),
  step('a format without a number', { op: 'numberDuplicates', format: '-copy' }, 'a\na', /\{n\}/),
  countBy('a count by key prints the key', 'a.txt', '1 INFO up\n2 WARN hot\n3 WARN wet\n4', '1 INFO\n2 WARN\n1 4', {
    field: 2,
  }),
  countBy('a count by a type prints the value', 'a.md', '- ann@a.example\n- bo@a.example', '- 2 a.example', {
    as: 'domain',
  }),
  countBy('a count by the whole item prints it whole', 'a.csv', 'a,b\nx,1\nX,1', 'count,a,b\n2,x,1', {
    ignoreCase: true,
  }),
  countBy(
    'a count by a column gives two columns, and counts empty cells together',
    'a.csv',
    'name,town\nann,"Rome, IT"\nbo,\ncy,"Rome, IT"\ndi,\nTotal,4',
    'count,town\n2,"Rome, IT"\n2,\n4,Total',
    { field: 2 },
  ),
  countBy(
    'a count by two columns of Markdown gives three',
    'a.md',
    '| a | b | c |\n|---|---|---|\n| 1 | x\\|y | z |\n| 2 | x\\|y | z |',
    '| count | b | c |\n| --- | --- | --- |\n| 2 | x\\|y | z |',
    [{ field: 'b' }, { field: 'c' }],
  ),
  countBy('a count by a column of a part of a table is refused', 'a.csv', 'a,b\n«x,1\nx,2»\ny,3', /one cell short/, {
    field: 1,
  }),
  step(
    'a count with a key prints the first item, unless asked',
    { op: 'count', by: { field: 2 } },
    'a x\nb x',
    '2 a x',
  ),

  example(
    'counts are not written into code',
    'a.js',
    'x = [\n  ‸"a",\n  "a",\n];\n',
    /would break the code/,
    undefined,
    'count',
  ),
  example('raw lines of code are counted', 'a.js', 'f();\nf();\n', '2 f();\n', { items: 'lines' }, 'count'),
];
