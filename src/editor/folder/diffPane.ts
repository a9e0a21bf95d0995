import * as vscode from 'vscode';
import { lazy } from '../../core/util/lazy';
import { addPreviewRow, isAtEditorLimit } from '../preview/previewRow';
import type { Change } from './survey';

let paneCount = 0;

/** Shows one file's change at a time, in a read-only diff below the other editors. */
export class DiffPane {
  // A scheme of its own keeps VS Code from showing an earlier pane's cached text.
  private readonly scheme = `lineup-diff-${++paneCount}`;
  private readonly provider: vscode.Disposable;
  private readonly row = lazy(addPreviewRow);
  private drawing = Promise.resolve();
  private wanted: number | undefined;
  private shown: number | undefined;

  constructor(private readonly changes: Change[]) {
    this.provider = vscode.workspace.registerTextDocumentContentProvider(this.scheme, {
      provideTextDocumentContent: ({ query, fragment }) =>
        fragment === 'before' ? changes[Number(query)].file.text : changes[Number(query)].text,
    });
  }

  show(index: number): void {
    this.wanted = index;
    // A diff that cannot open must not stop the command.
    this.drawing = this.drawing.then(() => this.draw()).catch(() => undefined);
  }

  async close(): Promise<void> {
    this.wanted = undefined;
    await this.drawing;
    await vscode.window.tabGroups.close(this.ownTabs(), true);
    if (this.shown !== undefined) await (await this.row()).remove();
    this.provider.dispose();
  }

  private ownTabs(): vscode.Tab[] {
    return vscode.window.tabGroups.all
      .flatMap(({ tabs }) => tabs)
      .filter(({ input }) => input instanceof vscode.TabInputTextDiff && input.modified.scheme === this.scheme);
  }

  private async draw(): Promise<void> {
    const index = this.wanted;
    if (index === undefined || index === this.shown || (this.shown === undefined && isAtEditorLimit())) return;
    this.shown = index;
    const { uri } = this.changes[index].file;
    const sides = ['before', 'after'].map((fragment) =>
      vscode.Uri.from({ scheme: this.scheme, path: uri.path, query: String(index), fragment }),
    );
    // As a preview, it takes the place of the diff before it.
    const options = { viewColumn: (await this.row()).column, preserveFocus: true, preview: true };
    await vscode.commands.executeCommand(
      'vscode.diff',
      ...sides,
      `${vscode.workspace.asRelativePath(uri)} (sorted)`,
      options,
    );
  }
}
