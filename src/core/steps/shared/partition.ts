import type { List } from '../../lists/list';
import type { Context } from '../../keys/context';
import { matcher, type Matching } from '../../keys/matcher';
import { BULLET } from '../../util/bullets';
import { regex } from '../../util/patterns';
import type { Span } from '../../util/span';
import { quoteSome } from '../../util/wording';

const SUB_ITEM = regex`\n\s*${BULLET}\s`;

function hasSubItems({ texts, nests, formatting }: List): boolean {
  const areBullets = nests || (!formatting && texts.every((text) => /^\s*[-*+]\s/.test(text)));
  return !!areBullets && texts.some((text) => SUB_ITEM.test(text));
}

/** Parts each list of a region into what matches and what does not, and keeps count. */
export class Partition {
  readonly counts = { matched: 0 };
  readonly spansIn: (list: List) => (Span | undefined)[];

  /** With `prefersOwnLines`, a sub-item's match does not count for its parent where some item matches by its own line. */
  constructor(
    private readonly options: Matching,
    context: Context,
    prefersOwnLines = false,
  ) {
    const find = matcher(options, context);
    const findWithNotes = (list: List): (Span | undefined)[] => {
      const inNotes = list.notes && !options.by ? find({ ...list, texts: list.notes }) : [];
      return inNotes.length > 0
        ? find(list).map((span, index) => span ?? (inNotes[index] && { start: 0, end: list.texts[index].length }))
        : find(list);
    };
    this.spansIn = (list): (Span | undefined)[] => {
      if (!prefersOwnLines || !hasSubItems(list)) return findWithNotes(list);
      const own = find({ ...list, texts: list.texts.map((text) => text.split(SUB_ITEM, 1)[0]) });
      return context.layout?.nested || own.some(Boolean) ? own : find(list);
    };
  }

  /** `reach` is how many neighbours on each side go with a match. */
  of(list: List, reach = 0): { matches: number[]; others: number[] } {
    const matches: number[] = [];
    const others: number[] = [];
    const spans = this.spansIn(list);
    for (let index = 0, ahead = 0, last = -Infinity; index < spans.length; index++) {
      for (; ahead <= index + reach && ahead < spans.length; ahead++) if (spans[ahead]) last = ahead;
      (last >= index - reach ? matches : others).push(index);
    }
    this.counts.matched += matches.length;
    return { matches, others };
  }

  veto(): string | undefined {
    return this.counts.matched > 0 ? undefined : `nothing matches ${quoteSome([this.options.match].flat(), 3)}`;
  }
}
