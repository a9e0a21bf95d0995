import { example, part, removal, reversal, SAME, saying } from '../notation.mjs';
import { array, conflict, nested, repeats, STRAY } from '../shorthands.mjs';

export default [
  saying(
    /1 of \d+ items; 3 lines/,
    removal(
      'the statement, not its function',
      'a.ts',
      'trace',
      'function f() {\n  trace(\n    1,\n  );\n  run();\n}\ng();\n',
      'function f() {\n  run();\n}\ng();\n',
    ),
  ),
  removal(
    'a statement deep in an expression',
    'a.tsx',
    'trace',
    'x =\n  a &&\n  f(() => {\n    trace();\n  });\ng();\n',
    'x =\n  a &&\n  f(() => {\n  });\ng();\n',
  ),
  removal('a link of a chain', 'a.js', 'trace', 'a\n  .b()\n  .trace();\ng();\n', 'a\n  .b();\ng();\n'),

  example(
    'the items of an array stay under their headings',
    'a.js',
    "x = [\n  // Trees\n  'oak',\n  'ash',\n\n  // Birds\n  'owl',\n  'jay',\n];",
    "x = [\n  // Trees\n  'ash',\n  'oak',\n\n  // Birds\n  'jay',\n  'owl',\n];",
  ),

  removal('a comment after an opening line', 'a.js', 'TODO', 'if (a) { // TODO\n  b();\n}', 'if (a) {\n  b();\n}'),
  removal('a comment after a statement', 'a.js', 'TODO', 'a(); // TODO\nb();', 'b();'),

  part('commas before comments', 'a.js', [1, 2], 'x = [\n  9,\n  5 // low\n];\n', 'x = [\n  5, // low\n  9\n];\n'),
  example(
    'multi-line calls and doc comments',
    'a.ts',
    '/**\n * Second.\n */\nregister("b", {\n  url: "//x",\n});\nregister("a");\n',
    'register("a");\n/**\n * Second.\n */\nregister("b", {\n  url: "//x",\n});\n',
  ),
  example(
    'patterns and templates',
    'a.js',
    'c(/[/({]/);\nb(`\n}${x({\n})}`);\na(1 / 2, "/");\n',
    'a(1 / 2, "/");\nb(`\n}${x({\n})}`);\nc(/[/({]/);\n',
  ),
  example(
    'a spread stays',
    'a.js',
    'x = {\n  d,\n  c,\n  ...rest,\n  b,\n  a\n};\n',
    'x = {\n  c,\n  d,\n  ...rest,\n  a,\n  b\n};\n',
  ),
  example('a chain stays with its start', 'a.js', 'b()\n.then(x);\na();\n', 'a();\nb()\n.then(x);\n'),
  example('a union keeps its semicolon', 'a.ts', "type T =\n  | 'b'\n  | 'a';\n", "type T =\n  | 'a'\n  | 'b';\n"),
  example(
    'decorated members',
    'a.ts',
    'class A {\n  @Input() b = 1;\n  @Dec({\n    x: 1,\n  })\n  c() {}\n  @Out()\n  a = 2;\n}\n',
    'class A {\n  @Input() b = 1;\n  @Out()\n  a = 2;\n  @Dec({\n    x: 1,\n  })\n  c() {}\n}\n',
  ),
  example(
    'JSX',
    'a.tsx',
    "<ul>\n  <z a={1}>\n    it's\n  </z>\n  <b\n    c\n  />\n</ul>\n",
    "<ul>\n  <b\n    c\n  />\n  <z a={1}>\n    it's\n  </z>\n</ul>\n",
  ),
  example(
    'objects in depth, but no statements',
    'a.js',
    'b();\nfunction a() {\n  z();\n  y({\n    q: 1,\n    p\n  });\n}\n',
    'b();\nfunction a() {\n  z();\n  y({\n    p,\n    q: 1\n  });\n}\n',
    nested,
  ),
  example(
    'a list of types over several lines',
    'a.ts',
    'type B = Pick<\nX,\nY\n>;\nlet a = i<n;\n',
    'let a = i<n;\ntype B = Pick<\nX,\nY\n>;\n',
  ),
  example(
    'a label, and a semicolon on its own line',
    'a.js',
    'z:\nfor (;;) {}\nb = 1\n;\na();\n',
    'a();\nb = 1\n;\nz:\nfor (;;) {}\n',
  ),
  example('a bracket that would run into another line', 'a.js', 'z();\n[1].map(f);\na()\n', 'a()\nz();\n[1].map(f);\n'),
  example('a wrapped expression has no children', 'a.ts', 'type A =\n  Z extends\n  B ? 1 : 2;\n', undefined),
  example(
    'a closer after a block',
    'a.js',
    'f([\n«  z,\n  a({\n    b,\n  })]);»\n',
    'f([\n  a({\n    b,\n  }),\n  z]);\n',
  ),

  example('minified code', 'a.js', `f(function () {\n${`${'a();'.repeat(80)}\n`.repeat(3)}});\n`, /minified/),
  reversal(
    'text and expressions in JSX',
    'a.tsx',
    "x = (\n  <p>\n«    <a>it's //</a>\n    {b && <b />}\n    (c»\n  </p>\n);\n",
    "x = (\n  <p>\n    (c\n    {b && <b />}\n    <a>it's //</a>\n  </p>\n);\n",
  ),
  saying(
    /line 3 is not whole/,
    example('a block that the selection cuts is named', 'a.js', '«z();\ny();\nx(»\n);\n', 'y();\nz();\nx(\n);\n'),
  ),

  saying(
    /fall/,
    reversal(
      'a case and the one it falls into',
      'a.js',
      'switch (k) {\n  case 1:\n    a();\n  case 2:\n  case 3: {\n    return b;\n  }\n  case 4:\n    break;\n}\n',
      'switch (k) {\n  case 4:\n    break;\n  case 1:\n    a();\n  case 2:\n  case 3: {\n    return b;\n  }\n}\n',
    ),
  ),
  example(
    'an enum member from its siblings',
    'a.ts',
    'enum E {\n  Z = 1,\n  M = 2,\n  A = E.Z | M,\n  B\n}\n',
    'enum E {\n  B,\n  M = 2,\n  Z = 1,\n  A = E.Z | M\n}\n',
  ),

  repeats('JavaScript', 'a.js', 'x = {\n  port: 9,\n  "port": 1,\n};'),
  example(
    'a parameter is no key',
    'a.js',
    'x = [\n  n => n + 2,\n  n => n + 1,\n];',
    'x = [\n  n => n + 1,\n  n => n + 2,\n];',
  ),

  example(
    'wrapped names',
    'a.ts',
    'import { Ash } from "a";\nimport {\n  Box,\n} from "b";\nimport { Cup } from "c";',
    SAME,
  ),
  example('wrapped types', 'a.ts', 'type A<P> = 1;\ntype A<\n  Q,\n> = 1;\ntype A<R> = 1;', SAME),
  example(
    'a default type is no assignment',
    'a.ts',
    'interface B<T = 1> {}\ninterface A<T = 1> {}',
    'interface A<T = 1> {}\ninterface B<T = 1> {}',
  ),
  example(
    'a wrapped spread',
    'a.js',
    'x = [\n  ...z\n    .y,\n  b,\n  a,\n];',
    'x = [\n  ...z\n    .y,\n  a,\n  b,\n];',
  ),
  example('a wrapped chain', 'a.js', 'x.a();\nx\n  .b();\nx.c();', SAME),
  example('quoted keys', 'a.ts', 'x = {\n  ash: 3,\n  "b-c": 1,\n  yew: 2,\n};', SAME),
  example('quoted keys, by a prefix', 'a.ts', 'x = {\n  ash: 3,\n  "b-c": 1,\n  yew: 2,\n};', SAME, {
    by: { prefix: ':' },
  }),
  example('quoted keys inside records', 'a.ts', 'x = [\n  { id: 1 },\n  { "id": 2 },\n  { id: 3 },\n];', SAME),
  example('either kind of quote', 'a.js', "x = [\n  'ash',\n  \"it's\",\n  'yew',\n];", SAME),
  example('the kind of quote counts in raw lines', 'a.js', "'ash'\n\"it's\"\n'yew'", "'ash'\n'yew'\n\"it's\"", {
    items: 'lines',
  }),

  example(
    'raw lines do not cross a conflict marker',
    'a.js',
    `b\n${conflict('z\ny', 'c')}a\n`,
    `b\n${conflict('y\nz', 'c')}a\n`,
    {
      items: 'lines',
    },
  ),

  example(
    'base types above a body',
    'a.ts',
    'interface Pet extends\n«  Named,\n  Aged {»\n  id: 1;\n}',
    'interface Pet extends\n  Aged,\n  Named {\n  id: 1;\n}',
  ),
  example(
    'selected with the body',
    'a.ts',
    'interface P extends\n«  Named,\n  Aged {\n  id: 1;\n}»',
    'interface P extends\n  Aged,\n  Named {\n  id: 1;\n}',
  ),
  example(
    'a value below its key is no item',
    'a.js',
    'x = {\n  z:\n«    "y",\n  b: 1,\n  a: 1,»\n};',
    'x = {\n  z:\n    "y",\n  a: 1,\n  b: 1,\n};',
  ),

  example(
    'a path into literals',
    'a.js',
    "[\n  { f: g(1, 2), n: { s: 'z' } }, // n\n  {n:{s:`a`}},\n]\n",
    "[\n  {n:{s:`a`}},\n  { f: g(1, 2), n: { s: 'z' } }, // n\n]\n",
    { by: { json: 'n.s' } },
  ),

  example('Sort Lines follows no habit', 'a.js', array(STRAY), array('Ash birch Elm fir lime Maple Oak pine Yew')),

  removal('a switch can be removed', 'a.js', 'eslint', 'f();\n// eslint-disable\ng();\n', 'f();\ng();\n'),
  example(
    "a function's documentation is no such note",
    'a.js',
    '/** Reads this file. */\nfunction b() {}\nfunction a() {}\n',
    'function a() {}\n/** Reads this file. */\nfunction b() {}\n',
  ),

  reversal(
    'markers divide code',
    'a.js',
    'a;\n// keep-sorted start\nb;\nc;\n// keep-sorted end\nd;',
    'a;\n// keep-sorted start\nc;\nb;\n// keep-sorted end\nd;',
  ),
];
