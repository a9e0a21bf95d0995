// Comments that head a paragraph of one-line entries, and so belong to none of them.
import { isDocumentation } from '../../text/comment';
import type { Span } from '../../text/span';
import type { Slot } from '../slots';
import type { Code } from './code';
import type { Grammar } from './grammar';

// So many lines on each side of a list show its habit.
const LOOK_AROUND = 1000;

// `eslint-disable-next-line`, `@ts-expect-error`, `renovate: datasource=…`
const FOR_NEXT_LINE =
  /next-?line|disable-next|@ts-|-ignore\b|\b(?:noinspection|nolint|shellcheck|hadolint|renovate:|go:\w|TODO|FIXME)/i;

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

function hasHeadings(code: Code<Grammar>, { start, end }: Span): boolean {
  const paragraphs: Paragraph[] = [];
  for (let line = start; line < end; line++) {
    if (code.isEmpty(line)) continue;
    if (line === start || code.isEmpty(line - 1))
      paragraphs.push({ isHeaded: opensWithHeading(code, line), entries: 0 });
    if (code.hasCode(line)) paragraphs[paragraphs.length - 1].entries++;
  }
  const filled = paragraphs.filter(({ entries }) => entries > 0);
  const headed = filled.filter(({ isHeaded }) => isHeaded);
  // Where each entry has a comment and a blank line of its own, the comments describe their entries.
  const areGroups = code.rules.isListFile || headed.filter(({ entries }) => entries > 1).length * 2 >= headed.length;
  return headed.length > 1 && headed.length * 2 > filled.length && areGroups;
}

/** The paragraph's runs of code lines, by their lengths. A comment stands above each. */
function groupsIn(code: Code, { start, end }: Span): number[] {
  const sizes: number[] = [];
  for (let line = start; line < end; line++)
    if (code.hasCode(line)) sizes.push(code.hasCode(line - 1) ? (sizes.pop() ?? 0) + 1 : 1);
  return sizes;
}

/** The paragraph around a comment, if its comments are headings: one above two or more entries, or several that divide it. */
function headedParagraph(code: Code, stretch: Span, line: number): Span & { isHeaded: boolean } {
  let [start, end] = [line, line];
  while (start > stretch.start && !code.isEmpty(start - 1)) start--;
  while (end < stretch.end && !code.isEmpty(end)) end++;
  if (!opensWithHeading(code, start)) return { start, end, isHeaded: false };
  const sizes = groupsIn(code, { start, end });
  // A comment that opens the whole list may well be about its first entry.
  const isLater = code.previous(start) >= stretch.start;
  const areGroups = sizes.filter((size) => size > 1).length * 4 >= sizes.length * 3;
  return { start, end, isHeaded: areGroups && (sizes.length > 1 || isLater) };
}

/** A tool's directive, or a comment that names the entry below it. */
function isAboutEntry(code: Code, { top, start }: Slot): boolean {
  const comment = code.lines.slice(top, start).join('\n').slice(0, 2000);
  const name = /[\p{L}_][\p{L}\p{N}_.-]{2,}(?=["']?\s*(?:[=:,(]|$))|^\w{3,}/u.exec(
    code
      .text({ start, end: start + 1 })
      .trim()
      .slice(0, 200),
  )?.[0];
  return (
    FOR_NEXT_LINE.test(comment) ||
    isDocumentation(code.head(top)) ||
    (name !== undefined && comment.split(/[^\p{L}\p{N}_.-]+/u).includes(name))
  );
}

/** The slots without their headings, if they have any. */
export function underHeadings(code: Code<Grammar>, slots: Slot[]): Slot[] | undefined {
  const hasComment = ({ top, start }: Slot): boolean => top < start && !code.hasCode(start - 1) && !code.hasCode(top);
  if (!slots.some(hasComment) || slots.some(({ start, end }) => end - start > 1)) return undefined;
  const own = { start: slots[0].top, end: slots[slots.length - 1].end };
  const stretch = stretchAround(code, own, slots[0].start);
  const areMostHeaded = hasHeadings(code, own) || hasHeadings(code, stretch);
  let paragraph = { start: 0, end: 0, isHeaded: false };
  const isHeaded = (slot: Slot): boolean => {
    if (!hasComment(slot)) return false;
    if (areMostHeaded && opensWithHeading(code, slot.top)) return true;
    if (slot.top >= paragraph.end) paragraph = headedParagraph(code, stretch, slot.top);
    return paragraph.isHeaded && !isAboutEntry(code, slot);
  };
  const bare = slots.map((slot) => (isHeaded(slot) ? { ...slot, top: slot.start } : slot));
  return bare.some((slot, index) => slot !== slots[index]) ? bare : undefined;
}
