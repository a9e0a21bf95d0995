import { example, removal, saying } from '../notation.mjs';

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
];
