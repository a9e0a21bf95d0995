// Which documents have a marker. After one look at a whole text, only the lines that an edit touches are read.
import type * as vscode from 'vscode';
import { MARKER_WORDS } from '../../core/util/markerLines';

const isWithoutMarkers = new WeakSet<vscode.TextDocument>();

export function mayHaveMarkers(document: vscode.TextDocument): boolean {
  return !isWithoutMarkers.has(document);
}

/** The line of the first marker, if there is one. */
export function firstMarkerLine(document: vscode.TextDocument): number | undefined {
  const offset = mayHaveMarkers(document) ? document.getText().search(MARKER_WORDS) : -1;
  if (offset >= 0) return document.positionAt(offset).line;
  isWithoutMarkers.add(document);
  return undefined;
}

export function noteEdit({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
  // The changes have their positions in the old text, so each is moved by the lines that those above it added.
  let added = 0;
  for (const { range, text } of mayHaveMarkers(document)
    ? []
    : [...contentChanges].sort((a, b) => a.rangeOffset - b.rangeOffset)) {
    if (MARKER_WORDS.test(text)) return void isWithoutMarkers.delete(document);
    const first = range.start.line + added;
    let last = first;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) last++;
    added = last - range.end.line;
    const isMarked = (line: number): boolean =>
      line < document.lineCount && MARKER_WORDS.test(document.lineAt(line).text);
    if (isMarked(first) || isMarked(last)) return void isWithoutMarkers.delete(document);
  }
}
