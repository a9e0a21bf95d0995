import { MAX_NESTING, tooDeep } from '../support/limits';
import type { Run } from './siblings';

/** The runs at every depth inside `runs` that `isWanted` accepts, each before the run that holds it. */
export function runsInside<Kind extends Run>(
  runs: Kind[],
  childrenOf: (run: Kind, index: number) => Kind[],
  isWanted: (run: Kind) => boolean,
): Run[] {
  const found: Run[] = [];
  for (let level = runs, depth = 1; level.length > 0; depth++) {
    if (depth > MAX_NESTING) throw tooDeep(level[0].slots.start(0));
    level = level.flatMap((run) =>
      run.slots.toArray().flatMap((slot, index) => (slot.end - slot.start > 1 ? childrenOf(run, index) : [])),
    );
    for (const run of level) if (run.slots.length > 1 && isWanted(run)) found.push(run);
  }
  return found.reverse();
}
