import { keyReaders } from '../keys/keyReader';
import { orderOf } from '../keys/order/ranks';
import type { StepOptions } from '../options/steps';
import { counted } from '../text/wording';
import { KeyCount, type StepFactory } from './step';

export const sort: StepFactory<StepOptions<'sort'>> = ({ by, descending }, context) => {
  const readers = keyReaders(by, context);
  const keyCount = new KeyCount(readers[0]);
  return {
    apply(list): Int32Array {
      const columns = readers.map((reader) => ({
        ranks: reader.ranks(list),
        descending: reader.key.descending ?? descending,
      }));
      keyCount.add(columns[0].ranks);
      return orderOf(columns);
    },
    veto: () => keyCount.check(),
    message: ({ before, noun, changed }) =>
      (changed ? `Sorted ${counted(before, noun)}` : 'Already in order') + keyCount.remark('last'),
  };
};
