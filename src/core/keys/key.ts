import * as v from 'valibot';
import { MAPPING_KINDS } from '../lists/list';
import {
  anyText,
  choice,
  described,
  either,
  expected,
  flag,
  arrayOf,
  optional,
  options,
  position,
  someText,
  wholeNumber,
  anyKeys,
} from '../options/parts';
import { Refusal } from '../util/refusal';
import { anyOf, quoteSome } from '../util/wording';
import { TYPE_NAMES, typeOf, VALUE_TYPES } from './types';

const templateEntry = either(
  [anyText, arrayOf(anyText, 'synonyms'), options({ regex: described(someText, 'A regular expression.') })],
  'a list of texts, lists of synonyms or { "regex": ... } objects',
);
export const templateEntries = arrayOf(templateEntry, 'entries');
export type TemplateEntry = v.InferOutput<typeof templateEntry>;

const sortedEntry = options({
  sorted: described(
    someText,
    'The names that fit this entry, in order. "..." stands for those that no other entry fits.',
  ),
  as: optional(
    choice([...TYPE_NAMES, 'scripts']),
    'How to compare them. "scripts" keeps npm\'s "pre" and "post" hooks around their script.',
  ),
});
const pathEntries = arrayOf(
  either(
    [templateEntry, sortedEntry],
    'a list of names, lists of synonyms, or { "regex": ... } or { "sorted": ... } objects',
  ),
  'entries',
);
export type PathEntry = v.InferOutput<typeof pathEntries>[number];

/** What a template for a file says of the order. */
export const fileOrderEntries = {
  at: optional(
    anyKeys(
      either([pathEntries, someText], 'a list of entries, or the name of one'),
      'an object that maps paths to entries',
    ),
    'The order of each mapping, by its dotted path. "" is the root, "*" any key or element, and "**" any depth.',
  ),
  of: optional(
    choice(MAPPING_KINDS),
    "What is put in order. Left out, the file's kind tells: a style sheet has declarations, and a page attributes.",
  ),
};

const countOrSeparator = either([wholeNumber(1), someText], 'a number of characters or a separator');
const columnsMessage = expected('[from] or [from, to]');
const columns = v.pipe(
  v.array(wholeNumber(1), columnsMessage),
  v.minLength(1, columnsMessage),
  v.maxLength(2, columnsMessage),
);

const places = {
  prefix: optional(countOrSeparator, 'The first N characters, or the text before a separator. " " is the first word.'),
  suffix: optional(
    countOrSeparator,
    'The last N characters, or the text after the last separator. " " is the last word.',
  ),
  field: optional(
    either([position, someText], 'a position or a header name'),
    'A field: from 1, from the end (-1), or by header name.',
  ),
  chars: optional(columns, 'Characters [from, to], counted from 1 and inclusive; [from] runs to the end.'),
  regex: optional(someText, 'The first capture group of this regular expression, else its match.'),
  json: optional(someText, 'A dotted path into an item that is JSON, YAML or an object literal, such as "user.age".'),
  name: optional(
    v.literal(true, expected('true')),
    "What the item is called: a declaration's name, an entry's key, an import's module.",
  ),
  commonPrefix: optional(wholeNumber(1), 'What all lines with the same first N characters start with.'),
};
export const PLACE_NAMES = Object.keys(places) as (keyof typeof places)[];

export const keySchema = options({
  ...places,
  delimiter: optional(someText, 'What separates fields; " " is any run of whitespace. Detected if left out.'),
  line: optional(position, 'The line of a multi-line item to look in: from 1, or from the end (-1).'),
  as: optional(choice(TYPE_NAMES), 'How to compare. The default is "natural": a2 before a10.'),
  template: optional(
    either(
      [someText, templateEntries, options({ ...fileOrderEntries, at: fileOrderEntries.at.wrapped })],
      'a name, a list of entries or { "at": ... }',
    ),
    'Rank by a named template or a list of entries. The entry "..." marks where unlisted items go, and "...sorted" also sorts them.',
  ),
  match: optional(
    choice(['word', 'prefix', 'exact']),
    'Where a template entry must occur. The default is anywhere, as a whole word.',
  ),
  relevance: optional(someText, 'Rank by how closely the key matches this search text.'),
  format: optional(someText, 'The form of a date, from yyyy yy MM MMM dd HH mm ss.'),
  decimal: optional(choice(['.', ',']), 'The decimal mark of numbers, sizes and durations.'),
  locale: optional(someText, 'The language whose alphabet orders this key, such as "sv". Left out, "lineup.locale".'),
  ignoreQuery: optional(flag, 'Drop the query and the fragment of a URL: all from its "?" or "#".'),
  descending: optional(flag, 'The direction of this key.'),
  ignoreCase: optional(flag, 'Treat upper and lower case alike.'),
  ignoreAccents: optional(flag, 'Treat é as e.'),
  ignorePunctuation: optional(flag, 'Drop punctuation and symbols.'),
  ignoreTime: optional(flag, 'Drop the first date or time, as of a log line.'),
  ignorePrefixes: optional(
    v.array(someText, expected('a list of texts')),
    'Drop any of these from the start of the key.',
  ),
});
export type Key = v.InferOutput<typeof keySchema>;

const keysSchema = either([arrayOf(keySchema, 'keys'), keySchema], 'a key such as { "field": 2 }, or a list of keys');
export const by = optional(keysSchema, 'The key: where to look and how to compare. In a list, later keys break ties.');
export type Keys = Key | Key[];

export function keyList(keys: Keys | undefined): Key[] {
  return Array.isArray(keys) ? keys : [keys ?? {}];
}

export function hasPlace(key: Key): boolean {
  return PLACE_NAMES.some((name) => key[name] !== undefined);
}

/** Refuses options that contradict each other, or that would silently do nothing. */
export function checkCombination(key: Key): void {
  const atMostOne = (names: (keyof Key)[]): void => {
    const given = names.filter((name) => key[name] !== undefined);
    if (given.length > 1)
      throw new Refusal(`A key takes only one of ${quoteSome(given)}. Use a list of keys for more.`);
  };
  const needs = (name: keyof Key, isMet: boolean, what: string): void => {
    if (key[name] !== undefined && !isMet) throw new Refusal(`The key option "${name}" needs ${what}.`);
  };
  atMostOne(PLACE_NAMES);
  atMostOne(['as', 'template', 'relevance']);
  needs('delimiter', key.field !== undefined, 'a "field"');
  needs('match', key.template !== undefined, 'a "template"');
  for (const option of ['format', 'decimal', 'ignoreQuery'] as const) {
    const takers = TYPE_NAMES.filter((name) => VALUE_TYPES[name].takes?.includes(option));
    needs(option, typeOf(key).takes?.includes(option) ?? false, `"as": ${anyOf(takers)}`);
  }
  needs('chars', !key.chars || key.chars[0] <= (key.chars[1] ?? Infinity), 'its start before its end');
}
