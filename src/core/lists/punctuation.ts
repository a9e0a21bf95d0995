// Commas and their like stay with the position, while the items move.
import { indentOf } from '../util/lines';
import { maskedProse } from '../scan/prose';
import { textOf, type Slot, type Slots } from './slots';

export interface Placement {
  /** The item that is written; none for a new one. */
  index: number | undefined;
  /** Its text, if a step changed it. */
  text: string | undefined;
  position: number;
  count: number;
}

/** What belongs to an item's position rather than to the item, such as its comma or its number. */
export interface Punctuation {
  /** The item's text without it. */
  strip: (index: number) => string;
  /** The item's lines with it, as its new position needs. */
  dress: (placement: Placement) => string[];
  /** Whether `dress` would give the item's lines as they are, which spares the work. */
  fitsAsItIs?: (index: number, position: number, count: number) => boolean;
  /** A line from elsewhere without it. */
  formatForeignLines: (line: string) => string;
}

/** Where an item's code ends. */
export interface Tip {
  line: number;
  column: number;
}

/** Gives the tail that an item needs, where that may differ from its position's. */
export type Mend = (tail: string, index: number, isLast: boolean) => string;

/**
 * Punctuation for separators at the end of each item's code, before any comment.
 * `tails[i]` is what item i has there, and `between` is what every position but the last needs. `hanging` is the closing bracket
 * in the last tail, and any comment that stands before it.
 */
export function trailingPunctuation(
  lines: string[],
  slots: Slot[],
  tipOf: (index: number) => Tip,
  tails: string[],
  between: string,
  mend?: Mend,
  hanging?: { closer: string; comment: string },
): Punctuation {
  const parts = (index: number): [code: string, comment: string] => {
    const text = textOf(lines, slots[index]);
    const { line, column } = tipOf(index);
    let at = column;
    for (let before = slots[index].start; before < line; before++) at += lines[before].length + 1;
    const inner = (index === slots.length - 1 && hanging?.comment) || '';
    return [text.slice(0, at - tails[index].length - inner.length), inner + text.slice(at)];
  };
  /** A comment stays inside the brackets, unless it runs to the end of its line and so would swallow the closer. */
  const joinEnd = (tail: string, comment: string): string => {
    if (!hanging || !tail.endsWith(hanging.closer) || !/^\s*\/\*.*\*\/$/.test(comment)) return tail + comment;
    return tail.slice(0, -hanging.closer.length) + comment + hanging.closer;
  };
  const tailAt = (index: number | undefined, position: number, count: number): string => {
    const isLast = position === count - 1;
    const moved = isLast ? tails[slots.length - 1] : between;
    const usual = count === slots.length ? tails[position] : moved;
    return mend && index !== undefined ? mend(usual, index, isLast) : usual;
  };
  return {
    strip(index): string {
      const [code, comment] = parts(index);
      return code + comment;
    },
    fitsAsItIs: (index, position, count) => tailAt(index, position, count) === tails[index],
    dress({ index, text, position, count }): string[] {
      const tail = tailAt(index, position, count);
      const [code, comment] = index === undefined ? ['', ''] : parts(index);
      // A space after a backslash would end the continued line.
      if (text === undefined)
        return (code + joinEnd(tail, tail.endsWith('\\') ? comment.trimEnd() : comment)).split('\n');
      const at = text.endsWith(comment) ? text.length - comment.length : text.length;
      return (text.slice(0, at) + tail + text.slice(at)).split('\n');
    },
    formatForeignLines: (line) =>
      between && line.trimEnd().endsWith(between.trim()) ? line.trimEnd().slice(0, -1).trimEnd() : line,
  };
}

/** Punctuation for the comma-first style, if the items are written in it. */
export function leadingCommas(lines: string[], slots: Slot[]): Punctuation | undefined {
  if (slots.length < 2 || !slots.every(({ start }, index) => index === 0 || /^\s*,/.test(lines[start])))
    return undefined;
  const leads = slots.map(({ start }) => /^\s*(?:,\s*)?/.exec(lines[start])?.[0] ?? '');
  const strip = (index: number): string => textOf(lines, slots[index]).slice(leads[index].length);
  return {
    strip,
    dress: ({ index, text, position }) =>
      (leads[Math.min(position, slots.length - 1)] + (text ?? strip(index ?? 0))).split('\n'),
    formatForeignLines: (line) => line.replace(/^\s*(?:,\s*)?/, ''),
  };
}

/** In plain text, a final comma may be an empty field; it counts only where the lines are clearly a list. */
export function plainCommas(lines: string[], packed: Slots): Punctuation | undefined {
  if (packed.length < 3 || !textOf(lines, packed.at(0)).trimEnd().endsWith(',')) return undefined;
  const slots = packed.toArray();
  const tails: string[] = [];
  for (const slot of slots) {
    const text = textOf(lines, slot).trimEnd();
    const tail = text.endsWith(',') ? ',' : '';
    if (!tail && tails.length < slots.length - 1) return undefined;
    const bare = text.slice(0, text.length - tail.length);
    if (bare.includes(',') && maskedProse(bare).includes(',')) return undefined;
    tails.push(tail);
  }
  const tipOf = (index: number): Tip => ({
    line: slots[index].end - 1,
    column: lines[slots[index].end - 1].trimEnd().length,
  });
  return trailingPunctuation(lines, slots, tipOf, tails, ',');
}

/** Punctuation for a list that starts on the line of a bullet, as in `- key: value`. The bullet stays on the first line. */
export function sharedBullet(lines: string[], slots: Slot[], column: number): Punctuation {
  const bullet = lines[slots[0].start].slice(0, column);
  const strip = (index: number): string => {
    const text = textOf(lines, slots[index]);
    return index === 0 ? ' '.repeat(column) + text.slice(column) : text;
  };
  return {
    strip,
    dress({ index, text, position }): string[] {
      const body = text ?? strip(index ?? 0);
      return (position === 0 ? bullet + body.slice(indentOf(body).length) : body).split('\n');
    },
    formatForeignLines: (line) => line,
  };
}
