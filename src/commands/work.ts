import type { Job } from '../core/run/job';
import { recipeOfCommand, type Arguments } from '../core/steps/recipe';
import { Refusal } from '../core/util/refusal';
import type { Scope } from '../core/scope/findTarget';
import { nameOf, type StepCommand } from './table';

/** What is to be done, whatever the text. */
export type Work = Pick<Job, 'recipe' | 'byExample' | 'scope' | 'hasDefaultKey' | 'copyChoice'>;

/** A main job follows the cursor only when it is run by hand: a call with arguments says `in` to ask for that. */
export function scopeOf({ op, asks, defaults, byExample, scope }: StepCommand, isByHand: boolean): Scope | undefined {
  if (scope || !isByHand || op === 'filter' || byExample || defaults?.items !== undefined) return scope;
  return asks ? 'picked' : 'pointed';
}

export function workOf(command: StepCommand, options: Arguments, isByHand: boolean): Work {
  const unusable = command.onlyShows && ['output', 'only'].find((name) => options[name] !== undefined);
  if (unusable) throw new Refusal(`${nameOf(command)} only marks the copies, so it takes no "${unusable}".`);
  const recipe = recipeOfCommand(command.op, { ...command.defaults, ...options });
  const before = command.after ? recipeOfCommand(command.after, { by: options.by }).steps : [];
  return {
    recipe: { ...recipe, steps: [...before, ...recipe.steps] },
    byExample: command.byExample,
    scope: scopeOf(command, isByHand),
    hasDefaultKey: options.by === undefined,
    copyChoice: command.onlyShows ? { removes: 'none' } : undefined,
  };
}
