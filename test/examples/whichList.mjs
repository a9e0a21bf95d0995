// Cursors that could mean more than one list, or none, and what the message then says.
import { example, examplesOf, saying } from './notation.mjs';

const SAME = undefined;
const at = examplesOf('sortList');
const table = (...rows) => `struct row rows[] = {\n  ${rows.join(',\n  ')}\n};\n`;
const java = (...members) => `class A {\n${members.map((member) => `  ${member}\n`).join('')}}\n`;
const method = (name) => `void ${name}() {\n    go();\n  }`;
const PROSE =
  'Anyone who gets a copy of this work may use it and change it as\nthey ‸wish, provided that this notice is kept in each of the\ncopies.\n';

const JOINED = [
  ['a.py', 'x = "\\n".join(\n    [\n        "‸b",\n        "a",\n    ]\n)'],
  ['a.py', 'parts = ["‸b", "a"]\nshow("".join(parts))'],
  ['a.js', 'x = [\n  "‸b",\n  "a",\n]\n  .filter(Boolean)\n  .join("");'],
  ['a.js', 'write(["‸b c\\n", "a d\\n"]);'],
  ['a.js', 'expect(["‸b c", "", "a d"]);'],
  ['a.rb', 'x = ["‸b", "a"].join'],
  ['a.go', 'package p\nvar x = strings.Join([]string{"‸b", "a"}, "\\n")'],
  ['a.php', '<?php\n$x = implode(PHP_EOL, ["‸b", "a"]);'],
  ['a.java', 'class A { String x = String.join("\\n", List.of("‸b", "a")); }'],
  ['a.txt', PROSE],
  ['key.pem', '-----BEGIN KEY-----\nZZ‸ZZ\nAAAA\n-----END KEY-----\n'],
];

