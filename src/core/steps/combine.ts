import type { Entry } from '../items/list';
import type { StepOptions } from '../options/steps';
import { checkResultLength } from '../support/limits';
import { isBlank } from '../text/lines';
import { counted } from '../text/wording';
import type { StepFactory } from './step';

function totalLength(texts: string[]): number {
  return texts.reduce((sum, text) => sum + text.length, 0);
}

export const combine: StepFactory<StepOptions<'combine'>> = ({ with: lines, separator = ' ' }) => {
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
    veto: () => (others.length === 0 ? 'The other list is empty, so nothing was changed' : undefined),
    message: ({ after }) => `Wrote ${counted(after, 'combination')}`,
  };
};
