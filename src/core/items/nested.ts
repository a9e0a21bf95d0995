import { MAX_NESTING, tooDeep } from '../support/limits';
import type { Siblings } from './siblings';

/** The lists at every depth inside `lists` that `isWanted` accepts, each before the list that holds it. */
export function listsInside<Kind extends Siblings>(
  lists: Kind[],
  childrenOf: (siblings: Kind, index: number) => Kind[],
  isWanted: (siblings: Kind) => boolean,
): Siblings[] {
  const found: Siblings[] = [];
  for (let level = lists, depth = 1; level.length > 0; depth++) {
    if (depth > MAX_NESTING) throw tooDeep(level[0].slots.start(0));
    level = level.flatMap((siblings) =>
      siblings.slots.toArray().flatMap((slot, index) => (slot.end - slot.start > 1 ? childrenOf(siblings, index) : [])),
    );
    for (const siblings of level) if (siblings.slots.length > 1 && isWanted(siblings)) found.push(siblings);
  }
  return found.reverse();
}
