// The stretch of a line that a cursor in it means.
import { TEXT } from '../../util/masked';
import type { Span } from '../../util/span';
import { clauseAt } from './clauses';
import { separatorIn, SPACE, splitAt, type Stretch } from './items';
import { proseIn, type Line } from './line';

const DEEPEST = 40;

/** The text inside the quotes of the string around the cursor. */
function stringAround({ text, masked, pairs }: Line, column: number): (Stretch & { isValue: boolean }) | undefined {
  if (masked[column - 1] !== TEXT) return undefined;
  let [start, end] = [column, column];
  // The braces of an interpolation lie within their string.
  const inner = [...pairs].filter(([open, close]) => masked[open - 1] === TEXT && masked[close + 1] === TEXT);
  const [closerOf, openerOf] = [new Map(inner), new Map(inner.map(([open, close]) => [close, open]))];
  while (masked[start - 1] === TEXT || openerOf.has(start - 1)) start = openerOf.get(start - 1) ?? start - 1;
  while (masked[end] === TEXT || closerOf.has(end)) end = (closerOf.get(end) ?? end) + 1;
  const [opens, closes] = [start, end - 1].map((at) => /["'`]/.test(text[at]));
  if (closes && column === end) return undefined;
  return {
    start: start + Number(opens),
    end: end - Number(closes),
    isProse: true,
    isValue: opens && masked[start - 1] === '=',
  };
}

/** The insides of the brackets around the cursor, the innermost first. */
export function bracketsAround({ pairs, openerAt }: Line, column: number): Span[] {
  const around: Span[] = [];
  for (let open = openerAt(column); open >= 0 && around.length < DEEPEST; open = openerAt(open))
    around.push({ start: open + 1, end: pairs.get(open) as number });
  return around;
}

function holdsItems(line: Line, span: Span): boolean {
  return (
    separatorIn(line, span) !== undefined || ((line.code?.takesWords ?? true) && splitAt(line, SPACE, span).length > 1)
  );
}

/** What the brackets around the column hold, or else the string itself, if that is a list. */
function listInString(text: string, string: Span, column: number): Stretch | undefined {
  const prose = proseIn(text, string);
  const list = [...bracketsAround(prose, column), string].find((span) => holdsItems(prose, span));
  return list && { start: list.start, end: list.end, isProse: true };
}

/** A body in braces may hold a statement with a list of its own: `{ return b, a }`. */
function isBody({ masked, code }: Line, { start, end }: Span): boolean {
  const clause = code?.grammar.declarations?.clause;
  return !!clause && masked[start - 1] === '{' && masked.slice(start, end).trimStart().search(clause) === 0;
}

/** Nothing if the line has no list. */
export function stretchAround(line: Line, column: number): Stretch | undefined {
  const { text, masked, content, tags, code } = line;
  const string = stringAround(line, column);
  const inString = string && listInString(text, string, column);
  if (string?.isValue && listInString(text, string, -1)) return string;
  const tag = tags.findLast(({ start, end }) => masked.lastIndexOf('<', start) <= column && column <= end);
  const brackets = bracketsAround(line, column).filter(({ start }) =>
    tag ? start > tag.start : !tags.some((each) => each.end === line.pairs.get(start - 1)),
  );
  const inBrackets = brackets.find((span) => holdsItems(line, span));
  if (inBrackets) return isBody(line, inBrackets) ? clauseAt({ ...line, content: inBrackets }, column) : inBrackets;
  if (inString && tag) return inString;
  const attributes = (found: Span): Stretch => ({ ...found, separator: SPACE });
  if (tag) return attributes(tag);
  if (code && column > content.end && /\S/.test(text.slice(content.end, column))) return commentOf(line, column);

  const own = tags.length > 0 ? undefined : clauseAt(line, column);
  if (own?.separator || (own && !code)) return own;
  // The line's own list is meant, wherever in the line the cursor is.
  const comma = masked.lastIndexOf(',');
  const [list] = comma < 0 ? [] : bracketsAround(line, comma);
  if (inString) return inString;
  const betweenTags = { start: masked.lastIndexOf('>', column - 1) + 1, end: masked.indexOf('<', column) };
  if (tags.length > 0 && betweenTags.start > 0 && holdsItems(line, betweenTags)) return betweenTags;
  return tags.length > 0 ? attributes(tags.find(({ end }) => column <= end) ?? tags[0]) : (list ?? own);
}

/** The list in the comment that ends the line. */
function commentOf({ text, content }: Line, column: number): Stretch | undefined {
  const opener = /^\s*[^\w\s]+/.exec(text.slice(content.end))?.[0].length ?? 0;
  const closer = /\s[^\w\s]{2,4}\s*$/.exec(text.slice(-20))?.[0].length ?? 0;
  const comment = proseIn(text, {
    start: content.end + opener,
    end: Math.max(content.end + opener, text.length - closer),
  });
  const found = opener > 0 ? stretchAround(comment, column) : undefined;
  return found && { ...found, isProse: true };
}

/** In prose, parentheses hold a remark, and brackets before others a link's text. Any other brackets may hold a list. */
export function listInProse(line: Line, column: number): Stretch | undefined {
  return bracketsAround(line, column)
    .map((inner) => ({ ...inner, separator: separatorIn(line, inner) }))
    .find(
      ({ start, end, separator = '' }) =>
        /[[{]/.test(line.masked[start - 1]) && !/[([]/.test(line.masked.charAt(end + 1)) && /[,;]/.test(separator),
    );
}
