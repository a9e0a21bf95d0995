// Merge conflicts.
import { example, examplesOf, removal, reversal, saying } from './notation.mjs';

const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;
const region = (body) => `# lineup:start\n${body}# lineup:end\n`;
const mend = examplesOf('sortMarked');

export default [
  saying(
    /conflict on line 3/,
    example(
      'each side is a list',
      'a.txt',
      `w\nv\n${conflict('z\ny', 'c\nb')}a\n`,
      `v\nw\n${conflict('y\nz', 'b\nc')}a\n`,
    ),
  ),
  example('raw lines too', 'a.js', `b\n${conflict('z\ny', 'c')}a\n`, `b\n${conflict('y\nz', 'c')}a\n`, {
    items: 'lines',
  }),
  example(
    'the common ancestor is a third side',
    'a.txt',
    conflict('z\n||||||| base\ny\nx', 'a'),
    conflict('z\n||||||| base\nx\ny', 'a'),
  ),
  example('longer markers', 'a.txt', 'z\n<<<<<<<<< a\ny\n=========\nx\n>>>>>>>>> b\n', undefined),
  example('half resolved', 'a.txt', 'z\n=======\nc\nb\n>>>>>>> topic\na\n', 'z\n=======\nb\nc\n>>>>>>> topic\na\n'),
  example('a lone rule is none', 'a.txt', 'b\n=======\na\n', '=======\na\nb\n'),
  example('nor is a decoration', 'a.txt', 'b\n>>>>>>>>>> start\na\n', '>>>>>>>>>> start\na\nb\n'),
  example('no side is a duplicate of the other', 'a.env', conflict('A=1', 'A=1'), undefined, undefined, 'dedupe'),
  reversal(
    'a block that holds one stays',
    'a.yaml',
    `a: 1\nb: 1\nc:\n${conflict('  x: 1', '  x: 2')}d: 1\n`,
    `b: 1\na: 1\nc:\n${conflict('  x: 1', '  x: 2')}d: 1\n`,
  ),
  reversal(
    'a marker opens no heredoc',
    'a.php',
    `<?php\n${conflict('a();\nb();', 'c();')}`,
    `<?php\n${conflict('b();\na();', 'c();')}`,
  ),
  reversal(
    'nor does it belong to a log entry',
    'a.log',
    conflict('10:00:01 a\n10:00:02 b', '10:00:03 c'),
    conflict('10:00:02 b\n10:00:01 a', '10:00:03 c'),
  ),
  example('or to a paragraph', 'a.txt', conflict('z\n\ny', 'a'), conflict('y\n\nz', 'a'), { items: 'paragraphs' }),
  reversal('nor a heading', 'a.md', conflict('- a\n- b', '- c'), conflict('- b\n- a', '- c')),
  reversal(
    'in a table',
    'a.csv',
    `k,v\na,1\n${conflict('b,2\nc,3', 'd,4')}e,5\n`,
    `k,v\na,1\n${conflict('c,3\nb,2', 'd,4')}e,5\n`,
  ),
  example(
    'among keys',
    'a.json',
    `{\n  "z": 1,\n${conflict('  "y": 1,', '  "b": 1,')}  "a": 1\n}`,
    undefined,
    undefined,
    'sortKeys',
  ),
  removal('a marker is not removed', 'a.py', 'HEAD', `def f():\n${conflict('  a()', '  b()')}`, undefined),
  example(
    'no list of several items a line',
    'a.js',
    `x = [‸z, y,\n${conflict('  c, d,', '  b,')}];`,
    /conflict/,
    undefined,
    'sortList',
  ),
  mend('a region with one', 'a.txt', region(`z\n${conflict('y', 'x')}`), /conflict/),
  mend('a region inside one side', 'a.txt', conflict(`${region('b\na\n')}c`, 'd'), /conflict/),
  saying(
    /conflict/,
    mend(
      'the region beside it is mended',
      'a.txt',
      region(conflict('y', 'x')) + region('b\na\n'),
      region(conflict('y', 'x')) + region('a\nb\n'),
    ),
  ),
];
