import type { Span } from './span';

const TAB_WIDTH = 4;

export function isBlank(line: string): boolean {
  if (line === '') return true;
  const first = line.charCodeAt(0);
  return first > 32 && first < 127 ? false : line.trim() === '';
}

export function areEqual(a: string[], b: string[]): boolean {
  if (a === b || a.length !== b.length) return a === b;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** Some lines of an old text, and those that stand for them in a new one. */
export interface Difference {
  old: Span;
  fresh: Span;
}

/** The two stretches, or the whole texts, without the lines that are the same at their starts and at their ends. */
export function withoutEqualEdges(before: string[], after: string[], within?: Difference): Difference {
  const { old = { start: 0, end: before.length }, fresh = { start: 0, end: after.length } } = within ?? {};
  const hasLines = (): boolean => old.start < old.end && fresh.start < fresh.end;
  for (; hasLines() && before[old.start] === after[fresh.start]; old.start++) fresh.start++;
  for (; hasLines() && before[old.end - 1] === after[fresh.end - 1]; old.end--) fresh.end--;
  return { old, fresh };
}

export function indentOf(line: string): string {
  return line.slice(0, line.length - line.trimStart().length);
}

export function indentWidth(line: string): number {
  let width = 0;
  for (let at = 0; ; at++) {
    const character = at < line.length ? line[at] : '';
    if (character === ' ') width++;
    else if (character === '\t') width += TAB_WIDTH - (width % TAB_WIDTH);
    else return width;
  }
}

/** Moves a line right, or left by as many of `columns` as its indentation allows. */
export function shift(line: string, columns: number): string {
  if (columns === 0 || isBlank(line)) return line;
  return ' '.repeat(Math.max(0, indentWidth(line) + columns)) + line.trimStart();
}

/** A line without the list number and the final comma, which may change when it moves. */
export function withoutPunctuation(line: string): string {
  const bare = line.replace(/^\s*\d+[.)] /, '');
  const code = bare.trimEnd();
  return code.endsWith(',') ? code.slice(0, -1) : bare;
}

export function firstLine(text: string): string {
  const end = text.indexOf('\n');
  return end < 0 ? text : text.slice(0, end);
}

/** The run of non-blank lines around `line`; empty on a blank line. */
export function paragraphAround(lineAt: (line: number) => string, lineCount: number, line: number): Span {
  if (line >= lineCount || isBlank(lineAt(line))) return { start: line, end: line };
  const span = { start: line, end: line + 1 };
  while (span.start > 0 && !isBlank(lineAt(span.start - 1))) span.start--;
  while (span.end < lineCount && !isBlank(lineAt(span.end))) span.end++;
  return span;
}

/** `-----`, or the backticks of a fence. It parts entries, and is none itself. */
export function isBorder(text: string): boolean {
  return text[0] === text[1] && text.length < 400 && /^([-=~^*#+_`])\1{2,}\s*$/.test(text);
}
