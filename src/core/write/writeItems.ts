import type { Entry } from '../lists/list';
import type { Plan } from '../scope/plan';
import type { State } from '../scope/target';
import type { Span } from '../util/span';
import { writePlan } from './write';
import { Writer } from './writer';

function changesNothing({ siblings, removesBlanks }: Plan, entries: ArrayLike<Entry>): boolean {
  for (let at = 0; at < entries.length; at++) if (entries[at] !== at) return false;
  return entries.length === siblings.slots.length && !removesBlanks;
}

/** The state with each plan's result in it. `parts` has the part of the region that each plan lies in. */
export function writeItems(state: State, plans: Plan[], results: ArrayLike<Entry>[], parts: Span[]): State {
  if (plans.every((plan, at) => changesNothing(plan, results[at]))) return state;
  const { document, target } = state;
  const { lines } = document;
  const marks = target.spans.flatMap(({ start, end }) => [start, end]);
  const writer = new Writer(lines, { start: 0, end: lines.length }, marks);
  plans.forEach((plan, at) => writePlan(writer, plan, results[at], parts[at]));
  writer.keep(lines.length);
  // A text has one line at least.
  if (writer.length === 0) writer.add(['']);
  const spans = target.spans.map((span, at) => ({
    isList: span.isList,
    start: writer.moved[2 * at],
    end: writer.moved[2 * at + 1],
  }));
  return { document: document.edited(writer.finish()), target: { ...target, spans } };
}
