import { example, removal, reversal, SAME } from '../notation.mjs';

export default [
  removal(
    'one of two labels',
    'a.c',
    'ONE',
    'switch (k) {\ncase ONE:\ncase TWO:\n  break;\n}\ng();\n',
    'switch (k) {\ncase TWO:\n  break;\n}\ng();\n',
  ),
  removal(
    'a case that another runs into',
    'a.c',
    'TWO',
    'switch (k) {\ncase ONE:\ncase TWO:\n  break;\n}\ng();\n',
    /Line 2 runs on into line 3/,
  ),
  removal('a body without braces is not emptied', 'a.c', 'trace', 'if (a)\n  trace();\ng();\n', /Line 1 needs/),

  example(
    'numbers aligned right',
    'a.c',
    'int x[] = {\n  100,\n  20,\n  3\n};\n',
    'int x[] = {\n  3,\n  20,\n  100\n};\n',
  ),
  example(
    'braces on their own lines',
    'a.cs',
    'class A\n{\n    [Fact]\n    void B()\n    {\n        s = @"\\";\n    }\n\n    void A()\n    {\n    }\n}\n',
    'class A\n{\n    void A()\n    {\n    }\n\n    [Fact]\n    void B()\n    {\n        s = @"\\";\n    }\n}\n',
  ),
  example(
    'the preprocessor',
    'a.cpp',
    "#include <b>\n#include <a>\n#ifdef X\n#define Z \\\nz\n#define Y '{'\n#endif\n",
    "#include <a>\n#include <b>\n#ifdef X\n#define Y '{'\n#define Z \\\nz\n#endif\n",
  ),
  example(
    'a return type on its own line',
    'a.c',
    'void\nb(void)\n{\n}\nint\nz(void)\n{\n}\n',
    'int\nz(void)\n{\n}\nvoid\nb(void)\n{\n}\n',
  ),
  example(
    'a body after the last parameter',
    'a.c',
    'int f(\n«    int z,\n    int a) {»\n  run();\n}\n',
    'int f(\n    int a,\n    int z) {\n  run();\n}\n',
  ),

  reversal(
    'a macro that ends in a blank line',
    'a.h',
    '#define B \\\n  b \\\n\n#define A 1\n',
    '#define A 1\n#define B \\\n  b \\\n\n',
  ),
  reversal(
    'an attribute above a pragma',
    'a.cs',
    '[A]\n#pragma x\nvoid C() {}\nvoid B() {}\nvoid A() {}\n',
    '[A]\n#pragma x\nvoid C() {}\nvoid A() {}\nvoid B() {}\n',
  ),

  reversal(
    'a last case without a break, and what falls into it',
    'a.c',
    'switch (k) {\ncase 1: break;\ncase 2: break;\ncase 3: a();\ncase 4: b();\n}\n',
    'switch (k) {\ncase 2: break;\ncase 1: break;\ncase 3: a();\ncase 4: b();\n}\n',
  ),
  reversal(
    'a function of C stays after one that it calls',
    'a.c',
    'int z(void) { return 1; }\nint a(void) { return z(); }\nint b;\n',
    'int b;\nint z(void) { return 1; }\nint a(void) { return z(); }\n',
  ),

  reversal('a packed struct', 'a.c', 'struct a {\n  int z;\n  char a;\n} __attribute__((packed));\n', SAME),
];
