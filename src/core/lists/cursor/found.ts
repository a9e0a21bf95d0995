import type { Code } from '../blocks/code';
import type { Grammar } from '../blocks/grammar';
import { firstIndex } from '../../util/collections';
import { rangeOver, type Selection } from '../../util/selection';
import type { Span } from '../../util/span';
import type { InlineList } from '../inline/inlineList';
import type { Line } from '../inline/line';
import type { Passage } from '../inline/passage';
import type { ListAtCursor } from '../siblings';
import type { Slot } from '../slots';
import type { Form, Item, PossibleList } from './form';
import { itemOf, LONGEST_ITEM } from './framing';

const SAMPLE = 400;

/** A possible list, and where it and the cursor are. */
export interface PlacedList extends PossibleList {
  code: Code<Grammar>;
  outer: () => PlacedList | undefined;
  count: number;
  itemAt: (index: number) => Item;
  /** The cursor's item, or the one nearest to it. */
  at: number;
  /** The cursor is on what leads up to the items, and so means all their groups. */
  isFromHead?: boolean;
  /** Set where the way it was found says what it is. */
  form?: Form;
  /** An item is on the line of the one before it, or of the opener. */
  sharesLines?: boolean;
  /** Set where each item has lines of its own. */
  slots?: Slot[];
  /** The cursor's item. */
  own: Slot | Selection;
  /** Where these runs of its items are. It may refuse. */
  place: (runs: Span[]) => ListAtCursor;
}

/** Items that are read only when asked for, since a list may have a million. */
export function itemsOf(count: number, read: (index: number) => Item): Pick<PlacedList, 'count' | 'itemAt' | 'items'> {
  const known: Item[] = [];
  const itemAt = (index: number): Item => (known[index] ??= read(index));
  const length = Math.min(count, SAMPLE);
  return {
    count,
    itemAt,
    items: Array.from({ length }, (_, nth) => itemAt(Math.round((nth * (count - 1)) / (length - 1 || 1)))),
  };
}

/** The same for items that share lines, and a cursor's offset. */
export function inlineItemsOf(
  passage: Passage,
  { text, masked }: Line,
  items: Span[],
): (cursor: number) => Pick<PlacedList, 'count' | 'at' | 'itemAt' | 'items' | 'own'> {
  const partOf = (all: string, { start, end }: Span): string => all.slice(start, Math.min(end, start + LONGEST_ITEM));
  const read = itemsOf(items.length, (index) => itemOf(partOf(text, items[index]), partOf(masked, items[index])));
  return (cursor) => {
    const at = firstIndex(items.length - 1, (index) => items[index].end >= cursor);
    return { ...read, at, own: passage.rangeOf(items[at]) };
  };
}

/** A list of these items that share lines. */
export function placeInline(inline: InlineList[]): ListAtCursor {
  const [start, , last] = rangeOver(inline.map(({ items }) => rangeOver(items)));
  return { spans: [{ start, end: last + 1 }], inline };
}
