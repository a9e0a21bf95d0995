/** A stretch of a text, or of a document's lines; `end` is not part of it. */
export interface Span {
  start: number;
  end: number;
}

/** The stretch without the white space at its ends. */
export function trimmed(text: string, { start, end }: Span): Span {
  const part = text.slice(start, end);
  const first = start + part.length - part.trimStart().length;
  return { start: first, end: Math.max(first, start + part.trimEnd().length) };
}

function isLowSurrogate(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00;
}

/** The stretch of `old` that must change to give `fresh`. */
export function differingPart(old: string, fresh: string): Span {
  const shorter = Math.min(old.length, fresh.length);
  let head = 0;
  while (head < shorter && old[head] === fresh[head]) head++;
  if (head > 0 && isLowSurrogate(old, head)) head--;
  let tail = 0;
  while (head + tail < shorter && old[old.length - 1 - tail] === fresh[fresh.length - 1 - tail]) tail++;
  if (tail > 0 && isLowSurrogate(old, old.length - tail)) tail--;
  return { start: head, end: old.length - tail };
}
