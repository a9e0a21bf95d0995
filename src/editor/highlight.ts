import * as vscode from 'vscode';
import type { Selection } from '../core/text/selection';
import { lazy } from '../core/support/lazy';

const style = lazy(() =>
  vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
    outline: '1px solid',
    outlineColor: new vscode.ThemeColor('editor.findMatchHighlightBorder'),
  }),
);

/** Replaces an editor's highlights. */
export function highlight(editor: vscode.TextEditor, ranges: Selection[]): void {
  if (!vscode.window.visibleTextEditors.includes(editor)) return;
  editor.setDecorations(
    style(),
    ranges.map((range) => new vscode.Range(...range)),
  );
}
