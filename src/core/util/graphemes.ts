import { lazy } from './lazy';

const segmenter = lazy(() => new Intl.Segmenter('en'));

// Everything that can join a neighbour in one grapheme. Without any, a UTF-16 unit is a character.
const JOINER =
  /[\r\p{M}\p{Cf}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\uff9e\uff9f\u{10000}-\u{10ffff}]/u;
const BEYOND_LATIN = /[^\t -\u02ff]/;
const WINDOW = 128;

/** A text's characters as a user counts them: the text itself when each is one UTF-16 unit. */
export function graphemes(text: string): string | string[] {
  if (!BEYOND_LATIN.test(text) || !JOINER.test(text)) return text;
  const all: string[] = [];
  // The segmenter copies its input for each segment, so it gets a window at a time.
  for (let start = 0, size = WINDOW; start < text.length;) {
    const end = start + size + Number((text.codePointAt(start + size - 1) ?? 0) > 0xffff);
    const found: string[] = [];
    let isWhole = end >= text.length;
    for (const { segment } of segmenter().segment(text.slice(start, end))) {
      if (found.push(segment) <= WINDOW) continue;
      isWhole = false;
      break;
    }
    if (!isWhole) found.pop();
    size = found.length > 0 ? WINDOW : size * 2;
    for (const segment of found) start += segment.length;
    all.push(...found);
  }
  return all;
}

/** Where, in UTF-16 units, the first `count` of these characters end. */
export function offsetAfter(characters: string | string[], count: number): number {
  if (typeof characters === 'string') return Math.min(count, characters.length);
  return characters.slice(0, count).join('').length;
}
