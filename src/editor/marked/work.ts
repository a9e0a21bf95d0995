// Runs the core on a document's marked regions.
import type * as vscode from 'vscode';
import type { Outcome, Problem, Source } from '../../core/job';
import type { MarkedJob } from '../../core/marked/job';
import { Refusal } from '../../core/support/refusal';
import { loadComments } from '../comments';
import { announce, CANCELLED } from '../feedback';
import { withCancellableProgress } from '../progress';
import { readRecipes, readSettings } from '../settings';
import { sourceOf } from '../target';
import { compute } from '../worker/host';
import { CHANGED, writeInto } from '../write';
import type { Settings } from '../../core/options/settings';

export type Task = Pick<MarkedJob, 'task' | 'only' | 'options'> & Pick<Settings, 'isInsisted'>;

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
  { isInsisted, ...task }: Task,
  signal: AbortSignal,
): Promise<Outcome | undefined> {
  const job = {
    ...task,
    source,
    settings: { ...readSettings(document, true), isInsisted },
    recipes: readRecipes(document),
  };
  for (;;) {
    const barred = barredPatterns.get(document) ?? [];
    const outcome = await compute({ ...job, barred }, signal);
    if (!outcome || outcome.ok || outcome.runaway === undefined) return outcome;
    barredPatterns.set(document, [...barred, outcome.runaway]);
  }
}

export async function findProblems(
  document: vscode.TextDocument,
  markerLine: number,
  signal: AbortSignal,
): Promise<Problem[] | undefined> {
  try {
    await loadComments(document);
    const outcome = await computeMarked(document, sourceOf(document), { task: 'check' }, signal);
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
  const outcome = await computeMarked(document, sourceOf(document), task, signal);
  if (outcome?.ok && outcome.edits.length > 0) await writeInto(document, version, outcome.edits);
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
    const outcome = await withCancellableProgress('Put the region in order', (signal) =>
      mend(document, { task: 'mend', only }, signal),
    );
    announce({ ok: outcome?.ok ?? true, changed: outcome?.ok ?? false, message: outcome?.message ?? CANCELLED });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    announce({ ok: false, changed: false, message: error.message });
  }
}
