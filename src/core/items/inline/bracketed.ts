// Which brackets hold a list whose order is free.
import { skeleton } from '../../text/masked';
import type { Span } from '../../text/span';
import { ENTRY } from '../blocks/continuations';
import { firstAnswer } from '../blocks/grammar';
import { bracketsAround } from './around';
import { splitAt, type Stretch } from './items';
import type { Line } from './line';

const PEEK = 80;
// `x = [`, `f([`, `return (`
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

function listBetween(line: Line, inner: Span): Stretch | undefined {
  const { masked, code } = line;
  const opener = masked[inner.start - 1];
  const before = masked.slice(Math.max(0, inner.start - 1 - PEEK), inner.start - 1);
  const after = masked.slice(inner.end + 1, inner.end + PEEK);
  const hasSemicolons = opener === '{' && skeleton(masked.slice(inner.start, inner.end)).includes(';');
  const span = { ...inner, separator: hasSemicolons ? ';' : ',' };
  const items = splitAt(line, span.separator, span).map(({ start, end }) =>
    line.text.slice(start, Math.min(end, start + PEEK)),
  );
  if (opener === '<' || (hasSemicolons && !items.every((item) => ENTRY.test(item)))) return undefined;
  // In prose, parentheses hold a remark, and brackets before others a link's text.
  if (!code) return opener !== '(' && !/^[([]/.test(after) && items.length > 1 ? span : undefined;
  // The only item of a key's value is a list still, lest the keys around it be sorted.
  const isList = items.length > 1 || (opener !== '(' && /[:=]\s*$/.test(before));
  return isList && holdsList(opener, before, after, items) ? span : undefined;
}

/** The innermost list that opens and closes on this line, around the cursor. */
export function listInLine(line: Line, column: number): Stretch | undefined {
  return firstAnswer(bracketsAround(line, column), (inner) => listBetween(line, inner));
}
