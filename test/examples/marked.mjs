// Regions between Lineup's own markers.
import { example, examplesOf, removal, reversal, saying } from './notation.mjs';

const mend = examplesOf('sortMarked');
const mark = (name, fileName, text, expect, args = {}) => example(name, fileName, text, expect, args, 'keepInOrder');
const region = (options, body) =>
  `# lineup:start${options && ` ${options}`}\n${body.replaceAll(' | ', '\n')}\n# lineup:end\n`;
const row = (name, options, body, expect) =>
  mend(name, 'a.txt', region(options, body), typeof expect === 'string' ? region(options, expect) : expect);
const recipes = { stages: { steps: [{ op: 'sort', by: { template: ['plan', 'done'] } }] } };

// Users' files hold these, so every later release must read them alike.
const VERSION_1 = [
  row('version 1: a plain sort', '', 'a10 | a2', 'a2 | a10'),
  { ...row('version 1: a recipe by name', 'stages', 'done | plan', 'plan | done'), settings: { recipes } },
  {
    ...row(
      'version 1: a recipe with a layout',
      '{"recipe":"stages","header":1}',
      'done | done | plan',
      'done | plan | done',
    ),
    settings: { recipes },
  },
  row('version 1: the options of a sort', '{"by":{"suffix":"."},"descending":true}', 'b.css | a.ts', 'a.ts | b.css'),
  row(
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
    return mend(`version 1: markers in ${fileName}`, fileName, text('b', 'a'), text('a', 'b'));
  }),
];

