// Files of the workspace that are not in the active editor. They are reached only through VS Code, so any file system will do.
import * as vscode from 'vscode';
import { fitsPath } from '../core/fileOrders/fitting';
import type { OtherFiles } from '../core/fileOrders/like';
import { quote } from '../core/text/wording';

/** From its workspace folder, if it is in one. */
export function pathInWorkspace(uri: vscode.Uri): string | undefined {
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  return folder && uri.path.slice(folder.uri.path.replace(/\/$/, '').length + 1);
}

export function openDocumentOf(uri: vscode.Uri): vscode.TextDocument | undefined {
  const address = uri.toString();
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === address);
}

/** As the user sees it: with any unsaved changes. Each line ends in `\n`. */
export async function textOfFile(uri: vscode.Uri): Promise<string> {
  const text =
    openDocumentOf(uri)?.getText() ?? (await vscode.workspace.decode(await vscode.workspace.fs.readFile(uri), { uri }));
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Where a template's `like` leads from a file, or nothing if that is outside the workspace. */
export function uriOfLike(from: vscode.Uri, path: string): vscode.Uri | undefined {
  const uri = vscode.Uri.joinPath(from, '..', path.replaceAll('\\', '/'));
  return !/^(?:[/\\]|\w+:)/.test(path) && vscode.workspace.getWorkspaceFolder(uri) ? uri : undefined;
}

export async function readLike(uri: vscode.Uri | undefined, path: string): Promise<OtherFiles[string]> {
  if (!uri) return { fault: `"like" must name a file inside the workspace, and ${quote(path)} is none.` };
  try {
    return {
      text: await textOfFile(uri),
      fileName: uri.path,
      languageId: openDocumentOf(uri)?.languageId ?? 'plaintext',
    };
  } catch {
    return {
      fault: `The file ${quote(path)}, which "like" names, cannot be read. Lineup looked for ${quote(vscode.workspace.asRelativePath(uri))}.`,
    };
  }
}

/** The files at these addresses and in these folders, less those that the search leaves out and any behind a link. */
export async function filesUnder(roots: vscode.Uri[], signal: AbortSignal): Promise<vscode.Uri[]> {
  const files = new Map<string, vscode.Uri>();
  async function walk(folder: vscode.Uri, excluded: string[]): Promise<void> {
    for (const [name, type] of signal.aborted ? [] : await vscode.workspace.fs.readDirectory(folder)) {
      const uri = vscode.Uri.joinPath(folder, name);
      if (fitsPath(excluded, pathInWorkspace(uri) ?? uri.path)) continue;
      if (type === vscode.FileType.Directory) await walk(uri, excluded);
      else if (type === vscode.FileType.File) files.set(uri.toString(), uri);
    }
  }
  for (const root of roots) {
    const { type } = await vscode.workspace.fs.stat(root);
    const globsOf = (section: string): string[] =>
      Object.entries(vscode.workspace.getConfiguration(section, root).get<object>('exclude') ?? {}).flatMap(
        ([glob, isOn]) => (isOn === true ? `/${glob}` : []),
      );
    if (type & vscode.FileType.Directory) await walk(root, [...globsOf('files'), ...globsOf('search')]);
    else files.set(root.toString(), root);
  }
  return [...files.values()];
}
