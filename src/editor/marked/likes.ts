// Notices when a file changes that a kept file takes its order from.
import * as vscode from 'vscode';

export class Likes implements vscode.Disposable {
  private readonly watchers = new Map<string, vscode.Disposable>();

  constructor(private readonly onChange: () => void) {}

  watch(uri: vscode.Uri): void {
    const address = uri.toString();
    if (this.watchers.has(address)) return;
    const heed = (changed: vscode.Uri): void => void (changed.toString() === address && this.onChange());
    // The file's own name may look like a glob.
    const watcher = vscode.workspace.createFileSystemWatcher(
      new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*'),
    );
    const listeners = [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete].map((listen) => listen(heed));
    const whileOpen = vscode.workspace.onDidChangeTextDocument(({ document }) => heed(document.uri));
    this.watchers.set(address, vscode.Disposable.from(watcher, whileOpen, ...listeners));
  }

  dispose(): void {
    for (const watcher of this.watchers.values()) watcher.dispose();
    this.watchers.clear();
  }
}
