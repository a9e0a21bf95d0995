import { firstIndex } from '../util/collections';
import { TEXT } from '../util/masked';

/** Where a document's strings and comments lie, packed, since a large one has millions. */
export class Masks {
  /** For each line, where its numbers end. */
  private readonly ends: Int32Array;
  /** A start and an end for each stretch. That of a comment has its end negated. */
  private numbers = new Int32Array(16);
  private used = 0;
  private line = 0;

  constructor(lineCount: number) {
    this.ends = new Int32Array(lineCount);
  }

  /** The stretches must come in order. One that starts before the last takes its place. */
  add(line: number, start: number, end: number, isComment: boolean): void {
    while (this.line < line) this.ends[this.line++] = this.used;
    const first = line > 0 ? this.ends[line - 1] : 0;
    while (this.used > first && this.numbers[this.used - 2] >= start) this.used -= 2;
    if (this.used === this.numbers.length) {
      const full = this.numbers;
      this.numbers = new Int32Array(2 * full.length);
      this.numbers.set(full);
    }
    this.numbers[this.used++] = start;
    this.numbers[this.used++] = isComment ? -end : end;
  }

  /** Adds the stretches of another document's line. */
  copy(line: number, other: Masks, otherLine: number): void {
    const { numbers } = other;
    for (let at = other.endOf(otherLine - 1); at < other.endOf(otherLine); at += 2)
      this.add(line, numbers[at], Math.abs(numbers[at + 1]), numbers[at + 1] < 0);
  }

  holds(line: number, column: number): boolean {
    const first = this.endOf(line - 1) / 2;
    const count = this.endOf(line) / 2 - first;
    const at = firstIndex(count, (nth) => Math.abs(this.numbers[2 * (first + nth) + 1]) > column);
    return at < count && this.numbers[2 * (first + at)] <= column;
  }

  private endOf(line: number): number {
    return line < 0 ? 0 : line < this.line ? this.ends[line] : this.used;
  }

  /** `text` is the line, or its start. `fill` gives what stands for a string. */
  apply(line: number, text: string, fill = (string: string): string => TEXT.repeat(string.length)): string {
    let [masked, done] = ['', 0];
    for (let at = this.endOf(line - 1); at < this.endOf(line) && this.numbers[at] < text.length; at += 2) {
      const [start, end] = [Math.max(done, this.numbers[at]), this.numbers[at + 1]];
      const hidden = text.slice(start, Math.abs(end));
      masked += text.slice(done, start) + (end < 0 ? ' '.repeat(hidden.length) : fill(hidden));
      done = start + hidden.length;
    }
    return done === 0 ? text : masked + text.slice(done);
  }
}
