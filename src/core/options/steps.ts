import * as v from 'valibot';
import { keySchema, keysSchema } from './key';
import {
  anyText,
  choice,
  described,
  either,
  expected,
  flag,
  listOf,
  optional,
  options,
  position,
  someText,
  wholeNumber,
} from './parts';

export const by = optional(keysSchema, 'The key: where to look and how to compare. In a list, later keys break ties.');
const adjacent = optional(flag, 'Only neighbours count as duplicates.');
const otherLines = described(v.array(anyText, expected('a list of lines')), 'The lines of the other list.');

const matching = {
  match: described(
    either([someText, listOf(someText, 'texts')], 'a text or a list of texts'),
    'The text to look for, or a list of texts.',
  ),
  mode: optional(
    choice(['contains', 'prefix', 'suffix', 'word', 'exact', 'regex']),
    'How the text must match. The default is "contains".',
  ),
  all: optional(flag, 'Every text of the list must match.'),
  ignoreCase: optional(flag, 'Treat upper and lower case alike. The default is true.'),
  by,
};

const survivor = either(
  [
    choice(['first', 'last', 'longest', 'shortest']),
    options({
      max: optional(keySchema, 'Keep the duplicate in which this key is greatest.'),
      min: optional(keySchema, 'Keep the duplicate in which this key is least.'),
    }),
  ],
  '"first", "last", "longest", "shortest", { "max": key } or { "min": key }',
);

/** Every step's description and options: the source of the types, the checks and the completion in settings. */
export const STEP_OPTIONS = {
  sort: {
    about: 'Sort the items.',
    entries: { by, descending: optional(flag, 'Reverse the direction of every key that has none of its own.') },
  },
  group: {
    about: 'Group items that share a key.',
    entries: {
      by,
      adjacent: optional(flag, 'Group only consecutive items (the default). false gathers them at the first.'),
      minSize: optional(wholeNumber(1), 'The fewest items that make a group. The default is 2.'),
      style: optional(
        choice(['list', 'inline', 'spaced']),
        '"list": the key, then "- member" lines. "inline": "key: a, b". "spaced": a blank line between groups.',
      ),
    },
  },
  ungroup: {
    about: 'Undo a grouping in the list style.',
    entries: { separator: optional(anyText, 'Goes between key and member. The default is " - ".') },
  },
  dedupe: {
    about: 'Remove duplicates.',
    entries: {
      by,
      adjacent,
      keep: optional(survivor, 'Which duplicate survives. The default is "first".'),
      only: optional(choice(['unique', 'repeated']), 'Keep only what never repeats, or one of each that does.'),
    },
  },
  count: { about: 'Remove duplicates, and write before each item how often it occurred.', entries: { by, adjacent } },
  numberDuplicates: {
    about: 'Give later copies a number.',
    entries: { format: optional(someText, 'What to append; {n} is the number. The default is "_{n}".') },
  },
  move: {
    about: 'Move matching items first or last.',
    entries: { ...matching, to: optional(choice(['first', 'last']), 'Where the matches go. The default is "first".') },
  },
  filter: {
    about: 'Keep or remove matching items.',
    entries: { ...matching, remove: optional(flag, 'Remove the matches instead of keeping them.') },
  },
  take: {
    about: 'Keep the first or last items.',
    entries: { count: described(position, 'How many to keep; negative counts from the end.') },
  },
  reverse: { about: 'Reverse the order.', entries: {} },
  shuffle: {
    about: 'Put the items in random order.',
    entries: { seed: optional(either([v.number(), anyText], 'a number or a text'), 'Makes the shuffle repeatable.') },
  },
  join: {
    about: 'Join every few items into one line.',
    entries: {
      size: described(wholeNumber(1), 'Items per line.'),
      separator: optional(anyText, 'Goes between the items. The default is a space.'),
      step: optional(
        wholeNumber(1),
        'Items from the start of one line to the start of the next. The default is the size.',
      ),
    },
  },
  compare: {
    about: 'Compare with another list.',
    entries: {
      with: otherLines,
      by,
      keep: described(choice(['onlyHere', 'both', 'onlyThere', 'different', 'all']), 'Which lines make the result.'),
    },
  },
  combine: {
    about: 'Pair every item with every line of another list.',
    entries: { with: otherLines, separator: optional(anyText, 'Goes between the two. The default is a space.') },
  },
  mergeBlocks: {
    about: 'Merge neighbouring multi-line items that open with the same lines.',
    entries: { headingLines: optional(wholeNumber(1), 'How many lines must agree. The default is 1.') },
  },
} as const;

export type Op = keyof typeof STEP_OPTIONS;
export const OPS = Object.keys(STEP_OPTIONS) as Op[];

type Output<Entries> = Entries extends v.ObjectEntries
  ? v.InferOutput<v.StrictObjectSchema<Entries, undefined>>
  : never;
export type StepOptions<Name extends Op> = Output<(typeof STEP_OPTIONS)[Name]['entries']>;
export type Step = { [Name in Op]: { op: Name } & StepOptions<Name> }[Op];
export type Matching = Omit<StepOptions<'filter'>, 'remove'>;
