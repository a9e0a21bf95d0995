// The two steps that part a list into what matches and what does not.
import type { Context } from '../keys/context';
import { matcher } from '../keys/matcher';
import type { Matching, StepOptions } from '../options/steps';
import { counted, formatCount, quoteSome } from '../text/wording';
import type { StepFactory, StepRun, Tally } from './step';

function partition(
  options: Matching,
  context: Context,
  arrange: (matches: number[], others: number[]) => number[],
  message: (tally: Tally, matched: number) => string,
): StepRun {
  const match = matcher(options, context);
  let matched = 0;
  return {
    apply(list): number[] {
      const [matches, others]: number[][] = [[], []];
      match(list).forEach((span, index) => (span ? matches : others).push(index));
      matched += matches.length;
      return arrange(matches, others);
    },
    veto: () => (matched > 0 ? undefined : `Nothing matches ${quoteSome([options.match].flat(), 3)}`),
    message: (tally) => message(tally, matched),
  };
}

export const move: StepFactory<StepOptions<'move'>> = ({ to = 'first', ...options }, context) =>
  partition(
    options,
    context,
    (matches, others) => (to === 'first' ? matches.concat(others) : others.concat(matches)),
    ({ noun, changed }, matched) =>
      `${changed ? 'Moved' : 'Already in order:'} ${counted(matched, `matching ${noun}`)} ${to}`,
  );

export const filter: StepFactory<StepOptions<'filter'>> = ({ remove, ...options }, context) =>
  partition(
    options,
    context,
    (matches, others) => (remove ? others : matches),
    ({ noun, before }, matched) => `${remove ? 'Removed' : 'Kept'} ${formatCount(matched)} of ${counted(before, noun)}`,
  );
