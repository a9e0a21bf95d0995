import * as vscode from 'vscode';
import { isLockedOnDisk } from './fileMode';
import { fitsSettingGlob } from './files';

/** Whether the setting `files.readonlyInclude` or `files.readonlyExclude` names the file. */
function isNamedBy(setting: string, uri: vscode.Uri): boolean {
  const globs = Object.entries(vscode.workspace.getConfiguration('files', uri).get<object>(setting) ?? {});
  return globs.some(([glob, isOn]) => isOn === true && fitsSettingGlob(glob, uri));
}

/** By its file system, by the settings, or by its mode on disk. Only an editor heeds those by itself. */
export async function isReadOnly(uri: vscode.Uri): Promise<boolean> {
  const isWritable = vscode.workspace.fs.isWritableFileSystem(uri.scheme);
  // An untitled file and a notebook's cell have no file system.
  if (isWritable !== true) return isWritable === false;
  if (isNamedBy('readonlyInclude', uri) && !isNamedBy('readonlyExclude', uri)) return true;
  if (uri.scheme === 'file') return isLockedOnDisk(uri.fsPath);
  const stat = await vscode.workspace.fs.stat(uri).then(undefined, () => undefined);
  return ((stat?.permissions ?? 0) & vscode.FilePermission.Readonly) !== 0;
}
