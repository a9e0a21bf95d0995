// Which of day, month and year comes first in a list's dates.
import { Refusal, type Remedy } from '../../../util/refusal';
import { capitalized, quote } from '../../../util/wording';
import { breakTies, type Ranks } from '../../order/ranks';
import type { TypeContext } from '../valueType';
import { fullYear } from './moment';
import type { FirstPart, Timeline } from './timeline';

const CLOSER_BY = 10;

function haveSameTies(a: Ranks, b: Ranks): boolean {
  return new Set([a, b, breakTies(a, b)].map((ranks) => new Set(ranks).size)).size === 1;
}

function remediesFor({ written, separator }: NonNullable<Timeline['open']>, readings: FirstPart[]): Remedy[] {
  const [first, second, third] = written.split(/\D+/);
  const years = 'y'.repeat(third.length);
  const forms = {
    day: { parts: ['dd', 'MM', years], day: first, month: second, year: third },
    month: { parts: ['MM', 'dd', years], day: second, month: first, year: third },
    year: { parts: ['yy', 'MM', 'dd'], day: third, month: second, year: first },
  };
  return readings.map((reading): Remedy => {
    const { parts, day, month, year } = forms[reading];
    const monthName = new Date(2000, Number(month) - 1).toLocaleString('en', { month: 'long' });
    return {
      label: `${capitalized(reading)} first`,
      example: `${written} is ${Number(day)} ${monthName}${readings.includes('year') ? ` ${fullYear(year)}` : ''}`,
      options: { format: parts.join(separator) },
    };
  });
}

function ambiguity(open: NonNullable<Timeline['open']>, readings: FirstPart[]): Refusal {
  const choices = readings.map((reading) => `the ${reading}`).join(' or ');
  return new Refusal(
    `Lineup cannot tell whether ${quote(open.written)} has ${choices} first, and the order depends on it.`,
    remediesFor(open, readings),
  );
}

/** The readings that no date of the list rules out. */
function possibleReadings({ dayFirst, monthFirst, mayBeYearFirst, mustBeYearFirst }: Timeline): FirstPart[] {
  if (mayBeYearFirst && mustBeYearFirst) return ['year'];
  const isPossible = { day: !monthFirst, month: !dayFirst, year: mayBeYearFirst };
  return (['day', 'month', 'year'] as const).filter((reading) => isPossible[reading]);
}

/** `region` has the dates of all lists, which may settle what this one leaves open. */
export function ranksOfTimeline(timeline: Timeline, region: () => Timeline, context: TypeContext): Ranks {
  const { open, dayFirst = '', monthFirst = '' } = timeline;
  if (!open) return timeline.ranks('day');
  let readings = possibleReadings(timeline);
  if (readings.length === 0) {
    throw new Refusal(
      `The list has the day first in ${quote(dayFirst)} and the month first in ${quote(monthFirst)}. Make them agree.`,
      remediesFor(open, ['day', 'month']).map(({ label, options }) => ({ label, options })),
    );
  }
  if (readings.length > 1) {
    const agreed = possibleReadings(region()).filter((reading) => readings.includes(reading));
    if (agreed.length > 0) readings = agreed;
  }
  // Without a year, logs put the month first.
  if (readings.length === 1 || !open.hasYear) return timeline.ranks(readings[readings.length - 1]);

  const orders = readings.map((reading) => ({
    reading,
    ranks: timeline.ranks(reading),
    spread: timeline.spread(reading),
  }));
  const [closest] = orders.toSorted((a, b) => a.spread - b.spread);
  const rivals = orders.filter(({ ranks }) =>
    context.isForEquality
      ? !haveSameTies(ranks, closest.ranks)
      : ranks.some((rank, index) => rank !== closest.ranks[index]),
  );
  if (rivals.length === 0) return closest.ranks;
  if (!readings.includes('year') || rivals.some(({ spread }) => spread < CLOSER_BY * closest.spread))
    throw ambiguity(open, readings);
  context.note(`dates read with the ${closest.reading} first, as they then lie closest together`);
  return closest.ranks;
}
