// Date libraries parse a known format; finding any date inside a line, and saying when it is ambiguous, is done here.
import { cached } from '../../../util/lazy';
import { matchAt } from '../../../util/patterns';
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
// `03/04/2024`, `3. 4. 24`
const YEAR_LAST = /(?<!\d[./-])(\d\d?)(?:([-/.])(\d\d?)\2|\. (\d\d?)\. )(\d{4}|\d\d)(?!\d|[./]\d)/y;
// `20240105_090000`
const COMPACT = /((?:19|20)\d\d)(\d\d)(\d\d)(?:[T_-]?(\d\d)(\d\d)(\d\d)?)?(?!\d)/y;
// `2024-03`, `3/2024`
const YEAR_MONTH = /((?:19|20)\d\d)[-/](0[1-9]|1[0-2])(?![\d/-])|(?<![\d/])(0?[1-9]|1[0-2])\/((?:19|20)\d\d)(?!\d)/y;
// `T09-30-00`, ` at 9.30.00 AM`
const DASHED_CLOCK = /(?:[T_ -]| at )(\d\d?)([-._])(\d\d)\2(\d\d)(?:[.,](\d{1,12}))?(?!\d)(?:\s?([AP])M\b)?/y;
// `03-17 16:13`, `I0317 16:13`
const MONTH_DAY = /(?<!\d[-/.:])(?:(\d\d?)([-/.])(\d\d)|(?<=^[IWEF])(\d\d)(\d\d))(?= {1,2}\d\d?:\d\d)/y;
const SHORT_COMPACT = /(\d\d)(\d\d)(\d\d) (\d\d)(\d\d)(\d\d)(?![\w.])/y;
const YEAR_AFTER_CLOCK = /(?: [A-Z]{2,5})? {1,2}((?:19|20)\d\d)(?![\d:])/y;
const EPOCH = /(?<![a-z\d.]|[a-z]_|_-)(1\d{9})(?:\.?(\d{3,9}))?(?![a-z\d])/i;
const SECONDS_OF_DAY = 86_400;
const YEAR_ALONE = /^[12]\d{3}$/;

function dayAt(match: RegExpExecArray, year: string | undefined, month: number, day: string | number): Moment {
  const start = match.index;
  const end = start + match[0].length;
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
  const [written, hour, , minute, second, fraction = '0', half] = dashed;
  const seconds = secondsOfDay(
    half ? (Number(hour) % 12) + (half === 'P' ? 12 : 0) : Number(hour),
    Number(minute),
    Number(second),
  );
  if (Number.isNaN(seconds)) return moment;
  const timed = { ...moment, seconds, fraction: Number(`0.${fraction}`), end: moment.end + written.length };
  if (text[timed.end] !== '-') readZone(text, timed);
  return timed;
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
  return withClock(text, {
    ...dayAt(match, year, Number(second ?? spacedSecond), first),
    openOrder: separator,
    isShort: year.length === 2 && first.length === 2,
  });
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

/** As Android and glog write it: 03-17 16:13 and I0317 16:13. */
const monthDay: Form = (text, at) => {
  const match = matchAt(MONTH_DAY, text, at);
  if (!match) return undefined;
  const [first, second] = [match[1] ?? match[4], match[3] ?? match[5]].map(Number);
  if (!isPossibleDay(2000, first, second) && !isPossibleDay(2000, second, first)) return undefined;
  return withClock(text, { ...dayAt(match, undefined, second, first), openOrder: match[2] ?? '' });
};

/** 081109 203615, which only the start of a line shows to be a time. */
const shortCompact: Form = (text, at) => {
  const match = at === 0 ? matchAt(SHORT_COMPACT, text, at) : null;
  if (!match || !isPossibleDay(2000, Number(match[2]), Number(match[3]))) return undefined;
  const seconds = secondsOfDay(Number(match[4]), Number(match[5]), Number(match[6]));
  return Number.isNaN(seconds) ? undefined : { ...dayAt(match, match[1], Number(match[2]), match[3]), seconds };
};

const yearMonth: Form = (text, at) => {
  const match = matchAt(YEAR_MONTH, text, at);
  return match ? dayAt(match, match[1] ?? match[4], Number(match[2] ?? match[3]), 1) : undefined;
};

const clockAlone: Form = (text, at) => {
  const moment = { start: at, end: at, year: 1000, month: 1, day: 1, seconds: 0, fraction: 0 };
  // Digits inside a longer token, such as a MAC address, are no time.
  if (/(?:\d[:.]|[a-z]{2}(?<!at)|\d[a-su-z]|::|(?<![a-z])[\da-f]{2}:)$/i.test(text.slice(Math.max(0, at - 4), at)))
    return undefined;
  // Nor are those in a name such as `Link-1T00:00:2`.
  if (/[a-z]{2}[\w-]*\dT$/i.test(text.slice(Math.max(0, at - 30), at))) return undefined;
  if (!readClock(text, at, moment) || Number.isNaN(moment.seconds)) return undefined;
  return /^(?::[\da-f]{2}(?![a-z])|[a-z][a-z\d]*\d)/i.test(text.slice(moment.end, moment.end + 8)) ? undefined : moment;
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

/** A day without a time takes it from the seconds since 1970 that stand right before it. */
function withEpoch(text: string, moment: Moment): Moment {
  const { year, month, day, seconds, start } = moment;
  const epoch =
    seconds === 0 && year !== undefined && start > 10
      ? /(?<!\S)(1\d{9}) $/.exec(text.slice(Math.max(0, start - 12), start))
      : null;
  const sinceMidnight = epoch ? Number(epoch[1]) - Date.UTC(year ?? 0, month - 1, day) / 1000 : NaN;
  // The day may be that of another time zone.
  return Math.abs(sinceMidnight - SECONDS_OF_DAY / 2) < 1.1 * SECONDS_OF_DAY
    ? { ...moment, seconds: sinceMidnight, start: start - 11 }
    : moment;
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
    // As a spreadsheet writes a month: Jan-24
    [String.raw`${month}-(\d\d)(?![\d:]|[-/,]\s?\d|\s{1,2}(?:\d\d?:\d|[12]\d{3}\b))`, 2, 1, 0],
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
  const forms = [yearFirst, yearLast, ...namedForms(locale), compact, shortCompact, monthDay, yearMonth, clockAlone];
  const starts = new RegExp(String.raw`\d+|(?<!\p{L})(?:${monthNames(locale).pattern})(?!\p{L})`, 'giu');
  function firstFrom(text: string, from: number): Moment | undefined {
    let clock: Moment | undefined;
    for (let start = matchAt(starts, text, from); start; start = starts.exec(text)) {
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
  }

  return (text) => {
    // Most dated lines open with an ISO date.
    const opening = yearFirst(text, 0);
    if (opening) return opening;
    const first = firstFrom(text, 0);
    if (!first) return undefined;
    // A date at the end of a file's name yields to one that follows as a word of its own.
    const isInName = /\w[._]$/.test(text.slice(Math.max(0, first.start - 2), first.start)) && text[first.end] === ' ';
    return (isInName && yearFirst(text, first.end + 1)) || withEpoch(text, first);
  };
});

export function anyDateReader(locale: string): DateReader {
  const readWritten = writtenDateReader(locale);
  return (text) => readWritten(text) ?? lastResort(text);
}
