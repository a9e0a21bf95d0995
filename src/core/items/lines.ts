// Plain lines, and the layouts that the user names.
import { isBlank } from '../text/lines';
import { betweenMarkers } from '../text/markerLines';
import { compilePattern, mapWatched, type Watch } from '../text/patterns';
import type { Span } from '../text/span';
import { plainCommas } from './punctuation';
import type { ItemReader, Punctuation, Siblings } from './siblings';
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

export function plainLines(lines: string[], span: Span, mendsCommas: boolean): Siblings[] {
  return betweenMarkers(lines, span).flatMap((part) => toLists(lines, filledLines(lines, part), LINES, mendsCommas));
}

/** Lines, below the `#!` line if there is one. */
export function lineReader(lines: string[], mendsCommas: boolean): ItemReader {
  const first = lines[0].startsWith('#!/') ? 1 : 0;
  return { lists: ({ start, end }) => plainLines(lines, { start: Math.max(start, first), end }, mendsCommas) };
}

/** Items of several lines. A line that does not open one joins the item before it, or stays if there is none. */
function recordReader(
  lines: string[],
  kind: Kind,
  opener: (span: Span) => (line: number, nth: number) => boolean,
  size = 1,
): ItemReader {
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
  return { lists: (span) => betweenMarkers(lines, span).flatMap(listsIn) };
}

export function paragraphReader(lines: string[]): ItemReader {
  return recordReader(
    lines,
    { noun: 'paragraph', isSpaced: true },
    () => (line, nth) => nth === 0 || isBlank(lines[line - 1]),
  );
}

export function fixedSizeReader(lines: string[], size: number): ItemReader {
  return recordReader(lines, size === 1 ? LINES : RECORDS, () => (_, nth) => nth % size === 0, size);
}

export function startPatternReader(lines: string[], source: string, watch: Watch): ItemReader {
  const pattern = compilePattern(source);
  return recordReader(lines, RECORDS, ({ start, end }) => {
    const matches = mapWatched(watch, source, lines.slice(start, end), (text) => pattern.test(text));
    return (line) => matches[line - start];
  });
}
