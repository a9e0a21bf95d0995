import type { Entry } from '../items/list';
import { keyReaders } from '../keys/keyReader';
import type { StepOptions } from '../options/steps';
import { counted, formatCount } from '../text/wording';
import { familiesOf } from './families';
import { indicesOf, KeyCount, type StepFactory } from './step';

export const count: StepFactory<StepOptions<'count'>> = ({ by, adjacent = false }, context) => {
  const readers = keyReaders(by, context);
  const keyCount = new KeyCount(readers[0]);
  return {
    apply(list): Entry[] {
      const { size } = familiesOf(list, readers, adjacent, keyCount);
      return indicesOf(list)
        .filter((index) => size[index] > 0)
        .map((index) => ({ from: [index], label: { column: 'count', value: String(size[index]) } }));
    },
    veto: () => keyCount.check(),
    message: ({ before, after, noun }) =>
      `Counted ${counted(before, noun)}: ${formatCount(after)} different${keyCount.remark('counted singly')}`,
  };
};
