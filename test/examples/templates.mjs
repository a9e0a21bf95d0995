// The order of a template, and closeness to a search text.
import { order, sortRow } from './notation.mjs';

export default [
  {
    name: 'template from settings',
    command: 'sortByTemplate',
    args: { by: { template: 'commands' } },
    settings: { templates: { commands: ['FA', 'TY', 'AK', 'PO', 'PR', 'ZZ', 'QW', 'BC'] } },
    text: 'TY\nPR\nPR\nZZ\nBC\nAK\n',
    expect: 'TY\nAK\nPR\nPR\nZZ\nBC\n',
  },
  {
    name: 'order of another list',
    command: 'sortByTemplate',
    args: { by: { template: ['BBB', 'QQQ', 'FFF', 'HHH', 'PPP', 'ZZZ'] } },
    text: 'ZZZ\nNEW\nBBB\nHHH',
    expect: 'BBB\nHHH\nZZZ\nNEW',
  },
  {
    name: 'the longest entry wins',
    command: 'sortByTemplate',
    args: { by: { template: ['A', 'A.A1', 'A.A2', 'A.B1'] } },
    text: 'A.B1\nA.A2\nA\nA.A1',
    expect: 'A\nA.A1\nA.A2\nA.B1',
  },
  {
    name: 'whole words, the earliest one',
    command: 'sortByTemplate',
    args: { by: { template: 'logLevels' } },
    text: '09:01 INFO no error seen\n09:02 terrors\n09:03 warning disk\n09:04 [ERROR] down',
    expect: '09:04 [ERROR] down\n09:03 warning disk\n09:01 INFO no error seen\n09:02 terrors',
  },
  {
    name: 'a place for unlisted lines',
    command: 'sortByTemplate',
    args: { by: { template: ['INIT_', '...', 'FINAL_'] } },
    text: 'FINAL_A\nWORK\nINIT_B',
    expect: 'INIT_B\nWORK\nFINAL_A',
  },
  {
    name: 'synonyms, patterns and literal punctuation',
    command: 'sortByTemplate',
    args: { by: { template: [['c++', 'cpp'], { regex: '^go\\d' }, 'c'] } },
    text: 'c\ngo1\ncpp\nC++',
    expect: 'cpp\nC++\ngo1\nc',
  },
  {
    name: 'a named template with its own field',
    command: 'sortByTemplate',
    args: { by: { template: 'state' } },
    settings: { templates: { state: { template: ['open', 'done'], field: 2 }, broken: 7 } },
    text: 'open done\ndone open',
    expect: 'done open\nopen done',
  },
  {
    name: 'weekdays, long and short',
    command: 'sortByTemplate',
    args: { by: { template: 'weekdays' } },
    text: 'Friday gym\nmoney\ntue swim\nMon run',
    expect: 'Mon run\ntue swim\nFriday gym\nmoney',
  },
  {
    name: 'a misspelt template',
    command: 'sortByTemplate',
    args: { by: { template: 'weekday' } },
    text: 'Tue\nMon',
    refused: 'weekdays',
  },
  {
    ...sortRow(
      'equal, starts with, contains',
      { relevance: 'fleas' },
      'cat fleas | dog fleas | advantage fleas | my cat has fleas | fleas | fleas on my cat',
      'fleas | fleas on my cat | advantage fleas | cat fleas | dog fleas | my cat has fleas',
    ),
    command: 'sortByRelevance',
  },
  {
    ...sortRow(
      'ever shorter matches',
      { relevance: 'cor' },
      'corona | corolla | pecoroll | zip | copper | capsicum | because | cobra',
      'corolla | corona | pecoroll | cobra | copper | capsicum | because | zip',
    ),
    command: 'sortByRelevance',
  },
  order('a possessive is no size', { template: 'sizes' }, "women's top M | men's shirt XL"),
  order(
    'a prefix template needs no word edge',
    { template: ['get', 'set'], match: 'prefix' },
    'getName | settings | forget',
  ),
  order('an exact template', { template: ['b', 'a'], match: 'exact' }, 'B | a | b c'),
  order('a template that minds case', { template: ['a', 'A'], ignoreCase: false }, 'a | A'),
  order('a template built on the built-in one', { template: 'weekdays' }, 'Fri Mon | Mon Tue', {
    templates: { weekdays: { template: 'weekdays', field: 2 } },
  }),
  order('later keys order the items that lack the first', [{ template: ['z'] }, {}], 'z | a | b'),
  order(
    'names with dots in JSON',
    { json: 'log.level', template: 'logLevels' },
    '{"log.level":"error"} | {"log":{"level":"info"}}',
  ),
];
