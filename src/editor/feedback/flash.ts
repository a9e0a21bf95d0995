// What is shown in the editor for a moment after a command.
import * as vscode from 'vscode';
import type { Selection } from '../../core/util/selection';

const LINES_MS = 900;
const MESSAGE_MS = 4000;

function showFor(
  ms: number,
  editor: vscode.TextEditor,
  style: vscode.DecorationRenderOptions,
  ranges: vscode.Range[],
): vscode.Disposable {
  const type = vscode.window.createTextEditorDecorationType(style);
  editor.setDecorations(type, ranges);
  const hide = (): void => void shown.dispose();
  const timer = setTimeout(hide, ms);
  const shown: vscode.Disposable = vscode.Disposable.from(
    type,
    { dispose: () => clearTimeout(timer) },
    vscode.workspace.onDidChangeTextDocument(
      ({ document, contentChanges }) => document === editor.document && contentChanges.length > 0 && hide(),
    ),
  );
  return shown;
}

/** Marks the text that a command chose by itself. */
export function flash(editor: vscode.TextEditor, ranges: Selection[]): void {
  const style = {
    backgroundColor: new vscode.ThemeColor('editor.selectionHighlightBackground'),
    isWholeLine: ranges.every(([, from, last, to]) => from === 0 && to === editor.document.lineAt(last).text.length),
  };
  showFor(
    LINES_MS,
    editor,
    style,
    ranges.map((range) => new vscode.Range(...range)),
  );
}

/** After the cursor's line, since Zen mode has no status bar and silences notifications. */
export function showAtCursor(editor: vscode.TextEditor, message: string): vscode.Disposable {
  const { active } = editor.selection;
  const isVisible = editor.visibleRanges.some(({ start, end }) => start.line <= active.line && active.line <= end.line);
  const line = isVisible
    ? active.line
    : Math.min(editor.visibleRanges.at(0)?.start.line ?? 0, editor.document.lineCount - 1);
  const { end } = editor.document.lineAt(line).range;
  const after = {
    contentText: message,
    color: new vscode.ThemeColor('editorCodeLens.foreground'),
    fontStyle: 'italic',
    margin: '0 0 0 3ch',
  };
  return showFor(MESSAGE_MS, editor, { after }, [new vscode.Range(end, end)]);
}
