// Runs jobs without blocking the extension host.
import type { Job, Outcome } from '../../core/job';
import { runJob } from '../../core/runJob';
import { kindOf } from '../../core/steps';
import { quote } from '../../core/text/wording';
import { releaseThread, takeThread } from './pool';

// Up to this much text takes less time than starting a thread.
const SMALL_JOB = 100_000;
const TICK_MS = 250;
// Counted in ticks, not by the clock, so that a stall of the extension host is not blamed on a pattern.
const QUIET_TICKS = 12;

function failure(message: string): Outcome {
  return { ok: false, message, remedies: [] };
}

function runInThread(job: Job, signal: AbortSignal): Promise<Outcome | undefined> {
  const thread = takeThread();
  return new Promise((resolve) => {
    let pattern: string | undefined;
    let quietTicks = 0;
    const watchdog = setInterval(() => {
      if (pattern === undefined || ++quietTicks < QUIET_TICKS) return;
      end(
        failure(
          `The pattern ${quote(pattern)} ran away and was stopped. Look for a repeat inside a repeat, and make it more specific.`,
        ),
      );
    }, TICK_MS);
    const cancel = (): void => end(undefined);

    function end(outcome: Outcome | undefined, isReusable = false): void {
      clearInterval(watchdog);
      signal.removeEventListener('abort', cancel);
      thread.listen(() => undefined);
      if (isReusable) releaseThread(thread);
      else thread.stop();
      resolve(outcome);
    }

    signal.addEventListener('abort', cancel);
    thread.listen((report) => {
      if ('outcome' in report) end(report.outcome, true);
      else if ('crash' in report)
        end(failure(`Lineup failed, and nothing was changed. Try fewer lines. The cause: ${report.crash}`));
      else [pattern, quietTicks] = [report.pattern, 0];
    });
    thread.post(job);
  });
}

function isSmall({ source, recipe, settings }: Job): boolean {
  if (recipe.steps.some((step) => kindOf(step).mayGrow)) return false;
  return source.text.length < SMALL_JOB && source.text.length + JSON.stringify([recipe, settings]).length < SMALL_JOB;
}

class NeedsThread extends Error {}

/** The job's outcome, or nothing if it was cancelled. */
export async function compute(job: Job, signal: AbortSignal): Promise<Outcome | undefined> {
  if (signal.aborted) return undefined;
  if (isSmall(job)) {
    try {
      // The core announces each user pattern before it runs it, so none can run here.
      return runJob(job, () => {
        throw new NeedsThread();
      });
    } catch (error) {
      if (!(error instanceof NeedsThread)) throw error;
    }
  }
  return runInThread(job, signal);
}
