// The core's entry for a recipe: job → target → lists → step → edits.
import { editsBetween } from './write/edits';
import { outcomeOf, type Job, type Outcome, type Success } from './run/job';
import { sortByExample } from './pointing/example';
import { createContext, type RunContext } from './run/context';
import { describeOutput, destinationOf, outputOf } from './run/output';
import { previewOf } from './run/preview';
import { settleRemedies } from './run/remedies';
import { copiesIn } from './run/removed';
import { startingLayout } from './run/runRecipe';
import { Shelf, type Opened } from './run/shelf';
import { findTargetOf, runTurns } from './run/turns';
import { addResults, messageOf } from './run/stepTally';
import { BLOCKS, WHOLE_FILE, type Remedy } from './util/refusal';
import { linesOf, rangesOf, selectionsAfter } from './scope/region';
import type { FoundTarget, Region, State } from './scope/target';
import { firstInConflict } from './util/conflicts';
import { isBlank } from './util/lines';
import type { Watch } from './util/patterns';
import { counted, formatCount } from './util/wording';
import type { Layout } from './options/layout';
import { outlineUse } from './scope/outline';
import type { MadeGroup } from './lists/madeGroups';
import { withNeededBreak } from './document/guard';

function noteConflict({ document, target }: State, { note }: RunContext): void {
  // A list at the cursor ends just short of a marker.
  const touched = target.spans.map(({ start, end }) =>
    firstInConflict(document.conflicts, target.isSelected ? { start, end } : { start: start - 1, end: end + 1 }),
  );
  const line = touched.find((found) => found !== undefined);
  if (line !== undefined) note(`there is a merge conflict on line ${line + 1}, and nothing crosses its markers`);
}

function describeLines({ spans }: Region): string {
  const [first, last] = [spans[0].start + 1, spans[spans.length - 1].end];
  return first === last ? `line ${first}` : `lines ${first} to ${last}`;
}

function isWholeFile({ document, target: { spans, isChosen, isSelected } }: State): boolean {
  return (
    !isChosen && !isSelected && spans.length === 1 && spans[0].start === 0 && spans[0].end >= document.lines.length - 1
  );
}

export function performJob(given: Job & Opened, watch: Watch): Success {
  const { source, document, settings, scope } = given;
  const request = { selections: source.selections, layout: startingLayout(given.recipe), settings, scope };
  const outline = outlineUse(document.language, linesOf(document.lines), request);
  const implied: Layout = outline === 'read' ? { items: 'blocks' } : {};
  const recipe = { ...given.recipe, ...implied };
  const job = { ...given, recipe };
  const destination = destinationOf(recipe);
  const [notes, remedies] = [new Set<string>(), new Map<string, Remedy>()];
  const { lines } = document;
  const madeGroups =
    !job.preview && recipe.steps.some(({ op }) => op === 'group') ? new Map<string, MadeGroup[]>() : undefined;
  const context = createContext({ ...job, madeGroups: madeGroups ?? job.madeGroups }, watch, notes, remedies);
  if (outline === 'offered') context.suggest(BLOCKS);
  const example = job.byExample && !lines.every(isBlank) ? sortByExample(job, context) : undefined;
  const found: FoundTarget = example?.turns[0].start ?? findTargetOf(job, watch);
  const turns = example?.turns ?? runTurns(recipe, found, context);
  const [{ start }] = turns;
  const results = turns[0].results.map((_, step) => addResults(turns.map((turn) => turn.results[step])));
  const end = results[results.length - 1].state;
  // Where a step called itself off, as when nothing matches, the unchanged lines are not its result.
  const isCalledOff = results.some(({ isVetoed }) => isVetoed);
  const sentTo = isCalledOff ? undefined : destination;
  if (isCalledOff && job.isByHand && start.target.isChosen && !start.target.isSelected) context.suggest(WHOLE_FILE);
  if (sentTo) notes.add(describeOutput(sentTo));
  const result = destination ? end.document : withNeededBreak(document, end.document, context.note);
  noteConflict(start, context);
  if (found.remark) notes.add(found.remark);
  const copies = job.copyChoice?.removes === 'none' ? copiesIn(lines, results) : undefined;
  if (copies?.count) results[0].summary = (): string => counted(copies.count, 'duplicate');
  if (copies && copies.count > copies.first.length)
    notes.add(`the first ${formatCount(copies.first.length)} are marked`);
  const isFromCursor = start.target.isChosen && !start.target.isSelected;
  // Sort List at Cursor says by its name that it takes a list. Any other command says which it took.
  const isNamed = job.scope !== 'eachList' && turns.length === 1 && isFromCursor;
  const place = isNamed ? ` (in ${found.shape?.name ?? describeLines(start.target)})` : '';
  const message = [...results.map((result, at) => messageOf(result, at === 0 ? place : '')), ...notes].join('; ');
  if (job.preview) {
    // What was given to a sort by example is only a part of its key.
    const shown: Job = example ? { ...job, recipe: example.recipe ?? { steps: [{ op: 'sort' }] } } : job;
    const preview = previewOf(shown, start, results, {
      ...context,
      language: start.document.language,
      layout: startingLayout(recipe),
    });
    return {
      ok: true,
      message,
      edits: [],
      selections: source.selections,
      preview: { ...preview, ...(place && { place }), ...(isWholeFile(start) && { isWholeFile: true }) },
    };
  }
  const edits = destination ? [] : editsBetween(lines, result, source.eol);
  const selections =
    edits.length === 0 ? source.selections : (example?.selections ?? selectionsAfter(end, source.selections));
  const taken = isFromCursor ? turns.flatMap((turn) => rangesOf(destination ? turn.start : turn.end)) : undefined;
  return {
    ok: true,
    message,
    edits,
    selections,
    isCalledOff,
    taken,
    copies,
    output:
      sentTo &&
      outputOf(
        sentTo,
        turns.map((turn) => turn.end),
        source.eol,
      ),
    implied: found.in ? { ...implied, in: found.in } : implied,
    inferred: example?.recipe,
    madeGroups,
    remedies: [...remedies.values()],
  };
}

export function runJob(job: Job, watch: Watch, shelf = new Shelf()): Outcome {
  const opened = shelf.open(job);
  const run = (each: Job): Outcome => outcomeOf(() => performJob({ ...opened, ...each }, watch));
  return settleRemedies(job, run(job), run);
}
