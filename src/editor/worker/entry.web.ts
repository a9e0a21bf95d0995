import type { AnyJob } from './protocol';
import { serve } from './serve';

export function serveJobs(): void {
  self.onmessage = ({ data }: MessageEvent<AnyJob>): void => serve(data, (report) => self.postMessage(report));
}
