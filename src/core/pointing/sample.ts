// A few items of the region, cheap to get from a document of any size.
import { Document } from '../document/document';
import { bareList, type List } from '../lists/list';
import { listsInside } from '../lists/nested';
import type { Siblings } from '../lists/siblings';
import { Slots } from '../lists/slots';
import { languageOf } from '../languages';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { lazy } from '../util/lazy';
import { unlessRefused } from '../util/refusal';
import { chooseDocument } from '../scope/findTarget';
import { listOf, listsIn, toPlan } from '../scope/plan';
import { withPools } from '../scope/pools';
import type { Lines } from '../scope/region';
import { targetOfLines, type Region, type State } from '../scope/target';
import { cellsOf, detectDialect } from '../util/cells';
import { indentOf, indentWidth, isBlank } from '../util/lines';
import type { Selection } from '../util/selection';
import { regionIn, wholeDocument, type Excerpt } from './excerpt';
import { inferType } from './inferType';
import { Probe } from './probe';

const TOP_LINES = 2000;
const SAMPLE_ITEMS = 100;
const MOST_CHARACTERS = 300_000;
const LONGEST_LINE = 10_000;
const LONGEST_ITEM = 2000;

/** These lines, or as many of them as are quickly read. */
function readLines(lines: Lines, start: number, end: number): string[] {
  const read: string[] = [];
  for (let [line, length] = [start, 0]; line < Math.min(end, lines.count) && length < MOST_CHARACTERS; line++) {
    read.push(lines.at(line).slice(0, LONGEST_LINE));
    length += read[read.length - 1].length;
  }
  return read;
}

/** The document's first lines and the region's, with the region as it lies in them. */
function shorten(lines: Lines, region: Region): { lines: string[]; region: Region } {
  const start = region.spans[0]?.start ?? 0;
  // The top tells a table's header and delimiter.
  const top = readLines(lines, 0, Math.min(start, TOP_LINES));
  const [short, skipped] = [top.concat(readLines(lines, start, start + TOP_LINES)), start - top.length];
  const spans = region.spans.map((span) => ({
    isList: span.isList,
    start: span.start - skipped,
    end: Math.min(span.end - skipped, short.length),
  }));
  return { lines: short, region: { ...region, spans: spans.filter((span) => span.start < span.end) } };
}

/** Plain lines with commas offer their columns by name, since a key with a name keeps the header on top. */
function withOwnHeader(list: List, locale: string): List {
  const dialect = detectDialect(list.texts);
  if (
    list.dialect ||
    list.strictFormat ||
    list.heading !== undefined ||
    dialect.delimiter === ' ' ||
    list.texts.length < 3
  )
    return list;
  const [names, ...rows] = list.texts
    .slice(0, TOP_LINES)
    .map((text) => cellsOf(text, dialect).map((cell) => cell.text));
  const isTyped = (values: (string | undefined)[]): boolean => inferType(values, locale).as !== undefined;
  const areNames =
    names.every((name) => /^\p{L}/u.test(name) && !isTyped([name])) && new Set(names).size === names.length;
  const hasTypedColumn = names.some((_, column) => isTyped(rows.map((cells) => cells[column])));
  if (!areNames || !hasTypedColumn) return list;
  return {
    ...list,
    dialect,
    heading: list.texts[0],
    texts: list.texts.slice(1),
    lineOf: (index) => list.lineOf(index + 1),
  };
}

function lineCountOf({ spans }: Region): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** The items of each list, where they are parts of lines. Of one that goes on, the first line is enough. */
function partsIn({ document: { lines }, target }: State): string[][] | undefined {
  const textOf = ([line, start, last, end]: Selection): string =>
    lines[line].slice(start, last > line ? undefined : end);
  return target.kind === 'inline' ? target.lists.map(({ items }) => items.map(textOf)) : undefined;
}

/** Lists that were read for a look at their duplicates. */
interface ListsRead {
  lists: List[];
  /** The sub-lists of Markdown, at every depth. */
  inner?: List[];
  isComplete: boolean;
  /** They are cut into items as a run would. Otherwise they are raw lines, since the text could be read only in part. */
  areAsRun: boolean;
}

export interface Sample {
  /** The first items of the longest list. */
  probe: Probe;
  /** All the items that were read of it, which are at most some thousand. */
  probeAll: () => Probe;
  /** All the lists as a removal sees them, or in a large document the first ones. */
  forRemoval: () => ListsRead;
  /** How many items all the lists have, if all were read. */
  count?: number;
  /** The first lines of the target as they are, comments too. */
  rawLines: string[];
}

