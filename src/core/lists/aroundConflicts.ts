import { holdsMarker, type Conflicts } from '../util/conflicts';
import type { Siblings } from './siblings';
import type { Slot } from './slots';

/** The lists, cut at each marker of a merge conflict, at every depth. An item that holds a marker is in none of them. */
export function aroundConflicts(lists: Siblings[], conflicts: Conflicts): Siblings[] {
  if (conflicts.markers.length === 0) return lists;
  const cutToo = (inner?: (item: Slot) => Siblings[]): typeof inner =>
    inner && ((item): Siblings[] => aroundConflicts(inner(item), conflicts));
  return lists.flatMap((siblings) => {
    const { slots, childrenOf, partsOf } = siblings;
    const isFree = (index: number): boolean => !holdsMarker(conflicts, slots.top(index), slots.end(index));
    const parts: Siblings[] = [];
    for (let start = 0, end = 1; start < slots.length; start = end++) {
      if (!isFree(start)) continue;
      while (end < slots.length && !holdsMarker(conflicts, slots.top(start), slots.end(end))) end++;
      parts.push({
        ...siblings,
        slots: slots.slice(start, end),
        childrenOf: cutToo(childrenOf),
        partsOf: cutToo(partsOf),
      });
    }
    return parts;
  });
}
