import type { Traced } from '../document/traced';
import { Joined } from '../util/joined';
import type { Selection } from '../util/selection';
import { differingPart, type Span } from '../util/span';
import { changesBetween, fewEnough } from './changes';
import { withFewShifts } from './shifts';

export interface Edit {
  range: Selection;
  text: string;
}

const BATCH = 512;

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

/** Only the part of a line that differs, such as its comma. */
function editWithin(line: number, old: string, fresh: string): Edit {
  const { start, end } = differingPart(old, fresh);
  return { range: [line, start, line, end], text: fresh.slice(start, end + fresh.length - old.length) };
}

/** Edits that leave alone the lines which keep their order, so that breakpoints, folds and cursors on them stay. */
export function editsBetween(before: string[], { lines: after, origins }: Traced, eol: string): Edit[] {
  const changes = fewEnough(changesBetween(before, after, origins));
  return withFewShifts(changes, before.length, after.length).map(({ old, fresh, isWithinLine }) =>
    isWithinLine
      ? editWithin(old.start, before[old.start], after[fresh.start])
      : toEdit(before, fresh.start < fresh.end ? joinLines(after, fresh, eol) : undefined, old, eol),
  );
}

export function applyEdits(text: string, edits: Edit[]): string {
  const joined = new Joined(text.split('\n'));
  let [result, done] = ['', 0];
  for (const { range, text: fresh } of edits) {
    result += text.slice(done, joined.offsetOf(range[0], range[1])) + fresh;
    done = joined.offsetOf(range[2], range[3]);
  }
  return result + text.slice(done);
}
