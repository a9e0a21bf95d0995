// Where a block ends.
import type { Code, Range } from './code';
import { firstAnswer, type Grammar } from './grammar';

export interface Extent {
  end: number;
  /** Where to read on if the block cannot move: after its opening lines, or after all of it. */
  resumeAt?: number;
}

/** Whether the code on `next` belongs to the block that opens on `start` and has come as far as `lastLine`. */
function goesOn(code: Code<Grammar>, range: Range, start: number, lastLine: number, next: number): boolean {
  const indent = code.indent(start, range);
  const deeper = code.indent(next) - indent;
  if (deeper <= 0 && code.isDivider(next)) return false;
  const last = code.beforeHeredoc(lastLine);
  const ending = code.lastCharacter(last);
  const seam = {
    code,
    range,
    start,
    last,
    next,
    head: code.head(next),
    ending,
    bracket: code.bracket(start),
    indent,
    deeper,
  };
  return firstAnswer(code.rules.continuations, (rule) => rule(seam)) ?? false;
}

function closesParent(code: Code, start: number, line: number): boolean {
  const { opener, closer } = code.outline.parent[line] ?? {};
  const head = code.head(line);
  const opensWithCloser = /^(?:[)\]}]|<\/|\/?>)/.test(head) || (!!closer && head.startsWith(closer)) || opener === '';
  return code.outline.back[line] < start && opensWithCloser;
}

/** `isInContinuedLine`: the range lies within one continued line, each of whose lines is an item. */
export function extentOf(code: Code<Grammar>, range: Range, start: number, isInContinuedLine: boolean): Extent {
  const { reach, back } = code.outline;
  const indent = code.indent(start, range);
  const hangingLine = code.hangingCloser(start)?.line;
  let last = start;
  let opening = start;
  // The last line that is no deeper than the first.
  let opensLast = start;
  while (last !== hangingLine) {
    let next = reach[last];
    if (next === last) {
      next = code.next[last];
      if (next === code.lines.length || closesParent(code, start, next)) break;
      const isContinued = code.lastCharacter(last) === code.rules.continuationMark;
      // A continued line takes the blank line that ends it along.
      const endsInBlank = isContinued && !isInContinuedLine && code.isEmpty(last + 1) && code.indent(next) <= indent;
      if (endsInBlank) return last + 1 < range.end ? { end: last + 2 } : { end: last + 2, resumeAt: last + 1 };
      if (isInContinuedLine || !(isContinued || goesOn(code, range, start, last, next))) break;
    }
    if (next >= range.end) return { end: next + 1, resumeAt: opening + 1 };
    // It also closes something that began before it.
    if (back[next] < start && next !== hangingLine) return { end: next + 1, resumeAt: next + 1 };
    last = next;
    if (code.indent(last) <= indent) opensLast = last;
    if (code.indent(last) <= indent && !code.hasBullet(last)) opening = last;
  }
  if (last === hangingLine) return { end: last + 1 };

  // Comments indented under the block are its own. Tools that write translations indent theirs by chance.
  let end = last + 1;
  if (
    code.next[last] > end &&
    code.rules.isData &&
    code.rules.keyOfBlock?.(code, { top: start, start, end }) !== undefined
  )
    return { end };
  for (let line = end; line < Math.min(range.end, code.next[last]); line++) {
    if (code.isEmpty(line)) continue;
    // A sequence needs no indentation under its key, and so neither does an element that is commented out.
    const isElement =
      line === end &&
      opensLast > start &&
      code.hasBullet(opensLast) &&
      code.indent(line) === indent &&
      /^# ?- /.test(code.head(line));
    if ((code.indent(line) <= indent && !isElement) || code.closure(line) >= Math.min(range.end, code.next[last]))
      break;
    line = code.closure(line);
    end = line + 1;
  }
  return { end };
}
