import { example } from '../notation.mjs';

export default [
  example(
    'protobuf',
    'a.proto',
    'enum E {\n  NONE = 0;\n  Z = 1 [\n    deprecated = true\n  ];\n  A = 2;\n}\n',
    'enum E {\n  NONE = 0;\n  A = 2;\n  Z = 1 [\n    deprecated = true\n  ];\n}\n',
  ),
  example('textproto', 'a.textproto', 'z: "a"\n"b"\na <\nk: 1\n>\n', 'a <\nk: 1\n>\nz: "a"\n"b"\n'),
  example(
    'GraphQL',
    'a.graphql',
    'type T {\n  """\n  Last {\n  """\n  z: Int\n  "First"\n  a(\n    x: Int\n  ): Int\n}\n',
    'type T {\n  "First"\n  a(\n    x: Int\n  ): Int\n  """\n  Last {\n  """\n  z: Int\n}\n',
  ),

  example('a repeated field is a list', 'a.textproto', 'dep: "b"\ndep: "a"', 'dep: "a"\ndep: "b"'),
];
