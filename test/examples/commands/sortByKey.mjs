import { example, order, sortRow } from '../notation.mjs';

export default [
  sortRow(
    'second word, then first',
    [{ field: 2 }, { field: 1 }],
    'word1 word2 | mouse cat | wordA wordB | dog cat',
    'dog cat | mouse cat | word1 word2 | wordA wordB',
  ),
  sortRow(
    'each key has its direction',
    [{ field: 1 }, { field: -1, as: 'number', descending: true }],
    'b x 1 | a 2 | b 10 | a y z 3',
    'a y z 3 | a 2 | b 10 | b x 1',
  ),
  sortRow(
    'JSON lines',
    { json: 'user.age' },
    '{"user":{"age":10}} | oops | {"user":{"age":-2}} | {"user":{"age":9.5}}',
    '{"user":{"age":-2}} | {"user":{"age":9.5}} | {"user":{"age":10}} | oops',
  ),
  order('a pattern with alternatives', { regex: 'a=(\\d)|b=(\\d)' }, 'b=1 | a=2'),
  order('quoted fields between spaces', { field: 3 }, 'h "GET /z y" 200 | h "GET /a" 404'),
  order('fields of lines indented with tabs', { field: 2 }, '\tz a | \ta b'),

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

  example('whatever closes it', 'a.txt', 'a:b=1\na b: 2\na=3\n', 'a=3\na b: 2\na:b=1\n'),
  example("a key has its own language's alphabet", 'a.txt', 'ärt\nzon', 'zon\närt', { by: { locale: 'sv' } }),
  example('an unknown language is named', 'a.txt', 'b\na', /"xx" is not a known language/, { by: { locale: 'xx' } }),
  example('a hyphen in brackets ends the prefix of a sort', 'a.txt', '(b-1)\n(a-2)', '(a-2)\n(b-1)', {
    by: { prefix: '-' },
  }),
];
