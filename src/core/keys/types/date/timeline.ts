import { breakTies, ranksOfNumbers, type Ranks } from '../../order/ranks';
import type { Texts } from '../valueType';
import type { DateReader } from './forms';
import { fullYear, isPossibleDay } from './moment';

/** What comes first in a date such as 03/04/05. */
export type FirstPart = 'day' | 'month' | 'year';

/** A list's dates under each reading. */
export interface Timeline {
  /** The first date that can be read with the day first but not with the month, and the reverse. */
  dayFirst?: string;
  monthFirst?: string;
  /** The first date that the readings may disagree on, and whether it has a year. */
  open?: { written: string; separator: string; hasYear: boolean };
  /** Every such date that is possible at all can also have its year first. */
  mayBeYearFirst: boolean;
  /** Some date is possible only so. */
  mustBeYearFirst: boolean;
  hasYear?: boolean;
  /** The months of the dates that have no year. */
  yearlessMonths: Set<number>;
  ranks: (reading: FirstPart) => Ranks;
  /** From the earliest date to the latest. */
  spread: (reading: FirstPart) => number;
}

// As in `ls -l`, a date without a year is more recent than those with one. A leap year, for 29 February.
const LATEST_YEAR = 9996;

// A list has few months, and Date.UTC is slow.
const monthStarts = new Map<number, number>();

function midnight(year: number, month: number, day: number): number {
  if (!isPossibleDay(year, month, day)) return NaN;
  let start = monthStarts.get(year * 12 + month);
  if (start === undefined) monthStarts.set(year * 12 + month, (start = Date.UTC(year, month - 1) / 1000));
  return start + (day - 1) * 86_400;
}

function spreadOf(times: Float64Array): number {
  let earliest = Infinity;
  let latest = -Infinity;
  for (const time of times) {
    if (time < earliest) earliest = time;
    if (time > latest) latest = time;
  }
  return latest - earliest;
}

export function readTimeline(read: DateReader, texts: Texts): Timeline {
  const asDayFirst = new Float64Array(texts.length).fill(NaN);
  // The other readings hold only the dates that they read differently.
  const others = { month: new Map<number, number>(), year: new Map<number, number>() };
  // One double cannot hold both the date and nanoseconds.
  let fractions: Float64Array | undefined;
  const timesUnder = (reading: FirstPart): Float64Array => {
    if (reading === 'day') return asDayFirst;
    const times = asDayFirst.slice();
    others[reading].forEach((time, index) => (times[index] = time));
    return times;
  };
  const timeline: Timeline = {
    mayBeYearFirst: true,
    mustBeYearFirst: false,
    yearlessMonths: new Set(),
    ranks(reading): Ranks {
      const ranks = ranksOfNumbers(timesUnder(reading));
      return fractions ? breakTies(ranks, ranksOfNumbers(fractions)) : ranks;
    },
    spread: (reading) => spreadOf(timesUnder(reading)),
  };

  texts.forEach((text, index) => {
    const moment = text === undefined ? undefined : read(text);
    if (!text || !moment) return;
    const { year = LATEST_YEAR, month, day, seconds, fraction, openOrder, isShort } = moment;
    if (moment.year !== undefined) timeline.hasYear = true;
    else timeline.yearlessMonths.add(openOrder === undefined || day > 12 ? month : day);
    if (fraction > 0) (fractions ??= new Float64Array(texts.length))[index] = fraction;
    const straight = (asDayFirst[index] = midnight(year, month, day) + seconds);
    if (openOrder === undefined) return;

    const swapped = midnight(year, day, month) + seconds;
    const turned = isShort ? midnight(fullYear(String(day)), month, year % 100) + seconds : NaN;
    others.month.set(index, swapped);
    others.year.set(index, turned);
    const isImpossible = Number.isNaN(straight) && Number.isNaN(swapped);
    if (Number.isNaN(turned)) timeline.mayBeYearFirst &&= isImpossible;
    else timeline.mustBeYearFirst ||= isImpossible;
    if (isImpossible && Number.isNaN(turned)) return;

    const written = text.slice(moment.start, moment.end);
    if (!isImpossible && Number.isNaN(swapped)) timeline.dayFirst ??= written;
    else if (!isImpossible && Number.isNaN(straight)) timeline.monthFirst ??= written;
    if (straight !== swapped || isShort)
      timeline.open ??= { written, separator: openOrder, hasYear: moment.year !== undefined };
  });
  timeline.mayBeYearFirst &&= timeline.open !== undefined;
  return timeline;
}
