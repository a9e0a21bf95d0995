// The suite runs inside an extension host, on desktop and on the web, so it uses nothing of Node.
import { assert } from 'chai';
import * as vscode from 'vscode';

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function until(isMet, what) {
  for (const deadline = Date.now() + 20_000; !isMet(); await sleep(10))
    assert.isBelow(Date.now(), deadline, `waiting for ${what}`);
}

const files = new Map();
const nothing = () => new vscode.Disposable(() => {});
const unsupported = () => {
  throw vscode.FileSystemError.NoPermissions();
};
// Files in memory make every test one of a virtual workspace too.
const memory = {
  onDidChangeFile: nothing,
  watch: nothing,
  stat(uri) {
    if (!files.has(uri.path)) throw vscode.FileSystemError.FileNotFound(uri);
    const permissions = uri.path.includes('locked') ? vscode.FilePermission.Readonly : undefined;
    return { type: vscode.FileType.File, ctime: 0, mtime: 0, size: files.get(uri.path).length, permissions };
  },
  readFile: (uri) => files.get(uri.path),
  writeFile: (uri, content) => void files.set(uri.path, content),
  ...Object.fromEntries(['readDirectory', 'createDirectory', 'delete', 'rename'].map((name) => [name, unsupported])),
};
vscode.workspace.registerFileSystemProvider('memory', memory);
vscode.workspace.registerFileSystemProvider('frozen', memory, { isReadonly: true });

/** What a save has written. */
export function stored({ uri }) {
  return new TextDecoder().decode(files.get(uri.path));
}

let fileCount = 0;

export function write(uri, text) {
  return vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(text));
}

/** With `beside`, the file and those are in the workspace. */
export async function open(
  text,
  { fileName = 'a.txt', languageId, scheme = 'memory', select = [[0, 0, 0, 0]], beside } = {},
) {
  const path = `/${++fileCount}/${fileName}`;
  const uri = beside
    ? vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, path)
    : vscode.Uri.from({ scheme, path });
  if (beside) await write(uri, text);
  else files.set(uri.path, new TextEncoder().encode(text));
  for (const [name, other] of Object.entries(beside ?? {})) await write(vscode.Uri.joinPath(uri, '..', name), other);
  const opened = await vscode.workspace.openTextDocument(uri);
  const document = languageId ? await vscode.languages.setTextDocumentLanguage(opened, languageId) : opened;
  const editor = await vscode.window.showTextDocument(document, { preview: false });
  editor.selections = select.map((range) => new vscode.Selection(...range));
  await settle();
  return editor;
}

/** Waits for the window to have handled everything sent to it so far. */
export function settle() {
  return vscode.commands.executeCommand('vscode.getEditorLayout');
}

export function lineup(command, args) {
  return vscode.commands.executeCommand(`lineup.${command}`, ...(args === undefined ? [] : [args]));
}

const changedSettings = [];

export async function configure(settings, { target = vscode.ConfigurationTarget.Global, scope, inLanguage } = {}) {
  for (const [name, value] of Object.entries(settings)) {
    const update = (next) => vscode.workspace.getConfiguration('lineup', scope).update(name, next, target, inLanguage);
    await update(value);
    changedSettings.push(() => update(undefined));
  }
}

export async function reset() {
  await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
  while (changedSettings.length > 0) await changedSettings.pop()();
  const hasTabs = () => vscode.window.tabGroups.all.some((group) => group.tabs.length > 0);
  for (let tries = 0; tries < 10 && hasTabs(); tries++)
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  files.clear();
}

export function assertRefused(result, pattern) {
  assert.deepInclude(result, { ok: false, changed: false });
  assert.match(result.message, pattern);
}
