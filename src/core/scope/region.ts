// From selections to the lines that a command works on, and back.
import { paragraphAround } from '../util/lines';
import { inInnerRegion } from '../util/markerLines';
import { endOf, forward, isEmpty, spansLines, type Selection } from '../util/selection';
import type { Span } from '../util/span';
import { areSelections, type Region, type State } from './target';

/** Tells the lines of the region that are its own to change. */
export function ownLines(lines: string[], { skipsMarked, spans }: Region): (line: number) => boolean {
  const isInner = inInnerRegion(lines, skipsMarked ? spans : []);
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

/** The selected lines, or those of several cursors. One cursor gives the whole file, or else its paragraph. */
export function regionOf(lines: Lines, selections: Selection[], takesFile: boolean): Region {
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
  const span = takesFile ? { start: 0, end: count } : paragraphAround(lines.at, count, ranges[0]?.[0] ?? 0);
  return { spans: span.end > span.start ? [span] : [], isScattered: false, isSelected: false };
}

/** The text that a target covers. */
export function rangesOf({ document: { lines }, target }: State): Selection[] {
  if (target.kind === 'inline') return target.ranges;
  return target.spans
    .filter(({ start, end }) => end > start)
    .map(({ start, end }) => [start, 0, end - 1, lines[end - 1].length]);
}

/** Selections that give the same target when the next command reads them. The state is the one after the last step. */
export function selectionsAfter({ document, target: region }: State, before: Selection[]): Selection[] {
  const { lines } = document;
  if (region.kind === 'inline' && region.isSelected && (areSelections(region) || !before.some(spansLines)))
    return region.ranges;
  const cursorAt = (line: number, column: number): Selection => {
    const row = Math.min(line, lines.length - 1);
    const at = Math.min(column, lines[row].length);
    return [row, at, row, at];
  };
  const followsItem = region.isChosen || region.kind === 'inline';
  if (!region.isSelected)
    return before.map(endOf).map((cursor) => cursorAt(...((followsItem && document.follow(cursor)) || cursor)));
  const spans = region.spans.filter(({ start, end }) => end > start && start < lines.length);
  if (spans.length === 0) return [cursorAt(region.spans[0].start, 0)];
  return spans.flatMap(({ start, end }): Selection[] => {
    if (region.isScattered) return lines.slice(start, end).map((text, at) => [start + at, 0, start + at, text.length]);
    const needsLineBreak = (end - start === 1 || lines[end - 1] === '') && end < lines.length;
    return [needsLineBreak ? [start, 0, end, 0] : [start, 0, end - 1, lines[end - 1].length]];
  });
}
