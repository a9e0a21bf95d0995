// A job's recipe on its target. With several cursors that may take several rounds, inner lists first.
import { fileTemplateOf } from '../fileTemplates/startSort';
import type { Job } from '../job';
import type { StepResult } from '../steps/application';
import { findTarget, widenToLines } from '../target/findTarget';
import type { FoundTarget, State, Traced } from '../target/target';
import { forward, type Selection } from '../text/selection';
import type { RunContext } from './context';
import { startingLayout, runRecipe } from './runRecipe';

export interface Round extends Omit<FoundTarget, 'target' | 'waiting'> {
  start: State;
  results: StepResult[];
}

export function endOf({ results }: Round): State {
  return results[results.length - 1].state;
}

/** Where a line outside the round's target stands afterwards. */
function followLine(round: Round, line: number): number {
  const above = round.start.target.spans.findLastIndex(({ end }) => end <= line);
  if (above < 0 || round.start.lines.length === endOf(round).lines.length) return line;
  return line + endOf(round).target.spans[above].end - round.start.target.spans[above].end;
}

/** A picker offers the selected text as the match. That selection is then the text to look for, and no list. */
function looksForSelectedText({ recipe, source }: Job, lines: string[]): boolean {
  const [line, start, , end] = forward(source.selections[0]);
  return recipe.steps.some((step) => 'match' in step && step.match === lines[line].slice(start, end));
}

/** The context has the file's own language. */
export function runRounds(job: Job, lines: string[], context: RunContext): Round[] {
  const { recipe, source, settings, isInsisted } = job;
  const layout = startingLayout(recipe);
  // A template for files means the file, whatever is at the cursor.
  const isForFile = recipe.steps.some((step) => fileTemplateOf(step, settings.templates, context.file.path));
  const scope = isForFile ? 'file' : job.scope;
  const takesSelectedItems = !isForFile && !looksForSelectedText(job, lines);
  const request = { layout, scope, settings, takesSelectedItems, isInsisted, watch: context.watch };
  const rounds: Round[] = [];
  let [text, selections]: [Traced, Selection[]] = [{ lines }, source.selections];
  do {
    const { target, waiting = [], ...found } = findTarget(text.lines, context.language, { ...request, selections });
    const start = { lines: text.lines, origins: text.origins, target: isForFile ? widenToLines(target) : target };
    const imports = job.hasDefaultKey && scope === 'eachList' ? target.imports : undefined;
    const results = runRecipe(recipe, start, { ...context, language: found.language, imports });
    const round = { ...found, start, results };
    rounds.push(round);
    text = endOf(round);
    selections = waiting.map(([line, from, , to]) => [followLine(round, line), from, followLine(round, line), to]);
  } while (selections.length > 0);
  return rounds;
}
