import type { Job, Preview } from '../job';
import type { Op, Step } from '../options/steps';
import type { State } from '../region/state';
import type { StepResult } from '../runStep';
import type { Setup } from '../setup';
import { areEqual } from '../text/lines';
import { clip, counted, formatCount } from '../text/wording';
import { highlightsInResult, highlightsOf } from './highlights';

const WHOLE_UP_TO = 2000;
const LINES_BEFORE = 3;
const LONGEST_LINE = 2000;
const HIGHLIGHTED_LINES = 100;

// These steps only drop or reorder items, and a count says best what they do.
const COUNTED: Op[] = ['sort', 'reverse', 'shuffle', 'dedupe', 'filter', 'take'];
const PRESENT: Record<string, string> = {
  Grouped: 'groups',
  Ungrouped: 'ungroups',
  Counted: 'counts',
  Numbered: 'numbers',
  Moved: 'moves',
  Joined: 'joins',
  Merged: 'merges',
  Kept: 'keeps',
  Wrote: 'writes',
};

function effectOf(steps: Step[], results: StepResult[], changed: boolean): string {
  const [{ tally, message, moved }, { after }] = [results[0], results[results.length - 1].tally];
  const ofAll = (count: number): string => `${formatCount(count)} of ${counted(tally.before, tally.noun)}`;
  if (steps.length === 1 && (!changed || !COUNTED.includes(steps[0].op))) {
    return message.replace(/^\w+/, (word) => PRESENT[word] ?? word.toLowerCase()).replace(' and added ', ' and adds ');
  }
  if (!changed) return 'changes nothing';
  if (after < tally.before && steps.every(({ op }) => COUNTED.includes(op)))
    return `removes ${ofAll(tally.before - after)}`;
  return steps.length === 1
    ? `moves ${ofAll(moved)}`
    : `makes ${formatCount(after)} from ${counted(tally.before, tally.noun)}`;
}

export function previewOf(job: Job, start: State, results: StepResult[], setup: Setup): Preview {
  const { lines, region } = results[results.length - 1].state;
  const changed = !areEqual(lines, start.lines);
  const regionStart = region.spans[0]?.start ?? 0;
  const first = lines.length <= WHOLE_UP_TO ? 0 : Math.max(0, regionStart - LINES_BEFORE);
  const shown = lines.slice(first, first + WHOLE_UP_TO).map((text) => clip(text, LONGEST_LINE));
  const hidden = lines.length - first - shown.length;
  if (hidden > 0) shown.push(`… and ${counted(hidden, 'more line')}`);

  const [step] = job.recipe.steps;
  const context = { ...setup, lists: (): StepResult['lists'] => (start.inline ? [] : results[0].lists) };
  const { firstLine = 0, lastLine = 0 } = job.preview ?? {};
  const focusLine = regionStart - first;
  return {
    text: shown.join('\n'),
    focusLine,
    effect: effectOf(job.recipe.steps, results, changed),
    highlights: highlightsOf(start.lines, step, context, (line) => line >= firstLine && line <= lastLine),
    resultHighlights: highlightsInResult(
      start.lines,
      step,
      context,
      shown.slice(focusLine, focusLine + HIGHLIGHTED_LINES),
      focusLine,
    ),
  };
}
