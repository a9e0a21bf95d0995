// Date libraries parse a known format; finding any date inside a line, and saying when it is ambiguous, is done here.
import { cached } from '../../../support/lazy';
import { matchAt } from '../../../text/patterns';
import {
  fullYear,
  isPossibleDay,
  monthNames,
  readClock,
  readClockAfterDate,
  readZone,
  secondsOfDay,
  type Moment,
} from './moment';

type Form = (text: string, at: number) => Moment | undefined;
export type DateReader = (text: string) => Moment | undefined;

const YEAR_FIRST = /(\d{4})(?:([-/._])(\d\d?)\2|年(\d\d?)月)(\d\d?)(?!\d)日?/y;
const YEAR_LAST = /(?<!\d[./-])(\d\d?)(?:([-/.])(\d\d?)\2|\. (\d\d?)\. )(\d{4}|\d\d)(?!\d|[./]\d)/y;
const COMPACT = /((?:19|20)\d\d)(\d\d)(\d\d)(?:[T_-]?(\d\d)(\d\d)(\d\d)?)?(?!\d)/y;
const YEAR_MONTH = /((?:19|20)\d\d)[-/](0[1-9]|1[0-2])(?![\d/-])|(?<![\d/])(0?[1-9]|1[0-2])\/((?:19|20)\d\d)(?!\d)/y;
const DASHED_CLOCK = /[T_ ](\d\d)([-.])(\d\d)\2(\d\d)(?!\d)/y;
const YEAR_AFTER_CLOCK = /(?: [A-Z]{2,5})? {1,2}((?:19|20)\d\d)(?![\d:])/y;
const EPOCH = /(?<![\d.])(1\d{9})(?:\.?(\d{3,9}))?(?!\d)/;
const YEAR_ALONE = /^[12]\d{3}$/;

function dayAt(match: RegExpExecArray, year: string | undefined, month: number, day: string | number): Moment {
  const [start, end] = [match.index, match.index + match[0].length];
  return { start, end, year: year ? fullYear(year) : undefined, month, day: Number(day), seconds: 0, fraction: 0 };
}

function withClock(text: string, moment: Moment): Moment {
  if (readClockAfterDate(text, moment)) {
    // As `date` and git write it: Mon Jan 5 10:00:00 UTC 2024
    const year = moment.year === undefined ? matchAt(YEAR_AFTER_CLOCK, text, moment.end) : null;
    if (!year) return moment;
    moment.year = Number(year[1]);
    moment.end += year[0].length;
    readZone(text, moment);
    return moment;
  }
  const dashed = matchAt(DASHED_CLOCK, text, moment.end);
  if (!dashed) return moment;
  const seconds = secondsOfDay(Number(dashed[1]), Number(dashed[3]), Number(dashed[4]));
  return Number.isNaN(seconds) ? moment : { ...moment, seconds, end: moment.end + dashed[0].length };
}

const yearFirst: Form = (text, at) => {
  const match = matchAt(YEAR_FIRST, text, at);
  return match ? withClock(text, dayAt(match, match[1], Number(match[3] ?? match[4]), match[5])) : undefined;
};

const yearLast: Form = (text, at) => {
  const match = matchAt(YEAR_LAST, text, at);
  if (!match) return undefined;
  const [written, first, separator = '.', second, spacedSecond, year] = match;
  // 1.2.30 is a version.
  if (separator === '.' && year.length === 2 && written.length < 8) return undefined;
  return withClock(text, { ...dayAt(match, year, Number(second ?? spacedSecond), first), openOrder: separator });
};

const compact: Form = (text, at) => {
  const match = matchAt(COMPACT, text, at);
  if (!match || !isPossibleDay(Number(match[1]), Number(match[2]), Number(match[3]))) return undefined;
  const moment = dayAt(match, match[1], Number(match[2]), match[3]);
  if (!match[4]) return withClock(text, moment);
  moment.seconds = secondsOfDay(Number(match[4]), Number(match[5]), Number(match[6] ?? 0));
  readZone(text, moment);
  return moment;
};

const yearMonth: Form = (text, at) => {
  const match = matchAt(YEAR_MONTH, text, at);
  return match ? dayAt(match, match[1] ?? match[4], Number(match[2] ?? match[3]), 1) : undefined;
};

