// Items within one line.
import { CLOSERS } from '../text/masked';
import { trimmed, type Span } from '../text/span';
import type { Language } from './language';
import { bareList, type Entry, type List } from './list';

/** Columns of one line. */
export interface InlineSpan extends Span {
  line: number;
  /** What parts the items, where that is known. */
  separator?: string;
}

const SEPARATORS = [/,/, /;/, /\|/, /\s/];

/** For each quote or bracket that has a partner: where the partner is. */
export function pairsIn(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  const deadQuotes = new Set<string>();
  const followsWord = (at: number): boolean => /[\p{L}\p{N}]/u.test(text.charAt(at - 1));
  for (let at = 0; at < text.length; at++) {
    const character = text[at];

    if ('"\'`'.includes(character) && !deadQuotes.has(character) && !(character === "'" && followsWord(at))) {
      let close = at + 1;
      while (close < text.length && text[close] !== character) close += text[close] === '\\' ? 2 : 1;
      if (close >= text.length) deadQuotes.add(character);
      else pairs.set(at, (at = close));
    } else if (character in CLOSERS && (character !== '<' || followsWord(at))) {
      open.push(at);
    } else if (')]}>'.includes(character)) {
      // A "<" that is still open was a comparison.
      while (character !== '>' && text[open[open.length - 1]] === '<') open.pop();
      if (CLOSERS[text[open[open.length - 1]]] === character) pairs.set(open.pop() as number, at);
    }
  }
  return pairs;
}

function splitAt(separator: RegExp, text: string, span: Span, pairs: Map<number, number>): Span[] {
  const parts: Span[] = [];
  let start = span.start;
  for (let at = start; at < span.end; at++) {
    const partner = pairs.get(at);
    if (partner !== undefined && partner < span.end) at = partner;
    else if (separator.test(text[at])) parts.push({ start, end: (start = at + 1) - 1 });
  }
  return [...parts, { start, end: span.end }]
    .map((part) => trimmed(text, part))
    .filter((part) => part.end > part.start);
}

/** The items of a stretch of text. A stretch that is one pair of brackets or quotes gives what they hold. */
export function inlineItems(text: string, span: Omit<InlineSpan, 'line'>, pairs = pairsIn(text)): Span[] {
  if (span.separator) return splitAt(span.separator === ';' ? /;/ : /,/, text, span, pairs);
  const whole = trimmed(text, span);
  const inner = pairs.get(whole.start) === whole.end - 1 ? { start: whole.start + 1, end: whole.end - 1 } : whole;
  let items: Span[] = [];
  for (const separator of SEPARATORS) {
    // A separator at the edge, as in "a b;", parts nothing and stays there.
    items = splitAt(separator, text, items.at(0) ?? inner, pairs);
    if (items.length > 1) break;
  }
  return items;
}

/** The stretch of a line that a cursor in it means. */
export function inlineSpanAround(text: string, column: number, language: Language): Span {
  const pairs = [...pairsIn(text)].sort(([a], [b]) => a - b);
  const isBracket = ([open]: [number, number]): boolean => text[open] in CLOSERS;
  const isAttributeValue = ([open]: [number, number]): boolean => text[open - 1] === '=';
  const around = pairs.filter(([open, close]) => open < column && column <= close);
  const chosen = around.findLast(isBracket) ?? around.findLast(isAttributeValue);
  if (chosen) return { start: chosen[0] + 1, end: chosen[1] };
  const { isCode, ...code } = language.lineContent?.(text) ?? { start: 0, end: text.length, isCode: false };
  if (!isCode) return code;

  // The words of a statement are no list: in code, the line's own list is meant.
  const hasCommas = splitAt(/,/, text, code, new Map(pairs)).length > 1;
  const comma = hasCommas ? -1 : text.lastIndexOf(',', code.end - 1);
  const list = pairs.findLast((pair) => isBracket(pair) && pair[0] < comma && comma < pair[1]);
  return list ? { start: list[0] + 1, end: list[1] } : code;
}

export function inlineList(text: string, items: Span[], line: number): List {
  return bareList(
    items.map(({ start, end }) => text.slice(start, end)),
    () => line,
  );
}

/** The line with these entries in place of its items. The separators and their spacing stay where they are. */
export function writeInline(text: string, items: Span[], entries: ArrayLike<Entry>): string {
  const gaps = items.slice(1).map((item, at) => text.slice(items[at].end, item.start));
  const own = (index: number): string => text.slice(items[index].start, items[index].end);
  const written = Array.from(entries, (entry, position) => {
    const gap = position === 0 ? '' : (gaps[position - 1] ?? gaps.at(-1) ?? ', ');
    if (typeof entry === 'number') return gap + own(entry);
    return (
      gap + (entry.label ? `${entry.label.value} ` : '') + (entry.text ?? own(entry.from[0])).replaceAll('\n', ' ')
    );
  });
  return text.slice(0, items[0].start) + written.join('') + text.slice(items[items.length - 1].end);
}
