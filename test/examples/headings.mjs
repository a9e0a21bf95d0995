// Comments and titles that stay, and those that go with an item.
import { example, examplesOf, saying } from './notation.mjs';

const at = examplesOf('sortList');
const sequence = (...lines) =>
  `all:\n${lines.map((line) => `  ${line.startsWith('#') ? line : `- ${line}`}\n`).join('')}`;
const later = (...lines) => `$gap: 1px;\n\n${lines.join('\n')}\n`;

export default [
  at(
    'one heading over a later paragraph',
    'a.scss',
    later('// Layers', '$t‸op: 9;', '$base: 1;'),
    later('// Layers', '$base: 1;', '$top: 9;'),
  ),
  at(
    'but a comment that names its entry goes with it',
    'a.scss',
    later('// top is for menus', '$t‸op: 9;', '$base: 1;'),
    later('$base: 1;', '// top is for menus', '$top: 9;'),
  ),
  at(
    'so does a directive',
    'a.scss',
    later('// prettier-ignore', '$t‸op: 9;', '$base: 1;'),
    later('$base: 1;', '// prettier-ignore', '$top: 9;'),
  ),
  at(
    'and one comment that opens the list',
    'a.yaml',
    sequence('# Sweet', 'pe‸ar', 'fig'),
    sequence('fig', '# Sweet', 'pear'),
  ),
  at(
    'headings that divide a list',
    'a.yaml',
    sequence('# Fruit', 'pe‸ar', 'fig', '# Nuts', 'almond', 'pecan'),
    sequence('# Fruit', 'fig', 'pear', '# Nuts', 'almond', 'pecan'),
  ),
  at(
    'but no comments on single items',
    'a.yaml',
    sequence('# Sweet', 'pe‸ar', '# Dry', 'fig', 'nut'),
    sequence('# Dry', 'fig', 'nut', '# Sweet', 'pear'),
  ),
  saying(
    /^(?!.*statements)/,
    example(
      'headings in plain text',
      'a.txt',
      '# Fruit\npear\nfig\n# Nuts\npecan\nalmond\n',
      '# Fruit\nfig\npear\n# Nuts\nalmond\npecan\n',
    ),
  ),
  example(
    'the comment that opens a list of words',
    'a.txt',
    '# Words\n# Ask first\nzorb\nAcme\n',
    '# Words\n# Ask first\nAcme\nzorb\n',
  ),
  example('unless it is all that is selected', 'a.txt', '«# b\n# a»\nzorb\n', '# a\n# b\nzorb\n'),
  example(
    'underlined titles',
    'a.txt',
    'Helpers\n-------\nZoe\nBo\n\n===\nAlso\n===\nCy\nAnn\n',
    'Helpers\n-------\nBo\nZoe\n\n===\nAlso\n===\nAnn\nCy\n',
  ),
  at('one in a document', 'a.rst', 'Title\n=====\n* ‸b\n  x\n* a\n', 'Title\n=====\n* a\n* b\n  x\n'),
  at('a label above a paragraph', 'OWNERS', 'owners:\n- ‸zoe\n- ann\n', 'owners:\n- ann\n- zoe\n'),
  at(
    'a comment does not pass the closing bracket',
    'a.js',
    'x = [\n  "y‸ew", /* tall */\n  "ash" /* grey */ ];',
    'x = [\n  "ash", /* grey */\n  "yew" /* tall */ ];',
  ),
  at('nor does one swallow it', 'a.js', 'x = [\n  "y‸ew", // tall\n  "ash" ];', 'x = [\n  "ash",\n  "yew" ]; // tall'),
  at(
    'documentation is no heading',
    'a.ts',
    'x = {\n  // Small\n  ‸b: 1,\n  a: 1,\n  /** In pixels */\n  d: 1,\n  c: 1,\n};',
    'x = {\n  // Small\n  a: 1,\n  b: 1,\n  c: 1,\n  /** In pixels */\n  d: 1,\n};',
  ),
];
