import * as v from 'valibot';
import { anyText, either, optional } from '../options/parts';
import { counted } from '../util/wording';
import { defineStep, indicesOf, movesSome, type StepRun } from './step';

/** Numbers from 0 up to 1. Written out, because a saved seed must give the same order in every release. */
export function seededRandom(seed: number | string): () => number {
  let state = 0;
  const next = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return (mixed ^ (mixed >>> 16)) >>> 0;
  };
  for (const character of String(seed)) state = next() ^ character.charCodeAt(0);
  return () => next() / 2 ** 32;
}

export const shuffle = defineStep({
  about: 'Put the items in random order.',
  options: { seed: optional(either([v.number(), anyText], 'a number or a text'), 'Makes the shuffle repeatable.') },
  effect: 'reorders',
  goesDeep: true,
  start({ seed }, context): StepRun {
    const random = seededRandom(seed ?? context.seed);
    return {
      apply(list): number[] {
        const order = indicesOf(list);
        for (let last = order.length - 1; last > 0; last--) {
          const other = Math.floor(random() * (last + 1));
          [order[last], order[other]] = [order[other], order[last]];
        }
        return order;
      },
      title: movesSome,
      summary: ({ before, noun, changed }, tense) =>
        `${tense('shuffled', 'shuffles')} ${counted(before, noun)}${changed ? '' : ' into the same order'}`,
    };
  },
});