export default [
  at(
    'rows of unequal length',
    'a.ts',
    'pets = [\n  ["to‸m", "cat", "grey"],\n  ["rex", "dog"],\n];',
    'pets = [\n  ["rex", "dog"],\n  ["tom", "cat", "grey"],\n];',
  ),
  at(
    'the row that ends a table stays',
    'a.c',
    table('{ "pe‸ar", 2 }', '{ "fig", 1 }', '{ NULL }'),
    table('{ "fig", 1 }', '{ "pear", 2 }', '{ NULL }'),
  ),
  at(
    'and so does one of zeros',
    'a.c',
    table('{ 3‸, 1 }', '{ 2, 2 }', '{ 0, 0 }'),
    table('{ 2, 2 }', '{ 3, 1 }', '{ 0, 0 }'),
  ),
  at('or a bare NULL', 'a.c', 'char *all[] = { "p‸ear", "fig", NULL };', 'char *all[] = { "fig", "pear", NULL };'),
  at(
    'a tuple that is a key',
    'a.py',
    'x = {\n    ("b‸", "a"): 1,\n    ("a", "z"): 2,\n}',
    'x = {\n    ("a", "z"): 2,\n    ("b", "a"): 1,\n}',
  ),
  ...JOINED.map(([file, text]) =>
    at(`the pieces of ${JSON.stringify(text.slice(0, 40))}`, file, text, /pieces of one text/),
  ),
  at('names that a comma joins are a list', 'a.py', 'x = ", ".join(["‸b", "a"])', 'x = ", ".join(["a", "b"])'),
  at(
    'so are sentences with a line each',
    'a.txt',
    'Ze‸bras have stripes, and they live on the open plains of Africa.\nAnts are small, and they live in nests under the stones there.',
    'Ants are small, and they live in nests under the stones there.\nZebras have stripes, and they live on the open plains of Africa.',
  ),
  at(
    'a spread is no other kind of value',
    'a.js',
    'x = [\n  ...base,\n  "z‸",\n  "a",\n];',
    'x = [\n  ...base,\n  "a",\n  "z",\n];',
  ),
  at(
    'a union among type arguments',
    'a.ts',
    'type K = Pick<\n  Base,\n  | "pe‸ar"\n  | "fig"\n>;',
    'type K = Pick<\n  Base,\n  | "fig"\n  | "pear"\n>;',
  ),
  at(
    'includes above a macro that ends in a comma',
    'a.h',
    '#inc‸lude <set>\n#include <map>\n\n#define COMMA ,\n\nnamespace a {\nint m;\n}\n',
    '#include <map>\n#include <set>\n\n#define COMMA ,\n\nnamespace a {\nint m;\n}\n',
  ),
  at(
    'a local variable of Go stays below what it uses',
    'a.go',
    'package p\nfunc f() {\n\tvar (\n\t\t‸t = 1\n\t\ta = t\n\t)\n}\n',
    SAME,
  ),
  at(
    "a gem's dependencies",
    'a.gemspec',
    "s.name = 'z'\ns.add_‸dependency 'b'\ns.add_dependency 'a'\n",
    "s.name = 'z'\ns.add_dependency 'a'\ns.add_dependency 'b'\n",
  ),
  at("Markdown's link definitions", 'a.md', '- x\n\n[‸b]: b.md\n[a]: a.md\n', '- x\n\n[a]: a.md\n[b]: b.md\n'),
  at('bullets in a document that has brackets', 'a.rst', 'f(\n  x)\n\n* ‸b\n* a\n', 'f(\n  x)\n\n* a\n* b\n'),

  at('the brace that closes a method', 'A.java', java(`${method('b')}‸`, method('a')), /not on the name/),
  at(
    'the parameters of a long method',
    'a.py',
    'class A:\n    def b(self, spe‸ed):\n        pass\n\n    def a(self):\n        pass\n',
    /not on the name/,
  ),
  at('the end of a method in an object', 'a.js', 'x = {\n  b() {\n    go();\n  }‸,\n  a() {},\n};', /not on the name/),
  at(
    'methods pass no field and no constructor',
    'A.java',
    java('int z;', 'A() {}', method('c‸'), method('b'), 'class B {}'),
    java('int z;', 'A() {}', method('b'), method('c'), 'class B {}'),
  ),
  at('fields pass no method', 'A.java', java('int ‸z;', 'int y;', method('a')), java('int y;', 'int z;', method('a'))),
  at(
    'attributes pass no block',
    'a.tf',
    'r "a" {\n  ‸z = 1\n  y = 2\n  b {\n  }\n}\n',
    'r "a" {\n  y = 2\n  z = 1\n  b {\n  }\n}\n',
  ),
  at(
    'a class that is alone in its namespace stands for its members',
    'a.cs',
    'namespace N\n{\n  class ‸A\n  {\n    int b;\n    int a;\n  }\n}',
    'namespace N\n{\n  class A\n  {\n    int a;\n    int b;\n  }\n}',
  ),

  at(
    'links of AsciiDoc',
    'a.adoc',
    '* xref:p‸.adoc[Pear]\n* xref:z.adoc[Fig]\n',
    '* xref:z.adoc[Fig]\n* xref:p.adoc[Pear]\n',
  ),
  at(
    'addresses in a format that is not listed',
    'a.urls',
    'https://‸b.example\nhttps://a.example\n',
    'https://a.example\nhttps://b.example\n',
  ),
  saying(/^There is only one/, at('one item is not "already in order"', 'a.js', 'x = [‸"a"];', SAME)),
  saying(
    /not the one inside it on line 2/,
    at(
      'nor are classes whose methods are not',
      'a.py',
      'class ‸A:\n    def b(): pass\n    def a(): pass\n\nclass B:\n    pass\n',
      SAME,
    ),
  ),
  at(
    'a query has no arguments',
    'a.sql',
    'with r as (\n  sel‸ect id\n  from sale\n)\nselect * from r\n',
    /^The parts of a query/,
  ),
  saying(
    /"form/,
    example(
      'the message names the key that stayed',
      'a.yaml',
      'shared: &s\n  save: 1\nform: *s\nabout: 1\n',
      'about: 1\nshared: &s\n  save: 1\nform: *s\n',
      undefined,
      'sortKeys',
    ),
  ),
  at('the paragraphs of a document are no list', 'a.rst', 'Z‸ed is out.\n\nAsk for it::\n\n  get zed\n', SAME),
  at(
    'nor do they belong to its bullets',
    'a.rst',
    '* ‸z\n  x\n* y\n  x\n\nAll by::\n\n  me\n',
    '* y\n  x\n* z\n  x\n\nAll by::\n\n  me\n',
  ),
  at('lines that a function takes', 'a.py', 'out.match_lines(["‸b", "a"])', /pieces of one text/),
];
