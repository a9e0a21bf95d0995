/** A stretch of a text, or of a document's lines; `end` is not part of it. */
export interface Span {
  start: number;
  end: number;
}

export function shiftSpan({ start, end }: Span, distance: number): Span {
  return { start: start + distance, end: end + distance };
}

/** The stretch without the white space at its ends. */
export function trimmed(text: string, { start, end }: Span): Span {
  const part = text.slice(start, end);
  const first = start + part.length - part.trimStart().length;
  return { start: first, end: Math.max(first, start + part.trimEnd().length) };
}
