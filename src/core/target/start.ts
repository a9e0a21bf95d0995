import { stretchAround } from '../items/inline/around';
import { lineReaderOf, type InlineSpan, type Line } from '../items/inline/line';
import type { Language } from '../items/language';
import { readerFor, type Reading } from '../items/reader';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { Refusal } from '../support/refusal';
import { looksLikeMarker } from '../text/markerLines';
import type { Span } from '../text/span';
import { innermostLists } from './atCursor';
import { linesOf, mergeSpans, ownLines, regionOf, spansOfLines, type Region } from './region';
import { forward, isEmpty, spansLines, type Selection } from '../text/selection';
import type { State } from './state';
import type { Reach } from './guest';
import { isBlank } from '../text/lines';

type Setup = Pick<Reading, 'language' | 'layout' | 'watch'>;

function spanAround(lineAt: (line: number) => Line, line: number, column: number): InlineSpan[] {
  const stretch = stretchAround(lineAt(line), column);
  return stretch ? [{ ...stretch, line }] : [];
}

function inlineSpans(lines: string[], selections: Selection[], setup: Setup): InlineSpan[] {
  const lineAt = lineReaderOf(lines, setup.language);
  const spans = selections.map(forward).flatMap((selection) => {
    const [first, column, last, endColumn] = selection;
    if (isEmpty(selection)) return spanAround(lineAt, first, column);
    return lines.slice(first, last + 1).flatMap((text, at) => {
      const line = first + at;
      const [start, end] = [at === 0 ? column : 0, line === last ? endColumn : text.length];
      // A whole line among several means what a cursor on it would.
      return last > first && start === 0 && end === text.length ? spanAround(lineAt, line, 0) : { line, start, end };
    });
  });
  const [line] = selections[0];
  if (spans.length === 0 && !isBlank(lines[line]))
    throw new Refusal(`There is no list in line ${line + 1}. To sort some of its words anyway, select them.`);
  const apart: InlineSpan[] = [];
  for (const span of spans.sort((a, b) => a.line - b.line || a.start - b.start)) {
    const last = apart.at(-1);
    if (
      span.end > span.start &&
      !looksLikeMarker(lines[span.line]) &&
      (last?.line !== span.line || last.end <= span.start)
    )
      apart.push(span);
  }
  return apart;
}

/** The state in which the items are those within each of the region's lines. */
export function withinEachLine(state: State, language: Language): State {
  const lineAt = lineReaderOf(state.lines, language);
  const inline = state.region.spans.flatMap(({ start, end }) =>
    state.lines.slice(start, end).flatMap((_, at) => spanAround(lineAt, start + at, 0)),
  );
  const isOwn = ownLines(state.lines, state.region);
  return {
    ...state,
    inline: inline.filter(({ line, start, end }) => end > start && isOwn(line) && !looksLikeMarker(state.lines[line])),
  };
}

function selectedFragments(lines: string[], selections: Selection[]): State {
  const fragments = selections
    .filter((selection) => !isEmpty(selection))
    .map(forward)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  if (fragments.length < 2)
    throw new Refusal(
      'Sorting selections takes two selections or more. Hold Alt, and select each text with the mouse.',
    );
  return { lines, fragments, region: { spans: spansOfLines(fragments), isScattered: false, isSelected: true } };
}

/** With nothing selected, these kinds of item look further than the cursor's own list. */
function scopeOf({ whenNothingSelected }: Settings, { items }: Layout): Settings['whenNothingSelected'] {
  const isWider =
    items === 'sections' || items === 'keys' || (items === 'paragraphs' && whenNothingSelected === 'list');
  return isWider ? 'document' : whenNothingSelected;
}

export function reachOf(selections: Selection[], settings: Settings, layout: Layout): Reach {
  if (layout.items === 'sections') return 'sections';
  const isOneCursor = selections.length === 1 && !spansLines(selections[0]);
  return isOneCursor && layout.items !== 'inline' && scopeOf(settings, layout) === 'document' ? 'file' : 'list';
}

/** Without a selection, a command in embedded code stays within that code. */
function withinBounds(region: Region, bounds: Span | undefined): Region {
  if (!bounds || region.isSelected) return region;
  const spans = region.spans.map(({ start, end }) => ({
    start: Math.max(start, bounds.start),
    end: Math.min(end, bounds.end),
  }));
  return { ...region, spans: spans.filter(({ start, end }) => start < end) };
}

/** The state before the first step. */
export function startingState(lines: string[], selections: Selection[], settings: Settings, setup: Setup): State {
  if (setup.layout.items === 'selections') return selectedFragments(lines, selections);
  if (setup.layout.items === 'inline') {
    const inline = inlineSpans(lines, selections, setup);
    const spans = mergeSpans(
      inline.map(({ line }) => ({ start: line, end: line + 1 })),
      true,
    );
    return { lines, inline, region: { spans, isScattered: false, isSelected: !selections.every(isEmpty) } };
  }
  const scope = scopeOf(settings, setup.layout);
  if (scope === 'list' && selections.length === 1 && !spansLines(selections[0]))
    return innermostLists(lines, selections, { ...settings, ...setup }).state;
  const region = withinBounds(regionOf(linesOf(lines), selections, scope), setup.language.boundsIn?.(lines));
  if (selections.length < 2 || selections.some(spansLines)) return { lines, region };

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
