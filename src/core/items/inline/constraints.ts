import { unlessRefused } from '../../support/refusal';
import type { Span } from '../../text/span';
import { blockReader } from '../blocks';
import type { Grammar } from '../blocks/grammar';
import type { Language } from '../language';
import type { Constraint } from '../list';
import { ScannedText } from '../scan/scannedText';

const LONGEST_LIST = 10_000;

/** Items that share lines have the constraints that they would have with a line for each. */
export function constraintsInBrackets(
  text: string,
  items: Span[],
  { language, isGuest }: { language: Language; isGuest: boolean },
): Constraint[] {
  const before = text.slice(0, items[0].start).trimEnd();
  // A guest's line may open with the host's text.
  const opening =
    isGuest && /=["{]+[^"]*$/.test(before.slice(-200))
      ? `x = ${before.slice(-1)}`
      : before.slice(before.lastIndexOf('\n') + 1);
  const rest = text.slice(items[items.length - 1].end);
  const closing = /^\s*.*/.exec(rest)?.[0].replaceAll('\n', '') ?? '';
  const length = text.length - before.length - rest.length + opening.length + closing.length;
  if (length > LONGEST_LIST || !/[([{]$/.test(opening) || !language.grammar) return [];
  const separator = text.slice(items[0].end, items.at(1)?.start).includes(';') ? ';' : ',';
  const spread = [
    opening,
    ...items.map(({ start, end }) => `  ${text.slice(start, end).replaceAll('\n', ' ')}${separator}`),
    isGuest ? closing.trim().charAt(0) : closing,
  ];
  return constraintsOnLines(spread, language.grammar);
}

/** Those of the items that have a line each, between the first line and the last. */
export function constraintsOnLines(spread: string[], grammar: Grammar): Constraint[] {
  const reader = blockReader(new ScannedText(spread), grammar, 'items');
  // The line alone may end inside a string.
  const constraints = unlessRefused(() => {
    const lists = reader
      .lists({ start: 1, end: spread.length - 1 }, false)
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
  });
  return constraints ?? [];
}
