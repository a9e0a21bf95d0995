import type { Punctuation } from '../../lists/punctuation';
import type { Slot } from '../../lists/slots';
import { numberAt, contentColumn, withOtherMarker } from '../../util/bullets';
import { shift } from '../../util/lines';
import { MARKER } from './classify';

const OPENING_MARKER = new RegExp(MARKER.source, 'y');

function markerIn(line: string): string {
  OPENING_MARKER.lastIndex = 0;
  OPENING_MARKER.test(line);
  return line.slice(0, OPENING_MARKER.lastIndex);
}

/** Takes the markers off a list's items, and puts them back; numbers in sequence stay in sequence. */
export function listMarkers(lines: string[], slots: Slot[], isScattered: boolean): Punctuation {
  const own = (index: number): string => markerIn(lines[slots[index].start]);
  const numberOf = (index: number): number => parseInt(own(index), 10);
  const isInSequence = slots.every((_, index) => numberOf(index) === numberOf(0) + index);
  const isPositional = isInSequence || (isScattered && slots.every((_, index) => numberOf(index) >= 0));

  function markerAt(index: number | undefined, position: number): string {
    return isPositional ? numberAt(own, slots.length, position) : own(index ?? slots.length - 1);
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
      return withOtherMarker(lines.slice(start, end), own(index), marker);
    },
    formatForeignLines: (line) => line.replace(MARKER, '').trim(),
  };
}
