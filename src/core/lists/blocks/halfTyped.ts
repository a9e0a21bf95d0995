// Finds a line that someone is still typing. Read as it stands, it would take the next line along.
import type { Span } from '../../util/span';
import { Inside } from '../../scan/outline';
import type { HalfTyped } from '../siblings';
import type { Code } from './code';
import { keyOfEntry } from './holds';

/** A line, with those that its layout puts under it. */
export interface Row {
  first: number;
  last: number;
}

const OPERATOR_LAST = /(?:[:=]|=>)\s*[,;]?$/;
const HAS_VALUE = /[:=]\s*[^\s,;>]|=>\s*[^\s,;]/;
const LABEL = /^(?:case\b|default\b)/;
// `{ x: 1 }`, `Point{1, 2}` and `a: { x: 1 }` are values. `a => { run() }` and `p { top: 0 }` need nothing after them.
const VALUE_IN_BRACES = /^(?:[^\s{]*|[^{]*[:=] [^\s{]*)\{/;

function lastLineOf(code: Code, first: number): number {
  const { closer, operator } = code.rules;
  const isUnder = (line: number): boolean =>
    code.indent(line) > code.indent(first) ||
    (code.hasBullet(line) && !code.hasBullet(first)) ||
    (code.indent(line) === code.indent(first) &&
      [closer, operator, /^\{/].some((opening) => opening?.test(code.head(line)) && !opening.test(code.head(first))) &&
      code.lastCharacter(code.previous(line)) !== ',');
  let last = code.closure(first);
  while (code.next[last] < code.lines.length && isUnder(code.next[last])) last = code.closure(code.next[last]);
  return Math.min(last, code.lines.length - 1);
}

export function rowsIn(code: Code, { start, end }: Span): Row[] {
  const rows: Row[] = [];
  for (let first = code.hasCode(start) ? start : code.next[start]; first < end;) {
    const last =
      code.decoratorEnd(first) ??
      (code.isDivider(first) || code.head(first)[0] === '#' ? code.dividerEnd(first) : undefined);
    if (last === undefined) rows.push({ first, last: lastLineOf(code, first) });
    first = code.next[last ?? rows[rows.length - 1].last] ?? end;
  }
  return rows;
}

function isFollowed(code: Code, { first, last }: Row): boolean {
  const next = code.next[last] ?? code.lines.length;
  if (next === code.lines.length || code.outline.back[next] < next) return false;
  return code.outline.parent[next] === code.outline.parent[first] && code.indent(next) === code.indent(first);
}

/** The only one-line row without the mark that ends the others. */
function lackingMark(code: Code, rows: Row[], mark: string): Row | undefined {
  const endingOf = ({ last }: Row): string => code.lastCharacter(code.beforeHeredoc(last));
  const having = rows.filter((row) => endingOf(row) === mark);
  const isList = code.bracket(rows[0].first) !== '' || code.isContinued(rows[0].first);
  // What follows the last of a region may be another list, unless the brackets or the continued line go on.
  const needsMark = (row: Row): boolean => isFollowed(code, row) && (isList || row !== rows.at(-1));
  const isComplete = (row: Row): boolean =>
    /[,;\\]/.test(endingOf(row)) ||
    LABEL.test(code.head(row.first)) ||
    (endingOf(row) === '}' && (mark === ';' || !VALUE_IN_BRACES.test(code.head(row.first))));
  const lacking = rows.filter((row) => row.first === row.last && needsMark(row) && !isComplete(row));
  // An enum's constants may end in a semicolon, above its methods.
  const isAfterList = mark === ',' && rows.some((row) => row.first < lacking[0]?.first && endingOf(row) === ';');
  const isRule = lacking.length === 1 ? having.length >= (isList ? 1 : 2) : isList && having.length > lacking.length;
  return isRule && !isAfterList ? lacking.at(0) : undefined;
}

function lackingLeadingComma(code: Code, rows: Row[]): Row | undefined {
  const lacking = rows.slice(1).filter(({ first }) => code.head(first)[0] !== ',');
  return lacking.length === 1 && rows.length > 2 ? lacking[0] : undefined;
}

function lackingValue(code: Code, rows: Row[]): Row | undefined {
  // In CSS, `--size: ;` is a value of its own.
  const needsNone = (head: string): boolean => LABEL.test(head) || /^--[^:]*: +;/.test(head);
  const lines = rows.filter(({ first, last }) => first === last && !needsNone(code.head(first)));
  const isOpen = ({ last }: Row): boolean =>
    OPERATOR_LAST.test(code.tail(last)) ||
    (code.lastCharacter(last) !== ',' && !!code.rules.unfinished?.test(code.tail(last)));
  const lacking = lines.filter(isOpen);
  // The padding of base64 ends a value, as in `KEY=YQ==`.
  const isPadded = lacking.length === 1 && /=.+=$/.test(code.tail(lacking[0].last));
  const othersHaveOne = lines.some((row) => !isOpen(row) && HAS_VALUE.test(code.head(row.first)));
  return lacking.length === 1 && othersHaveOne && !isPadded ? lacking[0] : undefined;
}

/** Whether what the line leaves open takes in the next line, though that is not indented under it. */
function swallowsNext(code: Code, line: number, end: number): boolean {
  const next = code.next[line];
  if (code.closure(line) === line || code.indent(next) !== code.indent(line)) return false;
  // In `a: "x`, the first quote of the next entry ends the string.
  const { inside, closer = '' } = code.outline.parent[next] ?? {};
  const isInQuotes = inside === Inside.String && closer.length <= 1 && keyOfEntry(code.head(next)) !== undefined;
  return isInQuotes || code.closure(line) >= end;
}

function amongRows(code: Code, rows: Row[], end: number): HalfTyped | undefined {
  const found = (row: Row | undefined, lacks: HalfTyped['lacks'], isCertain: boolean): HalfTyped | undefined =>
    row && { line: row.first, lacks, isCertain };
  const unclosed = rows.find(({ first }) => swallowsNext(code, first, end));
  const empty = lackingValue(code, rows);
  const needsValue =
    !!empty && (code.bracket(empty.first) !== '' || !!code.rules.unfinished?.test(code.tail(empty.last)));
  const { continuationMark = '\\' } = code.rules;
  // The later lines of `transform: scale(2)` are one value, and only the last has the semicolon.
  const [{ first }] = rows;
  const above = code.previous(first);
  const areWrapped =
    above >= 0 &&
    code.outline.parent[above] === code.outline.parent[first] &&
    code.indent(above) < code.indent(first) &&
    code.lastCharacter(above) !== ':';
  return (
    found(unclosed, 'closer', true) ??
    found(empty, 'value', needsValue) ??
    found(lackingMark(code, rows, ',') ?? lackingLeadingComma(code, rows), 'comma', true) ??
    found(lackingMark(code, rows, continuationMark), continuationMark === '\\' ? 'backslash' : 'backtick', true) ??
    found(areWrapped ? undefined : lackingMark(code, rows, ';'), 'semicolon', true)
  );
}

/** Goes on from "This line". */
export function describeHalfTyped({ lacks }: Pick<HalfTyped, 'lacks'>): string {
  if (lacks === 'end') return 'stops short, so it looks half typed';
  const missing = lacks === 'closer' ? 'its closing bracket or quote' : `the ${lacks} that the others have`;
  return `lacks ${missing}, so it looks half typed`;
}

/** `span` lies below a marker. With `isDeep`, the lines inside its items count too. */
export function halfTypedIn(code: Code, span: Span, isDeep: boolean): HalfTyped | undefined {
  if (code.outline.isTooDeep.subarray(span.start, span.end).includes(1)) return undefined;
  const pending = [span];
  for (let at = 0; at < pending.length; at++) {
    const { end } = pending[at];
    const rows = rowsIn(code, pending[at]).filter(({ first }) => code.outline.back[first] === first);
    const found = rows.length > 0 ? amongRows(code, rows, end) : undefined;
    if (found) return found;
    for (const { first, last } of isDeep ? rows : [])
      if (last > first && last < end) pending.push({ start: first + 1, end: last + 1 });
  }
  return undefined;
}
