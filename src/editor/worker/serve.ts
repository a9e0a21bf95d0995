import type { Job } from '../../core/job';
import { runJob } from '../../core/runJob';
import type { Report } from './protocol';

export function serve(job: Job, report: (message: Report) => void): void {
  try {
    report({ outcome: runJob(job, (pattern) => report({ pattern })) });
  } catch (error) {
    report({ crash: String(error) });
  }
}
