import type { Job, Preview } from './job';
import { definitionOf, type Step } from '../steps';
import { titleOf, type StepResult } from './stepTally';
import { removesSome } from '../steps/step';
import type { State } from '../scope/target';
import { areEqual } from '../util/lines';
import { clip, counted, formatCount } from '../util/wording';
import type { RunContext } from './context';
import { highlightsInResult, highlightsOf } from './highlights';
import { destinationOf } from './output';
import { removedBy } from './removed';

const WHOLE_UP_TO = 2000;
const LINES_BEFORE = 3;
const LONGEST_LINE = 2000;
const HIGHLIGHTED_LINES = 100;

function effectOf(steps: Step[], results: StepResult[], changed: boolean): string {
  if (results.length === 1) return titleOf(results[0]);
  if (!changed) return 'changes nothing';
  const { before, noun } = results[0].tally;
  const { after } = results[results.length - 1].tally;
  const onlyRemoves = after < before && steps.every((step) => definitionOf(step).effect !== 'rewrites');
  return onlyRemoves
    ? removesSome({ ...results[0].tally, after })
    : `makes ${formatCount(after)} from ${counted(before, noun)}`;
}

export function previewOf(job: Job, start: State, results: StepResult[], runContext: RunContext): Preview {
  const { document, target } = results[results.length - 1].state;
  const { lines } = document;
  const changed = !areEqual(lines, start.document.lines);
  const regionStart = target.spans[0]?.start ?? 0;
  const first = lines.length <= WHOLE_UP_TO ? 0 : Math.max(0, regionStart - LINES_BEFORE);
  const shown = lines.slice(first, first + WHOLE_UP_TO).map((text) => clip(text, LONGEST_LINE));
  const hidden = lines.length - first - shown.length;
  if (hidden > 0) shown.push(`… and ${counted(hidden, 'more line')}`);

  const [step] = job.recipe.steps;
  const isByLine = results[0].tally.noun !== 'key' && start.target.kind !== 'inline' && step.items !== 'inline';
  const context = { ...runContext, lists: (): StepResult['lists'] => (isByLine ? results[0].lists : []) };
  const { firstLine = 0, lastLine = 0 } = job.preview ?? {};
  const focusLine = regionStart - first;
  const inView = shown.slice(focusLine, focusLine + HIGHLIGHTED_LINES);
  return {
    text: shown.join('\n'),
    focusLine,
    effect: effectOf(job.recipe.steps, results, changed),
    highlights: highlightsOf(start.document.lines, step, context, (line) => line >= firstLine && line <= lastLine),
    resultHighlights: highlightsInResult(start.document.lines, step, context, inView, focusLine),
    removed: changed && !destinationOf(job.recipe) ? removedBy(start.document.lines, results, firstLine) : [],
  };
}
