// Which brackets hold a list whose order is free.
import { skeleton } from '../text/masked';
import type { Span } from '../text/span';
import { ENTRY } from './blocks/continuations';
import { inlineItems, pairsIn, type InlineSpan } from './inline';
import type { Language } from './language';

const PEEK = 80;
const DEEPEST = 40;
const BEFORE_LITERAL = /(?:^|[=:,([{|&?+]|=>|\b(?:import|in|of|return|yield))\s*$/i;
const NAMED_ARGUMENT = /^\w+\s*=(?![=>])/;

/** `before` and `after` are the code around the brackets. Arguments, parameters and indices go by position. */
export function holdsList(opener: string, before: string, after: string, items: string[]): boolean {
  const isLiteral = BEFORE_LITERAL.test(before.slice(-PEEK));
  if (opener === '[') return (isLiteral || /[\s!]$/.test(before)) && !/^\s*(?:=(?![=>])|(?:of|in)\b)/.test(after);
  if (opener !== '(') return true;
  const opensBody = /^\s*(?:[{=]|->)/.test(after) || (!isLiteral && /^\s*:/.test(after));
  return !opensBody && (isLiteral || items.every((item) => NAMED_ARGUMENT.test(item)));
}

function listBetween(
  text: string,
  inner: Span,
  isCode: boolean,
  pairs: Map<number, number>,
): Omit<InlineSpan, 'line'> | undefined {
  const opener = text[inner.start - 1];
  const before = text.slice(Math.max(0, inner.start - 1 - PEEK), inner.start - 1);
  const after = text.slice(inner.end + 1, inner.end + PEEK);
  const hasSemicolons = opener === '{' && skeleton(text.slice(inner.start, inner.end)).includes(';');
  const span = { ...inner, separator: hasSemicolons ? ';' : ',' };
  const items = inlineItems(text, span, pairs).map(({ start, end }) => text.slice(start, Math.min(end, start + PEEK)));
  if (hasSemicolons && !items.every((item) => ENTRY.test(item))) return undefined;
  // In prose, parentheses hold a remark, and brackets before others a link's text.
  if (!isCode) return opener !== '(' && !/^[([]/.test(after) && items.length > 1 ? span : undefined;
  // The only item of a key's value is a list still, lest the keys around it be sorted.
  const isList = items.length > 1 || (opener !== '(' && /[:=]\s*$/.test(before));
  return isList && holdsList(opener, before, after, items) ? span : undefined;
}

/** The innermost list that opens and closes on this line, around the cursor. */
export function listInLine(text: string, column: number, language: Language): Omit<InlineSpan, 'line'> | undefined {
  const content = language.lineContent?.(text) ?? { end: text.length, isCode: false };
  const pairs = pairsIn(text.slice(0, content.end));
  const around = [...pairs].filter(([open, close]) => open < column && column <= close && '([{'.includes(text[open]));
  for (const [open, close] of around.sort(([a], [b]) => b - a).slice(0, DEEPEST)) {
    const list = listBetween(text, { start: open + 1, end: close }, content.isCode, pairs);
    if (list) return list;
  }
  return undefined;
}
