// Reasons for a save to leave a region alone, though it could be sorted.
import type { ItemReader } from '../lists/siblings';
import type { Problem } from '../run/job';
import { unlessRefused } from '../util/refusal';
import type { Span } from '../util/span';

/** New lines for a stretch of a text, each with the line that it was. */
export interface Patch {
  span: Span;
  lines: string[];
  origins: number[];
}

/** Whether the patch gives the line another neighbour. */
export function disturbs({ span, origins }: Patch, line: number): boolean {
  const at = origins.indexOf(line);
  return (origins[at - 1] ?? span.start - 1) !== line - 1 || (origins[at + 1] ?? span.end) !== line + 1;
}

/** keep-sorted knows no keys, so it may put `port: 1` above `port: 9`, and the other value would win. */
export function swappedRepeat(reader: ItemReader, { span, origins }: Patch): Problem | undefined {
  const places = new Map(origins.map((line, at) => [line, at]));
  // That tool also sorts text that Lineup cannot read.
  return unlessRefused(() => {
    for (const { slots, constraintsOf } of reader.lists(span, false)) {
      const placeOf = (item: number): number => places.get(slots.start(item)) ?? NaN;
      const swapped = constraintsOf?.(slots).find(
        ({ item, after = 0, isSameKey }) => isSameKey && placeOf(item) < placeOf(after),
      );
      if (swapped) {
        const first = slots.start(swapped.after ?? 0) + 1;
        return {
          line: slots.start(swapped.item),
          message: `Line ${first} has the same key, and sorting swaps the two, so the other value wins. Remove one of them.`,
        };
      }
    }
    return undefined;
  });
}
