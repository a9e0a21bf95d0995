// Places counted from the start or the end of a line.
import type { Scan } from '../../scan/outline';
import { withoutTrailingComment } from '../../scan/scannedText';
import { toNfc } from '../../util/fold';
import { graphemes, offsetAfter } from '../../util/graphemes';
import { anyPattern, matchAt } from '../../util/patterns';
import { slice, type Locate, type Place } from './place';

// A hyphen, a dash of any length, a minus or a full-width hyphen.
const SPACED_DASH = { pattern: /\s[-\u2010-\u2015\u2212\uff0d]\s/g, length: 3 };
const HYPHEN = { pattern: /-/g, length: 1 };

// The dot of `conf.d/run` starts no extension.
const REST_OF_FOLDER = /[^\s/\\]*[/\\]/y;

const CODE_SPAN = /`[^`\n]{1,500}`/g;
const LINK = /\[[^[\]\n]{0,500}\](?:\([^()\n]{0,1000}\)|\[[^[\]\n]{0,200}\])/;
const URL = /(?:\b[a-z]{2,10}:\/\/|\bwww\.)\S+/;
// `2024-05-01T10:00-05:00`, `2024-05`, `01-05-2024`, `1-May-24`
const DATE =
  /(?<![\d-])(?:[12]\d{3}-[01]\d(?:-[0-3]\d(?:T[\d:.]+(?:-\d\d:?\d\d)?)?)?|\d\d?-(?:\d\d?|[A-Z][a-z]{2})-(?:\d{4}|\d\d))(?!\d)/;
const WHOLE = anyPattern(CODE_SPAN, LINK, URL, DATE);
// Tried on the text up to a dash's first character, which for a spaced dash is a space.
const MAY_OPEN_WHOLE = /[`[]|:\/\/|www\.|\d-$/;

function indexOfDash({ pattern, length }: typeof HYPHEN, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex - length : -1;
}

/** Where the first such dash from a position on stands that lies in no date, address, link or code span, or -1. */
function freeDash(dash: typeof HYPHEN, text: string, from: number): number {
  const first = indexOfDash(dash, text, from);
  if (first < 0 || !MAY_OPEN_WHOLE.test(text.slice(0, first + 1))) return first;
  return indexOfDash(
    dash,
    text.replace(WHOLE, ({ length }) => 'x'.repeat(length)),
    from,
  );
}

function contentStart(text: string): number {
  return text.length - text.trimStart().length;
}

const beforeSpacedDash: Locate = (text) => {
  const at = freeDash(SPACED_DASH, text, contentStart(text));
  return at < 0 || at + 3 >= text.trimEnd().length ? undefined : slice(text, 0, at, at + 3);
};

const beforeHyphen: Locate = (text) => {
  const afterOpeningDashes = text.search(/[^\s-]/);
  const at = afterOpeningDashes < 0 ? -1 : freeDash(HYPHEN, text, afterOpeningDashes);
  return at < 0 ? undefined : slice(text, 0, at, at + 1);
};

function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 32 || ((code < 32 || code > 126) && /\s/.test(text[at]));
}

const firstWord: Locate = (text) => {
  const start = contentStart(text);
  let end = start;
  while (end < text.length && !isSpaceAt(text, end)) end++;
  return end > start ? slice(text, start, end, end) : undefined;
};

const lastWord: Locate = (text) => {
  const end = text.trimEnd().length;
  let start = end;
  while (start > 0 && !isSpaceAt(text, start - 1)) start--;
  return slice(text, start, end);
};

function firstCharacters(count: number): Locate {
  return (text) => {
    const start = contentStart(text);
    return slice(text, start, start + offsetAfter(graphemes(text.slice(start)), count));
  };
}

export function hasSpacedDash(texts: string[]): boolean {
  return texts.some(beforeSpacedDash);
}

/** The text as it is searched for a separator. If that is a hyphen, each dash between spaces counts as one. */
function searched(text: string, separator: string): string {
  return separator.trim() === '-' ? text.replace(SPACED_DASH.pattern, ' - ') : text;
}

export function prefix(where: number | string): Place {
  if (typeof where === 'number') return () => firstCharacters(where);
  if (where === ' ') return () => firstWord;
  if (where === '-') return (texts) => (hasSpacedDash(texts) ? beforeSpacedDash : beforeHyphen);
  return () => (text) => {
    const at = searched(text, where).indexOf(where);
    return at < 0 ? undefined : slice(text, 0, at, at + where.length);
  };
}

function lastPart(where: number | string): Locate {
  if (where === ' ') return lastWord;
  return (text) => {
    if (typeof where === 'string') {
      const at = searched(text, where).lastIndexOf(where);
      const isInFolder = where === '.' && matchAt(REST_OF_FOLDER, text, at + 1);
      return at < 0 || isInFolder ? undefined : slice(text, at + where.length, text.length);
    }
    const trimmed = text.trimEnd();
    const characters = graphemes(trimmed);
    return slice(text, offsetAfter(characters, Math.max(0, characters.length - where)), trimmed.length);
  };
}

/** A trailing comment is no part of a suffix, unless every item has one. `scan` finds the comments. */
export function suffix(where: number | string, scan?: Scan): Place {
  const locate = lastPart(where);
  return (texts) => {
    if (!scan || texts.every((text) => withoutTrailingComment(scan, text) !== text)) return locate;
    return (text) => locate(withoutTrailingComment(scan, text));
  };
}

export function chars([from, to = Infinity]: number[]): Place {
  return () => (text) => {
    const characters = graphemes(text);
    return slice(text, offsetAfter(characters, from - 1), offsetAfter(characters, to));
  };
}

function sharedStart(a: string, b: string): string {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return a.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

function withoutTrailingDigitsAndPunctuation(text: string): string {
  const characters = Array.from(text);
  const last = characters.findLastIndex((character) => /[\p{L}\p{M}]/u.test(character));
  return last < 0 ? text : characters.slice(0, last + 1).join('');
}

export function commonPrefix(count: number, fold: (text: string) => string): Place {
  const opening = firstCharacters(count);
  const family = (text: string): string => fold(opening(text)?.text ?? '');
  return (texts) => {
    const shared = new Map<string, { first: string; start: string }>();
    for (const text of texts) {
      const [name, first] = [family(text), toNfc(text.trim())];
      const known = shared.get(name);
      if (known) known.start = sharedStart(known.start, fold(first));
      else shared.set(name, { first, start: fold(first) });
    }
    const prefixes = new Map<string, string>();
    for (const [name, { first, start }] of shared) {
      prefixes.set(name, withoutTrailingDigitsAndPunctuation(first.slice(0, start.length)));
    }
    return (text) => {
      const [start, found] = [contentStart(text), prefixes.get(family(text)) ?? ''];
      return { start, end: start + found.length, text: found };
    };
  };
}