export default [
  ...VERSION_1,
  mend(
    'commas and comments',
    'a.py',
    'x = [\n  # lineup:start\n  2,\n  # Why\n  1\n  # lineup:end\n]',
    'x = [\n  # lineup:start\n  # Why\n  1,\n  2\n  # lineup:end\n]',
  ),
  saying(
    /Put 2 of 2/,
    mend(
      'inner regions first',
      'a.yaml',
      '# lineup:start\nz:\n  # lineup:start\n  - b\n  - a\n  # lineup:end\ny: 1\n# lineup:end',
      '# lineup:start\ny: 1\nz:\n  # lineup:start\n  - a\n  - b\n  # lineup:end\n# lineup:end',
    ),
  ),
  mend(
    'an inner region keeps its own order',
    'a.txt',
    region('', `z | y | ${region('{"descending":true}', '1 | 2')}x`),
    region('', `y | z | ${region('{"descending":true}', '2 | 1')}x`),
  ),
  mend('one block alone is not opened', 'a.js', '// lineup:start\nfunction f() {\n  z();\n  a();\n}\n// lineup:end'),
  mend(
    'sections',
    'a.md',
    '# T\n<!-- lineup:start {"items":"sections"} -->\n## b\nx\n## a\n<!-- lineup:end -->\nEnd.',
    '# T\n<!-- lineup:start {"items":"sections"} -->\n## a\n## b\nx\n<!-- lineup:end -->\nEnd.',
  ),
  row(
    'steps that need a second pass',
    '{"steps":[{"op":"dedupe","adjacent":true},{"op":"sort"}]}',
    'b | a | b',
    'a | b',
  ),
  saying(/no marked region/, mend('none in a string', 'a.py', `s = """\n${region('', 'b | a')}"""`)),
  saying(
    /no marked region/,
    mend('none in a code fence', 'a.md', '```\n<!-- lineup:start -->\nb\na\n<!-- lineup:end -->\n```'),
  ),
  saying(/no marked region/, mend('none after code', 'a.py', 'x = 1  # lineup:start\nb\na\ny = 1  # lineup:end')),
  row('an unknown recipe', 'nope', 'b | a', /Line 1: Unknown recipe "nope"/),
  row('options that are no JSON', '{by:1}', 'b | a', /not valid JSON/),
  row('a step that never settles', '{"steps":[{"op":"shuffle"}]}', 'b | a', /shuffle.*second run/),
  row(
    'a dedupe that would take all at its second run',
    '{"steps":[{"op":"dedupe","only":"repeated"}]}',
    'b | b | a',
    /second run/,
  ),
  saying(
    /Line 1: .*has no "lineup:end"/,
    mend(
      'a faulty region stops no other',
      'a.txt',
      `lineup:start\nz\ny\n${region('', 'b | a')}`,
      `lineup:start\nz\ny\n${region('', 'a | b')}`,
    ),
  ),
  mend(
    'regions that cross',
    'a.txt',
    'lineup:start\nz\nkeep-sorted start\nb\nlineup:end\na\nkeep-sorted end',
    /Line 3: .*ends after/,
  ),
  saying(
    /Line 5: .*alias/,
    mend(
      'a result that would be invalid',
      'a.yaml',
      `${region('', 'b: 1 | a: 1')}${region('{"steps":[{"op":"dedupe","by":{"prefix":1},"keep":"last"}]}', 'x1: &v 1 | x2: *v')}`,
      `${region('', 'a: 1 | b: 1')}${region('{"steps":[{"op":"dedupe","by":{"prefix":1},"keep":"last"}]}', 'x1: &v 1 | x2: *v')}`,
    ),
  ),

  mark('a selection', 'a.ts', 'x = [\n«  2,\n  1,»\n];', 'x = [\n  // lineup:start\n  1,\n  2,\n  // lineup:end\n];'),
  mark(
    'what a selected block holds',
    'a.css',
    '«a {\n  top: 0;\n  left: 0;\n}»',
    'a {\n  /* lineup:start */\n  left: 0;\n  top: 0;\n  /* lineup:end */\n}',
  ),
  mark(
    'the list at the cursor',
    'a.py',
    'import ‸z\nimport a\n\nf()',
    '# lineup:start\nimport a\nimport z\n# lineup:end\n\nf()',
  ),
  mark('plain text, with options', 'a.txt', '‸1\n2', 'lineup:start {"descending":true}\n2\n1\nlineup:end', {
    descending: true,
  }),
  {
    ...mark('by a recipe', 'a.sh', '«done=1\nplan=1»', '# lineup:start stages\nplan=1\ndone=1\n# lineup:end', {
      recipe: 'stages',
    }),
    settings: { recipes },
  },
  mark(
    'options that would close the comment',
    'a.md',
    '- ‸a-->2\n- b-->1',
    '<!-- lineup:start {"by":{"suffix":"-\\u002d>"}} -->\n- b-->1\n- a-->2\n<!-- lineup:end -->',
    { by: { suffix: '-->' } },
  ),
  mark(
    'a whole table',
    'a.md',
    '| k |\n|---|\n| ‸b |\n| a |\n',
    '<!-- lineup:start -->\n| k |\n|---|\n| a |\n| b |\n<!-- lineup:end -->\n',
  ),
  mark('not some rows of a table', 'a.md', '| k |\n|---|\n«| b |\n| a |»\n', /No comment can stand/),
  mark(
    'elements of JSX',
    'a.jsx',
    'x = (\n  <ul>\n«    <b />\n    <a />»\n  </ul>\n);',
    'x = (\n  <ul>\n    {/* lineup:start */}\n    <a />\n    <b />\n    {/* lineup:end */}\n  </ul>\n);',
  ),
  mark('JSON with comments', 'a.jsonc', '[\n  ‸2,\n  1\n]', '[\n  // lineup:start\n  1,\n  2\n  // lineup:end\n]'),
  ...Object.entries({
    'a.r': '#',
    'a.tex': '%',
    'a.jl': '#',
    'a.vb': "'",
    'a.bat': '@REM',
    'a.clj': ';;',
    'a.ini': ';',
    'a.properties': '#',
    'a.php': '//',
    'a.lua': '--',
  }).map(([fileName, opener]) =>
    mark(
      `with the comment of ${fileName}`,
      fileName,
      '«b\na»\n',
      `${opener} lineup:start\na\nb\n${opener} lineup:end\n`,
    ),
  ),
  mark(
    'with the comment that an unknown format has',
    'a.zzq',
    '-- Hi\nf {\n«  b\n  a»\n}',
    '-- Hi\nf {\n  -- lineup:start\n  a\n  b\n  -- lineup:end\n}',
  ),
  mark('not an unknown format without one', 'a.zzq', '«b\na»\n', /cannot tell how.*comment/),
  mark('not inside a tag', 'a.html', '<input\n  ty‸pe="text"\n  id="x"\n/>\n', /No comment can stand/),
  mark(
    'props of JSX',
    'a.jsx',
    'x = <a\n«  b="1"\n  a="1"»\n/>;',
    'x = <a\n  // lineup:start\n  a="1"\n  b="1"\n  // lineup:end\n/>;',
  ),
  mend('version 1: bare words in code', 'a.r', 'lineup:start\nb\na\nlineup:end', 'lineup:start\na\nb\nlineup:end'),
  mend(
    'version 1: bare words in a template',
    'a.hbs',
    'lineup:start\nb\na\nlineup:end',
    'lineup:start\na\nb\nlineup:end',
  ),
  mend('a bullet is no comment', 'a.txt', '- lineup:start\nb\na\n- lineup:end', undefined),
  saying(
    /block=yes/,
    mend(
      'torn brackets are told',
      'a.txt',
      '# keep-sorted start\nb {\n}\na {\n}\n# keep-sorted end',
      '# keep-sorted start\na {\nb {\n}\n# keep-sorted end',
    ),
  ),
  ...Object.entries({
    'a.hbs': ['{{!--', '--}}'],
    'a.twig': ['{#', '#}'],
    'a.erb': ['<%#', '%>'],
    'a.mdx': ['{/*', '*/}'],
  }).map(([fileName, [opener, closer]]) =>
    mark(
      `with the comment of ${fileName}`,
      fileName,
      '«- a\n- b»\n',
      `${opener} lineup:start {"by":{"descending":true}} ${closer}\n- b\n- a\n${opener} lineup:end ${closer}\n`,
      { by: { descending: true } },
    ),
  ),
  mark('not in the page around PHP', 'a.php', '<?php f(); ?>\n«<b>\n<a>»\n', /No comment can stand/),
  mark('not plain JSON', 'a.json', '[\n  ‸2,\n  1\n]', /no comments/),
  mark('not CSV', 'a.csv', 'k\n‸b\na\n', /No comment can stand/),
  mark('not a continued line', 'a.sh', 'f \\\n«  b \\\n  a»\n', /No comment can stand/),
  mark('not a list on one line', 'a.js', 'x = [‸2, 1];', /lines of its own/),
  mark('not twice', 'a.py', '# lineup:start\nimport ‸z\nimport a\n# lineup:end', /already/),
  mark('not for a step that never settles', 'a.txt', '‸b\na', /second run/, { steps: [{ op: 'reverse' }] }),

  reversal(
    'markers divide plain lines',
    'a.txt',
    `1\n2\n${region('', '3 | 4')}5\n6`,
    `2\n1\n${region('', '4 | 3')}6\n5`,
  ),
  reversal(
    'markers divide code',
    'a.js',
    'a;\n// keep-sorted start\nb;\nc;\n// keep-sorted end\nd;',
    'a;\n// keep-sorted start\nc;\nb;\n// keep-sorted end\nd;',
  ),
  example(
    'markers divide paragraphs',
    'a.txt',
    'z\n\nlineup:start\nb\n\na\nlineup:end\n',
    'z\n\nlineup:start\na\n\nb\nlineup:end\n',
    { items: 'paragraphs' },
  ),
  reversal(
    'a whole region moves with its block',
    'a.yaml',
    'a:\n  # lineup:start\n  - x\n  # lineup:end\nb: 1',
    'b: 1\na:\n  # lineup:start\n  - x\n  # lineup:end',
  ),
  removal('a marker is no comment of the item below', 'a.py', 'gone', region('', 'gone() | b()'), region('', 'b()')),
];
