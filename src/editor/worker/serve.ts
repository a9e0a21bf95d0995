import type { Outcome } from '../../core/run/job';
import { runMarked } from '../../core/marked';
import { runJob } from '../../core/runJob';
import { Shelf } from '../../core/run/shelf';
import { sortFile } from '../../core/sortFile';
import type { Watch } from '../../core/util/patterns';
import type { AnyJob, Report } from './protocol';
import { regionAtCursor } from '../../core/marked/atCursor';
import { unlessRefused } from '../../core/util/refusal';

const shelf = new Shelf();

export function run(job: AnyJob, watch: Watch): Outcome {
  if (!('task' in job)) {
    const { source, settings, recipes = {} } = job;
    const only = job.scope === 'eachList' ? unlessRefused(() => regionAtCursor(job, shelf.open(job))) : undefined;
    return only === undefined
      ? runJob(job, watch, shelf)
      : runMarked({ task: 'mend', only, source, settings, recipes, barred: [] }, watch, shelf);
  }
  return job.task === 'file' ? sortFile(job, watch, shelf) : runMarked(job, watch, shelf);
}

export function serve(job: AnyJob, report: (message: Report) => void): void {
  try {
    report({ outcome: run(job, (pattern) => report({ pattern })) });
  } catch (error) {
    report({ crash: String(error) });
  }
}
