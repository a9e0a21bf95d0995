// The cases of a switch, in the languages that descend from C.
import type { Code } from '../../lists/blocks/code';
import type { Continuation, Hold, Regrouping } from '../../lists/blocks/grammar';
import { named, staysIf } from '../../lists/blocks/holds';
import { joinedWhere } from '../../lists/blocks/regroupings';
import type { Constraint } from '../../lists/list';
import type { Slot } from '../../lists/slots';
import type { Span } from '../../util/span';
import { oneOf, regex } from '../../util/patterns';

/** Whether control may run off the end of this case into the next. */
export type FallsThrough = (code: Code, item: Span) => boolean;

const LABEL = /^(?:case\b|(?:@unknown )?default\s*(?::|->|=>))/;
// `exit(`, `__builtin_unreachable(`
const ENDS_PROGRAM = /\w*(?:exit|abort|unreachable|panic)\w*\s*\(/i;
const JUMP = regex`(?:^|[:;{]\s*)(?:${oneOf('break return continue throw goto yield co_return')}|${ENDS_PROGRAM})`;

export function isLabel(code: Code, line: number): boolean {
  return (
    line < code.lines.length && LABEL.test(code.head(line)) && code.standsIn(line, /\b(?:switch|select|match|catch)\b/)
  );
}

/** A case has all up to the next, however it is indented. */
export const caseBody: Continuation = ({ code, start, next }) =>
  isLabel(code, start) ? !isLabel(code, next) : undefined;

function isBare(code: Code, item: Span): boolean {
  return code.tip(item).line === item.start && code.ending(item) === ':' && isLabel(code, item.start);
}

/** A label without a body is one with the case below. At the edge of a selection, either stays. */
export const stackedLabels: Regrouping = (code, slots) => {
  return isLabel(code, slots[0].start) ? [joinedWhere(slots, (slot) => isBare(code, slot))] : undefined;
};

/** The line on which a case's last statement starts. Braces around the whole body do not count. */
function lastStatement(code: Code, { start, end }: Span): number {
  let last = start;
  for (let line = code.next[start]; line < end; line = code.next[line]) {
    const isLevel = isLabel(code, last) || code.indent(line) <= code.indent(last);
    if (isLevel && !/^[{})\]#]/.test(code.head(line))) last = line;
  }
  return last;
}

export const unlessItJumps: FallsThrough = (code, item) =>
  !/^[^:]*->/.test(code.head(item.start)) && !JUMP.test(code.head(lastStatement(code, item)));

export const byKeyword: FallsThrough = (code, item) => /\bfallthrough$/.test(code.tail(code.tip(item).line));

export const whenBare: FallsThrough = isBare;

/** The case that ends above this line, if there is one. */
function caseAbove(code: Code, line: number): Span | undefined {
  const frame = code.outline.parent[line];
  for (let start = code.previous(line); start > (frame?.line ?? line); start = code.previous(start)) {
    if (code.outline.parent[start] === frame && isLabel(code, start)) return { start, end: line };
  }
  return undefined;
}

/** A case is one with the case that it falls into. If that is not in the list, or there is none, it stays. */
export function fallThrough(falls: FallsThrough): Hold {
  const edgesStay = staysIf((code, slot, index, slots) => {
    const isNextTo = (first?: Slot, second?: Slot): boolean =>
      !!first && !!second && code.next[first.end - 1] === second.start;
    const above = isNextTo(slots[index - 1], slot) ? undefined : caseAbove(code, slot.start);
    return (above !== undefined && falls(code, above)) || (!isNextTo(slot, slots.at(index + 1)) && falls(code, slot));
  }, 'a case may fall through there');
  return (code, slots) => {
    if (!isLabel(code, slots[0].start)) return [];
    const ties = slots.slice(0, -1).flatMap((slot, after): Constraint[] => {
      const why = (): string => `${named(code, slot)} may fall into the next case, and stays with it`;
      return falls(code, slot) ? [{ item: after + 1, after, isTied: true, why }] : [];
    });
    return [...ties, ...edgesStay(code, slots)];
  };
}
