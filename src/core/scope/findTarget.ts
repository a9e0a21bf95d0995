// Decides what a command works on. No other place does.
import type { Document } from '../document/document';
import { readerFor } from '../document/reader';
import type { ItemReader } from '../lists/siblings';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { Refusal } from '../util/refusal';
import type { Watch } from '../util/patterns';
import { isEmpty, spansLines, type Selection } from '../util/selection';
import type { Span } from '../util/span';
import { findListsAtCursors } from './atCursor';
import { documentAt, type Reach } from './guest';
import { findNamedArrays, findPointedList } from './pointed';
import { linesOf, mergeSpans, regionOf, type Lines } from './region';
import { findItemsOfOnlyLine, findSelectedItems } from './selectedItems';
import { areSelections, type FoundTarget, type Region, type State, type Target } from './target';
import { findListOfOnlyLine, findListsInEachLine, findListsWithinLines, takeSelectedTexts } from './withinLines';

/**
 * What to take where nothing is selected. `eachList` and `eachArray` are those around every cursor, `list` that around the
 * only one, and `value` the array whose name it is on. A command that a person runs asks for `pointed`, or for `picked` if it has a picker: see `findPointedList`.
 */
export type Scope = 'file' | 'paragraph' | 'list' | 'eachList' | 'eachArray' | 'value' | 'pointed' | 'picked';

export interface TargetRequest {
  selections: Selection[];
  layout: Layout;
  /** What the command asks for. The layout's `in` outranks it. With neither, the setting decides. */
  scope?: Scope;
  /** A selection inside a line means the items that it holds, if it holds any. */
  takesSelectedItems?: boolean;
  settings: Pick<Settings, 'whenNothingSelected'>;
  /** A person ran it, so a file of one line means the items that it holds. */
  isByHand?: boolean;
  /** It only removes duplicates. */
  removesCopies?: boolean;
  /** The user chose Sort Anyway, so what is at the cursor counts as a list. */
  isInsisted?: boolean;
  watch?: Watch;
}

const SCOPE_OF_SETTING = { auto: 'file', document: 'file', block: 'paragraph', list: 'list' } as const;
const SCOPE_OF_IN = {
  file: 'file',
  paragraph: 'paragraph',
  list: 'eachList',
  array: 'eachArray',
  value: 'value',
} as const;

function chooseScope({ selections, layout, scope: asked, settings: { whenNothingSelected } }: TargetRequest): Scope {
  const { items } = layout;
  const areLinesSelected = selections.some(spansLines);
  if (layout.in && !areLinesSelected && items !== 'selections') return SCOPE_OF_IN[layout.in];
  // Sections and the keys at every depth lie all over a file, and paragraphs are more than one list.
  if (items === 'sections' || items === 'keys') return 'file';
  const ignoresLists = items === 'inline' || items === 'selections' || items === 'paragraphs' || areLinesSelected;
  const isGuess = asked === 'pointed' || asked === 'picked';
  const mayGuess = whenNothingSelected === 'auto' && selections.length === 1;
  const isIgnored = (isGuess && (ignoresLists || !mayGuess)) || (asked === 'eachList' && ignoresLists);
  const scope = (isIgnored ? undefined : asked) ?? SCOPE_OF_SETTING[whenNothingSelected];
  return items === 'paragraphs' && scope === 'list' ? 'file' : scope;
}

function isOneCursor(selections: Selection[]): boolean {
  return selections.length === 1 && !spansLines(selections[0]);
}

function chooseReach(request: TargetRequest): Reach {
  const { selections, layout } = request;
  if (layout.items === 'sections') return 'sections';
  return isOneCursor(selections) && layout.items !== 'inline' && chooseScope(request) === 'file' ? 'file' : 'list';
}

/** The file, or the embedded code that the target will be in. */
export function chooseDocument(file: Document, request: TargetRequest): Document {
  return documentAt(file, request.selections, chooseReach(request));
}

