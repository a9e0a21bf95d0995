// The innermost list around each cursor.
import { listInProse } from '../items/inline/around';
import { lineReaderOf } from '../items/inline/line';
import { PLAIN_REQUEST, type Language } from '../items/language';
import type { Imports } from '../items/list';
import { type ListAtCursor, type ItemReader, noListAt } from '../items/siblings';
import { paragraphAround } from '../text/lines';
import { type Selection, forward } from '../text/selection';
import { mergeSpans } from './region';
import type { State } from './state';

interface Pointed {
  cursor: Selection;
  list: ListAtCursor;
  range: Selection;
}

function listAt(
  lines: string[],
  reader: ItemReader,
  [line, column]: Selection,
  language: Language,
  isInsisted: boolean,
): ListAtCursor {
  const mayHoldList = (reader.mayHoldInlineList?.(line) ?? true) && /[[{]/.test(lines[line].slice(0, column));
  const inLine = mayHoldList ? listInProse(lineReaderOf(lines, language)(line), column) : undefined;
  if (inLine) return { spans: [{ start: line, end: line + 1 }], inline: { ...inLine, line } };
  const list = reader.listAt?.(line, column, isInsisted) ?? {
    spans: [paragraphAround((at) => lines[at], lines.length, line)],
  };
  if (list.spans[0].start >= list.spans[0].end) throw noListAt(line);
  return list;
}

function rangeOf({ spans, inline }: ListAtCursor): Selection {
  return inline
    ? [inline.line, inline.start, inline.line, inline.end]
    : [spans[0].start, 0, spans[spans.length - 1].end - 1, Infinity];
}

function kindOf({ list: { inline, fragments, imports } }: Pointed): string {
  return `${imports?.kind} ${inline ? 'inline' : (fragments?.[0].join() ?? 'lines')}`;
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
  { language, isInsisted = false }: { language: Language; isInsisted?: boolean },
): { state: State; waiting: Selection[]; imports?: Imports } {
  const reader = language.reader(lines, PLAIN_REQUEST);
  // By where they end, and inner ones first.
  const found = cursors
    .map((cursor): Pointed => {
      const list = listAt(lines, reader, forward(cursor), language, isInsisted);
      return { cursor, list, range: rangeOf(list) };
    })
    .sort(({ range: a }, { range: b }) => a[2] - b[2] || Math.sign(a[3] - b[3]) || b[0] - a[0] || b[1] - a[1]);
  const taken = [found[0]];
  const waiting: Selection[] = [];
  found.slice(1).forEach((next, before) => {
    const last = taken[taken.length - 1];
    if (next.range.join() === found[before].range.join()) return;
    if (kindOf(next) === kindOf(last) && isApart(found[before].range, next.range)) taken.push(next);
    else waiting.push(next.cursor);
  });

  const { fragments, imports } = found[0].list;
  const spans = taken.flatMap(({ list }) => list.spans);
  const inline = found[0].list.inline && taken.flatMap(({ list }) => list.inline ?? []);
  const region = { spans: inline ? mergeSpans(spans, true) : spans, isScattered: false, isSelected: false };
  return { state: { lines, inline, fragments, region }, waiting, imports };
}
