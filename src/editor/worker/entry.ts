import { parentPort } from 'node:worker_threads';
import type { AnyJob } from './protocol';
import { serve } from './serve';

export function serveJobs(): void {
  parentPort?.on('message', (job: AnyJob) => serve(job, (report) => parentPort?.postMessage(report)));
}
