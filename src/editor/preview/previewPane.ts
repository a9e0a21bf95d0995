import * as vscode from 'vscode';
import { baseName } from '../../core/util/paths';
import type { Selection } from '../../core/util/selection';
import { highlight } from './highlight';
import { addPreviewRow, isAtEditorLimit, type PreviewRow } from './previewRow';
import { lazy } from '../../core/util/lazy';

let paneCount = 0;
let lastPane: PreviewPane | undefined;

/** Ends any preview, and waits until the editors are as they were before it. */
export async function closePreviews(): Promise<void> {
  await lastPane?.close();
}

/** A read-only editor below the others. It is plain text, so that no language's checks mark an excerpt as faulty. */
export class PreviewPane {
  /** Without room for a tab, nothing is shown. */
  readonly hasRoom = !isAtEditorLimit();
  private readonly uri: vscode.Uri;
  private readonly provider: vscode.Disposable;
  private highlights: Selection[] = [];
  private focusLine = 0;
  private editor: vscode.TextEditor | undefined;
  private text = '';
  private row: PreviewRow | undefined;
  /** The opening, and after it each new text in turn. */
  private drawing: Promise<void>;
  /** Lets the editor open, which waits for its first text. */
  private release: (() => void) | undefined;
  private isClosing = false;
  /** Closes it once, however often it is asked. */
  readonly close = lazy(() => this.remove());

  /** It makes its room as soon as the pane before it has gone, while the first text is worked out. */
  private constructor(source: vscode.Uri) {
    // A scheme of its own keeps VS Code from showing an earlier preview's cached text.
    const scheme = `lineup-preview-${++paneCount}`;
    this.uri = vscode.Uri.from({ scheme, path: `${baseName(source.path)} (preview)` });
    this.provider = vscode.workspace.registerTextDocumentContentProvider(scheme, {
      provideTextDocumentContent: () => this.text,
    });
    const firstText = new Promise<void>((resolve) => (this.release = resolve));
    // A preview that cannot open must not stop the command.
    this.drawing = closePreviews()
      .then(() => (this.hasRoom ? this.open(firstText) : undefined))
      .catch(() => undefined);
  }

  static below(source: vscode.Uri): PreviewPane {
    return (lastPane = new PreviewPane(source));
  }

  show(text: string, focusLine: number, highlights: Selection[] = []): void {
    if (!this.hasRoom) return;
    [this.text, this.focusLine, this.highlights] = [text, focusLine, highlights];
    if (this.release) this.release();
    else this.drawing = this.drawing.then(() => this.redraw()).catch(() => undefined);
    this.release = undefined;
  }

  /** By then the pane has taken its room from the other editors. */
  whenDrawn(): Promise<void> {
    return this.drawing;
  }

  async hasFocus(): Promise<boolean> {
    // Any call to the window lets its earlier events arrive first.
    await vscode.commands.executeCommand('vscode.getEditorLayout');
    return vscode.window.activeTextEditor?.document.uri.scheme === this.uri.scheme;
  }

  private async remove(): Promise<void> {
    this.isClosing = true;
    this.release?.();
    await this.drawing;
    const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
    const own = tabs.filter(
      ({ input }) => input instanceof vscode.TabInputText && input.uri.scheme === this.uri.scheme,
    );
    if (own.length > 0) await vscode.window.tabGroups.close(own, true);
    await this.row?.remove();
    this.provider.dispose();
    if (lastPane === this) lastPane = undefined;
  }

  /**
   * The text is replaced by a workspace edit, which passes over the lock. Told through the provider, VS Code would first
   * compare both texts by characters, for seconds, on a worker that all editors share.
   */
  private async redraw(): Promise<void> {
    const document = this.editor?.document;
    if (!document || document.isClosed || this.isClosing) return;
    if (document.getText().replaceAll('\r\n', '\n') !== this.text) {
      const edit = new vscode.WorkspaceEdit();
      edit.replace(this.uri, new vscode.Range(0, 0, document.lineCount, 0), this.text);
      await vscode.workspace.applyEdit(edit);
    }
    this.decorate();
  }

  private decorate(): void {
    if (!this.editor) return;
    highlight(this.editor, this.highlights);
    this.editor.revealRange(new vscode.Range(this.focusLine, 0, this.focusLine, 0), vscode.TextEditorRevealType.AtTop);
  }

  private async open(firstText: Promise<void>): Promise<void> {
    const loading = firstText.then(() => (this.isClosing ? undefined : this.load())).catch(() => undefined);
    this.row = await addPreviewRow();
    const document = await loading;
    if (!document || this.isClosing) return;
    this.editor = await vscode.window.showTextDocument(document, {
      viewColumn: this.row.column,
      preserveFocus: true,
      preview: false,
    });
    this.decorate();
  }

  private async load(): Promise<vscode.TextDocument> {
    const document = await vscode.workspace.openTextDocument(this.uri);
    return document.languageId === 'plaintext'
      ? document
      : vscode.languages.setTextDocumentLanguage(document, 'plaintext');
  }
}
