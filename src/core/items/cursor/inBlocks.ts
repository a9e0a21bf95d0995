// Possible lists that span lines.
import type { Code, Range } from '../blocks/code';
import { hasStatements, type Grammar } from '../blocks/grammar';
import { itemsOf, type PlacedList } from './found';
import type { Item, Framing } from './form';
import type { FindAt } from './inLine';
import { lazy } from '../../support/lazy';
import { Refusal } from '../../support/refusal';
import { firstIndex } from '../../support/search';
import { isBlank } from '../../text/lines';
import { CLOSERS, skeleton } from '../../text/masked';
import type { Span } from '../../text/span';
import { childRange, isUnder, isWrapped } from '../blocks/children';
import { CommaLists } from '../blocks/commaLists';
import { siblingsIn } from '../blocks/split';
import { nameIn } from '../names';
import { type Frame, Inside } from '../scan/outline';
import { textOf, type ListAtCursor } from '../siblings';
import type { Slot } from '../slots';
import { leadAt, itemOf, LONGEST_ITEM } from './framing';
import { holdsMarker } from '../../text/conflicts';

interface Layer {
  range: Range;
  lists: Slot[][];
  /** The line that the lists stand under. */
  headLine?: number;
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
function itemNear(code: Code, lists: Slot[][], line: number): Slot | undefined {
  const slots = lists.flat();
  const below = slots.find(({ end }) => end > line);
  const above = slots.findLast(({ end }) => end <= line);
  if (below && (below.top <= line || code.next[line] >= below.top)) return below;
  return above && code.previous(line) < above.end && !code.isDivider(line) ? above : undefined;
}

/** Follows indentation and bullets down to the lists nearest the cursor. Gives each layer on the way, the innermost first. */
function layersDown(code: Code<Grammar>, outermost: Layer, line: number, column: number): Layer[] {
  for (const layers = [outermost]; ;) {
    const [level] = layers;
    const slots = level.lists.flat();
    const isRoot = level.headLine === undefined && slots.length === 1 && code.rules.isData === true;
    const item = isRoot ? slots[0] : slots.find(({ start, end }) => start <= line && line < end);
    if (!item || item.end - item.start === 1) return layers;
    const range = childRange(code, level.range, item);
    const lists = siblingsIn(code, range).lists.filter(
      (children) => isUnder(code, item, range, children[0].start) && !isWrapped(code, item.start, children),
    );
    const isAfterBullet = range.column !== undefined && column >= range.column && lists.flat().length > 1;
    const isIndented = lists.some(([{ start }]) => code.outline.parent[start] === code.outline.parent[item.start]);
    const isInside =
      line === item.start
        ? isAfterBullet
        : isIndented && line >= range.start && lists.flat().some(({ end }) => line < end);
    if (lists.length === 0 || !(isInside || (isRoot && !isIndented))) return layers;
    layers.unshift({ range, lists, headLine: Math.max(item.start, range.start - 1) });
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

/** The list of `item`, with those beside it that are of its kind. */
export function foundAmong(
  code: Code<Grammar>,
  { range, lists, headLine }: Layer,
  item: Slot,
  outer: PlacedList['outer'],
): PlacedList {
  const own = lists.find((list) => list.includes(item)) as Slot[];
  const separator = separatorOf(code, range, own);
  const slots =
    headLine === undefined ? own : lists.filter((list) => separatorOf(code, range, list) === separator).flat();
  const frame = code.outline.parent[item.start];
  const isInFrame =
    frame && headLine !== undefined && frame.line >= code.outline.back[headLine] && frame.line >= headLine;
  const framing =
    headLine === undefined
      ? { opener: '', lead: '', written: '', after: '', isTop: true }
      : isInFrame
        ? framingOf(code, frame)
        : { opener: '', ...leadAt(code, headLine, range.column ?? Infinity), after: '' };
  const read = itemsOf(slots.length, slots.indexOf(item), itemReader(code, range, slots));
  // A spread is a divider, and so in no slot.
  const hasSpread =
    separator === ',' &&
    code.lines
      .slice(range.start, range.end)
      .some(
        (_, at) =>
          code.outline.parent[range.start + at] === frame &&
          /^(?:\.\.\.|\*)/.test(code.head(range.start + at)) &&
          code.isDivider(range.start + at),
      );
  return {
    ...framing,
    ...read,
    items: hasSpread ? [...read.items, itemOf('...', '...')] : read.items,
    code,
    separator,
    slots,
    outer,
    place: (runs) => ({
      // A list that starts after a bullet is reached through the bullet's own item.
      spans: range.column
        ? [{ start: range.start, end: range.end }]
        : runs.map(({ start, end }) => ({ start: slots[start].top, end: slots[end - 1].end, isList: true })),
    }),
  };
}

/** The items of a list in brackets, where several share a line. */
function crowdedAt(
  code: Code<Grammar>,
  frame: Frame,
  line: number,
  column: number,
  outer: PlacedList['outer'],
): PlacedList | undefined {
  if (!frame.end || !code.outline.commas?.has(frame)) return undefined;
  const lists = new CommaLists(code.lines, code.outline, { start: frame.line, end: frame.end.line + 1 });
  const list = lists.in(frame);
  if (!list?.isCrowded) return undefined;
  const { joined } = lists;
  const { items } = list;
  const textOfItem = (text: string, { start, end }: Span): string =>
    text.slice(start, Math.min(end, start + LONGEST_ITEM));
  const isOneExpression = ({ start, end }: Span): boolean =>
    !/;|\n/.test(skeleton(lists.masked().slice(start, end)).trim());
  if (frame.opener === '{' && !code.rules.isData && !items.every(isOneExpression)) return undefined;
  const cursor = joined.offsetOf(line, Math.min(column, code.lines[line].length));
  const at = Math.min(
    items.length - 1,
    firstIndex(items.length, (index) => items[index].end >= cursor),
  );
  return {
    ...framingOf(code, frame),
    ...itemsOf(items.length, at, (index) =>
      itemOf(textOfItem(joined.text, items[index]), textOfItem(lists.masked(), items[index])),
    ),
    code,
    separator: ',',
    outer,
    place([run]): ListAtCursor {
      const subject = `The list on line ${frame.line + 1} has`;
      if (list.hasDirectives)
        throw new Refusal(
          `${subject} template directives among its items, so Lineup cannot tell what belongs to what.`,
          [],
          'tangledList',
        );
      if (list.hasComments && !holdsMarker(code.document.conflicts, frame.line, frame.end?.line))
        throw new Refusal(
          `${subject} comments, and several items on a line. Put each item on its own line first.`,
          [],
          'tangledList',
        );
      const ranges = items.slice(run.start, run.end).map((item) => ({ range: joined.rangeOf(item) }));
      const spans = [{ start: ranges[0].range[0], end: ranges[ranges.length - 1].range[2] + 1 }];
      return { spans, within: { holds: 'items', ranges } };
    },
  };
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
  const crowded = frame && crowdedAt(code, frame, cursorLine, column, aroundFrame);
  if (crowded && (frame.opener !== '{' || isList(crowded))) return crowded;
  const closing = frame && (frame.end?.line ?? code.outline.reach[frame.line]);
  const range = frame ? { start: frame.line + 1, end: Math.min(whole.end, (closing as number) + 1) } : whole;
  const lists = siblingsIn(code, range).lists.filter(([{ start }]) => code.outline.parent[start] === frame);
  const layers = layersDown(code, { range, lists, headLine: frame?.line }, line, column);
  const isComment = !code.hasCode(cursorLine) && !isBlank(code.lines[cursorLine]);
  const foundIn = (depth: number): PlacedList | undefined => {
    const layer = layers.at(depth);
    if (!layer) return aroundFrame();
    const near = itemNear(code, layer.lists, line);
    const isOwn = near !== undefined && near.top <= line && line < near.end;
    const isHeader = !isOwn && layer.headLine === undefined && code.hasCode(line);
    if ((isComment && !isOwn) || (isHeader && hasStatements(code.rules))) return undefined;
    const item = near ?? (layer.headLine === undefined ? undefined : layer.lists.at(0)?.[0]);
    const isFromHead =
      isHeader || line > cursorLine || (layer.headLine !== undefined && layer.headLine >= cursorLine && !isOwn);
    return (
      item && {
        ...foundAmong(
          code,
          layer,
          item,
          lazy(() => foundIn(depth + 1)),
        ),
        isFromHead,
      }
    );
  };
  return foundIn(0);
}
