import { noList, NO_LIST } from '../lists/cursor/reasons';
import type { ItemReader, ListAtCursor } from '../lists/siblings';
import { indentWidth, isBlank } from '../util/lines';

// What a cursor means in a format that Lineup does not know: the run of lines that look like its own.

// `@@ -1,2 +1,3 @@` in a patch, and the macros that open a man page's parts.
const OF_PATCH_OR_MAN_PAGE = /^@@ -\d+(?:,\d+)? \+\d|^\.(?:TH|SH|TP|PP|Dd|Sh)\b/;
// Where comments are not read as such, these are no entries still.
const COMMENT = /^\s*(?:#|\/\/|;|%|--) /;
const SAMPLE_LINES = 200;
const MOST_WORDS = 8;

/** Equal for lines that look alike: by the marks that open them, and the one after their first word. Nothing for what is no entry. */
function lookOf(line: string): string | undefined {
  const text = line.trim().slice(0, 400);
  const [, marks, word, next] = /^([^\p{L}\p{N}"'\s]*) ?([^\s=:(]*)\s*([=:(]?)/u.exec(text) as RegExpExecArray;
  const isSentence =
    /^>?$/.test(marks) && !next && (/\p{L} .*\p{L}[.!?]$/u.test(text) || text.split(' ').length > MOST_WORDS);
  if (isSentence || COMMENT.test(text) || !/[\p{L}\p{N}]/u.test(text)) return undefined;
  // A macro or a call is like another only of its name.
  const isCommand = marks === '\\' || text.startsWith(`${word}(`);
  return isCommand ? marks + word : marks ? text[0] : next;
}

/** What looks like a list in a patch or a man page is none. */
export function checkMayHoldLists(lines: string[], cursorLine: number): void {
  const isOther = lines
    .slice(Math.max(0, cursorLine - SAMPLE_LINES), cursorLine + SAMPLE_LINES)
    .some((text) => OF_PATCH_OR_MAN_PAGE.test(text));
  if (isOther) throw noList(NO_LIST.unread, { spans: [{ start: cursorLine, end: cursorLine + 1 }] });
}

/** Narrows a list of the file's top level to that run, and refuses where there is none. */
export function alikeLinesIn(
  lines: string[],
  list: ListAtCursor,
  cursorLine: number,
  { kindAt }: ItemReader,
): ListAtCursor {
  const [{ start, end }] = list.spans;
  const depth = indentWidth(lines[cursorLine]);
  const look = lookOf(lines[cursorLine]);
  // Deeper lines, closers and blank lines are parts of the entries, and comments stand above them.
  const isPart = (line: number): boolean =>
    isBlank(lines[line]) ||
    indentWidth(lines[line]) > depth ||
    /^\s*[)\]}]/.test(lines[line]) ||
    kindAt?.(line) === 'comment';
  const fits = (line: number): boolean => isPart(line) || (look !== undefined && lookOf(lines[line]) === look);
  const run = { start: cursorLine, end: cursorLine + 1 };
  while (run.start > start && fits(run.start - 1)) run.start--;
  while (run.end < end && fits(run.end)) run.end++;
  if (isPart(cursorLine) || (run.start <= start && run.end >= end)) return list;
  const count = lines.slice(run.start, run.end).filter((_, at) => !isPart(run.start + at)).length;
  if (count < 2) throw noList(NO_LIST.unread, list);
  return { spans: [{ ...run, isList: true }], shape: list.shape && { ...list.shape, count } };
}
