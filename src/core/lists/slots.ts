import { firstIndex } from '../util/collections';
import type { Span } from '../util/span';

/** An item's lines: its comments from `top`, and its own text from `start`. */
export interface Slot extends Span {
  top: number;
}

/** The slots of a list, packed: a million objects would cost more to keep and to visit than the sort itself. */
export class Slots {
  private constructor(private readonly numbers: Int32Array) {}

  /** `fill` adds at most `capacity` slots. */
  static build(capacity: number, fill: (add: (top: number, start: number, end: number) => void) => void): Slots {
    const numbers = new Int32Array(3 * capacity);
    let used = 0;
    fill((top, start, end) => {
      numbers[used++] = top;
      numbers[used++] = start;
      numbers[used++] = end;
    });
    return new Slots(used === numbers.length ? numbers : numbers.subarray(0, used));
  }

  static of(slots: Slot[]): Slots {
    return Slots.build(slots.length, (add) => slots.forEach(({ top, start, end }) => add(top, start, end)));
  }

  get length(): number {
    return this.numbers.length / 3;
  }

  top(index: number): number {
    return this.numbers[3 * index];
  }

  start(index: number): number {
    return this.numbers[3 * index + 1];
  }

  end(index: number): number {
    return this.numbers[3 * index + 2];
  }

  at(index: number): Slot {
    return { top: this.top(index), start: this.start(index), end: this.end(index) };
  }

  slice(from: number, to = this.length): Slots {
    return new Slots(this.numbers.subarray(3 * from, 3 * to));
  }

  map<Value>(use: (slot: Slot, index: number) => Value): Value[] {
    const values = new Array<Value>(this.length);
    for (let index = 0; index < values.length; index++) values[index] = use(this.at(index), index);
    return values;
  }

  toArray(): Slot[] {
    return this.map((slot) => slot);
  }

  /** The index of the first slot that ends after `line`, or the length. */
  indexAt(line: number): number {
    return firstIndex(this.length, (index) => this.end(index) > line);
  }
}

export function textOf(lines: string[], { start, end }: Span): string {
  return end - start === 1 ? lines[start] : lines.slice(start, end).join('\n');
}
