import type { Job } from '../../core/job';
import { serve } from './serve';

self.onmessage = ({ data }: MessageEvent<Job>): void => serve(data, (report) => self.postMessage(report));
