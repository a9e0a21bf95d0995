// Comments that head a paragraph of one-line entries, and so belong to none of them.
import { isDocumentation } from '../../util/comment';
import type { Span } from '../../util/span';
import { nameIn } from '../names';
import type { Slot } from '../slots';
import type { Code } from './code';
import { hasStatements, type Grammar } from './grammar';

// So many lines on each side of a list show its habit.
const LOOK_AROUND = 1000;

// `eslint-disable-next-line`, `@ts-expect-error`, `renovate: datasource=…`
const FOR_TOOL =
  /next-?line|disable-next|@ts-|-ignore\b|\b(?:noinspection|nolint|shellcheck|hadolint|renovate:|go:\w|rtl:\w)/i;

interface Paragraph {
  isHeaded: boolean;
  entries: number;
}

function opensWithHeading(code: Code, line: number): boolean {
  const above = line - 1;
  const opensParagraph =
    line === 0 || code.isEmpty(above) || code.isDivider(above) || code.indent(above) < code.indent(line);
  return (
    opensParagraph &&
    !code.hasCode(line) &&
    !code.isEmpty(line) &&
    !code.isDivider(line) &&
    !isDocumentation(code.head(line))
  );
}

/** The lines around a list that may hold its siblings, selected or not. */
function stretchAround(code: Code, { start, end }: Span, first: number): Span {
  const belongs = (line: number): boolean =>
    line in code.lines &&
    !code.isDivider(line) &&
    (!code.hasCode(line) ||
      (code.indent(line) >= code.indent(first) && code.outline.parent[line] === code.outline.parent[first]));
  const stretch = { start, end };
  while (start - stretch.start < LOOK_AROUND && belongs(stretch.start - 1)) stretch.start--;
  while (stretch.end - end < LOOK_AROUND && belongs(stretch.end)) stretch.end++;
  return stretch;
}

/** Whether an entry of the list starts on this line. `first` is a line on which one does. */
function opensEntry(code: Code, line: number, first: number): boolean {
  return code.hasCode(line) && code.outline.parent[line] === code.outline.parent[first];
}

function hasHeadings(code: Code<Grammar>, { start, end }: Span, first: number): boolean {
  const paragraphs: Paragraph[] = [];
  for (let line = start; line < end; line++) {
    if (code.isEmpty(line)) continue;
    if (line === start || code.isEmpty(line - 1))
      paragraphs.push({ isHeaded: opensWithHeading(code, line), entries: 0 });
    if (opensEntry(code, line, first)) paragraphs[paragraphs.length - 1].entries++;
  }
  const filled = paragraphs.filter(({ entries }) => entries > 0);
  const headed = filled.filter(({ isHeaded }) => isHeaded);
  // Where each entry has a comment and a blank line of its own, the comments describe their entries.
  const areGroups = code.rules.isListFile || headed.filter(({ entries }) => entries > 1).length * 2 >= headed.length;
  return headed.length > 1 && headed.length * 2 > filled.length && areGroups;
}

/** The paragraph's runs of code lines, by their lengths. A comment stands above each. */
function groupsIn(code: Code, { start, end }: Span, first: number): number[] {
  const sizes: number[] = [];
  for (let line = start; line < end; line++)
    if (opensEntry(code, line, first)) sizes.push(code.hasCode(line - 1) ? (sizes.pop() ?? 0) + 1 : 1);
  return sizes;
}

/** The paragraph around a comment, if its comments are headings: one above two or more entries, or several that divide it. */
function headedParagraph(code: Code, stretch: Span, { top: line, start: first }: Slot): Span & { isHeaded: boolean } {
  let [start, end] = [line, line];
  while (start > stretch.start && !code.isEmpty(start - 1)) start--;
  while (end < stretch.end && !code.isEmpty(end)) end++;
  if (!opensWithHeading(code, start)) return { start, end, isHeaded: false };
  const sizes = groupsIn(code, { start, end }, first);
  // A comment that opens the whole list may well be about its first entry, unless the next paragraph has one too.
  const isLater =
    code.previous(start) >= stretch.start ||
    (code.next[end - 1] < stretch.end && opensWithHeading(code, code.next[end - 1] - 1));
  // Of many groups, more may have only one entry.
  const share = sizes.filter((size) => size > 1).length / sizes.length;
  const areGroups = share >= 0.75 || (sizes.length > 4 && share > 0.5);
  return { start, end, isHeaded: areGroups && (sizes.length > 1 || isLater) };
}

/** A task, documentation, or a comment that names the entry below it. */
function isAboutEntry(code: Code, { top, start }: Slot): boolean {
  const comment = code.lines.slice(top, start).join('\n').slice(0, 2000);
  const name = /[\p{L}_][\p{L}\p{N}_.-]{2,}(?=["']?\s*(?:[=:,(]|$))|^\w{3,}/u.exec(
    code
      .text({ start, end: start + 1 })
      .trim()
      .slice(0, 200),
  )?.[0];
  return (
    /\b(?:TODO|FIXME)/i.test(comment) ||
    isDocumentation(code.head(top)) ||
    (name !== undefined && comment.split(/[^\p{L}\p{N}_.-]+/u).includes(name))
  );
}

function firstWord(line: string): string | undefined {
  return /[\p{L}_$][\p{L}\p{N}_$]*/u.exec(line.slice(0, 200))?.[0];
}

/** A comment for a tool is never a heading, nor one that opens with the name of the declaration below it. */
function isSurelyOwn(code: Code<Grammar>, { top, start }: Slot, areDeclarations: boolean): boolean {
  if (FOR_TOOL.test(code.lines.slice(top, start).join('\n').slice(0, 2000))) return true;
  if (!areDeclarations) return false;
  const line = code.lines[start];
  const name = nameIn(line, { names: code.rules.names, grammar: code.rules });
  return firstWord(code.lines[top]) === (name ? line.slice(name.start, name.end) : firstWord(line));
}

/** The slots without their headings, if they have any. */
export function underHeadings(code: Code<Grammar>, slots: Slot[]): Slot[] | undefined {
  const hasComment = ({ top, start }: Slot): boolean => top < start && !code.hasCode(start - 1) && !code.hasCode(top);
  // Among a translation's strings, a plural or an inner array is one more entry.
  const isEntry = (slot: Slot): boolean =>
    slot.end - slot.start === 1 ||
    (code.closure(slot.start) > slot.start && code.rules.keyOfBlock?.(code, slot) !== undefined);
  if (!slots.some(hasComment) || !slots.every(isEntry)) return undefined;
  const areDeclarations = hasStatements(code.rules) && code.ending(slots[0]) !== ',';
  if (areDeclarations && slots.filter(hasComment).length * 2 > slots.length) return undefined;
  const own = { start: slots[0].top, end: slots[slots.length - 1].end };
  const stretch = stretchAround(code, own, slots[0].start);
  const areMostHeaded = hasHeadings(code, own, slots[0].start) || hasHeadings(code, stretch, slots[0].start);
  let paragraph = { start: 0, end: 0, isHeaded: false };
  const isHeaded = (slot: Slot): boolean => {
    if (!hasComment(slot) || isSurelyOwn(code, slot, areDeclarations)) return false;
    if (areMostHeaded && opensWithHeading(code, slot.top)) return true;
    if (slot.top >= paragraph.end) paragraph = headedParagraph(code, stretch, slot);
    return paragraph.isHeaded && !isAboutEntry(code, slot);
  };
  const bare = slots.map((slot) => (isHeaded(slot) ? { ...slot, top: slot.start } : slot));
  return bare.some((slot, index) => slot !== slots[index]) ? bare : undefined;
}
