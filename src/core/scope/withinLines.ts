// Targets whose items are parts of lines: the list in a line, or the selected texts.
import type { Document } from '../document/document';
import { stretchAround } from '../lists/inline/around';
import { listsInLine, type Stretch } from '../lists/inline/items';
import { Refusal } from '../util/refusal';
import { holdsMarker } from '../util/conflicts';
import { Joined } from '../util/joined';
import { isBlank } from '../util/lines';
import { looksLikeMarker } from '../util/markerLines';
import { forward, isEmpty, type Selection } from '../util/selection';
import { trimmed } from '../util/span';
import { ownLines, spansOfLines } from './region';
import type { InlineTarget, Region, Target } from './target';

type LineStretch = Stretch & { line: number };

function findStretchAt(document: Document, line: number, column: number): LineStretch[] {
  const stretch = stretchAround(document.lineAt(line), column);
  return stretch ? [{ ...stretch, line }] : [];
}

/** The lists in those of the stretches that may change. Of two that overlap, the first counts. */
export function listsInStretches(document: Document, stretches: LineStretch[]): InlineTarget {
  const target: InlineTarget = { kind: 'inline', lists: [], ranges: [] };
  let [last, isMarker] = [{ line: -1, end: 0 }, false];
  for (const stretch of stretches.sort((a, b) => a.line - b.line || a.start - b.start)) {
    const { line, start, end } = stretch;
    if (line !== last.line) isMarker = looksLikeMarker(document.lines[line]);
    if (end <= start || isMarker || (line === last.line && start < last.end)) continue;
    last = stretch;
    target.ranges.push([line, start, line, end]);
    if (!holdsMarker(document.conflicts, line))
      target.lists.push(...listsInLine(document.lineAt(line), line, stretch, document.language.grammar));
  }
  return target;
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
  const found = listsInStretches(document, stretches);
  return { ...found, spans: spansOfLines(found.ranges), isScattered: false, isSelected: !selections.every(isEmpty) };
}

/** The list in each of a region's lines. */
export function findListsInEachLine(document: Document, region: Region): Target {
  const { lines } = document;
  const isOwn = ownLines(lines, region);
  const stretches = region.spans.flatMap(({ start, end }) =>
    lines.slice(start, end).flatMap((_, at) => (isOwn(start + at) ? findStretchAt(document, start + at, 0) : [])),
  );
  return { ...region, ...listsInStretches(document, stretches) };
}

export function takeSelectedTexts({ lines }: Document, selections: Selection[]): Target {
  const texts = selections
    .filter((selection) => !isEmpty(selection))
    .map(forward)
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  if (texts.length < 2)
    throw new Refusal(
      'Sorting selections takes two selections or more. Hold Alt, and select each text with the mouse.',
    );
  const joined = new Joined(lines, { start: texts[0][0], end: texts[texts.length - 1][2] + 1 });
  const itemOf = (range: Selection): Selection => joined.rangeOf(trimmed(joined.text, joined.spanOf(range)));
  const ranges = texts.filter((range) => !isEmpty(itemOf(range)));
  const lists = [{ items: ranges.map(itemOf), keepsPlaces: true }];
  return { kind: 'inline', lists, ranges, spans: spansOfLines(texts), isScattered: false, isSelected: true };
}

/** A file of data that is one line in brackets stands for what they hold, as it would with a line for each item. */
export function findListOfOnlyLine(document: Document, region: Region): Target | undefined {
  const { lines, language } = document;
  const line = language.isMappings ? lines.findIndex((text) => !isBlank(text)) : -1;
  const isTaken = region.spans.some(({ start, end }) => start <= line && line < end);
  if (!isTaken || lines.findLastIndex((text) => !isBlank(text)) > line) return undefined;
  const { start, end } = document.lineAt(line).content;
  if (document.lineAt(line).pairs.get(start) !== end - 1) return undefined;
  return { ...region, ...listsInStretches(document, [{ line, start: start + 1, end: end - 1, separator: ',' }]) };
}
