// Sort Marked Regions, Sort File by Its Template, and Keep in Order…
import { globOf } from '../core/templates/fitting';
import type { Outcome } from '../core/run/job';
import { languageOf } from '../core/languages';
import { argumentsOfRecipe, markerOptionsOf, recipeOfMarker, whyUnsettled } from '../core/marked/recipe';
import { fileTemplatesIn } from '../core/pointing/templates';
import type { Arguments } from '../core/steps/recipe';
import { Refusal, refusalOf } from '../core/util/refusal';
import { quote } from '../core/util/wording';
import { ActiveFile, placeOf } from '../editor/document/activeFile';
import { compute } from '../editor/compute';
import type { Result } from '../editor/feedback';
import { computeMarked, forgetRunaways, type Task } from '../editor/marked/work';
import { filterRows, type Row } from '../editor/picker';
import { entriesIn, hasWorkspace, readKept, readRecipes } from '../editor/settings';
import { attempt } from './perform';
import { recipeRows } from './recipes';
import { Session } from './session';
import { commandNamed, nameOf } from './table';
import { saveEntry, addKept } from '../editor/writeSettings';
import { confirmRewrite } from './save';

/** `work` is given the file as it was when the command began. */
async function runOnFile(
  session: Session,
  id: 'sortMarked' | 'sortFile' | 'keepInOrder',
  work: (file: ActiveFile, signal: AbortSignal) => Promise<Outcome | undefined>,
): Promise<Result> {
  const [file, title] = [session.file(), nameOf(commandNamed(id))];
  file.checkWritable();
  const outcome = await attempt(session, title, (signal) => work(file, signal));
  if (!outcome.ok) throw new Refusal(outcome.message);
  const argument = id === 'keepInOrder' ? (session.settled?.argument as Arguments) : {};
  session.record({ title, id, argument, recipe: undefined }, outcome);
  return { ok: true, changed: outcome.edits.length > 0, message: outcome.message };
}

function runTask(session: Session, id: 'sortMarked' | 'keepInOrder', task: Task): Promise<Result> {
  forgetRunaways(session.file().document);
  return runOnFile(session, id, (file, signal) => computeMarked(file.document, file.source(), task, signal));
}

export function sortMarked(session: Session): Promise<Result> {
  return runTask(session, 'sortMarked', { task: 'mend' });
}

export function sortFile(session: Session): Promise<Result> {
  return runOnFile(session, 'sortFile', (file, signal) =>
    compute({ task: 'file', source: file.source(), settings: session.settings() }, signal),
  );
}

/** Keeps the file in order by its template, or else by a new one that sorts all its keys. */
export async function keepFile(session: Session): Promise<Result> {
  const { document } = session.file();
  const { path = document.uri.path } = placeOf(document.uri);
  const { templates } = session.settings();
  const [fitting] = fileTemplatesIn(session.file().excerpt(), path, templates).fitting;
  const name = fitting ?? path;
  // The team does not have a template that is only in the user's settings.
  const isPersonal = name in entriesIn('templates', 'user') && !(name in entriesIn('templates', 'workspace'));
  const target = hasWorkspace() && !isPersonal ? 'workspace' : 'user';
  const keptBefore = readKept(document);
  for (const setting of fitting ? (['keepInOrder'] as const) : (['templates', 'keepInOrder'] as const))
    await confirmRewrite(session, 'Keep the Whole File in Order', setting, target).finally(() =>
      session.closePrompts(),
    );
  if (!fitting) await saveEntry('templates', target, name, { files: globOf(path), at: { '**': ['...sorted'] } });
  await addKept(name, target);
  const lost = [...keptBefore, name].filter((each) => !readKept(document).includes(each)).map(quote);
  const remark =
    lost.length > 0
      ? `. Here the workspace's "lineup.keepInOrder" outranks yours, and it lacks ${lost.join(', ')}`
      : '';
  const { changed } = await sortFile(new Session(session.history, true, { file: session.file() }));
  return {
    ok: true,
    changed,
    message: `The ${target} settings now keep this file in order by the template ${quote(name)}${remark}`,
  };
}

/** The options of a plain sort, the last run or a recipe. */
function askForOrder(session: Session): Promise<Arguments> {
  const recipes = readRecipes(session.file().document);
  const rowOf = (row: Omit<Row<Arguments>, 'value'>, value: Arguments): Row<Arguments> => {
    const fault = refusalOf(() => recipeOfMarker(markerOptionsOf(value), recipes));
    return fault ? { ...row, description: fault, icon: 'circle-slash' } : { ...row, value };
  };
  const last = session.history.lastRecipe;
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
  return session.pick<Arguments>({
    title: 'Keep in Order',
    placeholder: 'Which order should these lines keep?',
    rows: (typed) => filterRows(rows, typed),
    workFor: (order) => ({ recipe: recipeOfMarker(markerOptionsOf(order), recipes), scope: 'eachList' }),
  });
}

export async function keepInOrder(session: Session, given: Arguments | undefined): Promise<Result> {
  session.file().checkWritable();
  const { fileName, languageId, lines } = session.file().excerpt();
  // The refusal needs no answer, so it comes before the question.
  languageOf({ fileName, languageId }, lines.at(0)).checkTakesComments?.(
    session.file().source().text.split('\n'),
    fileName,
    languageId,
  );
  const order = given ?? (await askForOrder(session));
  session.settled = { command: commandNamed('keepInOrder'), argument: order };
  const result = await runTask(session, 'keepInOrder', {
    task: 'mark',
    options: markerOptionsOf(order),
    isInsisted: session.retry?.isInsisted,
  });
  session.history.addCommand('keepInOrder');
  return result;
}
