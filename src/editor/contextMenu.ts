import * as vscode from 'vscode';

/** Keeps the key that hides the submenu true to the active file, since a `config.` key ignores languages and folders. */
export function followContextMenuSetting(): vscode.Disposable {
  let isHidden: boolean | undefined;
  function update(): void {
    const document = vscode.window.activeTextEditor?.document;
    const hides = vscode.workspace.getConfiguration('lineup', document).get('contextMenu') === false;
    if (hides !== isHidden) void vscode.commands.executeCommand('setContext', 'lineup.hidesContextMenu', hides);
    isHidden = hides;
  }
  update();
  return vscode.Disposable.from(
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.workspace.onDidChangeConfiguration(update),
    // A change of language closes the document and opens it again.
    vscode.workspace.onDidOpenTextDocument(update),
  );
}
