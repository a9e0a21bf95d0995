// Lists from outside the active editor.
import * as vscode from 'vscode';

export interface OtherList {
  name: string;
  icon: string;
  where: string;
  /** Read only when wanted: a file may be large. */
  text: () => string;
}

/** The clipboard, unless it is empty, and every other file that has a tab. */
export async function otherLists(own: vscode.TextDocument): Promise<OtherList[]> {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  const uris = tabs.flatMap(({ input }) =>
    input instanceof vscode.TabInputText && !input.uri.scheme.startsWith('lineup-') ? [input.uri] : [],
  );
  const distinct = [...new Map(uris.map((uri) => [uri.toString(), uri])).values()].filter(
    (uri) => uri.toString() !== own.uri.toString(),
  );
  // A tab restored from an earlier window has no document until it is opened.
  const [clipboard, ...opened] = await Promise.allSettled([
    vscode.env.clipboard.readText(),
    ...distinct.map((uri) => vscode.workspace.openTextDocument(uri)),
  ]);

  const lists = opened.flatMap((result): OtherList[] => {
    if (result.status === 'rejected') return [];
    const document = result.value;
    const name = document.uri.path.split('/').at(-1) ?? '';
    const path = vscode.workspace.asRelativePath(document.uri);
    return [{ name, icon: 'file', where: path.includes('/') ? path : 'open file', text: () => document.getText() }];
  });
  const copied = clipboard.status === 'fulfilled' ? clipboard.value : '';
  const opening = copied
    .slice(0, 200)
    .trim()
    .split(/\s*\n\s*/)
    .join(', ');
  return copied.trim() ? [{ name: 'Clipboard', icon: 'clippy', where: opening, text: () => copied }, ...lists] : lists;
}
