import { counted } from '../util/wording';
import { defineStep, indicesOf, movesSome, type StepRun } from './step';

export const reverse = defineStep({
  about: 'Reverse the order.',
  options: {},
  effect: 'reorders',
  goesDeep: true,
  start: (): StepRun => ({
    apply: (list) => indicesOf(list).reverse(),
    title: movesSome,
    summary: ({ before, noun, changed }, tense) =>
      changed ? `${tense('reversed', 'reverses')} ${counted(before, noun)}` : 'the same either way round',
  }),
});
