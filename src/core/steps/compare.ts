import type { Entry } from '../lists/list';
import { by } from '../keys/key';
import { identitiesOf, keyReaders } from '../keys/keyReader';
import { keySpans } from '../keys/keySpans';
import { MISSING } from '../keys/order/ranks';
import { choice, described } from '../options/parts';
import { counted, formatCount } from '../util/wording';
import { KeyCount } from './shared/keyCount';
import { defineStep, otherLines, type StepRun } from './step';

export const compare = defineStep({
  about: 'Compare with another list.',
  options: {
    with: otherLines,
    by,
    keep: described(choice(['onlyHere', 'both', 'onlyThere', 'different', 'all']), 'Which lines make the result.'),
  },
  effect: 'rewrites',
  mayGrow: true,
  start({ with: lines, by, keep }, context): StepRun {
    const readers = keyReaders(by, context);
    const keyCount = new KeyCount(readers[0]);
    const keepsShared = keep === 'both' || keep === 'all';
    const keepsOwn = keep !== 'both' && keep !== 'onlyThere';
    const addsTheirs = keep !== 'both' && keep !== 'onlyHere';
    const counts = { added: 0 };
    return {
      apply(list): Entry[] {
        const others = list.formatForeignLines(lines);
        const count = list.texts.length;
        // Read as one list, so that both sides have one delimiter and one decimal mark.
        const identities = identitiesOf(readers, { ...list, texts: list.texts.concat(others) }, false);
        keyCount.add(readers.length === 1 ? identities.subarray(0, count) : readers[0].identities(list, false));
        const here = identities.subarray(0, count);
        const there = identities.subarray(count);
        const seen = new Set(here);
        const theirs = new Set(there);
        theirs.delete(MISSING);

        const entries: Entry[] = [];
        here.forEach((identity, index) => {
          if (theirs.has(identity) ? keepsShared : keepsOwn) entries.push(index);
        });
        there.forEach((identity, index) => {
          if (!addsTheirs || (identity !== MISSING && seen.has(identity))) return;
          seen.add(identity);
          entries.push({ from: [], text: others[index] });
          counts.added++;
        });
        return entries;
      },
      veto: () => keyCount.check(),
      counts,
      summary({ before, after, noun, counts: { added } }, tense): string {
        const kept = `${tense('kept', 'keeps')} ${formatCount(after - added)} of ${counted(before, noun)}`;
        return addsTheirs ? `${kept} and ${tense('added', 'adds')} ${formatCount(added)} from the other list` : kept;
      },
      highlights: (list) => (by ? keySpans(readers, list) : []),
    };
  },
});
