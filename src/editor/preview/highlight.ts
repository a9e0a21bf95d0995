// What a preview draws into a document.
import * as vscode from 'vscode';
import type { Removed } from '../../core/run/job';
import type { Selection } from '../../core/util/selection';
import { lazy } from '../../core/util/lazy';

const keyStyle = lazy(() =>
  vscode.window.createTextEditorDecorationType({
    backgroundColor: new vscode.ThemeColor('editor.findMatchHighlightBackground'),
    outline: '1px solid',
    outlineColor: new vscode.ThemeColor('editor.findMatchHighlightBorder'),
  }),
);

const removedStyle = lazy(() =>
  vscode.window.createTextEditorDecorationType({
    textDecoration: 'line-through',
    backgroundColor: new vscode.ThemeColor('diffEditor.removedTextBackground'),
    overviewRulerColor: new vscode.ThemeColor('editorOverviewRuler.deletedForeground'),
    overviewRulerLane: vscode.OverviewRulerLane.Full,
    after: { color: new vscode.ThemeColor('editorCodeLens.foreground'), fontStyle: 'italic', margin: '0 1ch 0 3ch' },
  }),
);

function decorationOf({ range, repeats }: Removed): vscode.DecorationOptions {
  const decoration = { range: new vscode.Range(...range) };
  // Within one line, the copy that stays is in plain sight.
  if (repeats === undefined || repeats === range[0]) return decoration;
  const contentText = `${repeats < range[0] ? 'repeats' : 'repeated on'} line ${repeats + 1}`;
  return { ...decoration, renderOptions: { after: { contentText } } };
}

/** Replaces an editor's highlights, and what is struck out in it. */
export function highlight(editor: vscode.TextEditor, ranges: Selection[], removed: Removed[] = []): void {
  if (!vscode.window.visibleTextEditors.includes(editor)) return;
  editor.setDecorations(
    keyStyle(),
    ranges.map((range) => new vscode.Range(...range)),
  );
  editor.setDecorations(removedStyle(), removed.map(decorationOf));
}
