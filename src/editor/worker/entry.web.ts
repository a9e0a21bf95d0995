import type { AnyJob } from './protocol';
import { serve } from './serve';

self.onmessage = ({ data }: MessageEvent<AnyJob>): void => serve(data, (report) => self.postMessage(report));
