// The innermost list of blocks around a cursor.
import type { Selection } from '../../text/selection';
import { Refusal } from '../../support/refusal';
import { skeleton } from '../../text/masked';
import type { Span } from '../../text/span';
import { Inside, type Frame } from '../scan/outline';
import { noListAt, type ListAtCursor } from '../siblings';
import type { Slot } from '../slots';
import { childRange, isUnder, isWrapped } from './children';
import type { Code, Range } from './code';
import { CommaLists } from './commaLists';
import type { Grammar } from './grammar';
import { isInFreeList, rolesOf, type Role } from './roles';
import { siblingsIn } from './split';

interface Layer {
  range: Range;
  lists: Slot[][];
  /** The line that the lists stand under. */
  headLine?: number;
}

const NO_LIST: Partial<Record<Role, string>> = {
  statement: 'Statements run in order, so there is no list to sort here',
  argument: 'Arguments and parameters depend on their position, so there is no list to sort here',
};

/** The innermost brackets around the cursor that span lines, and a line of theirs that stands for the cursor's. */
function bracketsAround(code: Code, cursorLine: number, column: number): { frame?: Frame; line: number } {
  const { parent, codeEnd, reach } = code.outline;
  const opened = parent[cursorLine + 1];
  const isInOpened = opened?.line === cursorLine && opened.inside === Inside.Code && opened.end !== undefined;
  if (isInOpened && column >= (opened.column ?? codeEnd[cursorLine])) return { frame: opened, line: cursorLine + 1 };
  let line = cursorLine;
  for (let frame = parent[line]; frame; frame = parent[line]) {
    const isPastEnd = frame.end
      ? frame.end.line === cursorLine && column > frame.end.column
      : reach[frame.line] === cursorLine;
    if (frame.inside === Inside.Code && !frame.isTentative && !isPastEnd) return { frame, line };
    line = frame.line;
  }
  return { line };
}

/** The item that holds the line. For a line between items, the next one; else one that no other code parts it from. */
function itemNear(code: Code, lists: Slot[][], line: number): Slot | undefined {
  const slots = lists.flat();
  const below = slots.find(({ end }) => end > line);
  const above = slots.findLast(({ end }) => end <= line);
  if (below && (below.top <= line || code.next[line] >= below.top)) return below;
  return above && code.previous(line) < above.end && !code.isDivider(line) ? above : undefined;
}

/** Follows indentation and bullets down to the lists nearest the cursor. */
function innermost(code: Code<Grammar>, outermost: Layer, line: number, column: number): Layer {
  for (let level = outermost; ;) {
    const slots = level.lists.flat();
    const isRoot = level.headLine === undefined && slots.length === 1 && code.rules.isData === true;
    const item = isRoot ? slots[0] : slots.find(({ start, end }) => start <= line && line < end);
    if (!item || item.end - item.start === 1) return level;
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
    if (lists.length === 0 || !(isInside || (isRoot && !isIndented))) return level;
    level = { range, lists, headLine: Math.max(item.start, range.start - 1) };
  }
}

/** The items of a list in brackets, where several share a line. */
function crowdedItems(code: Code<Grammar>, frame: Frame): Selection[] | undefined {
  if (!frame.end) return undefined;
  const lists = new CommaLists(code.lines, code.rules);
  const same = lists.frames.find(({ line, column }) => line === frame.line && column === frame.column);
  const list = same && lists.in(same);
  if (!list?.isCrowded) return undefined;
  const { joined } = lists;
  const texts = list.items.map(({ start, end }) => joined.text.slice(start, end));
  const isOneExpression = ({ start, end }: Span): boolean => !/;|\n/.test(skeleton(lists.masked().slice(start, end)));
  if (frame.opener === '{' && !code.rules.isData && !list.items.every(isOneExpression)) return undefined;
  if (!isInFreeList(code, frame.line + 1, texts)) throw refusalOf('argument');
  if (list.hasDirectives)
    throw new Refusal(
      `The list on line ${frame.line + 1} has template directives among its items, so Lineup cannot tell what belongs to what.`,
    );
  if (list.hasComments) {
    throw new Refusal(
      `The list on line ${frame.line + 1} has comments, and several items on a line. Put each item on its own line first.`,
    );
  }
  return list.items.map(({ start, end }) => [...joined.positionOf(start), ...joined.positionOf(end)]);
}

function refusalOf(role: Role): Refusal {
  return new Refusal(`${NO_LIST[role]}. To reorder them anyway, select them.`);
}

/** The neighbours of an item that have its role. A blank line ends a run of imports, since it sets their groups apart. */
function runAround(code: Code<Grammar>, { range, lists, headLine }: Layer, item: Slot): Slot[] {
  const meant = headLine === undefined ? lists.filter((list) => list.includes(item)) : lists;
  const slots = meant.flat();
  const roles = meant.flatMap((list) => rolesOf(code, range, list, headLine));
  let first = slots.indexOf(item);
  let last = first;
  const role = roles[first];
  if (NO_LIST[role]) throw refusalOf(role);
  const belong = (above: number): boolean =>
    roles[above] === role &&
    roles[above + 1] === role &&
    (role !== 'import' || slots[above].end === slots[above + 1].top);
  while (belong(first - 1)) first--;
  while (belong(last)) last++;
  return slots.slice(first, last + 1);
}

/** `whole` is the code's lines, less any front matter. */
export function listAt(code: Code<Grammar>, whole: Range, cursorLine: number, column: number): ListAtCursor {
  const { frame, line } = bracketsAround(code, cursorLine, column);
  const fragments = frame && crowdedItems(code, frame);
  if (fragments) return { fragments, span: { start: frame.line, end: fragments[fragments.length - 1][2] + 1 } };

  const closing = frame && (frame.end?.line ?? code.outline.reach[frame.line]);
  const range = frame ? { start: frame.line + 1, end: Math.min(whole.end, (closing as number) + 1) } : whole;
  const lists = siblingsIn(code, range).lists.filter(([{ start }]) => code.outline.parent[start] === frame);
  const level = innermost(code, { range, lists, headLine: frame?.line }, line, column);
  const item = itemNear(code, level.lists, line) ?? (level.headLine === undefined ? undefined : level.lists.at(0)?.[0]);
  if (!item) throw noListAt(cursorLine);
  const run = runAround(code, level, item);
  const opened = code.outline.parent[line + 1];
  // Alone at the top level, a block stands for what it holds.
  if (
    run.length === 1 &&
    level.headLine === undefined &&
    opened?.line === line &&
    opened.inside === Inside.Code &&
    opened.end
  )
    return listAt(code, whole, line, Infinity);
  // A list that starts after a bullet is reached through the bullet's own item.
  if (level.range.column) return { span: { start: level.range.start, end: level.range.end } };
  return { span: { start: run[0].top, end: run[run.length - 1].end, isList: true } };
}
