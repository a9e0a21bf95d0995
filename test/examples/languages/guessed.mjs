import { dedupe, example, removal, saying, sortList } from '../notation.mjs';

export default [
  removal(
    'repeated blocks are no records',
    'a.zzq',
    'old',
    'site {\n  old 1\n}\nsite {\n  a 1\n}\n',
    'site {\n}\nsite {\n  a 1\n}\n',
  ),

  example('an unknown language is lines, where it shows no structure', 'a.xyz', 'b {a\n# c\na\n', '# c\na\nb {a\n'),

  saying(
    /guessed/,
    example('brackets in an unknown format', 'a.zzq', 'z {\nk\n}\n; first\na (\n)\n', '; first\na (\n)\nz {\nk\n}\n'),
  ),
  example(
    'indentation and closing words',
    'a.zzq',
    'when z\n  k\nelse\n  j\nend\nat a\n  k\nend\n',
    'at a\n  k\nend\nwhen z\n  k\nelse\n  j\nend\n',
  ),
  example('numbers aligned right are none', 'a.out', '100 z\n  3 b\n 20 a\n', '  3 b\n 20 a\n100 z\n'),
  example('what only looks like a comment', '_headers', '/z\n  k\n/*\n  j\n', '/*\n  j\n/z\n  k\n'),

  example("the comments of a file's mode", 'a.vb', "' Z\nImports Z\n' A\nImports A", "' A\nImports A\n' Z\nImports Z"),
  sortList('a man page is refused', 'go.1', '.TH GO 1\n.B ‸quiet\n.B all', /does not know this format/),
  sortList('a patch is refused', 'a.patch', '@@ -1 +1,2 @@\n+‸z\n+a', /does not know this format/),
  sortList(
    'a line that is like no neighbour is refused',
    'a.unknown',
    'Seen last week.\n‸z = 1\n* a',
    /does not know this format/,
  ),
  sortList(
    'only the lines that look alike are the list',
    'a.unknown',
    'Seen last week.\n‸z = 1\na = 2\n```',
    'Seen last week.\na = 2\nz = 1\n```',
  ),
  example('a border is no item', 'a.unknown', 'z\ny\n=====\nb\na', 'y\nz\n=====\na\nb'),
  dedupe('a border is no duplicate', 'a.txt', 'z\ny\n-----\nb\nc\n-----\nb', 'z\ny\n-----\nb\nc\n-----'),
  example(
    'a file that SOPS signed is known under any name',
    'keys.enc',
    'b: ENC[x]\na: ENC[y]\nsops:\n  mac: ENC[z]',
    /SOPS/,
  ),

  sortList(
    'bare lines are not sorted across the comments between them',
    'a.unknown',
    '# Two\n‸d\nc\n# One\nb\n# Alone\na',
    '# Two\nc\nd\n# One\nb\n# Alone\na',
  ),
  sortList(
    'the comment lines above a bare line are no list',
    'a.unknown',
    'x=1\n\n# Which\n# Standard\n‸plugins=git',
    /does not know/,
  ),
  sortList(
    'an array in a patch is no list',
    'a.patch',
    '@@ -1,3 +1,4 @@\n x = [\n   ‸"b",\n+  "a",\n ]',
    /does not know/,
  ),

  sortList(
    'a cursor on a comment among bare lines has no list',
    'a.unknown',
    'x=1\n\n# ‸Which\n# Standard\nplugins=git',
    /does not know/,
  ),
  sortList('quoted sentences are no list', 'a.unknown', '> ‸We ship on Friday.\n> All tests pass.', /does not know/),
];
