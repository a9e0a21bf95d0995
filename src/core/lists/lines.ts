// Plain lines, and the layouts that the user names.
import { holdsMarker } from '../util/conflicts';
import { isBlank } from '../util/lines';
import { looksLikeMarker } from '../util/markerLines';
import { compilePattern, mapWatched, type Watch } from '../util/patterns';
import type { Span } from '../util/span';
import { plainCommas, type Punctuation } from './punctuation';
import type { ScannedText } from '../scan/scannedText';
import type { ItemReader, Siblings } from './siblings';
import { Slots, type Slot } from './slots';

type Kind = Pick<Siblings, 'noun' | 'isSpaced' | 'ignoresBlanks'>;

const LINES: Kind = { noun: 'line' };
const RECORDS: Kind = { noun: 'record', ignoresBlanks: true };

function toLists(lines: string[], slots: Slots, kind: Kind, mendsCommas: boolean): Siblings[] {
  const punctuationOf = (chosen: Slots): Punctuation | undefined =>
    mendsCommas ? plainCommas(lines, chosen) : undefined;
  return slots.length === 0 ? [] : [{ ...kind, slots, punctuationOf }];
}

function filledLines(lines: string[], { start, end }: Span): Slots {
  return Slots.build(Math.max(0, end - start), (add) => {
    for (let line = start; line < end; line++) if (!isBlank(lines[line])) add(line, line, line + 1);
  });
}

/** The stretches of these lines between any markers, those of a merge conflict too. */
export function betweenMarkers({ lines, conflicts }: ScannedText, { start, end }: Span): Span[] {
  const spans = [{ start, end }];
  for (let line = start; line < end; line++) {
    if (!looksLikeMarker(lines[line]) && !holdsMarker(conflicts, line)) continue;
    spans[spans.length - 1].end = line;
    spans.push({ start: line + 1, end });
  }
  return spans;
}

export function plainLines(document: ScannedText, span: Span, mendsCommas: boolean): Siblings[] {
  const { lines } = document;
  return betweenMarkers(document, span).flatMap((part) => toLists(lines, filledLines(lines, part), LINES, mendsCommas));
}

/** Lines, below the `#!` line if there is one. */
export function lineReader(document: ScannedText, mendsCommas: boolean): ItemReader {
  const first = document.lines[0].startsWith('#!/') ? 1 : 0;
  return { lists: ({ start, end }) => plainLines(document, { start: Math.max(start, first), end }, mendsCommas) };
}

/** Items of several lines. A line that does not open one joins the item before it, or stays if there is none. */
function recordReader(
  document: ScannedText,
  kind: Kind,
  opener: (span: Span) => (line: number, nth: number) => boolean,
  size = 1,
): ItemReader {
  const { lines } = document;
  function listsIn(span: Span): Siblings[] {
    const opens = opener(span);
    const slots: Slot[] = [];
    // Lines too few for a last record stay at the end; anywhere else they would put every later record out of step.
    const filled = filledLines(lines, span);
    filled
      .slice(0, filled.length - (filled.length % size))
      .toArray()
      .forEach((slot, nth) => {
        if (opens(slot.start, nth)) slots.push(slot);
        else if (slots.length > 0) slots[slots.length - 1].end = slot.end;
      });
    return toLists(lines, Slots.of(slots), kind, true);
  }
  return { lists: (span) => betweenMarkers(document, span).flatMap(listsIn) };
}

export function paragraphReader(document: ScannedText): ItemReader {
  return recordReader(
    document,
    { noun: 'paragraph', isSpaced: true },
    () => (line, nth) => nth === 0 || isBlank(document.lines[line - 1]),
  );
}

export function fixedSizeReader(document: ScannedText, size: number): ItemReader {
  return recordReader(document, size === 1 ? LINES : RECORDS, () => (_, nth) => nth % size === 0, size);
}

export function startPatternReader(document: ScannedText, source: string, watch: Watch): ItemReader {
  const pattern = compilePattern(source);
  return recordReader(document, RECORDS, ({ start, end }) => {
    const matches = mapWatched(watch, source, document.lines.slice(start, end), (text) => pattern.test(text));
    return (line) => matches[line - start];
  });
}
