// What Group took off the front of each line, so that Ungroup can put back the same.
import { firstLine } from '../text/lines';

/** By a group's title; and by its title and a member, where that member's differs. */
export type Heads = Map<string, string>;

export function remember(known: Heads | undefined, title: string, members: string[], heads: string[]): void {
  if (!known?.has(title)) known?.set(title, heads[0]);
  heads.forEach((head, at) => head !== known?.get(title) && known?.set(`${title}\n${firstLine(members[at])}`, head));
}

export function recall(known: Heads | undefined, title: string, member: string): string | undefined {
  return known?.get(`${title}\n${member}`) ?? known?.get(title);
}
