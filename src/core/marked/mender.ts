// Works out what each region's lines should be.
import { PLAIN_REQUEST, type Language } from '../items/language';
import type { ItemReader } from '../items/siblings';
import { runRecipe, startingLayout, takesRawLines } from '../running/runRecipe';
import { Refusal } from '../support/refusal';
import { areEqual } from '../text/lines';
import { firstUnpaired, inInnerRegion, lineupMarkerIn, looksLikeMarker, opensRegion } from '../text/markerLines';
import { ranAway, type Watch } from '../text/patterns';
import type { Span } from '../text/span';
import { unbalances } from './brackets';
import type { MarkedJob } from './job';
import { keepSorted } from './keepSorted';
import { recipeOfMarker } from './recipe';
import type { Tool } from './regions';

/** New lines for a stretch of a text, each with the line that it was. */
export interface Patch {
  span: Span;
  lines: string[];
  origins: number[];
}

export interface Verdict {
  /** None if the region is in order. */
  patch?: Patch;
  /** Faults of the marker that do not stop the work. */
  warnings: string[];
  /** The result must be valid in the file's language. */
  needsCheck?: boolean;
  unbalances?: boolean;
}

/** A region inside another moves whole or not at all. Where its markers stand at different depths, it might not. */
function checkInnerRegions(lines: string[], { span, lines: fresh, origins }: Patch): void {
  const arePaired = (texts: string[]): boolean => firstUnpaired(texts.filter(looksLikeMarker)) === undefined;
  const isInner = inInnerRegion(fresh, [{ start: 0, end: fresh.length }]);
  const isTorn = fresh.some((text, at) => isInner(at) && !opensRegion(text) && origins[at] !== origins[at - 1] + 1);
  if (arePaired(lines.slice(span.start, span.end)) && (isTorn || !arePaired(fresh)))
    throw new Refusal(
      'Sorting would split up a region inside this one. Put both markers of that region inside the same brackets.',
    );
}

/** Judges the regions of one text, which it reads only once for all of them. */
export class Mender {
  readonly language: Language;
  private readonly readers = new Map<string, ItemReader>();
  private readonly watch: Watch;

  constructor(
    readonly lines: string[],
    language: Language,
    private readonly job: MarkedJob,
    watch: Watch,
  ) {
    this.watch = (pattern): void => {
      if (pattern !== undefined && job.barred.includes(pattern)) throw new Refusal(ranAway(pattern));
      watch(pattern);
    };
    const reader: Language['reader'] = (text, request) => {
      if (text !== lines) return language.reader(text, request);
      const key = JSON.stringify({ ...PLAIN_REQUEST, ...request });
      if (!this.readers.has(key)) this.readers.set(key, language.reader(lines, request));
      return this.readers.get(key) as ItemReader;
    };
    this.language = { ...language, reader };
  }

  get reader(): ItemReader {
    return this.language.reader(this.lines, PLAIN_REQUEST);
  }

  /** `start` and `end` are the lines of the markers. It refuses a faulty region. */
  judge(tool: Tool, start: number, end: number): Verdict {
    return tool === 'lineup' ? this.byRecipe(start, end) : this.byTheirRules(start, end);
  }

  private byTheirRules(start: number, end: number): Verdict {
    const kept = keepSorted(this.lines, start, end, this.watch);
    const { warnings, span } = kept;
    if (areEqual(kept.lines, this.lines.slice(span.start, span.end))) return { warnings };
    return { warnings, patch: kept, unbalances: unbalances(this.lines, kept) };
  }

  private byRecipe(start: number, end: number): Verdict {
    const { lines, language, watch, job } = this;
    const recipe = recipeOfMarker(lineupMarkerIn(lines[start])?.options ?? '', job.recipes);
    const span = { start: start + 1, end, isList: true };
    const setup = {
      ...job.settings,
      language,
      watch,
      layout: startingLayout(recipe),
      seed: 0,
      note: (): void => undefined,
      isSilent: true,
    };
    const results = runRecipe(
      recipe,
      { lines, region: { spans: [span], isScattered: false, isSelected: true, isMarked: true } },
      setup,
    );
    const { state } = results[results.length - 1];
    const freshEnd = end + state.lines.length - lines.length;
    const fresh = state.lines.slice(span.start, freshEnd);
    if (areEqual(fresh, lines.slice(span.start, end))) return { warnings: [] };
    const origins = fresh.map((_, at) => state.origins?.[span.start + at] ?? span.start + at);
    const patch = { span, lines: fresh, origins };
    checkInnerRegions(lines, patch);
    return { warnings: [], patch, needsCheck: !takesRawLines(recipe) };
  }
}
