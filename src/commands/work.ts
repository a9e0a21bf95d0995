import type { Job } from '../core/job';
import { recipeOfCommand, type Arguments } from '../core/steps/recipe';
import type { StepCommand } from './table';

/** What is to be done, whatever the text. */
export type Work = Pick<Job, 'recipe' | 'byExample' | 'atLists' | 'inOwnOrder'>;

export function workOf({ op, defaults, byExample, atLists }: StepCommand, options: Arguments): Work {
  const inOwnOrder = atLists && options.by === undefined;
  return { recipe: recipeOfCommand(op, { ...defaults, ...options }), byExample, atLists, inOwnOrder };
}
