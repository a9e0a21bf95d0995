// A recipe on the list around each cursor, inner lists first.
import type { Recipe } from '../steps/recipe';
import { innermostLists } from '../region/atCursor';
import type { Selection } from '../text/selection';
import type { State, Traced } from '../region/state';
import type { StepResult } from '../steps/application';
import { runRecipe } from './runRecipe';
import type { Setup } from './setup';

export interface Round {
  start: State;
  results: StepResult[];
}

export function endOf({ results }: Round): State {
  return results[results.length - 1].state;
}

/** Where a line outside the round's region stands afterwards. */
function shifted(round: Round, line: number): number {
  const above = round.start.region.spans.findLastIndex(({ end }) => end <= line);
  if (above < 0 || round.start.lines.length === endOf(round).lines.length) return line;
  return line + endOf(round).region.spans[above].end - round.start.region.spans[above].end;
}

export function runAtEachCursor(recipe: Recipe, lines: string[], cursors: Selection[], setup: Setup): Round[] {
  const rounds: Round[] = [];
  for (let left = cursors, text: Traced = { lines }; left.length > 0;) {
    const { state, waiting } = innermostLists(text.lines, left, setup.language);
    const start = { ...state, origins: text.origins };
    const round = { start, results: runRecipe(recipe, start, setup) };
    rounds.push(round);
    text = endOf(round);
    left = waiting.map(([line, from, , to]) => [shifted(round, line), from, shifted(round, line), to]);
  }
  return rounds;
}
