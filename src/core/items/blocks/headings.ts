// Comments that head a paragraph of one-line entries, and so belong to none of them.
import { isDocumentation } from '../../text/comment';
import type { Span } from '../../text/span';
import type { Slot } from '../slots';
import type { Code } from './code';
import type { Grammar } from './grammar';

// So many lines on each side of a list show its habit.
const LOOK_AROUND = 1000;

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

/** The slots without their headings, if most paragraphs around them open with a comment. */
export function underHeadings(code: Code<Grammar>, slots: Slot[]): Slot[] | undefined {
  const isHeaded = ({ top, start }: Slot): boolean =>
    top < start && !code.hasCode(start - 1) && opensWithHeading(code, top);
  if (!slots.some(isHeaded) || slots.some(({ start, end }) => end - start > 1)) return undefined;
  const own = { start: slots[0].top, end: slots[slots.length - 1].end };
  if (!hasHeadings(code, own) && !hasHeadings(code, stretchAround(code, own, slots[0].start))) return undefined;
  return slots.map((slot) => (isHeaded(slot) ? { ...slot, top: slot.start } : slot));
}
