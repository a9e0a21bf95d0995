import type { List } from '../lists/list';
import { cellsOf, detectDialect } from '../util/cells';
import { cached } from '../util/lazy';
import type { Context } from './context';
import { finderOf, type Finder } from './finder';
import type { Key } from './key';
import type { TemplateFinder } from './templateFinder';

// Where a template's entries stand in a list: in `build server: done`, the status is after the colon.

const SAMPLE_ITEMS = 100;
const MOST_COLUMNS = 60;
const SEPARATORS = [':', '：', '=', ' - ', '|', ',', ';'];

/** Tells whether a text is one entry, but for marks around it, as in `[done]`. */
export function entryTest(findEntries: TemplateFinder, fold: (text: string) => string): (text: string) => boolean {
  return cached((text) => {
    const folded = fold(text);
    const { entries, starts, ends } = findEntries([folded]);
    return entries[0] >= 0 && !/[\p{L}\p{N}]/u.test(folded.slice(0, starts[0]) + folded.slice(ends[0]));
  });
}

/** From the start of a line to its end, since the first of two that are as good counts. */
function placesIn({ texts, dialect }: List): Key[] {
  const own = dialect ?? detectDialect(texts);
  const width = Math.min(cellsOf(texts[0], own).length, MOST_COLUMNS);
  const columns = Array.from({ length: width }, (_, index) => ({ field: index + 1 }));
  if (dialect) return columns;
  const separators = SEPARATORS.filter((separator) => texts.some((text) => text.includes(separator)));
  return [
    ...separators.map((prefix) => ({ prefix })),
    { prefix: ' ' },
    ...(own.delimiter === ' ' ? [] : columns.slice(1, -1)),
    ...separators.map((suffix) => ({ suffix })),
    { suffix: ' ' },
  ];
}

/** The place that holds a whole entry in most items, if there is one. */
export function placeOfEntries(list: List, isEntry: (text: string) => boolean, context: Context): Key | undefined {
  if (list.texts.length < 2) return undefined;
  const stride = Math.ceil(list.texts.length / SAMPLE_ITEMS);
  const isSampled = (_: unknown, index: number): boolean => index % stride === 0;
  const sample = {
    ...list,
    texts: list.texts.filter(isSampled),
    titles: list.titles?.filter(isSampled),
    notes: undefined,
  };
  let [best, most]: [Key | undefined, number] = [undefined, sample.texts.length / 2];
  for (const place of placesIn(sample)) {
    const count = finderOf(place, context)(sample, (found) => found && isEntry(found.text)).filter(Boolean).length;
    if (count > most) [best, most] = [place, count];
  }
  return best;
}

/** Gives the entry at that place, and what `findWhole` gives in an item that has none there. */
export function entryFinder(findWhole: Finder, isEntry: (text: string) => boolean, context: Context): Finder {
  return (list, use) => {
    const place = placeOfEntries(list, isEntry, context);
    if (!place) return findWhole(list, use);
    const entries = finderOf(place, context)(list, (found, _, offset) =>
      found && isEntry(found.text)
        ? { start: offset + found.start, end: offset + found.end, text: found.text }
        : undefined,
    );
    return findWhole(list, (found, index, offset) => use(entries[index] ?? found, index, entries[index] ? 0 : offset));
  };
}
