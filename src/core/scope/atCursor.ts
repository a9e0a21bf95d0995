// The innermost list around each cursor.
import type { Document } from '../document/document';
import { placeInline } from '../lists/cursor/found';
import { listInProse } from '../lists/inline/around';
import { listsInLine } from '../lists/inline/items';
import { PLAIN_REQUEST } from '../lists/language';
import { noListAt, type ListAtCursor, type ListWish } from '../lists/siblings';
import type { Slot } from '../lists/slots';
import { addTo } from '../util/collections';
import { unlessRefused } from '../util/refusal';
import { comparePositions, endOf, forward, rangeOver, startOf, type Selection } from '../util/selection';
import { alikeLinesIn, checkMayHoldLists } from './alikeLines';
import { documentAt } from './guest';
import { checkIsNoText, paragraphAt } from './plainParagraph';
import { mergeSpans } from './region';
import type { FoundTarget, State } from './target';

export interface Cursors extends ListWish {
  selections: Selection[];
  /** The layout says "blocks", which makes an outline in plain text a nested list. */
  wantsBlocks?: boolean;
}

/** A cursor's list, in the file or in the embedded code that holds it. */
interface Found {
  document: Document;
  list: ListAtCursor;
}

function findListAt(document: Document, [line, column]: Selection, wish: Omit<Cursors, 'selections'>): ListAtCursor {
  const { lines, language } = document;
  const reader = document.reader({
    ...PLAIN_REQUEST,
    wantsBlocks: wish.wantsBlocks === true && language.isText === 'prose',
  });
  const mayHoldList = (reader.mayHoldInlineList?.(line) ?? true) && /[[{]/.test(lines[line].slice(0, column));
  const inProse = mayHoldList ? listInProse(document.lineAt(line), column) : undefined;
  if (inProse) return placeInline(listsInLine(document.lineAt(line), line, inProse, language.grammar));

  const isUnread = language.name === 'unknown' && !wish.isInsisted;
  if (isUnread) checkMayHoldLists(lines, line);
  const own = reader.listAt?.(line, column, wish);
  if (!own && wish.wantsArray) throw noListAt(line, 'array');
  const list = own ?? paragraphAt(lines, line);
  if (list.spans[0].start >= list.spans[0].end) throw noListAt(line);
  if (language.isText && language.isText !== 'log' && !wish.isInsisted) checkIsNoText(lines, list);
  const isTopLevel = !list.inline && !list.shape?.isInner && list.spans.length === 1;
  return isUnread && isTopLevel ? alikeLinesIn(lines, list, line, reader) : list;
}

/** The embedded code whose list the cursor means. An expression without a list of its own is a part of its attribute. */
function documentWithList(file: Document, cursor: Selection): Document {
  const document = documentAt(file, [cursor], 'list');
  const hasList =
    document.guest?.kind !== 'expression' ||
    unlessRefused(() => findListAt(document, forward(cursor), { isInsisted: true }));
  return hasList ? document : file;
}

function rangesOfList({ spans, inline }: ListAtCursor): Selection[] {
  return inline?.length
    ? inline.map(({ items }) => rangeOver(items))
    : spans.map(({ start, end }) => [start, 0, end, 0]);
}

/** Each list once, however many cursors mean it. One from a head stands for all its groups, which other cursors may be in. */
function findDistinctLists(file: Document, cursors: Cursors): Found[] {
  const nameOf = (item: Slot | Selection): string => (Array.isArray(item) ? item : [item.start, item.end]).join();
  const owners = new Map<string, Found>();
  const wish = {
    ...cursors,
    listWith: (item: Slot | Selection): ListAtCursor | undefined => owners.get(nameOf(item))?.list,
  };
  const seen = new Set<ListAtCursor>();
  for (const cursor of cursors.selections) {
    const document = documentWithList(file, cursor);
    const list = findListAt(document, forward(cursor), wish);
    if (cursors.selections.length === 1) return [{ document, list }];
    if (seen.has(list)) continue;
    seen.add(list);
    const items = list.inline?.flatMap((own) => own.items) ?? list.spans.flatMap(({ blocks = [] }) => blocks.flat());
    const found = { document, list };
    for (const item of items.length > 0 ? items : rangesOfList(list)) owners.set(nameOf(item), found);
  }
  return [...new Set(owners.values())];
}

/** The lists in groups that one target can hold. A list comes in a later group than all that lie inside it. */
function inTurns(lists: Found[]): Found[][] {
  const placed = lists
    .map((found) => ({ found, range: rangeOver(rangesOfList(found.list)), height: 0 }))
    .sort(
      ({ range: a }, { range: b }) => comparePositions(endOf(a), endOf(b)) || comparePositions(startOf(b), startOf(a)),
    );
  const outermost: typeof placed = [];
  const turns = new Map<string, Found[]>();
  for (const own of placed) {
    while (
      outermost.length > 0 &&
      comparePositions(endOf(outermost[outermost.length - 1].range), startOf(own.range)) > 0
    )
      own.height = Math.max(own.height, (outermost.pop() as typeof own).height + 1);
    outermost.push(own);
  }
  for (const { found, height } of placed.sort((a, b) => a.height - b.height))
    addTo(turns, [height, found.document.guest?.range, !found.list.inline, found.list.imports?.kind].join(' '), found);
  return [...turns.values()];
}

function stateOf(turn: Found[]): State {
  const [{ document, list }] = turn;
  const spans = turn.flatMap((found) => found.list.spans);
  const region = { spans, isScattered: false, isSelected: false, isChosen: true, imports: list.imports };
  if (!list.inline) return { document, target: { ...region, kind: 'lines' } };
  const lists = turn.flatMap((found) => found.list.inline ?? []);
  const ranges = lists.map(({ items }) => rangeOver(items));
  return { document, target: { ...region, kind: 'inline', lists, ranges, spans: mergeSpans(spans, true) } };
}

/** The lists of all cursors, each found once and in the text as it is now. */
export function findListsAtCursors(file: Document, cursors: Cursors): FoundTarget {
  const found = findDistinctLists(file, cursors);
  const [first, ...later] = inTurns(found).map(stateOf);
  return { ...first, later, shape: found.length === 1 ? found[0].list.shape : undefined };
}
