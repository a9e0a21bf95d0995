import { withDirectives } from '../scan/directives/scan';
import type { Guest } from '../lists/language';
import type { Scan } from '../scan/outline';
import { liesWithin, type Selection } from '../util/selection';
import { trimmed, type Span } from '../util/span';

// Code of another language within a document. The guest's own scanner and rules read the host's lines, in a range.

// Each guest's reader takes a pass over all the document, in which a line costs as much as a hundred characters.
const MOST_WORK = 200_000_000;

/** The lines with nothing but the guest's text, each character in its place. */
export function ownLinesOf(lines: string[], { range: [first, column, last, end] }: Guest): string[] {
  return lines.map((text, line) => {
    if (line < first || line > last) return '';
    const own = line === last ? text.slice(0, end) : text;
    return line === first && own.length > column ? ' '.repeat(column) + own.slice(column) : line === first ? '' : own;
  });
}

/** The lines that hold any of its text. */
export function boundsOfGuest(lines: string[], { range: [first, column, last, end] }: Guest): Span {
  const holdsText = (line: number, part: Span): boolean => {
    const own = trimmed(lines[line] ?? '', part);
    return own.end > own.start;
  };
  if (first === last) return { start: first, end: first + 1 };
  return {
    start: first + Number(!holdsText(first, { start: column, end: Infinity })),
    end: Math.min(lines.length, last + Number(holdsText(last, { start: 0, end }))),
  };
}

/** The scan, for the host's lines. */
export function scanWithin(guest: Guest, scan: Scan): Scan {
  return (lines, notesCommas) => {
    const own = ownLinesOf(lines, guest);
    const outline = (guest.hasDirectives ? withDirectives(scan) : scan)(own, notesCommas);
    const [first, , last] = guest.range;
    // A line that it shares with the host cannot move. There, the host's text stays at the end as a closer does.
    for (const line of [first, last].filter((edge) => edge < lines.length)) {
      outline.shared.set(line, own[line]);
      if (outline.codeEnd[line] === 0) continue;
      if (line === first || outline.back[line] !== first) outline.back[line] = -1;
      if (line === last) outline.codeEnd[line] = lines[line].trimEnd().length;
    }
    return outline;
  };
}

/** As many of the guests as can be read in reasonable time. */
export function readableGuests(guests: Guest[], lines: string[]): Guest[] {
  const pass = guests.length > 1 ? lines.reduce((sum, text) => sum + 100 + text.length, 0) : 1;
  return guests.slice(0, Math.ceil(MOST_WORK / pass));
}

export function guestAround(guests: Guest[], selections: Selection[]): Guest | undefined {
  return guests.find(({ range }) => selections.every((selection) => liesWithin(selection, range)));
}
