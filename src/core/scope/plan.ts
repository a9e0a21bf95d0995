// From a region to the lists that a step works on: header, footer, sections and scattered lines.
import type { Document } from '../document/document';
import { fieldNames, readerFor, type Reading } from '../document/reader';
import { aroundConflicts } from '../lists/aroundConflicts';
import type { Constraint, List } from '../lists/list';
import type { Punctuation } from '../lists/punctuation';
import { boundsOf, type ItemReader, type Siblings } from '../lists/siblings';
import { Slots, textOf } from '../lists/slots';
import { RAW_LINES, Refusal } from '../util/refusal';
import { isEmptyRow } from '../util/cells';
import { firstLine, indentOf, isBlank, paragraphAround } from '../util/lines';
import type { Span } from '../util/span';
import { ownLines } from './region';
import type { Region } from './target';

/** A list, with all that is needed to write it back. */
export interface Plan {
  siblings: Siblings;
  punctuation: Punctuation | undefined;
  /** The list's lines, and the blank lines around them that `blankLines: "remove"` takes. */
  bounds: Span;
  isScattered: boolean;
  removesBlanks: boolean;
  /** The step takes items out and puts them at this end. */
  movesTo?: 'first' | 'last';
}

/** Takes `count` lines off one end of the spans, after any blank lines there. Returns the lines taken last. */
function cutLines(lines: string[], spans: Span[], count: number, side: 'start' | 'end'): Span {
  const ordered = side === 'start' ? spans : [...spans].reverse();
  let taken = { start: ordered[0].start, end: ordered[0].start };
  let left = count;
  for (const span of ordered) {
    const step = side === 'start' ? 1 : -1;
    const edge = (): string => lines[side === 'start' ? span.start : span.end - 1];
    if (left === 0) break;
    while (left === count && span.start < span.end && isBlank(edge())) span[side] += step;
    const [from, size] = [span[side], Math.min(left, span.end - span.start)];
    span[side] += step * size;
    left -= size;
    taken = { start: Math.min(from, span[side]), end: Math.max(from, span[side]) };
  }
  return taken;
}

export function isBlankIn(siblings: Siblings, line: string): boolean {
  if (siblings.blankLine) return line.trimEnd() === siblings.blankLine.trimEnd();
  return siblings.table ? isEmptyRow(line, siblings.table.dialect.delimiter) : isBlank(line);
}

export function hasBlankBefore(lines: string[], siblings: Siblings, index: number): boolean {
  for (let line = siblings.slots.end(index - 1); line < siblings.slots.top(index); line++) {
    if (isBlankIn(siblings, lines[line])) return true;
  }
  return false;
}

/** The runs of items between blank lines or headings. */
export function paragraphsOf(lines: string[], siblings: Siblings): Siblings[] {
  if (siblings.isSpaced) return [siblings];
  const { slots, isHeaded } = siblings;
  const opensRun = (index: number): boolean =>
    isHeaded ? slots.end(index - 1) < slots.top(index) : hasBlankBefore(lines, siblings, index);
  const sections: Siblings[] = [];
  for (let start = 0, end = 1; start < siblings.slots.length; start = end++) {
    while (end < siblings.slots.length && !opensRun(end)) end++;
    sections.push({ ...siblings, slots: siblings.slots.slice(start, end) });
  }
  return sections;
}

/** The lists under several cursors, as one. */
function mergeLists(lists: Siblings[]): Siblings[] {
  const odd = lists.find(
    (siblings) =>
      siblings.level !== lists[0].level || siblings.nests !== lists[0].nests || siblings.heading !== lists[0].heading,
  );
  if (odd) {
    const lines = [lists[0], odd].map((siblings) => siblings.slots.start(0) + 1).join(' and ');
    throw new Refusal(`Lines ${lines} are not items of one kind and depth, so they cannot trade places.`, [RAW_LINES]);
  }
  return lists.length === 0
    ? []
    : [{ ...lists[0], slots: Slots.of(lists.flatMap((siblings) => siblings.slots.toArray())) }];
}

/** Outside tables, a key's field name makes a header of the first line, or of the one that opens the paragraph. */
function withHeading(lines: string[], siblings: Siblings, names: string[], note: (text: string) => void): Siblings {
  const start = siblings.slots.start(0);
  const hasNames = (line: number): boolean =>
    names.some((name) => lines[line].toLowerCase().includes(name.trim().toLowerCase()));
  const above = paragraphAround((line) => lines[line], lines.length, start).start;
  if (above < start && hasNames(above)) return { ...siblings, heading: lines[above] };
  note('header kept');
  const isRule = siblings.slots.length > 1 && /^[\s|+:=-]{3,}$/.test(lines[siblings.slots.start(1)]);
  return { ...siblings, heading: lines[start], slots: siblings.slots.slice(isRule ? 2 : 1) };
}

/** `span` is given where its blank lines are to be removed. */
export function toPlan(lines: string[], siblings: Siblings, span?: Span, isScattered = false): Plan {
  const { slots } = siblings;
  const bounds = boundsOf(siblings);
  if (span && !siblings.needsBlanksAround) {
    while (bounds.start > span.start && isBlankIn(siblings, lines[bounds.start - 1])) bounds.start--;
    while (bounds.end < span.end && isBlankIn(siblings, lines[bounds.end])) bounds.end++;
  }
  return {
    siblings,
    punctuation: siblings.punctuationOf?.(slots, isScattered),
    bounds,
    isScattered,
    removesBlanks: span !== undefined,
  };
}

