// What a main job works on: selected items, the list at the cursor, and the option `in`.
import { example, examplesOf, saying } from './notation.mjs';

const [sort, dedupe, move, group] = ['sort', 'dedupe', 'moveMatchingFirst', 'groupByPrefix'].map(examplesOf);
const under = (whenNothingSelected, given) => ({ ...given, settings: { whenNothingSelected } });
const selecting = (selected, given) => ({ ...given, selected });

const selectedItems = [
  selecting(['1, 2, 3'], sort('selected items', 'a.js', 'z();\nx = [«3, 1, 2»];\n', 'z();\nx = [1, 2, 3];\n')),
  sort('selected items with their brackets', 'a.js', 'z();\nx = «[3, 1]»;\n', 'z();\nx = [1, 3];\n'),
  sort('selected items, in a call with arguments', 'a.js', 'z();\nx = [«1, 3»];\n', 'z();\nx = [3, 1];\n', {
    descending: true,
  }),
  sort('some of the items', 'a.py', 'z()\nx = [9, «3, 1», 0]\n', 'z()\nx = [9, 1, 3, 0]\n'),
  sort('the members of a union', 'a.ts', "z();\ntype A = «'up' | 'down'»;\n", "z();\ntype A = 'down' | 'up';\n"),
  sort('words between semicolons', 'a.txt', 'z\nto: «kim; ann»\n', 'z\nto: ann; kim\n'),
  sort('the only line of a file', 'a.txt', '«plum, fig»\n', 'fig, plum\n'),
  sort('two selected lists', 'a.js', 'y = [«2, 1»];\nx = [«4, 3»];\n', 'y = [1, 2];\nx = [3, 4];\n'),
  selecting(
    ['a b'],
    dedupe('the words of an attribute', 'a.html', '<i class="«a b a»"></i>\n', '<i class="a b"></i>\n'),
  ),
  sort('halves of words are no list', 'a.txt', 'z pe«ar, fi»g\na\n', 'a\nz pear, fig\n'),
  sort('a selected number is no list', 'a.txt', 'z «1,200»\na\n', 'a\nz 1,200\n'),
  sort('a selected date is no list', 'a.txt', 'z «May 5, 2024»\na\n', 'a\nz May 5, 2024\n'),
  sort('a whole line among others is no list', 'a.txt', '«z, y»\na\n', 'a\nz, y\n'),
  sort(
    'a part of a log entry is no list',
    'a.txt',
    '12:00:02 «z, y» up\n12:00:01 a\n',
    '12:00:01 a\n12:00:02 z, y up\n',
  ),
  sort('the cells of a pasted table are no list', 'a.txt', '«z,y»,1\na,b,2\n', 'a,b,2\nz,y,1\n'),
  sort(
    'the cells of a Markdown table are no list',
    'a.md',
    '|h|i|\n|-|-|\n|«z|y»|\n|a|b|\n',
    '|h|i|\n|-|-|\n|a|b|\n|z|y|\n',
  ),
  sort('halves of items are no list', 'a.js', 'z = { d: «2, c»: 1 };\na = 1;\n', 'a = 1;\nz = { d: 2, c: 1 };\n', {}),
  sort('nor is a condition', 'a.js', 'z = «y || x»;\na = 1;\n', 'a = 1;\nz = y || x;\n'),
  move('the selected text that is looked for is no list', 'a.txt', 'x\nto «b, a»\n', 'to b, a\nx\n', { match: 'b, a' }),
];

const TWO_ARRAYS = 'z = [\n  2,\n  ‸1,\n];\na = [4, 3];\n';
const [IN_ARRAY, IN_FILE] = ['z = [\n  1,\n  2,\n];\na = [4, 3];\n', 'a = [4, 3];\nz = [\n  2,\n  1,\n];\n'];

