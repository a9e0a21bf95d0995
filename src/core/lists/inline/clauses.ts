// The list in a line that has no brackets around it, without what leads up to it: `from m import`, `name=`, `int`.
import { hasStatements } from '../blocks/grammar';
import { trimmed, type Span } from '../../util/span';
import { separatorIn, splitAt, type Stretch } from './items';
import type { Line } from './line';

// `=`, `+=`, `: `, `=>`, or the space before a body.
const OPERATOR = /(?<![=!<>])[:+?]?=(?![=>])|:(?=\s|$)|[=-]>|\s(?=\{)/g;
// What ends a line and is no part of its last item.
const ENDING = /(?:\s*(?:[;:\\]|\s\{ *\}))+\s*$/;
// Two operands side by side, as in `int size` or `attr :size`.
const SIDE_BY_SIDE = /(?<=[\w>\]])\s+(?=[*&:$@]*[\w\x01])/g;

/** The masked line with its pairs of brackets emptied, and nothing outside its content. */
function shapeOf({ masked, pairs, content }: Line): string {
  let shape = ' '.repeat(content.start);
  for (let at = content.start; at < content.end; at++) {
    const partner = pairs.get(at);
    shape += partner === undefined ? masked[at] : masked[at] + ' '.repeat(partner - at - 1) + masked[(at = partner)];
  }
  return shape;
}

function matchesIn(shape: string, pattern: RegExp, { start, end }: Span): Span[] {
  return Array.from(shape.slice(start, end).matchAll(pattern), ({ 0: found, index }) => ({
    start: start + index,
    end: start + index + found.length,
  }));
}

function between(breaks: Span[], { start, end }: Span): Span[] {
  return [...breaks, { start: end, end }].map((next, at) => ({ start: breaks[at - 1]?.end ?? start, end: next.start }));
}

/** Those of the first item's matches that the other items lack. */
function surplusOfFirst(shape: string, pattern: RegExp, [first, ...others]: Span[]): Span[] {
  const fewest = others.reduce((least, item) => Math.min(least, matchesIn(shape, pattern, item).length), Infinity);
  const own = matchesIn(shape, pattern, first);
  return own.slice(0, Math.max(0, own.length - fewest));
}

/** The operators that part a clause, and do not belong to its items as those of `b: 1, a: 2` do. `isLed`: by a keyword. */
function operatorsIn(line: Line, shape: string, clause: Span, isLed: boolean): Span[] {
  const separator = separatorIn(line, clause);
  const items = splitAt(line, separator ?? ' ', clause);
  const { code } = line;
  if (items.length === 0 || separator === ';') return [];
  if (!separator && (items.length === 1 || code)) return matchesIn(shape, OPERATOR, clause).slice(0, 1);
  const surplus = surplusOfFirst(shape, OPERATOR, items);
  if (!code) return surplus.slice(0, 1);
  // A setting has its name, whatever its values look like.
  if (!hasStatements(code.grammar))
    return code.isInBrackets ? surplus : matchesIn(shape, OPERATOR, items[0]).slice(0, 1);
  // In `int b = 1, a;` and among the arguments `b, a=1`, a value belongs to its name.
  if (separator === ',' && (shape[clause.end] === ';' || code.isInCall) && !isLed) return [];
  if (items.every((item) => matchesIn(shape, OPERATOR, item).length > 0)) return surplus;
  // In `f :b, size: 1` a later colon belongs to its argument.
  const isOfArgument = ({ start, end }: Span): boolean =>
    !isLed && shape.slice(start, end) === ':' && start >= items[0].end;
  return matchesIn(shape, OPERATOR, clause).filter((found) => !isOfArgument(found));
}

/** The list that a cursor in the line means, if it has one. */
export function clauseAt(line: Line, column: number): Stretch | undefined {
  const { code, content, pairs } = line;
  const shape = shapeOf(line);
  const words = code?.grammar.declarations?.clause;
  const whole = {
    start: content.start,
    end: content.end - (code ? (ENDING.exec(shape.slice(-200))?.[0].length ?? 0) : 0),
  };
  const partners = new Set(pairs.values());
  const isLone = ({ start }: Span): boolean => !pairs.has(start) && !partners.has(start);
  const keywords = words ? matchesIn(shape, words, whole) : [];
  // In `top: 0; left: 0` the semicolon parts a list, and in `for a in b c; do` it ends one.
  const areStatements = keywords.length === 0 && separatorIn(line, whole) === ';';
  const hard = code
    ? [
        ...matchesIn(shape, /[()[\]{}]/g, whole).filter(isLone),
        ...keywords,
        ...(areStatements ? [] : matchesIn(shape, /;/g, whole)),
      ].sort((a, b) => a.start - b.start)
    : [];
  const clauses = between(hard, whole)
    .flatMap((clause) => between(operatorsIn(line, shape, clause, /\w/.test(shape.charAt(clause.start - 1))), clause))
    .map((clause) => trimmed(shape, clause));
  const lists = clauses.filter((clause) => separatorIn(line, clause));
  const list = lists.find(({ end }) => column <= end) ?? lists.at(-1);
  if (list) return { ...withoutType(line, shape, list), separator: separatorIn(line, list) };
  // Words are a list in text and as a value, but not as a whole statement.
  const filled = clauses.filter(({ start, end }) => end > start);
  const last = (keywords.length > 0 && filled.find((clause) => splitAt(line, ' ', clause).length > 1)) || filled.at(-1);
  const isStatement = code && hasStatements(code.grammar) && code.grammar.declarations && !code.isArguments;
  const isValue = last && (!isStatement || last.start > content.start);
  return isValue && (code?.takesWords ?? true) ? last : undefined;
}

/** `b, a` of `final int b, a` or `attr :b, :a`. */
function withoutType(line: Line, shape: string, list: Span): Span {
  const { code, content } = line;
  if (!code || !hasStatements(code.grammar) || list.start > content.start || separatorIn(line, list) !== ',')
    return list;
  const items = splitAt(line, ',', list);
  const hasOperatorWord =
    code.grammar.declarations?.operatorWord.test(shape.slice(items[0].start, items[0].end)) ?? true;
  const lead = hasOperatorWord ? undefined : surplusOfFirst(shape, SIDE_BY_SIDE, items).at(-1);
  return { start: lead?.end ?? list.start, end: list.end };
}
