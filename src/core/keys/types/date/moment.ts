import { cached } from '../../../util/lazy';
import { escapePattern, matchAt } from '../../../util/patterns';
import type { Span } from '../../../util/span';

/** A date or time as written, which may yet prove impossible. */
export interface Moment extends Span {
  /** Missing in a syslog date. */
  year?: number;
  month: number;
  day: number;
  /** Since midnight UTC of that day; NaN for an impossible time. */
  seconds: number;
  fraction: number;
  /** For 03/04/2024, its separator. `day` and `month` then hold the first and the second number. */
  openOrder?: string;
  /** Its last number has two digits, and may be the day of a date that opens with its year. */
  isShort?: boolean;
}

const ZONES: Record<string, number> = {
  z: 0,
  ut: 0,
  utc: 0,
  gmt: 0,
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
  wet: 0,
  bst: 1,
  cet: 1,
  cest: 2,
  eet: 2,
  eest: 3,
  msk: 3,
  jst: 9,
  kst: 9,
  aest: 10,
  aedt: 11,
};
// `9:30`, `09:30:00.250`, `9 p.m.`
const CLOCK =
  /(\d\d?)(?::(\d\d|\d(?=:\d))(?::(\d\d?)(?:(?:[.,]|:(?=\d{1,3}(?![\d:])))(\d{1,12}))?)?)?(?!\d)(?:\s?([ap])\.?m\b\.?)?/iy;
const ZONE = new RegExp(String.raw`\s?(${Object.keys(ZONES).join('|')})(?![a-z])(?:([+-])(\d\d?):?(\d\d)?)?`, 'iy');
const OFFSET = /\s?([+−-])(0\d|1[0-4])(?::?([034][05]))?(?![\d:]|[a-z])/iy;
const BEFORE_CLOCK = /,?\s{1,3}(?:at |- |@ )?|[t:_-]/iy;

export function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 69 ? 2000 : 1900);
}

export function secondsOfDay(hour: number, minute: number, second: number): number {
  const isPossible = (hour < 24 && minute < 60 && second <= 60) || (hour === 24 && minute + second === 0);
  return isPossible ? hour * 3600 + minute * 60 + second : NaN;
}

/** Extends a moment over the zone or offset that follows it, if any. */
export function readZone(text: string, moment: Moment, hasSeconds = true): void {
  // The commonest zone needs no pattern.
  if (text.startsWith('Z ', moment.end)) return void moment.end++;
  const zone = matchAt(ZONE, text, moment.end);
  const offset = zone ? null : matchAt(OFFSET, text, moment.end);
  // "09:00-10:30" is a range, and "10:00:00 -10" is a number.
  if (offset && ((!hasSeconds && offset[0].startsWith('-')) || /^\s.\d\d$/.test(offset[0]))) return;
  const [sign, hours = '0', minutes = '0'] = zone?.slice(2) ?? offset?.slice(1) ?? [];
  const east = (sign === '+' ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60);
  moment.seconds -= east + (zone ? ZONES[zone[1].toLowerCase()] * 3600 : 0);
  moment.end += (zone ?? offset)?.[0].length ?? 0;
}

/** Extends a moment over a time of day at `at`, if there is one. */
export function readClock(text: string, at: number, moment: Moment): boolean {
  const match = matchAt(CLOCK, text, at);
  if (!match || (!match[2] && !match[5])) return false;
  const written = Number(match[1]);
  const hour = match[5] && written <= 12 ? (written % 12) + (/p/i.test(match[5]) ? 12 : 0) : written;
  moment.seconds = secondsOfDay(hour, Number(match[2] ?? 0), Number(match[3] ?? 0));
  // After a colon come milliseconds, which may lack their leading zeros.
  const isMilliseconds = match[4] !== undefined && match[4].length < 3 && /:\d+:\d+:/.test(match[0]);
  moment.fraction = match[4] ? Number(match[4]) / 10 ** (isMilliseconds ? 3 : match[4].length) : 0;
  moment.end = at + match[0].length;
  readZone(text, moment, match[3] !== undefined || text[at - 1] === 'T');
  return true;
}

export function readClockAfterDate(text: string, moment: Moment): boolean {
  if (text[moment.end] === 'T') return readClock(text, moment.end + 1, moment);
  const gap = matchAt(BEFORE_CLOCK, text, moment.end);
  return gap !== null && readClock(text, moment.end + gap[0].length, moment);
}

export function isPossibleDay(year: number, month: number, day: number): boolean {
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= (month === 2 ? 28 : 30) || day <= new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** Month names in English and in the locale: a pattern for any of them, and each one's number. */
export const monthNames = cached((locale): { pattern: string; numberOf: (name: string) => number } => {
  const numbers = new Map([['sept', 9]]);
  for (const language of new Set([locale, 'en'])) {
    // Some languages inflect the month when a day stands beside it.
    for (const form of [{ month: 'long' }, { month: 'short' }, { month: 'long', day: 'numeric' }] as const) {
      const format = new Intl.DateTimeFormat(language, { ...form, timeZone: 'UTC', calendar: 'gregory' });
      for (let month = 1; month <= 12; month++) {
        const name = format.formatToParts(Date.UTC(2001, month - 1, 15)).find(({ type }) => type === 'month')?.value;
        if (name && !/\d/.test(name)) numbers.set(name.toLowerCase().replace(/\.$/, ''), month);
      }
    }
  }
  const names = [...numbers.keys()].sort((a, b) => b.length - a.length);
  return { pattern: names.map(escapePattern).join('|'), numberOf: (name) => numbers.get(name.toLowerCase()) ?? 0 };
});
