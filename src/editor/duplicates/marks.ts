// The entries in Problems that Show Duplicates leaves, and their quick fixes.
import * as vscode from 'vscode';
import type { Copies, Job } from '../../core/run/job';
import type { CopyChoice } from '../../core/keys/context';
import { lazy } from '../../core/util/lazy';
import { Refusal } from '../../core/util/refusal';
import { clip, counted, formatCount, quote } from '../../core/util/wording';
import { announce, CANCELLED, type Result } from '../feedback';
import { withCancellableProgress } from '../feedback/progress';
import { isOpen } from '../document/tabs';
import { CHANGED, writeInto } from '../document/write';
import { DuplicateSearch } from './search';

const FIX_COMMAND = '_lineup.removeCopies';

const searches = new Map<vscode.TextDocument, DuplicateSearch>();

/** It is made on first use, together with all that keeps it true. */
const problems = lazy(() => {
  vscode.commands.registerCommand(FIX_COMMAND, removeCopies);
  vscode.languages.registerCodeActionsProvider(
    '*',
    { provideCodeActions: fixesAt },
    { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
  );
  vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
    if (contentChanges.length > 0) searches.get(document)?.follow(contentChanges, (copies) => show(document, copies));
  });
  const clearClosed = (): void => [...searches.keys()].filter((document) => !isOpen(document)).forEach(clear);
  vscode.workspace.onDidCloseTextDocument(clearClosed);
  vscode.window.tabGroups.onDidChangeTabs(clearClosed);
  vscode.window.onDidChangeVisibleTextEditors(clearClosed);
  return vscode.languages.createDiagnosticCollection('Lineup duplicates');
});

function problemOf(document: vscode.TextDocument, { range, original }: Copies['first'][number]): vscode.Diagnostic {
  const [own, other] = [range, original].map((each) => new vscode.Range(...each));
  const { start } = own;
  // An item may be megabytes long.
  const opening = own.intersection(new vscode.Range(start, start.translate(0, 100)));
  const where = other.start.line === start.line ? 'an item on this line' : `line ${other.start.line + 1}`;
  const message = `${quote(clip(document.getText(opening), 60))} is a duplicate of ${where}`;
  const link = new vscode.DiagnosticRelatedInformation(
    new vscode.Location(document.uri, other),
    other.start.isBefore(start) ? 'The first copy' : 'The copy that would stay',
  );
  return Object.assign(new vscode.Diagnostic(own, message, vscode.DiagnosticSeverity.Warning), {
    source: 'Lineup',
    relatedInformation: [link],
  });
}

function clear(document: vscode.TextDocument): void {
  searches.get(document)?.stop();
  if (searches.delete(document)) problems().delete(document.uri);
}

function show(document: vscode.TextDocument, copies?: Copies): void {
  if (copies?.count === 0) return clear(document);
  problems().set(
    document.uri,
    copies?.first.map((copy) => problemOf(document, copy)),
  );
}

function fixesAt(document: vscode.TextDocument, at: vscode.Range): vscode.CodeAction[] {
  const { version, copies } = searches.get(document)?.found ?? {};
  if (version !== document.version || !copies) return [];
  const onLines = copies.first.filter(({ range }) => range[0] <= at.end.line && at.start.line <= range[2]);
  const copy = onLines.find(({ range }) => new vscode.Range(...range).intersection(at)) ?? onLines.at(0);
  if (!copy) return [];
  const [line, column] = copy.range;
  const fixOf = (title: string, command: string, ...given: unknown[]): vscode.CodeAction =>
    Object.assign(new vscode.CodeAction(title, vscode.CodeActionKind.QuickFix), {
      command: { title, command, arguments: given },
      diagnostics: [problemOf(document, copy)],
    });
  const removal = (title: string, choice?: CopyChoice): vscode.CodeAction =>
    fixOf(title, FIX_COMMAND, document.uri, version, choice);
  return [
    Object.assign(removal('Remove this copy', { removes: 'this', line, column }), { isPreferred: true }),
    removal('Keep only this one', { removes: 'others', line, column }),
    removal('Remove all later copies', { removes: 'later', line, column }),
    ...(copies.count > 1 ? [removal(`Remove all ${formatCount(copies.count)} duplicates`)] : []),
    fixOf('Clear the duplicate marks', 'lineup.clearDuplicates'),
  ];
}

/** `version` is that of the text in which the fix was offered. */
async function removeCopies(uri: vscode.Uri, version: number, choice?: CopyChoice): Promise<void> {
  const search = [...searches.values()].find(({ document }) => document.uri.toString() === uri.toString());
  try {
    if (search?.document.version !== version) throw new Refusal(CHANGED);
    const outcome = await withCancellableProgress('Remove duplicates', (signal) => search.run(choice, signal));
    if (outcome?.ok === false) throw new Refusal(outcome.message);
    if (outcome?.edits.length) await writeInto(search.document, version, outcome.edits);
    announce({ ok: true, changed: !!outcome?.edits.length, message: outcome?.message ?? CANCELLED });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    announce({ ok: false, changed: false, message: error.message });
  }
}

/** Replaces the document's marks by these, which `job` has just found. */
export function markDuplicates(document: vscode.TextDocument, job: Job, copies: Copies): void {
  clear(document);
  if (copies.count === 0) return;
  searches.set(document, new DuplicateSearch(document, job, copies));
  show(document, copies);
}

export function clearDuplicateMarks(): Result {
  const { size } = searches;
  [...searches.keys()].forEach(clear);
  const message = size > 0 ? `Cleared the duplicate marks of ${counted(size, 'file')}` : 'No duplicates are marked';
  return { ok: true, changed: false, message };
}

export function hasDuplicateMarks(): boolean {
  return searches.size > 0;
}
