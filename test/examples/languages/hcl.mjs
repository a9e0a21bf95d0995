import { example } from '../notation.mjs';

export default [
  example(
    'HCL',
    'a.tf',
    'z = <<-END\n  }\n  END\nb "x" {\n  v = "${f("}")}"\n}\na = 1\n',
    'a = 1\nb "x" {\n  v = "${f("}")}"\n}\nz = <<-END\n  }\n  END\n',
  ),
];
