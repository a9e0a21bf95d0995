import type { Entry } from '../items/list';
import { keyReaders } from '../keys/keyReader';
import { keySpans } from '../keys/keySpans';
import { by } from '../keys/key';
import { counted, formatCount } from '../text/wording';
import { countedIdentities, familiesOf } from './families';
import { KeyCount } from './keyCount';
import { adjacent } from './sharedOptions';
import { defineStep, indicesOf, type StepRun } from './step';

export const count = defineStep({
  about: 'Remove duplicates, and write before each item how often it occurred.',
  options: { by, adjacent },
  effect: 'rewrites',
  start({ by, adjacent = false }, context): StepRun {
    const readers = keyReaders(by, context);
    const keyCount = new KeyCount(readers[0]);
    return {
      apply(list): Entry[] {
        const { size } = familiesOf(list, countedIdentities(list, readers, keyCount), adjacent);
        return indicesOf(list)
          .filter((index) => size[index] > 0)
          .map((index) => ({ from: [index], label: { column: 'count', value: String(size[index]) } }));
      },
      veto: () => keyCount.check(),
      summary: ({ before, after, noun }, tense) =>
        `${tense('counted', 'counts')} ${counted(before, noun)}: ${formatCount(after)} different`,
      remark: () => keyCount.remark('counted singly'),
      highlights: (list) => (by ? keySpans(readers, list) : []),
    };
  },
});
