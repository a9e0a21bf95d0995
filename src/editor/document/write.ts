// The one way in which Lineup changes a document.
import * as vscode from 'vscode';
import type { Edit } from '../../core/write/edits';
import { Refusal } from '../../core/util/refusal';
import { rememberChange } from '../feedback/lastChange';
import { isReadOnly } from './readOnly';
import type { Selection } from '../../core/util/selection';

export const READ_ONLY =
  'The editor is read-only, so nothing was changed. Make the file writable, or copy its text to a new one.';
export const CHANGED =
  'The text changed while Lineup was waiting or working, so nothing was written. Run the command again.';

export function editorOf(document: vscode.TextDocument): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((editor) => editor?.document === document);
}

export function selectionsOf({ selections }: vscode.TextEditor): Selection[] {
  return selections.map(({ anchor, active }) => [anchor.line, anchor.character, active.line, active.character]);
}

/** Unless more has happened since `version` than the one edit that they are for. */
export function selectAfterEdit(editor: vscode.TextEditor, version: number, selections: Selection[]): void {
  if (editor.document.version === version + 1 && selections.length > 0)
    editor.selections = selections.map((selection) => new vscode.Selection(...selection));
}

/** Applies the edits as one undo step, if the text still has the version that they were made for. */
export async function writeIn(editor: vscode.TextEditor, version: number, edits: Edit[]): Promise<void> {
  if (editor.document.version !== version) throw new Refusal(CHANGED);
  const before = editor.document.getText();
  const isAccepted = await editor.edit((builder) => {
    for (const { range, text } of edits) builder.replace(new vscode.Range(...range), text);
  });
  // A read-only editor accepts an edit, and then does nothing.
  if (editor.document.version === version) throw new Refusal(READ_ONLY);
  if (!isAccepted) throw new Refusal(CHANGED);
  rememberChange(editor.document, before, edits);
}

/**
 * The same for a document that may be in no editor, as with Save All. Only then is a workspace edit used: in the active
 * editor, VS Code 1.100 first compares the texts for up to a second, and then applies it whatever was typed meanwhile.
 */
export async function writeInto(document: vscode.TextDocument, version: number, edits: Edit[]): Promise<void> {
  if (!editorOf(document) && (await isReadOnly(document.uri))) throw new Refusal(READ_ONLY);
  const editor = editorOf(document);
  if (editor) return writeIn(editor, version, edits);
  const [before, edit] = [document.getText(), new vscode.WorkspaceEdit()];
  for (const { range, text } of edits) edit.replace(document.uri, new vscode.Range(...range), text);
  if (document.version !== version || !(await vscode.workspace.applyEdit(edit))) throw new Refusal(CHANGED);
  rememberChange(document, before, edits);
}
