// A template from the text: keys with so few values that a user can put them in order by hand.
import { hasPlace, type Key } from '../keys/key';
import { UNLISTED, UNLISTED_SORTED } from '../keys/templateFinder';
import type { Probe } from './probe';
import { sampleValues, suggestKeys } from './suggest';

const MOST_VALUES = 12;
const MOST_KEYS = 3;
const LONGEST_VALUE = 60;

export interface Arrangeable {
  name: string;
  /** Where the values stand. */
  place: Key;
  /** As they first occur. */
  values: string[];
  /** Some value occurs twice, as a state or a category does. */
  repeats: boolean;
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

/** The likeliest first. Numbers and dates have an order already. A list without repeats can be arranged item by item. */
export function arrangeableKeys(probe: Probe): Arrangeable[] {
  const found = suggestKeys(probe, 'equality')
    // A table's row is compared cell by cell, so it is no entry.
    .filter(({ key }) => hasPlace(key) || !probe.list.dialect)
    .filter(
      ({ key }) =>
        !key.as && !key.template && !key.ignoreCase && !key.ignoreAccents && !key.ignorePunctuation && !key.ignoreTime,
    )
    .map(({ name, key: place }) => {
      const values = distinctValues(probe, place);
      return { name, place, values, repeats: values.length < sampleValues(probe, place).length };
    })
    .filter(({ values }) => values.length > 1 && values.length <= MOST_VALUES && values.every(canBeEntry))
    .filter(({ values }) => values.some((value) => /^\P{N}*\p{L}/u.test(value)));
  // Two keys that part the items in the same way, as `done` and `done:` do, are one choice.
  const patternOf = ({ place }: Arrangeable): string =>
    probe
      .values(place)
      .map((value) => value?.toLowerCase())
      .map((value, _, all) => all.indexOf(value))
      .join();
  const patterns = found.map(patternOf);
  const repeating = found.filter(({ repeats }, at) => repeats && patterns.indexOf(patterns[at]) === at);
  if (repeating.length > 0) return repeating.slice(0, MOST_KEYS);
  const whole =
    found.find(({ place }) => place.name) ?? found.find(({ place }) => place.json ?? !hasPlace(place)) ?? found.at(0);
  return whole ? [whole] : [];
}

/** The key that puts these values in this order, and any others after them. */
export function keyOfOrder({ place }: Arrangeable, template: string[]): Key {
  return { ...place, template, match: 'exact' };
}