const pointedAt = [
  saying(/^Sorted 2 lines \(in z\)$/, sort('an array in code', 'a.js', TWO_ARRAYS, IN_ARRAY)),
  sort('an array on one line', 'a.js', 'z = [2, ‸1];\na = 1;\n', 'z = [1, 2];\na = 1;\n'),
  saying(
    /\(in \.b\)/,
    sort('a rule', 'a.css', '.b {\n  ‸top: 0;\n  left: 0;\n}\n.a {}\n', '.b {\n  left: 0;\n  top: 0;\n}\n.a {}\n'),
  ),
  sort('statements are refused', 'a.js', 'function z() {\n  ‸y();\n  x();\n}\nfunction a() {}\n', /select/),
  sort(
    'the top level of code means the file',
    'a.js',
    'function ‸z() {}\nfunction a() {}\n',
    'function a() {}\nfunction z() {}\n',
  ),
  sort('an inner array of TOML', 'a.toml', 'z = ["‸y", "x"]\na = 1\n', 'z = ["x", "y"]\na = 1\n'),
  dedupe(
    'an inner sequence of YAML',
    'a.yaml',
    'z:\n  - ‸y\n  - y\na:\n  - x\n  - x\n',
    'z:\n  - y\na:\n  - x\n  - x\n',
  ),
  sort(
    'an inner object of JSON means the file',
    'a.json',
    '{\n  "z": {\n    "‸y": 1,\n    "x": 2\n  },\n  "a": 1\n}\n',
    '{\n  "a": 1,\n  "z": {\n    "y": 1,\n    "x": 2\n  }\n}\n',
  ),
  sort('a list in Markdown means the file', 'a.md', '- z\n  - ‸y\n  - x\n- a\n', '- a\n- z\n  - y\n  - x\n'),
  sort('a call with arguments means the file', 'a.js', TWO_ARRAYS, IN_FILE, {}),
  under('document', sort('so does the value "document"', 'a.js', TWO_ARRAYS, IN_FILE)),
];

const RECORDS = 'z = [\n  { id: 2, at: ‸1 },\n  { id: 1, at: 2 },\n];\n';

const theOptionIn = [
  sort('in the list', 'a.js', TWO_ARRAYS, IN_ARRAY, { in: 'list' }),
  under('list', sort('in the file, whatever the setting', 'a.js', TWO_ARRAYS, IN_FILE, { in: 'file' })),
  sort('in the list of a record', 'a.js', RECORDS, 'z = [\n  { at: 1, id: 2 },\n  { id: 1, at: 2 },\n];\n', {
    in: 'list',
  }),
  sort('in the array of records', 'a.js', RECORDS, 'z = [\n  { id: 1, at: 2 },\n  { id: 2, at: 1 },\n];\n', {
    in: 'array',
  }),
  sort('in no array', 'a.json', '{\n  "b": ‸1,\n  "a": 2\n}\n', /no array at line 2/, { in: 'array' }),
  sort('in the paragraph', 'a.txt', 'd\nc\n\n‸b\na\n', 'd\nc\n\na\nb\n', { in: 'paragraph' }),
  sort('selected lines outrank in', 'a.txt', '«d\nc»\nb\n', 'c\nd\nb\n', { in: 'file' }),
  example(
    'a removal in the list',
    'a.js',
    TWO_ARRAYS,
    'z = [\n  1,\n];\na = [4, 3];\n',
    { match: '2', in: 'list' },
    'removeMatching',
  ),
  example(
    'in for a recipe',
    'a.js',
    TWO_ARRAYS,
    IN_ARRAY,
    { in: 'list', steps: [{ op: 'dedupe' }, { op: 'sort' }] },
    'run',
  ),
  example(
    'in for a later step',
    'a.js',
    TWO_ARRAYS,
    /one place/,
    { steps: [{ op: 'dedupe' }, { op: 'sort', in: 'list' }] },
    'run',
  ),
  sort('in with a misspelt value', 'a.js', TWO_ARRAYS, /"array"/, { in: 'aray' }),
];

// The arguments stand for the answers in a picker.
const picked = (name, fileName, text, expect) => ({
  ...move(name, fileName, text, expect, { match: 'x' }),
  isByHand: true,
});

