import { firstIndex } from '../support/search';
import type { Selection } from './selection';
import type { Span } from './span';

/** Lines as one text, for work that cuts across them. */
export class Joined {
  readonly text: string;
  private readonly starts: Int32Array;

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
    return [...this.positionOf(start), ...this.positionOf(end)];
  }

  positionOf(offset: number): [line: number, column: number] {
    const at = firstIndex(this.starts.length, (index) => this.starts[index] > offset) - 1;
    return [this.span.start + at, offset - this.starts[at]];
  }
}
