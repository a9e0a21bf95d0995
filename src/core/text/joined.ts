import { firstIndex } from '../support/search';
import type { Selection } from './selection';
import type { Span } from './span';

/** Lines as one text, for work that cuts across them. */
export class Joined {
  readonly text: string;
  private readonly starts: Int32Array;

  constructor(lines: string[]) {
    this.text = lines.join('\n');
    this.starts = new Int32Array(lines.length);
    for (let line = 1; line < lines.length; line++)
      this.starts[line] = this.starts[line - 1] + lines[line - 1].length + 1;
  }

  offsetOf(line: number, column: number): number {
    return this.starts[line] + column;
  }

  spanOf([line, column, lastLine, end]: Selection): Span {
    return { start: this.offsetOf(line, column), end: this.offsetOf(lastLine, end) };
  }

  rangeOf({ start, end }: Span): Selection {
    return [...this.positionOf(start), ...this.positionOf(end)];
  }

  positionOf(offset: number): [line: number, column: number] {
    const line = firstIndex(this.starts.length, (index) => this.starts[index] > offset) - 1;
    return [line, offset - this.starts[line]];
  }
}
