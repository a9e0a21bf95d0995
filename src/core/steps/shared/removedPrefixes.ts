// What Group took off the front of each line, so that Ungroup can put back the same.
import { firstLine } from '../../util/lines';

/** A group's title gives its usual head, such as `ui - `. The title and a member give the whole line, where that differs. */
export type RemovedPrefixes = Map<string, string>;

/** `members` are what is left of `items` under the title. */
export function remember(known: RemovedPrefixes, title: string, members: string[], items: string[]): void {
  let head = known.get(title);
  for (let at = 0; at < members.length; at++) {
    const rest = firstLine(members[at]);
    const line = firstLine(items[at]).trimStart();
    const own = line.endsWith(rest) ? line.slice(0, line.length - rest.length) : undefined;
    if (head === undefined) known.set(title, (head = own ?? `${title} `));
    if (own !== head) known.set(`${title}\n${rest}`, line);
  }
}

/** The line that a member came from. */
export function recall(known: RemovedPrefixes | undefined, title: string, member: string): string | undefined {
  return known?.get(`${title}\n${member}`) ?? known?.get(title)?.concat(member);
}
