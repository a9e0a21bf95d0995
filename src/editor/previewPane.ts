import * as vscode from 'vscode';
import type { Selection } from '../core/region/selection';
import { highlight } from './highlight';
import { addPreviewRow, isAtEditorLimit, type PreviewRow } from './previewRow';

let paneCount = 0;

/** A read-only editor below the others. It is plain text, so that no language's checks mark an excerpt as faulty. */
export class PreviewPane {
  /** Without room for a tab, nothing is shown. */
  readonly hasRoom = !isAtEditorLimit();
  private readonly uri: vscode.Uri;
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscriptions: vscode.Disposable[];
  private highlights: Selection[] = [];
  private focusLine = 0;
  private editor: vscode.TextEditor | undefined;
  private text = '';
  private row: PreviewRow | undefined;
  private opening: Promise<void> | undefined;

  constructor(source: vscode.Uri) {
    // A scheme of its own keeps VS Code from showing an earlier preview's cached text.
    const scheme = `lineup-preview-${++paneCount}`;
    this.uri = vscode.Uri.from({ scheme, path: `${source.path.split('/').at(-1)} (preview)` });
    const provider = vscode.workspace.registerTextDocumentContentProvider(scheme, {
      onDidChange: this.changes.event,
      provideTextDocumentContent: () => this.text,
    });
    const redraw = vscode.workspace.onDidChangeTextDocument(
      ({ document }) => document.uri.scheme === scheme && this.decorate(),
    );
    this.subscriptions = [provider, redraw, this.changes];
  }

  show(text: string, focusLine: number, highlights: Selection[] = []): void {
    if (!this.hasRoom) return;
    const isSameText = text === this.text;
    [this.text, this.focusLine, this.highlights] = [text, focusLine, highlights];
    const isOpen = this.opening !== undefined;
    // A preview that cannot open must not stop the command.
    this.opening ??= this.open().catch(() => undefined);
    if (isOpen) void this.opening.then(() => (isSameText ? this.decorate() : this.changes.fire(this.uri)));
  }

  async hasFocus(): Promise<boolean> {
    // Any call to the window lets its earlier events arrive first.
    await vscode.commands.executeCommand('vscode.getEditorLayout');
    return vscode.window.activeTextEditor?.document.uri.scheme === this.uri.scheme;
  }

  async close(): Promise<void> {
    await this.opening;
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    const own = tabs.filter(
      ({ input }) => input instanceof vscode.TabInputText && input.uri.scheme === this.uri.scheme,
    );
    if (own.length > 0) await vscode.window.tabGroups.close(own, true);
    await this.row?.remove();
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private decorate(): void {
    if (!this.editor) return;
    highlight(this.editor, this.highlights);
    this.editor.revealRange(new vscode.Range(this.focusLine, 0, this.focusLine, 0), vscode.TextEditorRevealType.AtTop);
  }

  private async open(): Promise<void> {
    const opened = await vscode.workspace.openTextDocument(this.uri);
    const document =
      opened.languageId === 'plaintext' ? opened : await vscode.languages.setTextDocumentLanguage(opened, 'plaintext');
    this.row = await addPreviewRow();
    const viewColumn = this.row.column;
    this.editor = await vscode.window.showTextDocument(document, { viewColumn, preserveFocus: true, preview: false });
    this.decorate();
  }
}
