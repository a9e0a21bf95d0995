import { example, reversal, SAME } from '../notation.mjs';
import { repeats } from '../shorthands.mjs';

export default [
  example(
    'imports stay before classes',
    'a.java',
    'import b;\nimport a;\nclass A {}\n',
    'import a;\nimport b;\nclass A {}\n',
  ),
  example(
    'an enum with members',
    'a.java',
    'enum E {\n  C,\n  @Old\n  B;\n\n  int z;\n  int y;\n}\n',
    'enum E {\n  @Old\n  B,\n  C;\n\n  int y;\n  int z;\n}\n',
  ),
  example('optional types', 'a.kt', 'val b: Int?\nval a: Int?\n', 'val a: Int?\nval b: Int?\n'),

  reversal(
    'an annotation beside its declaration',
    'a.kt',
    '@A val b = f(1)\nval a = 2\n',
    'val a = 2\n@A val b = f(1)\n',
  ),
  reversal(
    'conditions over several lines',
    'a.kt',
    'when (k) {\n  1,\n  2 -> a\n  3 -> b\n}\n',
    'when (k) {\n  3 -> b\n  1,\n  2 -> a\n}\n',
  ),
  reversal(
    'a semicolon after the last comma',
    'a.kt',
    'enum class E {\n  A,\n  B,\n  ;\n}\n',
    'enum class E {\n  B,\n  A,\n  ;\n}\n',
  ),
  reversal(
    'a clause on its own line',
    'a.swift',
    'func f<T>()\nwhere T: P {\n}\nlet a = 1\n',
    'let a = 1\nfunc f<T>()\nwhere T: P {\n}\n',
  ),
  reversal(
    'a statement ends at its semicolon',
    'a.java',
    'class A {\n  Map\n  b;\n  int a;\n}\n',
    'class A {\n  int a;\n  Map\n  b;\n}\n',
  ),
  reversal(
    'a semicolon beside the last comma',
    'a.kt',
    'enum class E {\n  A,\n  B, ;\n}\n',
    'enum class E {\n  B,\n  A, ;\n}\n',
  ),

  reversal(
    'a final default',
    'a.swift',
    'switch k {\ncase 1: a()\ncase 2: b()\ndefault: c()\n}\n',
    'switch k {\ncase 2: b()\ncase 1: a()\ndefault: c()\n}\n',
  ),

  repeats('Kotlin', 'a.kt', 'val x = mapOf(\n  "port" to 9,\n  "port" to 1,\n)'),

  example('above an empty body', 'A.kt', 'class A :\n«  Named,\n  Aged(1) {}»', 'class A :\n  Aged(1),\n  Named {}'),

  reversal('cases that are numbered', 'a.swift', 'enum A: Int {\n  case low\n  case high\n}\n', SAME),
  reversal('cases that are listed', 'a.swift', 'enum A: String, CaseIterable {\n  case low\n  case high\n}\n', SAME),
  example(
    'a field stays after one that its method uses, though that is not selected',
    'A.java',
    'class A {\n«  int z = 1;\n  int a = twice();»\n  int twice() { return z; }\n}\n',
    SAME,
  ),
];
