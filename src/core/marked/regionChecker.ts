// Works out what each region's lines should be.
import type { Document } from '../document/document';
import { guestAround } from '../document/embedded';
import { describeHalfTyped } from '../lists/blocks/halfTyped';
import { scanProse } from '../scan/prose';
import type { Problem } from '../run/job';
import { createContext } from '../run/context';
import { goesDeep, runRecipe, takesRawLines } from '../run/runRecipe';
import type { Opened } from '../run/shelf';
import type { Recipe } from '../steps/recipe';
import { Refusal } from '../util/refusal';
import { targetOfLines } from '../scope/target';
import { firstInConflict } from '../util/conflicts';
import { areEqual } from '../util/lines';
import { firstUnpaired, inInnerRegion, lineupMarkerIn, looksLikeMarker, opensRegion } from '../util/markerLines';
import type { Watch } from '../util/patterns';
import { unbalances } from './brackets';
import { disturbs, swappedRepeat, type Patch } from './doubts';
import type { MarkedJob } from './job';
import { keepSorted } from './keepSorted';
import { recipeOfMarker } from './recipe';
import type { Tool } from './regions';
import type { HalfTyped } from '../lists/siblings';
import { asksFormatter, importsSelected } from '../run/turns';
import { unfinishedIn } from './unfinished';

export interface Verdict {
  /** None if the region is in order. */
  patch?: Patch;
  /** Faults of the marker that do not stop the work. */
  warnings: string[];
  /** The result must be valid in the file's language. */
  needsCheck?: boolean;
  /** Why only a user who asks for it gets the patch. */
  doubt?: Problem;
}

const CONFLICT = 'This marked region has a merge conflict, so it is left alone. Resolve the conflict first.';
const UNREAD_PATTERN =
  'Lineup cannot read the pattern in this marker, so it does not know the order. Correct the pattern.';
const UNBALANCED = 'Sorting this region line by line unbalances its brackets. Add block=yes to its marker.';

/** A refusal that is about one line of a region. */
export class RefusalAt extends Refusal {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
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

/** Judges the regions of one text. */
export class RegionChecker {
  readonly document: Document;

  constructor(
    document: Document,
    private readonly job: MarkedJob & Opened,
    private readonly watch: Watch,
  ) {
    this.document = document.withoutOrigins();
  }

  /** The embedded code that holds these lines, or else the file. */
  private documentOver(start: number, end: number): Document {
    const guest = guestAround(this.document.guests, [[start, 0, end, 0]]);
    // Markdown's own reader judges the regions in front matter, so that stored markers keep their order.
    return !guest || guest.kind === 'frontMatter' ? this.document : this.document.embedded(guest);
  }

  /** `start` and `end` are the lines of the markers. It refuses a faulty region. */
  judge(tool: Tool, start: number, end: number): Verdict {
    const conflict = firstInConflict(this.document.conflicts, { start, end: end + 1 });
    if (conflict !== undefined) throw new RefusalAt({ line: conflict, message: CONFLICT });
    const recipe =
      tool === 'lineup'
        ? recipeOfMarker(lineupMarkerIn(this.document.lines[start])?.options ?? '', this.job.recipes)
        : undefined;
    const suspect = this.document
      .reader()
      .halfTypedIn?.({ start: start + 1, end }, recipe !== undefined && goesDeep(recipe));
    const doubtOf = (found: Pick<HalfTyped, 'line' | 'lacks'>): Problem => ({
      line: found.line,
      message: `This line ${describeHalfTyped(found)}. Complete it.`,
    });
    const isAsked = this.job.task === 'mend' || this.job.task === 'mark';
    if (suspect?.isCertain && !isAsked) return { warnings: [], doubt: doubtOf(suspect) };

    const verdict = recipe ? this.byRecipe(recipe, start, end) : this.byKeepSortedRules(start, end);
    const { patch } = verdict;
    const isHalfTyped = suspect && (suspect.isCertain || (patch && disturbs(patch, suspect.line)));
    const found = isHalfTyped
      ? suspect
      : patch && unfinishedIn(this.documentOver(start, end), { start: start + 1, end });
    return found ? { ...verdict, doubt: doubtOf(found) } : verdict;
  }

  private byKeepSortedRules(start: number, end: number): Verdict {
    const kept = keepSorted(this.document.lines, start, end, this.watch);
    const { warnings, span } = kept;
    if (areEqual(kept.lines, this.document.lines.slice(span.start, span.end))) return { warnings };
    if (kept.lacksPattern) return { warnings, patch: kept, doubt: { line: start, message: UNREAD_PATTERN } };
    const document = this.documentOver(start, end);
    const outline = document.outline(document.language.grammar?.scan ?? scanProse);
    const doubt = unbalances((line) => outline.masked(line, this.document.lines[line]), kept)
      ? { line: start, message: UNBALANCED }
      : swappedRepeat(this.document.reader(), kept);
    return { warnings, patch: kept, doubt };
  }

  private byRecipe(recipe: Recipe, start: number, end: number): Verdict {
    const document = this.documentOver(start, end);
    const { lines } = document;
    const span = { start: start + 1, end, isList: true };
    const target = targetOfLines(span, { isSelected: true, skipsMarked: true });
    const imports = asksFormatter(recipe) ? importsSelected({ document, target }, true) : undefined;
    const results = runRecipe(recipe, { document, target }, { ...createContext(this.job, this.watch), imports });
    const after = results[results.length - 1].state.document;
    const freshEnd = end + after.lines.length - lines.length;
    const fresh = after.lines.slice(span.start, freshEnd);
    if (areEqual(fresh, lines.slice(span.start, end))) return { warnings: [] };
    const origins = fresh.map((_, at) => after.origins?.[span.start + at] ?? span.start + at);
    const patch = { span, lines: fresh, origins };
    checkInnerRegions(lines, patch);
    return { warnings: [], patch, needsCheck: !takesRawLines(recipe) };
  }
}
