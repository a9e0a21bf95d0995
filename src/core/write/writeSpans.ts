// Puts a step's result back where items are stretches of text, and so may share a line. What parts them stays where it is.
import type { Traced } from '../document/traced';
import type { InlineList } from '../lists/inline/inlineList';
import type { Entry } from '../lists/list';
import { firstIndex, indicesUpTo } from '../util/collections';
import type { Joined } from '../util/joined';
import { isBlank } from '../util/lines';
import type { Span } from '../util/span';
import { countEntriesPerSlot } from './write';

export interface SpanList extends Pick<InlineList, 'keepsPlaces'> {
  /** Offsets in the joined lines. There is at least one. */
  items: Span[];
  /** An item that is left alone gets a comma after it. */
  needsCommaAlone?: boolean;
}

/** New lines, made of parts of the old text. Each line comes from the one that had its first visible character. */
class Assembly {
  private readonly lines = [''];
  private readonly origins: number[];
  /** How many characters it has. */
  length = 0;
  private isBlankSoFar = true;

  constructor(private readonly old: Joined) {
    this.origins = [old.span.start];
  }

  /** `from` is the offset that the text had, if it is not new. */
  add(text: string, from?: number): void {
    const { lines, origins } = this;
    const [first] = from === undefined ? [] : this.old.positionOf(from);
    this.length += text.length;
    text.split('\n').forEach((part, at) => {
      if (at > 0) [lines[lines.length], origins[origins.length], this.isBlankSoFar] = ['', -1, true];
      lines[lines.length - 1] += part;
      if (this.isBlankSoFar && first !== undefined) origins[lines.length - 1] = first + at;
      this.isBlankSoFar &&= isBlank(part);
    });
  }

  copy(start: number, end: number): void {
    this.add(this.old.text.slice(start, end), start);
  }

  /** The new lines, between those that were not joined. */
  finish(): Traced {
    const { lines: before, span } = this.old;
    const lines = before.slice(0, span.start).concat(this.lines, before.slice(span.end));
    const origins = indicesUpTo(lines.length);
    origins.set(this.origins, span.start);
    for (let line = span.start + this.lines.length; line < lines.length; line++)
      origins[line] += before.length - lines.length;
    return { lines, origins };
  }
}

/** For each place of the result: the item whose old separator goes before it, or 0. */
function chooseGaps(
  text: string,
  { items, keepsPlaces }: SpanList,
  entries: ArrayLike<Entry>,
): (place: number) => number {
  const breaksLine = (item: number): boolean => text.slice(items[item - 1].end, items[item].start).includes('\n');
  const kept =
    keepsPlaces || entries.length >= items.length
      ? []
      : Array.from(entries, (entry) => (typeof entry === 'number' ? entry : entry.from[0]));
  const isRemoval = kept.length > 0 && kept.every((item, at) => item > (kept[at - 1] ?? -1));
  // Items that change places take the separators as they come, and any beyond the old ones repeat the last.
  if (!isRemoval || !items.some((_, item) => item > 0 && breaksLine(item)))
    return (place) => Math.min(place, items.length - 1);
  // After a removal from several lines, each item stays on its own line, and a line that is emptied goes.
  return (place) => {
    if (place === 0) return 0;
    let gap = kept[place];
    while (gap > kept[place - 1] + 1 && !breaksLine(gap)) gap--;
    return gap;
  };
}

export interface WrittenSpans extends Traced {
  /** For each list, where it is in the new text, and where its items are. */
  places: (Span & { items: Span[] })[];
}

/** `lists` are in the order of their first items, and one may lie inside an item of another. `answer` is asked once for each. */
export function writeSpans(old: Joined, lists: SpanList[], answer: (list: number) => ArrayLike<Entry>): WrittenSpans {
  const result = new Assembly(old);
  const places: WrittenSpans['places'] = [];

  function writeEntry(list: number, entry: Entry): void {
    const { items, keepsPlaces } = lists[list];
    if (typeof entry === 'number') return writeStretch(items[entry], list + 1);
    const cells = entry.cells?.map(({ value }) => value).join(' ');
    const text = cells ?? entry.text ?? old.text.slice(items[entry.from[0]].start, items[entry.from[0]].end);
    result.add((entry.label ? `${entry.label.value} ` : '') + (keepsPlaces ? text : text.replaceAll('\n', ' ')));
  }

  function writeList(list: number): void {
    const { items, keepsPlaces, needsCommaAlone } = lists[list];
    const entries = answer(list);
    const gapBefore = chooseGaps(old.text, lists[list], entries);
    const counts = keepsPlaces
      ? countEntriesPerSlot(items.length, entries).takes
      : new Int32Array(entries.length).fill(1);
    let next = 0;
    const first = result.length;
    const written = Array.from(counts, (count, place) => {
      const gap = gapBefore(place);
      if (gap > 0) result.copy(items[gap - 1].end, items[gap].start);
      else if (place > 0) result.add(', ');
      const start = result.length;
      for (let nth = 0; nth < count; nth++) {
        if (nth > 0) result.add(' ');
        writeEntry(list, entries[next++]);
      }
      return { start, end: result.length };
    });
    if (needsCommaAlone && entries.length === 1 && items.length > 1) result.add(',');
    places[list] = { start: first, end: result.length, items: written };
  }

  /** Copies old text, with the results of those lists in it that come from `firstList` on. */
  function writeStretch({ start, end }: Span, firstList: number): void {
    let done = start;
    for (;;) {
      const list = Math.max(
        firstList,
        firstIndex(lists.length, (at) => lists[at].items[0].start >= done),
      );
      const items = lists.at(list)?.items;
      if (!items || items[0].start >= end) return result.copy(done, end);
      result.copy(done, items[0].start);
      writeList(list);
      done = items[items.length - 1].end;
    }
  }

  writeStretch({ start: 0, end: old.text.length }, 0);
  return { ...result.finish(), places };
}
