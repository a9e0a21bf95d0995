import { example, removal, reversal, saying, step } from '../notation.mjs';
import { conflict, nested, repeats } from '../shorthands.mjs';

export default [
  removal('a key on the line of its dash', 'a.yaml', 'old', 'k:\n  - old: 1\n    a: 2\nj: 1\n', 'k:\n  - a: 2\nj: 1\n'),
  removal(
    'a line of a long string',
    'a.yaml',
    'trace',
    'a:\n  run: |\n    make\n    trace\nb: 1\n',
    'a:\n  run: |\n    make\nb: 1\n',
  ),

  example(
    'YAML keys keep their lists',
    'a.yaml',
    'tools:\n- saw\n- axe\npaint:\n  red: 1\n---\nb: 1\na: 2\n',
    'paint:\n  red: 1\ntools:\n- saw\n- axe\n---\na: 2\nb: 1\n',
  ),
  example('every depth', 'a.yaml', 'b:\n  z: 1\n  y: 2\na: 0\n', 'a: 0\nb:\n  y: 2\n  z: 1\n', { nested: true }),
  example('raw lines on request', 'a.yaml', 'b:\n  a: 1\n', '  a: 1\nb:\n', { items: 'lines' }),
  example(
    'block scalars and apostrophes',
    'a.yaml',
    "b: |\n  z: [\n\n  # text\na: it's (fine\n",
    "a: it's (fine\nb: |\n  z: [\n\n  # text\n",
  ),
  example('flow values', 'a.yaml', 'b: [1,\n  "]"\n]\na: "x\n  y"\n', 'a: "x\n  y"\nb: [1,\n  "]"\n]\n'),
  example(
    'a key on the line of its dash',
    'a.yaml',
    'k:\n  - z: 1\n    a:\n      y: 1\n      x: 2\n  - b\n',
    'k:\n  - a:\n      x: 2\n      y: 1\n    z: 1\n  - b\n',
    nested,
  ),
  example(
    'text is never sorted in depth',
    'a.yaml',
    'k:\n  b: >\n    z: 1\n    y: 2\n  a:\n    z words\n    y words\n',
    'k:\n  a:\n    z words\n    y words\n  b: >\n    z: 1\n    y: 2\n',
    nested,
  ),
  example('a document of one string', 'a.yaml', 'k: |\n  z\n  y\n', undefined),
  example('lines selected inside a string', 'a.yaml', 'k: |\n«  z\n  y»\n', 'k: |\n  y\n  z\n'),
  saying(
    /after &base/,
    example('an alias waits for its anchor', 'a.yaml', 'c: 1\nb: &base 1\na: *base\n', 'b: &base 1\na: *base\nc: 1\n'),
  ),
  removal('an alias without its anchor', 'a.yaml', 'top', 'top: &base 1\na: *base\n', /\*base on line 2/),
  example(
    'a selection that starts inside a list',
    'a.yaml',
    'k:\n«- z\n- y\nb: 1\na: 2»\n',
    'k:\n- y\n- z\na: 2\nb: 1\n',
  ),
  example('commas in plain scalars', 'a.yaml', 'c: x,\nb: y,\na: z\n', 'a: z\nb: y,\nc: x,\n'),
  example('cursors at two depths', 'a.yaml', '«»b:\n  x: 1\nc:\n  «»a: 1\n', /Lines 1 and 4/),
  step('a result that is no YAML', { op: 'join', size: 2 }, 'a: 1\nb: 2\n', /valid YAML at line 1/, 'a.yaml'),
  example('a template that never was YAML', 'a.yaml', 'b: {{ x }} y: z\na: 1\n', 'a: 1\nb: {{ x }} y: z\n'),

  saying(
    /^The list.*line 2.*nested/,
    example(
      'the message names the option that would reach the keys inside',
      'a.yaml',
      'a:\n  z: 1\n  y: 1\nb: 1\n',
      undefined,
      {},
    ),
  ),
  saying(
    /^The list.*line 2/,
    example(
      'keys with unsorted keys inside are not "already in order"',
      'a.yaml',
      'a:\n  z: 1\n  y: 1\nb: 1\n',
      undefined,
    ),
  ),
  saying(
    /^Already in order$/,
    example('keys with an unsorted array inside are in order', 'a.yaml', 'a:\n  - z\n  - y\nb: 1\n', undefined),
  ),

  repeats('YAML', 'a.yaml', 'port: 9\nport: 1'),

  reversal(
    'a block that holds one stays',
    'a.yaml',
    `a: 1\nb: 1\nc:\n${conflict('  x: 1', '  x: 2')}d: 1\n`,
    `b: 1\na: 1\nc:\n${conflict('  x: 1', '  x: 2')}d: 1\n`,
  ),

  example(
    'a path into YAML',
    'a.yaml',
    '- n:\n    kg: 10\n- n: { kg: 9.5 }\n',
    '- n: { kg: 9.5 }\n- n:\n    kg: 10\n',
    { by: { json: 'n.kg' } },
  ),

  example(
    'quotes do not count in YAML',
    'a.yaml',
    "k:\n«  - up\n  - 'no'\n  - at»\n",
    "k:\n  - at\n  - 'no'\n  - up\n",
  ),

  example('a match looks anywhere still', 'a.yaml', 'b: name\nname: x\nc: top\n', 'c: top\nb: name\nname: x\n', {
    by: { template: ['top', 'name'], match: 'word' },
  }),

  example(
    'a setting that is commented out switches nothing',
    'a.yaml',
    'b: 1\n# debug: off\na: 1\n',
    '# debug: off\na: 1\nb: 1\n',
  ),

  reversal(
    'a whole region moves with its block',
    'a.yaml',
    'a:\n  # lineup:start\n  - x\n  # lineup:end\nb: 1',
    'b: 1\na:\n  # lineup:start\n  - x\n  # lineup:end',
  ),
  saying(
    /final line break/,
    example(
      'a text that becomes the last entry keeps its line break',
      'a.yaml',
      'b: |\n  x\na: 1',
      'a: 1\nb: |\n  x\n',
    ),
  ),
  example('a text without a line break needs none', 'a.yaml', 'b: |-\n  x\na: 1', 'a: 1\nb: |-\n  x'),
];
