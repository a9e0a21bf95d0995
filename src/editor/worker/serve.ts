import type { Outcome } from '../../core/run/job';
import { runMarked } from '../../core/marked';
import { runJob } from '../../core/runJob';
import { Shelf } from '../../core/run/shelf';
import { sortFile } from '../../core/sortFile';
import type { Watch } from '../../core/util/patterns';
import type { AnyJob, Report } from './protocol';

const shelf = new Shelf();

export function run(job: AnyJob, watch: Watch): Outcome {
  if (!('task' in job)) return runJob(job, watch, shelf);
  return job.task === 'file' ? sortFile(job, watch, shelf) : runMarked(job, watch, shelf);
}

export function serve(job: AnyJob, report: (message: Report) => void): void {
  try {
    report({ outcome: run(job, (pattern) => report({ pattern })) });
  } catch (error) {
    report({ crash: String(error) });
  }
}
