// The core's entry for a recipe: job → target → lists → step → edits.
import { editsBetween } from './edit/edits';
import { outcomeOf, type Job, type Outcome, type Success } from './job';
import { sortByExample } from './pointing/example';
import { createContext, type RunContext } from './running/context';
import { describeOutput, destinationOf, outputOf } from './running/output';
import { previewOf } from './running/preview';
import { settleRemedies } from './running/remedies';
import { copiesIn } from './running/removed';
import { endOf, runRounds, type Round } from './running/rounds';
import { startingLayout, takesRawLines } from './running/runRecipe';
import { Shelf, type Opened } from './running/shelf';
import { messageOf } from './steps/application';
import { Refusal, type Remedy } from './support/refusal';
import { rangesOf, selectionsAfter } from './target/region';
import type { Region, State } from './target/target';
import { firstInConflict } from './text/conflicts';
import { isBlank } from './text/lines';
import type { Watch } from './text/patterns';
import { formatCount } from './text/wording';

/** Refuses a result that the file's format does not allow. Rounds in one language share a check, since a parser is slow. */
function checkResult(rounds: Round[], { note }: RunContext): void {
  let before = rounds[0].start.document;
  const reason = before.file.language.whyUntouchable?.(before.lines);
  if (reason) throw new Refusal(reason);
  rounds.forEach((round, at) => {
    const next = rounds.at(at + 1)?.start.document;
    if (before.language.check === next?.language.check && !before.guest) return;
    before.language.check?.(before.own.lines, endOf(round).document.own.lines, note);
    before = next ?? before;
  });
}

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

function performJob(job: Job & Opened, watch: Watch): Success {
  const { source, recipe } = job;
  const destination = destinationOf(recipe);
  const [notes, remedies] = [new Set<string>(), new Map<string, Remedy>()];
  const { lines } = job.document;
  const heads = recipe.steps.some(({ op }) => op === 'group') ? new Map<string, string>() : undefined;
  const context = createContext({ ...job, heads: heads ?? job.heads }, watch, notes, remedies);
  const example = job.byExample && !lines.every(isBlank) ? sortByExample(job, context) : undefined;
  const rounds = example ? [example] : runRounds(job, context);
  const [{ start, remark }] = rounds;
  const results = rounds.flatMap((round) => round.results);
  const end = results[results.length - 1].state;
  if (!destination && !takesRawLines(recipe) && results.some(({ tally }) => tally.changed))
    checkResult(rounds, context);
  // Where a step called itself off, as when nothing matches, the unchanged lines are not its result.
  const sentTo = results.some(({ isVetoed }) => isVetoed) ? undefined : destination;
  if (sentTo) notes.add(describeOutput(sentTo));
  noteConflict(start, context);
  if (remark) notes.add(remark);
  const copies = job.copyChoice?.removes === 'none' ? copiesIn(lines, results) : undefined;
  if (copies && copies.count > copies.first.length)
    notes.add(`the first ${formatCount(copies.first.length)} are marked`);
  const isFromCursor = start.target.isChosen && !start.target.isSelected;
  // Sort List at Cursor says by its name that it takes a list. Any other command says which it took.
  const isNamed = job.scope !== 'eachList' && rounds.length === 1 && isFromCursor;
  const place = isNamed ? ` (in ${rounds[0].shape?.name ?? describeLines(start.target)})` : '';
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
      preview: place ? { ...preview, place } : preview,
    };
  }
  const edits = destination ? [] : editsBetween(lines, end.document, source.eol);
  const selections =
    edits.length === 0 ? source.selections : (example?.selections ?? selectionsAfter(end, source.selections));
  const taken = isFromCursor
    ? rounds.flatMap((round) => rangesOf(destination ? round.start : endOf(round)))
    : undefined;
  return {
    ok: true,
    message,
    edits,
    selections,
    taken,
    copies,
    output: sentTo && outputOf(sentTo, rounds.map(endOf), source.eol),
    in: rounds[0].in,
    inferred: example?.recipe,
    heads,
    remedies: [...remedies.values()],
  };
}

export function runJob(job: Job, watch: Watch, shelf = new Shelf()): Outcome {
  const opened = shelf.open(job);
  const run = (each: Job): Outcome => outcomeOf(() => performJob({ ...opened, ...each }, watch));
  return settleRemedies(job, run(job), run);
}
