// A few items of the region, cheap to get from a document of any size.
import { listsInLine } from '../items/inline/items';
import { lineReaderOf } from '../items/inline/line';
import type { Language } from '../items/language';
import { bareList, type List } from '../items/list';
import { Slots } from '../items/slots';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { lazy } from '../support/lazy';
import { unlessRefused } from '../support/refusal';
import { listOf, listsIn, toPlan } from '../target/plan';
import type { Lines } from '../target/region';
import type { FoundTarget, Region, State } from '../target/target';
import { cellsOf, detectDialect } from '../text/cells';
import { languageIn, regionIn, type Excerpt } from './excerpt';
import { inferType } from './inferType';
import { Probe } from './probe';

const TOP_LINES = 2000;
const SAMPLE_ITEMS = 100;
const LONGEST_LINE = 500;

/** The document's first lines and the region's, with the region as it lies in them. */
function shorten(lines: Lines, region: Region): { lines: string[]; region: Region } {
  const read = (start: number, end: number): string[] =>
    Array.from({ length: Math.min(end, lines.count) - start }, (_, at) => lines.at(start + at).slice(0, LONGEST_LINE));
  const start = region.spans[0]?.start ?? 0;
  const skipped = Math.max(0, start - TOP_LINES);
  // The top tells a table's header and delimiter.
  const short = read(0, start - skipped).concat(read(start, start + TOP_LINES));
  const spans = region.spans.map((span) => ({
    ...span,
    start: span.start - skipped,
    end: Math.min(span.end - skipped, short.length),
  }));
  return { lines: short, region: { ...region, spans: spans.filter((span) => span.start < span.end) } };
}

/** A table pasted into plain text offers its columns by name, since a key with a name keeps the header on top. */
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
  const [names, ...rows] = list.texts.map((text) => cellsOf(text, dialect).map((cell) => cell.text));
  const isTyped = (values: (string | undefined)[]): boolean => inferType(values, locale).as !== undefined;
  const areNames =
    names.every((name) => /^\p{L}/u.test(name) && !isTyped([name])) && new Set(names).size === names.length;
  const hasTypedColumn = names.some((_, column) => isTyped(rows.map((cells) => cells[column])));
  return areNames && hasTypedColumn ? { ...list, dialect, heading: list.texts[0], texts: list.texts.slice(1) } : list;
}

function lineCountOf({ spans }: Region): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** The items, where they are parts of lines. */
function partsIn({ lines, target }: State, language: Language): string[] | undefined {
  if (target.kind !== 'spans') return undefined;
  const lineAt = lineReaderOf(lines, language);
  return target.ranges.flatMap(({ range: [line, start, last, end], ...rest }) =>
    target.holds === 'lists'
      ? listsInLine(lineAt(line), { start, end, ...rest }).flatMap((items) =>
          items.map((item) => lines[line].slice(item.start, item.end)),
        )
      : lines[line].slice(start, last > line ? undefined : end),
  );
}

export interface Sample {
  /** The first items of the longest list. */
  probe: Probe;
  /** All the items that were read of it, which are at most some thousand. */
  probeAll: () => Probe;
  /** How many items all the lists have, if all were read. */
  count?: number;
  /** The first lines of the target as they are, comments too. */
  rawLines: string[];
}

/** `state` is what the command would start from, if that is known. */
export function sampleOf(excerpt: Excerpt, settings: Settings, layout: Layout, state?: State & FoundTarget): Sample {
  const language = state?.language ?? languageIn(excerpt, settings, layout);
  const surroundings = { ...settings, language };
  const sampleWith = (read: (most: number) => List, count: number | undefined, rawLines: string[]): Sample => ({
    probe: new Probe(read(SAMPLE_ITEMS), surroundings),
    probeAll: lazy(() => new Probe(read(TOP_LINES), surroundings)),
    count,
    rawLines,
  });
  const parts = state && partsIn(state, language);
  if (parts) {
    const textsOf = (most: number): string[] => parts.slice(0, most).map((text) => text.slice(0, LONGEST_LINE));
    return sampleWith((most) => ({ ...bareList(textsOf(most), () => 0), noun: 'item' }), parts.length, []);
  }
  const whole = regionIn(excerpt, settings, state, layout);
  const { lines, region } = shorten(excerpt.lines, whole);
  function sample(items: Layout['items'], sampled: Region): Sample {
    const lists = listsIn(lines, sampled, { language, layout: { ...layout, items } });
    const longest = lists.reduce(
      (best, siblings) => (siblings.slots.length > best.slots.length ? siblings : best),
      lists.at(0) ?? { slots: Slots.of([]), noun: 'line' },
    );
    function read(most: number): List {
      const slots = longest.slots.slice(0, most);
      const list = slots.length > 0 ? listOf(lines, toPlan(lines, { ...longest, slots })) : bareList([], () => 0);
      return withOwnHeader(
        { ...list, texts: list.texts.map((text) => text.slice(0, 4 * LONGEST_LINE)) },
        settings.locale,
      );
    }
    const isComplete = items === layout.items && lineCountOf(sampled) === lineCountOf(whole);
    const count = isComplete ? lists.reduce((sum, { slots }) => sum + slots.length, 0) : undefined;
    return sampleWith(
      read,
      count,
      sampled.spans.flatMap(({ start, end }) => lines.slice(start, end)),
    );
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
