import { firstIndex } from './collections';
import type { Position, Selection } from './selection';
import type { Span } from './span';

/** Lines as one text, for work that cuts across them. */
export class Joined {
  readonly text: string;
  private readonly starts: Int32Array;
  /** The line that was last asked for. The next offset is mostly in the same. */
  private recent = 0;

  /** With a `span`, only those lines are joined. They keep their numbers. */
  constructor(
    readonly lines: string[],
    readonly span: Span = { start: 0, end: lines.length },
  ) {
    const own = lines.slice(span.start, span.end);
    this.text = own.join('\n');
    this.starts = new Int32Array(own.length);
    for (let at = 1; at < own.length; at++) this.starts[at] = this.starts[at - 1] + own[at - 1].length + 1;
  }

  offsetOf(line: number, column: number): number {
    return this.starts[line - this.span.start] + column;
  }

  spanOf([line, column, lastLine, end]: Selection): Span {
    return { start: this.offsetOf(line, column), end: this.offsetOf(lastLine, end) };
  }

  rangeOf({ start, end }: Span): Selection {
    const [[line, column], [last, after]] = [this.positionOf(start), this.positionOf(end)];
    return [line, column, last, after];
  }

  positionOf(offset: number): Position {
    const { starts } = this;
    if (offset < starts[this.recent] || offset >= (starts.at(this.recent + 1) ?? Infinity))
      this.recent = firstIndex(starts.length, (index) => starts[index] > offset) - 1;
    return [this.span.start + this.recent, offset - starts[this.recent]];
  }
}
