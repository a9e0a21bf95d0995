import type { List } from '../items/list';
import type { Context } from '../keys/context';
import { keyReader, keyReaders } from '../keys/keyReader';
import { MISSING } from '../keys/order/ranks';
import type { StepOptions } from '../options/steps';
import { Refusal } from '../support/refusal';
import { graphemes } from '../text/graphemes';
import { counted } from '../text/wording';
import { familiesOf } from './families';
import { indicesOf, KeyCount, type StepFactory } from './step';

type Options = StepOptions<'dedupe'>;

/** Each item's claim to survive; the first of the highest wins. */
function merit(
  keep: Options['keep'] = 'first',
  context: Context,
): { of: (list: List) => (index: number) => number; keyCount?: KeyCount } {
  if (keep === 'first' || keep === 'last') return { of: () => (index) => (keep === 'last' ? index : 0) };
  if (typeof keep === 'string') {
    return { of: (list) => (index) => graphemes(list.texts[index].trim()).length * (keep === 'longest' ? 1 : -1) };
  }
  const key = keep.max ?? keep.min;
  if (!key || (keep.max && keep.min)) throw new Refusal('"keep" takes exactly one of "max" and "min".');
  const reader = keyReader(key, context);
  const keyCount = new KeyCount(reader);
  const of = (list: List): ((index: number) => number) => {
    const ranks = reader.ranks(list);
    keyCount.add(ranks);
    return (index) => (ranks[index] === MISSING ? -Infinity : ranks[index] * (keep.max ? 1 : -1));
  };
  return { of, keyCount };
}

export const dedupe: StepFactory<Options> = ({ by, adjacent = false, keep, only }, context) => {
  const readers = keyReaders(by, context);
  const keyCount = new KeyCount(readers[0]);
  const merits = merit(keep, context);
  let kept = 0;
  return {
    apply(list): number[] {
      const { first, size } = familiesOf(list, readers, adjacent, keyCount);
      const meritOf = merits.of(list);
      const [survivor, best] = [first.slice(), new Float64Array(first.length)];
      first.forEach((family, index) => {
        const claim = size[family] > 1 ? meritOf(index) : 0;
        if (family !== index && claim <= best[family]) return;
        survivor[family] = index;
        best[family] = claim;
      });
      const isWanted = (members: number): boolean => only === undefined || (only === 'unique') === (members === 1);
      const survivors = indicesOf(list).filter(
        (index) => survivor[first[index]] === index && isWanted(size[first[index]]),
      );
      kept += survivors.length;
      return survivors;
    },
    veto(): string | undefined {
      keyCount.check();
      merits.keyCount?.check();
      if (kept > 0 || only === undefined) return undefined;
      return only === 'unique'
        ? 'Every line repeats, so nothing was changed'
        : 'No line repeats, so nothing was changed';
    },
    message({ before, after, noun }): string {
      if (only) return `Kept ${counted(after, `${only} ${noun}`)} of ${counted(before, noun)}`;
      return (
        (before > after ? `Removed ${counted(before - after, 'duplicate')}` : 'No duplicates') + keyCount.remark('kept')
      );
    },
  };
};
