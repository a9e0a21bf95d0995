// How far a list reaches from the cursor's item.
import type { Grammar } from '../blocks/grammar';
import type { PlacedList } from './found';
import { FREE, type Ruling } from './form';
import type { Span } from '../../util/span';

/** Whether a list ends above this item. Blank lines end it where they set off a group: two or more items of one line. */
function groupEnds({ code, slots }: PlacedList, { imported }: Ruling, rules: Grammar): (index: number) => boolean {
  if (!slots) return () => false;
  const isApart = (index: number): boolean => {
    for (let line = slots[index - 1].end; line < slots[index].top; line++) if (code.isEmpty(line)) return true;
    return false;
  };
  if (imported === 'modules')
    return (index) =>
      slots[index - 1].end < slots[index].top ||
      (rules.commentsPartImports === true &&
        !code.hasCode(slots[index].top) &&
        code.decoratorEnd(slots[index].top) === undefined &&
        !/^\/\/\//.test(code.head(slots[index].top)));
  const isGroup = (first: number, step: 1 | -1): boolean => {
    let count = 0;
    for (let index = first; count < 2; index += step) {
      count += Number(slots[index].end - slots[index].start === 1);
      if (!(index + step in slots) || isApart(Math.max(index, index + step))) break;
    }
    return count > 1;
  };
  return (index) => isApart(index) && (isGroup(index - 1, -1) || isGroup(index, 1));
}

/** The run of free items around the cursor's; from a head, every such run. */
export function runsOf(found: PlacedList, ruling: Ruling, rules: Grammar): Span[] {
  const { count, at, itemAt, isFromHead } = found;
  const isTaken = (index: number): boolean => ruling.takes === FREE.takes || (ruling.takes?.(itemAt(index)) ?? false);
  const kindAt = (index: number): string | undefined => ruling.kindOf?.(itemAt(index));
  const ends = groupEnds(found, ruling, rules);
  const joinsAbove = (index: number): boolean =>
    index > 0 &&
    index < count &&
    isTaken(index - 1) &&
    isTaken(index) &&
    kindAt(index - 1) === kindAt(index) &&
    !ends(index);
  const runAround = (index: number): Span => {
    const run = { start: index, end: index + 1 };
    while (joinsAbove(run.start)) run.start--;
    while (joinsAbove(run.end)) run.end++;
    return run;
  };
  if (!isFromHead) return isTaken(at) ? [runAround(at)] : [];
  const runs: Span[] = [];
  for (let index = 0; index < count; index = Math.max(index + 1, runs.at(-1)?.end ?? 0))
    if (isTaken(index)) runs.push(runAround(index));
  return runs;
}
