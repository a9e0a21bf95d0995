// The stretches of lines that must be rewritten, told from where each line came.
import type { Origins } from '../document/traced';
import { withoutEqualEdges, type Difference } from '../util/lines';
import type { Span } from '../util/span';

export interface Change extends Difference {
  /** One line that keeps its place, but not all of its text. */
  isWithinLine?: boolean;
}

// VS Code folds more edits than this into one.
const MOST_CHANGES = 999;
// Beyond this many, changes that touch are joined as they are found.
const MANY_CHANGES = 20_000;
// More edits than this cost the editor more than one for all their lines, so they must spare a good share of those.
const FEW_CHANGES = 8;
const LEAST_SHARE_KEPT = 0.5;
// Blank lines between items do not move with them, so a run of lines that move together may have gaps.
const LONGEST_GAP = 4;

/** The most lines of `fresh` whose origins ascend within `old`. Of two that trade places, the earlier one moves. */
function steadyLines(originOf: (line: number) => number, { old, fresh }: Change): Int32Array {
  const next = new Int32Array(fresh.end - fresh.start);
  // For each length, the line that opens such a run with the greatest origin, and that origin.
  const heads = new Int32Array(next.length);
  const origins = new Int32Array(next.length);
  let longest = 0;
  for (let line = fresh.end - 1; line >= fresh.start; line--) {
    const origin = originOf(line);
    if (origin < old.start || origin >= old.end) continue;
    let length = longest;
    for (let low = length > 0 && origins[length - 1] <= origin ? 0 : length; low < length;) {
      const middle = (low + length) >>> 1;
      if (origins[middle] <= origin) length = middle;
      else low = middle + 1;
    }
    next[line - fresh.start] = length > 0 ? heads[length - 1] : -1;
    heads[length] = line;
    origins[length] = origin;
    if (length === longest) longest++;
  }
  const steady = new Int32Array(longest);
  for (let at = 0; at < longest; at++) steady[at] = at === 0 ? heads[longest - 1] : next[steady[at - 1] - fresh.start];
  return steady;
}

/** Whether so few neighbours stay together that the changes would all be joined. This is quicker to see than the changes. */
function isShuffled(originOf: (line: number) => number, { start, end }: Span): boolean {
  // Short runs give at most half of the lines that must be kept, even with one between any two edits. Long runs must give the rest.
  const half = (LEAST_SHARE_KEPT * (end - start)) / 2;
  const longRun = half / MOST_CHANGES;
  let inLongRuns = 0;
  for (let first = start, last = start; first < end && inLongRuns < half; first = ++last) {
    for (let line = first + 1; line < end && line <= last + 1 + LONGEST_GAP; line++)
      if (originOf(line) - originOf(first) === line - first) last = line;
    if (last + 1 - first >= longRun) inLongRuns += last + 1 - first;
  }
  return inLongRuns < half;
}

function joined(first: Change, last: Change): Change {
  return {
    old: { start: first.old.start, end: last.old.end },
    fresh: { start: first.fresh.start, end: last.fresh.end },
  };
}

/** Every change that is needed, in order. */
export function changesBetween(before: string[], after: string[], origins: Origins | undefined): Change[] {
  const changes: Change[] = [];
  const originOf = (line: number): number => (origins ? origins[line] : line);
  const { old, fresh } = withoutEqualEdges(before, after);
  if (isShuffled(originOf, fresh)) return [{ old, fresh }];

  function add(change: Change): void {
    if (change.old.start === change.old.end && change.fresh.start === change.fresh.end) return;
    const last = changes[changes.length - 1];
    if (changes.length > MANY_CHANGES && last.old.end === change.old.start)
      changes[changes.length - 1] = joined(last, change);
    else changes.push(change);
  }

  let oldDone = old.start;
  let freshDone = fresh.start;
  function catchUp(oldLine: number, freshLine: number): void {
    if (oldLine > oldDone || freshLine > freshDone)
      add(
        withoutEqualEdges(before, after, {
          old: { start: oldDone, end: oldLine },
          fresh: { start: freshDone, end: freshLine },
        }),
      );
    oldDone = oldLine + 1;
    freshDone = freshLine + 1;
  }
  for (const line of steadyLines(originOf, { old, fresh })) {
    const origin = originOf(line);
    catchUp(origin, line);
    if (before[origin] !== after[line])
      add({ old: { start: origin, end: origin + 1 }, fresh: { start: line, end: line + 1 }, isWithinLine: true });
  }
  catchUp(old.end, fresh.end);
  return changes;
}

/** The changes, joined over the shortest gaps until VS Code takes them one by one. */
function joinedToMost(changes: Change[]): Change[] {
  if (changes.length <= MOST_CHANGES) return changes;
  const gapBefore = (at: number): number => changes[at].old.start - changes[at - 1].old.end;
  const cuts = changes
    .map((_, at) => at)
    .filter((at) => at > 0 && gapBefore(at) > 0)
    .sort((a, b) => gapBefore(b) - gapBefore(a))
    .slice(0, MOST_CHANGES - 1)
    .sort((a, b) => a - b);
  return [0, ...cuts].map((first, at) => joined(changes[first], changes[(cuts[at] ?? changes.length) - 1]));
}

/** The changes, or one for all of them where most lines move anyway. */
export function fewEnough(changes: Change[]): Change[] {
  if (changes.length <= FEW_CHANGES) return changes;
  const all = joined(changes[0], changes[changes.length - 1]);
  const apart = joinedToMost(changes);
  const moved = apart.reduce((sum, { old, isWithinLine }) => sum + (isWithinLine ? 0 : old.end - old.start), 0);
  return moved > (1 - LEAST_SHARE_KEPT) * (all.old.end - all.old.start) ? [all] : apart;
}
