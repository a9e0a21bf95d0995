// Writes a list whose paragraphs move whole: the blank lines stay between paragraphs, and each heading above its own.
import type { Span } from '../util/span';
import type { Plan } from '../scope/plan';
import type { Writer } from './writer';

export interface Paragraph {
  /** Its lines, from any heading on. */
  lines: Span;
  /** Its items, by their indices in the list. */
  items: Span;
}

/** The paragraphs in their new order. Nothing if this order of the items tears one apart. */
export function orderOfParagraphs(paragraphs: Paragraph[], order: ArrayLike<number>): Paragraph[] | undefined {
  const paragraphOf = paragraphs.flatMap((own) => new Array<Paragraph>(own.items.end - own.items.start).fill(own));
  const moved = Array.from(order, (item) => paragraphOf[item]).filter((own, at, all) => own !== all[at - 1]);
  return moved.length === paragraphs.length ? moved : undefined;
}

/** `moved` is what `orderOfParagraphs` gives for the same order. */
export function writeParagraphs(
  writer: Writer,
  { siblings: { slots }, punctuation }: Plan,
  paragraphs: Paragraph[],
  moved: Paragraph[],
  order: ArrayLike<number>,
): void {
  let position = 0;
  moved.forEach(({ lines, items }, place) => {
    writer.keep(paragraphs[place].lines.start);
    writer.copy(lines.start, slots.top(items.start));
    for (const end = position + items.end - items.start; position < end; position++) {
      const index = order[position];
      writer.copy(slots.top(index), punctuation ? slots.start(index) : slots.end(index));
      if (punctuation)
        writer.add(punctuation.dress({ index, text: undefined, position, count: order.length }), slots.at(index));
    }
    writer.skip(paragraphs[place].lines.end);
  });
}
