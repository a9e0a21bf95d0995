// What follows `lineup:start`: nothing, a recipe's name, the options of a sort, or a recipe. This is version 1 of the format.
import { layoutIn } from '../options/layout';
import { checkRecipe, recipeOfCommand, recipeOfRun, stepName, type Arguments, type Recipe } from '../steps/recipe';
import { definitionOf, OPS, STEPS } from '../steps';
import { Refusal } from '../util/refusal';
import { anyOf, clip } from '../util/wording';

const LONGEST_OPTIONS = 20_000;
const DEEPEST_OPTIONS = 50;

function parsed(options: string): Arguments {
  if (options.length > LONGEST_OPTIONS || depthOf(options) > DEEPEST_OPTIONS)
    throw new Refusal('The options of this marker are too long or too deep. Put them in a recipe, and name that.');
  try {
    return JSON.parse(options) as Arguments;
  } catch (error) {
    throw new Refusal(`The options of this marker are not valid JSON: ${clip((error as Error).message, 120)}.`);
  }
}

function depthOf(json: string): number {
  let depth = 0;
  let deepest = 0;
  for (const character of json)
    deepest = Math.max(deepest, (depth += Number('[{'.includes(character)) - Number(']}'.includes(character))));
  return deepest;
}

export function whyUnsettled(recipe: Recipe): string | undefined {
  const { steps } = recipe;
  if ([recipe, ...steps].some(({ output = 'document' }) => output !== 'document'))
    return 'A region is kept in order where it stands, so its result cannot go elsewhere. Leave out "output".';
  const index = steps.findIndex((step) => !definitionOf(step).settles?.(step));
  if (index < 0) return undefined;
  const allowed = anyOf(OPS.filter((op) => STEPS[op].settles));
  const cure = definitionOf(steps[index]).settles ? 'Change its options' : `Use only ${allowed}`;
  return `${stepName(index, steps[index].op)} cannot keep a region in order, since a second run would change it again. ${cure}.`;
}

export function recipeOfMarker(options: string, recipes: Record<string, unknown>): Recipe {
  const given = options === '' ? {} : options[0] === '{' ? parsed(options) : { recipe: options };
  const recipe =
    'recipe' in given
      ? recipeOfRun(given, recipes)
      : 'steps' in given
        ? checkRecipe(given)
        : recipeOfCommand('sort', given);
  const reason = whyUnsettled(recipe);
  if (reason) throw new Refusal(reason);
  return recipe;
}

/** The shortest options that stand for the recipe. */
export function argumentsOfRecipe(recipe: Recipe): Arguments {
  const [{ op, ...own }, second] = recipe.steps;
  // The markers say where to work.
  const layout = layoutIn({ ...recipe, in: undefined });
  return op === 'sort' && !second ? { ...layout, ...own } : { ...layout, steps: recipe.steps };
}

/** The text for a marker. JSON's escapes keep it from closing the comment that it stands in. */
export function markerOptionsOf(given: Arguments): string {
  const { recipe } = given;
  const isPlainName =
    typeof recipe === 'string' &&
    Object.keys(given).length === 1 &&
    /^\w(?:[\w .]|-(?!-))*$/.test(recipe) &&
    recipe === recipe.trim();
  if (isPlainName) return recipe;
  const json = JSON.stringify(given)
    .replace(/--/g, '-\\u002d')
    .replace(/\*([/)])/g, '\\u002a$1')
    .replace(/\?>/g, '?\\u003e');
  return json === '{}' ? '' : json;
}
