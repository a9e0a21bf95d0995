import { parse } from 'jsonc-parser';
import * as vscode from 'vscode';
import { isRecord } from '../core/util/collections';
import { withValueIn } from '../core/util/jsonEdits';
import { Refusal } from '../core/util/refusal';
import { isReadOnly } from './document/readOnly';
import { type Collection, type SettingsFile, valueIn, entriesIn } from './settings';
import { baseName } from '../core/util/paths';

// Writes to a settings file. VS Code replaces a setting's whole value, and so drops the comments inside it. It still does the writing,
// since it checks the file and reads it again at once. The file then gets the same value with its comments back.

type Setting = Collection | 'keepInOrder';

interface SettingsText {
  uri: vscode.Uri;
  text: string;
  /** The keys that lead to the setting. */
  path: string[];
}

const [RELOAD_MS, POLL_MS] = [5000, 50];

let storage: vscode.Uri | undefined;

/** The user's settings lie two folders above an extension's storage. */
export function findSettingsFrom(globalStorage: vscode.Uri): void {
  storage = globalStorage;
}

function placesOf(target: SettingsFile): vscode.Uri[] {
  const { workspaceFile, workspaceFolders = [] } = vscode.workspace;
  if (target === 'workspace')
    return workspaceFile
      ? [workspaceFile]
      : workspaceFolders.map(({ uri }) => vscode.Uri.joinPath(uri, '.vscode/settings.json'));
  const beside = ['../../settings.json', '../../../Machine/settings.json'].flatMap((path) =>
    storage ? vscode.Uri.joinPath(storage, path) : [],
  );
  return [...beside, vscode.Uri.from({ scheme: 'vscode-userdata', path: '/User/settings.json' })];
}

function read(uri: vscode.Uri): Thenable<string> {
  return vscode.workspace.fs.readFile(uri).then(
    (bytes) => new TextDecoder().decode(bytes),
    () => '',
  );
}

/** The file that holds the setting's present value. */
async function findFile(setting: Setting, target: SettingsFile): Promise<SettingsText | undefined> {
  const path = [...(target === 'workspace' && vscode.workspace.workspaceFile ? ['settings'] : []), `lineup.${setting}`];
  for (const uri of placesOf(target)) {
    const text = await read(uri);
    const held = path.reduce((value: unknown, name) => (isRecord(value) ? value[name] : undefined), parse(text));
    if (held !== undefined && JSON.stringify(held) === JSON.stringify(valueIn(setting, target)))
      return { uri, text, path };
  }
  return undefined;
}

/** Whether writing would lay out other entries anew, and drop their comments. */
export async function wouldLoseComments(setting: Setting, target: SettingsFile): Promise<boolean> {
  return Object.keys(valueIn(setting, target) ?? {}).length > 0 && !(await findFile(setting, target));
}

/** Only a text that means just what VS Code wrote may take its place. */
async function putBack(uri: vscode.Uri, kept: string): Promise<void> {
  const written = await read(uri);
  if (kept === written || JSON.stringify(parse(kept)) !== JSON.stringify(parse(written))) return;
  await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(kept));
  // Until an open copy has been read again, VS Code would refuse the next write.
  const isStale = (open: vscode.TextDocument): boolean =>
    baseName(open.uri.path) === baseName(uri.path) && open.getText() === written;
  for (let waited = 0; waited < RELOAD_MS && vscode.workspace.textDocuments.some(isStale); waited += POLL_MS)
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
}

/** `whole` is the setting's new value, which differs from the old by `value` under `name`, or at its end. */
async function write(
  setting: Setting,
  target: SettingsFile,
  whole: unknown,
  name: string | undefined,
  value: unknown,
): Promise<void> {
  const file = await findFile(setting, target);
  const scope = target === 'user' ? vscode.ConfigurationTarget.Global : vscode.ConfigurationTarget.Workspace;
  const refusal = (why: string): Refusal => new Refusal(`The ${target} settings could not be written. ${why}`);
  const uri = file?.uri ?? (target === 'workspace' ? placesOf(target).at(0) : undefined);
  if (uri && (await isReadOnly(uri))) throw refusal('Their file is read-only.');
  try {
    await vscode.workspace.getConfiguration('lineup').update(setting, whole, scope);
  } catch (error) {
    throw refusal((error as Error).message);
  }
  const kept = file && withValueIn(file.text, file.path, name, value);
  if (file && kept) await putBack(file.uri, kept);
}

export function saveEntry(collection: Collection, target: SettingsFile, name: string, entry: unknown): Promise<void> {
  return write(collection, target, { ...entriesIn(collection, target), [name]: entry }, name, entry);
}

/** Adds to that file's own list, and copies nothing from another's. */
export async function addKept(name: string, target: SettingsFile): Promise<void> {
  const own = [valueIn('keepInOrder', target) ?? []].flat();
  if (!own.includes(name)) await write('keepInOrder', target, [...own, name], undefined, name);
}
