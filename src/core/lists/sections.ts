// Headings with all that is under them.
import { firstIndex } from '../util/collections';
import { isBlank } from '../util/lines';
import { firstUnpaired, looksLikeMarker } from '../util/markerLines';
import type { Span } from '../util/span';
import { quote } from '../util/wording';
import type { Constraint } from './list';
import type { ItemReader, Siblings } from './siblings';
import { Slots, type Slot } from './slots';

export interface Heading {
  /** The first of the comments that belong to it. */
  top: number;
  line: number;
  depth: number;
  /** Columns of its line. */
  title: Span;
  /** The sections of one family keep their order. It is the title, if left out. */
  family?: string;
}

export interface SectionedText {
  headings: Heading[];
  /** From here on, the lines are no section's. */
  end: number;
  /** A line that parts two sections, if every section but the last ends in one. */
  isRule?: (line: number) => boolean;
}

type Section = Heading & Slot;

function shallowestRepeated(sections: Section[]): number | undefined {
  const depths = sections.map(({ depth }) => depth).sort((a, b) => a - b);
  return depths.find((depth, at) => depth === depths[at + 1]) ?? depths.at(0);
}

export function sectionReader(
  lines: string[],
  { headings, end: textEnd, isRule }: SectionedText,
): ItemReader | undefined {
  if (headings.length === 0) return undefined;
  const filledEnd = (from: number): number => {
    let end = from;
    while (end > 0 && isBlank(lines[end - 1])) end--;
    return end;
  };
  const sections: Section[] = headings.map((heading) => ({ ...heading, start: heading.line, end: filledEnd(textEnd) }));
  const open: Section[] = [];
  for (const section of sections) {
    while (open.length > 0 && open[open.length - 1].depth >= section.depth)
      (open.pop() as Section).end = filledEnd(section.top);
    open.push(section);
  }
  const markers = lines.flatMap((text, line) => (looksLikeMarker(text) ? [line] : []));
  const markersIn = (start: number, end: number): number[] =>
    markers.slice(...[start, end].map((line) => firstIndex(markers.length, (index) => markers[index] >= line)));
  // A section may hold a whole marked region, but ends where one around other sections opens or closes.
  for (const section of sections) {
    const inside = markersIn(section.start, section.end);
    const unpaired = firstUnpaired(inside.map((line) => lines[line]));
    if (unpaired !== undefined) section.end = Math.max(section.start + 1, filledEnd(inside[unpaired]));
  }
  const indexFrom = (line: number): number => firstIndex(sections.length, (index) => sections[index].start >= line);
  const sectionAt = (line: number): Section => sections[indexFrom(line)];

  function constraintsOf(slots: Slots): Constraint[] {
    const families = slots.map(({ start }) => {
      const { family, title } = sectionAt(start);
      return family ?? lines[start].slice(title.start, title.end);
    });
    // Sections that all have one title are records, which a key may order.
    if (families.every((family) => family === families[0])) return [];
    const lastOf = new Map<string, number>();
    return families.flatMap((family, item) => {
      const after = lastOf.get(family);
      lastOf.set(family, item);
      return after === undefined
        ? []
        : [{ item, after, why: (): string => `the repeats of ${quote(family)} keep their order` }];
    });
  }

  function toSiblings(run: Section[]): Siblings {
    const hasRules = run.slice(0, -1).every(({ end }) => isRule?.(end - 1));
    const withoutRule = (slot: Slot): Slot =>
      hasRules && isRule?.(slot.end - 1) ? { ...slot, end: filledEnd(slot.end - 1) } : slot;
    return {
      slots: Slots.of(run.map(withoutRule)),
      noun: 'section',
      isSpaced: true,
      level: run[0].depth,
      titleOf: ({ start }) => sectionAt(start).title,
      constraintsOf,
      isUnordered: () => true,
      childrenOf: ({ start, end }) => lists({ start: start + 1, end }),
    };
  }

  function lists(span: Span): Siblings[] {
    const inside = sections.slice(indexFrom(span.start), indexFrom(span.end));
    const depth = shallowestRepeated(inside) ?? 0;
    const runs: Section[][] = [[]];
    let assumption: string | undefined;
    for (const section of inside.filter((each) => each.depth <= depth)) {
      const isCut = section.end > span.end && !(isRule?.(section.end - 1) && filledEnd(section.end - 1) <= span.end);
      const last = runs[runs.length - 1].at(-1);
      if (last && markersIn(last.end, section.top).length > 0) runs.push([]);
      if (section.depth < depth) runs.push([]);
      else if (isCut)
        assumption = `the section on line ${section.start + 1} is not whole in the selection, so it stays`;
      else
        runs[runs.length - 1].push({
          ...section,
          top: Math.max(section.top, span.start),
          end: section.end > span.end ? filledEnd(section.end - 1) : section.end,
        });
    }
    return runs.filter((run) => run.length > 0).map((run) => ({ ...toSiblings(run), assumption }));
  }

  function itemAt(line: number): Span {
    const section = sections.at(indexFrom(line));
    return section?.start === line ? { start: section.top, end: section.end } : { start: line, end: line + 1 };
  }

  return { lists, itemAt, hasHeadingAt: (line) => sections.at(indexFrom(line))?.start === line };
}
