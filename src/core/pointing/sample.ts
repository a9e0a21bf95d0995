// A few items of the region, cheap to get from a document of any size.
import { listsInLine } from '../items/inline/items';
import { lineReaderOf } from '../items/inline/line';
import type { Language } from '../items/language';
import { bareList, type List } from '../items/list';
import { Slots } from '../items/slots';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import { unlessRefused } from '../support/refusal';
import type { Scope } from '../target/findTarget';
import { listOf, listsIn, toPlan } from '../target/plan';
import type { Lines } from '../target/region';
import type { Region, State } from '../target/target';
import { cellsOf, detectDialect } from '../text/cells';
import { languageIn, regionIn, stateIn, type Excerpt } from './excerpt';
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
function partsIn({ lines, target }: State, language: Language): string[] | undefined {
  if (target.kind !== 'spans') return undefined;
  const lineAt = lineReaderOf(lines, language);
  return target.ranges
    .slice(0, SAMPLE_ITEMS)
    .flatMap(({ range: [line, start, last, end], ...rest }) =>
      target.holds === 'lists'
        ? listsInLine(lineAt(line), { start, end, ...rest }).flatMap((items) =>
            items.map((item) => lines[line].slice(item.start, item.end)),
          )
        : lines[line].slice(start, last > line ? undefined : end),
    );
}

export function probeRegion(excerpt: Excerpt, settings: Settings, layout: Layout, scope?: Scope): Probe {
  const items = typeof layout.items === 'object' ? 'lines' : layout.items;
  const state = stateIn(excerpt, settings, { ...layout, items }, scope);
  const language = state?.language ?? languageIn(excerpt, settings, layout);
  const allParts = state && partsIn(state, language);
  const parts = allParts?.slice(0, SAMPLE_ITEMS).map((text) => text.slice(0, LONGEST_LINE));
  if (parts) return new Probe({ ...bareList(parts, () => 0), noun: 'item' }, { ...settings, language });
  const { lines, region } = shorten(excerpt.lines, regionIn(excerpt, settings, state));

  function probe(items: Layout['items'], sampled: Region): Probe {
    const lists = listsIn(lines, sampled, { language, layout: { ...layout, items } });
    const longest = lists.reduce(
      (best, siblings) => (siblings.slots.length > best.slots.length ? siblings : best),
      lists.at(0) ?? { slots: Slots.of([]), noun: 'line' },
    );
    const slots = longest.slots.slice(0, SAMPLE_ITEMS);
    const list = slots.length > 0 ? listOf(lines, toPlan(lines, { ...longest, slots })) : bareList([], () => 0);
    const texts = list.texts.map((text) => text.slice(0, 4 * LONGEST_LINE));
    return new Probe(withOwnHeader({ ...list, texts }, settings.locale), { ...settings, language });
  }

  // The excerpt may end inside a quote or a string, and its first lines then still tell.
  const opening = {
    ...region,
    spans: region.spans.slice(0, 1).map(({ start, end }) => ({ start, end: Math.min(end, start + SAMPLE_ITEMS) })),
  };
  return (
    unlessRefused(() => probe(items, region)) ?? unlessRefused(() => probe(items, opening)) ?? probe('lines', region)
  );
}
