// No dead ends: where a run did nothing, or may have misread the text, the other options that would do better.
import type { Job, Outcome } from './job';
import { type Key, keySchema } from '../keys/key';
import { typeOf } from '../keys/types';
import { layoutIn } from '../options/layout';
import { definitionOf, type Step, withKeys } from '../steps';
import { describeRemedies, type Remedy } from '../util/refusal';

type Changeable = Pick<Job, 'recipe' | 'byExample'>;

function withKeyOptions(step: Step, options: Key, isByExample = false): Step {
  const [name] = Object.keys(options);
  const isOfType = name === 'format' || name === 'decimal';
  const change = (key: Key): Key =>
    !isOfType || isByExample || typeOf(key).takes?.includes(name) ? { ...options, ...key } : key;
  // A step without a key compares the whole item, and a sort by example finds its key later.
  return withKeys(isByExample || !isOfType ? ({ by: {}, ...step } as Step) : step, change);
}

/** The work with the remedy's options, each where it belongs: in the layout, in the keys or in the step. */
export function withRemedy<Work extends Changeable>(work: Work, { options = {} }: Remedy): Work {
  const layout = layoutIn(options);
  const [name] = Object.keys(options);
  const change = (step: Step): Step => {
    if (name in keySchema.entries) return withKeyOptions(step, options, work.byExample);
    return name in layout && !(name in step) ? step : { ...step, ...options };
  };
  return { ...work, recipe: { ...work.recipe, ...layout, steps: work.recipe.steps.map(change) } };
}

/**
 * Finishes an outcome's remedies. A person gets those that would give another text, for buttons. Whoever called with arguments
 * reads their options in the message. `run` gives the outcome of another job.
 */
export function settleRemedies(job: Job, outcome: Outcome, run: (job: Job) => Outcome): Outcome {
  const { remedies = [] } = outcome;
  if (!job.isByHand) {
    const named = remedies.filter(({ replacesRun }) => !replacesRun);
    return { ...outcome, message: describeRemedies(outcome.message, named) };
  }
  if (!outcome.ok) return outcome;
  if (job.preview || outcome.output || outcome.copies?.count) return { ...outcome, remedies: [] };
  const { steps } = job.recipe;
  const switches = steps.length === 1 ? (definitionOf(steps[0]).switches?.(steps[0]) ?? []) : [];
  const candidates = [...new Set([...switches, ...remedies])].filter(
    ({ replacesRun }) => replacesRun ?? outcome.edits.length === 0,
  );
  const givesOtherText = (remedy: Remedy): boolean => {
    const selections = remedy.selection ? [remedy.selection] : job.source.selections;
    const other = run({ ...withRemedy(job, remedy), copyChoice: undefined, source: { ...job.source, selections } });
    return other.ok && JSON.stringify(other.edits) !== JSON.stringify(outcome.edits);
  };
  return { ...outcome, remedies: candidates.filter(givesOtherText) };
}
