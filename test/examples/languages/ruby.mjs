import { example, reversal, SAME } from '../notation.mjs';
import { repeats } from '../shorthands.mjs';

export default [
  example('calls with a symbol are no keys', 'a.rb', '«has :z\nhas :a»\n', 'has :a\nhas :z\n'),

  reversal(
    'Ruby',
    'a.rb',
    'def b(x)\nreturn if x.end\nwhile x do y end\nz = if x then 1 else %w[end )] end\nend\ndef a = "#{h["}"]} do"\nc do\n/end[/(]/ =~ ?(\nend\n',
    'c do\n/end[/(]/ =~ ?(\nend\ndef a = "#{h["}"]} do"\ndef b(x)\nreturn if x.end\nwhile x do y end\nz = if x then 1 else %w[end )] end\nend\n',
  ),
  reversal(
    "a heredoc among Ruby's arguments",
    'a.rb',
    'f(\n  a,\n  <<~TEXT\n    end\n  TEXT\n)\n',
    'f(\n  <<~TEXT,\n    end\n  TEXT\n  a\n)\n',
  ),
  example(
    'arguments without parentheses',
    'a.rb',
    'attr :m,\n«     :z,\n     :b»\nrun\n',
    'attr :m,\n     :b,\n     :z\nrun\n',
  ),
  example(
    'a Gemfile',
    'Gemfile',
    "# web\ngem 'wren',\n  '1.0'\ngem 'ash'\n",
    "gem 'ash'\n# web\ngem 'wren',\n  '1.0'\n",
  ),

  repeats('Ruby', 'a.rb', 'x = {\n  :port => 9,\n  :port => 1,\n}'),

  example(
    "an argument's block is its own",
    'a.rb',
    'f :x,\n«  z: 1,\n  a: proc { 1 }»',
    'f :x,\n  a: proc { 1 },\n  z: 1',
  ),

  example(
    'callbacks and mixins, though selected',
    'a.rb',
    'class A\n«  include Z\n  include B\n  before_action :z\n  before_action :a»\nend\n',
    SAME,
  ),
];
