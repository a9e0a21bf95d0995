// The entry for marked regions: a job in, an outcome out.
import { editsBetween } from '../edit/edits';
import { outcomeOf, readFile, type Outcome, type Problem, type Success } from '../job';
import { startingLayout } from '../running/runRecipe';
import { Refusal } from '../support/refusal';
import { type Traced, traceToDocument } from '../target/target';
import { MARKER_WORDS } from '../text/markerLines';
import { ranAway, type Watch } from '../text/patterns';
import { counted, formatCount } from '../text/wording';
import { problemsOf } from './check';
import type { MarkedJob } from './job';
import { judgeKeptFile } from './keptFile';
import { withMarkers } from './mark';
import { mend } from './mend';
import { Mender } from './mender';
import { recipeOfMarker } from './recipe';
import { regionsIn } from './regions';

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

function performTask(job: MarkedJob, watch: Watch): Success {
  const { source, task } = job;
  const file = readFile(job);
  const { lines, language } = file;
  const untouchable = language.whyUntouchable?.(lines);
  const isUnasked = task === 'check' || task === 'save';
  if (untouchable && isUnasked) return { ok: true, message: '', edits: [], selections: [], problems: [] };
  if (untouchable) throw new Refusal(untouchable);
  const kept = isUnasked ? judgeKeptFile(file, job.kept, watch) : {};
  if (!MARKER_WORDS.test(source.text) && isUnasked) {
    const edits = task === 'save' && kept.text ? editsBetween(lines, kept.text, source.eol) : [];
    return { ok: true, message: '', edits, selections: [], problems: kept.problem ? [kept.problem] : [] };
  }
  const marking =
    task === 'mark'
      ? withMarkers(lines, job, language, startingLayout(recipeOfMarker(job.options ?? '', job.recipes)))
      : undefined;
  const before: Traced = marking?.text ?? (task === 'save' ? kept.text : undefined) ?? { lines };
  const first = new Mender(before.lines, language, job, watch);
  const takesAnyMarker = task === 'mend' && job.only === undefined;
  const { regions, problems } = regionsIn(before.lines, first.reader, language, takesAnyMarker);
  if (task === 'check') {
    const all = [kept.problem ?? [], problems, ...regions.map((region) => problemsOf(first, region))].flat();
    // Regions that hold each other share a conflict.
    const distinct = new Map(all.map((problem) => [`${problem.line} ${problem.message}`, problem]));
    return { ok: true, message: '', edits: [], selections: [], problems: [...distinct.values()] };
  }

  const only = marking?.start ?? job.only;
  const outermost = regions.find(({ start }) => start === only);
  const isWanted = (line: number): boolean => only === undefined || (only <= line && line <= (outermost?.end ?? -1));
  const wanted = regions.filter(({ start, isFrozen }) => isWanted(start) && !isFrozen);
  const menderOf = (text: string[]): Mender => (text === first.lines ? first : new Mender(text, language, job, watch));
  const mending = { language, menderOf, isSave: task === 'save' };
  const { text, changed, leftAlone, warnings } = mend(before.lines, wanted, mending);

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
  return { ok: true, message, edits: editsBetween(lines, traceToDocument(before, text), source.eol), selections: [] };
}

export function runMarked(job: MarkedJob, watch: Watch): Outcome {
  const unlessBarred: Watch = (pattern) => {
    if (pattern !== undefined && job.barred.includes(pattern)) throw new Refusal(ranAway(pattern));
    watch(pattern);
  };
  return outcomeOf(() => performTask(job, unlessBarred));
}
