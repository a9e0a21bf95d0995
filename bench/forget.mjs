import { readFile } from '../src/core/job.ts';

/** Makes the core forget the last text, or the next round would reuse its scan. */
export function forget(source) {
  readFile({ source: { ...source, text: '' } });
}
