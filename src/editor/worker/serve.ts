import type { Outcome } from '../../core/job';
import { runMarked } from '../../core/marked';
import { runJob } from '../../core/runJob';
import type { Watch } from '../../core/text/patterns';
import type { AnyJob, Report } from './protocol';

export function run(job: AnyJob, watch: Watch): Outcome {
  return 'task' in job ? runMarked(job, watch) : runJob(job, watch);
}

export function serve(job: AnyJob, report: (message: Report) => void): void {
  try {
    report({ outcome: run(job, (pattern) => report({ pattern })) });
  } catch (error) {
    report({ crash: String(error) });
  }
}
