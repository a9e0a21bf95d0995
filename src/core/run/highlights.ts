// Where a step's keys or matches stand in the text.
import type { Context } from '../keys/context';
import type { Selection } from '../util/selection';
import { definitionOf, type Step } from '../steps';
import { indicesOf } from '../steps/step';
import { withoutPunctuation } from '../util/lines';
import type { Span } from '../util/span';

const LIST_SAMPLE = 1000;

/** Where a part of an item's text stands in the document, whose lines also have the item's marker or comma. */
function locate(lines: string[], firstLine: number, text: string, { start, end }: Span): Selection | undefined {
  const before = text.slice(0, start).split('\n');
  const line = firstLine + before.length - 1;
  const column = before[before.length - 1].length;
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
  if (context.lists().length === 0) return [];
  const { highlights } = definitionOf(step).start(step, context);
  if (!highlights) return [];
  return context.lists().flatMap((list) => {
    const shown = indicesOf(list).filter((index) => isShown(list.lineOf(index)));
    if (shown.length === 0) return [];
    // The list's opening items come along, since they decide its delimiter.
    const opening = list.texts.slice(0, LIST_SAMPLE);
    const later = shown.filter((index) => index >= opening.length);
    const texts = opening.concat(later.map((index) => list.texts[index]));
    return highlights({ ...list, texts }).flatMap((parts) =>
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
