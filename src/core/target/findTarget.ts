// Decides what a command works on. No other place does.
import type { Language } from '../items/language';
import { readerFor } from '../items/reader';
import type { ItemReader } from '../items/siblings';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { Refusal } from '../support/refusal';
import type { Watch } from '../text/patterns';
import { type Selection, spansLines } from '../text/selection';
import type { Span } from '../text/span';
import { findListsInAnyLanguage, findListsAtCursors } from './atCursor';
import { type Reach, languageAt } from './guest';
import { type Lines, regionOf, mergeSpans, linesOf } from './region';
import type { Target, Region, State, FoundTarget } from './target';
import { takeSelectedTexts, findListsWithinLines, findListsInEachLine } from './withinLines';

/** What to take where no lines are selected. `eachList` is the list around every cursor, and `list` that around the only one. */
export type Scope = 'file' | 'paragraph' | 'list' | 'eachList';

export interface TargetRequest {
  selections: Selection[];
  layout: Layout;
  /** What the command asks for. Left out, the setting decides. */
  scope?: Scope;
  settings: Pick<Settings, 'whenNothingSelected'>;
  /** The user chose Sort Anyway, so what is at the cursor counts as a list. */
  isInsisted?: boolean;
  watch?: Watch;
}

const SCOPE_OF_SETTING = { document: 'file', block: 'paragraph', list: 'list' } as const;

function chooseScope({ selections, layout: { items }, scope: asked, settings }: TargetRequest): Scope {
  // Sections and the keys at every depth lie all over a file, and paragraphs are more than one list.
  if (items === 'sections' || items === 'keys') return 'file';
  const ignoresLists =
    items === 'inline' || items === 'selections' || items === 'paragraphs' || selections.some(spansLines);
  const scope =
    (asked === 'eachList' && ignoresLists ? undefined : asked) ?? SCOPE_OF_SETTING[settings.whenNothingSelected];
  return items === 'paragraphs' && scope === 'list' ? 'file' : scope;
}

function chooseReach(request: TargetRequest): Reach {
  const { selections, layout } = request;
  if (layout.items === 'sections') return 'sections';
  const isOneCursor = selections.length === 1 && !spansLines(selections[0]);
  return isOneCursor && layout.items !== 'inline' && chooseScope(request) === 'file' ? 'file' : 'list';
}

/** The language that the target will be read in. */
export function chooseLanguage(lines: string[], host: Language, request: TargetRequest): Language {
  return languageAt(host, lines, request.selections, chooseReach(request));
}

/** The target's lines as far as they can be told without reading the text. The paragraph stands in for a list. */
export function estimateRegion(lines: Lines, request: TargetRequest): Region {
  return regionOf(lines, request.selections, chooseScope(request) === 'file');
}

/** Without a selection, a command in embedded code stays within that code. */
function cutToBounds(region: Region, bounds: Span | undefined): Region {
  if (!bounds || region.isSelected) return region;
  const spans = region.spans.map(({ start, end }) => ({
    start: Math.max(start, bounds.start),
    end: Math.min(end, bounds.end),
  }));
  return { ...region, spans: spans.filter(({ start, end }) => start < end) };
}

/** Among several cursors, one on the line that opens a block picks all of it. */
function widenToItems(region: Region, reader: ItemReader): Region {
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
  return { ...region, spans, isScattered: spans.length > 1 };
}

function findSelectedLines(lines: string[], language: Language, request: TargetRequest): Target {
  const { selections, layout, watch } = request;
  const region = cutToBounds(estimateRegion(linesOf(lines), request), language.boundsIn?.(lines));
  const isPicked = selections.length > 1 && !selections.some(spansLines);
  const picked = isPicked ? widenToItems(region, readerFor(lines, { language, layout, watch })) : region;
  return { ...picked, kind: layout.items === 'keys' ? 'mappings' : 'lines' };
}

/** What a command starts from. `host` is the file's language. It refuses where there is nothing to take. */
export function findTarget(lines: string[], host: Language, request: TargetRequest): FoundTarget {
  const { selections, layout } = request;
  const scope = chooseScope(request);
  if (scope === 'eachList') return findListsInAnyLanguage(lines, host, request);
  const language = chooseLanguage(lines, host, request);
  if (layout.items === 'selections') return { target: takeSelectedTexts(selections), language };
  if (layout.items === 'inline') return { target: findListsWithinLines(lines, selections, language), language };
  if (scope === 'list' && selections.length === 1 && !spansLines(selections[0]))
    return findListsAtCursors(lines, language, request);
  const remark =
    chooseReach(request) !== 'list' && language.boundsIn ? 'only the code block at the cursor was read' : undefined;
  return { target: findSelectedLines(lines, language, request), language, remark };
}

/** The target's whole lines. */
export function widenToLines({ spans, isScattered, isSelected, skipsMarked, isAtCursor }: Target): Target {
  return { kind: 'lines', spans, isScattered, isSelected, skipsMarked, isAtCursor };
}

/** The same place as a step of a recipe sees it, whose `items` may differ from those that the target was found for. */
export function adaptTarget(state: State, layout: Layout, first: Layout, language: Language): Target {
  const [{ lines, target }, { items = 'auto' }] = [state, layout];
  const holds = target.kind === 'spans' ? target.holds : undefined;
  if (items === 'selections' && holds !== 'selections')
    throw new Refusal('A step on the selections must come before every step on whole lines.');
  if (items === 'inline')
    return holds === 'lists' ? target : findListsInEachLine(lines, widenToLines(target), language);
  if (items === 'keys') return { ...widenToLines(target), kind: 'mappings' };
  return items === (first.items ?? 'auto') && target.kind !== 'mappings' ? target : widenToLines(target);
}
