// Runs a job, and fetches the files that its templates turn out to need.
import * as vscode from 'vscode';
import type { Outcome } from '../core/run/job';
import { runWithoutBlocking } from './worker/host';
import type { AnyJob } from './worker/protocol';
import { readLike, uriOfLike } from './document/files';

/** The job's outcome, or nothing if it was cancelled. */
export async function compute(job: AnyJob, signal: AbortSignal, read = readLike): Promise<Outcome | undefined> {
  const outcome = await runWithoutBlocking(job, signal);
  if (!outcome || outcome.ok || outcome.needsFile === undefined) return outcome;
  const { source } = job;
  const file = await read(uriOfLike(vscode.Uri.parse(source.uri ?? ''), outcome.needsFile), outcome.needsFile);
  return compute(
    { ...job, source: { ...source, others: { ...source.others, [outcome.needsFile]: file } } },
    signal,
    read,
  );
}
