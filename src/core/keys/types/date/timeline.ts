import { breakTies, ranksOfNumbers, type Ranks } from '../../order/ranks';
import type { Texts } from '../valueType';
import type { DateReader } from './forms';
import { isPossibleDay } from './moment';

/** A list's dates, read both with the day first and with the month first. */
export interface Timeline {
  /** The first date that can only be read one way. */
  dayFirst?: string;
  monthFirst?: string;
  /** The first date that can be read both ways. */
  open?: { written: string; separator: string };
  hasYear?: boolean;
  /** The months of the dates that have no year. */
  yearlessMonths: Set<number>;
  ranks: (isDayFirst: boolean) => Ranks;
}

// As in `ls -l`, a date without a year is more recent than those with one. A leap year, for 29 February.
const LATEST_YEAR = 9996;

function midnight(year: number, month: number, day: number): number {
  return isPossibleDay(year, month, day) ? Date.UTC(year, month - 1, day) / 1000 : NaN;
}

export function readTimeline(read: DateReader, texts: Texts): Timeline {
  const [asDayFirst, asMonthFirst] = [
    new Float64Array(texts.length).fill(NaN),
    new Float64Array(texts.length).fill(NaN),
  ];
  // One double cannot hold both the date and nanoseconds.
  let fractions: Float64Array | undefined;
  const timeline: Timeline = {
    yearlessMonths: new Set(),
    ranks(isDayFirst): Ranks {
      const ranks = ranksOfNumbers(isDayFirst ? asDayFirst : asMonthFirst);
      return fractions ? breakTies(ranks, ranksOfNumbers(fractions)) : ranks;
    },
  };

  texts.forEach((text, index) => {
    const moment = text === undefined ? undefined : read(text);
    if (!text || !moment) return;
    const { year = LATEST_YEAR, month, day, seconds, fraction, openOrder } = moment;
    if (moment.year === undefined) timeline.yearlessMonths.add(month);
    else timeline.hasYear = true;
    if (fraction > 0) (fractions ??= new Float64Array(texts.length))[index] = fraction;
    const straight = (asDayFirst[index] = midnight(year, month, day) + seconds);
    const swapped = (asMonthFirst[index] = openOrder ? midnight(year, day, month) + seconds : straight);
    if (!openOrder || Object.is(straight, swapped)) return;

    const written = text.slice(moment.start, moment.end);
    if (Number.isNaN(swapped)) timeline.dayFirst ??= written;
    else if (Number.isNaN(straight)) timeline.monthFirst ??= written;
    else timeline.open ??= { written, separator: openOrder };
  });
  return timeline;
}
