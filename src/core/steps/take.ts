import type { StepOptions } from '../options/steps';
import { counted, formatCount } from '../text/wording';
import { indicesOf, type StepFactory } from './step';

export const take: StepFactory<StepOptions<'take'>> = ({ count }) => ({
  apply: (list) => (count < 0 ? indicesOf(list).slice(count) : indicesOf(list).slice(0, count)),
  message: ({ before, after, noun }) =>
    `Kept the ${count < 0 ? 'last' : 'first'} ${formatCount(after)} of ${counted(before, noun)}`,
});
