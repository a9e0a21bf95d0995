// Possible lists that span lines.
import { firstIndex } from '../../util/collections';
import { lazy, Memo } from '../../util/lazy';
import { Refusal } from '../../util/refusal';
import { holdsMarker } from '../../util/conflicts';
import { isBlank } from '../../util/lines';
import { CLOSERS, skeleton } from '../../util/masked';
import type { Position } from '../../util/selection';
import type { Span } from '../../util/span';
import { childRange, isUnder, isWrapped } from '../blocks/children';
import type { Code, Range } from '../blocks/code';
import { hasStatements, type Grammar } from '../blocks/grammar';
import { siblingsIn } from '../blocks/split';
import { Passage } from '../inline/passage';
import { nameIn } from '../names';
import { Inside, type Frame } from '../../scan/outline';
import type { ListAtCursor, ListSpan } from '../siblings';
import { textOf, type Slot } from '../slots';
import { SEQUENCE_SPREAD } from '../spread';
import type { Framing, Item } from './form';
import { inlineItemsOf, itemsOf, placeInline, type PlacedList } from './found';
import { itemOf, leadAt } from './framing';
import type { FindAt } from './inLine';

/** The lists at one depth. */
interface Layer {
  range: Range;
  lists: Slot[][];
  /** The items of them all. */
  slots: Slot[];
  /** The line that the lists stand under. */
  headLine?: number;
  /** What was read of them for an earlier cursor. */
  memo: Memo;
}

export function layerOf(range: Range, lists: Slot[][], headLine?: number): Layer {
  return { range, lists, slots: lists.flat(), headLine, memo: new Memo() };
}

/** The index of the first item that ends below the line. */
function indexBelow(slots: Slot[], line: number): number {
  return firstIndex(slots.length, (at) => slots[at].end > line);
}

/** The innermost brackets around the cursor that span lines, and a line of theirs that stands for the cursor's. */
function frameAround(code: Code, cursorLine: number, column: number): { frame?: Frame; line: number } {
  const { parent, reach } = code.outline;
  const opened = parent[cursorLine + 1];
  const isInOpened =
    opened?.line === cursorLine && opened.inside === Inside.Code && reach[cursorLine] < code.lines.length;
  if (isInOpened && opened.end && !opened.isTentative && column >= contentColumn(code, opened))
    return { frame: opened, line: cursorLine + 1 };
  let line = cursorLine;
  for (let frame = parent[line]; frame; frame = parent[line]) {
    const isPastEnd = frame.end
      ? frame.end.line < cursorLine || (frame.end.line === cursorLine && column > frame.end.column)
      : reach[frame.line] === cursorLine;
    if (frame.inside === Inside.Code && !frame.isTentative && !isPastEnd) return { frame, line };
    line = frame.line;
  }
  return { line };
}

function contentColumn(code: Code, { line, column, opener }: Frame): number {
  const masked = code.masked({ start: line, end: line + 1 });
  return column ?? (opener in CLOSERS ? masked.lastIndexOf(opener) + 1 : masked.length);
}

/** The item that holds the line. For a line between items, the next one; else one that no other code parts it from. */
function itemNear(code: Code, { slots }: Layer, line: number): Slot | undefined {
  const at = indexBelow(slots, line);
  const [above, below] = [slots[at - 1], slots[at]] as (Slot | undefined)[];
  if (below && (below.top <= line || code.next[line] >= below.top)) return below;
  return above && code.previous(line) < above.end && !code.isDivider(line) ? above : undefined;
}

function layerInside(code: Code<Grammar>, outer: Range, item: Slot): Layer {
  const range = childRange(code, outer, item);
  const lists = siblingsIn(code, range).lists.filter(
    (children) => isUnder(code, item, range, children[0].start) && !isWrapped(code, item.start, children),
  );
  return layerOf(range, lists, Math.max(item.start, range.start - 1));
}

/** Follows indentation and bullets down to the lists nearest the cursor. Gives each layer on the way, the innermost first. */
function layersDown(code: Code<Grammar>, outermost: Layer, line: number, column: number): Layer[] {
  for (const layers = [outermost]; ;) {
    const [level] = layers;
    const isRoot = level.headLine === undefined && level.slots.length === 1 && code.rules.isData === true;
    const item = level.slots.at(isRoot ? 0 : indexBelow(level.slots, line));
    if (!item || item.end - item.start === 1 || (item.start > line && !isRoot)) return layers;
    const inner = code.once(() => layerInside(code, level.range, item), item);
    const { range, lists, slots } = inner;
    const isAfterBullet = range.column !== undefined && column >= range.column && slots.length > 1;
    const isIndented = lists.some(([{ start }]) => code.outline.parent[start] === code.outline.parent[item.start]);
    const isInside =
      line === item.start ? isAfterBullet : isIndented && line >= range.start && indexBelow(slots, line) < slots.length;
    if (lists.length === 0 || !(isInside || (isRoot && !isIndented))) return layers;
    layers.unshift(inner);
  }
}

