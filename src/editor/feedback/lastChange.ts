// Remembers the latest edit that Lineup made, and opens it as a diff.
import * as vscode from 'vscode';
import { applyEdits, type Edit } from '../../core/write/edits';
import { lazy } from '../../core/util/lazy';
import { Refusal } from '../../core/util/refusal';
import { baseName } from '../../core/util/paths';
import { formatCount } from '../../core/util/wording';
import { isOpen } from '../document/tabs';

export const CHANGE_SCHEME = 'lineup-change';
// A longer text would stay in memory for as long as nothing else is changed.
const LONGEST_KEPT = 5_000_000;

interface Change {
  document: vscode.TextDocument;
  before: string;
  edits: Edit[];
}

/** The change, or else why none can be shown. */
let last: Change | string = 'Lineup has changed nothing in this window yet.';
let shownCount = 0;

const provideTexts = lazy(() =>
  vscode.workspace.registerTextDocumentContentProvider(CHANGE_SCHEME, {
    provideTextDocumentContent: ({ query, fragment }) => {
      if (typeof last === 'string' || query !== String(shownCount)) return undefined;
      return fragment === 'before' ? last.before : applyEdits(last.before, last.edits);
    },
  }),
);

export function forgetLastChange(why: string): void {
  last = why;
}

/** `before` is the text that the edits were made for. */
export function rememberChange(document: vscode.TextDocument, before: string, edits: Edit[]): void {
  const isTooLong =
    Math.max(
      before.length,
      edits.reduce((sum, { text }) => sum + text.length, 0),
    ) > LONGEST_KEPT;
  last = isTooLong
    ? `The last change was to ${baseName(document.uri.path)}, and Lineup keeps no copy of a text of over ${formatCount(LONGEST_KEPT)} characters. Undo in that file shows what it was.`
    : { document, before, edits };
}

export function canShowLastChange(): boolean {
  return typeof last !== 'string';
}

/** Gives the message for it. */
export async function showLastChange(): Promise<string> {
  if (typeof last !== 'string' && !isOpen(last.document))
    last = `The last change was to ${baseName(last.document.uri.path)}, which has been closed, so it cannot be shown.`;
  if (typeof last === 'string') throw new Refusal(last);
  provideTexts();
  const { path } = last.document.uri;
  // A query of its own keeps VS Code from showing an earlier change's cached text.
  const query = String(++shownCount);
  const sides = ['before', 'after'].map((fragment) =>
    vscode.Uri.from({ scheme: CHANGE_SCHEME, path, query, fragment }),
  );
  await vscode.commands.executeCommand('vscode.diff', ...sides, `${baseName(path)} (last change)`, { preview: true });
  return `This is the last change to ${baseName(path)}`;
}
