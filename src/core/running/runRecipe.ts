// The steps of a recipe, one after another, each with its own layout.
import { layoutIn, type Layout } from '../options/layout';
import { within } from '../options/parts';
import { stepName, type Recipe } from '../steps/recipe';
import { withinEachLine } from '../target/start';
import type { State } from '../target/state';
import { definitionOf, type Step } from '../steps';
import type { StepResult } from '../steps/application';
import { checkResultLength } from '../support/limits';
import { Refusal } from '../support/refusal';
import { runStep } from './runStep';
import type { RunContext } from './context';

function layoutOf(recipe: Recipe, step: Step): Layout {
  return { ...layoutIn(recipe), ...layoutIn(step) };
}

/** The layout by which the selections are read. Only if every step works within lines does a cursor pick one line. */
export function startingLayout(recipe: Recipe): Layout {
  const layouts = recipe.steps.map((step) => layoutOf(recipe, step));
  const isMixed = layouts[0].items === 'inline' && layouts.some(({ items }) => items !== 'inline');
  return isMixed ? { ...layouts[0], items: 'auto' } : layouts[0];
}

/** Raw lines are written as they come out, valid or not. */
export function takesRawLines(recipe: Recipe): boolean {
  return recipe.steps.some((step) => layoutOf(recipe, step).items === 'lines');
}

/** Whether it also sorts inside the items. */
export function goesDeep(recipe: Recipe): boolean {
  return recipe.steps.map((step) => layoutOf(recipe, step)).some(({ nested, items }) => nested || items === 'keys');
}

function wholeLines({ lines, origins, region }: State): State {
  return { lines, origins, region };
}

function runInLayout(state: State, step: Step, setup: RunContext, first: Layout): StepResult {
  const { items = 'auto' } = setup.layout;
  if (items === 'selections' && !state.fragments)
    throw new Refusal('A step on the selections must come before every step on whole lines.');
  if (items === 'inline' && !state.inline) {
    const result = runStep(withinEachLine(wholeLines(state), setup.language), step, setup);
    return { ...result, state: wholeLines(result.state) };
  }
  return runStep(items === (first.items ?? 'auto') ? state : wholeLines(state), step, setup);
}

export function runRecipe(recipe: Recipe, start: State, setup: RunContext): StepResult[] {
  const results: StepResult[] = [];
  const first = startingLayout(recipe);
  recipe.steps.forEach((step, index) => {
    const state = results.at(-1)?.state ?? start;
    const work = (): StepResult => {
      const result = runInLayout(state, step, { ...setup, layout: layoutOf(recipe, step) }, first);
      if (result.tally.changed && definitionOf(step).effect === 'rewrites')
        checkResultLength(result.state.lines.reduce((sum, line) => sum + line.length + 1, 0));
      return result;
    };
    results.push(recipe.steps.length > 1 ? within(stepName(index, step.op), work) : work());
  });
  return results;
}
