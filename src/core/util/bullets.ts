// The bullets, numbers and task boxes that open the items of a list in notes or Markdown.

import { indentWidth, shift } from './lines';

/** `-`, `*`, `+`, `1.` or `1)`. */
export const BULLET = /[-*+]|\d{1,9}[.)]/;

/** Open or ticked. */
export const TASK_BOX = /\[[ xX]\]|[☐☑☒✔✘]/;

/** The column at which an item's text starts. A marker is its bullet or number, with the space on both sides. */
export function contentColumn(marker: string): number {
  return indentWidth(marker.replace(/[^\t]/g, ' '));
}

/** The marker at a position of a list that is numbered in sequence, and so far has `count` items. */
export function numberAt(markerAt: (position: number) => string, count: number, position: number): string {
  if (position < count) return markerAt(position);
  return markerAt(count - 1).replace(/\d+/, (digits) =>
    String(Number(digits) + position - count + 1).padStart(digits.length, '0'),
  );
}

/** An item's lines with another marker. Those under it stay in line with its text. */
export function withOtherMarker([first, ...rest]: string[], old: string, marker: string): string[] {
  const text = first.slice(old.length);
  const growth = contentColumn(marker) - contentColumn(old);
  // Lines indented with tabs are deep enough for any marker.
  return [
    (text && !/\s$/.test(marker) ? `${marker} ` : marker) + text,
    ...rest.map((line) => (line[0] === ' ' ? shift(line, growth) : line)),
  ];
}
