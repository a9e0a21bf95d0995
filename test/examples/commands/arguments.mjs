import { refused } from '../notation.mjs';

export default [
  { name: 'no line has the key', command: 'sortBySuffix', args: { by: { suffix: '@' } }, text: 'b\na', refused: '@' },
  {
    name: 'a misspelt option',
    command: 'moveMatchingFirst',
    args: { match: 'a', ignorecase: true },
    text: 'b\na',
    refused: 'ignoreCase',
    exactCase: true,
  },
  refused('an option inside a key', { by: { sufix: 3 } }, /"sufix".*"suffix"/),
  refused('an option inside a list of keys', { by: [{}, { feild: 1 }] }, /"feild".*"field"/),
  refused('a misspelt value', { by: { as: 'numeric' } }, /"numeric".*"number"/),
  refused('a misspelt value in a union', { items: 'paragraph' }, /"paragraphs"/),
  refused('a misspelt survivor', { keep: 'latest' }, /"last"/, 'dedupe'),
  refused('a value of the wrong kind', { descending: 'yes' }, /"descending" must be true or false/),
  refused('a count below one', { by: { suffix: 0 } }, /"suffix" must be a whole number from 1/),
  refused('a key that is no object', { by: 'number' }, /"by" must be a key/),
  refused('two places', { by: { prefix: 1, suffix: 1 } }, /only one of "prefix", "suffix"/),
  refused('an option that would do nothing', { by: { format: 'yyyy' } }, /"as": "date"/),
  refused('an empty match', { match: '' }, /"match" is empty/, 'keepMatching'),
  refused('an argument that is no object', 'descending', /object/),
  refused('a name that objects inherit', { by: { template: 'constructor' } }, /Unknown template/),
  {
    ...refused('a broken template', { by: { template: 'bad' } }, /template "bad".*list of entries/),
    settings: { templates: { bad: 7 } },
  },
  {
    ...refused('a hidden template', { by: { template: 'months' } }, /Unknown template/),
    settings: { templates: { months: null } },
  },
  { ...refused('an unknown locale', undefined, /lineup.locale/), settings: { locale: 'en_US' } },
  {
    ...refused('a misspelt setting', undefined, /whenNothingSelected.*"block"/),
    settings: { whenNothingSelected: 'blok' },
  },
];
