// Orders that a sort must not change, and that a formatter must not change either.
import { example, inline, reversal, saying } from './notation.mjs';

const SAME = undefined;
const repeats = (name, fileName, text) =>
  saying(/repeats of "port"/, example(`a repeated key in ${name}`, fileName, text, SAME));

export default [
  repeats('JavaScript', 'a.js', 'x = {\n  port: 9,\n  "port": 1,\n};'),
  repeats('Python', 'a.py', 'x = {\n  "port": 9,\n  \'port\': 1,\n}'),
  repeats('YAML', 'a.yaml', 'port: 9\nport: 1'),
  repeats('Ruby', 'a.rb', 'x = {\n  :port => 9,\n  :port => 1,\n}'),
  repeats('PHP', 'a.php', "$x = [\n  'port' => 9,\n  'port' => 1,\n];"),
  repeats('Lua', 'a.lua', 'x = {\n  port = 9,\n  port = 1,\n}'),
  repeats('Kotlin', 'a.kt', 'val x = mapOf(\n  "port" to 9,\n  "port" to 1,\n)'),
  repeats('Perl', 'a.pl', 'my %x = (\n  port => 9,\n  port => 1,\n);'),
  repeats('a properties file', 'a.properties', 'port: 9\nport: 1'),
  reversal('no space after a backslash', 'a.sh', 'f \\\n«  a \\\n  b »\n', 'f \\\n  b \\\n  a\n'),
  inline('a repeated key on one line', 'a.js', 'x = {‸port: 9, port: 1, host: 2};', 'x = {host: 2, port: 9, port: 1};'),
  example('a repeated key at any depth', 'a.js', 'x = {port: 9, port: 1};', SAME, { by: {} }, 'sortKeys'),
  example(
    'a parameter is no key',
    'a.js',
    'x = [\n  n => n + 2,\n  n => n + 1,\n];',
    'x = [\n  n => n + 1,\n  n => n + 2,\n];',
  ),
  example('the copy whose value wins is kept', 'a.env', 'A=1\nA=2\nA=1', 'A=2\nA=1', undefined, 'dedupe'),
  example('a repeated field is a list', 'a.textproto', 'dep: "b"\ndep: "a"', 'dep: "a"\ndep: "b"'),
  reversal(
    'lines that name one host',
    'hosts',
    '10.0.0.1 web\n10.0.0.9 db\n10.0.0.2 cache db',
    '10.0.0.9 db\n10.0.0.2 cache db\n10.0.0.1 web',
  ),

  example(
    'wrapped names',
    'a.ts',
    'import { Ash } from "a";\nimport {\n  Box,\n} from "b";\nimport { Cup } from "c";',
    SAME,
  ),
  example('wrapped arguments', 'a.py', 'f(a)\nf(\n    b,\n)\nf(c)', SAME),
  example('parentheses that only wrap', 'a.py', 'from m import a\nfrom m import (\n    b,\n)\nfrom m import c', SAME),
  example('wrapped types', 'a.ts', 'type A<P> = 1;\ntype A<\n  Q,\n> = 1;\ntype A<R> = 1;', SAME),
  example(
    'a default type is no assignment',
    'a.ts',
    'interface B<T = 1> {}\ninterface A<T = 1> {}',
    'interface A<T = 1> {}\ninterface B<T = 1> {}',
  ),
  example('a wrapped selector', 'a.css', '.a\n  .b {\n}\n.a .c {\n}', SAME),
  example(
    'a wrapped spread',
    'a.js',
    'x = [\n  ...z\n    .y,\n  b,\n  a,\n];',
    'x = [\n  ...z\n    .y,\n  a,\n  b,\n];',
  ),
  example('a wrapped chain', 'a.js', 'x.a();\nx\n  .b();\nx.c();', SAME),
  example('a wrapped tag', 'a.html', '<a id="a">x</a>\n<a\n  id="b"\n>\n  x\n</a>\n<a id="c">x</a>', SAME),
  example('quoted keys', 'a.ts', 'x = {\n  ash: 3,\n  "b-c": 1,\n  yew: 2,\n};', SAME),
  example('quoted keys, by a prefix', 'a.ts', 'x = {\n  ash: 3,\n  "b-c": 1,\n  yew: 2,\n};', SAME, {
    by: { prefix: ':' },
  }),
  example('quoted keys inside records', 'a.ts', 'x = [\n  { id: 1 },\n  { "id": 2 },\n  { id: 3 },\n];', SAME),
  example('either kind of quote', 'a.js', "x = [\n  'ash',\n  \"it's\",\n  'yew',\n];", SAME),
  example('but they count in raw lines', 'a.js', "'ash'\n\"it's\"\n'yew'", "'ash'\n'yew'\n\"it's\"", {
    items: 'lines',
  }),
];
