import { described, position } from '../options/parts';
import { counted, formatCount } from '../util/wording';
import { defineStep, indicesOf, removesSome, type StepRun } from './step';

export const take = defineStep({
  about: 'Keep the first or last items.',
  options: { count: described(position, 'How many to keep; negative counts from the end.') },
  effect: 'removes',
  start: ({ count }): StepRun => ({
    apply: (list) => (count < 0 ? indicesOf(list).slice(count) : indicesOf(list).slice(0, count)),
    title: removesSome,
    summary: ({ before, after, noun }, tense) =>
      `${tense('kept', 'keeps')} the ${count < 0 ? 'last' : 'first'} ${formatCount(after)} of ${counted(before, noun)}`,
  }),
});
