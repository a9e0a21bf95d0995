// A template from the text: keys with so few values that a user can put them in order by hand.
import { hasPlace, type Key } from '../keys/key';
import { UNLISTED, UNLISTED_SORTED } from '../keys/templateFinder';
import { forward } from '../util/selection';
import type { Excerpt } from './excerpt';
import type { Probe } from './probe';
import { liesIn, sampleValues, suggestKeys } from './suggest';

const MOST_VALUES = 12;
const MOST_KEYS = 5;
const LONGEST_VALUE = 60;

export interface Arrangeable {
  name: string;
  /** Where the values stand. */
  place: Key;
  /** As they first occur. */
  values: string[];
  /** Some value occurs twice, as a state or a category does. */
  repeats: boolean;
  isAtCursor: boolean;
}

/** A template ignores case, so `Done` and `done` are one value. */
export function distinctValues(probe: Probe, place: Key): string[] {
  const byFolded = new Map<string, string>();
  for (const value of sampleValues(probe, place))
    if (!byFolded.has(value.toLowerCase())) byFolded.set(value.toLowerCase(), value);
  return [...byFolded.values()];
}

function canBeEntry(value: string): boolean {
  return value.length <= LONGEST_VALUE && !value.includes('\n') && value !== UNLISTED && value !== UNLISTED_SORTED;
}

function isAtCursor(values: string[], { lines, selections }: Excerpt): boolean {
  const [line, column] = forward(selections[0]);
  const text = lines.at(line).toLowerCase();
  const covers = (value: string): boolean =>
    text.slice(Math.max(0, column - value.length), column + value.length).includes(value.toLowerCase());
  // In a file that was just opened, the cursor points at nothing.
  return (line > 0 || column > 0) && values.some(covers);
}

/** The one at the cursor first, then those that repeat. Numbers and dates have an order already. */
export function arrangeableKeys(probe: Probe, excerpt: Excerpt): Arrangeable[] {
  const found = suggestKeys(probe, 'equality')
    // A table's row is compared cell by cell, so it is no entry.
    .filter(({ key }) => hasPlace(key) || !probe.list.dialect)
    .filter(
      ({ key }) =>
        !key.as && !key.template && !key.ignoreCase && !key.ignoreAccents && !key.ignorePunctuation && !key.ignoreTime,
    )
    .map(({ name, key: place }) => {
      const values = distinctValues(probe, place);
      return {
        name,
        place,
        values,
        repeats: values.length < sampleValues(probe, place).length,
        isAtCursor: hasPlace(place) && isAtCursor(values, excerpt),
      };
    })
    .filter(({ values }) => values.length > 1 && values.length <= MOST_VALUES && values.every(canBeEntry))
    .filter(({ values }) => values.some((value) => /^\P{N}*\p{L}/u.test(value)));
  // Among notes, what follows a separator is likelier a state than what stands before it.
  const meritOf = ({ place, repeats, isAtCursor }: Arrangeable): number =>
    [
      isAtCursor,
      repeats,
      !probe.list.strictFormat && place.suffix !== undefined && place.suffix !== ' ',
      place.name ?? place.json ?? !hasPlace(place),
    ].reduce((sum: number, has) => 2 * sum + Number(Boolean(has)), 0);
  const chosen: Arrangeable[] = [];
  // Two keys in one place, as `done` and `done:` are, make one choice.
  for (const each of found.sort((a, b) => meritOf(b) - meritOf(a)))
    if (
      !liesIn(
        probe,
        { key: each.place },
        chosen.map(({ place }) => probe.spans(place)),
      )
    )
      chosen.push(each);
  return chosen.slice(0, MOST_KEYS);
}

/** The key that puts these values in this order, and any others after them. */
export function keyOfOrder({ place }: Arrangeable, template: string[]): Key {
  return { ...place, template, match: 'exact' };
}
