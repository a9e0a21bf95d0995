// The entry on the web, where an extension is one file. Its worker runs that file too, so nothing may load `vscode` at once.
import type * as vscode from 'vscode';

export async function serveJobs(): Promise<void> {
  (await import('./editor/worker/entry')).serveJobs();
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  (await import('./extension')).activate(context);
}
