import type { Entry, List, Rewrite } from '../lists/list';
import { anyText, optional } from '../options/parts';
import { lazy } from '../util/lazy';
import { contentColumn, numberAt, TASK_BOX } from '../util/bullets';
import { indentOf, shift } from '../util/lines';
import { regex } from '../util/patterns';
import { counted, quote } from '../util/wording';
import { defineStep, indicesOf, type StepRun } from './step';
import { addTo } from '../util/collections';
import type { Span } from '../util/span';
import { type Origin, type MadeGroup, type OriginOf, originFinder } from '../lists/madeGroups';
import {
  type Note,
  itemsOf,
  type Run,
  remarked,
  markerOf,
  notesIn,
  membersBelow,
  isMember,
  runsOf,
  type Piece,
  entriesOfPieces,
  markersOf,
} from './shared/notes';

const USUAL_SEPARATOR = ' - ';
const BOX = regex`^${TASK_BOX} +`;
// A Markdown heading, a code fence, or a YAML key
const NO_TITLE = /^\s*#{1,6}\s|\n|:\s*$/;

interface Group {
  /** Its first line, without the marker. */
  title: string;
  members: Note[];
  /** Nothing for a member that Group did not make. */
  origins: (Origin | undefined)[];
  made?: MadeGroup;
}

/** A member as a line of its own, which opens with `head`. Its task box goes before that. */
function joined({ text, marker }: Note, title: Note, head: string): string {
  const [first, ...rest] = text.slice(marker.length).split('\n');
  const box = BOX.test(head) ? '' : (BOX.exec(first)?.[0] ?? '');
  const lead = title.marker || indentOf(title.text);
  const line = lead + box + (first ? head + first.slice(box.length) : head.trimEnd());
  return [line, ...rest.map((own) => shift(own, contentColumn(lead) - contentColumn(marker)))].join('\n');
}

/** The piece with all items below it, up to `end`. */
function withRest({ texts, blankLinesAbove }: List, piece: Piece, end: number): Piece {
  const rest = itemsOf({ start: piece.from[piece.from.length - 1] + 1, end });
  const lines = rest.flatMap((index) => [...(blankLinesAbove?.(index) ?? []), texts[index]]);
  return { ...piece, from: piece.from.concat(rest), text: [piece.text].concat(lines).join('\n') };
}

/** Numbers a list in sequence again, as it was before it was grouped. One that had other numbers then keeps them. */
function renumber(run: Run, parts: { pieces: Piece[]; group?: Group }[]): void {
  const made = parts.flatMap(({ group }) => group?.made ?? []);
  if (made.some(({ numbers }) => !numbers)) return;
  const known = made.at(0)?.numbers;
  const numbers = known?.[0] === run.notes[0].marker ? known : markersOf(run);
  parts
    .flatMap(({ pieces }) => pieces)
    .forEach((piece, position) => {
      piece.text = remarked(
        { text: piece.text, marker: markerOf(piece.text) },
        numberAt((at) => numbers[at], numbers.length, position),
      );
    });
}

