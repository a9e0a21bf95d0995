import { counted } from '../util/wording';
import { defineStep, indicesOf, type StepRun } from './step';

export const removeBlankLines = defineStep({
  about: 'Remove the blank lines around and between the items.',
  options: {},
  effect: 'removes',
  start: (): StepRun => ({
    removesBlanks: true,
    apply: indicesOf,
    summary: ({ linesGone }, tense) =>
      linesGone > 0 ? `${tense('removed', 'removes')} ${counted(linesGone, 'blank line')}` : 'no blank lines',
  }),
});
