import type { Punctuation } from '../../lists/punctuation';
import type { Slot } from '../../lists/slots';
import { indentWidth, shift } from '../../util/lines';
import { MARKER } from './classify';

const OPENING_MARKER = new RegExp(MARKER.source, 'y');

function markerIn(line: string): string {
  OPENING_MARKER.lastIndex = 0;
  OPENING_MARKER.test(line);
  return line.slice(0, OPENING_MARKER.lastIndex);
}

/** The column at which an item's text starts. */
function contentColumn(marker: string): number {
  return indentWidth(marker.replace(/\S/g, ' '));
}

/** Takes the markers off a list's items, and puts them back; numbers in sequence stay in sequence. */
export function listMarkers(lines: string[], slots: Slot[], isScattered: boolean): Punctuation {
  const own = (index: number): string => markerIn(lines[slots[index].start]);
  const numberOf = (index: number): number => parseInt(own(index), 10);
  const isInSequence = slots.every((_, index) => numberOf(index) === numberOf(0) + index);
  const isPositional = isInSequence || (isScattered && slots.every((_, index) => numberOf(index) >= 0));

  function markerAt(index: number | undefined, position: number): string {
    const last = slots.length - 1;
    if (!isPositional) return own(index ?? last);
    if (position <= last) return own(position);
    const [, indent, , digits, closer, gap] = MARKER.exec(own(last)) as RegExpExecArray;
    return indent + String(Number(digits) + position - last).padStart(digits.length, '0') + closer + gap;
  }

  return {
    strip(index): string {
      const { start, end } = slots[index];
      const marker = own(index);
      const first = lines[start].slice(marker.length);
      if (end - start === 1) return first;
      return [first, ...lines.slice(start + 1, end).map((line) => shift(line, -contentColumn(marker)))].join('\n');
    },
    fitsAsItIs: (index, position) => !isPositional || index === position,
    dress({ index, text, position }): string[] {
      const marker = markerAt(index, position);
      const withMarker = (line: string): string => (line && !/\s$/.test(marker) ? `${marker} ` : marker) + line;
      if (text !== undefined || index === undefined) {
        return (text ?? '')
          .split('\n')
          .map((line, at) => (at === 0 ? withMarker(line) : shift(line, contentColumn(marker))));
      }
      const { start, end } = slots[index];
      const growth = contentColumn(marker) - contentColumn(own(index));
      // Lines indented with tabs are deep enough for any marker.
      const rest = lines.slice(start + 1, end).map((line) => (line[0] === ' ' ? shift(line, growth) : line));
      return [withMarker(lines[start].slice(own(index).length)), ...rest];
    },
    formatForeignLines: (line) => line.replace(MARKER, '').trim(),
  };
}
