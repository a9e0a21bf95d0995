// How the lines look that open and close a marked region. Activation loads this file, and none of the core with it.
import type { Span } from './span';

/** Every text with a marker matches. */
export const MARKER_WORDS = /lineup:(?:start|end)|keep-sorted (?:start|end)/;

// Version 1 of the markers takes these for comments in any text, whatever its format.
const USUAL_OPENER = /\/\/+|#+|--|;+|%+|\{?\/\*+|<!--|\(\*/.source;
// `'`, `{{!--` or `@REM`, but not a bullet.
const OTHER_OPENER = /(?![-*+>|] )(?:[^\w\s]{1,8}|@?(?:REM|rem|dnl))(?= )/.source;
const LINEUP_MARKER = new RegExp(
  String.raw`^\s*(?:(?:(${USUAL_OPENER})|(${OTHER_OPENER}))\s*)?lineup:(start|end)(?=\s|$|\*[/)]|-->)`,
);
// `*/` and `-->` may touch the options; `#}` and the like need a space. No JSON ends so.
const COMMENT_CLOSER = /(?:\*\/\}?|\*\)|-->|(?<!\S)(?![\]}"]+$)[^\w\s"]{1,8})$/;

export interface MarkerLine {
  isStart: boolean;
  /** What opens its comment, or "". */
  opener: string;
  isUsualOpener: boolean;
  /** What follows the word. */
  options: string;
}

export function lineupMarkerIn(text: string): MarkerLine | undefined {
  const match = MARKER_WORDS.test(text) ? LINEUP_MARKER.exec(text) : null;
  if (!match) return undefined;
  const [whole, usual, other, word] = match;
  const opener = usual ?? other ?? '';
  const rest = text.slice(whole.length).trim();
  const options = other || /[*!]/.test(opener) ? rest.replace(COMMENT_CLOSER, '').trimEnd() : rest;
  return word === 'end' && options && !opener
    ? undefined
    : { isStart: word === 'start', opener, isUsualOpener: !other, options };
}

export function looksLikeMarker(text: string): boolean {
  return MARKER_WORDS.test(text) && (/keep-sorted (?:start|end)/.test(text) || lineupMarkerIn(text) !== undefined);
}

export function opensRegion(marker: string): boolean {
  return /(?:lineup:|keep-sorted )start/.test(marker);
}

/** Tells the lines that lie in a marked region inside these spans, its markers included. */
export function inInnerRegion(lines: string[], spans: Span[]): (line: number) => boolean {
  const inner = new Set<number>();
  for (const { start, end } of spans) {
    for (let line = start, depth = 0; line < end; line++) {
      const isMarker = looksLikeMarker(lines[line]);
      if (isMarker) depth = Math.max(0, depth + (opensRegion(lines[line]) ? 1 : -1));
      if (isMarker || depth > 0) inner.add(line);
    }
  }
  return (line) => inner.has(line);
}

/** The index of the first of these markers that has no partner among them. */
export function firstUnpaired(markers: string[]): number | undefined {
  const open: number[] = [];
  for (const [index, marker] of markers.entries()) {
    if (opensRegion(marker)) open.push(index);
    else if (open.pop() === undefined) return index;
  }
  return open.at(0);
}
