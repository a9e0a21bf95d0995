// How a template treats the paragraphs and comments of one mapping.
import { orderOfParagraphs, type Paragraph } from '../write/writeParagraphs';
import type { Siblings } from '../lists/siblings';
import { paragraphsOf } from '../scope/plan';
import { isBlank } from '../util/lines';

/** A template's order for some of a mapping's items, without applying it. */
export type OrderOf = (part: Siblings) => ArrayLike<number>;

/** Items that are sorted together. With `paragraphs`, those move whole where the order lets them. */
export interface Part {
  siblings: Siblings;
  paragraphs?: Paragraph[];
}

function topOf({ slots, headingTops }: Siblings, index: number): number {
  return headingTops?.get(slots.start(index)) ?? slots.top(index);
}

/** For each comment that stands alone between two items: the later item, and the comment's line. */
function loneComments(lines: string[], siblings: Siblings): [item: number, line: number][] {
  const found: [number, number][] = [];
  for (let item = 1; item < siblings.slots.length; item++) {
    let line = siblings.slots.end(item - 1);
    while (line < topOf(siblings, item) && isBlank(lines[line])) line++;
    if (line < topOf(siblings, item)) found.push([item, line]);
  }
  return found;
}

function paragraphsIn(lines: string[], siblings: Siblings): Paragraph[] {
  let first = 0;
  return paragraphsOf(lines, siblings).map((own) => ({
    lines: { start: topOf(own, 0), end: own.slots.end(own.slots.length - 1) },
    items: { start: first, end: (first += own.slots.length) },
  }));
}

/**
 * The mapping, cut at comments that stand alone, and at its headings unless those can move with their paragraphs. `hold` hears
 * why, where that keeps a key from its place.
 */
export function arrangedParts(
  lines: string[],
  whole: Siblings,
  orderOf: OrderOf,
  movesHeadings: boolean,
  hold: (why: string) => void,
): Part[] {
  const comments = loneComments(lines, whole);
  if (comments.length > 0) {
    let highest = -1;
    const highestBefore = Array.from(orderOf(whole), (item) => (highest = Math.max(highest, item)));
    const passed = comments.find(([item]) => highestBefore[item - 1] >= item);
    if (passed) hold(`no key passes the comment that stands alone on line ${passed[1] + 1}`);
  }
  const cuts = [0, ...comments.map(([item]) => item), whole.slots.length];
  return cuts.slice(1).flatMap((end, before): Part[] => {
    const siblings = comments.length > 0 ? { ...whole, slots: whole.slots.slice(cuts[before], end) } : whole;
    const paragraphs = paragraphsIn(lines, siblings);
    if (paragraphs.length < 2) return [{ siblings }];
    if (!whole.isHeaded) return [{ siblings, paragraphs }];
    const moved = orderOfParagraphs(paragraphs, orderOf(siblings));
    const isFree = movesHeadings && (siblings.constraintsOf?.(siblings.slots) ?? []).length === 0;
    if (moved && isFree) return [{ siblings, paragraphs }];
    if (!moved?.every((own, place) => own === paragraphs[place])) hold('keys stay under their headings');
    return paragraphsOf(lines, siblings).map((own) => ({ siblings: own }));
  });
}
