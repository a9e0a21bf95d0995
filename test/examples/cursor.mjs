// Which list a cursor means, if any. In a row, the text is followed by its result, or by the reason why it is no list.
import { example, marked, saying } from './notation.mjs';

const SAME = undefined;
const at = (name, fileName, text, expect, args) => example(name, fileName, text, expect, args, 'sortList');
/** The result is the text with `from` replaced by `to`. */
const turns = (name, fileName, text, from, to) => at(name, fileName, text, marked(text).text.replace(from, to));
/** The result is the text with two of its parts swapped. */
const swaps = (name, fileName, text, first, second) =>
  at(name, fileName, text, marked(text).text.replace(first, '\0').replace(second, first).replace('\0', second));
const go = (body) => `package p\n\n${body}\n`;

const ROWS = [
  swaps(
    'a row stands for its table',
    'a.go',
    go('var t = []row{\n\t{"pe‸ar", 2},\n\t{"fig", 1},\n}'),
    '"pear", 2',
    '"fig", 1',
  ),
  swaps('rows on one line', 'a.js', 'x = [[9, ‸8], [2, 1]];', '9, 8', '2, 1'),
  swaps(
    'rows of several lines',
    'a.py',
    'x = [\n  (\n    "z‸",\n    "y",\n  ),\n  ("b", "a"),\n]\n',
    '(\n    "z",\n    "y",\n  )',
    '("b", "a")',
  ),
  swaps('rows in a tuple', 'a.py', 'KINDS = (\n    ("z‸", "y"),\n    ("b", "a"),\n)\n', '"z", "y"', '"b", "a"'),
  swaps(
    'from a call in a row',
    'a.c',
    'struct s t[] = {\n  { "z", f(‸2, 1) },\n  { "a", 0 },\n};',
    '"z", f(2, 1)',
    '"a", 0',
  ),
  swaps('rows under bullets', 'a.yaml', 'k:\n  - [z‸, y]\n  - [b, a]\n', 'z, y', 'b, a'),
  swaps('rows of SQL', 'a.sql', "INSERT INTO t VALUES\n  (2, '‸z'),\n  (1, 'y');\n", "2, 'z'", "1, 'y'"),
  swaps('rows of JSON Lines', 'a.jsonl', '["z‸", "y"]\n["b", "a"]\n', '"z", "y"', '"b", "a"'),
  swaps('an array in a row', 'a.js', 'x = [\n  ["z", ["y‸", "x"]],\n  ["a", []],\n];', '"y"', '"x"'),
  swaps(
    'arrays of different lengths are rows too',
    'a.json',
    '[["z‸", "y"], ["c", "b", "a"]]',
    '["z", "y"]',
    '["c", "b", "a"]',
  ),
  swaps('records are no rows', 'a.js', 'x = [{ z‸, y }, { b, a }];', 'z', 'y'),
  swaps('arguments are no rows', 'a.js', 'f([9‸, 8], [2, 1]);', '9', '8'),
];

