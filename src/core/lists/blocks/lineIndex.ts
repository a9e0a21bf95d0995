import { indentWidth } from '../../util/lines';
import { lineupMarkerIn, looksLikeMarker } from '../../util/markerLines';
import type { Outline } from '../../scan/outline';
import type { ScannedText } from '../../scan/scannedText';

/** What is worked out for every line of a scanned text, whatever part of it a command is about. */
export interface LineIndex {
  indents: Int32Array;
  /** The lines that open or close a marked region and hold nothing else, and the markers of conflicts. */
  markers: Set<number>;
  /** For each line, the last one before it that has code, or -1. */
  above: Int32Array;
  /** For each line, the next one that has code, or the line count. */
  next: Int32Array;
}

function isMarker(text: string, hasCode: boolean): boolean {
  if (!looksLikeMarker(text)) return false;
  return !hasCode || lineupMarkerIn(text) !== undefined || /^\s*(?:\{\/\*|keep-sorted )/.test(text);
}

export function indexLines({ lines, conflicts }: ScannedText, { codeEnd, standIns }: Outline): LineIndex {
  const markers = new Set(conflicts.markers);
  const indents = new Int32Array(lines.length);
  const above = new Int32Array(lines.length + 1).fill(-1);
  const next = new Int32Array(lines.length).fill(lines.length);
  lines.forEach((text, line) => {
    indents[line] = indentWidth(text);
    if (isMarker(text, codeEnd[line] > 0)) markers.add(line);
    above[line + 1] = codeEnd[line] > 0 ? line : above[line];
  });
  for (const [line, text] of standIns) indents[line] = indentWidth(text);
  for (let line = lines.length - 2; line >= 0; line--) next[line] = codeEnd[line + 1] > 0 ? line + 1 : next[line + 1];
  return { indents, markers, above, next };
}
