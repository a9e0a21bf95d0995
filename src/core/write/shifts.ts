// VS Code copies an edit to extensions a line at a time, and shifts all later lines for each. That can block them for minutes.
import type { Change } from './changes';

// Shifts that nobody notices, and those that are worth waiting for to keep the breakpoints and folds below the list.
const FEW_SHIFTS = 1e7;
const BEARABLE_SHIFTS = 5e8;
// Rewriting a line takes about as long as this many shifts.
const SHIFTS_PER_LINE = 1300;
const SLIGHT_SHARE = 0.01;

/** The changes, with the last ones run together down to the document's end where that spares too many shifts. */
export function withFewShifts(changes: Change[], oldCount: number, freshCount: number): Change[] {
  let shifts = 0;
  let written = 0;
  let best = { at: 0, cost: Infinity };
  changes.forEach(({ fresh }, at) => {
    const cost = shifts + SHIFTS_PER_LINE * (written + freshCount - fresh.start);
    if (cost < best.cost) best = { at, cost };
    written += fresh.end - fresh.start;
    shifts += (fresh.end - fresh.start + 1) * (freshCount - fresh.end);
  });
  if (shifts < FEW_SHIFTS || shifts + SHIFTS_PER_LINE * written <= best.cost) return changes;
  const linesBelow = freshCount - changes[changes.length - 1].fresh.end;
  if (shifts < BEARABLE_SHIFTS && linesBelow > SLIGHT_SHARE * (freshCount - changes[0].fresh.start)) return changes;
  const { old, fresh } = changes[best.at];
  return [...changes.slice(0, best.at), { old: { ...old, end: oldCount }, fresh: { ...fresh, end: freshCount } }];
}
