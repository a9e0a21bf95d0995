import type { Entry, List } from '../items/list';
import type { View } from '../items/markdown';
import type { Context } from '../keys/context';
import type { KeyReader } from '../keys/keyReader';
import { MISSING } from '../keys/order/ranks';
import { Refusal } from '../support/refusal';
import { formatCount } from '../text/wording';

export interface Tally {
  /** How many items went in, and how many came out. */
  before: number;
  after: number;
  noun: string;
  changed: boolean;
}

/** One run of a step over the lists of a region. */
export interface StepRun {
  /** What the step needs to see; the layout's items by default. */
  view?: View;
  apply: (list: List) => ArrayLike<Entry>;
  /** After the last list. May refuse, or call the whole result off by giving the reason. */
  veto?: () => string | undefined;
  message: (tally: Tally) => string;
}

export type StepFactory<Options> = (options: Options, context: Context) => StepRun;

export function indicesOf(list: List): number[] {
  return list.texts.map((_, index) => index);
}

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

  /** "; 3 without a number are last" */
  remark(fate: string): string {
    if (this.missing === 0) return '';
    return `; ${formatCount(this.missing)} without ${this.reader.noun} ${this.missing === 1 ? 'is' : 'are'} ${fate}`;
  }
}
