// What a list is called and where it stands, for commands that choose their own list.
import type { Span } from '../../util/span';
import type { ListShape } from '../siblings';
import type { PlacedList } from './found';

// `trees = `, `"keywords": `, `sizes: Size[] = listOf`, `'name' => `
const ASSIGNED_NAME = /([\p{L}\p{N}_$#@][\p{L}\p{N}_$.-]*)["'`]?\??(?:\s*:[^=:\n,{(]*)?\s*(?:=>?|:=?)[^=:,\n{("']*$/u;
// The skeleton `{}`, `new Tree()` or `id: 1`
const RECORD = /[{})]$|^(?:""|[\w-]+):(?:\s|$)/;
const LONGEST_NAME = 40;

function nameOf({ written, opener }: PlacedList): string | undefined {
  const ending = written.trimEnd().slice(-120);
  // A rule or a class has no name but its head.
  const head = opener === '{' ? /[^\n;{}]*$/.exec(ending)?.[0].trim() : undefined;
  const isHead =
    head !== undefined && head.length <= LONGEST_NAME && /^[^=(]*[^\s=(:,[]$/.test(head) && !/:\s/.test(head);
  return isHead ? head : ASSIGNED_NAME.exec(ending)?.[1];
}

/** `[dependencies]`, for the keys of that table. */
function headerOf({ code, slots, isTop }: PlacedList): string | undefined {
  const above = isTop && slots ? code.previous(slots[0].start) : -1;
  return above < 0 || !code.isDivider(above) ? undefined : /^\[.{1,80}\]/.exec(code.lines[above].trim())?.[0];
}

/** `runs` are the items of the list that are taken. */
export function shapeOf(found: PlacedList, runs: Span[]): ListShape {
  const count = runs.reduce((sum, { start, end }) => sum + end - start, 0);
  const isInRecord = count > 1 && RECORD.test(found.itemAt(found.at).shape.trim().split('\n', 1)[0]);
  const header = headerOf(found);
  const isInner = header !== undefined || (!found.isTop && /\S/.test(found.lead));
  return { name: header ?? nameOf(found), count, isInner, isInRecord };
}
