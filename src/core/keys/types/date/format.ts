import { Refusal } from '../../../util/refusal';
import { escapePattern } from '../../../util/patterns';
import { quote } from '../../../util/wording';
import type { DateReader } from './forms';
import { fullYear, monthNames, readClock, readClockAfterDate, readZone, secondsOfDay, type Moment } from './moment';

const TOKENS = ['yyyy', 'yy', 'MMM', 'MM', 'dd', 'HH', 'mm', 'ss'];
const ALIASES: Record<string, string> = { MMMM: 'MMM', M: 'MM', d: 'dd', H: 'HH' };

/** Finds dates written in a format such as dd.MM.yyyy. */
export function formatReader(format: string, locale: string): DateReader {
  const months = monthNames(locale);
  const pieces = (format.match(/([a-zA-Z])\1*|[^a-zA-Z]+/g) ?? []).map((piece) => ALIASES[piece] ?? piece);
  const tokens = pieces.filter((piece) => TOKENS.includes(piece));
  const stray = pieces.find((piece) => /^[a-z]/i.test(piece) && !TOKENS.includes(piece) && !/^[TZ]$/.test(piece));
  if (stray || tokens.length === 0) {
    const cause = stray ? `has the unknown part ${quote(stray)}` : 'names no part of a date';
    throw new Refusal(`The date format ${quote(format)} ${cause}. Use ${TOKENS.join(' ')}.`);
  }

  const isDigits = (piece: string | undefined): boolean => TOKENS.includes(piece ?? '') && piece !== 'MMM';
  const sources = pieces.map((piece, at) => {
    if (piece === 'MMM') return String.raw`(${months.pattern})\.?`;
    if (!isDigits(piece)) return escapePattern(piece).replace(/ +/g, ' {1,3}');
    if (piece === 'yyyy') return String.raw`(\d{4})`;
    // Between separators, a leading zero may be left out.
    const isRunTogether = isDigits(pieces[at - 1]) || isDigits(pieces[at + 1]);
    return isRunTogether ? String.raw`(\d\d)` : String.raw`(\d\d${piece === 'yy' ? '' : '?'})(?!\d)`;
  });
  const pattern = new RegExp(String.raw`(?<!\d)${sources.join('')}`, 'iu');

  return (text) => {
    const match = pattern.exec(text);
    if (!match) return undefined;
    const part = (token: string): string | undefined =>
      tokens.includes(token) ? match[tokens.indexOf(token) + 1] : undefined;
    const [year, monthName] = [part('yyyy') ?? part('yy'), part('MMM')];
    const moment: Moment = {
      start: match.index,
      end: match.index + match[0].length,
      year: year ? fullYear(year) : undefined,
      month: monthName ? months.numberOf(monthName) : Number(part('MM') ?? 1),
      day: Number(part('dd') ?? 1),
      seconds: secondsOfDay(Number(part('HH') ?? 0), Number(part('mm') ?? 0), Number(part('ss') ?? 0)),
      fraction: 0,
    };
    // A time that follows counts, as do the fraction, PM or zone after a time that the format names.
    const clockAt = /HH:mm(:ss)?$/.test(format) ? match[0].search(/\d\d?:\d\d?(:\d\d?)?$/) : -1;
    if (!tokens.includes('HH')) readClockAfterDate(text, moment);
    else if (clockAt < 0 || !readClock(text, match.index + clockAt, moment)) readZone(text, moment);
    return moment;
  };
}
