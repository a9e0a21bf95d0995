import type { Entry, Rewrite } from '../items/list';
import type { StepOptions } from '../options/steps';
import { checkResultLength } from '../support/limits';
import { Refusal } from '../support/refusal';
import { indentOf } from '../text/lines';
import { counted, formatCount } from '../text/wording';
import { indicesOf, type StepFactory } from './step';

export const join: StepFactory<StepOptions<'join'>> = ({ size, separator = ' ', step = size }) => {
  if (step > size)
    throw new Refusal(`A "step" of ${step} would drop the lines between joins of ${size}. Use at most ${size}.`);
  let length = 0;
  return {
    apply(list): Entry[] {
      const [texts, indices] = [list.texts.map((text) => text.trim()), indicesOf(list)];
      const lastStart = step < size ? texts.length - size : texts.length - 1;
      if (lastStart < 0) return indices;
      const starts = indices.filter((start) => start % step === 0 && start <= lastStart);

      const lengthBefore = [0];
      texts.forEach((text, index) => lengthBefore.push(lengthBefore[index] + text.length + separator.length));
      for (const start of starts) length += lengthBefore[Math.min(start + size, texts.length)] - lengthBefore[start];
      checkResultLength(length);

      return starts.map((start, at): Rewrite => {
        const from = indices.slice(start, start + (at === starts.length - 1 ? size : step));
        return { from, text: indentOf(list.texts[start]) + texts.slice(start, start + size).join(separator) };
      });
    },
    message: ({ before, after, noun, changed }) =>
      changed ? `Joined ${counted(before, noun)} into ${formatCount(after)}` : 'Nothing to join',
  };
};
