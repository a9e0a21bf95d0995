// From selections to the lines that a command works on, and back.
import type { Settings } from '../options/settings';
import { paragraphAround } from '../text/lines';
import { inInnerRegion } from '../text/markerLines';
import type { Span } from '../text/span';
import { forward, isEmpty, type Selection } from '../text/selection';

export interface RegionSpan extends Span {
  /** It is a list as it stands: if that has one item, the item's children are not meant. */
  isList?: boolean;
}

export interface Region {
  /** In order, and apart from each other. */
  spans: RegionSpan[];
  /** The spans were picked by several cursors, and are one list. */
  isScattered: boolean;
  /** The user selected them, so they are selected afterwards. */
  isSelected: boolean;
  /** It lies between markers, and leaves the marked regions inside it to their own recipes. */
  isMarked?: boolean;
}

/** Tells the lines of the region that are its own to change. */
export function ownLines(lines: string[], { isMarked, spans }: Region): (line: number) => boolean {
  const isInner = inInnerRegion(lines, isMarked ? spans : []);
  return (line) => !isInner(line);
}

/** `joinsNeighbours` also makes one of spans that merely touch. */
export function mergeSpans(spans: Span[], joinsNeighbours: boolean): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of [...spans].sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && start < last.end + Number(joinsNeighbours)) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** The lines that these forward ranges touch. */
export function spansOfLines(ranges: Selection[]): Span[] {
  const touched = ranges.map(([start, , last, column]) => ({
    start,
    end: column === 0 && last > start ? last : last + 1,
  }));
  return mergeSpans(touched, true);
}

/** The lines of a document, by a function so that an editor need not hand over its text. */
export interface Lines {
  count: number;
  at: (line: number) => string;
}

export function linesOf(lines: string[]): Lines {
  return { count: lines.length, at: (line) => lines[line] };
}

/** The list at the cursor takes a reader to find; here the paragraph stands in for it. */
export function regionOf(
  lines: Lines,
  selections: Selection[],
  whenNothingSelected: Settings['whenNothingSelected'],
): Region {
  // What follows the final newline is no line.
  const count = lines.count - Number(lines.at(lines.count - 1) === '');
  const ranges = selections.map(forward);
  const multiLine = ranges.filter(([first, , last]) => last > first);
  if (multiLine.length > 0) {
    const spans = multiLine.map(([start, , last, column]) => ({ start, end: column === 0 ? last : last + 1 }));
    return { spans: mergeSpans(spans, false), isScattered: false, isSelected: true };
  }
  if (ranges.length > 1) {
    const picked = ranges.map(([start]) => ({ start, end: start + 1 })).filter(({ start }) => start < count);
    const spans = mergeSpans(picked, true);
    return { spans, isScattered: spans.length > 1, isSelected: !ranges.every(isEmpty) };
  }
  const span =
    whenNothingSelected === 'document'
      ? { start: 0, end: count }
      : paragraphAround(lines.at, count, ranges[0]?.[0] ?? 0);
  return { spans: span.end > span.start ? [span] : [], isScattered: false, isSelected: false };
}

/** Selections that give the same region when the next command reads them. `region` and `lines` are the new ones. */
export function selectionsAfter(lines: string[], region: Region, before: Selection[]): Selection[] {
  const cursorAt = (line: number, column: number): Selection => {
    const row = Math.min(line, lines.length - 1);
    const at = Math.min(column, lines[row].length);
    return [row, at, row, at];
  };
  if (!region.isSelected) return before.map(([, , line, column]) => cursorAt(line, column));
  const spans = region.spans.filter(({ start, end }) => end > start && start < lines.length);
  if (spans.length === 0) return [cursorAt(region.spans[0].start, 0)];
  return spans.flatMap(({ start, end }): Selection[] => {
    if (region.isScattered) return lines.slice(start, end).map((text, at) => [start + at, 0, start + at, text.length]);
    const needsLineBreak = (end - start === 1 || lines[end - 1] === '') && end < lines.length;
    return [needsLineBreak ? [start, 0, end, 0] : [start, 0, end - 1, lines[end - 1].length]];
  });
}
