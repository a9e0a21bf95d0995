import type { StepOptions } from '../options/steps';
import { counted } from '../text/wording';
import { indicesOf, type StepFactory } from './step';

export const reverse: StepFactory<StepOptions<'reverse'>> = () => ({
  apply: (list) => indicesOf(list).reverse(),
  message: ({ before, noun, changed }) => (changed ? `Reversed ${counted(before, noun)}` : 'The same either way round'),
});