/** The first records of the array that opens on the cursor's line or the first, as a short text of their own. */
function firstRecords({ lines, selections: [[cursor]] }: Excerpt): { lines: string[]; region: Region } | undefined {
  const opensRecords = (line: number): boolean =>
    line + 1 < lines.count && /\[\s*$/.test(lines.at(line)) && /^\s+\{/.test(lines.at(line + 1));
  const opener = [cursor, 0].find(opensRecords);
  if (opener === undefined) return undefined;
  const inner = readLines(lines, opener + 1, opener + 1 + TOP_LINES);
  const closer = inner.findIndex((text) => !isBlank(text) && indentWidth(text) < indentWidth(inner[0]));
  const end = closer < 0 ? inner.findLastIndex((text) => text.startsWith(`${indentOf(inner[0])}{`)) : closer;
  return { lines: ['[', ...inner.slice(0, end), ']'], region: targetOfLines({ start: 0, end: end + 2 }) };
}

/** `state` is what the command would start from, if that is known. */
export function sampleOf(excerpt: Excerpt, settings: Settings, layout: Layout, state?: State): Sample {
  const file = state ? undefined : wholeDocument(excerpt);
  const known = state?.document ?? (file && chooseDocument(file, { selections: excerpt.selections, layout, settings }));
  const language = known?.language ?? languageOf(excerpt, excerpt.lines.at(0));
  const surroundings = { ...settings, language };
  const probesOf = (read: (most: number) => List): Pick<Sample, 'probe' | 'probeAll'> => ({
    probe: new Probe(read(SAMPLE_ITEMS), surroundings),
    probeAll: lazy(() => new Probe(read(TOP_LINES), surroundings)),
  });
  const parts = state && partsIn(state);
  if (parts) {
    // Whether the items of code are entries, their texts tell.
    const listOfParts = (texts: string[]): List => ({
      ...bareList(texts, () => 0),
      noun: 'item',
      isUnordered: () => language.grammar !== undefined,
    });
    const all = parts.flat();
    return {
      ...probesOf((most) => listOfParts(all.slice(0, most).map((text) => text.slice(0, LONGEST_ITEM)))),
      forRemoval: () => ({ lists: parts.map(listOfParts), isComplete: true, areAsRun: true }),
      count: all.length,
      rawLines: [],
    };
  }
  const whole = regionIn(excerpt, settings, state, layout);
  const records = state || whole.isSelected || !language.isMappings ? undefined : firstRecords(excerpt);
  const { lines, region } = records ?? shorten(excerpt.lines, whole);
  const short = known?.edited({ lines }) ?? new Document(lines, language);

  function sample(items: Layout['items'], sampled: Region): Sample {
    const reading = { layout: { ...layout, items } };
    const lists = listsIn(short, sampled, reading);
    const longest = lists.reduce(
      (best, siblings) => (siblings.slots.length > best.slots.length ? siblings : best),
      lists.at(0) ?? { slots: Slots.of([]), noun: 'line' },
    );
    function read(most: number): List {
      const slots = longest.slots.slice(0, most);
      const list = slots.length > 0 ? listOf(lines, toPlan(lines, { ...longest, slots })) : bareList([], () => 0);
      return withOwnHeader({ ...list, texts: list.texts.map((text) => text.slice(0, LONGEST_ITEM)) }, settings.locale);
    }
    const areAsRun = items === layout.items;
    const isComplete = areAsRun && !records && lineCountOf(sampled) === lineCountOf(whole);
    function forRemoval(): ListsRead {
      const [text, where] = state ? [state.document, state.target] : [short, sampled];
      const found = withPools(text, listsIn(text, where, { ...reading, keepsPlaces: true }));
      const listFor = (siblings: Siblings): List =>
        withOwnHeader(listOf(text.lines, toPlan(text.lines, siblings)), settings.locale);
      const inner = listsInside(found.filter(({ nests }) => nests)).map(listFor);
      return { lists: found.map(listFor), inner, isComplete: isComplete || state !== undefined, areAsRun };
    }
    return {
      ...probesOf(read),
      forRemoval: () => unlessRefused(forRemoval) ?? { lists: [], isComplete: false, areAsRun: false },
      count: isComplete ? lists.reduce((sum, { slots }) => sum + slots.length, 0) : undefined,
      rawLines: sampled.spans.flatMap(({ start, end }) => lines.slice(start, end)),
    };
  }
  // The excerpt may end inside a quote or a string, and its first lines then still tell.
  const opening = {
    ...region,
    spans: region.spans.slice(0, 1).map(({ start, end }) => ({ start, end: Math.min(end, start + SAMPLE_ITEMS) })),
  };
  return (
    unlessRefused(() => sample(layout.items, region)) ??
    unlessRefused(() => sample(layout.items, opening)) ??
    sample('lines', region)
  );
}
