// A job's recipe on its target. With several cursors that may take several rounds, inner lists first.
import { fileTemplateOf } from '../fileTemplates/startSort';
import type { Imports } from '../items/list';
import type { Job } from '../job';
import type { StepResult } from '../steps/application';
import { unlessRefused } from '../support/refusal';
import { findTarget, widenToLines } from '../target/findTarget';
import type { FoundTarget, State } from '../target/target';
import { forward } from '../text/selection';
import type { RunContext } from './context';
import { runRecipe, startingLayout } from './runRecipe';
import type { Opened } from './shelf';

export interface Round extends Omit<FoundTarget, 'target' | 'document' | 'waiting'> {
  start: State;
  results: StepResult[];
}

export function endOf({ results }: Round): State {
  return results[results.length - 1].state;
}

/** Where a line outside the round's target stands afterwards. */
function followLine(round: Round, line: number): number {
  const above = round.start.target.spans.findLastIndex(({ end }) => end <= line);
  if (above < 0 || round.start.document.lines.length === endOf(round).document.lines.length) return line;
  return line + endOf(round).target.spans[above].end - round.start.target.spans[above].end;
}

/** A picker offers the selected text as the match. That selection is then the text to look for, and no list. */
function looksForSelectedText({ recipe, source }: Job, lines: string[]): boolean {
  const [line, start, , end] = forward(source.selections[0]);
  return recipe.steps.some((step) => 'match' in step && step.match === lines[line].slice(start, end));
}

/** Selected lines are in a tool's hands as much as those that a cursor finds. */
function importsSelected({ document, target }: State): Imports | undefined {
  const { lines, language } = document;
  const [span] = target.spans;
  if (!language.grammar?.importOrders || target.kind !== 'lines' || !target.isSelected || target.spans.length > 1)
    return undefined;
  const list = unlessRefused(() => document.reader().listAt?.(span.start, lines[span.start].search(/\S|$/), {}));
  return list && list.spans[0].start <= span.start && span.end <= list.spans[0].end ? list.imports : undefined;
}

/** The context has the file's own language. */
export function runRounds(job: Job & Opened, context: RunContext): Round[] {
  const { recipe, source, settings, isInsisted } = job;
  const layout = startingLayout(recipe);
  // A template for files means the file, whatever is at the cursor.
  const isForFile = recipe.steps.some((step) => fileTemplateOf(step, settings.templates, job.path));
  const scope = isForFile ? 'file' : job.scope;
  const takesSelectedItems = !isForFile && !looksForSelectedText(job, job.document.lines);
  const request = { layout, scope, settings, takesSelectedItems, isInsisted, watch: context.watch };
  const rounds: Round[] = [];
  let [file, selections] = [job.document, source.selections];
  do {
    const { document, target, waiting = [], ...found } = findTarget(file, { ...request, selections });
    const start = { document, target: isForFile ? widenToLines(target) : target };
    const followsHabit = job.hasDefaultKey && scope === 'eachList';
    const imports = target.imports ?? (followsHabit ? importsSelected(start) : undefined);
    const results = runRecipe(recipe, start, {
      ...context,
      followsHabit,
      imports,
    });
    const round = { ...found, start, results };
    rounds.push(round);
    file = endOf(round).document.file;
    selections = waiting.map(([line, from, , to]) => [followLine(round, line), from, followLine(round, line), to]);
  } while (selections.length > 0);
  return rounds;
}
