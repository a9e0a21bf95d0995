// A selection inside one line that holds a list: `"yew", "ash"`, `[b, a]`, or the words of `class="wide bold"`.
import type { Document } from '../document/document';
import { bracketsAround } from '../lists/inline/around';
import { itemsIn, openStretch, separatorIn } from '../lists/inline/items';
import type { Line } from '../lists/inline/line';
import { cached, lazy } from '../util/lazy';
import { isBlank } from '../util/lines';
import { TEXT } from '../util/masked';
import { unlessRefused } from '../util/refusal';
import { forward, isEmpty, spansLines, type Selection } from '../util/selection';
import type { Span } from '../util/span';
import type { Target } from './target';
import { findListsWithinLines } from './withinLines';

// `1,200.50`, `3,5 kg` and `May 5, 2024` are one value each.
const ONE_VALUE = /^\D{0,3}\d[\d.]*(?:(?:,\d{3})+(?:\.\d+)?|,\d+)\D{0,6}$|^\p{L}+\.? \d{1,2}, \d{4}\D{0,3}$/u;
// `2024-05-01`, `[12:30:05]` or `May  1 12:30:05`
const OPENS_LOG_ENTRY = /^\W?(?:\d{4}[-/]\d\d[-/]\d\d[T ]|\w{3} +\d+ )?\d\d:\d\d:\d\d/;

/** Whether the line is a row of a table or a part of a log. Those have commas too, but their fields go by position. */
function isRecordLine(document: Document, line: number): boolean {
  const { lines, language } = document;
  if (language.grammar) return false;
  if (language.isText === 'log' || OPENS_LOG_ENTRY.test(lines[line])) return true;
  // A table that was pasted into plain text has no space after its commas, and as many of them in each row.
  const commasIn = (at: number): number => lines[at]?.match(/[,;](?=\S)/g)?.length ?? 0;
  const isPasted =
    language.isText && commasIn(line) > 0 && [line - 1, line + 1].some((at) => commasIn(at) === commasIn(line));
  return isPasted || document.reader().tableAt?.(line) !== undefined;
}

/** In code, moving a part of an item would break it, as `1` of `a: 1` or `ew"` of `"yew"`. */
function areWholeItems(line: Line, items: Span[]): boolean {
  const { masked, openerAt, code } = line;
  const [{ start }, { end }] = [items[0], items[items.length - 1]];
  const cutsToken = (at: number): boolean => /^(?:\x01\x01|[\w$.]{2})$/.test(masked.slice(Math.max(0, at - 1), at + 1));
  if (cutsToken(start) || cutsToken(end) || openerAt(start) !== openerAt(end)) return false;
  const [before, after] = [masked.slice(0, start).trimEnd().slice(-1), masked.slice(end).trimStart().charAt(0)];
  const isBracketed =
    code?.isAmongItems || bracketsAround(line, start).some((inside) => masked[inside.start - 1] !== '<');
  const isUnion = masked.slice(items[0].end, items[1].start).includes('|');
  return isBracketed && !isUnion ? /^[([{,;]?$/.test(before) && /^[)\]},;]?$/.test(after) : !/[([.+*/-]/.test(after);
}

function holdsList(line: Line, selected: Span): boolean {
  const { text, masked, tags } = line;
  const cutsWord = (at: number): boolean => at > 0 && /^[\p{L}\p{N}]{2}$/u.test(text.slice(at - 1, at + 1));
  if (cutsWord(selected.start) || cutsWord(selected.end)) return false;
  const [reading, stretch] = openStretch(line, selected);
  const separator = separatorIn(reading, stretch);

  const { items } = itemsIn(reading, stretch);
  if (items.length < 2) return false;
  if (!separator) {
    const isInTag = tags.some(({ start, end }) => start <= selected.start && selected.end <= end);
    return isInTag && masked[items[0].start] === TEXT && masked[items[1].start - 1] === TEXT;
  }
  const own = text.slice(items[0].start, items[items.length - 1].end);
  if (reading.code)
    return !reading.masked.slice(stretch.start, stretch.end).includes('||') && areWholeItems(reading, items);
  return !ONE_VALUE.test(own) || /[[{]\s*$/.test(text.slice(0, items[0].start));
}

/** Nothing unless every selection lies inside one line and holds a list. */
export function findSelectedItems(document: Document, selections: Selection[]): Target | undefined {
  if (selections.some((selection) => isEmpty(selection) || spansLines(selection))) return undefined;
  const { lines } = document;
  const hasOtherLines = lazy(
    () => lines.findIndex((text) => !isBlank(text)) < lines.findLastIndex((text) => !isBlank(text)),
  );
  const isRecord = cached((line) => isRecordLine(document, Number(line)));
  const areLists = selections.map(forward).every(([line, start, , end]) => {
    const isWholeLine = lines[line].slice(start, end).trim() === lines[line].trim();
    if (!/[,;|\s]/.test(lines[line].slice(start, end)) || (isWholeLine && hasOtherLines())) return false;
    return !isRecord(String(line)) && holdsList(document.lineAt(line), { start, end });
  });
  return areLists ? { ...findListsWithinLines(document, selections), isChosen: true } : undefined;
}

/** The items of a file that is one line, if that would be a list when it was selected. */
export function findItemsOfOnlyLine(document: Document): Target | undefined {
  const { lines } = document;
  const line = lines.findIndex((text) => !isBlank(text));
  if (line < 0 || lines.findLastIndex((text) => !isBlank(text)) > line) return undefined;
  // A sentence has commas too, and a line with a bullet is one item.
  if (/\p{L}[.?!]$/u.test(lines[line].trimEnd().slice(-3)) || /^\s*[-*+#>]+ /.test(lines[line])) return undefined;
  const target = unlessRefused(() => findSelectedItems(document, [[line, 0, line, lines[line].length]]));
  return target && { ...target, isSelected: false, isChosen: false };
}
