// Runs the core on a document's marked regions.
import type * as vscode from 'vscode';
import { templatesForPath } from '../../core/templates/fitting';
import { storedFileTemplate } from '../../core/templates/stored';
import type { Outcome, Problem, Source } from '../../core/run/job';
import { WHOLE_FILE, type MarkedJob } from '../../core/marked/job';
import { Refusal } from '../../core/util/refusal';
import { quote } from '../../core/util/wording';
import { sourceOf } from '../document/activeFile';
import { loadComments } from '../document/comments';
import { compute } from '../compute';
import { announce, CANCELLED } from '../feedback';
import { pathInWorkspace, readLike } from '../document/files';
import { withCancellableProgress } from '../feedback/progress';
import { readKept, readRecipes, readSettings } from '../settings';
import { CHANGED, editorOf, selectAfterEdit, selectionsOf, writeInto } from '../document/write';

export type Task = Pick<MarkedJob, 'task' | 'only' | 'options' | 'isInsisted'>;

// Long enough to stop one runaway pattern and mend the other regions.
const SAVE_MS = 6000;

const barredPatterns = new WeakMap<vscode.TextDocument, string[]>();

/** A run that the user asks for gives every pattern another try. */
export function forgetRunaways(document: vscode.TextDocument): void {
  barredPatterns.delete(document);
}

/** The outcome, or nothing if it was cancelled. A pattern that runs away is barred, and the work is done without it. */
export async function computeMarked(
  document: vscode.TextDocument,
  source: Source,
  task: Task,
  signal: AbortSignal,
  read = readLike,
): Promise<Outcome | undefined> {
  const job = {
    ...task,
    kept: readKept(document),
    source,
    settings: readSettings(document, true),
    recipes: readRecipes(document),
  };
  for (;;) {
    const barred = barredPatterns.get(document) ?? [];
    const outcome = await compute({ ...job, barred }, signal, read);
    if (!outcome || outcome.ok || outcome.runaway === undefined) return outcome;
    barredPatterns.set(document, [...barred, outcome.runaway]);
  }
}

const shownFaults = new Set<string>();

/** Whether a template that keeps its files in order may be for this one. It tells once of a name that can keep none. */
export function mayBeKept(document: vscode.TextDocument): boolean {
  try {
    const [kept, { templates }] = [readKept(document), readSettings(document, true)];
    const unusable = kept.find((name) => !storedFileTemplate(name, templates)?.files && templates[name] !== null);
    if (unusable !== undefined)
      tellOnce(`The setting "lineup.keepInOrder" names ${quote(unusable)}, which is no template with "files".`);
    return templatesForPath(pathInWorkspace(document.uri) ?? document.uri.path, templates, kept).length > 0;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    tellOnce(error.message);
    return false;
  }
}

function tellOnce(message: string): void {
  if (!shownFaults.has(message)) announce({ ok: false, changed: false, message });
  shownFaults.add(message);
}

/** `onLike` hears of each file that a template takes its order from. */
export async function findProblems(
  document: vscode.TextDocument,
  markerLine: number,
  signal: AbortSignal,
  onLike: (uri: vscode.Uri) => void,
): Promise<Problem[] | undefined> {
  try {
    await loadComments(document);
    const outcome = await computeMarked(document, sourceOf(document), { task: 'check' }, signal, (uri, path) => {
      if (uri) onLike(uri);
      return readLike(uri, path);
    });
    return outcome && (outcome.ok ? outcome.problems : [{ line: markerLine, message: outcome.message }]);
  } catch (error) {
    return [
      { line: markerLine, message: error instanceof Refusal ? error.message : `Lineup failed: ${String(error)}` },
    ];
  }
}

/** Nothing if it was cancelled. It refuses if the text changed meanwhile. */
async function mend(document: vscode.TextDocument, task: Task, signal: AbortSignal): Promise<Outcome | undefined> {
  const { version } = document;
  await loadComments(document);
  const editor = editorOf(document);
  const source = sourceOf(document, undefined, editor && selectionsOf(editor));
  const outcome = await (task.only === WHOLE_FILE
    ? compute({ task: 'file', source, settings: readSettings(document, true), among: readKept(document) }, signal)
    : computeMarked(document, source, task, signal));
  if (!outcome?.ok || outcome.edits.length === 0) return outcome;
  // A cursor that has been moved meanwhile is where the user wants it.
  const isStill = editor && JSON.stringify(selectionsOf(editor)) === JSON.stringify(source.selections);
  await writeInto(document, version, outcome.edits);
  if (isStill) selectAfterEdit(editor, version, outcome.selections);
  return outcome;
}

/** Never fails and never lingers, since a save waits for it. What it leaves undone stays in Problems. */
export async function mendForSave(document: vscode.TextDocument): Promise<void> {
  await mend(document, { task: 'save' }, AbortSignal.timeout(SAVE_MS)).catch(() => undefined);
}

/** `version` is that of the text in which the region opened on this line. */
export async function mendRegion(document: vscode.TextDocument, version: number, only: number): Promise<void> {
  try {
    if (document.version !== version) throw new Refusal(CHANGED);
    const outcome = await withCancellableProgress('Put in order', (signal) =>
      mend(document, { task: 'mend', only }, signal),
    );
    announce({ ok: outcome?.ok ?? true, changed: outcome?.ok ?? false, message: outcome?.message ?? CANCELLED });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    announce({ ok: false, changed: false, message: error.message });
  }
}
