import { lazy } from '../../core/support/lazy';
import type { Report, Thread } from './protocol';

/** The bundled worker, put in by the build: a browser refuses a worker from the extension's own address. */
declare const WORKER_SOURCE: string;

const address = lazy(() => URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' })));

export function startThread(): Thread {
  const worker = new Worker(address());
  return {
    post: (job) => worker.postMessage(job),
    listen(listener): void {
      worker.onmessage = ({ data }: MessageEvent<Report>): void => listener(data);
      worker.onerror = ({ message }): void => listener({ crash: message });
    },
    stop: () => worker.terminate(),
  };
}
