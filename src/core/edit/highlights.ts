// Where a step's keys or matches stand in the text.
import type { List } from '../items/list';
import type { Context } from '../keys/context';
import { keyReaders } from '../keys/keyReader';
import { matcher } from '../keys/matcher';
import type { Step } from '../options/steps';
import type { Selection } from '../region/selection';
import { withoutPunctuation } from '../text/lines';
import type { Span } from '../text/span';

const LIST_SAMPLE = 1000;

/** For each item, the parts of its text that the step goes by. */
function partsOf(step: Step, list: List, context: Context): (Span | undefined)[][] {
  if (step.op === 'move' || step.op === 'filter') return [matcher(step, context)(list)];
  const by = 'by' in step && step.by ? step.by : step.op === 'group' ? { prefix: '-' } : undefined;
  return (by ? keyReaders(by, context) : []).map((reader) =>
    reader
      .find(list, (found, _, offset) => found && { ...found, offset })
      .map((found, index) => {
        const text = found?.text.trim();
        const value = text ? reader.valueIn(text) : undefined;
        if (!found || !text || !value) return undefined;
        // A quoted cell's text starts after its quote.
        const at = list.texts[index].indexOf(text, found.offset + found.start);
        const isVerbatim = at >= 0 && at < found.offset + found.end;
        return isVerbatim
          ? { start: at + value.start, end: at + value.end }
          : { start: found.offset + found.start, end: found.offset + found.end };
      }),
  );
}

/** Where a part of an item's text stands in the document, whose lines also have the item's marker or comma. */
function locate(lines: string[], firstLine: number, text: string, { start, end }: Span): Selection | undefined {
  const before = text.slice(0, start).split('\n');
  const [line, column] = [firstLine + before.length - 1, before[before.length - 1].length];
  const own = text.slice(start - column).split('\n', 1)[0];
  const shift = Math.max(0, lines[line]?.lastIndexOf(own) ?? 0);
  return end > start ? [line, shift + column, line, shift + Math.min(own.length, column + end - start)] : undefined;
}

/** The keys or matches of the items that start on a line that `isShown`. */
export function highlightsOf(
  lines: string[],
  step: Step,
  context: Context,
  isShown: (line: number) => boolean,
): Selection[] {
  return context.lists().flatMap((list) => {
    const shown = list.texts.flatMap((_, index) => (isShown(list.lineOf(index)) ? [index] : []));
    if (shown.length === 0) return [];
    // The list's opening items come along, since they decide its delimiter.
    const opening = list.texts.slice(0, LIST_SAMPLE);
    const later = shown.filter((index) => index >= opening.length);
    const texts = opening.concat(later.map((index) => list.texts[index]));
    return partsOf(step, { ...list, texts }, context).flatMap((parts) =>
      shown.flatMap((index, at) => {
        const part = parts[index < opening.length ? index : texts.length - shown.length + at];
        const range = part && locate(lines, list.lineOf(index), list.texts[index], part);
        return range ? [range] : [];
      }),
    );
  });
}

/** The same highlights in some lines of the result, which are known by their text. `first` is the number of the first. */
export function highlightsInResult(
  lines: string[],
  step: Step,
  context: Context,
  result: string[],
  first: number,
): Selection[] {
  const places = new Map<string, number[]>();
  result.map(withoutPunctuation).forEach((text, at) => places.set(text, [...(places.get(text) ?? []), first + at]));
  const unseen = new Set(places.keys());
  return highlightsOf(
    lines,
    step,
    context,
    (line) => unseen.size > 0 && unseen.delete(withoutPunctuation(lines[line])),
  ).flatMap(([line, start, , end]) =>
    (places.get(withoutPunctuation(lines[line])) ?? []).map((row): Selection => [row, start, row, end]),
  );
}
