import { sortFile } from '../../core/sortFile';
import type { Outcome } from '../../core/job';
import { runMarked } from '../../core/marked';
import { runJob } from '../../core/runJob';
import type { Watch } from '../../core/text/patterns';
import type { AnyJob, Report } from './protocol';

export function run(job: AnyJob, watch: Watch): Outcome {
  if (!('task' in job)) return runJob(job, watch);
  return job.task === 'file' ? sortFile(job, watch) : runMarked(job, watch);
}

export function serve(job: AnyJob, report: (message: Report) => void): void {
  try {
    report({ outcome: run(job, (pattern) => report({ pattern })) });
  } catch (error) {
    report({ crash: String(error) });
  }
}
