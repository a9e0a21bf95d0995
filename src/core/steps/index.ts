import { keyList, type Key, type Keys } from '../keys/key';
import type { Layout } from '../options/layout';
import { combine } from './combine';
import { compare } from './compare';
import { count } from './count';
import { dedupe } from './dedupe';
import { filter } from './filter';
import { group } from './group';
import { join } from './join';
import { mergeBlocks } from './mergeBlocks';
import { removeBlankLines } from './removeBlankLines';
import { move } from './move';
import { numberDuplicates } from './numberDuplicates';
import { reverse } from './reverse';
import { shuffle } from './shuffle';
import { sort } from './sort';
import type { StepDefinition } from './step';
import { take } from './take';
import { ungroup } from './ungroup';

export const STEPS = {
  sort,
  group,
  ungroup,
  dedupe,
  count,
  numberDuplicates,
  move,
  filter,
  take,
  reverse,
  shuffle,
  join,
  compare,
  combine,
  mergeBlocks,
  removeBlankLines,
};

export type Op = keyof typeof STEPS;
export const OPS = Object.keys(STEPS) as Op[];
export type Step = { [Name in Op]: { op: Name } & Parameters<(typeof STEPS)[Name]['start']>[0] }[Op] & Layout;

export function definitionOf({ op }: Step): StepDefinition<Step> {
  return STEPS[op] as unknown as StepDefinition<Step>;
}

/** The step with `change` applied to each key that it was given. */
export function withKeys(step: Step, change: (key: Key) => Key): Step {
  const { by } = step as { by?: Keys };
  const changed = by ? ({ ...step, by: keyList(by).map(change) } as Step) : step;
  return definitionOf(step).withOtherKeys?.(changed, change) ?? changed;
}

export function keysOf(step: Step): Key[] {
  const keys: Key[] = [];
  withKeys(step, (key) => {
    keys.push(key);
    return key;
  });
  return keys;
}