const clockAlone: Form = (text, at) => {
  const moment = { start: at, end: at, year: 1000, month: 1, day: 1, seconds: 0, fraction: 0 };
  const continuesNumber = /\d[:.]$/.test(text.slice(Math.max(0, at - 2), at));
  return !continuesNumber && readClock(text, at, moment) && !Number.isNaN(moment.seconds) ? moment : undefined;
};

/** Values that are dates only for want of anything better. */
function lastResort(text: string): Moment | undefined {
  const year = YEAR_ALONE.exec(text);
  if (year) return dayAt(year, year[0], 1, 1);
  const epoch = EPOCH.exec(text);
  return epoch
    ? { ...dayAt(epoch, '1970', 1, 1), seconds: Number(epoch[1]), fraction: Number(`0.${epoch[2] ?? 0}`) }
    : undefined;
}

function namedForms(locale: string): Form[] {
  const { pattern, numberOf } = monthNames(locale);
  const month = String.raw`(${pattern})(?!\p{L})\.?`;
  const day = String.raw`(\d\d?)(?:st|nd|rd|th|er)?`;
  // Each lists the groups that hold the year, the month and the day.
  const forms: [source: string, year: number, month: number, day: number][] = [
    [String.raw`(\d{4})[-/]${month}[-/](\d\d?)(?!\d)`, 1, 2, 3],
    [String.raw`${day}[-/]?${month}[-/]?(\d{4}|\d\d)(?!\d)`, 3, 2, 1],
    [
      String.raw`${day}\.?\s{1,2}(?:of |de )?${month},?\s{1,2}(?:de )?(\d{4}|\d\d(?![\d:]|,?\s{1,2}(?:\d\d?:\d|\d{4})))(?!\d)`,
      3,
      2,
      1,
    ],
    // In `ls -l`, the number before "Jan 5" is a size.
    [String.raw`${day}\.?[\s-](?:of |de )?${month}(?!\s{1,2}\d\d?(?![\d:]))`, 0, 2, 1],
    [String.raw`${month}[\s/-]{1,2}${day}(?![\d:])(?:(?:,\s{0,2}|\s{1,2}|[/-])([12]\d{3})(?![\d:]))?`, 3, 1, 2],
    [String.raw`${month},?[\s/-]{1,2}(\d{4})(?!\d)`, 2, 1, 0],
  ];
  return forms.map(([source, yearAt, monthAt, dayIndex]) => {
    const form = new RegExp(source, 'iuy');
    return (text, at) => {
      const match = matchAt(form, text, at);
      if (!match) return undefined;
      return withClock(
        text,
        dayAt(match, yearAt ? match[yearAt] : undefined, numberOf(match[monthAt]), dayIndex ? match[dayIndex] : 1),
      );
    };
  });
}

/** Finds the first date or time that is written as one. */
export const writtenDateReader = cached((locale): DateReader => {
  const forms = [yearFirst, yearLast, ...namedForms(locale), compact, yearMonth, clockAlone];
  const starts = new RegExp(String.raw`\d+|(?<!\p{L})(?:${monthNames(locale).pattern})(?!\p{L})`, 'giu');
  return (text) => {
    // Most dated lines open with an ISO date.
    const opening = yearFirst(text, 0);
    if (opening) return opening;
    let clock: Moment | undefined;
    for (let start = matchAt(starts, text, 0); start; start = starts.exec(text)) {
      if (clock && start.index < clock.end) continue;
      if (clock && !/^,?\s{1,2}(?:on )?$/.test(text.slice(clock.end, start.index))) break;
      for (const form of forms) {
        const moment = form(text, start.index);
        if (!moment) continue;
        if (form !== clockAlone) {
          // "10:30 on 5 Jan 2024" is one moment.
          return clock ? { ...moment, start: clock.start, seconds: clock.seconds, fraction: clock.fraction } : moment;
        }
        clock ??= moment;
      }
    }
    return clock;
  };
});

export function anyDateReader(locale: string): DateReader {
  const readWritten = writtenDateReader(locale);
  return (text) => readWritten(text) ?? lastResort(text);
}
