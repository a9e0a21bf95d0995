// Runs the core on a document's marked regions.
import * as vscode from 'vscode';
import type { Outcome, Problem, Source } from '../../core/job';
import type { MarkedJob } from '../../core/marked/job';
import { Refusal } from '../../core/support/refusal';
import { announce } from '../feedback';
import { withCancellableProgress } from '../progress';
import { readRecipes, readSettings } from '../settings';
import { sourceOf } from '../target';
import { compute } from '../worker/host';

type Task = Pick<MarkedJob, 'task' | 'only' | 'options'>;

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
): Promise<Outcome | undefined> {
  const job = { ...task, source, settings: readSettings(document, true), recipes: readRecipes(document) };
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
    const outcome = await computeMarked(document, sourceOf(document), { task: 'check' }, signal);
    return outcome && (outcome.ok ? outcome.problems : [{ line: markerLine, message: outcome.message }]);
  } catch (error) {
    return [
      { line: markerLine, message: error instanceof Refusal ? error.message : `Lineup failed: ${String(error)}` },
    ];
  }
}

/** Nothing if it was cancelled, or the text changed meanwhile. */
async function mend(document: vscode.TextDocument, task: Task, signal: AbortSignal): Promise<Outcome | undefined> {
  const { version } = document;
  const outcome = await computeMarked(document, sourceOf(document), task, signal);
  if (!outcome?.ok || outcome.edits.length === 0) return outcome;
  const edit = new vscode.WorkspaceEdit();
  for (const { range, text } of outcome.edits) edit.replace(document.uri, new vscode.Range(...range), text);
  const isWritten = document.version === version && (await vscode.workspace.applyEdit(edit));
  return isWritten ? outcome : undefined;
}

/** Never fails and never lingers, since a save waits for it. What it leaves undone stays in Problems. */
export async function mendForSave(document: vscode.TextDocument): Promise<void> {
  await mend(document, { task: 'save' }, AbortSignal.timeout(SAVE_MS)).catch(() => undefined);
}

/** `version` is that of the text in which the region opened on this line. */
export async function mendRegion(document: vscode.TextDocument, version: number, only: number): Promise<void> {
  const outcome =
    document.version === version
      ? await withCancellableProgress('Put the region in order', (signal) =>
          mend(document, { task: 'mend', only }, signal),
        )
      : undefined;
  const message = outcome?.message ?? 'The text changed or the fix was cancelled, so nothing was written.';
  announce({ ok: outcome?.ok ?? false, changed: Boolean(outcome?.ok), message });
}
