import type { List } from '../lists/list';
import type { Span } from '../util/span';
import type { KeyReader } from './keyReader';

function spansOf(reader: KeyReader, list: List): (Span | undefined)[] {
  const places = reader.find(
    list,
    (found, _, offset) => found && { ...found, start: offset + found.start, end: offset + found.end },
  );
  return places.map((found, index) => {
    const text = found?.text.trim();
    const value = text ? reader.valueIn(text) : undefined;
    if (!found || !text || !value) return undefined;
    // A quoted cell's text starts after its quote.
    const at = list.texts[index].indexOf(text, found.start);
    const isVerbatim = at >= 0 && at < found.end;
    return isVerbatim ? { start: at + value.start, end: at + value.end } : found;
  });
}

/** For each key, where its value stands in each item. */
export function keySpans(readers: KeyReader[], list: List): (Span | undefined)[][] {
  return readers.map((reader) => spansOf(reader, list));
}