const FREE_LISTS = [
  swaps(
    'entries, one a lambda',
    'a.py',
    'x = {\n  "m‸": 1,\n  "k": lambda z, a: z,\n}\n',
    '"m": 1',
    '"k": lambda z, a: z',
  ),
  swaps('named arguments after others', 'a.py', 'f(z, y, ‸m=1, k=2)\n', 'm=1', 'k=2'),
  swaps('named arguments on lines', 'a.kt', 'f(\n  z,\n  y,\n  m‸ = 1,\n  k = 2,\n)\n', 'm = 1', 'k = 2'),
  swaps('named arguments without parentheses', 'a.rb', 'check :z, ‸min: 1, max: 2\n', 'min: 1', 'max: 2'),
  swaps('named arguments, one a lambda', 'a.py', 'f(\n  m‸=1,\n  k=lambda z, a: z,\n)\n', 'm=1', 'k=lambda z, a: z'),
  swaps('fields, one a closure', 'a.rs', 'let p = P { y‸: |z, a| z, x: 2 };', 'y: |z, a| z', 'x: 2'),
  swaps('members of a nameless object', 'a.kt', 'val a = object : Task {\n  fun y‸() {}\n  fun x() {}\n}', 'y(', 'x('),
  swaps(
    'members under a wrapped head',
    'a.kt',
    'class A private constructor(\n  val f: () -> Long,\n) : B() {\n  fun y‸() {}\n  fun x() {}\n}',
    'y(',
    'x(',
  ),
  swaps(
    'list items under a directive',
    'a.html',
    '<ul>\n{% if a %}\n  <li>‸Y</li>\n  <li>X</li>\n{% endif %}\n</ul>',
    'Y',
    'X',
  ),
  swaps('an initializer with names', 'a.c', 'struct p v = { .y‸ = 1, .x = 2 };', '.y = 1', '.x = 2'),
  swaps('an initializer of C#', 'a.cs', 'var p = new P\n{\n    Y‸ = 1,\n    X = 2\n};', 'Y = 1', 'X = 2'),
  swaps('a literal of Go', 'a.go', go('var p = P{Y‸: 1, X: 2}'), 'Y: 1', 'X: 2'),
  swaps('a literal of Rust', 'a.rs', 'fn f() {\n    g(P { y‸, x: 2 });\n}', 'y', 'x: 2'),
  swaps('a table of Lua', 'a.lua', 't = { y‸ = 1, x = 2 }', 'y = 1', 'x = 2'),
  swaps('a hash of PHP', 'a.php', "<?php\n$a = array('y‸' => 1, 'x' => [2]);", "'y' => 1", "'x' => [2]"),
  swaps('a slice of Go', 'a.go', go('var p = []string{"y‸", "x"}'), '"y"', '"x"'),
  swaps('a slice in a map of slices', 'a.go', go('var m = map[K][]string{\n\tA: {"y‸", "x"},\n}'), '"y"', '"x"'),
  swaps('a vector of C++', 'a.cpp', 'std::vector<int> v{‸9, 8};', '9', '8'),
  swaps('an array of Java', 'A.java', 'class A {\n  int[] v = {‸9, 8};\n}', '9', '8'),
  swaps('a call that builds a list', 'A.java', 'class A {\n  var v = List.of(‸9, 8);\n}', '9', '8'),
  swaps('a vector of Rust', 'a.rs', 'let v = vec![‸9, 8];', '9', '8'),
  swaps('a tuple of strings', 'a.py', '__all__ = ("y‸", "x")\n', '"y"', '"x"'),
  swaps('words of Ruby', 'a.rb', 'A = %w[yew‸ ash]\n', 'yew', 'ash'),
  swaps('an array of the shell', 'a.sh', 'trees=(yew‸ ash)\n', 'yew', 'ash'),
  swaps('versions, some in quotes', 'a.yaml', 'python: ["3.10"‸, 3.9]\n', '"3.10"', '3.9'),
  swaps('values of SQL', 'a.sql', 'SELECT a FROM t WHERE k IN (‸9, 8);', '9', '8'),
  swaps('a union', 'a.ts', 'function f(a: Yew<B | A>‸ | Ash[], b: C) {}', 'Yew<B | A>', 'Ash[]'),
  swaps('a union in a list of types', 'a.ts', 'let a: Set<Y‸ | X>;', 'Y', 'X'),
  swaps('a union over lines', 'a.ts', "type T = 'y'\n  | 'x‸';", "'y'", "'x'"),
  swaps('a union with a bar on each line', 'a.ts', "type T =\n  | 'y‸'\n  | 'x';", "'y'", "'x'"),
  swaps('a union of Python', 'a.py', 'def f(a: str‸ | int = 1):\n    pass\n', 'str', 'int'),
  swaps('patterns of one arm', 'a.rs', 'match k {\n    Y‸ | X => 1,\n    A => 2,\n}', 'Y', 'X'),
  swaps('imported names', 'a.py', 'from m import yew‸, ash\nimport a\n', 'yew', 'ash'),
  swaps('derives', 'a.rs', '#[derive(Debug‸, Clone)]\nstruct A;', 'Debug', 'Clone'),
  swaps('base types', 'A.java', 'class A extends Z implements Y‸<T>, X {\n}', 'Y<T>', 'X'),
  swaps('interfaces after a base class', 'a.cs', 'class A : Zoo, IY‸, IX\n{\n}', 'IY', 'IX'),
  swaps('props', 'a.tsx', 'x = <a id‸={k} href="x" />;', 'id={k}', 'href="x"'),
  swaps('props from a call in one', 'a.tsx', 'x = <a id={f(‸2, 1)} href="x" />;', 'id={f(2, 1)}', 'href="x"'),
  swaps('props up to a spread', 'a.tsx', 'x = <a z‸ y {...r} b a2 />;', 'z', 'y'),
  swaps('attributes over lines', 'a.html', '<a id="k"\n   href‸="x">t</a>', 'id="k"', 'href="x"'),
  swaps(
    'attributes on a line each',
    'a.vue',
    '<template>\n  <a\n    id‸="k"\n    href="x"\n  />\n</template>',
    'id="k"',
    'href="x"',
  ),
  swaps(
    'attributes from a call in one',
    'a.vue',
    '<template>\n  <a id="k" :href="f(‸2, 1)" />\n</template>',
    'id="k"',
    ':href="f(2, 1)"',
  ),
  swaps('attributes of XML', 'a.xml', '<r>\n  <a y‸="1" x="2"/>\n</r>', 'y="1"', 'x="2"'),
  swaps('classes', 'a.jsx', 'x = <a className="yew‸ ash" b="1" />;', 'yew', 'ash'),
  swaps('classes over lines', 'a.html', '<a class="yew\n  ash‸">t</a>', 'yew', 'ash'),
  swaps('options', 'a.html', '<select>\n  <option>‸Y</option>\n  <option>X</option>\n</select>', 'Y', 'X'),
  swaps('selectors on a line', 'a.css', 'b {\n}\nul‸ > li, h1:is(z, y) {\n}', 'ul > li', 'h1:is(z, y)'),
  swaps('declarations, from the only selector', 'a.css', 'z‸ { top: 0; left: 1 }\na { }', 'top: 0', 'left: 1'),
  swaps(
    'declarations of a nested rule',
    'a.scss',
    'a {\n  z: 1;\n  &:ho‸ver {\n    top: 0;\n    left: 1;\n  }\n}',
    'top: 0',
    'left: 1',
  ),
  swaps(
    'declarations, from a wrapped value',
    'a.css',
    'a {\n  top: 0;\n  font:\n    z‸,\n    y;\n}',
    'top: 0',
    'font:\n    z,\n    y',
  ),
  swaps(
    'cases',
    'a.go',
    go('func f() {\n\tswitch k {\n\tcase‸ Y:\n\t\ty()\n\tcase X:\n\t\tx()\n\t}\n}'),
    'Y:\n\t\ty',
    'X:\n\t\tx',
  ),
  swaps('arms', 'a.kt', 'val a = when (k) {\n  Y‸ -> 1\n  X -> 2\n  else -> 3\n}', 'Y -> 1', 'X -> 2'),
  swaps('arms of Ruby', 'a.rb', 'case k\nwhen‸ :y then 1\nwhen :x then 2\nend\n', ':y then 1', ':x then 2'),
  swaps('an enum with values', 'a.ts', 'enum E {\n  Y‸ = 1,\n  X = 2,\n}', 'Y = 1', 'X = 2'),
  swaps('an enum of Rust', 'a.rs', '#[derive(Debug)]\nenum E {\n    Y‸,\n    X,\n}', 'Y', 'X'),
  swaps('fields of Go', 'a.go', go('type P struct {\n\tY‸ int\n\tX int\n}\n\nvar p = P{Y: 1}'), 'Y', 'X'),
  swaps(
    'methods of a dataclass',
    'a.py',
    '@dataclass\nclass P:\n    z: int\n\n    def y‸(self): ...\n\n    def x(self): ...\n',
    'y(',
    'x(',
  ),
  swaps('dependencies of Gradle', 'build.gradle', "dependencies {\n  api 'y‸:y'\n  api 'x:x'\n}", 'y:y', 'x:x'),
  swaps('packages to install', 'Dockerfile', 'RUN apt-get install \\\n  -y \\\n  vim‸ \\\n  git\n', 'vim', 'git'),
  swaps('sources of a Makefile', 'Makefile', 'SRC = \\\n  y.c‸ \\\n  x.c\n', 'y.c', 'x.c'),
  swaps(
    'scripts by name',
    'package.json',
    '{\n  "scripts": {\n    "y‸": "1",\n    "x": "2"\n  }\n}',
    '"y": "1"',
    '"x": "2"',
  ),
  swaps('the keys of a step', 'a.yaml', 'steps:\n  - run‸: x\n    name: y\n', 'run: x', 'name: y'),
];

