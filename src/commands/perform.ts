// Runs settled work on the document.
import type { Outcome, Success } from '../core/run/job';
import { withRemedy } from '../core/run/remedies';
import { areReadings, Refusal } from '../core/util/refusal';
import { compute } from '../editor/compute';
import { flash } from '../editor/feedback/flash';
import { sendOutput } from '../editor/document/output';
import { withCancellableProgress } from '../editor/feedback/progress';
import { Cancelled, type Session } from './session';
import type { Work } from './work';
import { closePreviews } from '../editor/preview/previewPane';

const busyDocuments = new WeakSet<object>();

/** Computes with progress and a way to cancel, and writes what succeeds. */
export async function attempt(
  session: Session,
  title: string,
  work: (signal: AbortSignal) => Promise<Outcome | undefined>,
): Promise<Outcome> {
  const file = session.file();
  await session.closePrompts();
  await closePreviews();
  if (busyDocuments.has(file.document))
    throw new Refusal('Lineup is still working on this file. Wait for it, or cancel it.');
  busyDocuments.add(file.document);
  try {
    const outcome = await withCancellableProgress(title, work);
    if (!outcome) throw new Cancelled();
    if (!outcome.ok && outcome.reason) throw new Refusal(outcome.message, [], outcome.reason);
    if (!outcome.ok) return outcome;
    if (outcome.output) await sendOutput(outcome.output, file.document.languageId);
    else await file.write(outcome);
    if (outcome.taken) flash(file.editor, outcome.taken);
    return outcome;
  } finally {
    busyDocuments.delete(file.document);
  }
}

/** `mayAsk`: run by hand, so an ambiguous list leads to a question. Gives the work as it was finally done. */
export async function perform(
  session: Session,
  title: string,
  given: Work,
  mayAsk: boolean,
): Promise<{ done: Work; outcome: Success }> {
  const work = (session.retry?.remedies ?? []).reduce(withRemedy, given);
  const outcome = await attempt(session, title, (signal) => compute(session.job(work), signal));
  session.remedies = outcome.remedies ?? [];
  if (outcome.ok) return { done: work, outcome };
  if (!mayAsk || !areReadings(outcome.remedies)) throw new Refusal(outcome.message);
  session.remedies = [];
  const settled = await session.pick<Work>({
    title,
    placeholder: 'How are these dates written?',
    rows: () =>
      outcome.remedies.map((remedy) => ({
        label: remedy.label,
        description: remedy.example,
        value: withRemedy(work, remedy),
      })),
    workFor: (value) => value,
  });
  return perform(session, title, settled, false);
}
