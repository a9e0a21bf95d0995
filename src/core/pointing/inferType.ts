import { BUILT_IN_TEMPLATES } from '../keys/templates';
import { VALUE_TYPES } from '../keys/types';
import { isAmount, isPlaceholder } from '../keys/types/number';
import type { Key, TypeName } from '../options/key';

/** How to compare: `as` or `template`, or neither for text. */
export type Comparison = Pick<Key, 'as' | 'template'>;

const SAMPLE_VALUES = 200;
const LONGEST_VALUE = 80;

const CLOCK = /^\d+:\d\d(?::\d\d)?(?:\.\d+)?$/;

function isWholly(type: TypeName, value: string, locale: string): boolean {
  const found = VALUE_TYPES[type].find?.(value, locale);
  // A weekday may stand before a date, and punctuation around anything.
  const outside =
    found &&
    value.slice(0, found.start).replace(type === 'date' ? /^\W*\p{L}{2,9},? /u : /^$/, '') + value.slice(found.end);
  return outside !== undefined && !/[\p{L}\p{N}]/u.test(outside.replace(type === 'ip' ? /:\d+$/ : /^$/, ''));
}

/** The type that most of these values are, as a whole. */
export function inferType(all: readonly (string | undefined)[], locale: string): Comparison {
  const values = all
    .slice(0, SAMPLE_VALUES)
    .flatMap((value) => (value?.trim() && !isPlaceholder(value.trim()) ? [value.trim()] : []));
  const count = (fits: (value: string) => boolean): number =>
    values.filter((value) => value.length <= LONGEST_VALUE && fits(value)).length;
  const isMost = (fitting: number): boolean => fitting * 2 > values.length;
  const wholly = (type: TypeName): number => count((value) => isWholly(type, value, locale));
  const isNumber = (value: string): boolean =>
    !/^\d+\.\d{1,2}\.\d/.test(value) && (isAmount(value) || isWholly('number', value, locale));
  const [numbers, bare] = [count(isNumber), count((value) => /^\d+$/.test(value))];

  if (isMost(wholly('ip'))) return { as: 'ip' };
  if (isMost(count((value) => CLOCK.test(value))) && wholly('date') < count((value) => CLOCK.test(value)))
    return { as: 'duration' };
  if (isMost(wholly('date'))) return { as: 'date' };
  // "5M" and "5m" are both a size and a duration; the other values, then the case, tell which.
  const [sizes, durations] = [wholly('size'), wholly('duration')];
  const isSize = sizes > durations || (sizes === durations && count((value) => /[A-Z]/.test(value)) > 0);
  if (sizes > 0 && isSize && isMost(sizes + bare)) return { as: 'size' };
  if (durations > 0 && isMost(durations + count((value) => CLOCK.test(value) || value === '0')))
    return { as: 'duration' };
  const clearVersions = count((value) => /^\W{0,2}(?:v\d|\d+\.\d{1,2}\.\d|\d+\.\d+\.\d{1,2}(?!\d))/.test(value));
  if (clearVersions > 0 && isMost(wholly('version'))) return { as: 'version' };
  if (isMost(numbers)) return { as: 'number' };
  if (isMost(count((value) => /^\d[\d.,]*\s?[\p{L}°%/]{1,5}$/u.test(value)))) return { as: 'number' };

  const words = values.map((value) => value.replace(/^[[(<]|[\])>:]$/g, '').toLowerCase());
  for (const [template, entries] of Object.entries(BUILT_IN_TEMPLATES)) {
    const known = new Set(entries.flat().map((entry) => (entry as string).toLowerCase()));
    if (words.length > 0 && words.filter((word) => known.has(word)).length >= words.length * 0.9) return { template };
  }
  return {};
}
