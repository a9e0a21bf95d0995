// Cuts a range of lines into lists of sibling blocks.
import { dashPunctuation } from '../punctuation';
import { Inside } from '../scan/outline';
import { nounOf, type Siblings } from '../siblings';
import { Slots, type Slot } from '../slots';
import type { Code, Range } from './code';
import { extentOf } from './extent';
import { punctuationOfBlocks, separable } from './separators';

export interface BlockSiblings extends Siblings {
  range: Range;
}

export interface Split {
  lists: BlockSiblings[];
  /** Some code had to stay, because it is part of a block that the range holds only in part. */
  hasOddLines: boolean;
}

const SHELL_OPERATOR = /^(?:&&|\|\|?|;)|(?:&&|\||;)\s*\\?$/;

function isOdd(code: Code, range: Range, line: number, isBackslashList: boolean): boolean {
  const { outline, language } = code;
  if (outline.inside(line) !== Inside.Code || outline.back[line] < line) return true;
  const head = code.head(line, range);
  return code.hasCode(line) && Boolean(language.closer?.test(head) || (isBackslashList && SHELL_OPERATOR.test(head)));
}

function areSiblings(code: Code, range: Range, before: Slot, line: number): boolean {
  const { preamble } = code.language;
  if (preamble && preamble.test(code.head(before.start)) !== preamble.test(code.head(line))) return false;
  if (code.isDash(before.start, range) !== code.isDash(line, range)) return false;
  if (code.followsBackslash(before.start) !== code.followsBackslash(line)) return false;
  if (code.language.indentation === 'none' || code.indent(before.start, range) === code.indent(line, range))
    return true;
  const hasComma = code.lastCharacter(code.tip(before).line) === ',' || code.head(line)[0] === ',';
  return code.followsBackslash(line) || (hasComma && code.bracket(line) !== '');
}

function hasDecoratorAbove(code: Code, line: number): boolean {
  const above = code.language.decorator ? code.previous(line) : -1;
  return above >= 0 && code.decoratorEnd(Math.max(0, code.outline.back[above])) === above;
}

/** `notesAreItems`: the range holds only comments or decorators, so those are what the user means. */
export function siblingsIn(code: Code, range: Range, notesAreItems = false): Split {
  const groups: Slot[][] = [[]];
  let hasOddLines = false;
  let top: number | undefined;
  let awaitsDecorated = false;
  const divide = (): void => {
    groups.push([]);
    [top, awaitsDecorated] = [undefined, false];
  };

  let isBackslashList = range.start < range.end && code.followsBackslash(range.start);
  for (let line = range.start; line < range.end;) {
    if (code.isEmpty(line)) {
      if (!awaitsDecorated) top = undefined;
      line++;
      continue;
    }
    if (code.hasCode(line)) isBackslashList &&= code.followsBackslash(line);
    const isDivider = code.outline.inside(line) === Inside.Code && code.isDivider(line);
    if (isDivider || isOdd(code, range, line, isBackslashList)) {
      hasOddLines ||= !isDivider;
      divide();
      line = (isDivider ? code.closure(line) : line) + 1;
      continue;
    }

    const closure = code.closure(line);
    const isComment = !code.hasCode(line) && (closure >= range.end || !code.hasCode(closure));
    const noteEnd = isComment ? closure : code.decoratorEnd(line);
    if (noteEnd !== undefined && noteEnd < range.end) {
      if (notesAreItems) groups[groups.length - 1].push({ top: line, start: line, end: noteEnd + 1 });
      else [top, awaitsDecorated] = [top ?? line, awaitsDecorated || !isComment];
      line = noteEnd + 1;
      continue;
    }

    const { end, resumeAt } = extentOf(code, range, line, isBackslashList);
    const isFirst = groups.length === 1 && groups[0].length === 0;
    if (resumeAt !== undefined || (isFirst && hasDecoratorAbove(code, range.start))) {
      hasOddLines = true;
      divide();
    } else {
      const before = groups[groups.length - 1].at(-1);
      const slot = { top: top ?? line, start: line, end };
      if (before && !areSiblings(code, range, before, line)) groups.push([slot]);
      else groups[groups.length - 1].push(slot);
      [top, awaitsDecorated] = [undefined, false];
    }
    line = resumeAt ?? end;
  }

  const lists = groups
    .filter((slots) => slots.length > 0)
    .flatMap((slots) => (notesAreItems ? [slots] : separable(code, slots)))
    .filter((slots) => slots.length > 0)
    .map((slots) => toSiblings(code, range, slots));
  return { lists, hasOddLines };
}

/** Selected without their rule, a rule's selectors are a list of their own. */
export function selectorLines(code: Code, range: Range): BlockSiblings[] {
  const slots: Slot[] = [];
  for (let line = range.start; line < range.end; line++) {
    const isSimple = code.hasCode(line) && code.closure(line) === line && code.outline.back[line] === line;
    if (!isSimple || code.outline.inside(line) !== Inside.Code || code.indent(line) !== code.indent(range.start)) break;
    slots.push({ top: line, start: line, end: line + 1 });
    if (code.lastCharacter(line) !== ',') break;
  }
  return slots.length > 1 && code.language.hasOptionalSemicolon ? [toSiblings(code, range, slots)] : [];
}

function toSiblings(code: Code, range: Range, slots: Slot[]): BlockSiblings {
  const { language, lines } = code;
  const noun = nounOf(slots);
  return {
    slots: Slots.of(slots),
    noun,
    range,
    level: language.indentation === 'structure' ? code.indent(slots[0].start, range) : undefined,
    strictFormat: language.isData || (noun === 'block' && language.ids !== '') ? language.name : undefined,
    punctuationOf: (chosen, isScattered) =>
      range.column && chosen.start(0) === range.start
        ? dashPunctuation(lines, chosen.toArray(), range.column)
        : punctuationOfBlocks(code, chosen.toArray(), isScattered),
  };
}