const NO_LISTS = [
  ['a tuple', 'a.py', 'x = {"z": (‸3, 1), "a": 1}\n', /tuple/],
  ['a tuple of Rust', 'a.rs', 'let p = ("z‸", "a");', /tuple/],
  ['a tuple type', 'a.ts', 'type P = [Z‸, A];', /tuple/],
  ['a mix of values', 'a.json', '["z‸", 1]', /mixed/],

  ['an initializer by position', 'a.c', 'struct p v = { ‸3, 1 };', /position/],
  ['a literal by position', 'a.go', go('var p = P{‸3, 1}'), /position/],
  ['returned values', 'a.go', go('func f() {\n\tret‸urn 0, fail()\n}'), /Statements/],
  ['a returned pair', 'a.js', 'function f() {\n  return [‸value, set];\n}', /received/],
  ['values that are unpacked', 'a.js', 'const [z, a] = await all([‸y(), x()]);', /received/],
  ['a comprehension', 'a.py', 'x = {"z": [v for z, a i‸n m], "a": 1}\n', /expression/],
  ['a chain', 'a.js', 'x = {\n  z: q\n    .y‸()\n    .x(),\n  a: 1,\n};', /expression/],
  ['a loop over records', 'a.rs', 'for record in all {\n    let z‸ = 1;\n    let a = 2;\n}', /Statements/],
  ['parameters with defaults', 'a.py', 'def f(\n    z‸=1,\n    a=2,\n): ...\n', /position/],
  ['labelled arguments of Swift', 'a.swift', 'f(\n  z‸: 1,\n  a: 2\n)', /position/],
  ['base classes of Python', 'a.py', 'class A(Z‸, B):\n    z = 1\n    a = 2\nclass B: ...\n', /not on the name/],
  ['a map of alternating keys and values', 'A.java', 'var m = Map.of(\n  "z‸", "y",\n  "b", "a");', /position/],
  ['steps', 'a.yaml', 'steps:\n  ‸- uses: z\n  - run: a\n', /run in order/],
  ['a script', 'a.yaml', 'before_script:\n  - z‸\n  - a\n', /run in order/],
  ['arguments in JSON', 'a.json', '{ "runtimeArgs": ["z‸", "a"] }', /run in order/],
  ['commands in INI', 'tox.ini', '[a]\ncommands =\n  z‸\n  a\n', /run in order/],
  ['words with an option', 'a.py', 'x = ["git‸", "log", "--all"]\n', /command/],
  ['words that are run', 'a.py', 'subprocess.run(["git‸", "add"])\n', /command/],
  ['a continued command', 'a.sh', 'docker run \\\n  web‸ \\\n  serve\n', /command/],
  ['the command of an image', 'Dockerfile', 'CMD ["npm‸", "ci"]\n', /select/],
  ['lines of a string', 'a.yaml', 'run: |\n  z‸\n  a\nname: n\n', /string.*lines 2 to 3/],
  ['a script of SQL', 'a.sql', 'CRE‸ATE TABLE z (a INT);\nCREATE INDEX i ON z (a);\n', /Statements/],
  ['children of a page', 'a.html', '<form>\n  <p>‸z</p>\n  <p>a</p>\n</form>\n', /layout/],
  ['a closing tag', 'a.html', '<p></p>\n<a\n  z="1"\n  b="2"\n>\n  t\n</‸a>', /layout/],
  ['children in JSX', 'a.jsx', 'x = (\n  <A>\n    <B‸>z</B>\n    <B>a</B>\n  </A>\n);', /layout/],
  ['shapes of a drawing', 'a.svg', '<svg>\n  <rect‸/>\n  <circle/>\n</svg>', /layout/],
  ['constants that count', 'a.go', go('const (\n\tZ = iota\n\tA‸\n)'), /values from their position/],
  ['an enum without values', 'a.cs', 'enum E { Z‸, A = 4 }', /values from their position/],
  [
    'an enum that derives an order',
    'a.rs',
    '#[derive(PartialOrd)]\n#[must_use]\nenum E {\n    Z‸,\n    A,\n}',
    /position/,
  ],
  ['an enum of Python that counts', 'a.py', 'class E(Enum):\n    Z‸ = auto()\n    A = auto()\n', /position/],
  ['fields of C', 'a.c', 'typedef struct\n{\n  int z‸;\n  int a;\n} p;', /fields/],
  ['fields of a named tuple', 'a.py', 'class P(NamedTuple):\n    z‸: int\n    a: int\n', /fields/],
  [
    'fields of Go that a literal does not name',
    'a.go',
    go('type P struct {\n\tZ‸ int\n\tA int\n}\n\nvar p = P{1, 2}'),
    /fields/,
  ],
  ['the columns of a table of cases', 'a.go', go('var t = []struct {\n\tz‸ int\n\ta int\n}{\n\t{1, 2},\n}'), /fields/],
  ['cases that are conditions', 'a.go', go('func f() {\n\tswitch {\n\tcase‸ z:\n\tcase a:\n\t}\n}'), /first of these/],
  ['arms with a guard', 'a.rs', 'match k {\n    Z‸(n) if n > 1 => 1,\n    A => 2,\n}', /first of these/],
  ['rules in a media query', 'a.css', '@media‸ print {\n  z { }\n  a { }\n}', /rules/],
  ['a declaration, past its name', 'a.js', 'const z = f(‸1);\nconst a = 2;', /not on the name/],
  ['a licence', 'a.c', '/* Free ‸to use. */\n\n#include <z.h>\n#include <a.h>\n', /There is no list/],
  ['a comment between items', 'a.yaml', 'z: 1\n\n# ol‸d\n\na: 1\n', /There is no list/],
  ['the line of a package', 'a.java', 'pack‸age p;\nimport z.Z;\nimport a.A;', /There is no list/],
].map((row) => at(...row));

