// A few items of the region, cheap to get from a document of any size.
import { listsInLine } from '../items/inline/items';
import { lineReaderOf, type InlineSpan } from '../items/inline/line';
import type { Language } from '../items/language';
import { bareList, type List } from '../items/list';
import { listOf, planRegion, toPlan } from '../target/plan';
import type { Reading } from '../items/reader';
import { Slots } from '../items/slots';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { regionOf, type Lines, type Region } from '../target/region';
import type { Selection } from '../text/selection';
import type { State } from '../target/state';
import { Refusal } from '../support/refusal';
import { cellsOf, detectDialect } from '../text/cells';
import { languageIn, stateIn, type Excerpt } from './excerpt';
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

/** The items, where they are parts of lines. */
function partsIn({ lines, inline, fragments }: State, language: Language): string[] | undefined {
  const lineAt = lineReaderOf(lines, language);
  const within = (span: InlineSpan): string[] =>
    listsInLine(lineAt(span.line), span)
      .flat()
      .map(({ start, end }) => lines[span.line].slice(start, end));
  const firstLineOf = ([line, from, last, to]: Selection): string =>
    lines[line].slice(from, last > line ? undefined : to);
  return inline?.slice(0, SAMPLE_ITEMS).flatMap(within) ?? fragments?.map(firstLineOf);
}

export function probeRegion(excerpt: Excerpt, settings: Settings, layout: Layout): Probe {
  const language = languageIn(excerpt, settings, layout);
  const items = typeof layout.items === 'object' ? 'lines' : layout.items;
  const state = stateIn(excerpt, settings, { ...layout, items });
  const parts =
    state &&
    partsIn(state, language)
      ?.slice(0, SAMPLE_ITEMS)
      .map((text) => text.slice(0, LONGEST_LINE));
  if (parts) return new Probe({ ...bareList(parts, () => 0), noun: 'item' }, { ...settings, language });
  const { lines, region } = shorten(
    excerpt.lines,
    state?.region ?? regionOf(excerpt.lines, excerpt.selections, settings.whenNothingSelected),
  );

  function probe(items: Layout['items'], sampled: Region): Probe {
    const reading: Reading = {
      language,
      layout: { ...layout, items },
      view: 'items',
      keys: [],
      watch: () => undefined,
    };
    const lists = planRegion(lines, sampled, reading, () => undefined).lists.map(({ siblings }) => siblings);
    const longest = lists.reduce(
      (best, siblings) => (siblings.slots.length > best.slots.length ? siblings : best),
      lists.at(0) ?? { slots: Slots.of([]), noun: 'line' },
    );
    const slots = longest.slots.slice(0, SAMPLE_ITEMS);
    const empty = bareList([], () => 0);
    const list = slots.length > 0 ? listOf(lines, toPlan(lines, { ...longest, slots }, undefined, false)) : empty;
    return new Probe(
      withOwnHeader({ ...list, texts: list.texts.map((text) => text.slice(0, 4 * LONGEST_LINE)) }, settings.locale),
      { ...settings, language },
    );
  }

  // The excerpt may end inside a quote or a string, and its first lines then still tell.
  const opening = {
    ...region,
    spans: region.spans.slice(0, 1).map(({ start, end }) => ({ start, end: Math.min(end, start + SAMPLE_ITEMS) })),
  };
  for (const sampled of [region, opening]) {
    try {
      return probe(items, sampled);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
  return probe('lines', region);
}
