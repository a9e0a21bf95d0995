import { lazy } from '../../core/util/lazy';
import type { Report, Thread } from './protocol';

/** The build wraps the bundle in this function, since a browser refuses a worker from the extension's own address. */
declare const lineupBundle: () => void;

const address = lazy(() => {
  const source = `const module = {}; (${String(lineupBundle)})(module); module.exports.serveJobs();`;
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
});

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