const TABLE = '[deps]\nz = 1\ny = 1\n\nb = 1\na = 1\n';
const GROUPS = [
  turns('a group between blank lines', 'a.toml', TABLE.replace('z', 'z‸'), 'z = 1\ny', 'y = 1\nz'),
  at('each group, from the header', 'a.toml', `‸${TABLE}`, '[deps]\ny = 1\nz = 1\n\na = 1\nb = 1\n'),
  swaps(
    'methods, up to a group of fields',
    'A.java',
    'class A {\n  int z;\n  int q;\n\n  void y‸() {}\n\n  void b() {}\n}',
    'y(',
    'b(',
  ),
];

const selected = (name, fileName, text, expect) => example(name, fileName, text, expect);
const PACKAGE =
  '{\n  "exports": {\n    "./z": { "types": "t", "default": "d" },\n    ".": {\n      "node": "n",\n      "default": "d"\n    }\n  }\n}';
const MEANING = [
  swaps(
    'an import for its effect',
    'a.ts',
    "import './z';\nimport y‸ from './y';\nimport x from './x';",
    "y from './y'",
    "x from './x'",
  ),
  swaps(
    'a pragma that opens the file',
    'a.js',
    '// @flow\n// About z\nimport‸ z from "z";\nimport a from "a";',
    '// About z\nimport z from "z";',
    'import a from "a";',
  ),
  selected(
    'a licence that opens the file',
    'a.py',
    '# Copyright 2020\n# Use it well.\nz = 1\na = 1\n',
    '# Copyright 2020\n# Use it well.\na = 1\nz = 1\n',
  ),
  selected('a field that Lua reads', 'a.lua', '«function m.z() end\nlocal a = m.z»\n', SAME),
  turns(
    'a shorthand on one line',
    'a.css',
    'a { top‸: 0; margin-top: 1px; margin: 0 }',
    'top: 0; margin-top: 1px; margin: 0',
    'margin-top: 1px; margin: 0; top: 0',
  ),
  selected('a comment on a licence key', '.env', '# The license key\nZ=1\nA=1\n', 'A=1\n# The license key\nZ=1\n'),
  swaps(
    'an initializer block',
    'A.java',
    'class A {\n  int z‸;\n  int y;\n  static {\n    f();\n  }\n  int a;\n}',
    'z',
    'y',
  ),
  selected('a binding of many props', 'a.vue', '<a\n«  z="1"\n  v-bind="rest"\n  b="1"»\n/>', SAME),
  selected(
    'declarations before nested rules',
    'a.scss',
    'a {\n«  top: 0;\n  b { }\n  a { }»\n}',
    'a {\n  top: 0;\n  a { }\n  b { }\n}',
  ),
  selected(
    'fields without a default',
    'a.py',
    '@dataclass\nclass P:\n«    z: int\n    y: int\n    a: int = 1»\n',
    '@dataclass\nclass P:\n    y: int\n    z: int\n    a: int = 1\n',
  ),
  selected('calls with a symbol are no keys', 'a.rb', '«has :z\nhas :a»\n', 'has :a\nhas :z\n'),
  selected(
    'conditions of one arm',
    'a.php',
    "<?php\nmatch ($k) {\n«  'z',\n  'b' => 1,\n  'm' => 2,»\n};",
    "<?php\nmatch ($k) {\n  'm' => 2,\n  'z',\n  'b' => 1,\n};",
  ),
  swaps(
    'terms with their definitions',
    'a.html',
    '<dl>\n  <dt>Z‸</dt>\n  <dd>1</dd>\n  <dt>A</dt>\n  <dd>2</dd>\n</dl>',
    'Z</dt>\n  <dd>1',
    'A</dt>\n  <dd>2',
  ),
  turns('a default from a sibling', 'a.js', 'const { w‸, h = w, d } = box;', 'w, h = w, d', 'd, w, h = w'),
  saying(/first that fits/, at('conditions on a line', 'package.json', PACKAGE.replace('types', 'ty‸pes'), SAME)),
  saying(/first that fits/, at('conditions on lines', 'package.json', PACKAGE.replace('node', 'no‸de'), SAME)),
  {
    ...swaps(
      'conditions at every depth',
      'package.json',
      PACKAGE,
      '"./z": { "types": "t", "default": "d" }',
      '".": {\n      "node": "n",\n      "default": "d"\n    }',
    ),
    command: 'sortKeys',
  },
  swaps('exports of another file', 'a.json', '{ "exports": { "z‸": 1, "a": 2 } }', '"z": 1', '"a": 2'),
  saying(/reorders statements/, selected('statements, with nothing selected', 'a.py', 'z()\na()\n', 'a()\nz()\n')),
  saying(
    /removes statements/,
    example('a repeated statement', 'a.sh', 'ls\ncd a\nls\n', 'ls\ncd a\n', undefined, 'dedupe'),
  ),
  saying(
    /^Sorted 2 lines$/,
    selected('declarations, with nothing selected', 'a.py', 'z = 1\na = 1\n', 'a = 1\nz = 1\n'),
  ),
  saying(/^Sorted 2 lines$/, selected('statements that are selected', 'a.py', '«z()\na()»\n', 'a()\nz()\n')),
];

