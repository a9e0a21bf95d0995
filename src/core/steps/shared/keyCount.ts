import type { KeyReader } from '../../keys/keyReader';
import { MISSING } from '../../keys/order/ranks';
import { Refusal } from '../../util/refusal';
import { formatCount } from '../../util/wording';

/** Counts, over the whole region, the items that have a key and those that lack it. */
export class KeyCount {
  private present = 0;
  private missing = 0;

  constructor(private readonly reader: KeyReader) {}

  add(ranks: Int32Array): void {
    let missing = 0;
    for (let index = 0; index < ranks.length; index++) if (ranks[index] === MISSING) missing++;
    this.missing += missing;
    this.present += ranks.length - missing;
  }

  /** Refuses if there were items, and none had the key. */
  check(): undefined {
    if (this.present > 0 || this.missing === 0) return;
    throw new Refusal(`No line has ${this.reader.noun}. Choose another key, or select other lines.`);
  }

  /** "3 without a number are last" */
  remark(fate: string): string | undefined {
    if (this.missing === 0) return undefined;
    return `${formatCount(this.missing)} without ${this.reader.noun} ${this.missing === 1 ? 'is' : 'are'} ${fate}`;
  }
}
