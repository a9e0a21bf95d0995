import { example, SAME, sortList, step } from '../notation.mjs';
import { rule } from '../shorthands.mjs';

export default [
  example(
    'declarations before nested rules',
    'a.scss',
    'a {\n«  top: 0;\n  b { }\n  a { }»\n}',
    'a {\n  top: 0;\n  a { }\n  b { }\n}',
  ),

  example(
    'the last semicolon of a rule',
    'a.css',
    'a {\n  top: 0;\n  background: url(//x/a)\n}\n',
    'a {\n  background: url(//x/a);\n  top: 0\n}\n',
  ),
  example('selectors without their rule', 'a.css', '«.b,\n.a,»\n.c {\n}\n', '.a,\n.b,\n.c {\n}\n'),
  example('lists of selectors', 'a.css', 'h2,\nh1 {\n  top: 0;\n}\nb {\n}\n', 'b {\n}\nh2,\nh1 {\n  top: 0;\n}\n'),
  step(
    'rules merge',
    { op: 'mergeBlocks' },
    'a {\n  top: 0;\n}\n\na {\n  left: 0;\n}\n',
    'a {\n  top: 0;\n  left: 0;\n}\n',
    'a.css',
  ),

  example(
    'a fallback, and a shorthand',
    'a.css',
    'a {\n  top: 2px;\n  top: 1q;\n  margin-top: 0;\n  margin: 1px;\n}\n',
    'a {\n  margin-top: 0;\n  margin: 1px;\n  top: 2px;\n  top: 1q;\n}\n',
  ),

  example('a wrapped selector', 'a.css', '.a\n  .b {\n}\n.a .c {\n}', SAME),

  example('selectors above their rule', 'a.css', '«p,\nh1 {»\n  top: 0;\n}', 'h1,\np {\n  top: 0;\n}'),

  example("WebKit's old logical name", 'a.css', rule('«margin-inline-start: 0;', '-webkit-margin-start: 1px;»'), SAME, {
    by: { as: 'codepoint' },
  }),
  example('the second declaration of a line', 'a.css', rule('«z-index: 1; top: 4px;', 'inset: 0;»'), SAME),

  example(
    'selected fonts are a list, though their line opens with a key',
    'a.css',
    'a {\n  font: 1px «b, a»;\n}',
    'a {\n  font: 1px a, b;\n}',
  ),
  sortList(
    'a comment for a tool is no heading',
    'a.css',
    'a {\n  /*rtl:ignore*/\n  ‸top: 0;\n  z-index: 1;\n  /*rtl:ignore*/\n  left: 0;\n  color: red;\n}',
    'a {\n  color: red;\n  /*rtl:ignore*/\n  left: 0;\n  /*rtl:ignore*/\n  top: 0;\n  z-index: 1;\n}',
  ),
];
