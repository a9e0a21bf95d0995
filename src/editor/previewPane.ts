import * as vscode from 'vscode';
import type { Selection } from '../core/region/selection';
import { highlight } from './highlight';

interface GroupLayout {
  size?: number;
  groups?: GroupLayout[];
}

interface EditorLayout extends GroupLayout {
  /** 0 is side by side, 1 is stacked. */
  orientation: number;
  groups: GroupLayout[];
}

let paneCount = 0;

function countGroups({ groups }: GroupLayout): number {
  return groups ? groups.reduce((sum, group) => sum + countGroups(group), 0) : 1;
}

function withRowBelow({ orientation, groups }: EditorLayout): EditorLayout {
  const height = groups.reduce((sum, { size = 1 }) => sum + size, 0);
  const rows =
    orientation === 1
      ? groups
      : [groups.length === 1 && !groups[0].groups ? { size: height } : { size: height, groups }];
  return { orientation: 1, groups: [...rows, { size: height * 0.85 }] };
}

/** A read-only editor below the others. Beside them, the picker would cover the start of its lines. */
export class PreviewPane {
  private readonly uri: vscode.Uri;
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscriptions: vscode.Disposable[];
  private highlights: Selection[] = [];
  private focusLine = 0;
  private editor: vscode.TextEditor | undefined;
  private text = '';
  private layoutBefore: EditorLayout | undefined;
  private opening: Promise<void> | undefined;

  constructor(source: vscode.Uri) {
    // A scheme of its own keeps VS Code from showing an earlier preview's cached text.
    const scheme = `lineup-preview-${++paneCount}`;
    this.uri = vscode.Uri.from({ scheme, path: `Preview of ${source.path.split('/').at(-1)}` });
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
    const isSameText = text === this.text;
    [this.text, this.focusLine, this.highlights] = [text, focusLine, highlights];
    const isOpen = this.opening !== undefined;
    // A preview that cannot open must not stop the command.
    this.opening ??= this.open().catch(() => undefined);
    if (isOpen) void this.opening.then(() => (isSameText ? this.decorate() : this.changes.fire(this.uri)));
  }

  async close(): Promise<void> {
    await this.opening;
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    const own = tabs.filter(
      ({ input }) => input instanceof vscode.TabInputText && input.uri.scheme === this.uri.scheme,
    );
    if (own.length > 0) await vscode.window.tabGroups.close(own, true);
    if (this.layoutBefore) await vscode.commands.executeCommand('vscode.setEditorLayout', this.layoutBefore);
    for (const subscription of this.subscriptions) subscription.dispose();
  }

  private decorate(): void {
    if (!this.editor) return;
    highlight(this.editor, this.highlights);
    this.editor.revealRange(new vscode.Range(this.focusLine, 0, this.focusLine, 0), vscode.TextEditorRevealType.AtTop);
  }

  private async open(): Promise<void> {
    const [document, layout] = await Promise.all([
      vscode.workspace.openTextDocument(this.uri),
      vscode.commands.executeCommand<EditorLayout>('vscode.getEditorLayout'),
    ]);
    const groupCount = vscode.window.tabGroups.all.length;
    // With floating windows, the layout is only one window's, and a new row's column cannot be told.
    if (countGroups(layout) === groupCount) {
      this.layoutBefore = layout;
      await vscode.commands.executeCommand('vscode.setEditorLayout', withRowBelow(layout));
    }
    const viewColumn = this.layoutBefore ? groupCount + 1 : vscode.ViewColumn.Beside;
    this.editor = await vscode.window.showTextDocument(document, { viewColumn, preserveFocus: true, preview: false });
    this.decorate();
  }
}
