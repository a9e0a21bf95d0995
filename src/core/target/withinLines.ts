// Targets whose items are parts of lines: the list in a line, or the selected texts.
import type { Document } from '../document/document';
import { stretchAround } from '../items/inline/around';
import { rangeOfStretch, type InlineSpan } from '../items/inline/line';
import { Refusal } from '../support/refusal';
import { isBlank } from '../text/lines';
import { looksLikeMarker } from '../text/markerLines';
import { forward, isEmpty, type Selection } from '../text/selection';
import { ownLines, spansOfLines } from './region';
import type { Region, Target } from './target';

function findStretchAt(document: Document, line: number, column: number): InlineSpan[] {
  const stretch = stretchAround(document.lineAt(line), column);
  return stretch ? [{ ...stretch, line }] : [];
}

/** The selected text of each line, or the list around each cursor. */
export function findListsWithinLines(document: Document, selections: Selection[]): Target {
  const { lines } = document;
  const stretches = selections.map(forward).flatMap((selection) => {
    const [first, column, last, endColumn] = selection;
    if (isEmpty(selection)) return findStretchAt(document, first, column);
    return lines.slice(first, last + 1).flatMap((text, at) => {
      const line = first + at;
      const [start, end] = [at === 0 ? column : 0, line === last ? endColumn : text.length];
      // A whole line among several means what a cursor on it would.
      return last > first && start === 0 && end === text.length
        ? findStretchAt(document, line, 0)
        : { line, start, end };
    });
  });
  const [line] = selections[0];
  if (stretches.length === 0 && !isBlank(lines[line]))
    throw new Refusal(`There is no list in line ${line + 1}. To sort some of its words anyway, select them.`);
  const apart: InlineSpan[] = [];
  for (const next of stretches.sort((a, b) => a.line - b.line || a.start - b.start)) {
    const overlaps = apart.at(-1)?.line === next.line && next.start < apart[apart.length - 1].end;
    if (next.end > next.start && !looksLikeMarker(lines[next.line]) && !overlaps) apart.push(next);
  }
  const ranges = apart.map(rangeOfStretch);
  const spans = spansOfLines(ranges.map(({ range }) => range));
  return { kind: 'spans', holds: 'lists', ranges, spans, isScattered: false, isSelected: !selections.every(isEmpty) };
}

/** The list in each of a region's lines. */
export function findListsInEachLine(document: Document, region: Region): Target {
  const { lines } = document;
  const isOwn = ownLines(lines, region);
  const ranges = region.spans
    .flatMap(({ start, end }) => lines.slice(start, end).flatMap((_, at) => findStretchAt(document, start + at, 0)))
    .filter(({ line, start, end }) => end > start && isOwn(line) && !looksLikeMarker(lines[line]))
    .map(rangeOfStretch);
  return { ...region, kind: 'spans', holds: 'lists', ranges };
}

export function takeSelectedTexts(selections: Selection[]): Target {
  const texts = selections
    .filter((selection) => !isEmpty(selection))
    .map(forward)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  if (texts.length < 2)
    throw new Refusal(
      'Sorting selections takes two selections or more. Hold Alt, and select each text with the mouse.',
    );
  const ranges = texts.map((range) => ({ range }));
  return {
    kind: 'spans',
    holds: 'selections',
    ranges,
    spans: spansOfLines(texts),
    isScattered: false,
    isSelected: true,
  };
}
