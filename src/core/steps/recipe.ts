import * as v from 'valibot';
import { isLayoutOption, layoutEntries, layoutIn, type Layout } from '../options/layout';
import { anyText, arrayOf, check, described, optional, options, someText, within } from '../options/parts';
import { isRecord } from '../util/collections';
import { Refusal } from '../util/refusal';
import { quote, quoteSome, unknownName } from '../util/wording';
import { OPS, STEPS, type Op, type Step } from '.';

export type Recipe = Layout & { steps: Step[]; description?: string };
export type Arguments = Record<string, unknown>;

// Steps are checked one at a time, so that a message can name the step.
const steps = described(arrayOf(v.unknown(), 'steps'), 'The steps, in order. Together they are one edit.');

export const recipeSchema = options({
  steps,
  description: optional(anyText, 'Shown beside the name in the menu.'),
  ...layoutEntries,
});

export const runArgumentsSchema = options({
  ...recipeSchema.entries,
  steps: v.optional(steps),
  recipe: optional(someText, 'The name of a recipe in "lineup.recipes".'),
});

export function stepSchema(op: Op): v.GenericSchema<unknown> {
  return options({ op: described(v.literal(op), STEPS[op].about), ...STEPS[op].options, ...layoutEntries });
}

/** A command's argument: its step's options and the layout options, any of which may be left to a question. */
export function argumentsSchema(op: Op): v.GenericSchema<Arguments> {
  return v.partial(options({ ...STEPS[op].options, ...layoutEntries }));
}

export function stepName(index: number, op?: unknown): string {
  return `Step ${index + 1}${OPS.includes(op as Op) ? ` (${String(op)})` : ''}`;
}

function checkStep(step: unknown): Step {
  if (!isRecord(step) || typeof step.op !== 'string') {
    throw new Refusal(`A step is an object whose "op" is one of ${quoteSome(OPS, OPS.length)}.`);
  }
  if (!OPS.includes(step.op as Op)) throw new Refusal(unknownName('step', step.op, OPS));
  return check(stepSchema(step.op as Op), step, 'A step') as Step;
}

export function checkRecipe(input: unknown): Recipe {
  if (Array.isArray(input)) throw new Refusal('A recipe is an object: write { "steps": [...] }.');
  const recipe = check(recipeSchema, input, 'A recipe');
  const checked = recipe.steps.map((step, index) =>
    within(stepName(index, isRecord(step) ? step.op : undefined), () => checkStep(step)),
  );
  return { ...recipe, steps: checked };
}

/** The one-step recipe that a command's options stand for. */
export function recipeOfCommand(op: Op, given: Arguments): Recipe {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  const part = (isLayout: boolean): Arguments =>
    Object.fromEntries(entries.filter(([name]) => isLayoutOption(name) === isLayout));
  return { ...check(options(layoutEntries), part(true), 'The argument'), steps: [checkStep({ op, ...part(false) })] };
}

/** The recipe that `lineup.run` is asked for. Layout options in the argument outrank a named recipe's own. */
export function recipeOfRun(given: Arguments, recipes: Record<string, unknown>): Recipe {
  const { recipe: name, ...rest } = check(runArgumentsSchema, given, 'The argument');
  if (name === undefined) return checkRecipe(rest);
  if (rest.steps) throw new Refusal('Give either "recipe" or "steps", not both.');
  const names = Object.keys(recipes);
  if (!names.includes(name)) {
    const hint = names.length === 0 ? ' The setting "lineup.recipes" has none.' : '';
    throw new Refusal(unknownName('recipe', name, names) + hint);
  }
  return { ...within(`Recipe ${quote(name)}`, () => checkRecipe(recipes[name])), ...rest } as Recipe;
}

/** One recipe that runs these in turn. Each step keeps its own layout. */
export function joinRecipes(recipes: Recipe[]): Recipe {
  const [first] = recipes;
  if (recipes.length === 1) return first;
  if (recipes.some((recipe) => recipe.in !== first.in))
    throw new Refusal(
      'These runs worked in different places, such as a list and the file, but a recipe has one. Tick those of one place.',
    );
  const steps = recipes.flatMap((recipe) =>
    recipe.steps.map((step) => ({ ...layoutIn({ ...recipe, in: undefined }), ...step })),
  );
  return { steps, ...(first.in && { in: first.in }) };
}
