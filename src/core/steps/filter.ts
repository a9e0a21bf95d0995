import { matchingOptions } from '../keys/matching';
import { flag, optional } from '../options/parts';
import { counted, formatCount } from '../text/wording';
import { Partition } from './partition';
import { defineStep, removesSome, type StepRun } from './step';

export const filter = defineStep({
  about: 'Keep or remove matching items.',
  options: { ...matchingOptions, remove: optional(flag, 'Remove the matches instead of keeping them.') },
  effect: 'removes',
  start({ remove, ...matching }, context): StepRun {
    const partition = new Partition(matching, context);
    return {
      // A key names a part of the region's own items.
      view: remove && !matching.by ? 'parts' : 'items',
      apply: (list) => partition.of(list)[remove ? 'others' : 'matches'],
      veto: () => partition.veto(),
      summary({ noun, before }, tense): string {
        const verb = remove ? tense('removed', 'removes') : tense('kept', 'keeps');
        return `${verb} ${formatCount(partition.matched)} of ${counted(before, noun)}`;
      },
      title: removesSome,
      highlights: (list) => [partition.spansIn(list)],
    };
  },
});
