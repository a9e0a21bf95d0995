import { example } from '../notation.mjs';
import { array, CAPITALS, recipes, script, STRAY } from '../shorthands.mjs';

const keepInOrder = (name, fileName, text, expect, args = {}) =>
  example(name, fileName, text, expect, args, 'keepInOrder');

export default [
  example(
    'marking a script',
    'a.vue',
    script("im‸port b from 'b';\nimport a from 'a';"),
    script("// lineup:start {\"formatter\":true}\nimport a from 'a';\nimport b from 'b';\n// lineup:end"),
    {},
    'keepInOrder',
  ),

  example(
    'a marker gets the habit',
    'a.py',
    array(STRAY),
    array(CAPITALS)
      .replace('[\n', '[\n  # lineup:start {"by":{"name":true,"as":"codepoint"}}\n')
      .replace(/]\n$/, '  # lineup:end\n]\n'),
    {},
    'keepInOrder',
  ),

  keepInOrder(
    'a selection',
    'a.ts',
    'x = [\n«  2,\n  1,»\n];',
    'x = [\n  // lineup:start\n  1,\n  2,\n  // lineup:end\n];',
  ),
  keepInOrder(
    'what a selected block holds',
    'a.css',
    '«a {\n  top: 0;\n  left: 0;\n}»',
    'a {\n  /* lineup:start */\n  left: 0;\n  top: 0;\n  /* lineup:end */\n}',
  ),
  keepInOrder(
    'the list at the cursor',
    'a.py',
    'import ‸z\nimport a\n\nf()',
    '# lineup:start {"formatter":true}\nimport a\nimport z\n# lineup:end\n\nf()',
  ),
  keepInOrder('plain text, with options', 'a.txt', '‸1\n2', 'lineup:start {"descending":true}\n2\n1\nlineup:end', {
    descending: true,
  }),
  {
    ...keepInOrder('by a recipe', 'a.sh', '«done=1\nplan=1»', '# lineup:start stages\nplan=1\ndone=1\n# lineup:end', {
      recipe: 'stages',
    }),
    settings: { recipes },
  },
  keepInOrder(
    'options that would close the comment',
    'a.md',
    '- ‸a-->2\n- b-->1',
    '<!-- lineup:start {"by":{"suffix":"-\\u002d>"}} -->\n- b-->1\n- a-->2\n<!-- lineup:end -->',
    { by: { suffix: '-->' } },
  ),
  keepInOrder(
    'a whole table',
    'a.md',
    '| k |\n|---|\n| ‸b |\n| a |\n',
    '<!-- lineup:start -->\n| k |\n|---|\n| a |\n| b |\n<!-- lineup:end -->\n',
  ),
  keepInOrder('some rows of a table get no markers', 'a.md', '| k |\n|---|\n«| b |\n| a |»\n', /No comment can stand/),
  keepInOrder(
    'elements of JSX',
    'a.jsx',
    'x = (\n  <ul>\n«    <b />\n    <a />»\n  </ul>\n);',
    'x = (\n  <ul>\n    {/* lineup:start */}\n    <a />\n    <b />\n    {/* lineup:end */}\n  </ul>\n);',
  ),
  keepInOrder(
    'JSON with comments',
    'a.jsonc',
    '[\n  ‸2,\n  1\n]',
    '[\n  // lineup:start\n  1,\n  2\n  // lineup:end\n]',
  ),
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
    keepInOrder(
      `with the comment of ${fileName}`,
      fileName,
      '«b\na»\n',
      `${opener} lineup:start\na\nb\n${opener} lineup:end\n`,
    ),
  ),
  keepInOrder(
    'with the comment that an unknown format has',
    'a.zzq',
    '-- Hi\nf {\n«  b\n  a»\n}',
    '-- Hi\nf {\n  -- lineup:start\n  a\n  b\n  -- lineup:end\n}',
  ),
  keepInOrder('an unknown format without a comment gets no markers', 'a.zzq', '«b\na»\n', /cannot tell how.*comment/),
  keepInOrder(
    'the inside of a tag gets no markers',
    'a.html',
    '<input\n  ty‸pe="text"\n  id="x"\n/>\n',
    /No comment can stand/,
  ),
  keepInOrder(
    'props of JSX',
    'a.jsx',
    'x = <a\n«  b="1"\n  a="1"»\n/>;',
    'x = <a\n  // lineup:start\n  a="1"\n  b="1"\n  // lineup:end\n/>;',
  ),
  ...Object.entries({
    'a.hbs': ['{{!--', '--}}'],
    'a.twig': ['{#', '#}'],
    'a.erb': ['<%#', '%>'],
    'a.mdx': ['{/*', '*/}'],
  }).map(([fileName, [opener, closer]]) =>
    keepInOrder(
      `with the comment of ${fileName}`,
      fileName,
      '«- a\n- b»\n',
      `${opener} lineup:start {"by":{"descending":true}} ${closer}\n- b\n- a\n${opener} lineup:end ${closer}\n`,
      { by: { descending: true } },
    ),
  ),
  keepInOrder('the page around PHP gets no markers', 'a.php', '<?php f(); ?>\n«<b>\n<a>»\n', /No comment can stand/),
  keepInOrder('plain JSON gets no markers', 'a.json', '[\n  ‸2,\n  1\n]', /no comments/),
  keepInOrder('CSV gets no markers', 'a.csv', 'k\n‸b\na\n', /No comment can stand/),
  keepInOrder('a continued line gets no markers', 'a.sh', 'f \\\n«  b \\\n  a»\n', /No comment can stand/),
  keepInOrder('a list on one line gets no markers', 'a.js', 'x = [‸2, 1];', /lines of its own/),
  keepInOrder(
    'a marked region is not marked again',
    'a.py',
    '# lineup:start\nimport ‸z\nimport a\n# lineup:end',
    /already/,
  ),
  keepInOrder('a step that never settles gets no markers', 'a.txt', '‸b\na', /second run/, {
    steps: [{ op: 'reverse' }],
  }),
  example(
    'the header of pasted cells stays above the marker',
    'a.txt',
    '‸Tree\tAge\nyew\t9\nash\t8\n',
    'Tree\tAge\nlineup:start\nash\t8\nyew\t9\nlineup:end\n',
    {},
    'keepInOrder',
  ),
  example(
    "imports keep their formatter's order",
    'a.py',
    '‸import z\nimport y\nfrom a import b\n',
    '# lineup:start {"formatter":true}\nimport y\nimport z\nfrom a import b\n# lineup:end\n',
    {},
    'keepInOrder',
  ),
];
