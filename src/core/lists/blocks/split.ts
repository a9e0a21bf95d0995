// Cuts a range of lines into lists of sibling blocks.
import type { Span } from '../../util/span';
import { Inside } from '../../scan/outline';
import type { Slot } from '../slots';
import type { Code, Range } from './code';
import { extentOf, type Extent } from './extent';
import type { Grammar } from './grammar';
import { belowHeader } from './header';

export interface Split {
  lists: Slot[][];
  /** Some code had to stay, because it is part of a block that the range holds only in part. */
  hasLinesLeft: boolean;
  /** The first line of such a block. */
  cutLine?: number;
  /** Whole blocks that cannot trade places with any other. */
  leftOut: () => Slot[];
  /** Blocks that share their last line with the block around them. */
  entangled: Span[];
}

/** Whether no item can start on the line. */
export function cannotOpenItem(code: Code<Grammar>, range: Range, line: number, isInContinuedLine: boolean): boolean {
  const { outline, rules } = code;
  if (outline.inside(line) !== Inside.Code) return true;
  if (outline.back[line] < line && (outline.back[line] < 0 || code.hangingCloser(line)?.line !== line)) return true;
  if (!code.hasCode(line)) return false;
  if (rules.isScaffold?.(code, line)) return true;
  return Boolean(rules.closer?.test(code.head(line, range)) || (isInContinuedLine && rules.opensCommand?.(code, line)));
}

function areSiblings(code: Code<Grammar>, range: Range, before: Slot, line: number): boolean {
  const { preamble } = code.rules;
  if (preamble && preamble.test(code.head(before.start)) !== preamble.test(code.head(line))) return false;
  if (code.outline.parent[before.start] !== code.outline.parent[line]) return false;
  if (code.hasBullet(before.start, range) !== code.hasBullet(line, range)) return false;
  if (code.isContinued(before.start) !== code.isContinued(line)) return false;
  if (code.rules.indentation === 'none' || code.indent(before.start, range) === code.indent(line, range)) return true;
  return (
    code.isContinued(line) || code.head(line)[0] === ',' || (code.ending(before) === ',' && code.bracket(line) !== '')
  );
}

/** Whether the item on `line` is the rest of something that begins above the range. */
function beginsAbove(code: Code, rangeStart: number, line: number): boolean {
  const above = code.previous(rangeStart);
  if (above < 0) return false;
  if (code.decoratorEnd(Math.max(0, code.outline.back[above])) === above) return true;
  // The value of `key:` may stand on the next line.
  if (
    code.bracket(line) === '{' &&
    code.lastCharacter(above) === ':' &&
    code.lastCharacter(Math.min(code.lines.length - 1, code.closure(line))) === ','
  )
    return true;
  const isBeside = code.outline.parent[above] === code.outline.parent[line] && code.indent(above) === code.indent(line);
  const goesOn = !/[,:]/.test(code.lastCharacter(above)) && code.rules.unfinished?.test(code.tail(above));
  return isBeside && Boolean(goesOn) && !code.isDivider(above);
}

function regrouped(code: Code<Grammar>, slots: Slot[]): Slot[][] {
  const last = slots[slots.length - 1];
  // Commas before the items and a closer after them cannot both stay.
  const movable = code.head(last.start)[0] === ',' && code.closing(last) ? slots.slice(0, -1) : slots;
  let lists = [movable];
  for (const rule of code.rules.regroupings ?? []) {
    lists = lists.flatMap((list) => (list.length > 0 ? (rule(code, list) ?? [list]) : []));
  }
  return lists;
}

/** The blocks that lie in none of the items. Both are in order. */
function notIn(items: Slot[], blocks: Slot[]): Slot[] {
  let at = 0;
  return blocks.filter(({ start }) => {
    while (at < items.length && items[at].end <= start) at++;
    return at === items.length || items[at].start > start;
  });
}

/** What starts on a line; without a `kind`, a block. A `stray` line is a part of something that began above it. */
type Piece = Extent & { kind?: 'blank' | 'divider' | 'stray' | 'comment' | 'decorator' };

