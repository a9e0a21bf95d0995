// Code of another language within a document. The guest's own scanner and rules read the host's lines, in a range.
import { liesWithin, type Selection } from '../text/selection';
import { trimmed, type Span } from '../text/span';
import type { Guest, Language } from './language';
import type { Scan } from './scan/outline';

// Each guest's reader takes a pass over all the document, in which a line costs as much as a hundred characters.
const MOST_WORK = 200_000_000;

/** The lines with nothing but the guest's text, each character in its place. */
function viewOf(lines: string[], { range: [first, column, last, end] }: Guest): string[] {
  return lines.map((text, line) => {
    if (line < first || line > last) return '';
    const own = line === last ? text.slice(0, end) : text;
    return line === first && own.length > column ? ' '.repeat(column) + own.slice(column) : line === first ? '' : own;
  });
}

/** The lines that hold any of its text. */
function boundsOf(lines: string[], { range: [first, column, last, end] }: Guest): Span {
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

function scanWithin(scan: Scan, guestIn: (lines: string[]) => Guest): Scan {
  const scanGuest: Scan = (lines, notesCommas) => {
    const guest = guestIn(lines);
    const view = viewOf(lines, guest);
    const outline = scan(view, notesCommas);
    const [first, , last] = guest.range;
    outline.bounds = boundsOf(lines, guest);
    // A line that it shares with the host cannot move. There, the host's text stays at the end as a closer does.
    for (const line of [first, last].filter((edge) => edge < lines.length)) {
      outline.shared.set(line, view[line]);
      if (outline.codeEnd[line] === 0) continue;
      if (line === first || outline.back[line] !== first) outline.back[line] = -1;
      if (line === last) outline.codeEnd[line] = lines[line].trimEnd().length;
    }
    return outline;
  };
  return Object.assign(scanGuest, { comments: scan.comments, readsDirectives: true });
}

/** The guest's language, for the host's lines. It follows its range as steps change those lines. */
export function mounted(guest: Guest, lines: string[], host: Pick<Language, 'guestsIn'>): Language {
  const { language, range } = guest;
  const known = new WeakMap([[lines, guest]]);
  const guestIn = (text: string[]): Guest => {
    const isSame = (other: Guest): boolean => other.range[0] === range[0] && other.range[1] === range[1];
    if (!known.has(text)) known.set(text, host.guestsIn?.(text).find(isSame) ?? guest);
    return known.get(text) as Guest;
  };
  const view = (text: string[]): string[] => viewOf(text, guestIn(text));
  const { sectionReader, check } = language;
  const own = language.rescanned?.((scan) => scanWithin(scan, guestIn));
  return {
    ...(own ?? { ...language, reader: (text, request) => language.reader(view(text), request) }),
    alone: language,
    guestKind: guest.kind,
    guestsIn: undefined,
    boundsIn: (text) => boundsOf(text, guestIn(text)),
    sectionReader: sectionReader && ((text): ReturnType<typeof sectionReader> => sectionReader(view(text))),
    check: check && ((before, after, note): void => check(view(before), view(after), note)),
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
