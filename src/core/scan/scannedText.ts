import { Memo } from '../util/lazy';
import { conflictsIn, holdsMarker, type Conflicts } from '../util/conflicts';
import type { Span } from '../util/span';
import type { Earlier, Outline, Scan } from './outline';

/** Lines, with all that has been read of them. They never change, so nothing is read twice. */
export class ScannedText extends Memo {
  private readonly scans = new Map<Scan, Earlier>();
  private readonly earlierScans?: Map<Scan, Earlier>;

  /** With the `earlier` text that an edit made these lines from, a scan spares what is the same in both. */
  constructor(
    readonly lines: string[],
    earlier?: ScannedText,
  ) {
    super();
    // Not that text itself, or each would hold on to all before it.
    this.earlierScans = earlier?.scans;
  }

  /** For embedded code: the lines that hold it. */
  get bounds(): Span | undefined {
    return undefined;
  }

  get conflicts(): Conflicts {
    return this.once(conflictsIn);
  }

  /** A scan that notes commas is slower, and serves both uses. */
  outline(scan: Scan, notesCommas = false): Outline {
    const usable = (known?: Earlier): Earlier | undefined =>
      known?.outline.commas || !notesCommas ? known : undefined;
    const known = usable(this.scans.get(scan));
    if (known) return known.outline;
    const { conflicts } = this;
    // To a scanner, `<<<<<<< HEAD` would open a tag or a heredoc.
    const lines =
      conflicts.markers.length > 0
        ? this.lines.map((text, line) => (holdsMarker(conflicts, line) ? '' : text))
        : this.lines;
    const outline = this.adapt(scan)(lines, notesCommas, usable(this.earlierScans?.get(scan)));
    this.scans.set(scan, { lines, outline });
    return outline;
  }

  /** The scan that reads this text in a language's place. */
  protected adapt(scan: Scan): Scan {
    return scan;
  }
}

/** A text that stands on its own, masked. */
export function maskedBy(scan: Scan, text: string): string {
  const lines = text.split('\n');
  const outline = new ScannedText(lines).outline(scan);
  return lines.map((own, line) => outline.masked(line, own).padEnd(own.length)).join('\n');
}

/** Such a text without the comment at its end. One that is all comment stays. */
export function withoutTrailingComment(scan: Scan, text: string): string {
  if (!scan.comments?.some(({ opener }) => text.includes(opener))) return text;
  const end = maskedBy(scan, text).trimEnd().length;
  return end > 0 && end < text.trimEnd().length ? text.slice(0, end) : text;
}