function pieceAt(code: Code<Grammar>, range: Range, line: number, isInContinuedLine: boolean): Piece {
  if (code.isEmpty(line)) return { kind: 'blank', end: line + 1 };
  if (code.outline.inside(line) === Inside.Code && code.isDivider(line))
    return { kind: 'divider', end: code.dividerEnd(line) + 1 };
  if (cannotOpenItem(code, range, line, isInContinuedLine)) return { kind: 'stray', end: line + 1 };
  const closure = code.closure(line);
  const isComment = !code.hasCode(line) && (closure >= range.end || !code.hasCode(closure));
  const last = isComment ? closure : code.decoratorEnd(line);
  if (last !== undefined && last < range.end) return { kind: isComment ? 'comment' : 'decorator', end: last + 1 };
  return extentOf(code, range, line, isInContinuedLine);
}

function forEachPiece(code: Code<Grammar>, range: Range, use: (piece: Piece, line: number) => void): void {
  let isInContinuedLine = range.start < range.end && code.isContinued(range.start);
  for (let line = range.start; line < range.end;) {
    if (code.hasCode(line)) isInContinuedLine &&= code.isContinued(line);
    const piece = pieceAt(code, range, line, isInContinuedLine);
    use(piece, line);
    line = piece.resumeAt ?? piece.end;
  }
}

/** For a range that holds only comments or decorators, so that those are what the user means. */
export function notesIn(code: Code<Grammar>, range: Range): Slot[][] {
  const groups: Slot[][] = [[]];
  forEachPiece(code, range, ({ kind, end }, line) => {
    if (kind === 'comment' || kind === 'decorator') groups[groups.length - 1].push({ top: line, start: line, end });
    else if (kind !== 'blank') groups.push([]);
  });
  return groups.filter((slots) => slots.length > 0);
}

export function siblingsIn(code: Code<Grammar>, range: Range): Split {
  const groups: Slot[][] = [[]];
  const stuck: Slot[] = [];
  const split: Split = {
    lists: [],
    hasLinesLeft: false,
    entangled: [],
    leftOut: () => stuck.concat(notIn(split.lists.flat(), groups.flat())),
  };
  // The comments and decorators that wait for their block. If a divider parts a decorator from its block, neither can move.
  let notes: { top?: number; hasDecorator?: boolean; isCutOff?: boolean } | undefined;

  function addBlock({ end, resumeAt }: Extent, line: number): void {
    const group = groups[groups.length - 1];
    const isFirst = groups.length === 1 && group.length === 0;
    const isCut = end > range.end || (isFirst && beginsAbove(code, range.start, line));
    if (isCut) split.cutLine ??= line;
    if (isCut || resumeAt !== undefined || notes?.isCutOff) {
      split.hasLinesLeft = true;
      if (resumeAt === undefined) stuck.push({ top: line, start: line, end });
      else if (resumeAt === end) split.entangled.push({ start: line, end });
      groups.push([]);
    } else {
      const top = notes?.top ?? line;
      const slot = {
        top: group.length === 0 && top < line ? Math.min(line, belowHeader(code, top)) : top,
        start: line,
        end,
      };
      if (group.length > 0 && !areSiblings(code, range, group[group.length - 1], line)) groups.push([slot]);
      else group.push(slot);
      // A hanging closer belongs to a block that began above the range.
      split.hasLinesLeft ||= code.hangingCloser(line)?.line === end - 1;
    }
    notes = undefined;
  }

  forEachPiece(code, range, (piece, line) => {
    const { kind } = piece;
    if (!kind) return addBlock(piece, line);
    const { top = line, hasDecorator, isCutOff } = notes ?? {};
    if (kind === 'comment' || kind === 'decorator')
      notes = { top, hasDecorator: hasDecorator || kind === 'decorator', isCutOff };
    else if (kind === 'blank') notes = hasDecorator ? notes : { isCutOff };
    else {
      notes = { isCutOff: isCutOff || (kind === 'divider' && hasDecorator) };
      split.hasLinesLeft ||= kind === 'stray';
      groups.push([]);
    }
  });
  split.lists = groups
    .flatMap((slots) => (slots.length > 0 ? regrouped(code, slots) : []))
    .filter((slots) => slots.length > 0);
  return split;
}
