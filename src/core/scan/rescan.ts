// After an edit, only the lines around it are scanned again. The rest is copied from the earlier outline.
import { withoutEqualEdges } from '../util/lines';
import type { Span } from '../util/span';
import { frameLike, framesAround, type Earlier, type Frame, type Outline } from './outline';

/** How many lines above and below its own a token may look at. */
export const LOOK_AROUND = 20;

interface LineScanner {
  lines: string[];
  outline: Outline;
  scanLine: (text: string, line: number) => void;
}

/** A copy in progress. The old outline is only read. */
interface Copying {
  old: Outline;
  outline: Outline;
  /** The old lines from this one on are now `shift` lines further down. */
  edited: number;
  shift: number;
  copies: Map<Frame, Frame>;
}

function moved(line: number, { edited, shift }: Copying): number {
  return line < edited ? line : line + shift;
}

function endOf({ end }: Frame, copying: Copying): Frame['end'] {
  return end && { line: moved(end.line, copying), column: end.column };
}

function copyOf(frame: Frame, copying: Copying): Frame {
  let copy = copying.copies.get(frame);
  if (!copy) {
    copy = frameLike(frame);
    copy.line = moved(frame.line, copying);
    copy.outer = frame.outer && copyOf(frame.outer, copying);
    copy.end = endOf(frame, copying);
    copying.copies.set(frame, copy);
  }
  return copy;
}

function copyLines({ start, end }: Span, copying: Copying): void {
  const { old, outline } = copying;
  for (let from = start; from < end; from++) {
    const line = moved(from, copying);
    const parent = old.parent[from];
    outline.reach[line] = moved(old.reach[from], copying);
    outline.back[line] = moved(old.back[from], copying);
    outline.codeEnd[line] = old.codeEnd[from];
    outline.parent[line] = parent && copyOf(parent, copying);
    outline.masks.copy(line, old.masks, from);
  }
  if (!outline.commas) return;
  for (const tag of old.tags) if (start <= tag.line && tag.line < end) outline.tags.add(copyOf(tag, copying));
  old.commas?.forEach((commas, frame) => {
    if (frame.line >= end || commas[commas.length - 1][0] < start) return;
    for (const [line, column] of commas)
      if (start <= line && line < end) outline.addComma(copyOf(frame, copying), moved(line, copying), column);
  });
}

/** The line to scan from. A tentative frame may yet be forgotten, and what its line reaches without it is not on record. */
function startAbove(old: Outline, changed: number): number {
  const start = Math.max(0, changed - LOOK_AROUND);
  return framesAround(old.parent[start]).some(({ isTentative }) => isTentative) ? 0 : start;
}

/** The same outline that a whole scan gives. */
export function rescan(scanner: LineScanner, { lines: oldLines, outline: old }: Earlier): Outline {
  const { lines, outline } = scanner;
  const { fresh: changed } = withoutEqualEdges(oldLines, lines);
  const start = startAbove(old, changed.start);
  const shift = lines.length - oldLines.length;
  const copying: Copying = { old, outline, edited: start, shift, copies: new Map() };
  copyLines({ start: 0, end: start }, copying);

  // Where these end is not known yet.
  const open = framesAround(old.parent[start]).map((frame) => copyOf(frame, copying));
  for (const frame of open) [frame.end, outline.reach[frame.line]] = [undefined, frame.line];
  outline.enter(open.at(0));

  for (let line = start; line < lines.length; line++) {
    const oldTop = old.parent[line - shift];
    // Below the edit, with the same frames open as before, the scan would go on as it did then.
    const isInStep = outline.top ? oldTop && copying.copies.get(oldTop) === outline.top : !oldTop;
    if (isInStep && line >= changed.end + LOOK_AROUND) {
      for (const frame of framesAround(oldTop)) {
        copyOf(frame, copying).end = endOf(frame, copying);
        outline.reach[frame.line] = old.reach[frame.line] + shift;
      }
      copyLines({ start: line - shift, end: oldLines.length }, copying);
      outline.unclosed = old.unclosed && copyOf(old.unclosed, copying);
      return outline;
    }
    scanner.scanLine(lines[line], line);
  }
  return outline.finish();
}
