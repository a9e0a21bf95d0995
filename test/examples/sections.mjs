// Headings and tables with all that is under them.
import { example, examplesOf, saying, step } from './notation.mjs';

const sections = examplesOf('sortSections');
const items = 'sections';

export default [
  saying(
    /Sorted 2 sections/,
    sections(
      'the shallowest level that repeats',
      'a.md',
      '# All\n\nText.\n\n## Tin\n\n```\n## a\n```\n\n### Z\n\n### Y\n\n## Ash\nEnd.',
      '# All\n\nText.\n\n## Ash\nEnd.\n\n## Tin\n\n```\n## a\n```\n\n### Z\n\n### Y',
    ),
  ),
  sections('at every depth', 'a.md', '# B\n## z\n## y\n# A\n', '# A\n# B\n## y\n## z\n', { nested: true }),
  sections(
    'underlined headings',
    'a.md',
    '---\nk: 1\n---\nTin\n---\nx\n\nAsh\n---\ny\n',
    '---\nk: 1\n---\nAsh\n---\ny\n\nTin\n---\nx\n',
  ),
  sections(
    'marks are no part of a title',
    'a.md',
    '## `tin`\n\n## **oak** ##\n\n## [pine](u)\n',
    '## **oak** ##\n\n## [pine](u)\n\n## `tin`\n',
  ),
  sections(
    'only the title is the key',
    'a.md',
    '# Open\n1.0.0\n# 3.0.0\n# 2.0.0\n',
    '# 2.0.0\n# 3.0.0\n# Open\n1.0.0\n',
    { by: { as: 'version' } },
  ),
  sections('a place in the title', 'a.md', '# a 2\nx 0\n# b 1\n', '# b 1\n# a 2\nx 0\n', { by: { field: 2 } }),
  sections(
    'definitions at the end stay',
    'a.md',
    '# b\n\nx\n\n# a\n\ny\n\n[u]: v\n[^1]: w\n  more\n',
    '# a\n\ny\n\n# b\n\nx\n\n[u]: v\n[^1]: w\n  more\n',
  ),
  sections('rules between them stay', 'a.md', '# b\n\n---\n\n# a\nx\n', '# a\nx\n\n---\n\n# b\n'),
  sections(
    'an anchor goes with its heading',
    'a.md',
    '<a name="b"></a>\n# b\n\n<a name="a"></a>\n# a\n',
    '<a name="a"></a>\n# a\n\n<a name="b"></a>\n# b\n',
  ),
  saying(
    /line 3 is not whole/,
    sections('one that the selection cuts', 'a.md', '«# c\n# b\n# a\nx»\ny\n', '# b\n# c\n# a\nx\ny\n'),
  ),
  sections('a fence that never closes', 'a.md', '# b\n# a\n```\nx', /line 3 never closes/),
  example('repeats keep their order', 'a.md', '# a\n1\n# b\n# a\n2\n', '# b\n# a\n1\n# a\n2\n', { items }, 'reverse'),
  step(
    'equal titles are no duplicates',
    { op: 'dedupe' },
    '# a\n1\n\n# a\n2\n\n# a\n1\n',
    '# a\n1\n\n# a\n2\n',
    'a.md',
    { items },
  ),
  example(
    'a removed one takes a blank line',
    'a.md',
    '# a\n\n# b\nold\n\n# c\n',
    '# a\n\n# c\n',
    { items, match: 'old' },
    'removeMatching',
  ),

  sections(
    'tables with comments and sub-tables',
    'a.toml',
    'k = 1\n\n[tin]\nx = [\n[1],\n]\n[tin.a]\n\n# Why\n[ash]\n',
    'k = 1\n\n# Why\n[ash]\n\n[tin]\nx = [\n[1],\n]\n[tin.a]\n',
  ),
  sections(
    'the elements of an array keep their order',
    'a.toml',
    '[[t]]\nn = 2\n[z]\n[t.sub]\n[[t]]\nn = 1\n[a]\n',
    '[a]\n[[t]]\nn = 2\n[t.sub]\n[[t]]\nn = 1\n[z]\n',
  ),
  sections('tables of one name are records', 'a.toml', '[[t]]\nn = 2\n[[t]]\nn = 1\n', '[[t]]\nn = 1\n[[t]]\nn = 2\n', {
    by: { regex: 'n = (\\d)' },
  }),
  sections(
    'tables in a file of no known kind',
    'a.service',
    '[Unit]\na=1\n\n[Install]\nb=2\n',
    '[Install]\nb=2\n\n[Unit]\na=1\n',
  ),
  sections('a text without any', 'a.js', 'b\na', /no sections/),
  saying(/Sort Sections/, example('Sort Lines names the command', 'a.ini', '[b]\nz=1\n[a]\ny=1\n')),
];
