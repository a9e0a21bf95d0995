// Bends a step's order as little as the list's constraints allow.
import type { Constraint, Entry, List } from '../../lists/list';
import { firstIndex } from '../../util/collections';
import { Refusal } from '../../util/refusal';

/** The order with no item across a fence, and the fences that it crossed. */
function withinFences(order: number[], fences: Constraint[]): { order: number[]; broken: Constraint[] } {
  if (fences.length === 0) return { order, broken: [] };
  const opensPart = new Uint8Array(order.length + 1);
  for (const { item } of fences) opensPart[item] = 1;
  const partOf = new Int32Array(order.length);
  // A fence is crossed unless the items before it fill the positions before it.
  const highestBefore = new Int32Array(order.length + 1).fill(-1);
  order.forEach((item, at) => {
    partOf[at] = (partOf[at - 1] ?? 0) + opensPart[at];
    highestBefore[at + 1] = Math.max(highestBefore[at], item);
  });
  return {
    order: order.toSorted((a, b) => partOf[a] - partOf[b]),
    broken: fences.filter(({ item }) => highestBefore[item] >= item),
  };
}

/** A fence between tied items holds all of them. */
function fencesOf(constraints: Constraint[]): Constraint[] {
  const tied = new Set(constraints.filter(({ isTied }) => isTied).map(({ item }) => item));
  return constraints
    .filter(({ after }) => after === undefined)
    .flatMap((fence) => {
      if (!tied.has(fence.item)) return fence;
      let first = fence.item;
      let end = fence.item;
      while (tied.has(first)) first--;
      while (tied.has(end)) end++;
      return [
        { ...fence, item: first },
        { ...fence, item: end },
      ];
    });
}

/** Each item at the first place in the order where all that it waits for are placed. */
function afterWaits(order: number[], waits: Constraint[], positionOf: Int32Array): number[] {
  const unmet = new Int32Array(order.length);
  const waiting = new Map<number, Constraint[]>();
  for (const wait of waits) {
    unmet[wait.item]++;
    const others = waiting.get(wait.after as number);
    if (others) others.push(wait);
    else waiting.set(wait.after as number, [wait]);
  }
  const result: number[] = [];
  // The next to place is last.
  const ready: number[] = [];
  const release = ({ item, isTied }: Constraint, reached: number): void => {
    if (--unmet[item] > 0) return;
    if (isTied) ready.push(item);
    else if (positionOf[item] < reached)
      ready.splice(
        firstIndex(ready.length, (at) => positionOf[ready[at]] < positionOf[item]),
        0,
        item,
      );
  };
  const isPlaced = new Uint8Array(order.length);
  order.forEach((next, reached) => {
    if (unmet[next] === 0 && !isPlaced[next]) ready.push(next);
    for (let item = ready.pop(); item !== undefined; item = ready.pop()) {
      result.push(item);
      isPlaced[item] = 1;
      const released = (waiting.get(item) ?? []).sort((a, b) => positionOf[b.item] - positionOf[a.item]);
      for (const wait of released) if (!wait.isTied) release(wait, reached);
      for (const wait of released) if (wait.isTied) release(wait, reached);
    }
  });
  return result;
}

/** `wanted` holds every item once. `broken` are the constraints that it would have broken. */
export function constrained(wanted: number[], constraints: Constraint[]): { order: number[]; broken: Constraint[] } {
  const fenced = withinFences(wanted, fencesOf(constraints));
  const waits = constraints.filter(({ after }) => after !== undefined);
  if (waits.length === 0) return fenced;
  const positionOf = new Int32Array(wanted.length);
  fenced.order.forEach((item, at) => (positionOf[item] = at));
  const isBroken = ({ item, after, isTied }: Constraint): boolean => {
    const distance = positionOf[item] - positionOf[after as number];
    return isTied ? distance !== 1 : distance < 0;
  };
  return { order: afterWaits(fenced.order, waits, positionOf), broken: fenced.broken.concat(waits.filter(isBroken)) };
}

/** Refuses a removal that would leave the text invalid, or an item without the one that it is tied to. */
export function checkRemoval(list: List, kept: ArrayLike<Entry>): void {
  if (kept.length === 0) return list.checkEmptied?.();
  const ties = list.constraints?.().filter(({ isTied }) => isTied) ?? [];
  if (ties.length === 0) return;
  const isKept = new Set<Entry | undefined>(Array.from(kept));
  const loose = ties.find(({ item, after }) => isKept.has(after) && !isKept.has(item));
  if (!loose) return;
  const [above, gone] = [loose.after as number, loose.item].map((index) => list.lineOf(index) + 1);
  throw new Refusal(
    `Line ${above} runs on into line ${gone}, which this would remove. Edit that place by hand, or select other lines.`,
  );
}

/** For each item, the first position that it could take, where the items that `isSame` as it do not count. */
export function earliestPlaces(
  count: number,
  constraints: Constraint[],
  isSame: (item: number, other: number) => boolean,
): Int32Array {
  const places = new Int32Array(count + 1);
  for (const { item, after } of constraints) if (after === undefined) places[item] = item;
  for (let item = 1; item < places.length; item++) places[item] = Math.max(places[item], places[item - 1]);
  for (const { item, after } of constraints)
    if (after !== undefined && !isSame(item, after)) places[item] = Math.max(places[item], after + 1);
  return places;
}
