import { example, SAME, saying, sortKeys } from '../notation.mjs';
import { conflict, fence, json, MAC, PACKAGE_WITH_EXPORTS, script, swaps } from '../shorthands.mjs';

export default [
  {
    ...swaps(
      'conditions at every depth',
      'package.json',
      PACKAGE_WITH_EXPORTS,
      '"./z": { "types": "t", "default": "d" }',
      '".": {\n      "node": "n",\n      "default": "d"\n    }',
    ),
    command: 'sortKeys',
  },

  example('a repeated key at any depth', 'a.js', 'x = {port: 9, port: 1};', SAME, { by: {} }, 'sortKeys'),

  example(
    'among keys',
    'a.json',
    `{\n  "z": 1,\n${conflict('  "y": 1,', '  "b": 1,')}  "a": 1\n}`,
    undefined,
    undefined,
    'sortKeys',
  ),

  sortKeys(
    'keys, from anywhere in the file',
    'a.vue',
    `<p :a="{ z, b: 1 }" />\n${script('x = {\n  // Why\n  b: 1,\n  a: 2\n};')}`,
    `<p :a="{ b: 1, z }" />\n${script('x = {\n  a: 2,\n  // Why\n  b: 1\n};')}`,
  ),
  saying(
    /only the code block/,
    sortKeys('all of a fence, and no more', 'a.md', fence('yml', 'z‸: 1\na: 2'), fence('yml', 'a: 2\nz: 1')),
  ),

  sortKeys(
    'directives are the value',
    'a.yaml',
    'z: 1\nm:\n{{- if .A }}\n- x\n{{- end }}\nl:\n{{ toYaml .B | indent 2 }}\n',
    'l:\n{{ toYaml .B | indent 2 }}\nm:\n{{- if .A }}\n- x\n{{- end }}\nz: 1\n',
  ),
  sortKeys(
    'a block counts as indented as its content',
    'a.yaml',
    'z:\n  b: 1\n{{- if .A }}\n  y: 1\n  x: 1\n{{- end }}\na: 1\n',
    'a: 1\nz:\n{{- if .A }}\n  x: 1\n  y: 1\n{{- end }}\n  b: 1\n',
  ),
  sortKeys(
    'printed keys stay',
    'a.yaml',
    'k:\n  z: 1\n  {{- toYaml .A | nindent 2 }}\n  b: 1\n  a: 1\n',
    'k:\n  z: 1\n  {{- toYaml .A | nindent 2 }}\n  a: 1\n  b: 1\n',
  ),
  sortKeys('no block takes the line of a bullet', 'a.yaml', '- z: 1\n  {{- if .A }}\n  a: 1\n  {{- end }}\n', SAME),
  sortKeys(
    'an entry that goes on after its block stays last',
    'a.yaml',
    '{{- if .A }}\nz: 1\nb:\n{{- end }}\n  c: 1\n',
    SAME,
  ),
  sortKeys('a variable stays above its use', 'a.yaml', 'z:\n  {{- $n := 1 }}\n  k: 1\na: {{ $n }}\n', SAME),
  sortKeys('a comment holds other directives', 'a.yaml', '{{/*\nz: {{ .A }}\na: 1\n*/}}\n', SAME),
  sortKeys(
    'Jinja around YAML',
    'a.yml.j2',
    'z:\n{% for a in b %}\n  - {{ a }}\n{% endfor %}\na: 1\n',
    'a: 1\nz:\n{% for a in b %}\n  - {{ a }}\n{% endfor %}\n',
  ),
  sortKeys(
    "a pipeline's expression is none",
    'a.yml',
    'z: 1\n${{ if eq(a, b) }}:\n  k: 1\n',
    '${{ if eq(a, b) }}:\n  k: 1\nz: 1\n',
  ),

  saying(
    /"form/,
    example(
      'the message names the key that stayed',
      'a.yaml',
      'shared: &s\n  save: 1\nform: *s\nabout: 1\n',
      'about: 1\nshared: &s\n  save: 1\nform: *s\n',
      undefined,
      'sortKeys',
    ),
  ),

  saying(
    /keys of 2 mappings/,
    sortKeys(
      'on one line, with values as written',
      'a.json',
      '{"b":[{"z":1.0,"y":"{\\"b\\":1,\\"a\\":2}"},3,1],"a":1e3}',
      '{"a":1e3,"b":[{"y":"{\\"b\\":1,\\"a\\":2}","z":1.0},3,1]}',
    ),
  ),
  sortKeys(
    'wherever the lines break',
    'a.json',
    '[{\n  "d": 1, "c": 2,\n  "b": 3\n}, {\n  "z": 1,\n  "a": 2 }]',
    '[{\n  "b": 3, "c": 2,\n  "d": 1\n}, {\n  "a": 2,\n  "z": 1 }]',
  ),
  sortKeys(
    'keys move with their comments',
    'a.jsonc',
    '{\n  // Why\n  "b": { "z": 1, "y": 2 }, // Two\n  "a": 1 // One\n}',
    '{\n  "a": 1, // One\n  // Why\n  "b": { "y": 2, "z": 1 } // Two\n}',
  ),
  saying(
    /line 1 has comments/,
    sortKeys('comments among keys that share a line', 'a.jsonc', '{ "c": 1, "b": 2, // Two\n  "a": 3 }'),
  ),
  sortKeys('no array moves', 'a.json', '[\n  { "z": 2 },\n  { "a": 1 }\n]\n'),
  sortKeys('repeats keep their order', 'a.json', '{"b":2,"b":1,"a":0}', '{"a":0,"b":2,"b":1}'),
  sortKeys('each line of JSON Lines', 'a.jsonl', '{"z":1,"y":2}\n{"b":1,"a":2}\n', '{"y":2,"z":1}\n{"a":2,"b":1}\n'),
  sortKeys('in the order of a template', 'a.json', '{"a":1,"id":{"b":1,"id":2}}', '{"id":{"id":2,"b":1},"a":1}', {
    by: { name: true, template: ['id', '...'] },
  }),
  sortKeys(
    'only in the selection',
    'a.json',
    '[\n«  {"b":1,"a":2},\n»  {"b":1,"a":2}\n]',
    '[\n  {"a":2,"b":1},\n  {"b":1,"a":2}\n]',
  ),
  sortKeys(
    'YAML, but not its scalars',
    'a.yaml',
    'c: say {b:1, a:2}\nb:\n- z: {y: 1, x: 2}\n  w: |\n    {b: 1, a: 2}\n- a: 1\n',
    'b:\n- w: |\n    {b: 1, a: 2}\n  z: {x: 2, y: 1}\n- a: 1\nc: say {b:1, a:2}\n',
  ),
  sortKeys(
    'TOML, with its tables',
    'a.toml',
    'y = 1\nx = { b = 1, a = 2 }\n\n[t]\nd = [2, 1]\nc = 1\n\n[s]\n',
    'x = { a = 2, b = 1 }\ny = 1\n\n[s]\n\n[t]\nc = 1\nd = [2, 1]\n',
  ),
  sortKeys('INI, whose sections may override each other', 'a.ini', '[t]\nd=1\nc=1\n[s]\n', '[t]\nc=1\nd=1\n[s]\n'),
  sortKeys(
    'objects, but not statements',
    'a.js',
    'z({ d, c: /{b:1,a:2}/, ...r, b: 1, a() {} });\ny();',
    'z({ c: /{b:1,a:2}/, d, ...r, a() {}, b: 1 });\ny();',
  ),
  sortKeys(
    'no parameter of a lambda',
    'a.py',
    "x = {'z': lambda b, a: 1, 'y': 2}\ny = {'b': 1, 'a': 2}",
    "x = {'z': lambda b, a: 1, 'y': 2}\ny = {'a': 2, 'b': 1}",
  ),
  saying(/no mapping/, sortKeys('no list of Markdown', 'a.md', '- b\n- a\n')),

  saying(
    /placeholders keep their order/,
    example(
      'placeholders are parameters',
      'a.arb',
      json({ trip: '{to} {from}', '@trip': { placeholders: { to: {}, from: {} } } }),
      SAME,
      undefined,
      'sortKeys',
    ),
  ),
  example(
    'other XML keeps its order',
    'a.xsd',
    '<s>\n  <element name="b"/>\n  <element name="a"/>\n</s>\n',
    SAME,
    undefined,
    'sortKeys',
  ),
  example(
    'the arms of a match keep their order',
    'a.php',
    "<?php\n$x = match ($k) {\n  'b' => 1,\n  'a' => 2,\n};\n",
    SAME,
    undefined,
    'sortKeys',
  ),
  example(
    'an array that closes on its last entry stays',
    'a.php',
    "<?php\nreturn [\n  'm' => [\n    'b' => 1,\n    'a' => 2],\n  'k' => 3\n];\n",
    "<?php\nreturn [\n  'k' => 3,\n  'm' => [\n    'b' => 1,\n    'a' => 2]\n];\n",
    undefined,
    'sortKeys',
  ),

  example(
    "Jest's mappers",
    'package.json',
    '{"jest":{"moduleNameMapper":{"^a/b":"1","^a":"2"}}}',
    SAME,
    undefined,
    'sortKeys',
  ),

  example(
    'JSON that SOPS encrypted is refused',
    'a.json',
    `{"b":1,"a":1,"sops":{"mac":"${MAC}"}}`,
    /SOPS/,
    undefined,
    'sortKeys',
  ),
  saying(/^Sorted 2 keys$/, sortKeys('a .env has keys, and no mappings', '.env', 'B=1\nA=2', 'A=2\nB=1')),
];
