import { writePlan } from '../edit/write';
import { Writer } from '../edit/writer';
import { listsInside } from '../items/nested';
import { listOf, paragraphsOf, planRegion, toPlan } from '../region/plan';
import type { Reading } from '../items/reader';
import type { Siblings } from '../items/siblings';
import { ownLines, type Region } from '../region/region';
import { traced, type Traced } from '../region/state';
import type { Application } from '../steps/application';
import { indicesUpTo } from '../support/indices';
import type { MappingKind } from '../items/list';

/** The region's own lists, and those at every depth inside them, each before the list that holds it. */
export function listsOf(lines: string[], region: Region, reading: Reading): { outer: Siblings[]; inner: Siblings[] } {
  const outer = planRegion(lines, region, reading, () => undefined).lists.map(({ siblings }) => siblings);
  const isOwn = ownLines(lines, region);
  return { outer, inner: listsInside(outer).filter(({ slots }) => isOwn(slots.start(0))) };
}

/**
 * The text with each mapping of this kind sorted. `find` is given lines in which each list is then sorted where it stands.
 * No line count changes, so the outer lists stay true.
 */
export function sortedInPlace(
  text: Traced,
  find: (lines: string[]) => Siblings[],
  { layout }: Reading,
  application: Application,
  kind: MappingKind = 'keys',
): Traced {
  const lines = [...text.lines];
  const origins = indicesUpTo(lines.length);
  const unordered = find(lines).filter((siblings) => kind !== 'keys' || siblings.isUnordered?.());
  for (const siblings of layout.blankLines === 'sections'
    ? unordered.flatMap((whole) => paragraphsOf(lines, whole))
    : unordered) {
    const named = siblings.namesAs?.(kind, siblings.slots);
    if (kind !== 'keys' && !named) continue;
    const plan = toPlan(lines, siblings, undefined, false);
    const writer = new Writer(lines, plan.bounds);
    writePlan(writer, plan, application.apply({ ...listOf(lines, plan, true), named }), plan.bounds);
    const sorted = writer.finish();
    sorted.lines.forEach((line, at) => (lines[plan.bounds.start + at] = line));
    origins.set(
      sorted.origins.map((line) => origins[line] ?? -1),
      plan.bounds.start,
    );
  }
  return traced(text, { lines, origins });
}
