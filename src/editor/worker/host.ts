// Runs jobs without blocking the extension host.
import type { Failure, Outcome } from '../../core/run/job';
import { definitionOf } from '../../core/steps';
import { MARKER_WORDS } from '../../core/util/markerLines';
import { ranAway } from '../../core/util/patterns';
import { abandonThread, releaseThread, stopThread, takeThread } from './pool';
import type { AnyJob, Thread } from './protocol';
import { run } from './serve';

// Up to this much text takes less time than starting a thread.
const SMALL_JOB = 100_000;
// Each cursor costs a search for its list.
const FEW_CURSORS = 100;
const FEW_MARKERS = 250;
const LONG_MARKER = /(?:lineup:|keep-sorted )start.{400}/;
const TICK_MS = 250;
// Counted in ticks, not by the clock, so that a stall of the extension host is not blamed on a pattern.
const QUIET_TICKS = 12;

function failure(message: string): Failure {
  return { ok: false, message, remedies: [] };
}

async function runInThread(job: AnyJob, signal: AbortSignal): Promise<Outcome | undefined> {
  const thread = await takeThread();
  if (signal.aborted) return void releaseThread(thread);
  return new Promise((resolve) => {
    let pattern: string | undefined;
    let quietTicks = 0;
    const watchdog = setInterval(() => {
      if (pattern === undefined || ++quietTicks < QUIET_TICKS) return;
      end({ ...failure(ranAway(pattern)), runaway: pattern }, stopThread);
    }, TICK_MS);
    const cancel = (): void => end(undefined, abandonThread);

    function end(outcome: Outcome | undefined, handOver: (thread: Thread) => void): void {
      clearInterval(watchdog);
      signal.removeEventListener('abort', cancel);
      handOver(thread);
      resolve(outcome);
    }

    signal.addEventListener('abort', cancel);
    thread.listen((report) => {
      if ('outcome' in report) end(report.outcome, releaseThread);
      else if ('crash' in report)
        end(failure(`Lineup failed, and nothing was changed. Try fewer lines. The cause: ${report.crash}`), stopThread);
      else [pattern, quietTicks] = [report.pattern, 0];
    });
    thread.post(job);
  });
}

function isSmall(job: AnyJob): boolean {
  const { source, ...rest } = job;
  if (source.text.length >= SMALL_JOB || source.text.length + JSON.stringify([rest, source.others]).length >= SMALL_JOB)
    return false;
  // Each region that changes costs a pass over the text, and each of a marker's options one over its region.
  if ('task' in job) return !LONG_MARKER.test(source.text) && source.text.split(MARKER_WORDS).length < FEW_MARKERS;
  return source.selections.length <= FEW_CURSORS && !job.recipe.steps.some((step) => definitionOf(step).mayGrow);
}

class NeedsThread extends Error {}

/** The job's outcome, or nothing if it was cancelled. */
export async function runWithoutBlocking(job: AnyJob, signal: AbortSignal): Promise<Outcome | undefined> {
  if (signal.aborted) return undefined;
  if (isSmall(job)) {
    try {
      // The core announces each user pattern before it runs it, so none can run here.
      return run(job, () => {
        throw new NeedsThread();
      });
    } catch (error) {
      if (!(error instanceof NeedsThread)) throw error;
    }
  }
  return runInThread(job, signal);
}
