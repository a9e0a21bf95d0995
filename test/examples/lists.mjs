// The list at the cursor.
import { example, examplesOf, saying } from './notation.mjs';

const list = examplesOf('sortList');
const bySetting = (given) => ({ ...given, settings: { whenNothingSelected: 'list' } });
const PACKAGE = (first, second) => `{\n  "name": "x",\n  "needs": {${first}\n    ${second}\n  }\n}\n`;

export default [
  list(
    'an object, and not its parent',
    'a.json',
    PACKAGE('\n    "ti‸n": 1,', '"ash": 2'),
    PACKAGE('\n    "ash": 2,', '"tin": 1'),
  ),
  list(
    'after the brace that opens it',
    'a.json',
    PACKAGE('‸\n    "tin": 1,', '"ash": 2'),
    PACKAGE('\n    "ash": 2,', '"tin": 1'),
  ),
  list(
    'before the brace that closes it',
    'a.json',
    '[\n  [\n    2,\n    1\n  ‸],\n  []\n]',
    '[\n  [\n    1,\n    2\n  ],\n  []\n]',
  ),
  list(
    'on a key, its siblings',
    'a.json',
    '{\n  "t‸in": {\n    "z": 1,\n    "y": 2\n  },\n  "ash": 2\n}',
    '{\n  "ash": 2,\n  "tin": {\n    "z": 1,\n    "y": 2\n  }\n}',
  ),
  list('at the start of a file, its root', 'a.json', '{\n  "tin": 1,\n  "ash": 2\n}', '{\n  "ash": 2,\n  "tin": 1\n}'),
  list(
    'a list of one is the list still',
    'a.json',
    '{\n  "tin": {\n    "a‸": {\n      "z": 1,\n      "y": 2\n    }\n  },\n  "ash": 2\n}',
  ),
  list('a list of one on a line too', 'a.json', '{\n  "tin": ["‸x"],\n  "ash": 2\n}'),
  list(
    'several items on each line',
    'a.py',
    'x = [«»"tin", "oak",\n     "elm", "ash"]\n',
    'x = ["ash", "elm",\n     "oak", "tin"]\n',
  ),
  list('several items on a line, and a comment', 'a.py', 'x = [\n  4, ‸3,  # high\n  2, 1,\n]\n', /comments/),
  list(
    'an enum keeps what is defined from others',
    'a.ts',
    'enum E { ‸z = 1,\n  a = z, c = 3 }',
    'enum E { c = 3,\n  z = 1, a = z }',
  ),
  list(
    'the parts of an object around a spread',
    'a.js',
    'x = {\n  d‸: 1,\n  c: 1,\n  ...r,\n  b: 1,\n  a: 1,\n};',
    'x = {\n  c: 1,\n  d: 1,\n  ...r,\n  a: 1,\n  b: 1,\n};',
  ),
  list('an object among arguments', 'a.js', 'f(z, {\n  b‸: 1,\n  a: 2,\n}, y);', 'f(z, {\n  a: 2,\n  b: 1,\n}, y);'),
  list(
    'an array in a branch',
    'a.js',
    'if (a) {\n} else {\n  f([\n    2‸,\n    1,\n  ]);\n}',
    'if (a) {\n} else {\n  f([\n    1,\n    2,\n  ]);\n}',
  ),

  list(
    'one group of imports',
    'a.py',
    'import ‸sys\nimport os\n\nimport zod\nimport attr\n',
    'import os\nimport sys\n\nimport zod\nimport attr\n',
  ),
  list(
    'imports up to the code',
    'a.js',
    "import { ‸a } from 'z';\nimport {\n  b,\n} from 'y';\nconst c = 1;",
    "import {\n  b,\n} from 'y';\nimport { a } from 'z';\nconst c = 1;",
  ),
  list(
    'one group of imports in brackets',
    'a.go',
    'import (\n\t"‸os"\n\t"fmt"\n\n\t"b.c/d"\n)\n',
    'import (\n\t"fmt"\n\t"os"\n\n\t"b.c/d"\n)\n',
  ),
  list(
    'imported names in parentheses',
    'a.py',
    'from m import (\n    ‸tin,\n    ash,\n)\n',
    'from m import (\n    ash,\n    tin,\n)\n',
  ),
  list(
    'includes',
    'a.c',
    '#include <‸z.h>\n#include <a.h>\nint b;\nint a;\n',
    '#include <a.h>\n#include <z.h>\nint b;\nint a;\n',
  ),
  list(
    'declarations up to a statement',
    'a.py',
    'def ‸z():\n    pass\n\ndef y():\n    pass\n\nz()\n\ndef a():\n    pass\n',
    'def y():\n    pass\n\ndef z():\n    pass\n\nz()\n\ndef a():\n    pass\n',
  ),
  list(
    'a value that calls a sibling ends them',
    'a.js',
    'const ‸z = 1;\nfunction y() { return z; }\nconst a = y();',
    'function y() { return z; }\nconst z = 1;\nconst a = y();',
  ),
  list(
    'methods under a class',
    'a.py',
    'class A:\n    """Doc."""\n\n    def ‸z(self):\n        b()\n        a()\n\n    @property\n    def y(self):\n        pass\n',
    'class A:\n    """Doc."""\n\n    @property\n    def y(self):\n        pass\n\n    def z(self):\n        b()\n        a()\n',
  ),
  list(
    'methods up to an end',
    'a.rb',
    'class A\n  def ‸z\n  end\n\n  def y\n  end\nend\n',
    'class A\n  def y\n  end\n\n  def z\n  end\nend\n',
  ),
  list(
    'members under a brace of its own',
    'a.cs',
    'class A : B\n{\n    int ‸z;\n    int y;\n}\n',
    'class A : B\n{\n    int y;\n    int z;\n}\n',
  ),
  list(
    'from between two members',
    'a.ts',
    'interface A {\n  z: 2;\n‸\n  y: 1;\n}',
    'interface A {\n  y: 1;\n\n  z: 2;\n}',
  ),
  list(
    'from the parameters of a method',
    'a.ts',
    'class A {\n  z(b, ‸a) {}\n  y() {}\n}',
    'class A {\n  y() {}\n  z(b, a) {}\n}',
  ),
  list('members on one line', 'a.ts', 'let x: { ‸z: Map<A, B>; y: 1 };', 'let x: { y: 1; z: Map<A, B> };'),
  list(
    'declarations of a rule',
    'a.css',
    'b {\n  ‸top: 0;\n  color: red;\n}\na {\n}',
    'b {\n  color: red;\n  top: 0;\n}\na {\n}',
  ),
  list(
    'elements of one tag',
    'a.html',
    '<ul>\n  <li>‸z</li>\n  <li>a</li>\n</ul>',
    '<ul>\n  <li>a</li>\n  <li>z</li>\n</ul>',
  ),

  list('statements', 'a.py', 'def f():\n    ‸z = 1\n    y = 2\n', /Statements.*select/),
  list('statements at the top', 'a.sh', '‸stop\ngo\n', /Statements.*select/),
  list(
    'statements of a function that returns a struct',
    'a.c',
    'struct s *f(void) {\n  ‸int z;\n  int y;\n}',
    /Statements/,
  ),
  list('a call among statements', 'a.js', 'function f() {\n  move(‸to, from);\n}', /Statements/),
  list('a pattern that goes by position', 'a.js', 'function f() {\n  const [‸z, y] = g();\n}', /Statements/),
  list('arguments', 'a.js', 'move(\n  ‸to,\n  from,\n);', /position.*select/),
  list('arguments that all have names', 'a.py', 'f(‸z=1, y=2)', 'f(y=2, z=1)'),
  list(
    'statements that are selected',
    'a.js',
    'function f() {\n«  z();\n  y();»\n}',
    'function f() {\n  y();\n  z();\n}',
  ),

  list(
    'a table of TOML, from its header',
    'a.toml',
    '[‸b]\nz = 1\ny = 2\n\n[a]\nx = 1\nw = 2\n',
    '[b]\ny = 2\nz = 1\n\n[a]\nx = 1\nw = 2\n',
  ),
  list('an empty table of TOML', 'a.toml', '[‸b]\n[a]\nx = 1\nw = 2\n', /no list at line 1/),
  list('a mapping in YAML', 'a.yaml', 'z:\n  ‸c: 1\n  b: 2\na: 1\n', 'z:\n  b: 2\n  c: 1\na: 1\n'),
  list('a mapping after a dash', 'a.yaml', '- ‸z: 1\n  y: 2\n- b: 1\n  a: 2\n', '- y: 2\n  z: 1\n- b: 1\n  a: 2\n'),
  list('a sequence, from its dash', 'a.yaml', 'k:\n‸- z: 1\n  y: 2\n- b: 1\n', 'k:\n- b: 1\n- z: 1\n  y: 2\n'),
  list(
    'a list of Markdown, from its heading',
    'a.md',
    '# ‸B\n\n- z\n- y\n\n# A\n\n- x\n- w\n',
    '# B\n\n- y\n- z\n\n# A\n\n- x\n- w\n',
  ),
  list('an inner list of Markdown', 'a.md', '- z\n  1. ‸y\n  2. x\n- a\n', '- z\n  1. x\n  2. y\n- a\n'),
  list(
    'a table of Markdown',
    'a.md',
    '- z\n- a\n\n| k |\n|---|\n| ‸y |\n| x |\n',
    '- z\n- a\n\n| k |\n|---|\n| x |\n| y |\n',
  ),
  list('prose beside a list', 'a.md', 'The ‸words of\na sentence.\n\n- z\n- a\n', /no list/),
  list('front matter', 'a.md', '---\n‸z: 1\na: 2\n---\n- z\n- a\n', '---\na: 2\nz: 1\n---\n- z\n- a\n'),
  list('rows, cell by cell', 'a.csv', 'k,v\n"b ‸[z, a]",x\na,y\n', 'k,v\na,y\n"b [z, a]",x\n'),
  list(
    'the entries under a heading',
    '.gitignore',
    '# Build\n‸out\ndist\n\n# Logs\nz.log\na.log\n',
    '# Build\ndist\nout\n\n# Logs\nz.log\na.log\n',
  ),
  list('a paragraph with a remark in it', 'a.txt', 'z (b, ‸a)\ny\n\nb\na\n', 'y\nz (b, a)\n\nb\na\n'),
  list('a blank line', 'a.txt', 'z\ny\n‸\nb\na\n', /no list at line 3/),

  list('two cursors in one list', 'a.txt', '‸z\n‸y\nx\n', 'x\ny\nz\n'),
  saying(
    /2 items.*2 lines.*2 blocks/,
    list(
      'cursors in lists within each other',
      'a.json',
      '{\n  "‸z": {\n    "‸y": [‸2, 1],\n    "x": 1\n  },\n  "a": 1\n}',
      '{\n  "a": 1,\n  "z": {\n    "x": 1,\n    "y": [1, 2]\n  }\n}',
    ),
  ),
  list('with options', 'a.txt', '‸1\n2\n\n3', '2\n1\n\n3', { descending: true }),

  bySetting(
    example(
      'any command, by the setting',
      'a.yaml',
      'a:\n  - x\n  - x\nb:\n  - ‸y\n  - y\n',
      'a:\n  - x\n  - x\nb:\n  - y\n',
      undefined,
      'dedupe',
    ),
  ),
  bySetting(
    example('a list on one line, by the setting', 'a.js', 'x = [‸1, 2, 1];', 'x = [1, 2];', undefined, 'dedupe'),
  ),
  bySetting(
    example('a removal where items share lines', 'a.js', 'x = [‸1, 2,\n  1];', 'x = [1, 2];', undefined, 'dedupe'),
  ),
  bySetting(
    example('sections, whatever the setting', 'a.md', '# ‸b\n\n# a\n', '# a\n\n# b\n', undefined, 'sortSections'),
  ),
  list(
    'the only block at the top, from its first line',
    'a.go',
    'package p\n\n‸import (\n\t"os"\n\t"fmt"\n)\n',
    'package p\n\nimport (\n\t"fmt"\n\t"os"\n)\n',
  ),
  list('parameters after a list of types', 'a.ts', 'function f<T>(\n  ‸z: T,\n  y: T,\n): T {}', /position/),
  list(
    'wrapped sentences',
    'a.md',
    '‸Words that go on for long enough to be wrapped at the margin of\na page.\n',
    /no list/,
  ),
];
