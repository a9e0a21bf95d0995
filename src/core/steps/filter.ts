import { matchingOptions } from '../keys/matcher';
import { flag, optional, wholeNumber } from '../options/parts';
import { counted, formatCount } from '../util/wording';
import { Partition } from './shared/partition';
import { defineStep, removesSome, type StepRun } from './step';

export const filter = defineStep({
  about: 'Keep or remove matching items.',
  options: {
    ...matchingOptions,
    remove: optional(flag, 'Remove the matches instead of keeping them.'),
    context: optional(wholeNumber(0), 'How many neighbours on each side go with a match.'),
  },
  effect: 'removes',
  start({ remove, context: reach, ...matching }, context): StepRun {
    const partition = new Partition(matching, context);
    return {
      // A key names a part of the region's own items.
      view: remove && !matching.by && !reach ? 'parts' : 'items',
      apply: (list) => partition.of(list, reach)[remove ? 'others' : 'matches'],
      veto: () => partition.veto(),
      counts: partition.counts,
      summary({ noun, before, counts }, tense): string {
        const verb = remove ? tense('removed', 'removes') : tense('kept', 'keeps');
        return `${verb} ${formatCount(counts.matched)} of ${counted(before, noun)}`;
      },
      title: removesSome,
      highlights: (list) => [partition.spansIn(list)],
    };
  },
});
