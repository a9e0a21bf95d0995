// Where a block's children lie, and what kind of list they are.
import type { Slot } from '../slots';
import type { Code, Range } from './code';
import { ENTRY } from './continuations';
import type { Grammar } from './grammar';

const SHORTHAND_OR_METHOD = /^(?:(?:async|get|set)\s+)?\*?[\w$]+\s*(?:[,(<]|\/\/|$)/;

/** The lines that hold a block's children. */
export function childRange(code: Code<Grammar>, range: Range, { start, end }: Slot): Range {
  if (code.hasBullet(start, range)) {
    const from = (start === range.start && range.column) || code.indent(start);
    const column = from + (/^\S */.exec(code.lines[start].slice(from))?.[0].length ?? 0);
    if (code.rules.innerList?.test(code.lines[start].slice(column, column + 400))) return { start, end, column };
  }
  const { reach } = code.outline;
  let head = start;
  // Parameters or attributes on lines of their own are part of the head, if a body follows.
  if (/^[(<]$/.test(code.bracket(start + 1)) && reach[start] > start && reach[start] < end - 1) head = reach[start];
  let opening = head;
  while (opening < end - 1 && reach[opening] === opening) opening++;
  const isBraceOnOwnLine =
    opening < end - 1 && /^[{[]/.test(code.head(opening)) && code.indent(opening) <= code.indent(start);
  return { start: (isBraceOnOwnLine ? opening : head) + 1, end };
}

export function isMapping(code: Code<Grammar>, range: Range, slots: Slot[]): boolean {
  const { start } = slots[0];
  const bracket = code.bracket(start);
  if (code.rules.bullet && bracket === '') return !code.hasBullet(start, range);
  // Sorting a list that shares its last line with its parent would move the parent's comma.
  if (bracket !== '{' || code.closing(slots[slots.length - 1])) return false;
  if (code.rules.isData) return true;
  const heads = slots.map((slot) => code.head(slot.start));
  const hasCommas = slots.slice(0, -1).every((slot) => code.ending(slot) === ',');
  return (
    hasCommas &&
    heads.some((head) => ENTRY.test(head)) &&
    heads.every((head) => ENTRY.test(head) || SHORTHAND_OR_METHOD.test(head))
  );
}

/** Whether these lines under a block's head are one wrapped expression, or a list of types, rather than its items. */
export function isWrapped(code: Code<Grammar>, slots: Slot[]): boolean {
  const { start } = slots[0];
  const above = code.previous(start);
  if (code.outline.parent[start]?.isTentative) return true;
  const isInStatement =
    code.outline.parent[start] === code.outline.parent[above] && code.rules.unfinished?.test(code.tail(above));
  const isChain = slots.length > 1 && slots.every((slot) => code.rules.operator?.test(code.head(slot.start)));
  return (
    Boolean(isInStatement) &&
    !/^(?:case|default)\b/.test(code.head(above)) &&
    !/(?:\belse|\)|->)$/.test(code.tail(above)) &&
    !isChain &&
    code.ending(slots[0]) !== ','
  );
}

/** Whether the items are the operands of an expression or the words of a command, so that no one of them stands alone. */
export function isExpression(code: Code<Grammar>, slots: Slot[]): boolean {
  const { start } = slots[0];
  const { parent } = code.outline;
  const above = code.previous(start);
  if (isWrapped(code, slots)) return true;
  const isInParentheses = code.bracket(start) === '(' && code.rules.separators !== undefined;
  const hasCommas = code.lastCharacter(above) === ',' || code.ending(slots[0]) === ',';
  if (isInParentheses && !hasCommas)
    return slots.length === 1 || code.rules.operator?.test(code.head(slots[1].start)) === true;
  if (parent[start] !== parent[above] || hasCommas || code.isContinued(start)) return false;
  // The links of a chain can go, but not the branches of `? :`.
  const operator = code.rules.operator?.exec(code.head(start))?.[0];
  return operator !== undefined && !/^(?:[&?]?\.|\|>?)$/.test(operator);
}

function tagOf(code: Code, line: number): string | undefined {
  return /^<([\w:.-]+)|^([\w.]+):? ?[{<]$/.exec(code.head(line))?.findLast(Boolean);
}

/** Tells the elements of an array or a sequence, and those whose tag repeats. */
export function recordTest(code: Code<Grammar>, range: Range, slots: Slot[]): (item: Slot) => boolean {
  const { start } = slots[0];
  const areUnnamed = slots.length > 1 && slots.every((slot) => /^[&{[(]/.test(code.head(slot.start)));
  if (code.bracket(start) === '[' || code.hasBullet(start, range) || areUnnamed || code.rules.isRecord?.(code, start))
    return () => true;
  const counts = new Map<string | undefined, number>();
  for (const slot of slots) counts.set(tagOf(code, slot.start), (counts.get(tagOf(code, slot.start)) ?? 0) + 1);
  counts.delete(undefined);
  return (item) => (counts.get(tagOf(code, item.start)) ?? 0) > 1;
}

/** The line that would be left without the body or the closer that it needs, if these items went. */
export function lineInNeed(code: Code<Grammar>, slots: Slot[]): number | undefined {
  const { start, top } = slots[0];
  const last = slots[slots.length - 1];
  const above = code.previous(top);
  if (above < 0) return undefined;
  const closesLine = code.isContinued(start) && code.ending(last) !== code.rules.continuationMark;
  if (code.closing(last) || closesLine) return above;
  const next = code.next[last.end - 1];
  const endsBody =
    next === code.lines.length || code.indent(next) < code.indent(start) || code.outline.back[next] < start;
  return endsBody && code.rules.needsBody?.(code, above, start) ? above : undefined;
}
