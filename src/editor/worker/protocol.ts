import type { Job, Outcome } from '../../core/run/job';
import type { MarkedJob } from '../../core/marked/job';
import type { FileJob } from '../../core/sortFile';

export type AnyJob = Job | FileJob | MarkedJob;

/** From the worker: the user pattern that it is running, if any, or how the job ended. */
export type Report = { pattern: string | undefined } | { outcome: Outcome } | { crash: string };

/** A worker thread, on desktop or on the web. */
export interface Thread {
  post: (job: AnyJob) => void;
  listen: (listener: (report: Report) => void) => void;
  stop: () => void;
}
