import type { Entry } from '../lists/list';
import { optional, someText } from '../options/parts';
import { checkResultLength } from '../util/limits';
import { Refusal } from '../util/refusal';
import { toNfc } from '../util/fold';
import { counted, quote } from '../util/wording';
import { defineStep, type StepRun } from './step';

function append(name: string, suffix: string): string {
  // A quoted name gets its number inside the quotes.
  const mark = name.slice(-1);
  return /["']/.test(mark) && name.indexOf(mark) < name.length - 1 ? name.slice(0, -1) + suffix + mark : name + suffix;
}

export const numberDuplicates = defineStep({
  about: 'Give later copies a number.',
  options: { format: optional(someText, 'What to append; {n} is the number. The default is "_{n}".') },
  effect: 'rewrites',
  start({ format = '_{n}' }): StepRun {
    if (!format.includes('{n}')) throw new Refusal(`The format ${quote(format)} has no {n} for the number.`);
    const counts = { numbered: 0 };
    return {
      apply({ texts }): Entry[] {
        const names = texts.map((text) => toNfc(text.trimEnd()));
        const taken = new Set(names);
        const lastNumber = new Map<string, number>();
        return names.map((name, index) => {
          let number = lastNumber.get(name);
          if (number === undefined) {
            lastNumber.set(name, 0);
            return index;
          }
          let text: string;
          do text = append(texts[index].trimEnd(), format.replaceAll('{n}', String(++number)));
          while (taken.has(toNfc(text)));
          taken.add(toNfc(text));
          lastNumber.set(name, number);
          checkResultLength(++counts.numbered * format.length);
          return { from: [index], text };
        });
      },
      claim: 'is free of duplicates',
      counts,
      summary: ({ counts: { numbered } }, tense) =>
        numbered > 0 ? `${tense('numbered', 'numbers')} ${counted(numbered, 'duplicate')}` : 'no duplicates',
    };
  },
});
