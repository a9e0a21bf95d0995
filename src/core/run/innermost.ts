// A removal that takes the innermost item that holds a match: the statement, and not its function.
import { Eraser } from '../write/erase';
import { bareList, type List } from '../lists/list';
import { childLists } from '../lists/nested';
import type { ItemReader, Siblings } from '../lists/siblings';
import type { Slot } from '../lists/slots';
import type { StepTally, StepResult } from './stepTally';
import { MAX_NESTING, tooDeep } from '../util/limits';
import { RAW_LINES } from '../util/refusal';
import { listOf, toPlan, type Plan } from '../scope/plan';
import type { State } from '../scope/target';
import { counted } from '../util/wording';
import type { RunContext } from './context';
import { whyNoItems } from './unchanged';

export interface Removal {
  state: State;
  /** Something other than one of the region's own items went. */
  wentInside: boolean;
  /** The lines that are part of no item, and so stayed whatever they hold. */
  others: List;
}

/** `columns` has where to start, for the lines of which only the end is meant. */
function listOfLines(lines: string[], numbers: number[], columns?: Map<number, number>): List {
  const texts = numbers.map((line) => lines[line].slice(columns?.get(line)));
  return bareList(texts, (index) => numbers[index]);
}

export function removeInnermost(state: State, reader: ItemReader, plans: Plan[], stepTally: StepTally): Removal {
  const { target } = state;
  const { lines } = state.document;
  const eraser = new Eraser(state);
  const asides = target.spans.flatMap((span) => reader.asidesIn?.(span) ?? []);
  const isAside = new Uint8Array(lines.length);
  for (const { free, fixed } of asides) for (const line of free.concat(fixed)) isAside[line] = 1;
  // The lines of records, and those that were offered as items, are dealt with.
  const isSettled = new Uint8Array(lines.length);
  const fixedLines: number[] = [];
  let wentInside = false;

  // A comment that matches on a block's opening line goes alone.
  const columns = new Map(asides.flatMap(({ trailing }) => [...trailing]));
  const opening = [...columns.keys()];
  const comments = listOfLines(lines, opening, columns);
  const [inComments = []] = opening.length > 0 ? (stepTally.run.highlights?.(comments) ?? []) : [];
  const cutComments = new Map(
    opening.flatMap((line, at) => (inComments[at] ? [[line, comments.texts[at]] as const] : [])),
  );

  function withoutCutComments(text: string, { start }: Slot): string {
    const bare = (line: string, at: number): string =>
      line.slice(0, line.length - (cutComments.get(start + at)?.length ?? 0));
    return cutComments.size > 0 ? text.split('\n').map(bare).join('\n') : text;
  }

  /** An item's text less its children and its comments. */
  function ownText(text: string, { start }: Slot, children: Siblings[]): string {
    const own = text.split('\n').map((line, at) => (at > 0 && isAside[start + at] ? undefined : line));
    for (const { slots } of children) own.fill(undefined, slots.top(0) - start, slots.end(slots.length - 1) - start);
    return own.filter((line) => line !== undefined).join('\n');
  }

  /** Removes what matches in one list, and gives the lists inside what is left. */
  function visit(plan: Plan, depth: number): Plan[] {
    const { siblings } = plan;
    const items = siblings.slots.toArray();
    const isWhole = (item: Slot): boolean =>
      item.end - item.start === 1 || (depth === 0 && siblings.isRecord?.(item) === true);
    const children = items.map((item) =>
      isWhole(item) ? [] : (siblings.partsOf?.(item) ?? childLists(siblings, item)),
    );
    const list = listOf(lines, plan);
    const texts = list.texts
      .map((text, index) => withoutCutComments(text, items[index]))
      .map((text, index) => (isWhole(items[index]) ? text : ownText(text, items[index], children[index])));
    const kept = Array.from(stepTally.apply({ ...list, texts })) as number[];
    for (const item of items) isSettled.fill(1, item.start, isWhole(item) ? item.end : item.start + 1);
    eraser.keepOnly(plan, kept);
    wentInside ||= depth > 0 && kept.length < items.length;
    const inside = kept.flatMap((index) => children[index]);
    for (const { slots } of inside.filter(({ isFixed }) => isFixed)) {
      for (let line = slots.start(0); line < slots.end(0); line++) if (!isAside[line]) fixedLines.push(line);
    }
    return inside.filter(({ isFixed }) => !isFixed).map((inner) => toPlan(lines, inner));
  }

  for (let level = plans, depth = 0; level.length > 0; depth++) {
    if (depth > MAX_NESTING) throw tooDeep(level[0].bounds.start);
    level = level.flatMap((plan) => visit(plan, depth));
  }

  const cut = [...cutComments.keys()].filter((line) => eraser.has(line));
  stepTally.apply(listOfLines(lines, cut, columns));
  for (const line of cut) eraser.cut(line, cutComments.get(line)?.length ?? 0);
  wentInside ||= cut.length > 0;

  const isLeft = (line: number): boolean => !isSettled[line] && eraser.has(line);
  const free = asides.flatMap((found) => found.free).filter(isLeft);
  const keptFree = new Set(Array.from(stepTally.apply(listOfLines(lines, free))));
  for (const line of free.filter((_, index) => !keptFree.has(index))) eraser.erase({ start: line, end: line + 1 });
  wentInside ||= keptFree.size < free.length;

  const stuck = [...asides.flatMap((found) => found.fixed).filter(isLeft), ...fixedLines].sort((a, b) => a - b);
  return { state: eraser.finish(), wentInside, others: listOfLines(lines, stuck) };
}

/** The message says where a line that would have gone is part of no item. */
export function resultOfRemoval(
  before: State,
  removal: Removal,
  stepTally: StepTally,
  noun: string,
  context: RunContext,
): StepResult {
  const { state, wentInside, others } = removal;
  const result = stepTally.finish(before, state, wentInside ? 'item' : noun, () => whyNoItems(before, context));
  const [matches = []] = others.texts.length > 0 ? (stepTally.run.highlights?.(others) ?? []) : [];
  const first = matches.findIndex(Boolean);
  if (first < 0) return result;
  const count = counted(matches.filter(Boolean).length, 'matching line');
  context.note(`${count} kept, from line ${others.lineOf(first) + 1}: such lines are not part of any item`);
  context.suggest(RAW_LINES);
  return result.isVetoed ? { ...result, summary: () => 'nothing can be removed' } : result;
}