/** The target's lines as far as they can be told without reading the text. The paragraph stands in for a list. */
export function estimateRegion(lines: Lines, request: TargetRequest): Region {
  const { selections, layout } = request;
  const takesFile = chooseScope(request) === 'file';
  if (!layout.in || selections.some(spansLines)) return regionOf(lines, selections, takesFile);
  const spans = selections.flatMap((cursor) => regionOf(lines, [cursor], takesFile).spans);
  return { spans: mergeSpans(spans, false), isScattered: false, isSelected: false };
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

function findSelectedLines(document: Document, request: TargetRequest): Target {
  const { selections, layout, watch } = request;
  const region = cutToBounds(estimateRegion(linesOf(document.lines), request), document.bounds);
  const isPicked = selections.length > 1 && !layout.in && !selections.some(spansLines);
  const picked = isPicked ? widenToItems(region, readerFor(document, { layout, watch })) : region;
  return { ...picked, kind: layout.items === 'keys' ? 'mappings' : 'lines' };
}

/** What a command starts from. It refuses where there is nothing to take. */
export function findTarget(file: Document, request: TargetRequest): FoundTarget {
  const { selections, layout, takesSelectedItems, isInsisted } = request;
  const scope = chooseScope(request);
  const cursors = {
    selections,
    isInsisted,
    removesCopies: request.removesCopies,
    wantsBlocks: layout.items === 'blocks',
  };
  if (takesSelectedItems && (layout.items ?? 'auto') === 'auto' && !selections.some(isEmpty)) {
    const document = documentAt(file, selections, 'list');
    const target = findSelectedItems(document, selections);
    if (target) return { target, document };
  }
  if (scope === 'pointed' || scope === 'picked')
    return findPointedList(file, cursors, scope === 'picked') ?? findTarget(file, { ...request, scope: 'file' });
  const mayMeanLine =
    request.isByHand && (layout.items ?? 'auto') === 'auto' && (scope === 'file' || !file.language.grammar);
  const inOnlyLine = mayMeanLine ? findItemsOfOnlyLine(file) : undefined;
  if (inOnlyLine) return { target: inOnlyLine, document: file };
  if (scope === 'value') return findNamedArrays(file, selections);
  // Whoever asks for the array has said that it may be reordered.
  if (scope === 'eachArray') return findListsAtCursors(file, { selections, wantsArray: true, isInsisted: true });
  if (
    scope === 'eachList' ||
    (scope === 'list' && isOneCursor(selections) && layout.items !== 'inline' && layout.items !== 'selections')
  )
    return findListsAtCursors(file, cursors);
  const document = chooseDocument(file, request);
  if (layout.items === 'selections') return { target: takeSelectedTexts(document, selections), document };
  if (layout.items === 'inline' && !(layout.in && selections.every(isEmpty)))
    return { target: findListsWithinLines(document, selections), document };
  const part = document.guest?.kind === 'frontMatter' ? 'the front matter' : 'the code block at the cursor';
  const remark = chooseReach(request) !== 'list' && document.guest ? `only ${part} was read` : undefined;
  return { target: findSelectedLines(document, request), document, remark };
}

/** The target's whole lines. */
export function widenToLines({ spans, isScattered, isSelected, skipsMarked, isChosen }: Target): Target {
  return { kind: 'lines', spans, isScattered, isSelected, skipsMarked, isChosen };
}

/** The same place as a step of a recipe sees it, whose `items` may differ from those that the target was found for. */
export function adaptTarget({ document, target }: State, layout: Layout, first: Layout, removes: boolean): Target {
  const { items = 'auto' } = layout;
  if ((layout.in ?? first.in) !== first.in)
    throw new Refusal('All steps work in one place, so give "in" to the recipe and not to a later step.');
  if (items === 'selections' && !areSelections(target))
    throw new Refusal('A step on the selections must come before every step on whole lines.');
  if (items === 'inline')
    return target.kind === 'inline' && !areSelections(target)
      ? target
      : findListsInEachLine(document, widenToLines(target));
  const inOnlyLine =
    removes && items === 'auto' && target.kind === 'lines' ? findListOfOnlyLine(document, target) : undefined;
  if (inOnlyLine) return inOnlyLine;
  if (items === 'keys') return { ...widenToLines(target), kind: 'mappings' };
  return items === (first.items ?? 'auto') && target.kind !== 'mappings' ? target : widenToLines(target);
}
