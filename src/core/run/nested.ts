import type { Document } from '../document/document';
import type { Reading } from '../document/reader';
import { Eraser } from '../write/erase';
import { writePlan } from '../write/write';
import { orderOfParagraphs, writeParagraphs } from '../write/writeParagraphs';
import { Writer } from '../write/writer';
import type { List, MappingKind } from '../lists/list';
import { listsInside } from '../lists/nested';
import type { Siblings } from '../lists/siblings';
import type { StepTally } from './stepTally';
import { indicesOf, type MappingRun } from '../steps/step';
import { indicesUpTo } from '../util/collections';
import { listOf, listsIn, paragraphsOf, toPlan, type Plan } from '../scope/plan';
import { ownLines } from '../scope/region';
import type { Region, State } from '../scope/target';
import { arrangedParts, type OrderOf, type Part } from './arrangedParts';

/** Whoever asks for `nested` in an outline means its levels. Not so a marker: a save must not reorder levels that it held to be in order. */
function freeOutline(siblings: Siblings, { skipsMarked }: Region): Siblings {
  return siblings.isOutline && !skipsMarked ? { ...siblings, isUnordered: () => true } : siblings;
}

/** The region's own lists, and those at every depth inside them, each before the list that holds it. */
export function listsOf(
  document: Document,
  region: Region,
  reading: Reading,
): { outer: Siblings[]; inner: Siblings[] } {
  const outer = listsIn(document, region, reading);
  const isOwn = ownLines(document.lines, region);
  const inner = listsInside(outer).filter(({ slots }) => isOwn(slots.start(0)));
  return { outer, inner: reading.layout.nested ? inner.map((siblings) => freeOutline(siblings, region)) : inner };
}

/** Set where a template gives the order. */
interface TemplateParts {
  orderOfList: NonNullable<MappingRun['orderOfList']>;
  /** A heading may move with its paragraph. */
  movesHeadings: boolean;
}

/**
 * The text with each mapping of this kind sorted. `find` is given a draft, in whose lines each list is then sorted where it stands.
 * No line count changes, so the outer lists stay true.
 */
export function sortedInPlace(
  document: Document,
  find: (draft: Document) => Siblings[],
  { layout }: Reading,
  stepTally: StepTally,
  kind: MappingKind = 'keys',
  template?: TemplateParts,
): Document {
  const lines = [...document.lines];
  const origins = indicesUpTo(lines.length);
  const unordered = find(document.edited({ lines })).filter((siblings) => kind !== 'keys' || siblings.isUnordered?.());
  const read = (plan: Plan): List => ({
    ...listOf(lines, plan, true),
    named: plan.siblings.namesAs?.(kind, plan.siblings.slots),
  });
  function partsOf(whole: Siblings): Part[] {
    if (!template || layout.blankLines === 'sections')
      return (layout.blankLines === 'sections' || whole.isHeaded ? paragraphsOf(lines, whole) : [whole]).map(
        (siblings) => ({ siblings }),
      );
    const orderOf: OrderOf = (part) => {
      const list = read(toPlan(lines, part));
      return kind === 'keys' || list.named ? template.orderOfList(list) : indicesOf(list);
    };
    return arrangedParts(lines, whole, orderOf, template.movesHeadings, (why) => stepTally.hold(why));
  }
  for (const { siblings, paragraphs } of unordered.flatMap(partsOf)) {
    const plan = toPlan(lines, siblings);
    const list = read(plan);
    if (kind !== 'keys' && !list.named) continue;
    const order = stepTally.apply(list) as ArrayLike<number>;
    const moved = paragraphs && orderOfParagraphs(paragraphs, order);
    const bounds = { ...plan.bounds, ...(moved && { start: paragraphs[0].lines.start }) };
    const writer = new Writer(lines, bounds);
    if (moved) writeParagraphs(writer, plan, paragraphs, moved, order);
    else writePlan(writer, plan, order, bounds);
    const sorted = writer.finish();
    sorted.lines.forEach((line, at) => (lines[bounds.start + at] = line));
    origins.set(
      sorted.origins.map((line) => origins[line] ?? -1),
      bounds.start,
    );
  }
  return document.edited({ lines, origins });
}

/** The state after a removal from these lists, and from each unordered list inside what is left of them. */
export function removeAtEveryDepth(state: State, plans: Plan[], stepTally: StepTally): State {
  const { target } = state;
  const { lines } = state.document;
  const eraser = new Eraser(state);
  const isOwn = ownLines(lines, target);
  const inner = listsInside(plans.map(({ siblings }) => siblings)).filter(
    (each) => freeOutline(each, target).isUnordered?.() && isOwn(each.slots.start(0)),
  );
  for (const plan of [...plans, ...inner.reverse().map((siblings) => toPlan(lines, siblings))])
    if (eraser.has(plan.siblings.slots.start(0)))
      eraser.keepOnly(plan, Array.from(stepTally.apply(listOf(lines, plan))) as number[]);
  return eraser.finish();
}
