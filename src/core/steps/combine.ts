import type { Entry } from '../lists/list';
import { anyText, optional } from '../options/parts';
import { checkResultLength } from '../util/limits';
import { isBlank } from '../util/lines';
import { counted } from '../util/wording';
import { defineStep, otherLines, type StepRun } from './step';

function totalLength(texts: string[]): number {
  return texts.reduce((sum, text) => sum + text.length, 0);
}

export const combine = defineStep({
  about: 'Pair every item with every line of another list.',
  options: { with: otherLines, separator: optional(anyText, 'Goes between the two. The default is a space.') },
  effect: 'rewrites',
  mayGrow: true,
  start({ with: lines, separator = ' ' }): StepRun {
    const others = lines.filter((line) => !isBlank(line));
    const perItem = totalLength(others) + others.length * (separator.length + 1);
    let length = 0;
    return {
      apply({ texts }): Entry[] {
        length += totalLength(texts) * others.length + texts.length * perItem;
        checkResultLength(length);
        return texts.flatMap((text, index) => {
          const from = [index];
          return others.map((other) => ({ from, text: text + separator + other }));
        });
      },
      veto: () => (others.length === 0 ? 'the other list is empty, so nothing was changed' : undefined),
      summary: ({ after }, tense) => `${tense('wrote', 'writes')} ${counted(after, 'combination')}`,
    };
  },
});