export interface Planned {
  reader: ItemReader;
  /** Each with the part of the region that it lies in. */
  lists: { siblings: Siblings; span: Span }[];
}

export function planRegion(
  document: Document,
  region: Region,
  reading: Reading,
  note: (text: string) => void,
): Planned {
  const { lines, conflicts } = document;
  const { header = 'auto', footer = 0, blankLines } = reading.layout;
  const names = fieldNames(reading.keys);
  const parts = (region.isScattered ? [region.spans] : region.spans.map((span) => [span])).map((spans) => {
    const isWhole = (header === 'auto' || header === 0) && footer === 0;
    const body = spans.map((span) => ({ ...span, blocks: isWhole ? span.blocks : undefined }));
    const headerLines = header === 'auto' ? undefined : cutLines(lines, body, header, 'start');
    cutLines(lines, body, footer, 'end');
    return { body: body.filter((span) => span.start < span.end), headerLines };
  });
  const reader = readerFor(document, reading, parts[0]?.headerLines);

  const isOwn = ownLines(lines, region);
  const lists = parts.flatMap(({ body, headerLines }) => {
    const read = body
      .flatMap((span) => reader.lists(span, !region.isScattered && !span.isList))
      .filter(({ slots }) => isOwn(slots.start(0)));
    let heading =
      headerLines && headerLines.end > headerLines.start
        ? lines.slice(headerLines.start, headerLines.end).findLast((line) => /[^\s|+:=-]/.test(line))
        : undefined;
    if (heading !== undefined) note('header kept');
    return aroundConflicts(region.isScattered ? mergeLists(read) : read, conflicts).flatMap((found) => {
      let siblings = found;
      if (found.assumption) note(found.assumption);
      if (siblings.table) {
        note(siblings.table.headerLines ? 'header kept' : 'no header found');
        if (siblings.table.footer !== undefined) note(`the total on line ${siblings.table.footer + 1} kept`);
      } else if (heading === undefined && header === 'auto' && names.length > 0) {
        siblings = withHeading(lines, siblings, names, note);
        heading = siblings.heading;
      } else if (heading !== undefined) {
        siblings = { ...siblings, heading };
      }
      const staysUnderHeading = siblings.isHeaded && !reading.keepsPlaces;
      if (staysUnderHeading) note('entries stay under their headings');
      const isParted = blankLines === 'sections' || staysUnderHeading;
      const sections = isParted && !region.isScattered ? paragraphsOf(lines, siblings) : [siblings];
      return sections.filter(({ slots }) => slots.length > 0).map((section) => ({ siblings: section, span: body[0] }));
    });
  });
  return { reader, lists };
}

/** The lists in a region, for a caller that writes nothing. */
export function listsIn(document: Document, region: Region, reading: Reading): Siblings[] {
  return planRegion(document, region, reading, () => undefined).lists.map(({ siblings }) => siblings);
}

const NO_LINES: string[] = [];

/** What a step sees of a plan. */
export function listOf(lines: string[], { siblings, punctuation, isScattered }: Plan, firstLinesOnly = false): List {
  const { slots, heading, nests, formatting, strictFormat, lastWins, endsAtBlank, asideAt, pool, constraintsOf } =
    siblings;
  const read = (index: number): string => {
    const start = slots.start(index);
    const isOneLine = slots.end(index) - start === 1;
    if (!firstLinesOnly)
      return punctuation ? punctuation.strip(index) : isOneLine ? lines[start] : textOf(lines, slots.at(index));
    return punctuation && (isOneLine || siblings.nests || index === 0)
      ? firstLine(punctuation.strip(index))
      : lines[start];
  };
  const texts = new Array<string>(slots.length);
  for (let index = 0; index < texts.length; index++) texts[index] = read(index);
  return {
    texts,
    noun: siblings.noun,
    notes: siblings.hasTitles ? slots.map(({ top, start }) => lines.slice(top, start).join('\n')) : undefined,
    titles: siblings.titleOf && slots.map(siblings.titleOf),
    ...{ heading, nests, formatting, strictFormat, lastWins, endsAtBlank, asideAt, pool },
    dialect: siblings.table?.dialect,
    isUnordered: siblings.isUnordered,
    constraints: constraintsOf && ((): Constraint[] => constraintsOf(slots)),
    holdsStatement: siblings.holdsStatement?.bind(undefined, slots),
    checkEmptied: () => siblings.checkEmptied?.(slots),
    lineOf: (index) => slots.start(index),
    isApart: (index) =>
      index > 0 &&
      !siblings.isSpaced &&
      !siblings.ignoresBlanks &&
      !isScattered &&
      !siblings.nests &&
      hasBlankBefore(lines, siblings, index),
    blankLinesAbove: (index) =>
      index === 0 || isScattered || slots.end(index - 1) === slots.top(index)
        ? NO_LINES
        : lines
            .slice(slots.end(index - 1), slots.top(index))
            .filter((line) => isBlankIn(siblings, line))
            .map((line) => (siblings.blankLine ? '' : line)),
    formatForeignLines(others): string[] {
      const kept = others.filter((line) => !isBlank(line) && line.trim() !== heading?.trim());
      const indent =
        punctuation || siblings.level !== undefined || siblings.strictFormat ? indentOf(texts[0]) : undefined;
      const bare = punctuation ? kept.map(punctuation.formatForeignLines) : kept;
      return indent === undefined || siblings.table ? bare : bare.map((line) => indent + line.trimStart());
    },
  };
}
