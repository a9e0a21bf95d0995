import type { Span } from '../util/span';

/** Builds new lines while it walks some old ones, and tracks where the old `marks` end up. */
export class Writer {
  readonly moved: number[] = [];
  /** How many lines it has written. */
  length = 0;
  private cursor: number;
  // Both have room for as many lines as there were, since growing a long array copies it many times.
  private readonly texts: string[];
  private sources: Int32Array;

  constructor(
    readonly lines: string[],
    { start, end }: Span,
    private readonly marks: number[] = [],
  ) {
    this.cursor = start;
    this.texts = lines.slice(start, end);
    this.sources = new Int32Array(end - start);
  }

  get line(): number {
    return this.cursor;
  }

  get last(): string {
    return this.texts[this.length - 1];
  }

  /** `origin` is the old line that it was, or -1. */
  put(text: string, origin: number): void {
    if (this.length === this.sources.length) {
      const full = this.sources;
      this.sources = new Int32Array(2 * full.length + 1);
      this.sources.set(full);
    }
    this.texts[this.length] = text;
    this.sources[this.length++] = origin;
  }

  /** Copies the old lines up to `end`, less those that `isDropped`. */
  keep(end: number, isDropped?: (line: string) => boolean): void {
    for (this.skip(this.cursor); this.cursor < end;) {
      const next = isDropped ? this.cursor + 1 : Math.min(end, this.marks[this.moved.length] ?? end);
      if (!isDropped?.(this.lines[this.cursor])) this.copy(this.cursor, next);
      this.skip(next);
    }
  }

  skip(end: number): void {
    this.cursor = Math.max(this.cursor, end);
    while (this.moved.length < this.marks.length && this.marks[this.moved.length] <= this.cursor)
      this.moved.push(this.length);
  }

  copy(start: number, end: number): void {
    for (let line = start; line < end; line++) this.put(this.lines[line], line);
  }

  /** `old` holds the lines that these stand for. */
  add(lines: string[], old: Span = { start: 0, end: 0 }): void {
    lines.forEach((text, at) => this.put(text, old.start + at < old.end ? old.start + at : -1));
  }

  takeBack(): void {
    this.length--;
  }

  finish(): { lines: string[]; origins: Int32Array } {
    this.texts.length = this.length;
    return { lines: this.texts, origins: this.sources.subarray(0, this.length) };
  }
}
