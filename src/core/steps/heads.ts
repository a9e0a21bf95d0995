// What Group took off the front of each line, so that Ungroup can put back the same.
import { firstLine } from '../text/lines';

/** A group's title gives its usual head, such as `ui - `. The title and a member give the whole line, where that differs. */
export type Heads = Map<string, string>;

export function remember(known: Heads | undefined, title: string, member: string, item: string): void {
  if (!known) return;
  const [rest, line] = [firstLine(member), firstLine(item).trimStart()];
  if (!known.has(title)) known.set(title, line.endsWith(rest) ? line.slice(0, line.length - rest.length) : `${title} `);
  if (recall(known, title, rest) !== line) known.set(`${title}\n${rest}`, line);
}

/** The line that a member came from. */
export function recall(known: Heads | undefined, title: string, member: string): string | undefined {
  return known?.get(`${title}\n${member}`) ?? known?.get(title)?.concat(member);
}
