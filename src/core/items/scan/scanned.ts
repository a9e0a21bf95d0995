// All that is worked out for every line of a document, whatever part of it a command is about.
import { type Conflicts, conflictsIn, holdsMarker } from '../../text/conflicts';
import { indentWidth } from '../../text/lines';
import { lineupMarkerIn, looksLikeMarker } from '../../text/markerLines';
import type { Earlier, Scan } from './outline';

/** Its `lines` are as the scan saw them. */
export interface Scanned extends Earlier {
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

function scanAnew(lines: string[], scan: Scan, notesCommas: boolean, earlier?: Earlier): Scanned {
  const conflicts = conflictsIn(lines);
  // To a scanner, `<<<<<<< HEAD` would open a tag or a heredoc.
  const seen =
    conflicts.markers.length > 0 ? lines.map((text, line) => (holdsMarker(conflicts, line) ? '' : text)) : lines;
  const outline = scan(seen, notesCommas, earlier);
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
  return { lines: seen, outline, conflicts, indents, markers, above, next };
}

const kept = new WeakMap<string[], WeakMap<Scan, Scanned>>();

/** From now on these lines are scanned only once, so they must never be changed in place. */
export function keepScansOf(lines: string[]): void {
  if (!kept.has(lines)) kept.set(lines, new WeakMap());
}

/** `read`, made to run only once for lines whose scans are kept. Its answer must never be changed in place. */
export function keptLikeScans<Answer>(read: (lines: string[]) => Answer): (lines: string[]) => Answer {
  const answers = new WeakMap<string[], Answer>();
  return (lines) => {
    const answer = answers.get(lines) ?? read(lines);
    if (kept.has(lines)) answers.set(lines, answer);
    return answer;
  };
}

const textBefore = new WeakMap<string[], string[]>();

/** Says that `lines` may be `earlier` after an edit, so that a scan can spare what is the same in both. */
export function noteTextBefore(lines: string[], earlier: string[]): void {
  // Or each text would hold on to all before it.
  textBefore.delete(earlier);
  textBefore.set(lines, earlier);
}

/** A scan that notes commas is slower, and serves both uses. */
export function scanLines(lines: string[], scan: Scan, notesCommas = false): Scanned {
  function keptOf(text: string[] | undefined): Scanned | undefined {
    const known = text && kept.get(text)?.get(scan);
    return known?.outline.commas || !notesCommas ? known : undefined;
  }
  const scanned = keptOf(lines) ?? scanAnew(lines, scan, notesCommas, keptOf(textBefore.get(lines)));
  kept.get(lines)?.set(scan, scanned);
  return scanned;
}
