// Where a block's children lie, and what kind of list they are.
import type { Slot } from '../slots';
import type { Code, Range } from './code';
import { ENTRY } from './continuations';
import { hasStatements, type Grammar } from './grammar';
import { isChain } from './separators';

export const SHORTHAND_OR_METHOD = /^(?:(?:async|get|set)\s+)?\*?[\w$]+\s*(?:[,(<]|\/\/|$)/;

/** The lines that hold a block's children. */
export function childRange(code: Code<Grammar>, range: Range, { start, end }: Slot): Range {
  if (code.hasBullet(start, range) && !code.outline.standIns.has(start)) {
    const from = (start === range.start && range.column) || code.indent(start);
    const column = from + (/^\S */.exec(code.lines[start].slice(from))?.[0].length ?? 0);
    if (code.rules.opensInnerList?.(code.lines[start].slice(column, column + 400))) return { start, end, column };
  }
  const { reach } = code.outline;
  // Parameters or attributes on lines of their own are part of the head, if a body follows.
  const isHeadWrapped = /^[(<]$/.test(code.bracket(start + 1)) && reach[start] > start && reach[start] < end - 1;
  const headLine = isHeadWrapped ? reach[start] : start;
  let opening = headLine;
  while (opening < end - 1 && reach[opening] === opening) opening++;
  // PHP's `var_export` writes `array (` there.
  const isBraceOnOwnLine =
    opening < end - 1 && /^(?:[{[]|array ?\($)/.test(code.head(opening)) && code.indent(opening) <= code.indent(start);
  // So are a rule's selectors.
  const isListInHead =
    opening < end - 1 &&
    code.lastCharacter(start) === ',' &&
    code.bracket(opening + 1) === '{' &&
    code.indent(opening) === code.indent(start);
  return { start: (isBraceOnOwnLine || isListInHead ? opening : headLine) + 1, end };
}

/** Whether a line of a block's child range is nested in it, and not just the block's own wrapped text. */
export function isUnder(code: Code, block: Slot, range: Range, line: number): boolean {
  const { parent } = code.outline;
  const isDeeper = code.indent(line, range) > code.indent(block.start);
  return parent[line] !== parent[block.start] || isDeeper || code.hasBullet(line, range);
}

export function isMapping(code: Code<Grammar>, range: Range, slots: Slot[]): boolean {
  const { start } = slots[0];
  const bracket = code.bracket(start);
  if (code.rules.bullet && bracket === '') return !code.hasBullet(start, range);
  const { entry = ENTRY } = code.rules;
  const areAllEntries = (): boolean => slots.every((slot) => entry.test(code.head(slot.start)));
  const needsNoCommas = code.rules.entry !== undefined && !hasStatements(code.rules);
  if (bracket === '') return needsNoCommas && areAllEntries();
  // Sorting a list that shares its last line with its parent would move the parent's comma.
  if (bracket !== '{' || code.closing(slots[slots.length - 1])) return false;
  if (code.rules.isData || (needsNoCommas && areAllEntries())) return true;
  const heads = slots.map((slot) => code.head(slot.start));
  const hasCommas = slots.slice(0, -1).every((slot) => code.ending(slot) === ',');
  return (
    hasCommas &&
    heads.some((head) => entry.test(head)) &&
    heads.every((head) => entry.test(head) || SHORTHAND_OR_METHOD.test(head))
  );
}

/** Whether these lines under a block's head are one wrapped expression, or a list of types, rather than its items. */
export function isWrapped(code: Code<Grammar>, headLine: number, slots: Slot[]): boolean {
  const { start } = slots[0];
  const { parent } = code.outline;
  if (parent[start]?.isTentative) return true;
  const isInStatement = parent[start] === parent[headLine] && code.rules.unfinished?.test(code.tail(headLine));
  return (
    Boolean(isInStatement) &&
    !/^(?:case|default)\b/.test(code.head(headLine)) &&
    !isChain(code, slots) &&
    code.ending(slots[0]) !== ','
  );
}