/** The lines are in order. With the first moved to the end, they are put back. */
function imports(name, fileName, lines, says, around = (text) => text) {
  const moved = `‸${[...lines.slice(1), lines[0]].join('\n')}`;
  return saying(says, at(name, fileName, around(moved), around(lines.join('\n'))));
}

const IMPORTS = [
  imports(
    'as isort',
    'a.py',
    ['import os', 'import Re', 'from .. import b', 'from . import a', 'from .a import c', 'from abc import A'],
    /isort/,
  ),
  imports(
    'by module',
    'a.py',
    ['from abc import A', 'import os', 'from pathlib import P', 'import sys', 'from time import t', 'import zlib'],
    /their modules/,
  ),
  imports(
    'names by kind',
    'a.py',
    ['VAT,', 'ZONE,', 'Cart,', 'add,'],
    /isort/,
    (text) => `from m import (\n${text}\n)`,
  ),
  imports(
    'names by the alphabet',
    'a.py',
    ['add,', 'Cart,', 'pay,', 'Till,', 'use,', 'VAT,'],
    /alphabetical/,
    (text) => `from m import (\n${text}\n)`,
  ),
  imports('as gofmt', 'a.go', ['"a/Z"', 'z "a/a"', '. "math"', '_ "os"'], /gofmt/, (text) =>
    go(`import (\n${text}\n)`),
  ),
  imports(
    'as rustfmt',
    'a.rs',
    ['use super::N;', 'use crate::T;', 'use a::U8;', 'use a::U16;', 'use a::b;', 'use a::*;', 'use a::{b, c};'],
    /rustfmt's order$/,
  ),
  imports(
    'as rustfmt of 2021',
    'a.rs',
    ['self,', 'b,', 'c,', 'Ab,', 'Bc,', 'AA,'],
    /2021/,
    (text) => `use a::{\n${text}\n};`,
  ),
  imports('Java', 'A.java', ['import a.Z;', 'import a.Z.B;', 'import a.b.A;'], /code points/),
  imports(
    'System first',
    'a.cs',
    ['using System;', 'using System.IO;', 'using Acme;', 'using static A.B;', 'using A = B;'],
    /System first/,
  ),
  imports(
    'by the alphabet alone',
    'a.cs',
    ['using Acme;', 'using Bee;', 'using Cat;', 'using System;', 'using System.IO;', 'using Zoo;'],
    /alphabetical order$/,
  ),
  at('a comment parts imports of Rust', 'a.rs', 'use‸ z::A;\n// Ours\nuse a::A;\n', SAME),
  at('modules stay apart from uses', 'a.rs', 'use‸ z::A;\nmod a;\n', SAME),
  at('a key of the user', 'a.py', 'import‸ os\nfrom abc import A\n', 'from abc import A\nimport os\n', {
    by: { name: true },
  }),
];

export default [...ROWS, ...FREE_LISTS, ...NO_LISTS, ...GROUPS, ...MEANING, ...IMPORTS];