export const inPickers = [
  picked(
    'not the attributes on a line',
    'a.xml',
    '<r>\n  <s a="‸1" b="1"/>\n  <x/>\n</r>\n',
    '<r>\n  <x/>\n  <s a="1" b="1"/>\n</r>\n',
  ),
  picked(
    'a table of TOML',
    'a.toml',
    '[a]\n‸b = 1\nx = 1\n\n[c]\nb = 1\nx = 1\n',
    '[a]\nx = 1\nb = 1\n\n[c]\nb = 1\nx = 1\n',
  ),
  picked(
    'the elements of a list in HTML',
    'a.html',
    '<ul>\n  <li>‸b</li>\n  <li>x</li>\n</ul>\n<p>x</p>\n',
    '<ul>\n  <li>x</li>\n  <li>b</li>\n</ul>\n<p>x</p>\n',
  ),
  picked(
    'the records around the cursor',
    'a.yaml',
    'a:\n  - i‸d: b\n    n: 1\n  - id: x\n    n: 2\n',
    'a:\n  - id: x\n    n: 2\n  - id: b\n    n: 1\n',
  ),
  picked('an inner mapping', 'a.yaml', 'a:\n  ‸b: 1\n  x: 2\nx: 3\n', 'a:\n  x: 2\n  b: 1\nx: 3\n'),
  picked('an inner list of Markdown', 'a.md', '- a\n  - ‸b\n  - x\n- x\n', '- a\n  - x\n  - b\n- x\n'),
  picked('an array that Sort List would ask about', 'a.js', 'a = [‸1, "x"];\nx = 1;\n', 'a = ["x", 1];\nx = 1;\n'),
  picked('braces that may be an array', 'a.cpp', 'Bytes a{‸b, x};\nint x2;\n', 'Bytes a{x, b};\nint x2;\n'),
  picked(
    'an array after await',
    'a.swift',
    'let a = await [‸b, x]\nlet x2 = 1\n',
    'let a = await [x, b]\nlet x2 = 1\n',
  ),
  picked(
    'not the file for a list that cannot be taken apart',
    'a.js',
    'a = [\n  ‸b, x, // c\n  d,\n];\nx2 = 1;\n',
    /has comments/,
  ),
  picked('the file, at its top level', 'a.yaml', 'a: 1\n‸b: 1\n\nx: 3\n', 'x: 3\na: 1\nb: 1\n'),
];

const everyList = [
  dedupe(
    'a removal from a line with several items',
    'a.js',
    'x = [\n  ‸1, 2, 1,\n  3, 2,\n];\n',
    'x = [\n  1, 2,\n  3,\n];\n',
  ),
  dedupe(
    'takes a line that it empties',
    'a.js',
    'x = [\n  ‸1, 2,\n  2, 1,\n  3, 4\n];\n',
    'x = [\n  1, 2,\n  3, 4\n];\n',
  ),
  dedupe('and leaves the end as it was', 'a.json', '{"x": [\n  ‸1, 2,\n  2, 1\n]}\n', '{"x": [\n  1, 2\n]}\n'),
  dedupe('a tuple of one stays a tuple', 'a.py', 'X = (‸"a", "a")\n', 'X = ("a",)\n', { in: 'array' }),
  dedupe('so does one whose brackets stand far off', 'a.py', 'X = (\n\n  ‸"a", "a"\n\n)', 'X = (\n\n  "a",\n\n)', {
    in: 'array',
  }),
  dedupe('so does one with an item a line', 'a.py', 'X = (\n    ‸"a",\n    "a"\n)\n', 'X = (\n    "a",\n)\n', {
    in: 'array',
  }),
  example(
    'a removal that would leave `x = ;`',
    'a.ts',
    "type A = «'a' | 'ab'»;\n",
    /every item/,
    { match: 'a' },
    'removeMatching',
  ),
  group('no headings among the items of a line', 'a.js', 'x = [‸"a-1", "a-2"];\n', /line/),
];

