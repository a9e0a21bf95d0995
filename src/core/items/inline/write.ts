import type { Span } from '../../text/span';
import type { Entry } from '../list';

/** The line with these entries in place of its items. The separators and their spacing stay where they are. */
export function writeInline(text: string, items: Span[], entries: ArrayLike<Entry>): string {
  const gaps = items.slice(1).map((item, at) => text.slice(items[at].end, item.start));
  const own = (index: number): string => text.slice(items[index].start, items[index].end);
  const written = Array.from(entries, (entry, position) => {
    const gap = position === 0 ? '' : (gaps[position - 1] ?? gaps.at(-1) ?? ', ');
    if (typeof entry === 'number') return gap + own(entry);
    return (
      gap + (entry.label ? `${entry.label.value} ` : '') + (entry.text ?? own(entry.from[0])).replaceAll('\n', ' ')
    );
  });
  return text.slice(0, items[0].start) + written.join('') + text.slice(items[items.length - 1].end);
}
