import type { Context } from '../keys/context';
import type { Op, Step, StepOptions } from '../options/steps';
import { combine } from './combine';
import { compare } from './compare';
import { count } from './count';
import { dedupe } from './dedupe';
import { group } from './group';
import { join } from './join';
import { filter, move } from './matching';
import { mergeBlocks } from './mergeBlocks';
import { numberDuplicates } from './numberDuplicates';
import { reverse } from './reverse';
import { shuffle } from './shuffle';
import { sort } from './sort';
import type { StepFactory, StepRun } from './step';
import { take } from './take';
import { ungroup } from './ungroup';

const STEPS: { [Name in Op]: StepFactory<StepOptions<Name>> } = {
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
};

export function startStep(step: Step, context: Context): StepRun {
  return (STEPS[step.op] as StepFactory<Step>)(step, context);
}
