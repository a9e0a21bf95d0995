import { layoutIn } from '../core/options/layout';
import { destinationOf } from '../core/run/output';
import { recipeOfRun, type Arguments } from '../core/steps/recipe';
import { isRecord } from '../core/util/collections';
import { Refusal } from '../core/util/refusal';
import type { Result } from '../editor/feedback';
import { filterRows } from '../editor/picker';
import { readRecipes } from '../editor/settings';
import { perform } from './perform';
import type { Session } from './session';
import { commandNamed } from './table';
import type { Work } from './work';

/** How a recipe is known among the recent commands. */
export function recipeId(name: string): string {
  return `recipe:${name}`;
}

export function workOfRun(session: Session, argument: Arguments): Work {
  return { recipe: recipeOfRun(argument, argument.recipe === undefined ? {} : readRecipes(session.file().document)) };
}

function summaryOf(recipe: unknown): string {
  if (!isRecord(recipe) || !Array.isArray(recipe.steps)) return 'not a valid recipe';
  if (typeof recipe.description === 'string') return recipe.description;
  return recipe.steps.map((step: unknown) => (isRecord(step) ? String(step.op) : '?')).join(', ');
}

export function recipeRows(session: Session): { label: string; description: string; value: string }[] {
  const recipes = Object.entries(readRecipes(session.file().document));
  return recipes.map(([name, recipe]) => ({ label: name, description: summaryOf(recipe), value: name }));
}

async function askForRecipe(session: Session, known: Arguments): Promise<Arguments> {
  const rows = recipeRows(session);
  if (rows.length === 0) {
    throw new Refusal(
      'There are no recipes yet. Run a command and then Save Last as Recipe, or add one to the setting "lineup.recipes".',
    );
  }
  const recipe = await session.pick<string>({
    title: 'Run Recipe',
    placeholder: 'Which recipe?',
    rows: (typed) => filterRows(rows, typed),
    workFor: (name) => workOfRun(session, { ...known, ...session.layout, recipe: name }),
  });
  return { ...known, ...session.layout, recipe };
}

export async function runRecipe(
  session: Session,
  given: Arguments | undefined,
  isByHand = given === undefined,
): Promise<Result> {
  const known = given ?? {};
  const mustAsk = known.recipe === undefined && known.steps === undefined;
  // Checked with a stand-in step, so that a misspelt option is refused before any question.
  if (mustAsk) recipeOfRun({ ...known, steps: [{ op: 'sort' }] }, {});
  const argument = mustAsk
    ? await session.withLayoutChoice(layoutIn(known), () => askForRecipe(session, known))
    : known;
  session.settled = { command: commandNamed('run'), argument };
  const name = typeof argument.recipe === 'string' ? argument.recipe : undefined;
  const [title, work] = [name ?? 'Run Recipe', workOfRun(session, argument)];
  if (!destinationOf(work.recipe)) session.file().checkWritable();
  const { done, outcome } = await perform(session, title, work, isByHand);
  session.record(
    { title, id: 'run', argument: done === work ? argument : { ...done.recipe }, recipe: done.recipe },
    outcome,
  );
  if (name !== undefined) session.history.addCommand(recipeId(name));
  return { ok: true, changed: outcome.edits.length > 0, message: outcome.message };
}
