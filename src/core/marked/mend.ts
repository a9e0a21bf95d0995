// Puts regions in order, inner ones first. A faulty one is left alone, and the others go on.
import type { Document } from '../document/document';
import { checkResult } from '../document/guard';
import type { Traced } from '../document/traced';
import type { Problem } from '../run/job';
import { Refusal, refusalOf } from '../util/refusal';
import type { Patch } from './doubts';
import type { RegionChecker, Verdict } from './regionChecker';
import type { MarkedRegion } from './regions';

// Some steps undo each other's work, as a sort after the removal of adjacent duplicates does.
const MOST_PASSES = 4;

type Judged = Verdict & { patch: Patch; region: MarkedRegion };

export interface Mending {
  checkerOf: (document: Document) => RegionChecker;
  /** Nobody asked for this very change. */
  isSave: boolean;
}

export interface Mended {
  text: Document;
  changed: Set<MarkedRegion>;
  leftAlone: Map<MarkedRegion, string>;
  warnings: Problem[];
}

function applyPatches({ lines }: Traced, patches: Judged[]): Traced {
  const result = { lines: [] as string[], origins: [] as number[] };
  let line = 0;
  const add = (text: string, origin: number): void => {
    result.lines.push(text);
    result.origins.push(origin);
  };
  for (const { span, lines: fresh, origins } of patches.map(({ patch }) => patch)) {
    for (; line < span.start; line++) add(lines[line], line);
    fresh.forEach((text, at) => add(text, origins[at]));
    line = span.end;
  }
  for (; line < lines.length; line++) add(lines[line], line);
  return result;
}

/** The regions that are out of order in this text and may be mended. The faulty ones go into `mended`. */
function judgeRegions(
  text: Document,
  regions: MarkedRegion[],
  { checkerOf, isSave }: Mending,
  mended: Mended,
): Judged[] {
  const checker = checkerOf(text);
  const placeOf = (line: number): number => text.follow([line, 0])?.[0] ?? line;
  const found: Judged[] = [];
  for (const region of regions) {
    const fault = refusalOf(() => {
      const { patch, ...verdict } = checker.judge(region.tool, placeOf(region.start), placeOf(region.end));
      if (verdict.warnings.length > 0) mended.warnings.push({ line: region.start, message: verdict.warnings[0] });
      const { doubt } = verdict;
      if (doubt && isSave) throw new Refusal(doubt.message);
      if (doubt && text === mended.text)
        mended.warnings.push({ ...doubt, line: text.origins?.[doubt.line] ?? doubt.line });
      if (patch) found.push({ ...verdict, patch, region });
    });
    if (fault) mended.leftAlone.set(region, fault);
  }

  const faultWith = (some: Judged[]): string | undefined =>
    refusalOf(() => checkResult(text, text.edited(applyPatches(text, some)), () => undefined));
  const checked = text.language.check ? found.filter(({ needsCheck }) => needsCheck) : [];
  if (checked.length === 0 || !faultWith(checked)) return found;
  for (const one of checked) {
    const fault = faultWith([one]);
    if (fault) mended.leftAlone.set(one.region, fault);
  }
  return found.filter(({ region }) => !mended.leftAlone.has(region));
}

/** Regions of which none holds another. A recipe runs until it changes nothing; keep-sorted's rules run once, as in that tool. */
function mendLevel(regions: MarkedRegion[], mending: Mending, mended: Mended): void {
  let { text } = mended;
  const changed = new Set<MarkedRegion>();
  for (let pass = 1, active = regions; active.length > 0; pass++) {
    const found = judgeRegions(text, active, mending, mended);
    if (pass > MOST_PASSES)
      for (const { region } of found)
        mended.leftAlone.set(
          region,
          'The steps of this region undo each other, so it is never in order. Change its recipe.',
        );
    // What an earlier pass did to a region that has proved faulty is taken back.
    const sound = regions.filter((region) => !mended.leftAlone.has(region));
    if (active.some((region) => changed.has(region) && mended.leftAlone.has(region)))
      return mendLevel(sound, mending, mended);
    if (found.length > 0) text = text.edited(applyPatches(text, found));
    for (const { region } of found) changed.add(region);
    active = found.map(({ region }) => region).filter(({ tool }) => tool === 'lineup');
  }
  mended.text = text;
  for (const region of changed) mended.changed.add(region);
}

export function mend(document: Document, regions: MarkedRegion[], mending: Mending): Mended {
  const mended: Mended = { text: document, changed: new Set(), leftAlone: new Map(), warnings: [] };
  const heights = [...new Set(regions.map(({ height }) => height))].sort((a, b) => a - b);
  const levels = heights.map((height) => regions.filter((region) => region.height === height));
  for (const level of levels) mendLevel(level, mending, mended);
  return mended;
}
