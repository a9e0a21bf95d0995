// From a region to the runs that a step works on: header, footer, sections and scattered lines.
import type { Region } from '../region/region';
import { Refusal } from '../support/refusal';
import { indentOf, isBlank, paragraphAround } from '../text/lines';
import type { Span } from '../text/span';
import type { List } from './list';
import { fieldNames, readerFor, type Reading } from './reader';
import { textOf, type Reader, type Run, type Trim } from './siblings';
import { Slots, type Slot } from './slots';
import { isEmptyRow } from './table/rows';

/** A run, with all that is needed to write it back. */
export interface Plan {
  run: Run;
  trim: Trim | undefined;
  /** The run's lines, and the blank lines around them that `blankLines: "remove"` takes. */
  bounds: Span;
  isScattered: boolean;
  removesBlanks: boolean;
}

/** Takes `count` lines off one end of the spans, after any blank lines there. Returns the lines taken last. */
function cut(lines: string[], spans: Span[], count: number, side: 'start' | 'end'): Span {
  const ordered = side === 'start' ? spans : [...spans].reverse();
  let taken = { start: ordered[0].start, end: ordered[0].start };
  let left = count;
  for (const span of ordered) {
    const step = side === 'start' ? 1 : -1;
    const edge = (): string => lines[side === 'start' ? span.start : span.end - 1];
    if (left === 0) break;
    while (left === count && span.start < span.end && isBlank(edge())) span[side] += step;
    const [from, size] = [span[side], Math.min(left, span.end - span.start)];
    span[side] += step * size;
    left -= size;
    taken = { start: Math.min(from, span[side]), end: Math.max(from, span[side]) };
  }
  return taken;
}

export function isBlankIn(run: Run, line: string): boolean {
  return run.table ? isEmptyRow(line, run.table.dialect.delimiter) : isBlank(line);
}

function hasBlankBefore(lines: string[], run: Run, index: number): boolean {
  for (let line = run.slots.end(index - 1); line < run.slots.top(index); line++) {
    if (isBlankIn(run, lines[line])) return true;
  }
  return false;
}

export function sectionsOf(lines: string[], run: Run): Run[] {
  const sections: Run[] = [];
  for (let start = 0, end = 1; start < run.slots.length; start = end++) {
    while (end < run.slots.length && !hasBlankBefore(lines, run, end)) end++;
    sections.push({ ...run, slots: run.slots.slice(start, end) });
  }
  return sections;
}

/** The runs under several cursors, as one. */
function merged(runs: Run[]): Run[] {
  const odd = runs.find(
    (run) =>
      run.level !== runs[0].level || run.isMarkdownList !== runs[0].isMarkdownList || run.heading !== runs[0].heading,
  );
  if (odd) {
    const lines = [runs[0], odd].map((run) => run.slots.start(0) + 1).join(' and ');
    throw new Refusal(
      `Lines ${lines} are not items of one kind and depth, so they cannot trade places. Use "items": "lines" to move them anyway.`,
    );
  }
  return runs.length === 0 ? [] : [{ ...runs[0], slots: Slots.of(runs.flatMap((run) => run.slots.toArray())) }];
}

/** Outside tables, a key's field name makes a header of the first line, or of the one that opens the paragraph. */
function withHeading(lines: string[], run: Run, names: string[], note: (text: string) => void): Run {
  const start = run.slots.start(0);
  const hasNames = (line: number): boolean =>
    names.some((name) => lines[line].toLowerCase().includes(name.trim().toLowerCase()));
  const above = paragraphAround((line) => lines[line], lines.length, start).start;
  if (above < start && hasNames(above)) return { ...run, heading: lines[above] };
  note('header kept');
  const isRule = run.slots.length > 1 && /^[\s|+:=-]{3,}$/.test(lines[run.slots.start(1)]);
  return { ...run, heading: lines[start], slots: run.slots.slice(isRule ? 2 : 1) };
}

