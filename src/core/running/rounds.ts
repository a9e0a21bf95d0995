// A job's recipe on its target. With several cursors that may take several rounds, inner lists first.
import { fileTemplateOf } from '../fileTemplates/startSort';
import { type Language, PLAIN_REQUEST } from '../items/language';
import type { Imports } from '../items/list';
import type { Job } from '../job';
import type { StepResult } from '../steps/application';
import { unlessRefused } from '../support/refusal';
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

/** Selected lines are in a tool's hands as much as those that a cursor finds. */
function importsSelected({ lines, target }: State, language: Language): Imports | undefined {
  const [span] = target.spans;
  if (!language.grammar?.importOrders || target.kind !== 'lines' || !target.isSelected || target.spans.length > 1)
    return undefined;
  const list = unlessRefused(() =>
    language.reader(lines, PLAIN_REQUEST).listAt?.(span.start, lines[span.start].search(/\S|$/), {}),
  );
  return list && list.spans[0].start <= span.start && span.end <= list.spans[0].end ? list.imports : undefined;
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
    const followsHabit = job.hasDefaultKey && scope === 'eachList';
    const imports = target.imports ?? (followsHabit ? importsSelected(start, found.language) : undefined);
    const results = runRecipe(recipe, start, {
      ...context,
      language: found.language,
      followsHabit,
      imports,
    });
    const round = { ...found, start, results };
    rounds.push(round);
    text = endOf(round);
    selections = waiting.map(([line, from, , to]) => [followLine(round, line), from, followLine(round, line), to]);
  } while (selections.length > 0);
  return rounds;
}
