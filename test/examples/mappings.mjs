// The keys of every mapping.
import { examplesOf, saying, step } from './notation.mjs';

const keys = examplesOf('sortKeys');

export default [
  saying(
    /keys of 2 mappings/,
    keys(
      'on one line, with values as written',
      'a.json',
      '{"b":[{"z":1.0,"y":"{\\"b\\":1,\\"a\\":2}"},3,1],"a":1e3}',
      '{"a":1e3,"b":[{"y":"{\\"b\\":1,\\"a\\":2}","z":1.0},3,1]}',
    ),
  ),
  keys(
    'wherever the lines break',
    'a.json',
    '[{\n  "d": 1, "c": 2,\n  "b": 3\n}, {\n  "z": 1,\n  "a": 2 }]',
    '[{\n  "b": 3, "c": 2,\n  "d": 1\n}, {\n  "a": 2,\n  "z": 1 }]',
  ),
  keys(
    'with their comments',
    'a.jsonc',
    '{\n  // Why\n  "b": { "z": 1, "y": 2 }, // Two\n  "a": 1 // One\n}',
    '{\n  "a": 1, // One\n  // Why\n  "b": { "y": 2, "z": 1 } // Two\n}',
  ),
  saying(
    /line 1 has comments/,
    keys('comments among keys that share a line', 'a.jsonc', '{ "c": 1, "b": 2, // Two\n  "a": 3 }'),
  ),
  keys('no array moves', 'a.json', '[\n  { "z": 2 },\n  { "a": 1 }\n]\n'),
  keys('repeats keep their order', 'a.json', '{"b":2,"b":1,"a":0}', '{"a":0,"b":2,"b":1}'),
  keys('each line of JSON Lines', 'a.jsonl', '{"z":1,"y":2}\n{"b":1,"a":2}\n', '{"y":2,"z":1}\n{"a":2,"b":1}\n'),
  keys('in the order of a template', 'a.json', '{"a":1,"id":{"b":1,"id":2}}', '{"id":{"id":2,"b":1},"a":1}', {
    by: { name: true, template: ['id', '...'] },
  }),
  keys(
    'only in the selection',
    'a.json',
    '[\n«  {"b":1,"a":2},\n»  {"b":1,"a":2}\n]',
    '[\n  {"a":2,"b":1},\n  {"b":1,"a":2}\n]',
  ),
  keys(
    'YAML, but not its scalars',
    'a.yaml',
    'c: say {b:1, a:2}\nb:\n- z: {y: 1, x: 2}\n  w: |\n    {b: 1, a: 2}\n- a: 1\n',
    'b:\n- w: |\n    {b: 1, a: 2}\n  z: {x: 2, y: 1}\n- a: 1\nc: say {b:1, a:2}\n',
  ),
  keys(
    'TOML, with its tables',
    'a.toml',
    'y = 1\nx = { b = 1, a = 2 }\n\n[t]\nd = [2, 1]\nc = 1\n\n[s]\n',
    'x = { a = 2, b = 1 }\ny = 1\n\n[s]\n\n[t]\nc = 1\nd = [2, 1]\n',
  ),
  keys('INI, whose sections may override each other', 'a.ini', '[t]\nd=1\nc=1\n[s]\n', '[t]\nc=1\nd=1\n[s]\n'),
  keys(
    'objects, but not statements',
    'a.js',
    'z({ d, c: /{b:1,a:2}/, ...r, b: 1, a() {} });\ny();',
    'z({ c: /{b:1,a:2}/, d, ...r, a() {}, b: 1 });\ny();',
  ),
  keys(
    'no parameter of a lambda',
    'a.py',
    "x = {'z': lambda b, a: 1, 'y': 2}\ny = {'b': 1, 'a': 2}",
    "x = {'z': lambda b, a: 1, 'y': 2}\ny = {'a': 2, 'b': 1}",
  ),
  saying(/no mapping/, keys('no list of Markdown', 'a.md', '- b\n- a\n')),
  step('for a sort only', { op: 'reverse' }, '{"b":1,"a":2}', /Only a sort/, 'a.json', { items: 'keys' }),
];
