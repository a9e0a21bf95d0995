// The core's entry: a job in, an outcome out.
import { editsBetween } from './edit/edits';
import { previewOf } from './edit/preview';
import type { Job, Outcome, Success } from './job';
import { languageOf } from './languages';
import { within } from './options/parts';
import { stepName } from './options/recipe';
import { sortByExample } from './pointing/example';
import { selectionsAfter } from './region/region';
import type { Selection } from './region/selection';
import { startingState } from './region/start';
import type { State } from './region/state';
import { runStep } from './running/runStep';
import type { Setup } from './running/setup';
import { kindOf } from './steps';
import { messageOf, type StepResult } from './steps/application';
import { checkResultLength } from './support/limits';
import { Refusal } from './support/refusal';
import { isBlank } from './text/lines';
import type { Watch } from './text/patterns';

function runSteps({ recipe }: Job, start: State, setup: Setup): StepResult[] {
  const results: StepResult[] = [];
  recipe.steps.forEach((step, index) => {
    const state = results.at(-1)?.state ?? start;
    const work = (): StepResult => {
      const result = runStep(state, step, setup);
      if (result.tally.changed && kindOf(step).effect === 'rewrites')
        checkResultLength(result.state.lines.reduce((sum, line) => sum + line.length + 1, 0));
      return result;
    };
    results.push(recipe.steps.length > 1 ? within(stepName(index, step.op), work) : work());
  });
  return results;
}

function selectionsOf({ lines, region, inline }: State, before: Selection[]): Selection[] {
  const isWithinLines = inline && region.isSelected && before.every(([first, , last]) => first === last);
  return isWithinLines
    ? inline.map(({ line, start, end }) => [line, start, line, end])
    : selectionsAfter(lines, region, before);
}

function succeed(job: Job, watch: Watch): Success {
  const { source, settings, recipe } = job;
  const notes = new Set<string>();
  const lines = source.text.split(source.eol);
  const language = languageOf(source.fileName, source.languageId, lines[0]);
  const setup: Setup = {
    ...settings,
    language,
    layout: recipe,
    seed: job.seed,
    watch,
    note: (text) => void notes.add(text),
  };

  const example = job.byExample && !lines.every(isBlank) ? sortByExample(job, lines, setup) : undefined;
  const start = example?.start ?? startingState(lines, source.selections, settings, setup);
  const results = example ? [example.result] : runSteps(job, start, setup);
  const end = results[results.length - 1].state;
  if (recipe.items !== 'lines' && results.some(({ tally }) => tally.changed))
    language.check?.(lines, end.lines, setup.note);

  const message = [...results.map(messageOf), ...notes].join('; ');
  // What was given to a sort by example is only a part of its key.
  const shown: Job = example ? { ...job, recipe: example.recipe ?? { steps: [{ op: 'sort' }] } } : job;
  if (job.preview)
    return {
      ok: true,
      message,
      edits: [],
      selections: source.selections,
      preview: previewOf(shown, start, results, setup),
    };
  const edits = editsBetween(lines, end.lines, start.region.spans, end.region.spans, source.eol);
  const selections =
    edits.length === 0 ? source.selections : (example?.selections ?? selectionsOf(end, source.selections));
  return { ok: true, message, edits, selections, inferred: example?.recipe };
}

export function runJob(job: Job, watch: Watch): Outcome {
  try {
    return succeed(job, watch);
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, message: error.message, remedies: error.remedies };
    throw error;
  }
}
