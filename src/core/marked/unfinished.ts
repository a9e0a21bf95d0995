import type { Document } from '../document/document';
import { Code } from '../lists/blocks/code';
import type { Grammar } from '../lists/blocks/grammar';
import { rowsIn, type Row } from '../lists/blocks/halfTyped';
import type { HalfTyped } from '../lists/siblings';
import { BULLET, TASK_BOX } from '../util/bullets';
import { indentWidth } from '../util/lines';
import { TEXT } from '../util/masked';
import { regex } from '../util/patterns';
import type { Span } from '../util/span';

// A line that is unfinished in itself, wherever it stands. Unlike one that lacks its comma it takes no other along, so it matters
// only in a region that a save would change.

type Unfinished = Pick<HalfTyped, 'line' | 'lacks'>;

const EMPTY_ITEM = regex`^[\s>]*(?:${BULLET}(?: +(?:${TASK_BOX}|\[[ xX]?))?|${TASK_BOX})\s*$`;
// `[label`, `[label](addr`
const OPEN_LINK = /\[[^[\]]*$|\]\([^()]*$/;
const IMPORT = /^(?:import|from|use|using|require)\b/;
const OPEN_IMPORT = /(?:\b(?:import|from|as|use|using|static|type|require)|\.|::|,)$|^from\b(?!.*\bimport\b)/;
const OPEN_INCLUDE = /^#include\s*(?:<[^>]*|"[^"]*)$/;
const NAME = /"[^"]*"|'[^']*'|(?:export )?[\w$.-]+/;
const [ENTRY, BARE_NAME] = [regex`^${NAME}\??\s*[:=](?![:/])`, regex`^${NAME}$`];
// A string that must end on its line, and does not, is code to the scanner. The `'a` of Rust's `<T, 'a>` is none.
const OPEN_STRING = /(?:^|[\s([{=:,])\w{0,2}(?:"[^"]*|'[^'>]*)$/;
// Where text needs no quotes, only one that opens a value opens a string.
const OPEN_BARE_VALUE = /^[^"'=:]*[=:]\s*(?:"[^"]*|'[^']*)$/;
// So many on each side show what a line should have.
const OTHER_ROWS = 20;

function unfinishedInProse(document: Document, { start, end }: Span): Unfinished | undefined {
  const { lines, language } = document;
  const hasLinks = language.withoutMarks !== undefined;
  for (let line = start; line < end; line++) {
    const hasMore = line + 1 < end && indentWidth(lines[line + 1]) > indentWidth(lines[line]);
    if (hasMore || document.reader().kindAt?.(line) === 'quoted') continue;
    if (EMPTY_ITEM.test(lines[line])) return { line, lacks: 'end' };
    if (hasLinks && OPEN_LINK.test(lines[line].replace(/\\.|`[^`]*`/g, ''))) return { line, lacks: 'closer' };
  }
  return undefined;
}

/** Whether the line opens a string or a bracket that it does not close. */
function leavesOpen(code: Code<Grammar>, line: number): boolean {
  const masked = code.masked({ start: line, end: line + 1 }).trimEnd();
  if ((code.rules.hasBareWords ? OPEN_BARE_VALUE : OPEN_STRING).test(masked)) return true;
  let start = masked.length;
  while (masked[start - 1] === TEXT) start--;
  // A prefix such as `f` may stand before the quote.
  const [, quote, rest] =
    /^\w{0,3}(["'`])(.*)/.exec(code.lines[line].slice(start, masked.length).replace(/\\./g, '')) ?? [];
  return (
    (quote !== undefined && !rest.includes(quote)) ||
    masked.replace(/[^([{]/g, '').length > masked.replace(/[^)\]}]/g, '').length
  );
}

/** What all the `others` have, and this line lacks. */
function lackAmong(code: Code<Grammar>, line: number, others: Row[]): HalfTyped['lacks'] | undefined {
  const text = code.text({ start: line, end: line + 1 }).trim();
  const all = (test: (head: string, row: Row) => boolean): boolean =>
    others.every((row) => test(code.head(row.first), row));
  if (code.rules.bullet && text === '-') return 'end';
  if (others.length === 0 || /[,;\\]$/.test(text)) return undefined;
  const endInSemicolons = all((_, { last }) => code.lastCharacter(last) === ';');
  if (all((head) => IMPORT.test(head))) {
    const lacksModule =
      !/["']/.test(text) && all((_, { first, last }) => /["']/.test(code.text({ start: first, end: last + 1 })));
    return endInSemicolons || lacksModule || OPEN_IMPORT.test(text) || /^\w*$/.test(text) ? 'end' : undefined;
  }
  if (all((head) => ENTRY.test(head)) && BARE_NAME.test(text)) return 'value';
  // The last declaration of a rule needs no semicolon, but it needs a value.
  return endInSemicolons && /[:=]$/.test(text) ? 'value' : undefined;
}

function unfinishedInCode(code: Code<Grammar>, span: Span): Unfinished | undefined {
  const rows = rowsIn(code, span);
  // A directive is no row.
  for (let line = span.start; line < span.end; line++)
    if (code.hasCode(line) && ('#include'.startsWith(code.head(line)) || OPEN_INCLUDE.test(code.head(line))))
      return { line, lacks: 'end' };
  for (const [at, { first, last }] of rows.entries()) {
    const next = code.next[first];
    // A block goes on in deeper lines, is closed on the next, or is a text of several.
    const goesOn =
      next < span.end &&
      (code.indent(next) > code.indent(first) || /^[)\]}]/.test(code.head(next)) || code.closure(first) > next);
    if (!goesOn && leavesOpen(code, first)) return { line: first, lacks: 'closer' };
    const others = rows.slice(Math.max(0, at - OTHER_ROWS), at + OTHER_ROWS).filter((row) => row.first !== first);
    const lacks = first === last ? lackAmong(code, first, others) : undefined;
    if (lacks) return { line: first, lacks };
  }
  return undefined;
}

export function unfinishedIn(document: Document, span: Span): Unfinished | undefined {
  const { grammar } = document.language;
  return grammar ? unfinishedInCode(new Code(document, grammar), span) : unfinishedInProse(document, span);
}
