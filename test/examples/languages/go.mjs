import { example, reversal } from '../notation.mjs';

export default [
  example('Go', 'a.go', "package p\n\nvar b = `\n)`\nvar a = '('\n", "package p\n\nvar a = '('\nvar b = `\n)`\n"),

  example(
    'go.mod',
    'go.mod',
    'module z\n\nrequire (\n\tb v1\n)\nexclude a v1\n',
    'module z\n\nexclude a v1\nrequire (\n\tb v1\n)\n',
  ),
  reversal(
    'parameters that share a type',
    'a.go',
    'func f(\n«\ta,\n\tb int,\n\tc bool,»\n) {}\n',
    'func f(\n\tc bool,\n\ta,\n\tb int,\n) {}\n',
  ),

  reversal(
    'a case that one above the selection falls into',
    'a.go',
    'switch k {\ncase 1:\n\tfallthrough\n«case 2:\ncase 3:\ncase 4:»\n}\n',
    'switch k {\ncase 1:\n\tfallthrough\ncase 2:\ncase 4:\ncase 3:\n}\n',
  ),
  reversal('a counter stays first', 'a.go', 'const (\n\tA = iota\n\tB\n\tC\n)\n', 'const (\n\tA = iota\n\tC\n\tB\n)\n'),
  reversal(
    'a comment that opens with the name below it is no heading',
    'a.go',
    'type T interface {\n«\t// A runs.\n\tA()\n\tB()\n\n\t// C runs.\n\tC()\n\tD()»\n}',
    'type T interface {\n\tD()\n\t// C runs.\n\tC()\n\n\tB()\n\t// A runs.\n\tA()\n}',
  ),
  reversal(
    'nor is one where most members have their own',
    'a.go',
    'type T interface {\n«\t// One.\n\tA()\n\t// Two.\n\tB()\n\n\t// Three.\n\tC()\n\t// Four.\n\tD()»\n}',
    'type T interface {\n\t// Four.\n\tD()\n\t// Three.\n\tC()\n\n\t// Two.\n\tB()\n\t// One.\n\tA()\n}',
  ),
];
