// Orders that carry meaning, and what is said when nothing moves.
import { example, pointAt, reversal, saying } from './notation.mjs';

export default [
  saying(/"!b" stays/, example('nothing passes a negation', '.gitignore', 'z\ny*\n!b\nc\na\n', 'y*\nz\n!b\na\nc\n')),
  saying(/later copy kept/, {
    ...example(
      'a repeat after a negation is the one that counts',
      '.gitignore',
      'x\n*.log\nx\n!a.log\n*.log\n',
      'x\n!a.log\n*.log\n',
    ),
    command: 'dedupe',
  }),
  {
    ...example(
      'so is one after an owner that overlaps',
      'CODEOWNERS',
      '/a/ @x\n/d/ @z\n/a/b/ @y\n/a/ @x\n/d/ @z\n',
      '/d/ @z\n/a/b/ @y\n/a/ @x\n',
    ),
    command: 'dedupe',
  },
  example('raw lines hold nothing', '.gitignore', 'z\n!b\n', '!b\nz\n', { items: 'lines' }),
  example(
    'owners whose patterns overlap',
    'CODEOWNERS',
    '/src/z/ @a\n/src/ @b\n/docs/ @c\n',
    '/docs/ @c\n/src/z/ @a\n/src/ @b\n',
  ),
  example(
    'self, then parameters without a default',
    'a.py',
    'def f(\n«    self,\n    z,\n    b,\n    y=1,\n    a: int = 2,»\n): pass\n',
    'def f(\n    self,\n    b,\n    z,\n    a: int = 2,\n    y=1,\n): pass\n',
  ),
  reversal(
    'keywords after other elements',
    'a.ex',
    '[\n  :a,\n  :b,\n  c: 1,\n  d: 2\n]\n',
    '[\n  :b,\n  :a,\n  d: 2,\n  c: 1\n]\n',
  ),
  reversal(
    'a final default',
    'a.swift',
    'switch k {\ncase 1: a()\ncase 2: b()\ndefault: c()\n}\n',
    'switch k {\ncase 2: b()\ncase 1: a()\ndefault: c()\n}\n',
  ),
  reversal(
    'arms that overlap',
    'a.sh',
    'case $k in\n  ab) x ;;\n  a*) y ;;\n  c) z ;;\n  *) w ;;\nesac\n',
    'case $k in\n  c) z ;;\n  ab) x ;;\n  a*) y ;;\n  *) w ;;\nesac\n',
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
  reversal(
    'a last case without a break, and what falls into it',
    'a.c',
    'switch (k) {\ncase 1: break;\ncase 2: break;\ncase 3: a();\ncase 4: b();\n}\n',
    'switch (k) {\ncase 2: break;\ncase 1: break;\ncase 3: a();\ncase 4: b();\n}\n',
  ),
  reversal(
    'a case that one above the selection falls into',
    'a.go',
    'switch k {\ncase 1:\n\tfallthrough\n«case 2:\ncase 3:\ncase 4:»\n}\n',
    'switch k {\ncase 1:\n\tfallthrough\ncase 2:\ncase 4:\ncase 3:\n}\n',
  ),
  saying(
    /after M, which it uses/,
    example('a variable waits for the one it uses', '.env', 'Z=1\nM=2\nA=${M}/x\nB=3\n', 'B=3\nM=2\nA=${M}/x\nZ=1\n'),
  ),
  example('a new value waits for the users of the old', 'a.sh', 'B=2\nZ=$B\nB=1\nA=0\n', 'A=0\nB=2\nZ=$B\nB=1\n'),
  example(
    'an enum member from its siblings',
    'a.ts',
    'enum E {\n  Z = 1,\n  M = 2,\n  A = E.Z | M,\n  B\n}\n',
    'enum E {\n  B,\n  M = 2,\n  Z = 1,\n  A = E.Z | M\n}\n',
  ),
  example(
    'a function may use what comes later',
    'a.py',
    'z = 1\ndef a(z):\n    return z\nclass M: pass\nclass B(M): pass\n',
    'class M: pass\nclass B(M): pass\ndef a(z):\n    return z\nz = 1\n',
  ),
  reversal(
    'in C it may not',
    'a.c',
    'int z(void) { return 1; }\nint a(void) { return z(); }\nint b;\n',
    'int b;\nint z(void) { return 1; }\nint a(void) { return z(); }\n',
  ),
  example('additions need no order', 'Makefile', 'S := m\nS += z\nS += a\n', 'S := m\nS += a\nS += z\n'),
  reversal('a counter stays first', 'a.go', 'const (\n\tA = iota\n\tB\n\tC\n)\n', 'const (\n\tA = iota\n\tC\n\tB\n)\n'),
  example(
    'a fallback, and a shorthand',
    'a.css',
    'a {\n  top: 2px;\n  top: 1q;\n  margin-top: 0;\n  margin: 1px;\n}\n',
    'a {\n  margin-top: 0;\n  margin: 1px;\n  top: 2px;\n  top: 1q;\n}\n',
  ),
  example('a move is held too', '.env', 'A=1\nB=2\nC=$B\n', 'A=1\nB=2\nC=$B\n', { match: 'C=' }, 'moveMatchingFirst'),
  example('and so are cursors', '.env', '‸Z=1\nM=2\n‸A=$Z\n', undefined),

  saying(/^Nothing can move/, example('a held list is not in order', '.env', 'B=1\nA=$B\n', undefined)),
  saying(
    /^No two items.*line 3/,
    example('nor are items between dividers', 'a.toml', '[z]\nb = 1\n[a]\nx = 1\n', undefined),
  ),
  saying(
    /^Each of the 2 lists is in order.*line 4/,
    example('nor sorted lists in no order', 'a.ini', '[a]\ny=1\nz=1\n[b]\na=1\nb=1\n', undefined),
  ),
  saying(
    /^No two items.*line 3.*"items": "sections"/,
    example(
      'a call with arguments hears what would cross a divider',
      'a.toml',
      '[z]\nb = 1\n[a]\nx = 1\n',
      undefined,
      {},
    ),
  ),
  saying(
    /^The list.*line 2.*nested/,
    example('and what would reach the keys inside', 'a.yaml', 'a:\n  z: 1\n  y: 1\nb: 1\n', undefined, {}),
  ),
  saying(
    /^The list.*line 2/,
    example('nor keys with unsorted keys inside', 'a.yaml', 'a:\n  z: 1\n  y: 1\nb: 1\n', undefined),
  ),
  saying(
    /^Already in order$/,
    example('but keys with an array inside are', 'a.yaml', 'a:\n  - z\n  - y\nb: 1\n', undefined),
  ),
  saying(
    /^The list.*line 2/,
    example('duplicates further in', 'a.yaml', 'a:\n  - z\n  - z\nb: 1\n', undefined, undefined, 'dedupe'),
  ),
  saying(
    /without a date in the value after "due:"/,
    pointAt(
      'a message shows no pattern of ours',
      'a.txt',
      'b due:«2024-05-02»\nc\na x due:2024-04-01\n',
      'a x due:2024-04-01\nb due:2024-05-02\nc\n',
    ),
  ),
  reversal('names bound by a pattern', 'a.ex', '{:ok, z} = f()\ng(z)\nh()\n', 'h()\n{:ok, z} = f()\ng(z)\n'),
];
