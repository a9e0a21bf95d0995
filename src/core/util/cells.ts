// CSV libraries give values; keys, highlights and byte-for-byte moves need positions as well.
import type { Span } from './span';

export interface Dialect {
  /** A space stands for any run of whitespace. */
  delimiter: string;
  /** Splits a row, where that is not done as in CSV. */
  split?: (text: string) => Cell[];
}

export interface Cell extends Span {
  /** Unquoted and trimmed. */
  text: string;
}

export const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LINES = 1000;

/** The quote that ends a quoted field whose content starts at `from`, or -1. */
export function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

export function skipPadding(text: string, from: number, delimiter: string): number {
  let at = from;
  while (text[at] === ' ' || (text[at] === '\t' && delimiter !== '\t')) at++;
  return at;
}

const WHITESPACE = /[ \t]/g;

function nextDelimiter(text: string, from: number, delimiter: string): number {
  if (delimiter !== ' ') return text.indexOf(delimiter, from);
  WHITESPACE.lastIndex = from;
  return WHITESPACE.test(text) ? WHITESPACE.lastIndex - 1 : -1;
}

function delimitedCells(text: string, delimiter: string, limit: number): Cell[] {
  const cells: Cell[] = [];
  for (let start = 0; cells.length < limit;) {
    const content = skipPadding(text, start, delimiter);
    if (delimiter === ' ' && content >= text.length) break;
    const close = text[content] === '"' ? closingQuote(text, content + 1) : -1;
    const next = nextDelimiter(text, Math.max(content, close), delimiter);
    const end = next < 0 ? text.length : next;
    const isQuoted = close >= 0 && skipPadding(text, close + 1, delimiter) >= end;
    const value = isQuoted ? text.slice(content + 1, close).replaceAll('""', '"') : text.slice(content, end);
    cells.push({ start: Math.min(content, end), end, text: value.trim() });
    if (next < 0) break;
    start = next + delimiter.length;
  }
  return cells;
}

/** A row's cells; those after the first `limit` may be left out. */
export function cellsOf(text: string, dialect: Dialect, limit = Infinity): Cell[] {
  return dialect.split?.(text) ?? delimitedCells(text, dialect.delimiter, limit);
}

export function isEmptyRow(text: string, delimiter: string): boolean {
  for (const character of text) if (character !== delimiter && !/[\s"]/.test(character)) return false;
  return true;
}

/** The most frequent value, the greater on a tie, and how often it occurs. */
export function commonest(values: number[]): { value: number; times: number } {
  const tally = new Map<number, number>();
  const best = { value: 0, times: 0 };
  for (const value of values) {
    const times = (tally.get(value) ?? 0) + 1;
    tally.set(value, times);
    if (times > best.times || (times === best.times && value > best.value)) Object.assign(best, { value, times });
  }
  return best;
}

/** The first delimiter that most lines have equally often outside quotes, else whitespace. */
export function detectDialect(lines: readonly string[]): Dialect {
  const bare = lines.slice(0, SAMPLE_LINES).map((line) => line.replace(/"[^"]*"/g, '_'));
  // Tabs that open every line are indentation.
  const sample = bare.every((line) => line[0] === '\t') ? bare.map((line) => line.trimStart()) : bare;
  const fits = (delimiter: string): boolean => {
    const counts = sample.map((line) => line.split(delimiter).length).filter((count) => count > 1);
    return commonest(counts).times * 2 > sample.length;
  };
  return { delimiter: DELIMITERS.find(fits) ?? ' ' };
}

/** Whether a row opens with Total or Sum. With `isExact`, its cell holds nothing else, unlike that of "Total Recall". */
export function isTotal(row: string, dialect: Dialect, isExact = false): boolean {
  const label = cellsOf(row, dialect).find(({ text }) => text)?.text ?? '';
  if (isExact) return /^(?:total|sum)$/i.test(label);
  return /^[*_]{0,2}(?:grand )?(?:totals?|sum)(?![\p{L}\p{N}-])/iu.test(label);
}
