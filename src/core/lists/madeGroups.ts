// What Group made of a document's lines, so that Ungroup can put back the same.

import { addTo } from '../util/collections';
import { cached } from '../util/lazy';

export interface MadeGroup {
  /** As they were written under the title. */
  members: string[];
  /** What each of them was. */
  items: string[];
  /** What a member lost, such as `ui - `, for one that is added or edited later. */
  head: string;
  /** The blank lines that stood around the group, where a list went on there. */
  above?: string[];
  below?: string[];
  /** Those between the items of a loose list, by the position of the lower one. */
  between?: (string[] | undefined)[];
  /** The numbers of the whole list, if they were in sequence. */
  numbers?: string[];
}

/** By their titles, the latest run's first. */
export type MadeGroups = Map<string, MadeGroup[]>;

/** Adds a later run's groups. One that was made again counts once. */
export function addMadeGroups(known: MadeGroups, later: MadeGroups): void {
  for (const [title, groups] of later) {
    const openers = new Set(groups.map(({ members }) => members[0]));
    known.set(title, groups.concat(known.get(title)?.filter(({ members }) => !openers.has(members[0])) ?? []));
  }
}

export interface Origin {
  group: MadeGroup;
  position: number;
}

/** Tells where a member came from. Of members that read the same, each call gives the next. */
export type OriginOf = (title: string, member: string) => Origin | undefined;

export function originFinder(known: MadeGroups | undefined): OriginOf {
  const originsUnder = cached((title) => {
    const origins = new Map<string, Origin[]>();
    for (const group of known?.get(title) ?? [])
      group.members.forEach((member, position) => addTo(origins, member, { group, position }));
    origins.forEach((own) => own.reverse());
    return origins;
  });
  return (title, member) => {
    const origins = originsUnder(title).get(member);
    return origins && origins.length > 1 ? origins.pop() : origins?.[0];
  };
}
