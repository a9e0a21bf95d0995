// Puts a step's result back: items into slots, with their comments, punctuation and blank lines.
import type { Entry, Rewrite } from '../lists/list';
import type { Table } from '../lists/siblings';
import { textOf } from '../lists/slots';
import { Refusal } from '../util/refusal';
import { hasBlankBefore, isBlankIn, type Plan } from '../scope/plan';
import { indentOf, isBlank } from '../util/lines';
import type { Span } from '../util/span';
import type { Writer } from './writer';

function labelled(text: string, label: string, table: Table | undefined): string {
  if (table) return table.withCell(text, label);
  const indent = indentOf(text);
  return `${indent}${label} ${text.slice(indent.length)}`;
}

/** The cells as a row, or as words with the indentation of the item that they replace. */
function asText(cells: NonNullable<Rewrite['cells']>, replaced: string, table: Table | undefined): string {
  const values = cells.map(({ value }) => value);
  return table ? table.rowOf(values).join('\n') : indentOf(replaced) + values.join(' ').trimEnd();
}

/** New columns need their names in the header, and a cell in every row. */
function changeColumns(writer: Writer, table: Table, { label, cells = [] }: Rewrite, span: Span): void {
  const name = (label ?? cells[0]).column;
  const { headerLines, rows } = table;
  if ((headerLines ?? rows).start < span.start || Math.max(rows.end, (table.footer ?? 0) + 1) > span.end) {
    throw new Refusal(
      `A "${name}" column would leave the rest of the table one cell short. Select the whole table, or nothing.`,
    );
  }
  if (!headerLines || writer.line > headerLines.start) return;
  writer.keep(headerLines.start);
  const names = cells.map(({ column }) => column);
  writer.add(label ? table.headerWith(name) : table.rowOf(names, true), headerLines);
  writer.skip(headerLines.end);
}

/** How many entries each slot takes, and which slots were emptied into another item. */
export function countEntriesPerSlot(
  slotCount: number,
  entries: ArrayLike<Entry>,
): { takes: Int32Array; isAbsorbed: Uint8Array } {
  const takes = new Int32Array(slotCount);
  const isAbsorbed = new Uint8Array(slotCount);
  for (let at = 0; at < entries.length; at++) {
    const entry = entries[at];
    takes[typeof entry === 'number' ? entry : (entry.from[0] ?? slotCount - 1)]++;
    if (typeof entry !== 'number') for (const index of entry.from) isAbsorbed[index] = 1;
  }
  return { takes, isAbsorbed };
}

/** The same for a move, where blank lines set off groups: a moved item leaves its slot empty, and joins its new neighbour's. */
function countAfterMove(
  lines: string[],
  plan: Plan,
  entries: ArrayLike<Entry>,
): ReturnType<typeof countEntriesPerSlot> | undefined {
  const { siblings, movesTo, isScattered } = plan;
  const { slots } = siblings;
  if (!movesTo || isScattered || siblings.isSpaced || siblings.ignoresBlanks) return undefined;
  const isApart = (item: number): boolean =>
    item === 0 || item === slots.length || hasBlankBefore(lines, siblings, item);
  const isAlone = (item: number): boolean => isApart(item) && isApart(item + 1);
  const items = Array.from(entries as ArrayLike<number>);
  // Functions with a blank line between each two are no groups, and trade places as in a sort.
  if (items.every((item, slot) => item === slot || isAlone(item))) return undefined;
  // Read towards the end that they go to, a moved item follows one that stood nearer to that end, and joins its slot.
  const distanceOf = (item: number): number => (movesTo === 'first' ? item : slots.length - 1 - item);
  if (movesTo === 'first') items.reverse();
  const [takes, isAbsorbed] = [new Int32Array(slots.length), new Uint8Array(slots.length)];
  let [nearest] = items;
  for (const item of items) {
    if (distanceOf(item) > distanceOf(nearest)) isAbsorbed[item] = 1;
    else nearest = item;
    takes[nearest]++;
  }
  return { takes, isAbsorbed };
}

