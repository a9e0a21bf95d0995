// What a picker knows of the text: where it works, where else it could, and a sample of the items.
import { languageOf } from '../languages';
import type { Layout } from '../options/layout';
import type { Settings } from '../options/settings';
import type { Scope } from '../scope/findTarget';
import { outlineUse } from '../scope/outline';
import { rangesOf } from '../scope/region';
import type { FoundTarget } from '../scope/target';
import { spansLines } from '../util/selection';
import { stateFinder, type Excerpt } from './excerpt';
import { sampleOf, type Sample } from './sample';

type In = NonNullable<Layout['in']>;

export interface Place {
  in: In;
  /** Completes "in …". */
  name: string;
}

export interface Overview extends Sample {
  /** Completes "in …". A document that is too large to read on the editor's thread may leave it open. */
  placeName?: string;
  /** The other values of `in` that differ here, in the order in which a switch goes through them. */
  otherPlaces: Place[];
  /** A selection inside a line holds the items. */
  areItemsSelected: boolean;
}

// Of two that are the same place, the earlier gives its name.
const PLACES: Place[] = [
  { in: 'file', name: 'the file' },
  { in: 'list', name: 'this list' },
  { in: 'array', name: 'this array' },
  { in: 'value', name: 'this array' },
  { in: 'paragraph', name: 'this paragraph' },
];
// From an inner list, the likeliest other wish is the file.
const TURNS: In[] = ['value', 'list', 'array', 'file', 'paragraph'];

/** Equal for two targets that differ only by lines such as `{` at their edges. Nothing if there is only one item. */
function extentOf(found: FoundTarget): string | undefined {
  const { document, target, shape } = found;
  if (shape?.count === 1) return undefined;
  if (target.kind === 'inline') return rangesOf(found).join();
  const hasWords = (line: number): boolean => /[\p{L}\p{N}]/u.test(document.lines[line]);
  let [start, end] = [target.spans.at(0)?.start ?? 0, target.spans.at(-1)?.end ?? 0];
  while (start < end && !hasWords(start)) start++;
  while (start < end && !hasWords(end - 1)) end--;
  return end - start > 1 ? `${start}-${end}` : undefined;
}

/** The places that differ from each other and from the current one, and the place that the current one is. */
function comparePlaces(
  current: FoundTarget | undefined,
  find: (place: In) => FoundTarget | undefined,
): [Place[], Place?] {
  const byExtent = new Map<string, Place>();
  for (const place of PLACES) {
    const found = find(place.in);
    const extent = found && extentOf(found);
    if (extent && !byExtent.has(extent)) byExtent.set(extent, { ...place, name: found.shape?.name ?? place.name });
  }
  const own = byExtent.get((current && extentOf(current)) ?? '');
  return [[...byExtent.values()].filter((place) => place !== own), own];
}

export function overviewOf(excerpt: Excerpt, settings: Settings, layout: Layout, scope?: Scope): Overview {
  const { lines, selections } = excerpt;
  const language = languageOf(excerpt, lines.at(0));
  const isOutline = outlineUse(language, lines, { selections, layout, settings, scope }) === 'read';
  // A user's pattern may not run on this thread.
  const hasPattern = typeof layout.items === 'object';
  const safe: Layout = { ...layout, items: hasPattern ? 'lines' : isOutline ? 'blocks' : layout.items };
  const find = stateFinder(excerpt, settings);
  const state = find?.(safe, scope);
  const sample = {
    ...sampleOf(excerpt, settings, safe, state),
    ...(hasPattern && { count: undefined }),
  };
  const selected = state?.target.isSelected ? state.target : undefined;
  if (selected || excerpt.selections.length > 1 || excerpt.selections.some(spansLines)) {
    const areItemsSelected = selected?.kind === 'inline';
    return { ...sample, placeName: 'the selection', otherPlaces: [], areItemsSelected };
  }
  // Without a look at a large text: a table or a plain list has no inner lists, and a cursor at the very top is in none.
  const hasLists = isOutline || (language.grammar ?? language.contentStart) !== undefined;
  const isFile = settings.whenNothingSelected === 'auto' && (!hasLists || selections[0].every((part) => part === 0));
  const known = layout.in ?? (isFile ? 'file' : undefined);
  const [others, own] = find
    ? comparePlaces(state, (place) => find({ ...safe, in: place }))
    : [
        PLACES.filter(
          (place) => place.in !== known && place.in !== 'value' && (hasLists || !['list', 'array'].includes(place.in)),
        ),
        PLACES.find((place) => place.in === known),
      ];
  const turnOf = (place?: Place): number => TURNS.indexOf(place?.in ?? 'array');
  const distanceTo = (place: Place): number => (turnOf(place) - turnOf(own) + TURNS.length - 1) % TURNS.length;
  const otherPlaces = others.sort((a, b) => distanceTo(a) - distanceTo(b));
  return { ...sample, placeName: own?.name ?? state?.shape?.name, otherPlaces, areItemsSelected: false };
}
