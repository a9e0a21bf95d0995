import { lazy } from '../../../support/lazy';
import { Refusal, type Remedy } from '../../../support/refusal';
import { quote } from '../../../text/wording';
import { breakTies, type Ranks } from '../../order/ranks';
import { fills, Fit, type ValueType } from '../valueType';
import { formatReader } from './format';
import { anyDateReader, writtenDateReader, type DateReader } from './forms';
import type { Moment } from './moment';
import { readTimeline, type Timeline } from './timeline';

function haveSameTies(a: Ranks, b: Ranks): boolean {
  return new Set([a, b, breakTies(a, b)].map((ranks) => new Set(ranks).size)).size === 1;
}

function ambiguity({ written, separator }: NonNullable<Timeline['open']>): Refusal {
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

function fit(value: string, locale: string): Fit {
  const moment = writtenDateReader(locale)(value);
  if (!moment) return Fit.No;
  const weekday = /^\W*\p{L}{2,9},? /u.exec(value.slice(0, moment.start))?.[0] ?? '';
  if (!fills({ start: moment.start - weekday.length, end: moment.end - weekday.length }, value.slice(weekday.length)))
    return Fit.No;
  // A bare 3:07 may be a length of time.
  return /^[\d:.]*:[\d:.]*$/.test(value) ? Fit.Likely : Fit.Sure;
}

export const date: ValueType = {
  noun: 'a date',
  find: (text, locale) => writtenDateReader(locale)(text),
  fit,
  takes: ['format'],
  hasSpaces: true,
  hasOwnEquality: true,
  ranker({ format }, context) {
    const readAny = anyDateReader(context.locale);
    if (format !== undefined) {
      const readFormatted = formatReader(format, context.locale);
      // A format that only settles the order of day and month leaves the list's other forms readable.
      const order = /^(?:(dd?)([./-])MM?\2|MM?([./-])dd?\3)y+$/.exec(format);
      const read: DateReader = order
        ? (text): Moment | undefined => readFormatted(text) ?? readAny(text)
        : readFormatted;
      return (texts) => readTimeline(read, texts).ranks(order?.[1] !== undefined);
    }

    const region = lazy(() => readTimeline(readAny, context.regionTexts()));
    return (texts) => {
      const { dayFirst, monthFirst, open, hasYear, yearlessMonths, ranks } = readTimeline(readAny, texts);
      if (hasYear && yearlessMonths.size > 0) context.note('dates without a year count as the latest');
      if (yearlessMonths.has(12) && yearlessMonths.has(1))
        context.note('with no year given, January precedes December');
      if (dayFirst && monthFirst) {
        throw new Refusal(
          `The list has the day first in ${quote(dayFirst)} and the month first in ${quote(monthFirst)}. Make them agree, or set "format".`,
        );
      }
      if (dayFirst || monthFirst || !open) return ranks(!monthFirst);
      if (Boolean(region().dayFirst) !== Boolean(region().monthFirst)) return ranks(!region().monthFirst);
      const asDayFirst = ranks(true);
      const asMonthFirst = ranks(false);
      if (asDayFirst.every((rank, index) => rank === asMonthFirst[index])) return asDayFirst;
      if (context.isForEquality && haveSameTies(asDayFirst, asMonthFirst)) return asDayFirst;
      throw ambiguity(open);
    };
  },
};
