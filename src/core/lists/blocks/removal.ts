// What a removal may take out of a block.
import { holdsMarker } from '../../util/conflicts';
import { isBlank } from '../../util/lines';
import type { Span } from '../../util/span';
import { Inside } from '../../scan/outline';
import type { Asides } from '../siblings';
import type { Slot } from '../slots';
import { childRange, isUnder } from './children';
import type { Code, LineTest, Range } from './code';
import type { Grammar } from './grammar';
import { isChain } from './separators';
import { siblingsIn } from './split';

/** The `bodyHead` of a language in which only brackets hold a body. */
export const NO_BODIES: LineTest = () => false;

export interface Part {
  range: Range;
  slots: Slot[];
  isFixed?: boolean;
}

/** The links of a chain of calls or of a union can go, but not the operands of `&&` or the branches of `? :`. */
function areLinks(code: Code, slots: Slot[]): boolean {
  const isLink = ({ start }: Slot): boolean =>
    /^(?:[&?]?\.|\|>?)$/.test(code.rules.operator?.exec(code.head(start))?.[0] ?? '');
  return slots.every(isLink) && (slots.length > 1 || code.head(slots[0].start)[0] !== '|');
}

/** A colon or an arrow may open a body, but another operator needs its operand. */
function followsUnfinished(code: Code, { top }: Slot): boolean {
  const above = code.previous(top);
  return (
    above >= 0 &&
    !/(?::|[-=]>|\belse)$/.test(code.tail(above)) &&
    Boolean(code.rules.unfinished?.test(code.tail(above)))
  );
}

/** Whether each of these lines inside a block stands for itself, and is no piece of an expression. */
function standAlone(code: Code<Grammar>, block: Slot, range: Range, slots: Slot[]): boolean {
  const { rules, outline } = code;
  const { start, top } = slots[0];
  const above = code.previous(top);
  if (outline.parent[start]?.isTentative) return false;
  // Read from its second line on, a wrapped block is the same block again.
  const isOwnRest = slots[0].end === block.end && slots[0].end - start > 1 && !isUnder(code, block, range, start);
  if (isOwnRest) return false;
  if (areLinks(code, slots)) return true;
  if (code.isContinued(start)) return rules.hasWordLists?.(code, start) ?? false;
  if (rules.operator?.test(code.head(start))) return false;
  if (outline.parent[start] === outline.parent[block.start]) {
    const isInBrackets = /^[([{]$/.test(code.bracket(start));
    const opensBody =
      rules.bodyHead?.(code, block.start) ??
      (isUnder(code, block, range, start) && !(isInBrackets && rules.indentation === 'structure'));
    return opensBody && !(rules.bodyHead && code.lastCharacter(above) === ',');
  }
  if (outline.parent[start]?.holdsExpression) return false;
  const isSubscript = code.bracket(start) === '[' && /[\w)\]]\[$/.test(code.tail(above));
  if (code.bracket(start) !== '(' && !isSubscript) return true;
  const hasCommas = code.ending(slots[0]) === ',' || code.lastCharacter(above) === ',';
  return hasCommas || (rules.hasWordLists?.(code, start) ?? false);
}

/** Each stretch of these lines that a pair of brackets spans. */
function bracketed(code: Code, { start, end }: Span): Slot[] {
  const stretches: Slot[] = [];
  for (let line = start; line < end; line++) {
    const last = Math.min(code.closure(line), end - 1);
    if (last > line) stretches.push({ top: line, start: line, end: last + 1 });
    line = last;
  }
  return stretches;
}

/** The lists directly inside a block whose items can go, and the stretches of its expressions that may hold more. */
function openUp(code: Code<Grammar>, outer: Range, block: Slot): { parts: Part[]; inner: Slot[] } {
  const children = childRange(code, outer, block);
  const range = children.column ? children : { start: block.start + 1, end: block.end };
  const { lists, leftOut, entangled } = siblingsIn(code, range);
  const parts = entangled.map((span): Part => ({ range, slots: [{ ...span, top: span.start }], isFixed: true }));
  const pieces: Slot[][] = [];
  for (const slots of lists.concat(leftOut().map((slot) => [slot]))) {
    const isRestOfHead = followsUnfinished(code, slots[0]) && !areLinks(code, slots);
    const pieceCount = standAlone(code, block, range, slots) ? Number(isRestOfHead) : slots.length;
    pieces.push(slots.slice(0, pieceCount));
    if (pieceCount < slots.length) parts.push({ range, slots: slots.slice(pieceCount) });
  }
  return { parts, inner: pieces.flat().flatMap((piece) => bracketed(code, piece)) };
}

/** The lists inside a block whose items can go, also those that lie deep in one of its expressions. */
export function partsOf(code: Code<Grammar>, outer: Range, block: Slot): Part[] {
  const found: Part[][] = [];
  const pending = [block];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { parts, inner } = openUp(code, outer, next);
    found.push(parts);
    for (const stretch of inner) pending.push(stretch);
  }
  return found.flat();
}

function tagOf(code: Code, line: number): string | undefined {
  return /^<([\w:.-]+)/.exec(code.head(line))?.[1];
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
  const closesChain = isChain(code, slots) && /[;,]/.test(code.ending(last));
  if (code.closing(last) || closesLine || closesChain) return above;
  const next = code.next[last.end - 1];
  const endsBody =
    next === code.lines.length ||
    code.indent(next) < code.indent(start) ||
    code.outline.back[next] < start ||
    code.rules.closer?.test(code.head(next));
  return endsBody && (followsUnfinished(code, slots[0]) || code.rules.needsBody?.(code, above, slots))
    ? above
    : undefined;
}

/** Whether the line lies wholly in a comment or a string that does not need it. */
function isFreeText(code: Code, line: number): boolean {
  const { parent, reach, back } = code.outline;
  const frame = parent[line];
  if (holdsMarker(code.document.conflicts, line)) return false;
  if (code.hasCode(line) && code.outline.inside(line) !== Inside.String) return false;
  // A string that has no closer does not need its last line.
  return (
    reach[line] === line &&
    (back[line] === line || (frame?.closer === '' && back[line] === frame.line && frame.line < line - 1))
  );
}

function opensBlockWithComment(code: Code, line: number): boolean {
  const { codeEnd, reach } = code.outline;
  if (codeEnd[line] >= code.lines[line].trimEnd().length || code.outline.inside(line + 1) !== Inside.Code) return false;
  return (
    reach[line] > line ||
    code.indent(code.next[line]) > code.indent(line) ||
    (line + 1 < code.lines.length && code.hasBullet(line + 1) && !code.hasBullet(line))
  );
}

export function asidesIn(code: Code, { start, end }: Span): Asides {
  const asides: Asides = { free: [], fixed: [], trailing: new Map() };
  let dividerEnd = -1;
  for (let line = start; line < end; line++) {
    if (isBlank(code.lines[line])) continue;
    // Nothing passes `// eslint-disable`, but whoever removes such lines means it.
    const isDivider = code.outline.inside(line) === Inside.Code && code.isDivider(line) && !code.isToolSwitch(line);
    if (isDivider) dividerEnd = Math.max(dividerEnd, code.dividerEnd(line));
    if (!isDivider && isFreeText(code, line)) asides.free.push(line);
    else if (line <= dividerEnd || !code.hasCode(line)) asides.fixed.push(line);
    else if (opensBlockWithComment(code, line)) asides.trailing.set(line, code.outline.codeEnd[line]);
  }
  return asides;
}
