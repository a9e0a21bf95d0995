import type { Entry, List, Rewrite } from '../../lists/list';
import { BULLET, withOtherMarker } from '../../util/bullets';
import { indentWidth } from '../../util/lines';
import { regex } from '../../util/patterns';
import type { Span } from '../../util/span';

// Lines as Group and Ungroup see them: as they are written, with their bullets and numbers.

const MARKER = regex`^[ \t]*(?:${BULLET}|[•◦▪])(?:[ \t\u00a0]+|(?=\n|$))`;

/** An item. If it has a bullet or a number, the deeper items below belong to it, so it spans several of its list's. */
export interface Note extends Span {
  text: string;
  /** Its bullet or number, with the space on both sides. Empty without one. */
  marker: string;
}

/** Neighbours with bullets, or with numbers, at one depth. */
export interface Run {
  notes: Note[];
  isInSequence: boolean;
}

export function markerOf(text: string): string {
  // Most lines open with a letter, which spares them the pattern.
  const first = text.charCodeAt(0);
  return first > 57 && first < 0x2022 ? '' : (MARKER.exec(text)?.[0] ?? '');
}

export function itemsOf({ start, end }: Span): number[] {
  return end - start === 1 ? [start] : Array.from({ length: end - start }, (_, at) => start + at);
}

/** One space may only align " 9." with "10.". */
function isUnder(text: string, marker: string): boolean {
  return indentWidth(text) > indentWidth(marker) + Number(MARKER.test(text));
}

/** `isWhole`: a note with this text is known to end at the next blank line. */
export function notesIn(
  { texts, blankLinesAbove }: List,
  span: Span = { start: 0, end: texts.length },
  isWhole?: (text: string) => boolean,
): Note[] {
  const notes: Note[] = [];
  for (let start = span.start, end = start + 1; start < span.end; start = end++) {
    let text = texts[start];
    const marker = markerOf(text);
    for (; marker && end < span.end && isUnder(texts[end], marker); end++) {
      const gap = blankLinesAbove?.(end) ?? [];
      if (gap.length > 0 && isWhole?.(text)) break;
      text += `\n${gap.concat(texts[end]).join('\n')}`;
    }
    notes.push({ start, end, text, marker });
  }
  return notes;
}

/** Each note's run; nothing for one without a marker. */
export function runsOf(list: List, notes: Note[]): (Run | undefined)[] {
  let run: Run | undefined;
  let isInterrupted = false;
  return notes.map((note) => {
    if (!note.marker) {
      isInterrupted = true;
      if (run && list.isApart(note.start)) run = undefined;
      return undefined;
    }
    const above = run?.notes.at(-1)?.marker ?? '';
    const [number, last] = [parseInt(note.marker, 10), parseInt(above, 10)];
    const isAlike =
      Number.isNaN(number) === Number.isNaN(last) && Math.abs(indentWidth(above) - indentWidth(note.marker)) < 2;
    // Where the numbers go on, the line between was the rest of a wrapped item.
    if (!run || !isAlike || (isInterrupted && number !== last + 1)) run = { notes: [], isInSequence: number >= 0 };
    else run.isInSequence &&= number === last + 1;
    run.notes.push(note);
    isInterrupted = false;
    return run;
  });
}

export function markersOf({ notes }: Run): string[] {
  return notes.map(({ marker }) => marker);
}

export function remarked({ text, marker }: Pick<Note, 'text' | 'marker'>, other: string): string {
  if (other === marker) return text;
  // What follows an unindented line is not aligned with the item's text.
  const end = /\n\S/.exec(text)?.index ?? text.length;
  return withOtherMarker(text.slice(0, end).split('\n'), marker, other).join('\n') + text.slice(end);
}

export function isMember({ marker }: Note): boolean {
  return marker.trim() === '-';
}

/** The `- member` lines right below a title that has no bullet itself. */
export function membersBelow(list: List, notes: Note[], title: number): Note[] {
  const isOwn = (note?: Note): boolean =>
    !!note && isMember(note) && !list.isApart(note.start) && indentWidth(note.text) === indentWidth(notes[title].text);
  let end = title + 1;
  while (isOwn(notes.at(end))) end++;
  return notes.slice(title + 1, end);
}

/** A note of a step's result: the items that it stands for, the first of which gives its place. */
export interface Piece {
  from: number[];
  text: string;
  gap?: Rewrite['gap'];
}

export function entriesOfPieces(list: List, pieces: Piece[]): Entry[] {
  return pieces.map(({ from, text, gap }, at) => {
    // The writer closes up the blank lines below items that were joined, which is right only if some were gathered.
    const above = pieces[at - 1]?.from;
    const followsOne =
      above?.length > 1 && from[0] === above[0] + above.length && above[above.length - 1] === from[0] - 1;
    const own = gap ?? (followsOne ? list.blankLinesAbove?.(from[0]) : undefined);
    const isSame = from.length === 1 && text === list.texts[from[0]];
    return isSame && !own ? from[0] : { from, text: isSame ? undefined : text, gap: own };
  });
}
