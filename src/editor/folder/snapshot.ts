// Reads a file that may be closed, and later replaces its text without changing anything else.
// A closed file is written as bytes. An edit through VS Code would not notice a change on disk, and its save would run formatters.
import * as vscode from 'vscode';
import type { Edit } from '../../core/write/edits';
import { Refusal } from '../../core/util/refusal';
import { openDocumentOf, withLineFeeds } from '../document/files';
import { isReadOnly } from '../document/readOnly';
import { writeInto } from '../document/write';

/** A file at one moment. Both texts have `\n` for every line ending. */
export interface Snapshot {
  uri: vscode.Uri;
  /** As the user sees it, with any unsaved changes. */
  text: string;
  savedText: string;
  bytes: Uint8Array;
  /** Nothing if the file mixes line endings. */
  eol?: '\n' | '\r\n';
  /** Set if the file has a tab or unsaved changes. */
  open?: { document: vscode.TextDocument; version: number };
}

const CHANGED_MEANWHILE = 'It changed meanwhile.';

export function isOpen(uri: vscode.Uri): boolean {
  const address = uri.toString();
  const showsFile = ({ input }: vscode.Tab): boolean =>
    (input instanceof vscode.TabInputText && input.uri.toString() === address) ||
    (input instanceof vscode.TabInputTextDiff && input.modified.toString() === address);
  return openDocumentOf(uri)?.isDirty === true || vscode.window.tabGroups.all.some(({ tabs }) => tabs.some(showsFile));
}

export async function takeSnapshot(uri: vscode.Uri): Promise<Snapshot> {
  try {
    const document = isOpen(uri) ? await vscode.workspace.openTextDocument(uri) : undefined;
    const bytes = await vscode.workspace.fs.readFile(uri);
    const saved = await (document
      ? vscode.workspace.decode(bytes, { encoding: document.encoding })
      : vscode.workspace.decode(bytes, { uri }));
    const savedText = withLineFeeds(saved);
    const eol = saved === savedText ? '\n' : saved === savedText.replaceAll('\n', '\r\n') ? '\r\n' : undefined;
    const text = document ? withLineFeeds(document.getText()) : savedText;
    return { uri, text, savedText, bytes, eol, open: document && { document, version: document.version } };
  } catch {
    const isThere = await vscode.workspace.fs.stat(uri).then(Boolean, () => false);
    throw new Refusal(isThere ? 'It cannot be read as text.' : 'It was deleted meanwhile.');
  }
}

function areSameBytes(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

/** Gives a way to turn text into the file's bytes. It refuses unless that gives back the very bytes that were read. */
async function findEncoder({ uri, savedText, bytes, eol }: Snapshot): Promise<(text: string) => Promise<Uint8Array>> {
  if (!eol) throw new Refusal('It mixes line endings, which sorting would change.');
  const encodeAs = async (encoding: string, text: string): Promise<Uint8Array> => {
    const whole = text.replaceAll('\n', eol);
    return encoding === 'utf8' ? new TextEncoder().encode(whole) : vscode.workspace.encode(whole, { encoding });
  };
  const fits = async (encoding: string): Promise<boolean> => areSameBytes(await encodeAs(encoding, savedText), bytes);
  if (await fits('utf8')) return (text) => encodeAs('utf8', text);
  // Only a document tells which encoding VS Code found, and opening one is slow.
  const { encoding } = await vscode.workspace.openTextDocument(uri);
  if (await fits(encoding)) return (text) => encodeAs(encoding, text);
  throw new Refusal(
    `Read in the encoding ${encoding}, it would lose bytes. Set "files.encoding" to the one that it has.`,
  );
}

/** Refuses if new text could not be written, or if other bytes would change with it. */
export async function checkWritable(file: Snapshot): Promise<void> {
  if (await isReadOnly(file.uri)) throw new Refusal('It is read-only.');
  if (!file.open?.document.isDirty) await findEncoder(file);
}

/**
 * Gives a file the new text, if it still has the one that was read. A closed file is saved. An open one gets the edits in
 * its editor instead, and is not saved. Gives whether it was saved.
 */
export async function replaceText(
  read: Pick<Snapshot, 'uri' | 'text' | 'savedText'>,
  text: string,
  edits: Edit[],
): Promise<boolean> {
  const { uri } = read;
  const now = await takeSnapshot(uri);
  const wasOnlySaved = now.savedText === now.text;
  if (now.text !== read.text || (now.savedText !== read.savedText && !wasOnlySaved))
    throw new Refusal(CHANGED_MEANWHILE);
  await checkWritable(now);
  if (now.open) {
    await writeInto(now.open.document, now.open.version, edits);
    return false;
  }
  const bytes = await (await findEncoder(now))(text);
  // The checks above took a moment, in which another program may have written.
  if (!areSameBytes(await vscode.workspace.fs.readFile(uri), now.bytes) || openDocumentOf(uri)?.isDirty)
    throw new Refusal(CHANGED_MEANWHILE);
  await vscode.workspace.fs.writeFile(uri, bytes);
  return true;
}
