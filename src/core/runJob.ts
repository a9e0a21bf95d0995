// The core's entry: a job in, an outcome out.
import { editsBetween } from './edit/edits';
import type { Language } from './items/language';
import { fileOf, outcomeOf, type Job, type Outcome, type Success } from './job';
import { languageOf } from './languages';
import type { Layout } from './options/layout';
import { sortByExample } from './pointing/example';
import { languageAt } from './target/guest';
import { selectionsAfter } from './target/region';
import { reachOf, startingState } from './target/start';
import type { State } from './target/state';
import { fileTemplateOf } from './running/byTemplate';
import { endOf, runAtEachCursor, type Round } from './running/eachList';
import { previewOf } from './running/preview';
import { runRecipe, startingLayout, takesRawLines } from './running/runRecipe';
import type { RunContext } from './running/context';
import { messageOf } from './steps/application';
import { Refusal } from './support/refusal';
import { conflictsIn, firstInConflict } from './text/conflicts';
import { isBlank } from './text/lines';
import type { Watch } from './text/patterns';
import { type Selection, spansLines } from './text/selection';

function selectionsOf({ lines, region, inline, fragments }: State, before: Selection[]): Selection[] {
  if (region.isSelected && fragments) return fragments;
  return inline && region.isSelected && !before.some(spansLines)
    ? inline.map(({ line, start, end }) => [line, start, line, end])
    : selectionsAfter(lines, region, before);
}

function rangesOf({ lines, region, inline, fragments }: State): Selection[] {
  if (inline) return inline.map(({ line, start, end }) => [line, start, line, end]);
  const filled = region.spans.filter(({ start, end }) => end > start);
  return fragments ?? filled.map(({ start, end }) => [start, 0, end - 1, lines[end - 1].length]);
}

function isAtLists({ atLists, source }: Job, { items = 'auto' }: Layout): boolean {
  const picksOwnRegion =
    typeof items === 'string' && ['inline', 'selections', 'sections', 'keys', 'paragraphs'].includes(items);
  return atLists === true && !picksOwnRegion && !source.selections.some(spansLines);
}

function roundsOf(job: Job, lines: string[], setup: RunContext, host: Language): Round[] {
  const { recipe, source, settings } = job;
  if (isAtLists(job, setup.layout)) return runAtEachCursor(job, lines, { ...setup, language: host });
  const start = startingState(lines, source.selections, settings, setup);
  return [{ start, results: runRecipe(recipe, start, setup) }];
}

function noteConflict({ lines, region }: State, { note }: RunContext): void {
  // A list at the cursor ends just short of a marker.
  const touched = region.spans.map(({ start, end }) =>
    firstInConflict(conflictsIn(lines), region.isSelected ? { start, end } : { start: start - 1, end: end + 1 }),
  );
  const line = touched.find((found) => found !== undefined);
  if (line !== undefined) note(`there is a merge conflict on line ${line + 1}, and nothing crosses its markers`);
}

/** A template for files means the file, and not the list or the paragraph at the cursor. */
function withOwnScope(job: Job): Job {
  const { recipe, settings, source } = job;
  const isForFile = recipe.steps.some((step) => fileTemplateOf(step, settings.templates, fileOf(source).path));
  return isForFile ? { ...job, atLists: false, settings: { ...settings, whenNothingSelected: 'document' } } : job;
}

function succeed(job: Job, watch: Watch): Success {
  const { source, settings, recipe } = job;
  const notes = new Set<string>();
  const lines = source.text.split(source.eol);
  const layout = startingLayout(recipe);
  const reach = job.byExample || isAtLists(job, layout) ? 'list' : reachOf(source.selections, settings, layout);
  const host = languageOf(source, lines[0]);
  const language = languageAt(host, lines, source.selections, reach);
  const groups = recipe.steps.some(({ op }) => op === 'group');
  const setup: RunContext = {
    ...settings,
    language,
    layout,
    file: fileOf(source),
    heads: groups ? new Map() : job.heads,
    seed: job.seed,
    watch,
    note: (text) => void notes.add(text),
  };

  const example = job.byExample && !lines.every(isBlank) ? sortByExample(job, lines, setup) : undefined;
  const rounds = example ? [{ start: example.start, results: [example.result] }] : roundsOf(job, lines, setup, host);
  const [{ start }] = rounds;
  const results = rounds.flatMap((round) => round.results);
  const end = results[results.length - 1].state;
  if (!takesRawLines(recipe) && results.some(({ tally }) => tally.changed)) {
    const reason = host.whyUntouchable?.(lines);
    if (reason) throw new Refusal(reason);
    language.check?.(lines, end.lines, setup.note);
  }

  noteConflict(start, setup);
  if (reach !== 'list' && language.boundsIn) setup.note('only the code block at the cursor was read');

  const message = [...results.map(messageOf), ...notes].join('; ');
  // What was given to a sort by example is only a part of its key.
  const shown: Job = example ? { ...job, recipe: example.recipe ?? { steps: [{ op: 'sort' }] } } : job;
  if (job.preview)
    return {
      ok: true,
      message,
      edits: [],
      selections: source.selections,
      preview: previewOf(shown, start, results, setup),
    };
  const edits = editsBetween(lines, end, source.eol);
  const selections =
    edits.length === 0 ? source.selections : (example?.selections ?? selectionsOf(end, source.selections));
  const isChosen = !start.region.isSelected && (job.atLists || settings.whenNothingSelected === 'list');
  const taken = isChosen ? rounds.flatMap((round) => rangesOf(endOf(round))) : undefined;
  return {
    ok: true,
    message,
    edits,
    selections,
    taken,
    inferred: example?.recipe,
    heads: groups ? setup.heads : undefined,
  };
}

export function runJob(job: Job, watch: Watch): Outcome {
  return outcomeOf(() => succeed(withOwnScope(job), watch));
}
