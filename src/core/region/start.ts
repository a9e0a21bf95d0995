import { inlineSpanAround, type InlineSpan } from '../items/inline';
import { readerFor } from '../items/reader';
import type { Settings } from '../options/settings';
import type { Setup } from '../running/setup';
import type { Span } from '../text/span';
import { linesOf, mergeSpans, regionOf } from './region';
import { forward, isEmpty, type Selection } from './selection';
import type { State } from './state';

function inlineSpans(lines: string[], selections: Selection[], setup: Setup): InlineSpan[] {
  const spans = selections.map(forward).flatMap((selection) => {
    const [first, column, last, endColumn] = selection;
    if (isEmpty(selection)) return [{ line: first, ...inlineSpanAround(lines[first], column, setup.language) }];
    return lines.slice(first, last + 1).map((text, at) => {
      const line = first + at;
      const [start, end] = [at === 0 ? column : 0, line === last ? endColumn : text.length];
      // A whole line among several means what a cursor on it would.
      const isWhole = last > first && start === 0 && end === text.length;
      return { line, ...(isWhole ? inlineSpanAround(text, 0, setup.language) : { start, end }) };
    });
  });
  const apart: InlineSpan[] = [];
  for (const span of spans.sort((a, b) => a.line - b.line || a.start - b.start)) {
    const last = apart.at(-1);
    if (span.end > span.start && (last?.line !== span.line || last.end <= span.start)) apart.push(span);
  }
  return apart;
}

/** The state before the first step. */
export function startingState(lines: string[], selections: Selection[], settings: Settings, setup: Setup): State {
  if (setup.layout.items === 'inline') {
    const inline = inlineSpans(lines, selections, setup);
    const spans = mergeSpans(
      inline.map(({ line }) => ({ start: line, end: line + 1 })),
      true,
    );
    return { lines, inline, region: { spans, isScattered: false, isSelected: !selections.every(isEmpty) } };
  }
  const region = regionOf(linesOf(lines), selections, settings.whenNothingSelected);
  if (selections.length < 2 || selections.some(([first, , last]) => first !== last)) return { lines, region };

  // A cursor on the line that opens a block picks all of it.
  const reader = readerFor(lines, { ...setup, view: 'items', keys: [] });
  const picked: Span[] = [];
  let end = 0;
  for (const span of region.spans) {
    for (let line = Math.max(span.start, end); line < span.end; line = end) {
      const item = reader.itemAt?.(line) ?? { start: line, end: line + 1 };
      picked.push(item);
      end = item.end;
    }
  }
  const spans = mergeSpans(picked, true);
  return { lines, region: { ...region, spans, isScattered: spans.length > 1 } };
}
