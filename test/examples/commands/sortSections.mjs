import { example, saying, sortSections } from '../notation.mjs';
import { bySetting } from '../shorthands.mjs';

export default [
  sortSections('reStructuredText', 'a.rst', 'Oak\n===\n\nx\n\nAsh\n===\n\ny\n', 'Ash\n===\n\ny\n\nOak\n===\n\nx\n'),
  sortSections(
    'AsciiDoc',
    'a.adoc',
    '[#oak]\n== Oak\n----\n== z\n----\n\n== Ash\ny\n',
    '== Ash\ny\n\n[#oak]\n== Oak\n----\n== z\n----\n',
  ),

  example(
    'sections, from inside a fence that has none',
    'a.md',
    '# B\n```js\n‸f();\n```\n# A\n',
    '# A\n# B\n```js\nf();\n```\n',
    undefined,
    'sortSections',
  ),

  bySetting(
    example('sections, whatever the setting', 'a.md', '# ‸b\n\n# a\n', '# a\n\n# b\n', undefined, 'sortSections'),
  ),

  saying(
    /Sorted 2 sections/,
    sortSections(
      'the shallowest level that repeats',
      'a.md',
      '# All\n\nText.\n\n## Tin\n\n```\n## a\n```\n\n### Z\n\n### Y\n\n## Ash\nEnd.',
      '# All\n\nText.\n\n## Ash\nEnd.\n\n## Tin\n\n```\n## a\n```\n\n### Z\n\n### Y',
    ),
  ),
  sortSections('at every depth', 'a.md', '# B\n## z\n## y\n# A\n', '# A\n# B\n## y\n## z\n', { nested: true }),
  sortSections(
    'underlined headings',
    'a.md',
    '---\nk: 1\n---\nTin\n---\nx\n\nAsh\n---\ny\n',
    '---\nk: 1\n---\nAsh\n---\ny\n\nTin\n---\nx\n',
  ),
  sortSections(
    'marks are no part of a title',
    'a.md',
    '## `tin`\n\n## **oak** ##\n\n## [pine](u)\n',
    '## **oak** ##\n\n## [pine](u)\n\n## `tin`\n',
  ),
  sortSections(
    'only the title is the key',
    'a.md',
    '# Open\n1.0.0\n# 3.0.0\n# 2.0.0\n',
    '# 2.0.0\n# 3.0.0\n# Open\n1.0.0\n',
    { by: { as: 'version' } },
  ),
  sortSections('a place in the title', 'a.md', '# a 2\nx 0\n# b 1\n', '# b 1\n# a 2\nx 0\n', { by: { field: 2 } }),
  sortSections(
    'definitions at the end stay',
    'a.md',
    '# b\n\nx\n\n# a\n\ny\n\n[u]: v\n[^1]: w\n  more\n',
    '# a\n\ny\n\n# b\n\nx\n\n[u]: v\n[^1]: w\n  more\n',
  ),
  sortSections('rules between them stay', 'a.md', '# b\n\n---\n\n# a\nx\n', '# a\nx\n\n---\n\n# b\n'),
  sortSections(
    'an anchor goes with its heading',
    'a.md',
    '<a name="b"></a>\n# b\n\n<a name="a"></a>\n# a\n',
    '<a name="a"></a>\n# a\n\n<a name="b"></a>\n# b\n',
  ),
  saying(
    /line 3 is not whole/,
    sortSections('a section that the selection cuts stays', 'a.md', '«# c\n# b\n# a\nx»\ny\n', '# b\n# c\n# a\nx\ny\n'),
  ),
  sortSections('a fence that never closes', 'a.md', '# b\n# a\n```\nx', /line 3 never closes/),

  sortSections(
    'tables with comments and sub-tables',
    'a.toml',
    'k = 1\n\n[tin]\nx = [\n[1],\n]\n[tin.a]\n\n# Why\n[ash]\n',
    'k = 1\n\n# Why\n[ash]\n\n[tin]\nx = [\n[1],\n]\n[tin.a]\n',
  ),
  sortSections(
    'the elements of an array keep their order',
    'a.toml',
    '[[t]]\nn = 2\n[z]\n[t.sub]\n[[t]]\nn = 1\n[a]\n',
    '[a]\n[[t]]\nn = 2\n[t.sub]\n[[t]]\nn = 1\n[z]\n',
  ),
  sortSections(
    'tables of one name are records',
    'a.toml',
    '[[t]]\nn = 2\n[[t]]\nn = 1\n',
    '[[t]]\nn = 1\n[[t]]\nn = 2\n',
    {
      by: { regex: 'n = (\\d)' },
    },
  ),
  sortSections(
    'tables in a file of no known kind',
    'a.service',
    '[Unit]\na=1\n\n[Install]\nb=2\n',
    '[Install]\nb=2\n\n[Unit]\na=1\n',
  ),
  sortSections('a text without any', 'a.js', 'b\na', /no sections/),
  sortSections(
    'as a version, Unreleased is the newest',
    'a.md',
    '## 2.9.0\n## [Unreleased](v2.9.0...main)\n## 2.10.0',
    '## [Unreleased](v2.9.0...main)\n## 2.10.0\n## 2.9.0',
    { by: { as: 'version' }, descending: true },
  ),
];
