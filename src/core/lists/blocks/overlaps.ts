// The rule for wildcard patterns of which the first or the last to match wins.
import type { Constraint } from '../list';
import type { Slot } from '../slots';
import type { Code } from './code';
import { named, noneMoves } from './holds';

// Comparing all pairs is quadratic.
const MOST_ITEMS = 2000;
const WILDCARD = /[*?]|\[[^\]]*\]|\$\{?\w+\}?/;

/** The text before a pattern's first wildcard, and that after its last. */
function edgesOf(pattern: string): { head: string; tail: string; isLiteral: boolean } {
  const parts = pattern.split(WILDCARD);
  return { head: parts[0], tail: parts[parts.length - 1], isLiteral: parts.length === 1 };
}

type Edges = ReturnType<typeof edgesOf>;

function covers(wide: Edges, other: Edges): boolean {
  return !wide.isLiteral && other.head.startsWith(wide.head) && other.tail.endsWith(wide.tail);
}

function mayOverlap(a: Edges, b: Edges): boolean {
  if (a.isLiteral && b.isLiteral) return a.head === b.head;
  if (a.isLiteral || b.isLiteral) return covers(a, b) || covers(b, a);
  return (
    (a.head.startsWith(b.head) || b.head.startsWith(a.head)) && (a.tail.endsWith(b.tail) || b.tail.endsWith(a.tail))
  );
}

/** Items keep their order where some text may match patterns of both. `patternsOf` is given how an item opens. */
export function overlapsKeepOrder(code: Code, slots: Slot[], patternsOf: (head: string) => string[]): Constraint[] {
  if (slots.length > MOST_ITEMS) return noneMoves(slots.length, 'there are too many patterns to tell which overlap');
  const all = slots.map(({ start }) => patternsOf(code.head(start)).map(edgesOf));
  return all.flatMap((own, item) =>
    all.slice(0, item).flatMap((earlier, after) => {
      if (!own.some((a) => earlier.some((b) => mayOverlap(a, b)))) return [];
      return {
        item,
        after,
        why: (): string => `${named(code, slots[item])} stays after ${named(code, slots[after])}, since both may match`,
      };
    }),
  );
}
