import type { Span } from '../../text/span';
import type { ListAtCursor } from '../siblings';
import type { Slot } from '../slots';
import type { Form, Item, PossibleList } from './form';

const SAMPLE = 200;

/** A possible list, and where it and the cursor are. */
export interface PlacedList extends PossibleList {
  outer: () => PlacedList | undefined;
  count: number;
  itemAt: (index: number) => Item;
  /** The cursor's item, or the one nearest to it. */
  at: number;
  /** The cursor is on what leads up to the items, and so means all their groups. */
  isFromHead?: boolean;
  /** Set where the way it was found says what it is. */
  form?: Form;
  /** Set where each item has lines of its own. */
  slots?: Slot[];
  /** Where these runs of its items are. It may refuse. */
  place: (runs: Span[]) => ListAtCursor;
}

/** Items that are read only when asked for, since a list may have a million. */
export function itemsOf(
  count: number,
  at: number,
  read: (index: number) => Item,
): Pick<PlacedList, 'count' | 'at' | 'itemAt' | 'items'> {
  const known: Item[] = [];
  const itemAt = (index: number): Item => (known[index] ??= read(index));
  const first = Math.max(0, Math.min(at - SAMPLE / 2, count - SAMPLE));
  return { count, at, itemAt, items: Array.from({ length: Math.min(count, SAMPLE) }, (_, nth) => itemAt(first + nth)) };
}
