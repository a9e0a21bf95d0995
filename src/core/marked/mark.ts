// Puts markers around a list.
import type { Document } from '../document/document';
import { checkResult } from '../document/guard';
import type { List } from '../lists/list';
import { boundsOf, type Siblings } from '../lists/siblings';
import type { Layout } from '../options/layout';
import { createContext } from '../run/context';
import type { Opened } from '../run/shelf';
import { findHabit } from '../steps/shared/habit';
import { Refusal } from '../util/refusal';
import { findTarget } from '../scope/findTarget';
import { documentAt } from '../scope/guest';
import { listOf, listsIn, toPlan } from '../scope/plan';
import { targetOfLines } from '../scope/target';
import { indentOf, isBlank } from '../util/lines';
import { looksLikeMarker, opensRegion } from '../util/markerLines';
import type { Span } from '../util/span';
import type { MarkedJob } from './job';
import { markerOptionsOf } from './recipe';
import { regionsIn } from './regions';
import { importsSelected } from '../run/turns';

function shapeOf(lists: Siblings[]): string {
  return lists
    .map(({ slots, strictFormat }) => [strictFormat, slots.map(({ start, end }) => end - start)].join())
    .join(' ');
}

/** The selected lines or the list at the cursor; of a selected block, what it holds. */
function spanToMark(document: Document, job: MarkedJob, layout: Layout): { span: Span; lists: Siblings[] } {
  const { source, settings, isInsisted } = job;
  const { lines } = document;
  const request = { selections: source.selections, layout, settings, isInsisted };
  const { target: region } = findTarget(document, { ...request, scope: 'list' });
  if (region.kind === 'inline') throw new Refusal('Markers need a list with each item on lines of its own.');
  if (region.spans.length !== 1)
    throw new Refusal('Select one run of lines to keep in order, or put one cursor in a list.');
  const lists = listsIn(document, region, { layout });
  if (lists.length === 0) throw new Refusal('There is no whole item here to keep in order.');
  // Pasted cells are plain lines between markers, so their header stays outside.
  const table = lists[0].strictFormat ? lists[0].table : undefined;
  const start = table ? Math.max(region.spans[0].start, table.top) : boundsOf(lists[0]).start;
  const span = { start, end: table ? region.spans[0].end : boundsOf(lists[lists.length - 1]).end };
  if (
    looksLikeMarker(lines[span.start - 1] ?? '') &&
    looksLikeMarker(lines[span.end] ?? '') &&
    opensRegion(lines[span.start - 1])
  )
    throw new Refusal('These lines are a marked region already. Edit its marker to change the order.');
  return { span, lists };
}

/** A plain sort keeps the order that the list nearly has. A bare marker means the natural order of the whole text. */
function optionsOfHabit({ lines, language }: Document, lists: Siblings[], job: Opened): string {
  const list = listOf(
    lines,
    toPlan(
      lines,
      lists.reduce((longest, each) => (each.slots.length > longest.slots.length ? each : longest)),
    ),
  );
  const context = { ...createContext(job, () => undefined), language, lists: (): List[] => [list] };
  const { closest, isUsual } = findHabit(list, {}, context);
  return isUsual ? '' : markerOptionsOf({ by: closest.key });
}

/** The text with the markers, and the line of the first. */
export function withMarkers(job: MarkedJob & Opened, { items }: Layout): { text: Document; start: number } {
  const { source, document: file } = job;
  const document = documentAt(file, source.selections, 'list');
  const { lines, language } = document;
  file.language.checkTakesComments?.(lines, source.fileName, source.languageId);
  // The rest of the layout says what stays within the region, and not where that lies.
  const layout: Layout = items === 'paragraphs' || items === 'sections' || items === 'lines' ? { items } : {};
  const { span, lists } = spanToMark(document, job, layout);
  const areImports =
    importsSelected({ document, target: targetOfLines(span, { isSelected: true }) }, false) !== undefined;
  const options =
    job.options || (areImports ? markerOptionsOf({ formatter: true }) : optionsOfHabit(document, lists, job));
  const indent = indentOf(lines.slice(span.start, span.end).find((text) => !isBlank(text)) ?? '');
  const around = <Value>(all: Value[], first: Value, last: Value): Value[] =>
    all.slice(0, span.start).concat([first], all.slice(span.start, span.end), [last], all.slice(span.end));

  const comments = language.comments?.(lines, span.start) ?? [];
  if (language.isText && comments.length === 0)
    throw new Refusal(
      'Lineup cannot tell how this format writes a comment. Choose its language mode, or add the markers by hand.',
    );
  for (const { opener, closer } of comments) {
    const markerOf = (words: string): string => indent + [opener, words, closer].filter(Boolean).join(' ');
    const withBoth = around(
      lines,
      markerOf(options ? `lineup:start ${options}` : 'lineup:start'),
      markerOf('lineup:end'),
    );
    const marked = document.edited({ lines: withBoth, origins: around([...lines.keys()], -1, -1) });
    const { regions } = regionsIn(marked.file, false);
    if (!regions.some(({ start, end }) => start === span.start && end === span.end + 1)) continue;
    const body = { start: span.start + 1, end: span.end + 1, isList: true };
    if (shapeOf(listsIn(marked, targetOfLines(body), { layout })) !== shapeOf(lists)) break;
    checkResult(document, marked, () => undefined);
    return { text: marked.file, start: span.start };
  }
  throw new Refusal(
    'No comment can stand around these lines without changing what they mean, so they can have no markers.',
  );
}
