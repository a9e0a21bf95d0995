import type { Punctuation } from '../../items/siblings';
import type { Slot } from '../../items/slots';
import { indentWidth, shift } from '../../text/lines';
import { MARKER } from './classify';

function markerOf(line: string): RegExpExecArray {
  return MARKER.exec(line) as RegExpExecArray;
}

/** The column at which an item's text starts. */
function contentColumn(marker: string): number {
  return indentWidth(marker.replace(/\S/g, ' '));
}

/** Takes the markers off a list's items, and puts them back; numbers in sequence stay in sequence. */
export function listMarkers(lines: string[], slots: Slot[], isScattered: boolean): Punctuation {
  const markers = slots.map(({ start }) => markerOf(lines[start]));
  const first = Number(markers[0][3]);
  const isInSequence = markers.every((marker, index) => Number(marker[3]) === first + index);
  const isPositional = isInSequence || (isScattered && markers.every((marker) => marker[3]));

  function markerAt(index: number | undefined, position: number): string {
    if (!isPositional) return markers[index ?? markers.length - 1][0];
    if (position < markers.length) return markers[position][0];
    const [, indent, , digits, closer, gap] = markers[markers.length - 1];
    return indent + String(Number(digits) + position - markers.length + 1).padStart(digits.length, '0') + closer + gap;
  }

  return {
    strip(index): string {
      const [{ start, end }, [marker]] = [slots[index], markers[index]];
      const rest = lines.slice(start + 1, end).map((line) => shift(line, -contentColumn(marker)));
      return [lines[start].slice(marker.length), ...rest].join('\n');
    },
    dress({ index, text, position }): string[] {
      const marker = markerAt(index, position);
      const withMarker = (line: string): string => (line && !/\s$/.test(marker) ? `${marker} ` : marker) + line;
      if (text !== undefined || index === undefined) {
        return (text ?? '')
          .split('\n')
          .map((line, at) => (at === 0 ? withMarker(line) : shift(line, contentColumn(marker))));
      }
      const [{ start, end }, [own]] = [slots[index], markers[index]];
      const growth = contentColumn(marker) - contentColumn(own);
      // Lines indented with tabs are deep enough for any marker.
      const rest = lines.slice(start + 1, end).map((line) => (line[0] === ' ' ? shift(line, growth) : line));
      return [withMarker(lines[start].slice(own.length)), ...rest];
    },
    adopt: (line) => line.replace(MARKER, '').trim(),
  };
}