const aroundTheList = [
  sort('front matter is YAML', 'a.md', '---\n‸z:\n  - 1\na: 2\n---\nb\na\n', '---\na: 2\nz:\n  - 1\n---\nb\na\n'),
  dedupe('an array in front matter', 'a.md', '---\ntags: [‸a, b, a]\n---\nb\nb\n', '---\ntags: [a, b]\n---\nb\nb\n'),
  sort(
    'imports stay above the code',
    'a.js',
    'import z from "z";\nimport y from "y";\nclass B {}\nclass A {}\n',
    'import y from "y";\nimport z from "z";\nclass A {}\nclass B {}\n',
  ),
  move(
    'in a move too',
    'a.py',
    'import os\ndef z(): pass\ndef a(): pass\n',
    'import os\ndef a(): pass\ndef z(): pass\n',
    { match: 'def a' },
  ),
  move('a move leaves each other line in its paragraph', 'a.txt', 'a\nb\n\nc\nx\nd\n', 'x\na\nb\n\nc\nd\n', {
    match: 'x',
  }),
  move('and closes a paragraph that it empties', 'a.txt', 'a\nb\n\nx\n\nc\nd\n', 'x\na\nb\n\nc\nd\n', { match: 'x' }),
  example(
    'so does a move to the end',
    'a.txt',
    'a\nx\nb\n\nc\nd\n',
    'a\nb\n\nc\nd\nx\n',
    { match: 'x' },
    'moveMatchingLast',
  ),
  move(
    'spaced functions trade places',
    'a.js',
    'function a() {\n}\n\nfunction x() {\n}\n',
    'function x() {\n}\n\nfunction a() {\n}\n',
    { match: 'x' },
  ),
  sort(
    'nested reaches an outline',
    'a.todo',
    'Work:\n  mail\n  call\nHome:\n  sweep\n  dust\n',
    'Home:\n  dust\n  sweep\nWork:\n  call\n  mail\n',
    { nested: true },
  ),
  move(
    'a block with blank lines around it is a paragraph too',
    'a.yaml',
    'a: 1\nb: 1\n\nc:\n  - 1\n\nd: 1\nx: 2\n',
    'x: 2\na: 1\nb: 1\n\nc:\n  - 1\n\nd: 1\n',
    { match: 'x' },
  ),
  move(
    'a moved line joins the code, and not the imports',
    'a.py',
    'import os\n\nA = 1\nX = 2\n',
    'import os\n\nX = 2\nA = 1\n',
    { match: 'X' },
  ),
  example(
    'a template for files leaves a marked region alone',
    'a.css',
    'a {\n  /* lineup:start */\n  color: red;\n  top: 0;\n  /* lineup:end */\n}\nb {\n  color: red;\n  top: 0;\n}\n',
    'a {\n  /* lineup:start */\n  color: red;\n  top: 0;\n  /* lineup:end */\n}\nb {\n  top: 0;\n  color: red;\n}\n',
    { by: { template: 'css' } },
    'sortByTemplate',
  ),
  example(
    'a key elsewhere in the file does not keep a template from the array at the cursor',
    'a.js',
    "a = [\n  'in‸fo x',\n  'error y',\n];\nb = { warn: 1, error: 2 };\n",
    "a = [\n  'error y',\n  'info x',\n];\nb = { warn: 1, error: 2 };\n",
    { by: { template: 'logLevels' }, in: 'list' },
    'sortByTemplate',
  ),
  example(
    'nor does one above it in the same object',
    'a.json',
    '{\n  "b": { "warn": 1, "error": 2 },\n  "a": [\n    "in‸fo x",\n    "error y"\n  ]\n}',
    '{\n  "b": { "warn": 1, "error": 2 },\n  "a": [\n    "error y",\n    "info x"\n  ]\n}',
    { by: { template: 'logLevels' }, in: 'list' },
    'sortByTemplate',
  ),
  example(
    'nor does one of another PHP array',
    'a.php',
    "<?php\n$a = [\n  'in‸fo x',\n  'error y',\n];\n$b = [\n  'warn' => 1,\n  'error' => 2,\n];\n",
    "<?php\n$a = [\n  'error y',\n  'info x',\n];\n$b = [\n  'warn' => 1,\n  'error' => 2,\n];\n",
    { by: { template: 'logLevels' }, in: 'list' },
    'sortByTemplate',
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
];

export default [...selectedItems, ...pointedAt, ...theOptionIn, ...everyList, ...aroundTheList];
