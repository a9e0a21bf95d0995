import type { Job, Outcome } from '../../core/job';

/** From the worker: the user pattern that it is running, if any, or how the job ended. */
export type Report = { pattern: string | undefined } | { outcome: Outcome } | { crash: string };

/** A worker thread, on desktop or on the web. */
export interface Thread {
  post: (job: Job) => void;
  listen: (listener: (report: Report) => void) => void;
  stop: () => void;
}
