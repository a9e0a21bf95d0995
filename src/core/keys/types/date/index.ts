import { lazy } from '../../../util/lazy';
import { fills, Fit, type ValueType } from '../valueType';
import { formatReader } from './format';
import { anyDateReader, writtenDateReader, type DateReader } from './forms';
import type { Moment } from './moment';
import { ranksOfTimeline } from './readings';
import { readTimeline } from './timeline';

function fit(value: string, locale: string): Fit {
  const moment = writtenDateReader(locale)(value);
  if (!moment) return Fit.No;
  const weekday = /^\W*\p{L}{2,9},? /u.exec(value.slice(0, moment.start))?.[0] ?? '';
  if (!fills({ start: moment.start - weekday.length, end: moment.end - weekday.length }, value.slice(weekday.length)))
    return Fit.No;
  // A bare 3:07 may be a length of time.
  return /^[\d:.]*:[\d:.]*$/.test(value) ? Fit.Likely : Fit.Sure;
}

/** `[Mon 2024-05-06 10:00] up` becomes `up`. */
export function withoutTime(text: string, locale: string): string {
  const moment = writtenDateReader(locale)(text);
  if (!moment) return text;
  const before = text.slice(0, moment.start).replace(/(?:\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? )$/, '');
  const after = text.slice(moment.end);
  const isBracketed = before.endsWith('[') && after.startsWith(']');
  return (isBracketed ? before.slice(0, -1) : before) + after.slice(Number(isBracketed)).trimStart();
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
      return (texts) => readTimeline(read, texts).ranks(order?.[1] === undefined ? 'month' : 'day');
    }

    const region = lazy(() => readTimeline(readAny, context.regionTexts()));
    return (texts) => {
      const timeline = readTimeline(readAny, texts);
      const { hasYear, yearlessMonths } = timeline;
      if (hasYear && yearlessMonths.size > 0) context.note('dates without a year count as the latest');
      if (yearlessMonths.has(12) && yearlessMonths.has(1))
        context.note('with no year given, January precedes December');
      return ranksOfTimeline(timeline, region, context);
    };
  },
};
