// Lists the files in what was chosen in the Explorer.
import * as vscode from 'vscode';
import { Skipped } from './skipped';

/** Hears of a file or a folder that is left alone, with a sentence on why. */
export type OnLeftAlone = (uri: vscode.Uri, reason: string) => void;

/** The files at these addresses and in these folders. Within a folder, links are skipped, and all that the search skips. */
export async function listFiles(
  roots: vscode.Uri[],
  signal: AbortSignal,
  onLeftAlone: OnLeftAlone,
): Promise<vscode.Uri[]> {
  const files = new Map<string, vscode.Uri>();

  async function walk(folder: vscode.Uri, above: Skipped): Promise<void> {
    if (signal.aborted) return;
    const entries = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => {
      onLeftAlone(folder, 'This folder cannot be read.');
      return [];
    });
    const names = new Set(entries.map(([name]) => name));
    const skipped = await above.withIgnoreFilesOf(folder, names);
    for (const [name, type] of entries) {
      const uri = vscode.Uri.joinPath(folder, name);
      if (skipped.has(uri, type === vscode.FileType.Directory, names)) continue;
      if (type === vscode.FileType.Directory) await walk(uri, skipped);
      else if (type === vscode.FileType.File) files.set(uri.toString(), uri);
    }
  }

  for (const root of roots) {
    const stat = await vscode.workspace.fs.stat(root).then(undefined, () => undefined);
    if (!stat) onLeftAlone(root, 'It cannot be read.');
    else if (stat.type & vscode.FileType.Directory) await walk(root, await Skipped.above(root));
    else files.set(root.toString(), root);
  }
  return [...files.values()];
}
