// Cuts a stretch of a line into items.
import { trimmed, type Span } from '../../util/span';
import type { Grammar } from '../blocks/grammar';
import { ATTRIBUTE_SPREAD } from '../spread';
import type { InlineList } from './inlineList';
import { proseIn, type Line } from './line';

/** Columns of a line that hold a list. */
export interface Stretch extends Span {
  /** What parts the items, where that is known. */
  separator?: string;
  /** It is the text of a string or a comment, and so in no language. */
  isProse?: boolean;
}

export const SEPARATORS = [',', ';', '|'];
export const SPACE = ' ';

/** The stretch, cut at each separator outside strings, comments and brackets. */
export function splitAt({ text, masked, pairs }: Line, separator: string, span: Span): Span[] {
  const parts: Span[] = [];
  let start = span.start;
  for (let at = start; at < span.end; at++) {
    const partner = pairs.get(at);
    const isSeparator = separator === SPACE ? /\s/.test(masked[at]) : masked[at] === separator;
    if (partner !== undefined && partner < span.end) at = partner;
    else if (isSeparator) parts.push({ start, end: (start = at + 1) - 1 });
  }
  // A comment moves with the item beside it, but is no item itself. Nor is white space that is masked.
  return [...parts, { start, end: span.end }]
    .filter((part) => /\S/.test(masked.slice(part.start, part.end)))
    .map((part) => trimmed(text, part))
    .filter((item) => item.end > item.start);
}

/** The first separator that parts the stretch. One at its edge, as in "a b;", parts nothing. */
export function separatorIn(line: Line, span: Span): string | undefined {
  return SEPARATORS.find((separator) => splitAt(line, separator, span).length > 1);
}

/** `a = "b"` is one attribute. */
function joinedAtEquals({ masked }: Line, words: Span[]): Span[] {
  const joined: Span[] = [];
  for (const word of words) {
    const last = joined.at(-1);
    if (last && (masked[word.start] === '=' || masked[last.end - 1] === '=')) last.end = word.end;
    else joined.push({ ...word });
  }
  return joined;
}

export function itemsIn(line: Line, stretch: Stretch): { items: Span[]; separator: string } {
  const { separator = separatorIn(line, stretch) ?? SPACE } = stretch;
  if (separator !== SPACE) return { items: splitAt(line, separator, stretch), separator };
  const bare = SEPARATORS.reduce(
    (span, edge) => (stretch.separator ? span : (splitAt(line, edge, span).at(0) ?? span)),
    stretch as Span,
  );
  const words = splitAt(line, SPACE, bare);
  return { items: stretch.separator ? joinedAtEquals(line, words) : words, separator };
}

/** The line to read a stretch by, and what of it holds the items: one pair of brackets or quotes gives what they hold. */
export function openStretch(line: Line, stretch: Stretch): [Line, Stretch] {
  const { text, masked, pairs } = line;
  if (stretch.isProse) return [proseIn(text, stretch), stretch];
  if (stretch.separator) return [line, stretch];
  const whole = trimmed(text, stretch);
  const inner = { start: whole.start + 1, end: whole.end - 1 };
  if (pairs.get(whole.start) === inner.end) return [line, inner];
  if (/[^\x01 ]/.test(masked.slice(whole.start, whole.end)) || /\x01 +\x01/.test(masked.slice(whole.start, whole.end)))
    return [line, whole];
  // It is all text of one string or comment.
  const prose = proseIn(text, whole);
  const isQuoted = !/[^\x01]/.test(prose.masked.slice(whole.start, whole.end)) && inner.start < inner.end;
  if (isQuoted) return [proseIn(text, inner), inner];
  return [prose, prose.pairs.get(whole.start) === inner.end ? inner : whole];
}

/** The items as lists. A directive or a spread among words stays, and so parts them into several. */
export function betweenDividers(line: Line, items: Span[], separator: string, isCode: boolean): Span[][] {
  // In a string, `${a}` and `{a}` are directives too.
  const placeholder = isCode ? /\x02|\$\{/ : /\x02|\$\{|\{\S/;
  const isDivider = ({ start, end }: Span): boolean =>
    placeholder.test(line.masked.slice(start, end)) || ATTRIBUTE_SPREAD.test(line.text.slice(start, end));
  const lists: Span[][] = [[]];
  for (const item of items) {
    if (separator === SPACE && isDivider(item)) lists.push([]);
    else lists[lists.length - 1].push(item);
  }
  return lists.filter((list) => list.length > 0);
}

/** The lists in a stretch of the line with this number. */
export function listsInLine(scanned: Line, number: number, given: Stretch, grammar?: Grammar): InlineList[] {
  const [line, stretch] = openStretch(scanned, given);
  const { items, separator } = itemsIn(line, stretch);
  return betweenDividers(line, items, separator, line.code !== undefined).map((own) => ({
    items: own.map(({ start, end }) => [number, start, number, end]),
    grammar: given.isProse ? undefined : grammar,
  }));
}
