import { example, part, removal, step } from '../notation.mjs';
import { nested } from '../shorthands.mjs';

export default [
  removal(
    'the key, with its comment and its comma',
    'a.jsonc',
    'debug',
    '{\n  "a": {\n    "x": 1,\n    // why\n    "debug": true\n  },\n  "debug": 2\n}\n',
    '{\n  "a": {\n    "x": 1\n  }\n}\n',
  ),
  removal(
    'an element of an array is a record',
    'a.json',
    'wren',
    '[\n  {\n    "a": 1\n  },\n  {\n    "a": "wren"\n  }\n]\n',
    '[\n  {\n    "a": 1\n  }\n]\n',
  ),

  part('commas', 'a.json', [1, 2], '[\n  "rye",\n  "oat"\n]\n', '[\n  "oat",\n  "rye"\n]\n'),
  example(
    'the children of a single block',
    'a.json',
    '{\n  "b": {\n    "z": "}",\n    "y": 1\n  },\n  "a": [\n    2\n  ]\n}\n',
    '{\n  "a": [\n    2\n  ],\n  "b": {\n    "z": "}",\n    "y": 1\n  }\n}\n',
  ),
  part('a closing bracket in the selection stays', 'a.json', [1, 3], '[\n  "b",\n  "a"\n]\n', '[\n  "a",\n  "b"\n]\n'),
  example(
    'every depth leaves arrays alone',
    'a.json',
    '{\n  "b": [\n    2,\n    1\n  ],\n  "a": 0\n}',
    '{\n  "a": 0,\n  "b": [\n    2,\n    1\n  ]\n}',
    { nested: true },
  ),
  example(
    'comments in JSON',
    'a.jsonc',
    '{\n  // bee\n  "b": 1, // one\n  /* ay */\n  "a": "//"\n}',
    '{\n  /* ay */\n  "a": "//",\n  // bee\n  "b": 1 // one\n}',
  ),
  {
    ...example('items that share a line', 'a.json', '[\n  {\n    "b": 1\n  }, {\n    "a": 1\n  }\n]', undefined),
    says: 'no two items can trade places',
  },
  example('a trailing comma stays', 'a.json', '[\n  2,\n  1,\n]', '[\n  1,\n  2,\n]'),
  example('uneven indentation in JSON', 'a.json', '{\n  "b": 1,\n      "a": 2\n}', '{\n      "a": 2,\n  "b": 1\n}'),
  example('commas first', 'a.json', '[\n    "b"\n  , "a"\n]', '[\n    "a"\n  , "b"\n]'),
  example('a missing comma', 'a.json', '[\n  3,\n  2\n  1\n]', /Line 3/),
  example(
    'a selection that cuts a block',
    'a.json',
    '{\n«  "c": 1,\n  "b": 2,\n  "a": {»\n    "x": 1\n  }\n}',
    '{\n  "b": 2,\n  "c": 1,\n  "a": {\n    "x": 1\n  }\n}',
  ),
  example(
    'cursors pick whole blocks',
    'a.json',
    '{\n  «»"c": [\n    1\n  ],\n  "b": 2,\n  «»"a": 3\n}',
    '{\n  "a": 3,\n  "b": 2,\n  "c": [\n    1\n  ]\n}',
  ),
  example(
    'objects by a member',
    'a.json',
    '[\n  {\n    "n": 10\n  },\n  {\n    "n": 9\n  }\n]',
    '[\n  {\n    "n": 9\n  },\n  {\n    "n": 10\n  }\n]',
    { by: { json: 'n' } },
  ),
  step(
    'a removal that would strand a comma',
    { op: 'filter', match: 'x', remove: true },
    '[\n  "a",\n«  "x",\n  "x2"»\n]',
    /valid JSON/,
    'a.json',
  ),
  step(
    'new items get commas',
    { op: 'compare', with: ['"b",', '"a"'], keep: 'all' },
    '[\n  "a"\n]',
    '[\n  "a",\n  "b"\n]',
    'a.json',
  ),
  step(
    'a number goes inside the quotes',
    { op: 'numberDuplicates' },
    '[\n  "a",\n  "a"\n]',
    '[\n  "a",\n  "a_1"\n]',
    'a.json',
  ),
  example(
    'mappings inside arrays',
    'a.json',
    '{\n  "k": [\n    {\n      "z": 1,\n      "y": 2\n    },\n    0\n  ]\n}',
    '{\n  "k": [\n    {\n      "y": 2,\n      "z": 1\n    },\n    0\n  ]\n}',
    nested,
  ),

  {
    ...example('the mode outranks the name', 'a.cfg', '{\n  "b": 1,\n  "a": 2\n}\n', '{\n  "a": 2,\n  "b": 1\n}\n'),
    languageId: 'json',
  },

  example(
    'a name precedes those that extend it',
    'a.json',
    '{\n  "a b": 1,\n  "a:c": 2,\n  "a": 3\n}\n',
    '{\n  "a": 3,\n  "a b": 1,\n  "a:c": 2\n}\n',
  ),

  step('only a sort takes the keys at every depth', { op: 'reverse' }, '{"b":1,"a":2}', /Only a sort/, 'a.json', {
    items: 'keys',
  }),

  removal('a removal takes the items of a file of one line', 'a.json', 'b', '["a", "b", "c"]\n', '["a", "c"]\n'),
  removal('a removal does not leave an empty file', 'a.json', 'b', '"b"\n', /empty text is no JSON/),
  step(
    'merged records may not repeat a key',
    { op: 'mergeBlocks' },
    '[\n  {\n    "a": 1\n  },\n  {\n    "a": 2\n  }\n]',
    /the key "a" twice/,
    'a.json',
  ),
];
