// Runs settled work on the document.
import type { Outcome, Success } from '../core/job';
import { typeOf } from '../core/keys/types';
import type { Key } from '../core/keys/key';
import { withKeys, type Step } from '../core/steps';
import { Refusal, type Remedy } from '../core/support/refusal';
import { flash } from '../editor/flash';
import { withCancellableProgress } from '../editor/progress';
import { compute } from '../editor/compute';
import { Cancelled, type Session } from './session';
import type { Work } from './work';

const busyDocuments = new WeakSet<object>();

/** The work with the remedy's format in each date key that has none. */
function withRemedy(work: Work, { patch }: Remedy): Work {
  const mend = (key: Key): Key =>
    (typeOf(key).takes?.includes('format') || work.byExample) && !key.format ? { ...key, ...patch } : key;
  // A sort by example has a key even where it was given none.
  const steps = work.recipe.steps.map((step) => withKeys(work.byExample ? ({ by: {}, ...step } as Step) : step, mend));
  return { ...work, recipe: { ...work.recipe, steps } };
}

/** Computes with progress and a way to cancel, and writes what succeeds. */
export async function attempt(
  session: Session,
  title: string,
  work: (signal: AbortSignal) => Promise<Outcome | undefined>,
): Promise<Outcome> {
  const file = session.file();
  await session.closePrompts();
  if (busyDocuments.has(file.document))
    throw new Refusal('Lineup is still working on this file. Wait for it, or cancel it.');
  busyDocuments.add(file.document);
  try {
    const outcome = await withCancellableProgress(title, work);
    if (!outcome) throw new Cancelled();
    if (!outcome.ok && outcome.reason) throw new Refusal(outcome.message, [], outcome.reason);
    if (!outcome.ok) return outcome;
    await file.write(outcome);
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
  work: Work,
  mayAsk: boolean,
): Promise<{ done: Work; outcome: Success }> {
  const outcome = await attempt(session, title, (signal) => compute(session.job(work), signal));
  if (outcome.ok) return { done: work, outcome };
  if (!mayAsk || outcome.remedies.length === 0) throw new Refusal(outcome.message);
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
