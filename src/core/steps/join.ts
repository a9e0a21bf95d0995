import type { Entry, Rewrite } from '../lists/list';
import { anyText, described, optional, wholeNumber } from '../options/parts';
import { checkResultLength } from '../util/limits';
import { Refusal } from '../util/refusal';
import { indentOf } from '../util/lines';
import { counted, formatCount } from '../util/wording';
import { defineStep, indicesOf, type StepRun } from './step';

export const join = defineStep({
  about: 'Join every few items into one line.',
  options: {
    size: described(wholeNumber(1), 'Items per line.'),
    separator: optional(anyText, 'Goes between the items. The default is a space.'),
    step: optional(
      wholeNumber(1),
      'Items from the start of one line to the start of the next. The default is the size.',
    ),
  },
  effect: 'rewrites',
  mayGrow: true,
  start({ size, separator = ' ', step = size }): StepRun {
    if (step > size)
      throw new Refusal(`A "step" of ${step} would drop the lines between joins of ${size}. Use at most ${size}.`);
    let length = 0;
    return {
      apply(list): Entry[] {
        const texts = list.texts.map((text) => text.trim());
        const indices = indicesOf(list);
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
      summary: ({ before, after, noun, changed }, tense) =>
        changed ? `${tense('joined', 'joins')} ${counted(before, noun)} into ${formatCount(after)}` : 'nothing to join',
    };
  },
});
