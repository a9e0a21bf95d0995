// The entry on the web, where an extension is one file. Its worker runs that file too, so nothing may load `vscode` at once.
import type * as vscode from 'vscode';

export { loadWorker } from './engine';

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  (await import('./extension')).activate(context);
}
