import type { Entry } from '../items/list';
import { identitiesOf, keyReaders } from '../keys/keyReader';
import { MISSING } from '../keys/order/ranks';
import type { StepOptions } from '../options/steps';
import { counted, formatCount } from '../text/wording';
import { KeyCount, type StepFactory } from './step';

export const compare: StepFactory<StepOptions<'compare'>> = ({ with: lines, by, keep }, context) => {
  const readers = keyReaders(by, context);
  const keyCount = new KeyCount(readers[0]);
  const keepsShared = keep === 'both' || keep === 'all';
  const keepsOwn = keep !== 'both' && keep !== 'onlyThere';
  const addsTheirs = keep !== 'both' && keep !== 'onlyHere';
  let added = 0;
  return {
    apply(list): Entry[] {
      const [others, count] = [list.adopt(lines), list.texts.length];
      // Read as one list, so that both sides have one delimiter and one decimal mark.
      const identities = identitiesOf(readers, { ...list, texts: list.texts.concat(others) }, false);
      keyCount.add(readers.length === 1 ? identities.subarray(0, count) : readers[0].identities(list, false));
      const [here, there] = [identities.subarray(0, count), identities.subarray(count)];
      const [seen, theirs] = [new Set(here), new Set(there)];
      theirs.delete(MISSING);

      const entries: Entry[] = [];
      here.forEach((identity, index) => {
        if (theirs.has(identity) ? keepsShared : keepsOwn) entries.push(index);
      });
      there.forEach((identity, index) => {
        if (!addsTheirs || (identity !== MISSING && seen.has(identity))) return;
        seen.add(identity);
        entries.push({ from: [], text: others[index] });
        added++;
      });
      return entries;
    },
    veto: () => keyCount.check(),
    message: ({ before, after, noun }) =>
      `Kept ${formatCount(after - added)} of ${counted(before, noun)}${addsTheirs ? ` and added ${formatCount(added)} from the other list` : ''}`,
  };
};
