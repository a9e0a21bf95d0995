// VS Code copies an edit to extensions a line at a time, and shifts all later lines for each. That can block them for minutes.
import type { Change } from './changes';

// Shifts that nobody notices, and those that are worth waiting for to keep breakpoints and folds.
const FEW_SHIFTS = 1e7;
const BEARABLE_SHIFTS = 5e8;
// Rewriting a line takes about as long as this many shifts.
const SHIFTS_PER_LINE = 3000;
const SLIGHT_SHARE = 0.01;

/** The changes, with the last ones run together down to the document's end where that spares too many shifts. */
export function withFewShifts(changes: Change[], oldCount: number, freshCount: number): Change[] {
  let shifts = 0;
  let written = 0;
  let best = { at: 0, cost: Infinity, written: 0 };
  changes.forEach(({ fresh }, at) => {
    const writtenToEnd = written + freshCount - fresh.start;
    const cost = shifts + SHIFTS_PER_LINE * writtenToEnd;
    if (cost < best.cost) best = { at, cost, written: writtenToEnd };
    written += fresh.end - fresh.start;
    shifts += (fresh.end - fresh.start + 1) * (freshCount - fresh.end);
  });
  const addsLittle = best.written - written < SLIGHT_SHARE * written;
  if (shifts < (addsLittle ? FEW_SHIFTS : BEARABLE_SHIFTS) || shifts + SHIFTS_PER_LINE * written <= best.cost)
    return changes;
  const { old, fresh } = changes[best.at];
  return [...changes.slice(0, best.at), { old: { ...old, end: oldCount }, fresh: { ...fresh, end: freshCount } }];
}
