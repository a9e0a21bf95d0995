// Files of the workspace that are not in the active editor. They are reached only through VS Code, so any file system will do.
import * as vscode from 'vscode';
import type { OtherFiles } from '../../core/run/job';
import { quote } from '../../core/util/wording';
import { fitsGlob } from '../../core/util/glob';

/** From its workspace folder, if it is in one. */
export function pathInWorkspace(uri: vscode.Uri): string | undefined {
  const folder = vscode.workspace.getWorkspaceFolder(uri);
  return folder && uri.path.slice(folder.uri.path.replace(/\/$/, '').length + 1);
}

export function openDocumentOf(uri: vscode.Uri): vscode.TextDocument | undefined {
  const address = uri.toString();
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === address);
}

export function withLineFeeds(text: string): string {
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** As the user sees it: with any unsaved changes. Each line ends in `\n`. */
export async function textOfFile(uri: vscode.Uri): Promise<string> {
  return withLineFeeds(
    openDocumentOf(uri)?.getText() ?? (await vscode.workspace.decode(await vscode.workspace.fs.readFile(uri), { uri })),
  );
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

/** As VS Code reads a glob of its settings: from the workspace folder, unless it opens at the root. A backslash is a slash. */
export function fitsSettingGlob(written: string, uri: vscode.Uri): boolean {
  const glob = written.trim().replaceAll('\\', '/');
  return (
    fitsGlob(glob, pathInWorkspace(uri) ?? uri.path) || (/^(?:\/|[a-z]:\/)/i.test(glob) && fitsGlob(glob, uri.path))
  );
}
