// On the web, the build puts thread.web.ts in this file's place.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Report, Thread } from './protocol';

// The cap ends a job that outgrows it, not the extension host.
const resourceLimits = { maxOldGenerationSizeMb: 2048 };

export function startThread(): Thread {
  const worker = new Worker(join(__dirname, 'worker.js'), { resourceLimits });
  let listener: (report: Report) => void;
  worker.on('message', (report: Report) => listener(report));
  worker.on('error', (error: Error) => listener({ crash: error.message }));
  worker.unref();
  return {
    post: (job) => worker.postMessage(job),
    listen: (next) => (listener = next),
    stop: () => void worker.terminate(),
  };
}
