import type { List } from '../items/list';
import type { Context } from '../keys/context';
import { matcher } from '../keys/matcher';
import type { Matching } from '../keys/matching';
import type { Span } from '../text/span';
import { quoteSome } from '../text/wording';

/** Parts each list of a region into what matches and what does not, and keeps count. */
export class Partition {
  matched = 0;
  readonly spansIn: (list: List) => (Span | undefined)[];

  constructor(
    private readonly options: Matching,
    context: Context,
  ) {
    this.spansIn = matcher(options, context);
  }

  of(list: List): { matches: number[]; others: number[] } {
    const matches: number[] = [];
    const others: number[] = [];
    this.spansIn(list).forEach((span, index) => (span ? matches : others).push(index));
    this.matched += matches.length;
    return { matches, others };
  }

  veto(): string | undefined {
    return this.matched > 0 ? undefined : `nothing matches ${quoteSome([this.options.match].flat(), 3)}`;
  }
}
