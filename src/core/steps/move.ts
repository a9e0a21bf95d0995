import { matchingOptions } from '../keys/matcher';
import { choice, optional } from '../options/parts';
import { counted } from '../util/wording';
import { Partition } from './shared/partition';
import { defineStep, type StepRun } from './step';

export const move = defineStep({
  about: 'Move matching items first or last.',
  options: {
    ...matchingOptions,
    to: optional(choice(['first', 'last']), 'Where the matches go. The default is "first".'),
  },
  effect: 'reorders',
  goesDeep: true,
  settles: () => true,
  start({ to = 'first', ...matching }, context): StepRun {
    const partition = new Partition(matching, context, true);
    return {
      movesTo: to,
      apply(list): number[] {
        const { matches, others } = partition.of(list);
        return to === 'first' ? matches.concat(others) : others.concat(matches);
      },
      veto: () => partition.veto(),
      counts: partition.counts,
      summary: ({ noun, changed, counts }, tense) =>
        `${changed ? tense('moved', 'moves') : 'already in order:'} ${counted(counts.matched, `matching ${noun}`)} ${to}`,
      claim: 'is in order',
      highlights: (list) => [partition.spansIn(list)],
    };
  },
});