/** Unchanged items with nothing between them need only be gathered, which is several times as fast. */
function writeDense(writer: Writer, { siblings, punctuation, bounds }: Plan, entries: ArrayLike<Entry>): boolean {
  const { slots } = siblings;
  const count = entries.length;
  if (punctuation && siblings.isSpaced) return false;
  const areLines = bounds.end - bounds.start === slots.length;
  if (!areLines && (bounds.start < slots.top(0) || bounds.end > slots.end(slots.length - 1))) return false;
  for (let at = 1; !areLines && at < slots.length; at++) if (slots.top(at) > slots.end(at - 1)) return false;
  for (let at = 0; at < count; at++) if (typeof entries[at] !== 'number') return false;
  writer.keep(bounds.start);
  for (let position = 0; position < count; position++) {
    const index = entries[position] as number;
    if (punctuation && !punctuation.fitsAsItIs?.(index, position, count)) {
      writer.copy(slots.top(index), slots.start(index));
      writer.add(punctuation.dress({ index, text: undefined, position, count }), slots.at(index));
    } else if (areLines) writer.put(writer.lines[bounds.start + index], bounds.start + index);
    else writer.copy(slots.top(index), slots.end(index));
  }
  writer.skip(bounds.end);
  return true;
}

export function writePlan(writer: Writer, plan: Plan, entries: ArrayLike<Entry>, span: Span): void {
  const { lines } = writer;
  const { siblings, punctuation, bounds, isScattered, removesBlanks } = plan;
  const { slots, table } = siblings;
  if (!isScattered && writeDense(writer, plan, entries)) return;
  const { takes, isAbsorbed } = countAfterMove(lines, plan, entries) ?? countEntriesPerSlot(slots.length, entries);
  const count = entries.length;
  const withColumns = typeof entries[0] === 'object' && (entries[0].label ?? entries[0].cells) ? entries[0] : undefined;
  if (table && withColumns) changeColumns(writer, table, withColumns, span);

  const isSpaced = siblings.isSpaced && !removesBlanks;
  const commentsWritten = new Set<number>();
  writer.keep(bounds.start);
  const floor = writer.length;
  const endsInBlank = (): boolean =>
    writer.length > floor && (siblings.blankLine ? isBlankIn(siblings, writer.last) : isBlank(writer.last));

  function writeComments(index: number): void {
    if (slots.top(index) === slots.start(index) || commentsWritten.has(index)) return;
    commentsWritten.add(index);
    writer.copy(slots.top(index), slots.start(index));
  }

  function writeRewrite({ from, text, label, cells, gap }: Rewrite, position: number): void {
    const mayHaveGap = position > 0 && !siblings.endsAtBlank;
    if (mayHaveGap && (gap === 'add' || isSpaced) && !endsInBlank()) writer.add([siblings.blankLine ?? '']);
    if (mayHaveGap && gap === 'drop' && !isScattered && !isSpaced && endsInBlank()) writer.takeBack();
    if (mayHaveGap && typeof gap === 'object' && !isScattered) {
      while (endsInBlank()) writer.takeBack();
      writer.add(gap.map((line) => siblings.blankLine ?? line));
    }
    from.forEach(writeComments);
    const index = from.at(0);
    const own = (): string => (punctuation ? punctuation.strip(from[0]) : textOf(lines, slots.at(from[0])));
    const body = cells ? asText(cells, own(), table) : label ? labelled(text ?? own(), label.value, table) : text;
    const dressed = punctuation
      ? punctuation.dress({ index, text: body, position, count })
      : (body ?? own()).split('\n');
    writer.add(dressed, index === undefined ? undefined : slots.at(index));
  }

  // The blank lines around a slot that merged into another item, or a removed paragraph, close up.
  let closesUp = false;
  function keepUpTo(end: number): void {
    const dropsBlanks = removesBlanks || (closesUp && (writer.length === floor || endsInBlank()));
    writer.keep(end, dropsBlanks ? (line): boolean => isBlankIn(siblings, line) : undefined);
  }
  let position = 0;
  for (let at = 0; at < slots.length; at++) {
    keepUpTo(slots.top(at));
    closesUp = takes[at] === 0 && !isScattered && (closesUp || isSpaced || isAbsorbed[at] === 1);
    for (const end = position + takes[at]; position < end; position++) {
      const entry = entries[position];
      if (typeof entry !== 'number') writeRewrite(entry, position);
      else if (punctuation && (isSpaced || !punctuation.fitsAsItIs?.(entry, position, count)))
        writeRewrite({ from: [entry] }, position);
      else writer.copy(slots.top(entry), slots.end(entry));
    }
    if (at === slots.length - 1) while (closesUp && endsInBlank()) writer.takeBack();
    writer.skip(slots.end(at));
  }
  keepUpTo(bounds.end);
  if (withColumns && table?.footer !== undefined && bounds.end >= table.rows.end) {
    writer.keep(table.footer);
    const total = withColumns.cells?.map((_, at) => [String(slots.length), 'Total'].at(at) ?? '');
    writer.add(total ? table.rowOf(total) : [table.withCell(lines[table.footer], '')]);
    writer.skip(table.footer + 1);
  }
}