function framingOf(code: Code<Grammar>, frame: Frame): Framing {
  const { opener, line, end, holdsExpression } = frame;
  const column = opener in CLOSERS && opener !== '<' ? contentColumn(code, frame) - 1 : Infinity;
  const after = end ? code.masked({ start: end.line, end: end.line + 1 }).slice(end.column + 1, end.column + 80) : '';
  return {
    opener: holdsExpression ? 'expression' : opener,
    ...leadAt(code, line, column),
    after,
    closerAt: end && [end.line, end.column],
    lastLine: end?.line,
  };
}

function separatorOf(code: Code, range: Range, slots: Slot[]): string {
  const [{ start }] = slots;
  if (code.hasBullet(start, range)) return '-';
  const isLast = slots.length === 1 && code.lastCharacter(code.previous(start)) === ',';
  const isAlone = slots.length === 1 && /^[([]$/.test(code.bracket(start));
  if (code.ending(slots[0]) === ',' || isLast || isAlone || (slots.length > 1 && code.head(slots[1].start)[0] === ','))
    return ',';
  return code.isContinued(start) ? '\\' : '\n';
}

function declaredName(code: Code<Grammar>, { start, end }: Slot): string | undefined {
  const { assignment, namelessType } = code.rules.declarations ?? {};
  const text = textOf(code.lines, { start, end: Math.min(end, start + 200) });
  const name = nameIn(text, { names: code.rules.names, grammar: code.rules });
  if (name && (name.isDeclared || assignment?.test(code.head(start)))) return text.slice(name.start, name.end);
  return namelessType?.test(code.head(start)) ? 'a type without a name' : undefined;
}

function itemReader(code: Code<Grammar>, range: Range, slots: Slot[]): (index: number) => Item {
  const declared = lazy(() => new Set(slots.map((slot) => declaredName(code, slot))));
  return (index) => {
    const slot = slots[index];
    const tip = code.tip(slot);
    const span = { start: slot.start, end: Math.min(tip.line + 1, slot.start + 200) };
    const bullet = code.hasBullet(slot.start, range)
      ? code.lines[slot.start].indexOf('-', range.start === slot.start ? range.column : 0) + 1
      : 0;
    const from = bullet || (slot.start === range.start && range.column) || 0;
    const closing = span.end > tip.line ? code.outline.codeEnd[tip.line] - tip.column : 0;
    const [text, masked] = [code.text(span), code.masked(span)].map((own) => own.slice(from, own.length - closing));
    // `a = make()` may need anything that `make` needs.
    const called = code.rules.declarations?.call.exec(code.head(slot.start))?.[1];
    const isDeclaration = (): boolean => declaredName(code, slot) !== undefined && !(called && declared().has(called));
    return { ...itemOf(text, masked), isDeclaration };
  };
}

/** Gives these lists of a layer as one, for a cursor on an item of the `own` one. */
function joinLists(
  code: Code<Grammar>,
  { range, headLine }: Layer,
  lists: Slot[][],
  own: Slot[],
): (item: Slot) => Omit<PlacedList, 'outer'> {
  const slots = lists.flat();
  const separator = separatorOf(code, range, lists[0]);
  const frame = code.outline.parent[own[0].start];
  const isInFrame =
    frame && headLine !== undefined && frame.line >= code.outline.back[headLine] && frame.line >= headLine;
  const framing =
    headLine === undefined
      ? { opener: '', lead: '', written: '', after: '', isTop: true }
      : isInFrame
        ? framingOf(code, frame)
        : { opener: '', ...leadAt(code, headLine, range.column ?? Infinity), after: '' };
  // A spread is a divider, and so in no slot.
  const isSpread = (line: number): boolean =>
    code.outline.parent[line] === frame && SEQUENCE_SPREAD.test(code.head(line)) && code.isDivider(line);
  const hasSpread =
    separator === ',' && code.lines.slice(range.start, range.end).some((_, at) => isSpread(range.start + at));
  const read = itemsOf(slots.length, itemReader(code, range, slots));
  const items = hasSpread ? [...read.items, itemOf('...', '...')] : read.items;
  function spanOf(run: Span): ListSpan {
    const [start, end] = [slots[run.start].top, slots[run.end - 1].end];
    const from = (line: number): number => firstIndex(lists.length, (at) => lists[at][0].start >= line);
    const blocks = lists
      .slice(Math.max(0, from(start) - 1), from(end))
      .map((list) => list.slice(indexBelow(list, start), indexBelow(list, end)));
    return { start, end, isList: true, blocks: blocks.filter((list) => list.length > 0) };
  }
  // A list that starts after a bullet is reached through the bullet's own item.
  const place = (runs: Span[]): ListAtCursor => ({
    spans: range.column ? [{ start: range.start, end: range.end }] : runs.map(spanOf),
  });
  return (item) => ({
    ...framing,
    ...read,
    at: indexBelow(slots, item.start),
    items,
    code,
    separator,
    slots,
    own: item,
    place,
  });
}

/** The list of `item`, with those beside it that are of its kind. */
export function foundAmong(code: Code<Grammar>, layer: Layer, item: Slot, outer: PlacedList['outer']): PlacedList {
  const { range, lists, headLine } = layer;
  const own = lists[firstIndex(lists.length, (at) => lists[at][0].start > item.start) - 1];
  const separator = separatorOf(code, range, own);
  const alike = (): Slot[][] =>
    headLine === undefined ? [own] : lists.filter((list) => separatorOf(code, range, list) === separator);
  const key = headLine === undefined ? own : `${separator} ${code.outline.parent[item.start]?.line}`;
  return { ...layer.memo.once(() => joinLists(code, layer, alike(), own), key)(item), outer };
}

/** Gives the items of a list in brackets for a cursor, where several share a line. */
function cutCrowded(
  code: Code<Grammar>,
  frame: Frame,
): ((...cursor: Position) => Omit<PlacedList, 'outer'>) | undefined {
  if (!frame.end || !code.outline.commas?.has(frame)) return undefined;
  const passage = new Passage(code, { start: frame.line, end: frame.end.line + 1 });
  const list = passage.commaListIn(frame);
  if (!list?.isCrowded) return undefined;
  const { items, hasDirectives, hasComments } = list;
  const isOneExpression = ({ start, end }: Span): boolean =>
    !/;|\n/.test(skeleton(passage.line().masked.slice(start, end)).trim());
  if (frame.opener === '{' && !code.rules.isData && !items.every(isOneExpression)) return undefined;
  function place([run]: Span[]): ListAtCursor {
    const refusal = (why: string): Refusal =>
      new Refusal(`The list on line ${frame.line + 1} has ${why}`, [], 'tangledList');
    if (hasDirectives)
      throw refusal('template directives among its items, so Lineup cannot tell what belongs to what.');
    if (hasComments && !holdsMarker(code.document.conflicts, frame.line, frame.end?.line))
      throw refusal('comments, and several items on a line. Put each item on its own line first.');
    return placeInline([passage.listOf(items.slice(run.start, run.end))]);
  }
  const [framing, around] = [framingOf(code, frame), inlineItemsOf(passage, passage.line(), items)];
  return (...cursor) => ({ ...framing, ...around(passage.cursorAt(...cursor)), code, separator: ',', place });
}

/** `whole` is the code's lines, less any front matter. Statements may have commas too, so `isList` judges what is in braces. */
export function foundInBlocks(
  code: Code<Grammar>,
  whole: Range,
  [cursorLine, column]: [number, number],
  find: FindAt,
  isList: (found: PlacedList) => boolean,
): PlacedList | undefined {
  const { frame, line } = frameAround(code, cursorLine, column);
  const aroundFrame = lazy(() => frame && find(frame.line, Math.max(0, contentColumn(code, frame) - 1)));
  const inFrame = frame && code.once(() => cutCrowded(code, frame), frame)?.(cursorLine, column);
  const crowded = inFrame && { ...inFrame, outer: aroundFrame };
  if (crowded && (frame.opener !== '{' || isList(crowded))) return crowded;
  const closing = frame && (frame.end?.line ?? code.outline.reach[frame.line]);
  const range = frame ? { start: frame.line + 1, end: Math.min(whole.end, (closing as number) + 1) } : whole;
  const lists = (): Slot[][] =>
    siblingsIn(code, range).lists.filter(([{ start }]) => code.outline.parent[start] === frame);
  const outermost = code.once(
    () => layerOf(range, lists(), frame?.line),
    `layer ${frame?.line} ${frame?.column} ${frame?.opener}`,
  );
  const layers = layersDown(code, outermost, line, column);
  const isComment = !code.hasCode(cursorLine) && !isBlank(code.lines[cursorLine]);
  const foundIn = (depth: number): PlacedList | undefined => {
    const layer = layers.at(depth);
    if (!layer) return aroundFrame();
    const near = itemNear(code, layer, line);
    const isOwn = near !== undefined && near.top <= line && line < near.end;
    const isHeader = !isOwn && layer.headLine === undefined && code.hasCode(line);
    if ((isComment && !isOwn) || (isHeader && hasStatements(code.rules))) return undefined;
    const item = near ?? (layer.headLine === undefined ? undefined : layer.lists.at(0)?.[0]);
    const isFromHead =
      isHeader || line > cursorLine || (layer.headLine !== undefined && layer.headLine >= cursorLine && !isOwn);
    const outer = lazy(() => foundIn(depth + 1));
    return item && { ...foundAmong(code, layer, item, outer), isFromHead };
  };
  return foundIn(0);
}
