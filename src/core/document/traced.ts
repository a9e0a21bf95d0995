import { firstIndex } from '../util/collections';
import { lazy } from '../util/lazy';
import { comparePositions, endOf, type Position, type Selection } from '../util/selection';
import { differingPart } from '../util/span';

/** For each line, the line of an earlier text that it was, or -1 for a new one. */
export type Origins = ArrayLike<number>;

/** Where the character at a position is after an edit. Nothing if it is gone. */
export type Follow = (position: Position) => Position | undefined;

/** The lines after an edit. */
export interface Traced {
  lines: string[];
  /** Left out, each line is where it was. */
  origins?: Origins;
  /** Set where more than whole lines moved. */
  follow?: Follow;
}

/** The origins after two edits in turn. */
export function chainOrigins(earlier?: Origins, later?: Origins): Origins | undefined {
  if (!earlier || !later) return earlier ?? later;
  const origins = new Int32Array(later.length);
  for (let line = 0; line < later.length; line++) origins[line] = earlier[later[line]] ?? -1;
  return origins;
}

/** The same character in a line whose number, bullet or comma has changed. */
function followColumn(column: number, old: string, fresh: string): number {
  const { start, end } = differingPart(old, fresh);
  return column <= start || end === old.length
    ? Math.min(column, start)
    : Math.max(start, column + fresh.length - old.length);
}

/** `before` are the lines that were edited. */
export function followerOf(before: string[], { lines, origins, follow }: Traced): Follow {
  const places = lazy(() => {
    const found = new Int32Array(before.length).fill(-1);
    for (let line = lines.length - 1; line >= 0; line--) found[origins?.[line] ?? line] = line;
    return found;
  });
  const byLine: Follow = ([line, column]) => {
    const place = places()[line];
    return place >= 0 ? [place, followColumn(column, before[line], lines[place])] : undefined;
  };
  return follow ?? byLine;
}

/** A position that lies at or after `from`, once that has moved to `to`. */
export function movedAlong([line, column]: Position, from: Position, to: Position): Position {
  return [line + to[0] - from[0], line === from[0] ? column + to[1] - from[1] : column];
}

/** For positions that lie in none of the ranges that an edit has rewritten: `before` as they were, and `after` as they are. */
export function followerAround(before: Selection[], after: Selection[]): (position: Position) => Position {
  return (position) => {
    const last = firstIndex(before.length, (at) => comparePositions(endOf(before[at]), position) > 0) - 1;
    return last < 0 ? position : movedAlong(position, endOf(before[last]), endOf(after[last]));
  };
}
