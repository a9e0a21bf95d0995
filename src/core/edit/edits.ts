import type { Selection } from '../region/selection';
import type { Span } from '../text/span';

export interface Edit {
  range: Selection;
  text: string;
}

const BATCH = 512;

interface Change {
  old: Span;
  fresh: Span;
}

function withoutUnchangedEdges(before: string[], after: string[], change: Change): Change {
  const [old, fresh] = [{ ...change.old }, { ...change.fresh }];
  const hasLines = (): boolean => old.start < old.end && fresh.start < fresh.end;
  for (; hasLines() && before[old.start] === after[fresh.start]; old.start++) fresh.start++;
  for (; hasLines() && before[old.end - 1] === after[fresh.end - 1]; old.end--) fresh.end--;
  return { old, fresh };
}

/** Sorted lines lie all over memory, and `join` visits each twice: in batches, the second visit finds it cached. */
function joinLines(lines: string[], { start, end }: Span, eol: string): string {
  const batches: string[] = [];
  for (let at = start; at < end; at += BATCH) batches.push(lines.slice(at, Math.min(end, at + BATCH)).join(eol));
  return batches.join(eol);
}

function toEdit(before: string[], text: string | undefined, { start, end }: Span, eol: string): Edit {
  const endOf = (line: number): [number, number] => [line, before[line].length];
  if (text !== undefined && start < end) return { range: [start, 0, ...endOf(end - 1)], text };
  // Lines that come or go whole bring a line break: their own, or at the document's end the one before.
  if (end < before.length) return { range: [start, 0, end, 0], text: text === undefined ? '' : text + eol };
  const from: [number, number] = start > 0 ? endOf(start - 1) : [0, 0];
  return { range: [...from, ...endOf(before.length - 1)], text: text === undefined ? '' : eol + text };
}

/** One edit for each changed span, less its unchanged first and last lines, so that markers there stay put. */
export function editsBetween(
  before: string[],
  after: string[],
  oldSpans: Span[],
  newSpans: Span[],
  eol: string,
): Edit[] {
  const changes: Change[] = [];
  oldSpans.forEach((span, at) => {
    const change = withoutUnchangedEdges(before, after, { old: span, fresh: newSpans[at] });
    if (change.old.start === change.old.end && change.fresh.start === change.fresh.end) return;
    const last = changes.at(-1);
    if (last?.old.end === change.old.start) [last.old.end, last.fresh.end] = [change.old.end, change.fresh.end];
    else changes.push(change);
  });
  return changes.map(({ old, fresh }) =>
    toEdit(before, fresh.start < fresh.end ? joinLines(after, fresh, eol) : undefined, old, eol),
  );
}
