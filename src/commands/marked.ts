// Sort Marked Regions, and Keep in Order…
import type { MarkedJob } from '../core/marked/job';
import { argumentsOfRecipe, markerOptionsOf, recipeOfMarker, whyUnsettled } from '../core/marked/recipe';
import type { Arguments } from '../core/steps/recipe';
import { Refusal } from '../core/support/refusal';
import type { Result } from '../editor/feedback';
import { computeMarked, forgetRunaways } from '../editor/marked/work';
import { filterRows, type Row } from '../editor/picker';
import { readRecipes } from '../editor/settings';
import { attempt } from './perform';
import { recipeRows } from './recipes';
import type { Session } from './session';

async function runTask(session: Session, title: string, task: Pick<MarkedJob, 'task' | 'options'>): Promise<Result> {
  const target = session.target();
  target.checkWritable();
  forgetRunaways(target.document);
  const outcome = await attempt(session, title, (signal) =>
    computeMarked(target.document, target.source(), task, signal),
  );
  if (!outcome.ok) throw new Refusal(outcome.message);
  return { ok: true, changed: outcome.edits.length > 0, message: outcome.message };
}

export function sortMarked(session: Session): Promise<Result> {
  return runTask(session, 'Sort Marked Regions', { task: 'mend' });
}

/** The marker's options for a plain sort, the last run or a recipe. */
function askForOrder(session: Session): Promise<string> {
  const recipes = readRecipes(session.target().document);
  const rowOf = (row: Omit<Row<string>, 'value'>, given: Arguments): Row<string> => {
    const value = markerOptionsOf(given);
    try {
      recipeOfMarker(value, recipes);
      return { ...row, value };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { ...row, description: error.message, icon: 'circle-slash' };
    }
  };
  const { last } = session.history;
  const lastOrder = last?.recipe && !whyUnsettled(last.recipe) ? argumentsOfRecipe(last.recipe) : {};
  const lastArguments = typeof last?.argument.recipe === 'string' ? last.argument : lastOrder;
  const rows = [
    rowOf({ label: 'A plain sort', description: 'as Sort Lines' }, {}),
    ...(last && markerOptionsOf(lastOrder)
      ? [rowOf({ label: `The last run: ${last.title}`, description: markerOptionsOf(lastArguments) }, lastArguments)]
      : []),
    ...recipeRows(session).map(({ value, ...row }, at) =>
      rowOf({ ...row, section: at === 0 ? 'Your recipes' : undefined }, { recipe: value }),
    ),
  ];
  return session.pick<string>({
    title: 'Keep in Order',
    placeholder: 'Which order should these lines keep?',
    rows: (typed) => filterRows(rows, typed),
    workFor: (options) => ({ recipe: recipeOfMarker(options, recipes), atLists: true }),
  });
}

export async function keepInOrder(session: Session, given: Arguments | undefined): Promise<Result> {
  session.target().checkWritable();
  const options = given ? markerOptionsOf(given) : await askForOrder(session);
  const result = await runTask(session, 'Keep in Order', { task: 'mark', options });
  session.history.addCommand('keepInOrder');
  return result;
}
