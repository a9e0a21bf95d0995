// Cuts a range of lines into lists of sibling blocks.
import type { Span } from '../../text/span';
import { Inside } from '../scan/outline';
import type { Slot } from '../slots';
import type { Code, Range } from './code';
import { extentOf } from './extent';
import type { Grammar } from './grammar';

export interface Split {
  lists: Slot[][];
  /** Some code had to stay, because it is part of a block that the range holds only in part. */
  hasOddLines: boolean;
  /** The first line of such a block. */
  cutLine?: number;
  /** Whole blocks that cannot trade places with any other. */
  leftOut: () => Slot[];
  /** Blocks that share their last line with the block around them. */
  entangled: Span[];
}

// In a continued line, these part the commands, of which only the arguments are lists.
const OPERATOR_BEFORE = /^(?:&&|\|\|?|;)|\s(?:&&|\|\|?|;)\s+[^\s\\]/;
const OPERATOR_AFTER = /(?:&&|\||;)\s*\\?$/;

function opensCommand(code: Code, line: number): boolean {
  const unquoted = code
    .masked({ start: line, end: line + 1 })
    .trim()
    .slice(0, 200);
  return OPERATOR_BEFORE.test(unquoted) || OPERATOR_AFTER.test(code.tail(code.previous(line)));
}

/** Whether no item can start on the line. */
export function isOdd(code: Code<Grammar>, range: Range, line: number, isInContinuedLine: boolean): boolean {
  const { outline, rules } = code;
  if (outline.inside(line) !== Inside.Code) return true;
  if (outline.back[line] < line && (outline.back[line] < 0 || code.hangingCloser(line)?.line !== line)) return true;
  if (!code.hasCode(line)) return false;
  if (rules.isScaffold?.(code, line)) return true;
  return Boolean(rules.closer?.test(code.head(line, range)) || (isInContinuedLine && opensCommand(code, line)));
}

function areSiblings(code: Code<Grammar>, range: Range, before: Slot, line: number): boolean {
  const { preamble } = code.rules;
  if (preamble && preamble.test(code.head(before.start)) !== preamble.test(code.head(line))) return false;
  if (code.outline.parent[before.start] !== code.outline.parent[line]) return false;
  if (code.hasBullet(before.start, range) !== code.hasBullet(line, range)) return false;
  if (code.isContinued(before.start) !== code.isContinued(line)) return false;
  if (code.rules.indentation === 'none' || code.indent(before.start, range) === code.indent(line, range)) return true;
  const hasComma = code.ending(before) === ',' || code.head(line)[0] === ',';
  return code.isContinued(line) || (hasComma && code.bracket(line) !== '');
}

/** Whether the item on `line` is the rest of something that begins above the range. */
function beginsAbove(code: Code, rangeStart: number, line: number): boolean {
  const above = code.previous(rangeStart);
  if (above < 0) return false;
  if (code.decoratorEnd(Math.max(0, code.outline.back[above])) === above) return true;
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

/** `notesAreItems`: the range holds only comments or decorators, so those are what the user means. */
export function siblingsIn(code: Code<Grammar>, range: Range, notesAreItems = false): Split {
  const groups: Slot[][] = [[]];
  const leftOut: Slot[] = [];
  const entangled: Span[] = [];
  let hasOddLines = false;
  let top: number | undefined;
  let awaitsDecorated = false;
  // A divider stands between the next item and its decorator, so neither can move.
  let lostDecorator = false;
  let cutLine: number | undefined;
  const divide = (): void => {
    groups.push([]);
    top = undefined;
    awaitsDecorated = false;
  };

  let isInContinuedLine = range.start < range.end && code.isContinued(range.start);
  for (let line = range.start; line < range.end;) {
    if (code.isEmpty(line)) {
      if (!awaitsDecorated) top = undefined;
      line++;
      continue;
    }
    if (code.hasCode(line)) isInContinuedLine &&= code.isContinued(line);
    const isDivider = code.outline.inside(line) === Inside.Code && code.isDivider(line);
    if (isDivider || isOdd(code, range, line, isInContinuedLine)) {
      hasOddLines ||= !isDivider;
      lostDecorator ||= isDivider && awaitsDecorated;
      divide();
      line = (isDivider ? code.dividerEnd(line) : line) + 1;
      continue;
    }

    const closure = code.closure(line);
    const isComment = !code.hasCode(line) && (closure >= range.end || !code.hasCode(closure));
    const noteEnd = isComment ? closure : code.decoratorEnd(line);
    if (noteEnd !== undefined && noteEnd < range.end) {
      if (notesAreItems) groups[groups.length - 1].push({ top: line, start: line, end: noteEnd + 1 });
      else top ??= line;
      awaitsDecorated ||= !isComment && !notesAreItems;
      line = noteEnd + 1;
      continue;
    }

    const { end, resumeAt } = extentOf(code, range, line, isInContinuedLine);
    const isFirst = groups.length === 1 && groups[0].length === 0;
    const isCut = end > range.end || (isFirst && beginsAbove(code, range.start, line));
    if (isCut) cutLine ??= line;
    if (isCut || resumeAt !== undefined || lostDecorator) {
      hasOddLines = true;
      lostDecorator = false;
      if (resumeAt === undefined) leftOut.push({ top: line, start: line, end });
      else if (resumeAt === end) entangled.push({ start: line, end });
      divide();
    } else {
      const before = groups[groups.length - 1].at(-1);
      const slot = { top: top ?? line, start: line, end };
      if (before && !areSiblings(code, range, before, line)) groups.push([slot]);
      else groups[groups.length - 1].push(slot);
      // A hanging closer belongs to a block that began above the range.
      hasOddLines ||= code.closing(slot) !== '';
      top = undefined;
      awaitsDecorated = false;
    }
    line = resumeAt ?? end;
  }

  const lists = groups
    .filter((slots) => slots.length > 0)
    .flatMap((slots) => (notesAreItems ? [slots] : regrouped(code, slots)))
    .filter((slots) => slots.length > 0);
  return { lists, hasOddLines, cutLine, entangled, leftOut: () => leftOut.concat(notIn(lists.flat(), groups.flat())) };
}
