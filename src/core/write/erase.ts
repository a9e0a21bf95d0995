// Takes items out of lists at any depth, and mends the punctuation of those that are left.
import { Refusal } from '../util/refusal';
import { isBlankIn, type Plan } from '../scope/plan';
import type { State } from '../scope/target';
import type { Span } from '../util/span';

export class Eraser {
  /** Each old line as it will be; nothing where it is gone. */
  private readonly result: (string | undefined)[];
  private readonly lines: string[];

  constructor(private readonly state: State) {
    this.lines = state.document.lines;
    this.result = [...this.lines];
  }

  has(line: number): boolean {
    return this.result[line] !== undefined;
  }

  erase({ start, end }: Span): void {
    for (let line = start; line < end; line++) this.set(line, undefined);
  }

  /** Takes the end off a line that stays. */
  cut(line: number, length: number): void {
    this.result[line] = this.result[line]?.slice(0, -length);
  }

  /** An outer list must come before those inside it. */
  keepOnly({ siblings, punctuation, bounds, removesBlanks }: Plan, kept: number[]): void {
    const { slots } = siblings;
    if (removesBlanks) {
      for (let index = 0; index <= slots.length; index++) {
        const gapEnd = index < slots.length ? slots.top(index) : bounds.end;
        for (let line = index > 0 ? slots.end(index - 1) : bounds.start; line < gapEnd; line++) {
          if (isBlankIn(siblings, this.lines[line])) this.result[line] = undefined;
        }
      }
    }
    if (kept.length === slots.length) return;
    for (let index = 0, position = 0; index < slots.length; index++) {
      if (kept[position] !== index) {
        this.erase({ start: slots.top(index), end: slots.end(index) });
        continue;
      }
      punctuation?.dress({ index, text: undefined, position, count: kept.length }).forEach((text, at) => {
        if (text !== this.lines[slots.start(index) + at]) this.set(slots.start(index) + at, text);
      });
      position++;
    }
  }

  finish(): State {
    const { document, target } = this.state;
    const keptBefore = new Int32Array(this.lines.length + 1);
    this.result.forEach((text, line) => (keptBefore[line + 1] = keptBefore[line] + Number(text !== undefined)));
    const lines = this.result.filter((text) => text !== undefined);
    const spans = target.spans.map(({ start, end, isList }) => ({
      start: keptBefore[start],
      end: keptBefore[end],
      isList,
    }));
    const origins = keptBefore.map((_, line) => line).filter((line) => this.has(line));
    return {
      document: document.edited(lines.length > 0 ? { lines, origins } : { lines: [''], origins: [-1] }),
      target: { ...target, spans },
    };
  }

  private set(line: number, text: string | undefined): void {
    if (this.has(line) && this.result[line] !== this.lines[line]) {
      throw new Refusal(`Line ${line + 1} belongs to two lists that would both change. Select one of them at a time.`);
    }
    this.result[line] = text;
  }
}
