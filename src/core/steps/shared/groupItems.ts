import type { Context } from '../../keys/context';
import type { Key } from '../../keys/key';
import { identitiesOfTexts } from '../../keys/order/identities';
import { MISSING } from '../../keys/order/ranks';
import type { List } from '../../lists/list';
import { TASK_BOX, contentColumn } from '../../util/bullets';
import { shift, indentOf, firstLine } from '../../util/lines';
import { regex } from '../../util/patterns';
import { type Note, type Run, notesIn, runsOf, membersBelow } from './notes';

// A list as Group compares it: a bullet, a number or a task box is no part of a prefix.

const BOX = regex`^(\s*)(${TASK_BOX}[ \u00a0]+)`;

export interface GroupItems {
  notes: Note[];
  runs: (Run | undefined)[];
  /** The task box that was taken off each note, or nothing. */
  boxes: (string | undefined)[];
  /** The notes without their markers and those boxes. */
  bare: List;
  /** The same, or the notes as they are written for a key that counts from the start of a plain line. */
  keyed: List;
}

function withoutMarker({ text, marker }: Note): string {
  const own = text.slice(marker.length);
  if (!marker || !own.includes('\n')) return own;
  return own
    .split('\n')
    .map((line, at) => (at === 0 ? line : shift(line, -contentColumn(marker))))
    .join('\n');
}

export function groupItemsOf(list: List, key: Key, { layout, language }: Context): GroupItems {
  const isText = !list.strictFormat && !list.columnOf && !list.titles && layout?.items !== 'lines';
  const notes = isText ? notesIn(list) : list.texts.map((text, start) => ({ start, end: start + 1, text, marker: '' }));
  const runs = runsOf(list, notes);
  // Any other key may be after the box itself.
  const dropsBoxes = isText && (typeof key.prefix === 'string' || key.commonPrefix !== undefined);
  const boxes: GroupItems['boxes'] = [];
  const texts = notes.map((note, at) => {
    const text = withoutMarker(note);
    const box = dropsBoxes ? BOX.exec(text) : null;
    if (box) boxes[at] = box[2];
    return box ? box[1] + text.slice(box[0].length) : text;
  });
  const bare: List = {
    ...list,
    texts,
    lineOf: (at) => list.lineOf(notes[at].start),
    // Blank lines do not end a list with bullets.
    isApart: (at) => !(runs[at] && runs[at] === runs[at - 1]) && list.isApart(notes[at].start),
  };
  const seesMarkers = !language.contentStart && (key.regex ?? key.field ?? key.chars) !== undefined;
  return { notes, runs, boxes, bare, keyed: seesMarkers ? { ...bare, texts: notes.map(({ text }) => text) } : bare };
}

/** The keys' identities, which differ too where the notes are not of one run. */
export function withinRuns(identities: Int32Array, runs: GroupItems['runs']): Int32Array {
  if (!runs.some(Boolean)) return identities;
  const nameOf = (identity: number, at: number): string | undefined =>
    identity === MISSING ? undefined : `${identity} ${runs[at]?.notes[0].start}`;
  return identitiesOfTexts(Array.from(identities, nameOf));
}

/** A group that is in the text already. */
export interface OldGroup {
  /** Its first note, and the one that holds its last member. */
  title: number;
  last: number;
  /** What opens a member's line. */
  indent: string;
  /** The notes elsewhere that have its title as their key. */
  strays: number[];
}

/** The groups that any note has the key of. `titlesOf` gives that key as a title, in the form in which titles are compared. */
export function findOldGroups(
  list: List,
  { notes, runs, bare }: GroupItems,
  fold: (text: string) => string,
  titleOf: (at: number) => string,
): OldGroup[] {
  const nameOf = (title: string, at: number): string => `${runs[at]?.notes[0].start} ${fold(title.trim())}`;
  const groups = new Map<string, OldGroup>();
  const owners = new Map<number, OldGroup>();
  notes.forEach(({ text, marker }, title) => {
    const below = marker || !notes[title + 1]?.marker ? [] : membersBelow(list, notes, title);
    const indent = marker ? /^.*\n(\s+)- /.exec(text)?.[1] : below.length > 0 ? indentOf(text) : undefined;
    if (indent === undefined) return;
    const group = { title, last: title + below.length, indent, strays: [] };
    const name = nameOf(firstLine(bare.texts[title]), title);
    if (!groups.has(name)) groups.set(name, group);
    for (let at = title; at <= group.last; at++) owners.set(at, group);
  });
  const used = new Set<OldGroup>();
  for (let at = 0; groups.size > 0 && at < notes.length; at++) {
    const owner = owners.get(at);
    const group = groups.get(nameOf(titleOf(at), owner?.title ?? at));
    if (!group || (owner && owner !== group)) continue;
    used.add(group);
    if (!owner) group.strays.push(at);
  }
  return [...used];
}
