import { Refusal } from '../support/refusal';
import type { Span } from '../text/span';
import type { Language } from './language';
import { PLAIN_REQUEST } from './language';
import type { Constraint } from './list';

const LONGEST_LIST = 10_000;

/** Items that share lines have the constraints that they would have with a line for each. */
export function constraintsInBrackets(text: string, items: Span[], language: Language): Constraint[] {
  const before = text.slice(0, items[0].start).trimEnd();
  const opening = before.slice(before.lastIndexOf('\n') + 1);
  const rest = text.slice(items[items.length - 1].end);
  const closing = /^\s*.*/.exec(rest)?.[0].replaceAll('\n', '') ?? '';
  const length = text.length - before.length - rest.length + opening.length + closing.length;
  if (length > LONGEST_LIST || !/[([{]$/.test(opening) || !language.lineContent?.(opening).isCode) return [];
  const spread = [
    opening,
    ...items.map(({ start, end }) => `  ${text.slice(start, end).replaceAll('\n', ' ')},`),
    closing,
  ];
  const reader = language.reader(spread, PLAIN_REQUEST);
  try {
    const lists = reader
      .lists({ start: 1, end: items.length + 1 }, false)
      .filter(({ slots }) => slots.end(slots.length - 1) - slots.top(0) === slots.length);
    return lists.flatMap(({ slots, constraintsOf }) => {
      const first = slots.start(0) - 1;
      const own = (constraintsOf?.(slots) ?? []).map(({ item, after, why }): Constraint => ({
        item: first + item,
        after: after === undefined ? undefined : first + after,
        why,
      }));
      // What is in no list, such as a spread, is a divider.
      const why = (): string => 'an item that divides the list stays';
      return [...own, { item: first, why }, { item: first + slots.length, why }];
    });
  } catch (error) {
    // The line alone may end inside a string.
    if (error instanceof Refusal) return [];
    throw error;
  }
}
