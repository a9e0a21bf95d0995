// The innermost list around each cursor.
import { listInLine } from '../items/inline/bracketed';
import { lineReaderOf, type InlineSpan, type Line } from '../items/inline/line';
import type { Language } from '../items/language';
import { PLAIN_REQUEST } from '../items/language';
import { noListAt, type ItemReader, type ListAtCursor } from '../items/siblings';
import { paragraphAround } from '../text/lines';
import { mergeSpans, spansOfLines, type RegionSpan } from './region';
import { forward, type Selection } from '../text/selection';
import type { State } from './state';

interface Found {
  cursor: Selection;
  list: ListAtCursor | { inline: InlineSpan };
  range: Selection;
}

function listAt(lines: string[], reader: ItemReader, lineAt: (line: number) => Line, cursor: Selection): Found {
  const [line, column] = forward(cursor);
  const mayHoldList = reader.mayHoldInlineList?.(line) ?? true;
  const inLine =
    mayHoldList && /[([{]/.test(lines[line].slice(0, column)) ? listInLine(lineAt(line), column) : undefined;
  if (inLine) return { cursor, list: { inline: { ...inLine, line } }, range: [line, inLine.start, line, inLine.end] };
  const list = reader.listAt?.(line, column) ?? { span: paragraphAround((at) => lines[at], lines.length, line) };
  if (list.span.start >= list.span.end) throw noListAt(line);
  return { cursor, list, range: [list.span.start, 0, list.span.end - 1, Infinity] };
}

function kindOf({ list }: Found): string {
  return 'inline' in list ? 'inline' : list.fragments ? list.fragments[0].join() : 'lines';
}

function isApart(before: Selection, after: Selection): boolean {
  return (before[2] - after[0] || before[3] - after[1]) <= 0;
}

/**
 * The state for as many of the cursors' lists as can be worked on at once. The other cursors must wait, since their
 * lists hold one of those or are of another kind.
 */
export function innermostLists(
  lines: string[],
  cursors: Selection[],
  language: Language,
): { state: State; waiting: Selection[] } {
  const reader = language.reader(lines, PLAIN_REQUEST);
  const lineAt = lineReaderOf(lines, language);
  // By where they end, and inner ones first.
  const found = cursors
    .map((cursor) => listAt(lines, reader, lineAt, cursor))
    .sort(({ range: a }, { range: b }) => a[2] - b[2] || Math.sign(a[3] - b[3]) || b[0] - a[0] || b[1] - a[1]);
  const taken = [found[0]];
  const waiting: Selection[] = [];
  found.slice(1).forEach((next, before) => {
    const last = taken[taken.length - 1];
    if (next.range.join() === found[before].range.join()) return;
    if (kindOf(next) === kindOf(last) && isApart(found[before].range, next.range)) taken.push(next);
    else waiting.push(next.cursor);
  });

  const { list } = found[0];
  const region = { isScattered: false, isSelected: false };
  if ('inline' in list) {
    const inline = taken.flatMap((each) => ('inline' in each.list ? [each.list.inline] : []));
    const spans = mergeSpans(
      inline.map(({ line }) => ({ start: line, end: line + 1 })),
      true,
    );
    return { state: { lines, inline, region: { ...region, spans } }, waiting };
  }
  const { fragments } = list;
  const spans: RegionSpan[] = fragments
    ? spansOfLines(fragments)
    : taken.flatMap((each) => ('span' in each.list ? [each.list.span] : []));
  return { state: { lines, fragments, region: { ...region, spans } }, waiting };
}
