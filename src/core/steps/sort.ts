import { keyReaders, type KeyReader } from '../keys/keyReader';
import { keySpans } from '../keys/keySpans';
import { orderOf } from '../keys/order/ranks';
import { by } from '../keys/key';
import { flag, optional } from '../options/parts';
import { counted } from '../util/wording';
import { KeyCount } from './shared/keyCount';
import { defineStep, movesSome, type StepRun } from './step';
import { ownOrderFinder } from './shared/habit';
import type { List } from '../lists/list';
import { ranksByValue } from './shared/byValue';
import { Refusal } from '../util/refusal';

export const sort = defineStep({
  about: 'Sort the items.',
  options: {
    by,
    descending: optional(flag, 'Reverse the direction of every key that has none of its own.'),
    formatter: optional(flag, "Put imports in their formatter's order, as Sort List at Cursor does. It takes no key."),
  },
  effect: 'reorders',
  goesDeep: true,
  settles: () => true,
  start({ by, descending, formatter }, context): StepRun {
    if (formatter && by) throw new Refusal('A formatter gives the whole order, so leave out "by" or "formatter".');
    const readers = keyReaders(by, context);
    const keyCount = new KeyCount(readers[0]);
    const readersFor = (list: List): KeyReader[] => readers.map((reader) => reader.byName(list) ?? reader);
    function orderByKeys(list: List): ArrayLike<number> {
      const columns = readersFor(list).map((reader) => ({
        ranks: reader.ranks(list),
        descending: reader.key.descending ?? descending,
      }));
      keyCount.add(columns[0].ranks);
      return orderOf(columns);
    }
    const usualOrder = ((formatter ?? context.followsHabit) && ownOrderFinder(context, descending)) || orderByKeys;
    return {
      apply(list): ArrayLike<number> {
        const ranks = context.followsHabit || context.isPlainSort ? ranksByValue(list, context) : undefined;
        return ranks ? orderOf([{ ranks, descending }]) : usualOrder(list);
      },
      veto: () => keyCount.check(),
      summary: ({ before, noun, changed }, tense) =>
        changed
          ? `${tense('sorted', 'sorts')} ${counted(before, noun)}`
          : before === 1
            ? `there is only one ${noun} here, so nothing was sorted`
            : 'already in order',
      claim: 'is in order',
      remark: () => keyCount.remark('last'),
      title: movesSome,
      highlights: (list) => (by ? keySpans(readersFor(list), list) : []),
    };
  },
});
