// From what the user points at to the list and the key that they mean.
import type { Document } from '../document/document';
import { readerFor, type Reading } from '../document/reader';
import type { List } from '../lists/list';
import type { ItemReader, Table } from '../lists/siblings';
import { textOf } from '../lists/slots';
import type { Job } from '../run/job';
import { hasPlace } from '../keys/key';
import type { RunContext } from '../run/context';
import { Refusal } from '../util/refusal';
import { findTarget } from '../scope/findTarget';
import { listOf, listsIn, toPlan } from '../scope/plan';
import { targetOfLines, type State } from '../scope/target';
import { cellsOf } from '../util/cells';
import { indentWidth, paragraphAround } from '../util/lines';
import type { Selection } from '../util/selection';
import type { Span } from '../util/span';
import { columnKey } from './columns';
import { inferType } from './inferType';
import { byFields, byMessage, likePart } from './likePart';
import { partAround, valueAround, wordAround } from './pointedPart';
import { Probe, type Candidate } from './probe';
import { aimByStructure } from './structure';

const SAMPLE_ITEMS = 200;
const TYPED_ITEMS = 20_000;
const LONGEST_SAMPLE = 2000;

interface Aim extends Candidate {
  start: State;
  parts?: Map<number, string>;
  /** What an item is, where the layout's own would be another. */
  items?: 'sections';
}

function stateOf(document: Document, span: Span): State {
  return { document, target: targetOfLines(span) };
}

/** All the items of the list that holds the line. */
function listAt({ document, target }: State, reading: Reading, line: number): List {
  const lists = listsIn(document, target, reading);
  const siblings = lists.find(({ slots }) => slots.indexAt(line) < slots.length) ?? lists.at(0);
  if (!siblings) throw new Refusal('There is no list around the cursor. Select the part of a line to sort by.');
  return listOf(document.lines, toPlan(document.lines, siblings));
}

function probeOf(list: List, context: RunContext): Probe {
  const texts = list.texts.slice(0, SAMPLE_ITEMS).map((text) => text.slice(0, LONGEST_SAMPLE));
  return new Probe({ ...list, texts }, { ...context, templates: {} });
}

/** The candidate with the type of its values in the whole list, of which the sample may have shown few. */
function retyped(candidate: Candidate, list: List, pointed: string, context: RunContext): Candidate {
  const { as, template, ...place } = candidate.key;
  if (!hasPlace(place) || place.name) return candidate;
  const stride = Math.ceil(list.texts.length / TYPED_ITEMS);
  const texts = list.texts.filter((text, at) => at % stride === 0 && text.length < 10 * LONGEST_SAMPLE);
  const found = inferType(new Probe({ ...list, texts }, context).texts(place), context.locale, pointed);
  // A place that holds more than the value has its type from the pointed text.
  const keepsOwn = !found.as && !found.template && (as ?? template) && place.regex !== undefined;
  return keepsOwn ? candidate : { ...candidate, key: { ...place, ...found } };
}

function cellAt(
  lines: string[],
  reader: ItemReader,
  table: Table,
  line: number,
  column: number,
): { index: number; text: string } {
  const row = reader.itemAt?.(line) ?? { start: line, end: line + 1 };
  const offset = lines.slice(row.start, line).reduce((sum, text) => sum + text.length + 1, column);
  const cells = cellsOf(textOf(lines, row), table.dialect);
  const found = cells.findIndex((cell) => offset <= cell.end);
  const index = found < 0 ? Math.max(0, cells.length - 1) : found;
  return { index, text: cells.at(index)?.text ?? '' };
}

/** The run of non-blank lines; in code, only the pointed line's siblings in it. */
function neighbours(lines: string[], line: number, reader: ItemReader): Span {
  const span = paragraphAround((at) => lines[at], lines.length, line);
  if (!reader.itemAt) return span;
  const isInside = (at: number): boolean => indentWidth(lines[at]) >= indentWidth(lines[line]);
  let start = line;
  let end = line + 1;
  while (start > span.start && isInside(start - 1)) start--;
  while (end < span.end && isInside(end)) end++;
  return { start, end };
}

function aimAtTable(
  document: Document,
  [line, from, , to]: Selection,
  reader: ItemReader,
  table: Table,
  context: RunContext,
): Aim {
  const { lines } = document;
  const start = stateOf(document, { start: table.top, end: table.rows.end });
  const list = listAt(start, context, line);
  const probe = probeOf(list, context);
  const first = cellAt(lines, reader, table, line, from);
  const selected = lines[line].slice(from, to).replace(/[\s,;|]+$/, '');
  const last = cellAt(lines, reader, table, line, from + selected.length).index;
  const columns = Array.from({ length: last - first.index + 1 }, (_, at) =>
    retyped(columnKey(probe, first.index + at), list, at === 0 ? first.text : '', context),
  );
  return {
    start,
    key: columns[0].key,
    more: columns.slice(1).map(({ key }) => key),
    name: columns.map(({ name }) => name).join(', then '),
  };
}

export function aimAtOne(document: Document, selection: Selection, context: RunContext): Aim {
  const { lines } = document;
  const [line, from, , to] = selection;
  const reader = readerFor(document, context);
  const table = reader.tableAt?.(line);
  if (table) return aimAtTable(document, selection, reader, table, context);
  const text = lines[line];
  const selected = text.slice(from, to);
  const part = selected.trim()
    ? { start: to - selected.trimStart().length, end: from + selected.trimEnd().length }
    : partAround(text, from, context.locale);
  if (part.start === part.end)
    throw new Refusal('Nothing is selected. Select the part of a line to sort by, or put the cursor on it.');

  const structural = reader.asidesIn && aimByStructure(document, reader, line, part, context);
  if (structural) return { ...structural, start: stateOf(document, structural.span) };

  const start = stateOf(document, neighbours(lines, line, reader));
  const list = listAt(start, context, line);
  const probe = probeOf(list, context);
  // The key is read from the item's text, which lacks a list marker or a final comma.
  const own = list.texts.find((_, index) => list.lineOf(index) === line)?.split('\n', 1)[0];
  const shift = own === undefined ? -1 : text.lastIndexOf(own);
  const isInOwn = own !== undefined && shift >= 0 && shift <= part.start;
  const itemText = isInOwn ? own : text;
  const pointed = isInOwn ? { start: part.start - shift, end: Math.min(part.end - shift, own.length) } : part;
  const several = selected.trim()
    ? (byMessage(probe, itemText, pointed) ?? byFields(probe, itemText, pointed))
    : undefined;
  return {
    start,
    ...(several ?? retyped(likePart(probe, itemText, pointed), list, text.slice(part.start, part.end), context)),
  };
}

export function aimAtEach(job: Job, document: Document, ranges: Selection[], context: RunContext): Aim {
  const { lines } = document;
  const reader = readerFor(document, context);
  const parts = new Map<number, string>();
  for (const [line, from, , to] of [...ranges].sort((a, b) => b[1] - a[1])) {
    const table = reader.tableAt?.(line);
    const word = wordAround(lines[line], from);
    const { start, end } =
      to > from ? { start: from, end: to } : (valueAround(lines[line], word, context.locale)?.span ?? word);
    const text = table && to === from ? cellAt(lines, reader, table, line, from).text : lines[line].slice(start, end);
    parts.set(table ? (reader.itemAt?.(line).start ?? line) : line, text);
  }
  const { target } = findTarget(document, { ...context, selections: ranges, settings: job.settings });
  const start = { document, target };
  return { start, parts, key: inferType([...parts.values()], context.locale), name: 'the selected parts' };
}
