// Lists from outside the active editor. None is fetched before the user rests on its row: a browser may bar the clipboard, and a file may be large.
import * as vscode from 'vscode';
import { lazy } from '../../core/util/lazy';
import { Refusal } from '../../core/util/refusal';
import type { Row } from '../picker';
import type { FileKind } from '../../core/lists/language';
import { openDocumentOf } from './files';
import { baseName } from '../../core/util/paths';

export interface OtherList {
  text: string;
  /** None for the clipboard. */
  file?: FileKind;
}

function listOf(document: vscode.TextDocument): OtherList {
  return { text: document.getText(), file: { fileName: document.uri.path, languageId: document.languageId } };
}

async function readClipboard(): Promise<OtherList> {
  const text = await vscode.env.clipboard.readText();
  if (!text.trim())
    throw new Refusal(
      'The clipboard is empty, or the browser does not let VS Code read it. Copy a list, or open its file in a tab.',
    );
  return { text };
}

async function readFile(uri: vscode.Uri): Promise<OtherList> {
  try {
    return listOf(await vscode.workspace.openTextDocument(uri));
  } catch (error) {
    throw new Refusal(`That file cannot be read. ${(error as Error).message}`);
  }
}

/** Rows for the clipboard and for every other file that has a tab. */
export function otherLists(own: vscode.TextDocument): Row<() => OtherList>[] {
  const loading = (read: () => Promise<OtherList>) => (): Promise<() => OtherList> => read().then((list) => () => list);
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  const uris = tabs.flatMap(({ input }) =>
    input instanceof vscode.TabInputText && !input.uri.scheme.startsWith('lineup-') ? [input.uri] : [],
  );
  const others = new Map(uris.map((uri) => [uri.toString(), uri]));
  others.delete(own.uri.toString());

  const files = [...others.values()].map((uri): Row<() => OtherList> => {
    const path = vscode.workspace.asRelativePath(uri);
    // A tab restored from an earlier window has no document until it is opened.
    const open = openDocumentOf(uri);
    return {
      label: baseName(uri.path),
      description: path.includes('/') ? path : 'open file',
      icon: 'file',
      ...(open ? { value: lazy(() => listOf(open)) } : { load: loading(() => readFile(uri)) }),
    };
  });
  return [{ label: 'Clipboard', icon: 'clippy', load: loading(readClipboard) }, ...files];
}
