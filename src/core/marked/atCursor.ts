import type { Job } from '../run/job';
import type { Opened } from '../run/shelf';
import { findTarget } from '../scope/findTarget';
import { documentAt } from '../scope/guest';
import { listsIn } from '../scope/plan';
import { targetOfLines } from '../scope/target';
import { MARKER_WORDS } from '../util/markerLines';
import { unlessRefused } from '../util/refusal';
import { isEmpty } from '../util/selection';
import { regionsIn } from './regions';

// Sort List at Cursor on the items of a marked region. Any other order there would be undone by the next save.

/** The line of the start marker, if the job is that command as it comes, with one cursor on an item of a region. */
export function regionAtCursor(job: Job, { document: file }: Opened): number | undefined {
  const { source, recipe, scope, settings } = job;
  const [cursor, second] = source.selections;
  const isPlain =
    job.hasDefaultKey && JSON.stringify(recipe) === JSON.stringify({ steps: [{ op: 'sort', by: { name: true } }] });
  if (!isPlain || job.preview || second || !isEmpty(cursor) || !MARKER_WORDS.test(source.text)) return undefined;
  const region = regionsIn(file, false).regions.findLast(({ start, end }) => start < cursor[0] && cursor[0] < end);
  if (!region) return undefined;
  const document = documentAt(file, [cursor], 'list');
  const items = listsIn(document, targetOfLines({ start: region.start + 1, end: region.end, isList: true }), {
    layout: {},
  });
  // A list inside an item is not the region's. Where there is no list at the cursor, the marker has said that there is one.
  const target = unlessRefused(() => findTarget(file, { selections: [cursor], layout: {}, scope, settings }))?.target;
  const line = target ? Math.max(target.spans[0].start, region.start + 1) : cursor[0];
  const opensItem = items.some(({ slots }) => slots.toArray().some(({ top, start }) => top <= line && line <= start));
  return target?.kind !== 'inline' && opensItem ? region.start : undefined;
}
