// The entry for marked regions: a job in, an outcome out.
import type { Document } from '../document/document';
import { checkTouchable } from '../document/guard';
import { editsBetween } from '../write/edits';
import { outcomeOf, type Outcome, type Problem, type Success } from '../run/job';
import { startingLayout } from '../run/runRecipe';
import { Shelf, type Opened } from '../run/shelf';
import { Refusal, refusalOf } from '../util/refusal';
import { MARKER_WORDS } from '../util/markerLines';
import { ranAway, type Watch } from '../util/patterns';
import { counted, formatCount } from '../util/wording';
import { problemsOf } from './check';
import type { MarkedJob } from './job';
import { judgeKeptFile } from './keptFile';
import { withMarkers } from './mark';
import { mend } from './mend';
import { RegionChecker } from './regionChecker';
import { recipeOfMarker } from './recipe';
import { regionsIn } from './regions';
import type { Selection } from '../util/selection';

const MOST_FAULTS = 2;

function describeFaults(problems: Problem[]): string[] {
  const shown = problems
    .sort((a, b) => a.line - b.line)
    .slice(0, MOST_FAULTS)
    .map(({ line, message }) => `Line ${line + 1}: ${message}`);
  return problems.length > MOST_FAULTS ? [...shown, `${counted(problems.length - MOST_FAULTS, 'more fault')}.`] : shown;
}

function summaryOf(changed: number, usable: number): string {
  if (usable === 0) return 'This file has no marked region; Keep in Order makes one';
  if (changed === 0) return `Already in order: ${counted(usable, 'marked region')}`;
  return `Put ${formatCount(changed)} of ${counted(usable, 'marked region')} in order`;
}

/** Each cursor at its character of its item. None if lines are selected or a cursor's line is gone: the editor then moves them. */
function followed(selections: Selection[], { follow }: Document): Selection[] {
  const moved = selections.flatMap(([line, column, endLine, endColumn]): Selection[] => {
    const [anchor, active] = [follow([line, column]), follow([endLine, endColumn])];
    return line === endLine && anchor && active ? [[...anchor, ...active]] : [];
  });
  return moved.length === selections.length ? moved : [];
}

function performTask(job: MarkedJob & Opened, watch: Watch): Success {
  const { source, task, document } = job;
  const { lines } = document;
  const untouchable = refusalOf(() => checkTouchable(document));
  const isUnasked = task === 'check' || task === 'save';
  if (untouchable && isUnasked) return { ok: true, message: '', edits: [], selections: [], problems: [] };
  if (untouchable) throw new Refusal(untouchable);
  const kept = isUnasked ? judgeKeptFile(job, job.kept, watch) : {};
  if (!MARKER_WORDS.test(source.text) && isUnasked) {
    const edits = task === 'save' && kept.text ? editsBetween(lines, kept.text, source.eol) : [];
    const selections = edits.length > 0 && kept.text ? followed(source.selections, kept.text) : [];
    return { ok: true, message: '', edits, selections, problems: kept.problem ? [kept.problem] : [] };
  }
  const marking =
    task === 'mark' ? withMarkers(job, startingLayout(recipeOfMarker(job.options ?? '', job.recipes))) : undefined;
  const marked = marking?.text ?? (task === 'save' ? kept.text : undefined) ?? document;
  const before = marked.withoutOrigins();
  const checkerOf = (text: Document): RegionChecker => new RegionChecker(text, job, watch);
  const takesAnyMarker = task === 'mend' && job.only === undefined;
  const { regions, problems } = regionsIn(before, takesAnyMarker);
  if (task === 'check') {
    const all = [
      kept.problem ?? [],
      problems,
      ...regions.map((region) => problemsOf(checkerOf(before), region)),
    ].flat();
    // Regions that hold each other share a conflict.
    const distinct = new Map(all.map((problem) => [`${problem.line} ${problem.message}`, problem]));
    return { ok: true, message: '', edits: [], selections: [], problems: [...distinct.values()] };
  }

  const only = marking?.start ?? job.only;
  const outermost = regions.find(({ start }) => start === only);
  const isWanted = (line: number): boolean => only === undefined || (only <= line && line <= (outermost?.end ?? -1));
  const wanted = regions.filter(({ start, isFrozen }) => isWanted(start) && !isFrozen);
  const { text, changed, leftAlone, warnings } = mend(before, wanted, { checkerOf, isSave: task === 'save' });

  const refusal = marking && outermost && leftAlone.get(outermost);
  if (refusal) throw new Refusal(refusal);
  const faults = [
    ...problems.filter(({ line }) => isWanted(line)),
    ...[...leftAlone].map(([{ start }, message]) => ({ line: start, message })),
  ];
  const usable = wanted.length - leftAlone.size;
  if (usable === 0 && faults.length > 0 && !kept.text) throw new Refusal(describeFaults(faults).join(' '));
  const summary = marking ? 'Marked the lines, and put them in order' : summaryOf(changed.size, usable);
  const message = [summary, describeFaults([...faults, ...warnings]).join(' ')].filter(Boolean).join('. ');
  const result = marked.edited(text);
  return {
    ok: true,
    message,
    edits: editsBetween(lines, result, source.eol),
    selections: followed(source.selections, result),
  };
}

export function runMarked(job: MarkedJob, watch: Watch, shelf = new Shelf()): Outcome {
  const unlessBarred: Watch = (pattern) => {
    if (pattern !== undefined && job.barred.includes(pattern)) throw new Refusal(ranAway(pattern));
    watch(pattern);
  };
  return outcomeOf(() => performTask(shelf.open(job), unlessBarred));
}
