// Texts and shapes of examples that several files use.
import { example, marked, moveMatchingFirst, SAME, saying, sortList } from './notation.mjs';

export const number = { as: 'number' };
export const duration = { as: 'duration' };
export const date = { as: 'date' };
export const HEADED = '# Mail\nPORT=25\nFROM=me\n\n# Cache\nTTL=9\nDIR=tmp\n';
export const PLAYLIST = ['#EXTM3U', '#EXTINF:90,Rain', 'b.ogg', '#EXTINF:80,Snow', 'a.ogg'];
export const playlist = (...lines) => lines.map((line) => PLAYLIST[line]).join('\n');
/** The result is the text with two of its parts swapped. */
export const swaps = (name, fileName, text, first, second) =>
  sortList(name, fileName, text, marked(text).text.replace(first, '\0').replace(second, first).replace('\0', second));
export const goFile = (body) => `package p\n\n${body}\n`;
export const PACKAGE_WITH_EXPORTS =
  '{\n  "exports": {\n    "./z": { "types": "t", "default": "d" },\n    ".": {\n      "node": "n",\n      "default": "d"\n    }\n  }\n}';
export const nested = { nested: true };
export const byPrice = { by: { field: 'price', as: 'number' } };
export const repeats = (name, fileName, text) =>
  saying(/repeats of "port"/, example(`a repeated key in ${name}`, fileName, text, SAME));
export const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> topic\n`;
export const script = (body, attributes = '') => `<script${attributes}>\n${body}\n</script>\n`;
export const fence = (name, body) => `Use:\n\n\`\`\`${name}\n${body}\n\`\`\`\n\n- z\n- a\n`;
export const CANNOT_TELL = /cannot tell what belongs/;
export const bySetting = (given) => ({ ...given, settings: { whenNothingSelected: 'list' } });
export const selecting = (selected, given) => ({ ...given, selected });
export const TWO_ARRAYS = 'z = [\n  2,\n  ‸1,\n];\na = [4, 3];\n';
export const [IN_ARRAY, IN_FILE] = ['z = [\n  1,\n  2,\n];\na = [4, 3];\n', 'a = [4, 3];\nz = [\n  2,\n  1,\n];\n'];
// The arguments stand for the answers in a picker.
export const picked = (name, fileName, text, expect) => ({
  ...moveMatchingFirst(name, fileName, text, expect, { match: 'x' }),
  isByHand: true,
});
export const inPickers = [
  picked('a picker passes over a mapping of one key', 'a.yaml', 'b:\n  k‸ey: 1\nx: 2\n', 'x: 2\nb:\n  key: 1\n'),
  picked('a picker passes over the name of an array of one', 'a.yaml', 'b‸: [1]\nx: 2\n', 'x: 2\nb: [1]\n'),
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
export const linesOfWords = (words, before = '', after = '') =>
  words
    .split(' ')
    .map((word) => `${before}${word}${after}\n`)
    .join('');
export const array = (words) => `all = [\n${linesOfWords(words, '  "', '",')}]\n`;
export const CAPITALS = 'Ash Elm Maple Oak Yew birch fir lime pine';
export const STRAY = 'Ash Elm Oak Yew birch fir lime pine Ma‸ple';
export const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
export const withTemplates = (name, fileName, text, expect, templates, beside) => ({
  ...example(name, fileName, text, expect, undefined, 'sortFile'),
  ...(templates && { settings: { templates } }),
  beside,
});
export const each = (ids, write, between = '') => ids.map(write).join(between);
/** A file of each format, from the keys of its entries. */
export const FORMATS = {
  po: (...ids) =>
    `msgid ""\nmsgstr "Language: de\\n"\n${each(ids, (id) => `\n#: ${id}.c:1\nmsgid "${id}"\nmsgstr ""\n`)}`,
  xml: (...ids) => `<resources>\n${each(ids, (id) => `  <string name="${id}">x</string>\n`)}</resources>\n`,
  resx: (...ids) =>
    `<root>\n  <resheader name="version">\n    <value>2.0</value>\n  </resheader>\n${each(ids, (id) => `  <data name="${id}">\n    <value>x</value>\n  </data>\n`)}</root>\n`,
  xlf: (...ids) =>
    `<xliff>\n<file>\n<body>\n${each(ids, (id) => `<trans-unit id="${id}">\n<source>x</source>\n</trans-unit>\n`)}</body>\n</file>\n</xliff>\n`,
  strings: (...ids) => each(ids, (id) => `/* The ${id} button */\n"${id}" = "x";\n`, '\n'),
  php: (...ids) =>
    `<?php\nreturn [\n    'menu' => array(\n${each(ids, (id) => `        '${id}' => 'x'`, ',\n')}\n    ),\n];\n`,
  arb: (...ids) =>
    json({
      '@@locale': 'de',
      ...Object.fromEntries(
        ids.flatMap((id) => [
          [id, 'x'],
          [`@${id}`, { description: id }],
        ]),
      ),
    }),
};
export const rule = (...lines) => `a {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
export const MAC = 'ENC[AES256_GCM,data:x,type:str]';
export const SELECTIONS = 'selections';
export const region = (options, body) =>
  `# lineup:start${options && ` ${options}`}\n${body.replaceAll(' | ', '\n')}\n# lineup:end\n`;
export const recipes = { stages: { steps: [{ op: 'sort', by: { template: ['plan', 'done'] } }] } };
