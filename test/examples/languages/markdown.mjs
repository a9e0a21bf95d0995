import { example, groupByPrefix, removal, reversal, sortList, step } from '../notation.mjs';
import { byPrice, conflict, fence } from '../shorthands.mjs';

const SECTIONS = 'sections';

export default [
  removal('a sub-item', 'a.md', '[x]', '- a\n  1. [x] b\n  2. [ ] c\n- d\n', '- a\n  1. [ ] c\n- d\n'),

  example(
    'reversing at every depth',
    'a.md',
    '- a\n  - x\n  - y\n- b',
    '- b\n- a\n  - y\n  - x',
    { nested: true },
    'reverse',
  ),

  example(
    'a line break under a sentence does not hide the table below it',
    'a.md',
    'Up\n<br >\n# T\nn | m\n|--|--|\n| b | 1 |\n| a | 2 |',
    'Up\n<br >\n# T\nn | m\n|--|--|\n| a | 2 |\n| b | 1 |',
  ),
  example('numbered lists', 'a.md', '1. pear\n   - ripe\n2. fig\n3. apple\n', '1. apple\n2. fig\n3. pear\n   - ripe\n'),
  example('headings', 'a.md', '# Z\n\n- b\n- a\n\n# Y\n\n- d\n- c\n', '# Z\n\n- a\n- b\n\n# Y\n\n- c\n- d\n'),
  example(
    'prose and fences stay',
    'a.md',
    'Zebra text\nand more.\n\n- b\n- a\n\n```\nz\ny\n```\n',
    'Zebra text\nand more.\n\n- a\n- b\n\n```\nz\ny\n```\n',
  ),
  example(
    'a Markdown table',
    'a.md',
    '| Item | Price |\n|---|--:|\n| a \\| b |  10 |\n| c | 9.5 |\n',
    '| Item | Price |\n|---|--:|\n| c | 9.5 |\n| a \\| b |  10 |\n',
    byPrice,
  ),
  example('a fence that never closes stays', 'a.md', 'b\na\n```\nz', 'a\nb\n```\nz'),
  example(
    'quotes and HTML do not mix with prose',
    'a.md',
    'b\na\n\n> z\n> y\n\n<p>\nx\n</p>\n',
    'a\nb\n\n> y\n> z\n\n<p>\nx\n</p>\n',
  ),
  step(
    'a count column in Markdown',
    { op: 'count' },
    '| k |\n|---|\n| a |\n| a |\n',
    '| count | k |\n| --- |---|\n| 2 | a |\n',
    'a.md',
  ),
  example(
    'a table without outer pipes',
    'a.md',
    'Item | Price\n--- | ---\na | 2\nb | 1\n\nText\n',
    'Item | Price\n--- | ---\nb | 1\na | 2\n\nText\n',
    byPrice,
  ),
  example(
    'a wider number indents its children',
    'a.md',
    '9. b\n   - x\n10. a\n    - y\n',
    '9. a\n   - y\n10. b\n    - x\n',
  ),
  example('numbers out of sequence travel', 'a.md', '7. b\n3. a\n', '3. a\n7. b\n'),
  example('markers are no part of a key', 'a.md', '- b\n* a\n', '* a\n- b\n'),
  step('a shorter list is renumbered', { op: 'dedupe' }, '1. a\n2. a\n3. b\n', '1. a\n2. b\n', 'a.md'),
  example(
    'labels divide, and wrapped text travels',
    'a.md',
    'Fruit:\n- pear, which is\nripe\n- fig\nNuts:\n- b\n- a\n',
    'Fruit:\n- fig\n- pear, which is\nripe\nNuts:\n- a\n- b\n',
  ),
  example(
    'a long unindented line is wrapped text',
    'a.md',
    `- b\n${'Word '.repeat(14)}\n- a\n`,
    `- a\n- b\n${'Word '.repeat(14)}\n`,
  ),
  example('a fence inside an item', 'a.md', '- b\n\n  ```\n- z\n  ```\n- a\n', '- a\n- b\n\n  ```\n- z\n  ```\n'),
  example(
    'front matter and underlined headings',
    'a.md',
    '---\nz: 1\na: 2\n---\nZ\n===\nc\nb\n',
    '---\nz: 1\na: 2\n---\nZ\n===\nb\nc\n',
  ),
  example('a selection inside front matter', 'a.md', '---\n«z:\n- 1\na: 2»\n---\n', '---\na: 2\nz:\n- 1\n---\n'),
  example('a whole fence is never split', 'a.md', '```\nz\ny\n```\n', undefined),
  example('lines selected inside a fence', 'a.md', '```\n«z\ny»\n```\n', '```\ny\nz\n```\n'),
  example('lists at every depth', 'a.md', '- b\n  1. z\n  2. y\n- a\n', '- a\n- b\n  1. y\n  2. z\n', { nested: true }),
  example(
    'a total in a table',
    'a.md',
    '| k |\n|---|\n| z |\n| y |\n| **Total** |\n',
    '| k |\n|---|\n| y |\n| z |\n| **Total** |\n',
  ),

  reversal('a conflict marker underlines no heading', 'a.md', conflict('- a\n- b', '- c'), conflict('- b\n- a', '- c')),

  example('a table in a fence', 'a.md', fence('csv', 'n‸ame,n\nz,1\na,2'), fence('csv', 'name,n\na,2\nz,1')),
  example(
    'a fence is text to a cursor outside it',
    'a.md',
    fence('js', 'b();\na();'),
    fence('js', 'b();\na();').replace('- z\n- a', '- a\n- z'),
  ),

  example(
    'links, emphasis and code',
    'a.md',
    '- **d**\n- [b c](a)\n- `__c__`\n- [b](z)\n- _a_\n',
    '- `__c__`\n- _a_\n- [b](z)\n- [b c](a)\n- **d**\n',
  ),

  example(
    'repeats keep their order',
    'a.md',
    '# a\n1\n# b\n# a\n2\n',
    '# b\n# a\n1\n# a\n2\n',
    { items: SECTIONS },
    'reverse',
  ),
  step(
    'equal titles are no duplicates',
    { op: 'dedupe' },
    '# a\n1\n\n# a\n2\n\n# a\n1\n',
    '# a\n1\n\n# a\n2\n',
    'a.md',
    { items: SECTIONS },
  ),
  example(
    'a removed one takes a blank line',
    'a.md',
    '# a\n\n# b\nold\n\n# c\n',
    '# a\n\n# c\n',
    { items: SECTIONS, match: 'old' },
    'removeMatching',
  ),
  example(
    'a list in a quote keeps its sub-lists and its numbers',
    'a.md',
    '> Trees:\n>\n> 1. yew\n>    - red\n> 2. ash',
    '> Trees:\n>\n> 1. ash\n> 2. yew\n>    - red',
  ),
  example(
    "a callout's title stays above its lines",
    'a.md',
    '> [!tip] Trees\n> 9 yews\n> 8 ashes',
    '> [!tip] Trees\n> 8 ashes\n> 9 yews',
  ),
  example('nothing leaves its quote', 'a.md', '> yew\n> oak\n\n> elm\n> ash', '> oak\n> yew\n\n> ash\n> elm'),
  example('quotes of one line are items among each other', 'a.md', '> yew\n\n> ash', '> ash\n\n> yew'),
  example('beside a list, the sentences of a quote stay', 'a.md', '> z\n> y\n\n- b\n- a', '> z\n> y\n\n- a\n- b'),
  example('beside a quoted list, sentences stay', 'a.md', 'z\ny\n\n> - b\n> - a', 'z\ny\n\n> - a\n> - b'),
  example(
    'a line that goes on without its mark stays with its item',
    'a.md',
    '> - yew\n> - ash is\nnot oak',
    '> - ash is\nnot oak\n> - yew',
  ),
  example(
    'a table in a quote keeps its header',
    'a.md',
    '> | T |\n> |---|\n> | b |\n> | a |',
    '> | T |\n> |---|\n> | a |\n> | b |',
  ),
  sortList(
    'the list at a cursor in a quote within a quote',
    'a.md',
    '> - z\n> - y\n>\n> > - ‸b\n> > - a',
    '> - z\n> - y\n>\n> > - a\n> > - b',
  ),
  groupByPrefix(
    'a group in a quote is set off by quoted blank lines',
    'a.md',
    '> a - 1\n> a - 2\n> b',
    '> a\n> - 1\n> - 2\n>\n> b',
  ),
  example(
    "a callout's title is no line of its list",
    'a.md',
    '> [!tip]\n> ash\n> yew',
    '> [!tip]\n> yew\n> ash',
    undefined,
    'reverse',
  ),
];
