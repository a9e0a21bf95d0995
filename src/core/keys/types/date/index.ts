import { lazy } from '../../../lazy';
import { breakTies, ranksOfNumbers, type Ranks } from '../../../order/ranks';
import { Refusal, type Remedy } from '../../../refusal';
import { quote } from '../../../text/wording';
import type { Texts, ValueType } from '../valueType';
import { formatReader } from './format';
import { anyDateReader, writtenDateReader, type DateReader } from './forms';
import { isPossibleDay, SOME_LEAP_YEAR, type Moment } from './moment';

type Moments = (Moment | undefined)[];

/** The first date that proves each order, and the first that could be read both ways. */
interface Evidence {
  dayFirst?: string;
  monthFirst?: string;
  open?: { written: string; separator: string };
}

function evidenceOf(texts: Texts, moments: Moments): Evidence {
  const evidence: Evidence = {};
  moments.forEach((moment, index) => {
    if (!moment?.openOrder) return;
    const { year = SOME_LEAP_YEAR, month, day } = moment;
    const [asDayFirst, asMonthFirst] = [isPossibleDay(year, month, day), isPossibleDay(year, day, month)];
    const written = (): string => (texts[index] as string).slice(moment.start, moment.end);
    if (asDayFirst && asMonthFirst && day !== month)
      evidence.open ??= { written: written(), separator: moment.openOrder };
    else if (asDayFirst && !asMonthFirst) evidence.dayFirst ??= written();
    else if (asMonthFirst && !asDayFirst) evidence.monthFirst ??= written();
  });
  return evidence;
}

function ranksOf(moments: Moments, isDayFirst: boolean): Ranks {
  // As in `ls -l`, a date without a year is more recent than those with one.
  const laterLeapYear = 9996;
  const secondsOf = (moment: Moment | undefined): number => {
    if (!moment) return NaN;
    const isSwapped = moment.openOrder !== undefined && !isDayFirst;
    const [year, month, day] = [
      moment.year ?? laterLeapYear,
      isSwapped ? moment.day : moment.month,
      isSwapped ? moment.month : moment.day,
    ];
    return isPossibleDay(year, month, day) ? Date.UTC(year, month - 1, day) / 1000 + moment.seconds : NaN;
  };
  const ranks = ranksOfNumbers(moments.map(secondsOf));
  // One double cannot hold both the date and nanoseconds.
  if (!moments.some((moment) => moment?.fraction)) return ranks;
  return breakTies(ranks, ranksOfNumbers(moments.map((moment) => moment?.fraction ?? 0)));
}

function ambiguity({ written, separator }: NonNullable<Evidence['open']>): Refusal {
  const [first, second, year] = written.split(/\D+/);
  const remedy = (label: string, parts: string[], day: string, month: string): Remedy => ({
    label,
    example: `${written} is ${Number(day)} ${new Date(2000, Number(month) - 1).toLocaleString('en', { month: 'long' })}`,
    patch: { format: [...parts, 'y'.repeat(year.length)].join(separator) },
  });
  const remedies = [
    remedy('Day first', ['dd', 'MM'], first, second),
    remedy('Month first', ['MM', 'dd'], second, first),
  ];
  const formats = remedies.map(({ patch }) => quote(patch.format)).join(' or ');
  return new Refusal(
    `Nothing tells whether ${quote(written)} has the day or the month first, and the order depends on it. Set "format" to ${formats}.`,
    remedies,
  );
}

function readAll(read: DateReader, texts: Texts): Moments {
  return texts.map((text) => (text === undefined ? undefined : read(text)));
}

export const date: ValueType = {
  noun: 'a date',
  find: (text, locale) => writtenDateReader(locale)(text),
  ranker({ format }, context) {
    const readAny = anyDateReader(context.locale);
    if (format !== undefined) {
      const readFormatted = formatReader(format, context.locale);
      // A format that only settles the order of day and month leaves the list's other forms readable.
      const order = /^(?:(dd?)([./-])MM?\2|MM?([./-])dd?\3)y+$/.exec(format);
      const read: DateReader = order
        ? (text): Moment | undefined => readFormatted(text) ?? readAny(text)
        : readFormatted;
      return (texts) => ranksOf(readAll(read, texts), order?.[1] !== undefined);
    }

    const region = lazy(() => evidenceOf(context.regionTexts(), readAll(readAny, context.regionTexts())));
    return (texts) => {
      const moments = readAll(readAny, texts);
      if (moments.some((moment) => moment && !moment.year) && moments.some((moment) => moment?.year)) {
        context.note('dates without a year count as the latest');
      }
      const { dayFirst, monthFirst, open } = evidenceOf(texts, moments);
      if (dayFirst && monthFirst) {
        throw new Refusal(
          `The list has the day first in ${quote(dayFirst)} and the month first in ${quote(monthFirst)}. Make them agree, or set "format".`,
        );
      }
      if (dayFirst || monthFirst || !open) return ranksOf(moments, !monthFirst);
      if (Boolean(region().dayFirst) !== Boolean(region().monthFirst)) return ranksOf(moments, !region().monthFirst);
      const [asDayFirst, asMonthFirst] = [ranksOf(moments, true), ranksOf(moments, false)];
      if (asDayFirst.every((rank, index) => rank === asMonthFirst[index])) return asDayFirst;
      throw ambiguity(open);
    };
  },
};
