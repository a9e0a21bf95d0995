import * as vscode from 'vscode';

/** Whether the user has the document open. VS Code may keep one loaded for minutes after its last tab was closed. */
export function isOpen(document: vscode.TextDocument): boolean {
  if (document.isClosed) return false;
  if (document.uri.scheme === 'vscode-notebook-cell') return true;
  const shows = ({ input }: vscode.Tab): boolean =>
    (input instanceof vscode.TabInputText && input.uri.toString() === document.uri.toString()) ||
    (input instanceof vscode.TabInputTextDiff && input.modified.toString() === document.uri.toString());
  return (
    vscode.window.visibleTextEditors.some((editor) => editor.document === document) ||
    vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(shows))
  );
}
