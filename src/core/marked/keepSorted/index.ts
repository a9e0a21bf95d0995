// A region between `keep-sorted` markers, byte for byte as version 0.9.1 of that tool leaves it.
import { checkResultLength } from '../../util/limits';
import { Refusal } from '../../util/refusal';
import type { Watch } from '../../util/patterns';
import type { Span } from '../../util/span';
import { itemsOf, type Item, type Line } from './items';
import { readOptions, type Options } from './options';
import { sortedItems } from './order';
import { isBlank } from './text';

export { END, START } from './options';

export interface KeptSorted {
  /** The lines that `lines` take the place of. */
  span: Span;
  lines: string[];
  origins: number[];
  warnings: string[];
  lacksPattern: boolean;
  commentMarker: string;
}

function lastLineOf({ content }: Item): Line {
  return content[content.length - 1];
}

function withoutDuplicates(items: Item[]): Item[] {
  const seen = new Set<string>();
  const identityOf = ({ comments, content }: Item): string =>
    JSON.stringify([comments, content].map((part) => part.map(({ text }) => text)));
  return items.filter((item) => seen.size < seen.add(identityOf(item)).size);
}

function ordered(all: Item[], options: Options): Item[] {
  const ends = all.filter(({ content }) => content.length > 0).map(lastLineOf);
  const lacksLastComma = ends.length > 1 && ends.every(({ text }, at) => text.endsWith(',') === at < ends.length - 1);
  if (lacksLastComma) ends[ends.length - 1].text += ',';

  const isFilled = ({ comments, content }: Item): boolean =>
    comments.length > 0 || !content.every(({ text }) => isBlank(text));
  const filled = options.newline_separated > 0 ? all.filter(isFilled) : all;
  const items = sortedItems(options.remove_duplicates ? withoutDuplicates(filled) : filled, options);

  const last = items.findLast(({ content }) => content.length > 0);
  if (lacksLastComma && last) lastLineOf(last).text = lastLineOf(last).text.replace(/,$/, '');
  return items;
}

/** Whether the lines are the same, but for white space on the blank ones. */
function differOnlyInBlanks(before: string[], after: Line[]): boolean {
  return (
    before.length === after.length &&
    after.every(({ text, origin }, at) => text === before[at] || (origin < 0 && isBlank(before[at])))
  );
}

/** `start` and `end` are the lines of the markers. */
export function keepSorted(lines: string[], start: number, end: number, watch: Watch): KeptSorted {
  const settled = readOptions(lines[start], watch);
  const { options, warnings, lacksPattern, commentMarker } = settled;
  let filledEnd = end;
  while (filledEnd > start + 1 && isBlank(lines[filledEnd - 1])) filledEnd--;
  const span = {
    start: start + 1 + Math.max(0, ...options.skip_lines),
    end: filledEnd + Math.min(0, ...options.skip_lines),
  };
  if (span.start > span.end) throw new Refusal('The option skip_lines skips more lines than the region has.');

  const before = lines.slice(span.start, span.end);
  const items = ordered(
    itemsOf(
      before.map((text, at) => ({ text, origin: span.start + at })),
      settled,
    ),
    options,
  );
  const gapLength = items.length > 1 ? options.newline_separated : 0;
  // A new line costs more than its one character.
  checkResultLength(50 * gapLength * items.length);
  const gap = Array.from({ length: gapLength }, (): Line => ({ text: '', origin: -1 }));
  const after = items.flatMap(({ comments, content }, at) => [...(at > 0 ? gap : []), ...comments, ...content]);
  const texts = differOnlyInBlanks(before, after) ? before : after.map(({ text }) => text);
  return { span, lines: texts, origins: after.map(({ origin }) => origin), warnings, lacksPattern, commentMarker };
}
