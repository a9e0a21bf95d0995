import { firstIndex } from '../support/search';
import { isBlank } from './lines';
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

  /** These stretches, one after another. Each line comes from the one that had its first visible character. */
  assembled(pieces: Span[]): { lines: string[]; origins: number[] } {
    const lines = [''];
    const origins = [0];
    let isBlankSoFar = true;
    for (const { start, end } of pieces) {
      const [first] = this.positionOf(start);
      this.text
        .slice(start, end)
        .split('\n')
        .forEach((part, at) => {
          if (at > 0) {
            lines.push('');
            isBlankSoFar = true;
          }
          lines[lines.length - 1] += part;
          if (isBlankSoFar) origins[lines.length - 1] = first + at;
          isBlankSoFar &&= isBlank(part);
        });
    }
    return { lines, origins };
  }

  positionOf(offset: number): [line: number, column: number] {
    const line = firstIndex(this.starts.length, (index) => this.starts[index] > offset) - 1;
    return [line, offset - this.starts[line]];
  }
}
