import { MAX_NESTING, tooDeep } from '../util/limits';
import type { Siblings } from './siblings';
import type { Slot } from './slots';

export function childLists({ childrenOf }: Siblings, item: Slot): Siblings[] {
  return childrenOf && item.end - item.start > 1 ? childrenOf(item) : [];
}

/** The lists at every depth inside `lists`, each before the list that holds it. */
export function listsInside(lists: Siblings[]): Siblings[] {
  const found: Siblings[] = [];
  for (let level = lists, depth = 1; level.length > 0; depth++) {
    if (depth > MAX_NESTING) throw tooDeep(level[0].slots.start(0));
    level = level.flatMap((siblings) =>
      siblings.childrenOf ? siblings.slots.map((item) => childLists(siblings, item)).flat() : [],
    );
    for (const siblings of level) if (siblings.slots.length > 1) found.push(siblings);
  }
  return found.reverse();
}

export interface Level {
  siblings: Siblings;
  item: Slot;
}

/** The lists around a line, the innermost first, each with its item that holds the line. */
export function levelsAround(outermost: Siblings[], line: number): Level[] {
  const levels: Level[] = [];
  for (let lists = outermost; levels.length < MAX_NESTING;) {
    const siblings = lists.find(({ slots }) => slots.start(0) <= line && line < slots.end(slots.length - 1));
    const item = siblings?.slots.at(siblings.slots.indexAt(line));
    if (!siblings || !item || item.start > line) break;
    levels.unshift({ siblings, item });
    lists = childLists(siblings, item);
  }
  return levels;
}
