// Neighbouring blocks, with all that can be asked about them.
import { lazy } from '../../util/lazy';
import { Refusal } from '../../util/refusal';
import type { Span } from '../../util/span';
import { holdsStatement } from '../cursor/ruling';
import type { Constraint } from '../list';
import { membersOf } from '../mappings/members';
import { sharedBullet, type Punctuation } from '../punctuation';
import { nounOf, type Siblings } from '../siblings';
import { Slots, type Slot } from '../slots';
import { childRange, isMapping, isUnder } from './children';
import type { Code, Range } from './code';
import { firstAnswer, type Grammar } from './grammar';
import { beforeBody } from './headLists';
import { underHeadings } from './headings';
import { keyOfEntry, pinnedStay, textConstraints } from './holds';
import { lineInNeed, partsOf, recordTest } from './removal';
import { closerOnly, continuationMarks } from './separators';
import { siblingsIn } from './split';

function punctuationOf(
  code: Code<Grammar>,
  range: Range,
  slots: Slot[],
  isScattered: boolean,
): Punctuation | undefined {
  if (range.column && slots[0].start === range.start) return sharedBullet(code.lines, slots, range.column);
  const separators = [continuationMarks, beforeBody, ...(code.rules.separators ?? []), closerOnly];
  const punctuation = firstAnswer(separators, (rule) => rule(code, slots, isScattered));
  const last = slots[slots.length - 1];
  const lacksLastComma =
    code.rules.hasTuples && code.bracket(last.start) === '(' && code.ending(last) !== ',' && !code.closing(last);
  if (!punctuation || !lacksLastComma || slots.length === 1) return punctuation;
  // The only item that is left is written as the first of two, and so keeps a comma.
  const dress: Punctuation['dress'] = (placement) =>
    punctuation.dress(placement.count === 1 ? { ...placement, count: 2 } : placement);
  return { ...punctuation, dress, fitsAsItIs: undefined };
}

/** Over a whole file that has imports above code, the two do not pass each other. Among selected lines they may. */
function importsStayApart(code: Code<Grammar>, range: Range, slots: Slot[]): Constraint[] {
  const { imports } = code.rules;
  const isWholeFile = code.previous(range.start) < 0 && code.previous(code.lines.length) < range.end;
  if (!imports || !isWholeFile) return [];
  const heads = slots.map((slot) => code.skeleton(slot, 200).replace(/;$/, ''));
  const areImports = heads.map((head) => imports.test(head));
  const lastCode = areImports.lastIndexOf(false);
  // `export * from 'a'` and `gem 'a'` are listed as imports are, but no code needs them above it.
  if (!heads.some((head, item) => item < lastCode && areImports[item] && !/^(?:export|gem)\b/.test(head))) return [];
  const why = (): string => 'imports stay above the code';
  return areImports.flatMap((isImport, item) => (item > 0 && isImport !== areImports[item - 1] ? [{ item, why }] : []));
}

function constraintsOf(code: Code<Grammar>, range: Range, slots: Slot[]): Constraint[] {
  const { holds = [], keyOf = keyOfEntry } = code.rules;
  const bracket = code.bracket(slots[0].start);
  const { lines, document } = code;
  const heads = slots.map(({ start }) => code.head(start, range));
  const start: [number, number] = [slots[0].start, lines[slots[0].start].search(/\S/)];
  const ofTexts = textConstraints(code.rules, { heads, document, start }, (head) => keyOf(head, bracket));
  const own = [...holds, pinnedStay].flatMap((rule) => rule(code, slots)).concat(ofTexts);
  const isSaid = ({ item }: Constraint): boolean =>
    own.some((other) => other.item === item && other.after === undefined);
  return own.concat(importsStayApart(code, range, slots).filter((wall) => !isSaid(wall)));
}

function keyedRuns(code: Code<Grammar>, slots: Slot[]): Span[] {
  const runs: Span[] = [];
  // Sorting a list that shares its last line with its parent would move the parent's comma.
  if (!code.rules.keyOfBlock || code.closing(slots[slots.length - 1])) return runs;
  slots.forEach((slot, index) => {
    if (code.rules.keyOfBlock?.(code, slot) === undefined) return;
    if (runs.at(-1)?.end === index) runs[runs.length - 1].end++;
    else runs.push({ start: index, end: index + 1 });
  });
  return runs;
}

export function toSiblings(code: Code<Grammar>, range: Range, blocks: Slot[]): Siblings {
  const headed = underHeadings(code, blocks);
  const slots = headed ?? blocks;
  const { indentation, lastWins, isVerbatim, operator } = code.rules;
  const isRecord = lazy(() => recordTest(code, range, slots));
  const packed = Slots.of(slots);
  const unpacked = (chosen: Slots): Slot[] => (chosen === packed ? slots : chosen.toArray());
  return {
    slots: packed,
    noun: nounOf(slots),
    isHeaded: headed !== undefined,
    headingTops: headed && new Map(blocks.map(({ start, top }) => [start, top])),
    hasTitles: code.rules.hasTitles,
    endsAtBlank: code.isContinued(slots[0].start),
    level: indentation === 'structure' ? code.indent(slots[0].start, range) : undefined,
    punctuationOf: (chosen, isScattered) => punctuationOf(code, range, unpacked(chosen), isScattered),
    constraintsOf: (chosen) => constraintsOf(code, range, unpacked(chosen)),
    holdsStatement: (chosen, indices) => holdsStatement(code, range, unpacked(chosen), indices),
    lastWins,
    formatting: isVerbatim ? undefined : { hasChains: operator !== undefined || indentation === 'structure' },
    childrenOf(item): Siblings[] {
      const inner = childRange(code, range, item);
      const lists = siblingsIn(code, inner).lists.filter(([{ start }]) => isUnder(code, item, inner, start));
      return lists.map((children) => toSiblings(code, inner, children));
    },
    namesAs: (kind, chosen) =>
      kind === 'members'
        ? membersOf(code, range, unpacked(chosen))
        : kind === 'declarations'
          ? code.rules.declarationsIn?.(code, unpacked(chosen))
          : undefined,
    isUnordered: () => isMapping(code, range, slots),
    keyedRuns: () => keyedRuns(code, slots),
    partsOf: (item) =>
      partsOf(code, range, item).map((part) => ({
        ...toSiblings(code, part.range, part.slots),
        isFixed: part.isFixed,
      })),
    isRecord: (item) => isRecord()(item),
    checkEmptied(chosen): void {
      const line = lineInNeed(code, chosen.toArray());
      if (line === undefined) return;
      throw new Refusal(
        `Line ${line + 1} needs something after it, and this would remove all that is there. Edit that place by hand, or select other lines.`,
      );
    },
  };
}
