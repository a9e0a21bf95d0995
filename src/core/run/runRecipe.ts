// The steps of a recipe, one after another, each with its own layout.
import { layoutIn, type Layout } from '../options/layout';
import { within } from '../options/parts';
import { definitionOf, type Step } from '../steps';
import type { StepResult } from './stepTally';
import { stepName, type Recipe } from '../steps/recipe';
import { checkResultLength } from '../util/limits';
import { adaptTarget, widenToLines } from '../scope/findTarget';
import type { State } from '../scope/target';
import type { RunContext } from './context';
import { runStep } from './runStep';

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

function runInLayout(state: State, step: Step, context: RunContext, first: Layout): StepResult {
  const target = adaptTarget(state, context.layout, first, definitionOf(step).effect === 'removes');
  const result = runStep({ ...state, target }, step, context);
  // A step that looked within each line hands the whole lines on.
  const isDetour = target.kind === 'inline' && target !== state.target;
  return isDetour ? { ...result, state: { ...result.state, target: widenToLines(result.state.target) } } : result;
}

export function runRecipe(recipe: Recipe, start: State, context: RunContext): StepResult[] {
  const results: StepResult[] = [];
  const first = startingLayout(recipe);
  recipe.steps.forEach((step, index) => {
    const state = results.at(-1)?.state ?? start;
    const work = (): StepResult => {
      const result = runInLayout(
        state,
        step,
        { ...context, language: state.document.language, layout: layoutOf(recipe, step) },
        first,
      );
      if (result.tally.changed && definitionOf(step).effect === 'rewrites')
        checkResultLength(result.state.document.lines.reduce((sum, line) => sum + line.length + 1, 0));
      return result;
    };
    results.push(recipe.steps.length > 1 ? within(stepName(index, step.op), work) : work());
  });
  return results;
}
