import type { Entry, List, Rewrite } from '../../lists/list';
import { contentColumn } from '../../util/bullets';
import { addTo } from '../../util/collections';
import { firstLine, indentOf } from '../../util/lines';
import type { OldGroup, GroupItems } from './groupItems';
import type { Wording } from './groupWording';
import type { MadeGroups, MadeGroup } from '../../lists/madeGroups';
import { itemsOf, type Run, remarked, entriesOfPieces, type Piece, markersOf } from './notes';

// The entries that put a list's notes into their groups.

export interface Grouping {
  /** At each new group's first note, all its notes. */
  groups: (number[] | undefined)[];
  /** The old groups that take in their strays. */
  joined: OldGroup[];
  style: 'list' | 'inline' | 'spaced';
  words: () => Wording;
  isGathered: boolean;
}

/** What stands in the place of one note. */
interface Written {
  own: Piece[];
  /** What it asks for below itself. */
  below?: Rewrite['gap'];
  group?: MadeGroup;
}

/** `isNested`: the lines under it have lost their indentation with its marker. */
function bulleted(member: string, indent: string, isNested: boolean): string {
  if (!member.includes('\n')) return member ? `${indent}- ${member}` : `${indent}-`;
  return `${indent}- ${member.replace(/\n(?=.*\S)/g, `\n${isNested ? indent : ''}  `)}`;
}

/** `made` hears of each group, for Ungroup. */
export function writeGroups(list: List, items: GroupItems, grouping: Grouping, made?: MadeGroups): Entry[] {
  const { notes, runs, boxes, bare } = items;
  const { groups, joined, style, words, isGathered } = grouping;
  const itemsIn = (members: number[]): number[] =>
    notes.length === list.texts.length ? members : members.flatMap((at) => itemsOf(notes[at]));
  const gapAbove = (at: number): string[] | undefined => (at > 0 ? list.blankLinesAbove?.(notes[at].start) : undefined);
  const memberOf = (at: number): string => (boxes[at] ?? '') + words().memberOf(at);
  const numbersOf = new Map<Run | undefined, string[]>();
  for (const run of new Set(runs)) if (run?.isInSequence) numbersOf.set(run, markersOf(run));
  const numbered = new Map<Run | undefined, number>();
  const endingAt = new Map(joined.map((group) => [group.last, group]));

  /** Numbers that are in sequence stay so. */
  function nextMarker(at: number): string {
    const numbers = numbersOf.get(runs[at]);
    if (!numbers) return notes[at].marker;
    const position = numbered.get(runs[at]) ?? 0;
    numbered.set(runs[at], position + 1);
    return numbers[position];
  }

  function writeMembers(title: string, from: number[], indent: string): MadeGroup {
    const members = from.map((at) => bulleted(memberOf(at), indent, notes[at].marker !== ''));
    const [line, rest] = [firstLine(bare.texts[from[0]]).trimStart(), firstLine(words().memberOf(from[0]))];
    const head = line.endsWith(rest) ? line.slice(0, line.length - rest.length) : `${title} `;
    const group: MadeGroup = {
      members,
      items: from.map((at) => notes[at].text),
      head,
      numbers: numbersOf.get(runs[from[0]]),
    };
    if (made) addTo(made, title, group);
    return group;
  }

  function spacedGroup(members: number[]): Piece[] {
    return members.map((at, nth) => ({
      from: itemsIn([at]),
      text: notes[at].text,
      gap: nth === 0 ? 'add' : isGathered ? 'drop' : undefined,
    }));
  }

  function inlineGroup(members: number[], lead: string): Piece {
    const texts = members.map((at) => memberOf(at).trimEnd()).filter(Boolean);
    return { from: itemsIn(members), text: `${lead}${words().titleOf(members[0])}: ${texts.join(', ')}`.trimEnd() };
  }

  /** With a marker the members nest under their title. Without one, blank lines set the group off. */
  function listGroup(members: number[], marker: string): Written {
    const [title, lead] = [words().titleOf(members[0]), marker || indentOf(notes[members[0]].text)];
    const group = writeMembers(title.trim(), members, marker ? ' '.repeat(contentColumn(marker)) : lead);
    group.above = gapAbove(members[0]);
    if (marker) group.between = members.map((at, nth) => (at === members[nth - 1] + 1 ? gapAbove(at) : undefined));
    const gap = marker ? undefined : 'add';
    return {
      own: [{ from: itemsIn(members), text: `${lead}${title}\n${group.members.join('\n')}`, gap }],
      below: gap,
      group,
    };
  }

  function write(at: number): Written {
    const [note, members, old] = [notes[at], groups[at], endingAt.get(at)];
    const marker = nextMarker(at);
    if (members && style === 'spaced') return { own: spacedGroup(members), below: 'add' };
    if (members)
      return style === 'list'
        ? listGroup(members, marker)
        : { own: [inlineGroup(members, marker || indentOf(note.text))] };
    if (!old) return { own: [{ from: itemsOf(note), text: remarked(note, marker) }] };
    const added = writeMembers(firstLine(bare.texts[old.title]).trim(), old.strays, old.indent).members;
    return {
      own: [
        {
          from: itemsIn([at].concat(old.strays)),
          text: remarked({ ...note, text: `${note.text}\n${added.join('\n')}` }, marker),
        },
      ],
    };
  }

  const isTaken = new Uint8Array(notes.length);
  for (const members of groups.concat(joined.map(({ strays }) => strays))) members?.forEach((at) => (isTaken[at] = 1));
  const pieces: Piece[] = [];
  let above: Written | undefined;
  for (let at = 0; at < notes.length; at++) {
    if (isTaken[at] && !groups[at]) continue;
    if (above?.group) above.group.below = gapAbove(at);
    const written = write(at);
    written.own[0].gap ??= above?.below;
    for (const piece of written.own) pieces.push(piece);
    above = written;
  }
  return entriesOfPieces(list, pieces);
}
