import { writePlan, Writer } from '../edit/write';
import { listsInside } from '../items/nested';
import { listOf, planRegion, sectionsOf, toPlan } from '../items/plan';
import type { Reading } from '../items/reader';
import type { Siblings } from '../items/siblings';
import type { Region } from '../region/region';
import type { Application } from '../steps/application';

/** The region's own lists, and those at every depth inside them, each before the list that holds it. */
export function listsOf(lines: string[], region: Region, reading: Reading): { outer: Siblings[]; inner: Siblings[] } {
  const outer = planRegion(lines, region, reading, () => undefined).lists.map(({ siblings }) => siblings);
  return { outer, inner: listsInside(outer) };
}

/** Sorts each unordered list where it stands, in `lines` itself. No line count changes, so the outer lists stay true. */
export function sortInPlace(lines: string[], lists: Siblings[], { layout }: Reading, application: Application): void {
  const unordered = lists.filter((siblings) => siblings.isUnordered?.());
  for (const siblings of layout.blankLines === 'sections'
    ? unordered.flatMap((whole) => sectionsOf(lines, whole))
    : unordered) {
    const plan = toPlan(lines, siblings, undefined, false);
    const writer = new Writer(lines, plan.bounds.start);
    writePlan(writer, plan, application.apply(listOf(lines, plan, true)), plan.bounds);
    writer.output.forEach((text, at) => (lines[plan.bounds.start + at] = text));
  }
}
