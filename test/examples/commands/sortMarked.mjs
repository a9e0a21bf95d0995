import { example, SAME, saying, sortMarked } from '../notation.mjs';
import { conflict, MAC, recipes, region } from '../shorthands.mjs';

const bareRegion = (body) => `# lineup:start\n${body}# lineup:end\n`;
const regionRow = (name, options, body, expect) =>
  sortMarked(name, 'a.txt', region(options, body), typeof expect === 'string' ? region(options, expect) : expect);

export default [
  sortMarked('a region with a merge conflict', 'a.txt', bareRegion(`z\n${conflict('y', 'x')}`), /conflict/),
  sortMarked('a region inside one side of a conflict', 'a.txt', conflict(`${bareRegion('b\na\n')}c`, 'd'), /conflict/),
  saying(
    /conflict/,
    sortMarked(
      'the region beside one with a conflict is mended',
      'a.txt',
      bareRegion(conflict('y', 'x')) + bareRegion('b\na\n'),
      bareRegion(conflict('y', 'x')) + bareRegion('a\nb\n'),
    ),
  ),

  sortMarked(
    'markers in a style',
    'a.svelte',
    '<style>\np {\n  /* lineup:start */\n  top: 0;\n  left: 0\n  /* lineup:end */\n}\n</style>',
    '<style>\np {\n  /* lineup:start */\n  left: 0;\n  top: 0\n  /* lineup:end */\n}\n</style>',
  ),

  example(
    'a marker leaves the levels of an outline',
    'a.todo',
    '# lineup:start {"nested":true}\nHome:\n  sweep\n  dust\nWork:\n  mail\n# lineup:end\n',
    undefined,
    undefined,
    'sortMarked',
  ),
  {
    ...example(
      'a marker outranks the place in its recipe',
      'a.py',
      'z = 1\n# lineup:start r\nc = 1\nb = 1\n# lineup:end\na = 1\n',
      'z = 1\n# lineup:start r\nb = 1\nc = 1\n# lineup:end\na = 1\n',
      undefined,
      'sortMarked',
    ),
    settings: { recipes: { r: { in: 'file', steps: [{ op: 'sort' }] } } },
  },

  example(
    'a marked region in a file that SOPS encrypted is refused',
    'a.yaml',
    `# keep-sorted start\nb: 1\na: 1\n# keep-sorted end\nsops:\n  mac: ${MAC}\n`,
    /SOPS/,
    undefined,
    'sortMarked',
  ),
  example(
    'an empty match after another, as in Go',
    'a.txt',
    "# keep-sorted start by_regex=['.*': '${0}_']\na\na_0\n# keep-sorted end\n",
    SAME,
    undefined,
    'sortMarked',
  ),

  regionRow('version 1: a plain sort', '', 'a10 | a2', 'a2 | a10'),
  { ...regionRow('version 1: a recipe by name', 'stages', 'done | plan', 'plan | done'), settings: { recipes } },
  {
    ...regionRow(
      'version 1: a recipe with a layout',
      '{"recipe":"stages","header":1}',
      'done | done | plan',
      'done | plan | done',
    ),
    settings: { recipes },
  },
  regionRow(
    'version 1: the options of a sort',
    '{"by":{"suffix":"."},"descending":true}',
    'b.css | a.ts',
    'a.ts | b.css',
  ),
  regionRow(
    'version 1: steps',
    '{"steps":[{"op":"dedupe","by":{"prefix":"="}},{"op":"move","match":"z"}]}',
    'a=1 | z=2 | a=3',
    'z=2 | a=1',
  ),
  ...[
    ['a.txt', '', ''],
    ['a.js', '// ', ''],
    ['a.css', '/* ', ' */'],
    ['a.sql', '--', ''],
    ['a.ini', '; ', ''],
    ['a.bib', '% ', ''],
    ['a.xml', '<!--', '-->'],
  ].map(([fileName, opener, closer]) => {
    const entry = (name) => (fileName === 'a.bib' ? `@misc{${name}}` : `${name};`);
    const text = (...names) =>
      `${opener}lineup:start {}${closer}\n${names.map(entry).join('\n')}\n${opener}lineup:end${closer}`;
    return sortMarked(`version 1: markers in ${fileName}`, fileName, text('b', 'a'), text('a', 'b'));
  }),

  sortMarked(
    'commas and comments',
    'a.py',
    'x = [\n  # lineup:start\n  2,\n  # Why\n  1\n  # lineup:end\n]',
    'x = [\n  # lineup:start\n  # Why\n  1,\n  2\n  # lineup:end\n]',
  ),
  saying(
    /Put 2 of 2/,
    sortMarked(
      'inner regions first',
      'a.yaml',
      '# lineup:start\nz:\n  # lineup:start\n  - b\n  - a\n  # lineup:end\ny: 1\n# lineup:end',
      '# lineup:start\ny: 1\nz:\n  # lineup:start\n  - a\n  - b\n  # lineup:end\n# lineup:end',
    ),
  ),
  sortMarked(
    'an inner region keeps its own order',
    'a.txt',
    region('', `z | y | ${region('{"descending":true}', '1 | 2')}x`),
    region('', `y | z | ${region('{"descending":true}', '2 | 1')}x`),
  ),
  sortMarked(
    'one block alone is not opened',
    'a.js',
    '// lineup:start\nfunction f() {\n  z();\n  a();\n}\n// lineup:end',
  ),
  sortMarked(
    'sections',
    'a.md',
    '# T\n<!-- lineup:start {"items":"sections"} -->\n## b\nx\n## a\n<!-- lineup:end -->\nEnd.',
    '# T\n<!-- lineup:start {"items":"sections"} -->\n## a\n## b\nx\n<!-- lineup:end -->\nEnd.',
  ),
  regionRow(
    'steps that need a second pass',
    '{"steps":[{"op":"dedupe","adjacent":true},{"op":"sort"}]}',
    'b | a | b',
    'a | b',
  ),
  saying(/no marked region/, sortMarked('none in a string', 'a.py', `s = """\n${region('', 'b | a')}"""`)),
  saying(
    /no marked region/,
    sortMarked('none in a code fence', 'a.md', '```\n<!-- lineup:start -->\nb\na\n<!-- lineup:end -->\n```'),
  ),
  saying(/no marked region/, sortMarked('none after code', 'a.py', 'x = 1  # lineup:start\nb\na\ny = 1  # lineup:end')),
  regionRow('an unknown recipe', 'nope', 'b | a', /Line 1: Unknown recipe "nope"/),
  regionRow('options that are no JSON', '{by:1}', 'b | a', /not valid JSON/),
  regionRow('a step that never settles', '{"steps":[{"op":"shuffle"}]}', 'b | a', /shuffle.*second run/),
  regionRow(
    'a dedupe that would take all at its second run',
    '{"steps":[{"op":"dedupe","only":"repeated"}]}',
    'b | b | a',
    /second run/,
  ),
  saying(
    /Line 1: .*has no "lineup:end"/,
    sortMarked(
      'a faulty region stops no other',
      'a.txt',
      `lineup:start\nz\ny\n${region('', 'b | a')}`,
      `lineup:start\nz\ny\n${region('', 'a | b')}`,
    ),
  ),
  sortMarked(
    'regions that cross',
    'a.txt',
    'lineup:start\nz\nkeep-sorted start\nb\nlineup:end\na\nkeep-sorted end',
    /Line 3: .*ends after/,
  ),
  saying(
    /Line 5: .*alias/,
    sortMarked(
      'a result that would be invalid',
      'a.yaml',
      `${region('', 'b: 1 | a: 1')}${region('{"steps":[{"op":"dedupe","by":{"prefix":1},"keep":"last"}]}', 'x1: &v 1 | x2: *v')}`,
      `${region('', 'a: 1 | b: 1')}${region('{"steps":[{"op":"dedupe","by":{"prefix":1},"keep":"last"}]}', 'x1: &v 1 | x2: *v')}`,
    ),
  ),
  sortMarked(
    'version 1: bare words in code',
    'a.r',
    'lineup:start\nb\na\nlineup:end',
    'lineup:start\na\nb\nlineup:end',
  ),
  sortMarked(
    'version 1: bare words in a template',
    'a.hbs',
    'lineup:start\nb\na\nlineup:end',
    'lineup:start\na\nb\nlineup:end',
  ),
  sortMarked('a bullet is no comment', 'a.txt', '- lineup:start\nb\na\n- lineup:end', undefined),
  saying(
    /block=yes/,
    sortMarked(
      'torn brackets are told',
      'a.txt',
      '# keep-sorted start\nb {\n}\na {\n}\n# keep-sorted end',
      '# keep-sorted start\na {\nb {\n}\n# keep-sorted end',
    ),
  ),
  sortMarked('a marker keeps the natural order of numbers', 'a.txt', bareRegion('-11\n-2\n'), bareRegion('-2\n-11\n')),
];
