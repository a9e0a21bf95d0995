// Puts a step's result back: items into slots, with their comments, punctuation and blank lines.
import type { Entry, Rewrite } from '../items/list';
import { isBlankIn, type Plan } from '../items/plan';
import { areSpaced, textOf, type Table } from '../items/siblings';
import { Refusal } from '../support/refusal';
import { indentOf, isBlank } from '../text/lines';
import type { Span } from '../text/span';

/** Builds new lines while it walks the old ones, and tracks where the old `marks` end up. */
export class Writer {
  readonly output: string[] = [];
  /** The old line that each new one was, or -1. */
  readonly origins: number[] = [];
  readonly moved: number[] = [];

  constructor(
    readonly lines: string[],
    private cursor = 0,
    private readonly marks: number[] = [],
  ) {}

  get line(): number {
    return this.cursor;
  }

  /** Copies the old lines up to `end`, less those that `isDropped`. */
  keep(end: number, isDropped?: (line: string) => boolean): void {
    for (this.skip(this.cursor); this.cursor < end; this.skip(this.cursor + 1)) {
      if (!isDropped?.(this.lines[this.cursor])) this.copy(this.cursor, this.cursor + 1);
    }
  }

  skip(end: number): void {
    this.cursor = Math.max(this.cursor, end);
    while (this.moved.length < this.marks.length && this.marks[this.moved.length] <= this.cursor)
      this.moved.push(this.output.length);
  }

  copy(start: number, end: number): void {
    for (let line = start; line < end; line++) {
      this.output.push(this.lines[line]);
      this.origins.push(line);
    }
  }

  /** `old` holds the lines that these stand for. */
  add(lines: string[], old: Span = { start: 0, end: 0 }): void {
    for (let at = 0; at < lines.length; at++) {
      this.output.push(lines[at]);
      this.origins.push(old.start + at < old.end ? old.start + at : -1);
    }
  }

  takeBack(): void {
    this.output.pop();
    this.origins.pop();
  }
}

function labelled(text: string, label: string, table: Table | undefined): string {
  if (table) return table.withCell(text, label);
  const indent = indentOf(text);
  return `${indent}${label} ${text.slice(indent.length)}`;
}

/** A new first column needs a name in the header, and a cell in every row. */
function addColumn(writer: Writer, table: Table, name: string, span: Span): void {
  const { headerLines, rows } = table;
  if ((headerLines ?? rows).start < span.start || Math.max(rows.end, (table.footer ?? 0) + 1) > span.end) {
    throw new Refusal(
      `A "${name}" column would leave the rest of the table one cell short. Select the whole table, or nothing.`,
    );
  }
  if (!headerLines || writer.line > headerLines.start) return;
  writer.keep(headerLines.start);
  writer.add(table.headerWith(name), headerLines);
  writer.skip(headerLines.end);
}

/** How many entries each slot takes, and which slots were emptied into another item. */
export function share(slotCount: number, entries: ArrayLike<Entry>): { takes: Int32Array; isAbsorbed: Uint8Array } {
  const takes = new Int32Array(slotCount);
  const isAbsorbed = new Uint8Array(slotCount);
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at];
    takes[typeof entry === 'number' ? entry : (entry.from[0] ?? slotCount - 1)]++;
    if (typeof entry !== 'number') for (const index of entry.from) isAbsorbed[index] = 1;
  }
  return { takes, isAbsorbed };
}

/** Unchanged one-line items with nothing between them need only be gathered, which is several times as fast. */
function writeDense(writer: Writer, { siblings, punctuation, bounds }: Plan, entries: ArrayLike<Entry>): boolean {
  if (punctuation || bounds.end - bounds.start !== siblings.slots.length) return false;
  for (let at = 0; at < entries.length; at++) if (typeof entries[at] !== 'number') return false;
  const { lines, output, origins } = writer;
  writer.keep(bounds.start);
  const floor = output.length;
  origins.length = output.length += entries.length;
  for (let at = 0; at < entries.length; at++) {
    const line = bounds.start + (entries[at] as number);
    output[floor + at] = lines[line];
    origins[floor + at] = line;
  }
  writer.skip(bounds.end);
  return true;
}

export function writePlan(writer: Writer, plan: Plan, entries: ArrayLike<Entry>, span: Span): void {
  const { lines, output } = writer;
  const { siblings, punctuation, bounds, isScattered, removesBlanks } = plan;
  const { slots, table } = siblings;
  if (writeDense(writer, plan, entries)) return;
  const { takes, isAbsorbed } = share(slots.length, entries);
  const count = entries.length;
  const column = typeof entries[0] === 'object' ? entries[0].label?.column : undefined;
  if (table && column) addColumn(writer, table, column, span);

  const isSpaced = areSpaced(siblings) && !removesBlanks;
  const commentsWritten = new Set<number>();
  writer.keep(bounds.start);
  const floor = output.length;
  const endsInBlank = (): boolean => output.length > floor && isBlank(output[output.length - 1]);

  function writeComments(index: number): void {
    if (slots.top(index) === slots.start(index) || commentsWritten.has(index)) return;
    commentsWritten.add(index);
    writer.copy(slots.top(index), slots.start(index));
  }

  function writeRewrite({ from, text, label, gap }: Rewrite, position: number): void {
    const mayHaveGap = position > 0 && !siblings.endsAtBlank;
    if (mayHaveGap && (gap === 'add' || isSpaced) && !endsInBlank()) writer.add(['']);
    if (mayHaveGap && gap === 'drop' && !isScattered && !isSpaced && endsInBlank()) writer.takeBack();
    from.forEach(writeComments);
    const index = from.at(0);
    const own = (): string => (punctuation ? punctuation.strip(from[0]) : textOf(lines, slots.at(from[0])));
    const body = label ? labelled(text ?? own(), label.value, table) : text;
    const dressed = punctuation
      ? punctuation.dress({ index, text: body, position, count })
      : (body ?? own()).split('\n');
    writer.add(dressed, index === undefined ? undefined : slots.at(index));
  }

  // The blank lines around a slot that merged into another item, or a removed paragraph, close up.
  let closesUp = false;
  const isDropped = (line: string): boolean =>
    isBlankIn(siblings, line) && (removesBlanks || (closesUp && (output.length === floor || endsInBlank())));
  let position = 0;
  for (let at = 0; at < slots.length; at++) {
    writer.keep(slots.top(at), isDropped);
    closesUp = takes[at] === 0 && !isScattered && (closesUp || isSpaced || isAbsorbed[at] === 1);
    for (const end = position + takes[at]; position < end; position++) {
      const entry = entries[position];
      if (typeof entry !== 'number') writeRewrite(entry, position);
      else if (punctuation) writeRewrite({ from: [entry] }, position);
      else writer.copy(slots.top(entry), slots.end(entry));
    }
    if (at === slots.length - 1) while (closesUp && endsInBlank()) writer.takeBack();
    writer.skip(slots.end(at));
  }
  writer.keep(bounds.end, isDropped);
  if (column && table?.footer !== undefined && bounds.end >= table.rows.end) {
    writer.keep(table.footer);
    writer.add([table.withCell(lines[table.footer], '')]);
    writer.skip(table.footer + 1);
  }
}
