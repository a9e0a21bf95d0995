// What a formatter may change must not change an order, or the two would undo each other at every save.
import type { Formatting } from '../lists/list';
import { withNamesEnded } from './nameEnds';

// An order sees an item's text alone, so these are the strings of most languages.
const STRING = /"(?:[^"\\\n]|\\.){0,2000}"|(?<!\w)'(?:[^'\\\n]|\\.){0,2000}'/.source;
const ONE_STRING = new RegExp(`^(?:${STRING})$`);
// `"b-c": 1`, `'b-c' = 1`
const QUOTED_KEY = new RegExp(String.raw`^(?:${STRING})(?=\??:| *=(?![=>]))`);
const QUOTED = new RegExp(`(${STRING})(:)?`, 'g');
const HAS_OTHER_QUOTES = /'|":/;

const MAY_BE_FORMATTED = /["'\n()[\]{}<>]/;
const MAY_BE_SPACED = /[([{<>]\s|\s[)\]}(]|\s\/?>|\s<\/|\n|,[)\]}>]/;
// A wrapped chain has a break before each `.next()`.
const BREAK_IN_CHAIN = /\n[ \t]*(?=\??\.[^.])/g;
const SPACE_IN_BRACKETS = /(?<=[([{<>]) |,? ?(?=[)\]}]|\/?>)| (?=<\/)/g;
// Black and Prettier put a long value in parentheses: `from m import (`, `a = (`.
const WRAPPING_PARENTHESIS = /(?<=(?:\bimport|\breturn|[=:]) |=>)\(/g;

function unwrapped(text: string, { hasChains }: Formatting): string {
  if (!MAY_BE_SPACED.test(text)) return text;
  const oneLine = text.includes('\n')
    ? (hasChains ? text.replace(BREAK_IN_CHAIN, '') : text).replace(/\s+/g, ' ')
    : text;
  if (!MAY_BE_SPACED.test(oneLine)) return oneLine;
  return oneLine.replace(SPACE_IN_BRACKETS, '').replace(WRAPPING_PARENTHESIS, '');
}

/** Strings get double quotes, and keys none. */
function requoted(text: string): string {
  if (!HAS_OTHER_QUOTES.test(text)) return text;
  return text.replace(QUOTED, (_, string: string, colon?: string) =>
    colon ? `${string.slice(1, -1)}:` : `"${string.slice(1, -1)}"`,
  );
}

/** The text by which an item of code is ordered: the same however it is wrapped or quoted. */
export function unformattedItem(text: string, formatting: Formatting): string {
  if (!MAY_BE_FORMATTED.test(text)) return withNamesEnded(text);
  const key = QUOTED_KEY.exec(text)?.[0];
  if (key) return [key.slice(1, -1), requoted(unwrapped(text.slice(key.length), formatting))].join('\t');
  return withNamesEnded(requoted(ONE_STRING.test(text) ? text : unwrapped(text, formatting)));
}

/** `- 'no'` becomes `- no`, and so does a quote inside a string, however it is escaped. An apostrophe is a part of its word. */
export function withBareStrings(text: string): string {
  return /["']/.test(text) ? text.replaceAll("''", "'").replace(/\\?"|(?<!\p{L})'|'(?!\p{L})/gu, '') : text;
}

/** The same for the part of an item that a key picks. */
export function unformattedPart(text: string, formatting: Formatting): string {
  return ONE_STRING.test(text) ? text.slice(1, -1) || text : requoted(unwrapped(text, formatting));
}

/** Strings that all have one kind of quote need none of that, and long lists are often such. */
export function areAlikeStrings(texts: (string | undefined)[]): boolean {
  const pattern = texts[0]?.[0] === '"' ? /^"[^"\n]*"$/ : /^'[^'\n]*'$/;
  return texts.every((text) => text !== undefined && pattern.test(text));
}

export function withoutCloser(string: string): string {
  return string.slice(0, -1);
}
