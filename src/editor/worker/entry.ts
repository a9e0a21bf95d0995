import { parentPort } from 'node:worker_threads';
import type { Job } from '../../core/job';
import { serve } from './serve';

parentPort?.on('message', (job: Job) => serve(job, (report) => parentPort?.postMessage(report)));
