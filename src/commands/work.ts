import type { Job } from '../core/job';
import { recipeOfCommand, type Arguments } from '../core/steps/recipe';
import type { StepCommand } from './table';

/** What is to be done, whatever the text. */
export type Work = Pick<Job, 'recipe' | 'byExample' | 'scope' | 'hasDefaultKey'>;

export function workOf({ op, defaults, byExample, scope }: StepCommand, options: Arguments): Work {
  return {
    recipe: recipeOfCommand(op, { ...defaults, ...options }),
    byExample,
    scope,
    hasDefaultKey: options.by === undefined,
  };
}
