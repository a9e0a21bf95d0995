// All that is worked out for every line of a document, whatever part of it a command is about.
import { type Conflicts, conflictsIn, holdsMarker } from '../../text/conflicts';
import { indentWidth } from '../../text/lines';
import { lineupMarkerIn, looksLikeMarker } from '../../text/markerLines';
import type { Outline, Scan } from './outline';

export interface Scanned {
  outline: Outline;
  conflicts: Conflicts;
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

function scanAnew(lines: string[], scan: Scan, notesCommas: boolean): Scanned {
  const conflicts = conflictsIn(lines);
  // To a scanner, `<<<<<<< HEAD` would open a tag or a heredoc.
  const hasConflicts = conflicts.markers.length > 0;
  const outline = scan(
    hasConflicts ? lines.map((text, line) => (holdsMarker(conflicts, line) ? '' : text)) : lines,
    notesCommas,
  );
  const { codeEnd, standIns } = outline;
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
  return { outline, conflicts, indents, markers, above, next };
}

const kept = new WeakMap<string[], WeakMap<Scan, Scanned>>();

/** From now on these lines are scanned only once, so they must never be changed in place. */
export function keepScansOf(lines: string[]): void {
  if (!kept.has(lines)) kept.set(lines, new WeakMap());
}

/** A scan that notes commas is slower, and serves both uses. */
export function scanLines(lines: string[], scan: Scan, notesCommas = false): Scanned {
  const known = kept.get(lines)?.get(scan);
  if (known && (known.outline.commas || !notesCommas)) return known;
  const scanned = scanAnew(lines, scan, notesCommas);
  kept.get(lines)?.set(scan, scanned);
  return scanned;
}