/** `span` is given where its blank lines are to be removed. */
export function toPlan(lines: string[], run: Run, span: Span | undefined, isScattered: boolean): Plan {
  const { slots } = run;
  const bounds = { start: slots.top(0), end: slots.end(slots.length - 1) };
  // In Markdown, the blank line after a list or table is what ends it.
  if (span && !run.isMarkdownList && !run.table?.dialect.isMarkdown) {
    while (bounds.start > span.start && isBlankIn(run, lines[bounds.start - 1])) bounds.start--;
    while (bounds.end < span.end && isBlankIn(run, lines[bounds.end])) bounds.end++;
  }
  return { run, trim: run.trimFor?.(slots, isScattered), bounds, isScattered, removesBlanks: span !== undefined };
}

export interface Planned {
  reader: Reader;
  /** Each with the part of the region that it lies in. */
  runs: { run: Run; span: Span }[];
}

export function planRegion(lines: string[], region: Region, reading: Reading, note: (text: string) => void): Planned {
  const { header = 'auto', footer = 0, blankLines } = reading.layout;
  const names = fieldNames(reading.keys);
  const lists = (region.isScattered ? [region.spans] : region.spans.map((span) => [span])).map((spans) => {
    const body = spans.map((span) => ({ ...span }));
    const headerLines = header === 'auto' ? undefined : cut(lines, body, header, 'start');
    cut(lines, body, footer, 'end');
    return { body: body.filter((span) => span.start < span.end), headerLines };
  });
  const reader = readerFor(lines, reading, lists[0]?.headerLines);

  const runs = lists.flatMap(({ body, headerLines }) => {
    const read = body.flatMap((span) => reader.runs(span, !region.isScattered));
    let heading =
      headerLines && headerLines.end > headerLines.start
        ? lines.slice(headerLines.start, headerLines.end).findLast((line) => /[^\s|+:=-]/.test(line))
        : undefined;
    if (heading !== undefined) note('header kept');
    return (region.isScattered ? merged(read) : read).flatMap((found) => {
      let run = found;
      if (run.table) {
        note(run.table.headerLines ? 'header kept' : 'no header found');
      } else if (heading === undefined && header === 'auto' && names.length > 0) {
        run = withHeading(lines, run, names, note);
        heading = run.heading;
      } else if (heading !== undefined) {
        run = { ...run, heading };
      }
      const sections =
        blankLines === 'sections' && !region.isScattered && run.noun !== 'paragraph' ? sectionsOf(lines, run) : [run];
      return sections.filter(({ slots }) => slots.length > 0).map((section) => ({ run: section, span: body[0] }));
    });
  });
  return { reader, runs };
}

/** What a step sees of a plan. */
export function listOf(lines: string[], { run, trim, isScattered }: Plan, firstLinesOnly = false): List {
  const { slots, heading } = run;
  const read = (slot: Slot, index: number): string => {
    if (!firstLinesOnly) return trim ? trim.strip(index) : textOf(lines, slot);
    return trim && (slot.end - slot.start === 1 || run.isMarkdownList || index === 0)
      ? trim.strip(index).split('\n', 1)[0]
      : lines[slot.start];
  };
  const texts = slots.map(read);
  return {
    texts,
    heading,
    dialect: run.table?.dialect,
    isMarkdownList: run.isMarkdownList,
    strictFormat: run.strictFormat,
    lineOf: (index) => slots.start(index),
    isApart: (index) =>
      index > 0 &&
      run.noun !== 'paragraph' &&
      run.noun !== 'record' &&
      !isScattered &&
      !run.isMarkdownList &&
      hasBlankBefore(lines, run, index),
    adopt(others): string[] {
      const kept = others.filter((line) => !isBlank(line) && line.trim() !== heading?.trim());
      const indent = trim || run.level !== undefined || run.strictFormat ? indentOf(texts[0]) : undefined;
      const bare = trim ? kept.map(trim.adopt) : kept;
      return indent === undefined || run.table ? bare : bare.map((line) => indent + line.trimStart());
    },
  };
}
