import * as vscode from 'vscode';
import type { FileKind } from '../../core/lists/language';
import type { Source, Success } from '../../core/run/job';
import type { Excerpt } from '../../core/pointing/excerpt';
import type { Selection } from '../../core/util/selection';
import { lazy } from '../../core/util/lazy';
import { Refusal } from '../../core/util/refusal';
import { commentsOf, loadComments } from './comments';
import { CHANGED, editorOf, READ_ONLY, selectAfterEdit, selectionsOf, writeIn } from './write';
import { pathInWorkspace } from './files';
import { addMadeGroups, type MadeGroups } from '../../core/lists/madeGroups';

function readFileKind(document: vscode.TextDocument): FileKind {
  return { fileName: document.uri.path, languageId: document.languageId, comments: commentsOf(document) };
}

export function placeOf(uri: vscode.Uri): Pick<Source, 'path' | 'uri'> {
  return { path: pathInWorkspace(uri), uri: uri.toString() };
}

export function sourceOf(
  document: vscode.TextDocument,
  text = document.getText(),
  selections: Selection[] = [],
): Source {
  return {
    text,
    eol: document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n',
    ...readFileKind(document),
    selections,
    ...placeOf(document.uri),
  };
}

interface Snapshot {
  version: number;
  selections: Selection[];
  text: () => string;
}

function snapshotOf(editor: vscode.TextEditor): Snapshot {
  const { document } = editor;
  return {
    version: document.version,
    selections: selectionsOf(editor),
    text: lazy(() => document.getText()),
  };
}

const madeGroupsOf = new WeakMap<vscode.TextDocument, MadeGroups>();

/** The active editor as it was when a command began. Nothing is written unless it still is so. */
export class ActiveFile {
  readonly document: vscode.TextDocument;
  private snapshot: Snapshot;
  /** The document's version after this file was written. */
  private writtenVersion: number | undefined;

  constructor(readonly editor: vscode.TextEditor) {
    this.document = editor.document;
    this.snapshot = snapshotOf(editor);
  }

  /** Reads what `active` will need to know of the file's language. */
  static async prepare(): Promise<void> {
    const document = vscode.window.activeTextEditor?.document;
    if (document) await loadComments(document);
  }

  static active(): ActiveFile {
    const editor = vscode.window.activeTextEditor;
    if (!editor)
      throw new Refusal(
        'No text editor is active. Open a file and click in it. VS Code shows extensions no file over 50 MB.',
      );
    return new ActiveFile(editor);
  }

  /** With `files.autoSave: onFocusChange`, a picker itself saves the file, and a formatter may then edit it. That text is the one meant. */
  followSaves(onChange: () => void): vscode.Disposable {
    const savesOnFocusChange =
      vscode.workspace.getConfiguration('files', this.document).get('autoSave') === 'onFocusChange';
    return vscode.workspace.onDidSaveTextDocument((document) => {
      if (!savesOnFocusChange || document !== this.document || document.version === this.snapshot.version) return;
      this.snapshot = snapshotOf(this.editor);
      onChange();
    });
  }

  /** Goes on as if this had been the selection. */
  select(selection: Selection): void {
    this.snapshot = { ...this.snapshot, selections: [selection] };
  }

  /** What each Group in this document made. */
  get madeGroups(): MadeGroups | undefined {
    return madeGroupsOf.get(this.document);
  }

  /** Tell this document as it was when the command began, and as it is now, from any other text. */
  stamps(): [before: string, now: string] {
    const { uri, version } = this.document;
    return [`${this.snapshot.version} ${uri.toString()}`, `${version} ${uri.toString()}`];
  }

  checkWritable(): void {
    if (vscode.workspace.fs.isWritableFileSystem(this.document.uri.scheme) === false) throw new Refusal(READ_ONLY);
  }

  checkUnchanged(): void {
    if (this.document.isClosed) throw new Refusal('The file was closed, so nothing was written.');
    if (this.document.version !== this.snapshot.version) throw new Refusal(CHANGED);
  }

  source(): Source {
    this.checkUnchanged();
    return sourceOf(this.document, this.snapshot.text(), this.snapshot.selections);
  }

  excerpt(): Excerpt {
    this.checkUnchanged();
    const { document } = this;
    const { selections } = this.snapshot;
    const lines = { count: document.lineCount, at: (line: number): string => document.lineAt(line).text };
    return { lines, ...readFileKind(document), selections };
  }

  /** Undoes what was written, if that is still the last edit, so that the command can start again. */
  async takeBack(): Promise<void> {
    const { document, editor, snapshot, writtenVersion } = this;
    if (document.isClosed || document.version !== writtenVersion) return;
    await vscode.window.showTextDocument(document, editor.viewColumn);
    await vscode.commands.executeCommand('undo');
    if (document.getText() === snapshot.text()) this.snapshot = { ...snapshot, version: document.version };
  }

  /** Applies the edits as one undo step. */
  async write({ edits, selections, madeGroups }: Success): Promise<void> {
    this.checkUnchanged();
    if (edits.length === 0) return;
    const editor = vscode.window.visibleTextEditors.includes(this.editor) ? this.editor : editorOf(this.document);
    if (!editor)
      throw new Refusal('The editor was closed or hidden, so nothing was written. Show it, and run the command again.');
    await writeIn(editor, this.snapshot.version, edits);
    this.writtenVersion = this.document.version;
    const known = this.madeGroups;
    if (known && madeGroups) addMadeGroups(known, madeGroups);
    else if (madeGroups) madeGroupsOf.set(this.document, madeGroups);
    selectAfterEdit(editor, this.snapshot.version, selections);
  }
}