export const ungroup = defineStep({
  about: 'Undo a grouping in the list style.',
  options: {
    separator: optional(
      anyText,
      'Goes between key and member. Left out, it is the one that Group took away, or else " - ".',
    ),
  },
  effect: 'rewrites',
  start({ separator }, { madeGroups, note, lists }): StepRun {
    const counts = { groups: 0 };
    // An indented line that followed a group's last line is no part of that member.
    const madeMembers = lazy(() => new Set([...(madeGroups?.values() ?? [])].flat().flatMap(({ members }) => members)));
    const notesOf = (list: List, span?: Span): Note[] => notesIn(list, span, (text) => madeMembers().has(text));

    function groupAt(list: List, notes: Note[], at: number, originOf: OriginOf): Group | undefined {
      const { start, end, marker } = notes[at];
      if (start + 1 >= list.texts.length || !markerOf(list.texts[start + 1]) || list.isApart(start + 1))
        return undefined;
      const below = marker ? notesIn(list, { start: start + 1, end }) : membersBelow(list, notes, at);
      const members = below.slice(0, [...below.map(isMember), false].indexOf(false));
      const title = list.texts[start].slice(marker.length).trim();
      const origins = members.map(({ text }) => originOf(title, text));
      const made = origins.find(Boolean)?.group;
      return members.length > 0 && (made ?? !NO_TITLE.test(list.texts[start]))
        ? { title, members, origins, made }
        : undefined;
    }

    function hasMadeGroup(list: List, notes: Note[], originOf: OriginOf): boolean {
      return notes.some(
        ({ start, end }, at) =>
          groupAt(list, notes, at, originOf)?.made ??
          (end > start + 1 && hasMadeGroup(list, notesIn(list, { start: start + 1, end }), originOf)),
      );
    }
    // Beside the groups that Group made, the author's own sub-lists stay.
    const followsGroup = lazy(() => {
      const originOf = originFinder(madeGroups);
      return madeGroups !== undefined && lists().some((list) => hasMadeGroup(list, notesOf(list), originOf));
    });
    const originOf = originFinder(madeGroups);

    function piecesOf({ title, members, origins, made }: Group, above: Note): Piece[] {
      const known = separator === undefined ? (made ?? madeGroups?.get(title)?.[0]) : undefined;
      if (!known && separator === undefined) note(`joined by ${quote(USUAL_SEPARATOR)}`);
      counts.groups++;
      return members.map((member, at) => {
        const origin = origins[at];
        const text =
          (known && origin?.group.items[origin.position]) ??
          joined(member, above, known?.head ?? title + (separator ?? USUAL_SEPARATOR));
        const gap = at === 0 ? made?.above : origin?.group.between?.[origin.position];
        return { from: itemsOf({ start: at === 0 ? above.start : member.start, end: member.end }), text, gap };
      });
    }

    /** The note with the groups inside it undone. */
    function withinNote(list: List, own: Note): Piece {
      const before = counts.groups;
      const inner = own.end > own.start + 1 ? ungrouped(list, { start: own.start + 1, end: own.end }) : [];
      const linesOf = ({ from, gap, text }: Piece): string[] => [
        ...(typeof gap === 'object' ? gap : (list.blankLinesAbove?.(from[0]) ?? [])),
        text,
      ];
      const text =
        counts.groups === before ? own.text : [list.texts[own.start]].concat(inner.flatMap(linesOf)).join('\n');
      return { from: itemsOf(own), text };
    }

    function ungrouped(list: List, span?: Span): Piece[] {
      const notes = notesOf(list, span);
      const runs = runsOf(list, notes);
      const pieces: Piece[] = [];
      const numbering = new Map<Run, Parameters<typeof renumber>[1]>();
      let gap: Rewrite['gap'];
      for (let at = 0; at < notes.length; at++) {
        const [own, run] = [notes[at], runs[at]];
        const found = groupAt(list, notes, at, originOf);
        const group = found?.made || !followsGroup() ? found : undefined;
        const written = group ? piecesOf(group, own) : [withinNote(list, own)];
        // What is no member stays under the last one.
        if (group && own.marker) written.push(withRest(list, written.pop() as Piece, own.end));
        // Without a record, a title of no bullet is taken to have been set off by Group.
        written[0].gap ??= gap ?? (group && !group.made && !own.marker ? 'drop' : undefined);
        gap = group?.made ? group.made.below : group && !own.marker ? 'drop' : undefined;
        for (const piece of written) pieces.push(piece);
        if (run?.isInSequence) addTo(numbering, run, { pieces: written, group });
        if (group && !own.marker) at += group.members.length;
      }
      numbering.forEach((parts, run) => renumber(run, parts));
      return pieces;
    }

    function apply(list: List): Entry[] {
      const before = counts.groups;
      const pieces = ungrouped(list);
      return counts.groups === before ? indicesOf(list) : entriesOfPieces(list, pieces);
    }

    return {
      view: 'lines',
      apply,
      counts,
      summary: ({ counts: { groups } }, tense) =>
        groups > 0 ? `${tense('ungrouped', 'ungroups')} ${counted(groups, 'group')}` : 'no groups found',
    };
  },
});
