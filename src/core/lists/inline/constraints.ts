import { unlessRefused } from '../../util/refusal';
import type { Joined } from '../../util/joined';
import { CLOSERS } from '../../util/masked';
import type { Span } from '../../util/span';
import { blockReader } from '../blocks';
import type { Grammar } from '../blocks/grammar';
import { textConstraints } from '../blocks/holds';
import type { Constraint } from '../list';
import { ScannedText } from '../../scan/scannedText';
import { SPREAD } from '../spread';

// Items that share lines have the constraints that they would have with a line for each. So a draft is laid out that way, and asked.

const AROUND = 400;
const HEAD = 200;

/** The code up to the list's opening bracket, and that from its closing one. Nothing unless the items open a bracket. */
function bracketsOf(text: string, items: Span[]): [opening: string, closing: string] | undefined {
  const before = text.slice(0, items[0].start).trimEnd().slice(-AROUND);
  const after = text
    .slice(items[items.length - 1].end)
    .trimStart()
    .slice(0, AROUND);
  const [opening, closing] = [before.slice(before.lastIndexOf('\n') + 1), /^[,;]?\s*(.*)/.exec(after)?.[1] ?? ''];
  if (!/[([{]$/.test(opening)) return undefined;
  const closer = CLOSERS[opening.slice(-1)];
  // A long line may be cut inside a string, and embedded code may follow its host's `name="`.
  const isAlone = opening.length === AROUND || /=["{]+[^"]*$/.test(opening);
  return isAlone
    ? [`x = ${opening.slice(-1)}`, closer]
    : [opening, after.length === AROUND && !after.includes('\n') ? closer : closing];
}

function constraintsOfDraft(
  grammar: Grammar,
  texts: string[],
  [opening, closing]: string[],
  separator: string,
): Constraint[] {
  const lines = [opening];
  const itemOnLine = new Map<number, number>();
  texts.forEach((text, item) => {
    itemOnLine.set(lines.length, item);
    for (const line of `${text}${separator}`.split('\n')) lines.push(`  ${line}`);
  });
  const reader = blockReader(new ScannedText([...lines, closing]), grammar, 'items');
  const wallAt = (item: number): Constraint => {
    const isAtSpread = [item - 1, item].some((at) => SPREAD.test(texts[at] ?? ''));
    return {
      item,
      isAtSpread,
      why: () => (isAtSpread ? 'a spread stays in place' : 'an item that divides the list stays'),
    };
  };
  const spreads = new Set([...texts.keys()].filter((item) => SPREAD.test(texts[item])));
  const ofLists = reader.lists({ start: 1, end: lines.length }, false).flatMap(({ slots, constraintsOf }) => {
    const first = itemOnLine.get(slots.top(0)) ?? NaN;
    if (slots.toArray().some(({ start }, at) => itemOnLine.get(start) !== first + at)) return [];
    slots.toArray().forEach((_, at) => spreads.delete(first + at));
    const own = (constraintsOf?.(slots) ?? []).map(({ item, after, ...rest }) => ({
      ...rest,
      item: first + item,
      after: after === undefined ? undefined : first + after,
    }));
    // What is in no list, such as a spread, is a divider.
    return [...own, wallAt(first), wallAt(first + slots.length)];
  });
  return ofLists.concat([...spreads].map(wallAt));
}

/** `items` are offsets in `joined`. */
export function inlineConstraints(
  document: ScannedText,
  grammar: Grammar,
  joined: Joined,
  items: Span[],
): Constraint[] {
  const { text } = joined;
  const texts = items.map(({ start, end }) => text.slice(start, end));
  const heads = texts.map((own) => own.slice(0, HEAD));
  const ofTexts = textConstraints(grammar, { heads, document, start: joined.positionOf(items[0].start) });
  const brackets = (grammar.holds ?? grammar.dividers) && bracketsOf(text, items);
  if (!brackets) return ofTexts;
  const separator = text.slice(items[0].end, items.at(1)?.start).includes(';') ? ';' : ',';
  // The line alone may end inside a string.
  return (unlessRefused(() => constraintsOfDraft(grammar, texts, brackets, separator)) ?? []).concat(ofTexts);
}
