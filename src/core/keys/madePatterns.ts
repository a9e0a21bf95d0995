// The patterns that Lineup writes itself. A message names them in words, even once they are saved in a recipe.
import { HOSTS_LINE } from '../util/hosts';
import { escapePattern } from '../util/patterns';
import { counted, quote } from '../util/wording';

export const BARE_VALUE = String.raw`((?:[^\s,;&)\]}]|,(?=\d))+)`;
export const QUOTED_VALUE = String.raw`["']([^"']*)`;
export const REST_OF_LINE = '(.+)';

const WORD_START = String.raw`(?<![\w.-])`;
const BEFORE_SEPARATOR = `["']? *`;
const [BEFORE_COUNT, AFTER_COUNT] = [
  String.raw`^\D*(?:\d+(?:[.,]\d+)*(?![.,]?\d)\D+){`,
  String.raw`}(\d+(?:[.,]\d+)*)`,
];
const [BEFORE_WORDS, AFTER_WORDS] = [String.raw`^\s*(?:\S+\s+){`, '}(.*)'];

/** What follows a label such as `took=`. `value` is the pattern of its capture group. */
export function labelPattern(label: string, separator: string, value: string): string {
  const between = separator.trim() === '' ? ' +' : `${BEFORE_SEPARATOR}${escapePattern(separator.trim())} *`;
  return WORD_START + escapePattern(label) + between + value;
}

export const TAG_NAMES = { '+': '+project', '#': '#tag', '@': '@name' };

// The label before a host's ending: `shop` of `mail.shop.com` and of `shop.co.uk`.
export const SITE_PATTERN = String.raw`(?<![\p{L}\p{N}-])([\p{L}\p{N}-]{1,63})\.(?:(?:co|com|org|net|ac|gov|edu)\.[a-z]{2}|\p{L}{2,24})(?![\p{L}\p{N}@-]|\.\p{L})`;

export function tokenPattern(sign: string): string {
  // A plus before a digit is a sign, and one after a plus is C++.
  if (sign === '+') return String.raw`(?<!\S)\+(\p{L}[\p{L}\p{N}_/-]*)`;
  return String.raw`(?<![\w&/])${sign}([\p{L}\p{N}_][\p{L}\p{N}_/-]*)`;
}

export function nthNumberPattern(numbersBefore: number): string {
  return BEFORE_COUNT + numbersBefore + AFTER_COUNT;
}

export function afterWordsPattern(count: number): string {
  return BEFORE_WORDS + count + AFTER_WORDS;
}

export function describePattern(pattern: string): string {
  const inside = (start: string, end: string): string | undefined =>
    pattern.startsWith(start) && pattern.endsWith(end) ? pattern.slice(start.length, -end.length) : undefined;
  const tag = Object.entries(TAG_NAMES).find(([sign]) => pattern === tokenPattern(sign));
  if (tag) return tag[1];
  if (pattern === HOSTS_LINE.source) return 'host name';
  if (pattern === SITE_PATTERN) return "site's name";
  const count = inside(BEFORE_COUNT, AFTER_COUNT);
  if (count) return `number ${Number(count) + 1} of the line`;
  const words = inside(BEFORE_WORDS, AFTER_WORDS);
  if (words) return `text after ${counted(Number(words), 'word')}`;
  const label = [BARE_VALUE, QUOTED_VALUE, REST_OF_LINE].map((value) => inside(WORD_START, value)).find(Boolean);
  if (!label) return `match of ${quote(pattern)}`;
  return `value after ${quote(label.replace(BEFORE_SEPARATOR, '').replace(/ [*+]$|\\/g, ''))}`;
}
