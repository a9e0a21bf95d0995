import type { Entry } from '../items/list';
import type { Plan } from '../items/plan';
import { traced, type State } from '../region/state';
import type { Span } from '../text/span';
import { writePlan, Writer } from './write';

function changesNothing({ siblings, removesBlanks }: Plan, entries: ArrayLike<Entry>): boolean {
  for (let at = 0; at < entries.length; at++) if (entries[at] !== at) return false;
  return entries.length === siblings.slots.length && !removesBlanks;
}

/** The state with each plan's result in it. `parts` has the part of the region that each plan lies in. */
export function written(state: State, plans: Plan[], results: ArrayLike<Entry>[], parts: Span[]): State {
  if (plans.every((plan, at) => changesNothing(plan, results[at]))) return state;
  const { lines, region } = state;
  const first = region.spans[0].start;
  const writer = new Writer(
    lines,
    first,
    region.spans.flatMap(({ start, end }) => [start, end]),
  );
  plans.forEach((plan, at) => writePlan(writer, plan, results[at], parts[at]));
  writer.keep(region.spans[region.spans.length - 1].end);
  // A text has one line at least.
  if (first + writer.output.length + lines.length - writer.line === 0) writer.add(['']);

  const fresh = lines.slice(0, first).concat(writer.output, lines.slice(writer.line));
  const origins = new Int32Array(fresh.length);
  for (let line = 0; line < first; line++) origins[line] = line;
  origins.set(writer.origins, first);
  for (let line = first + writer.output.length; line < fresh.length; line++)
    origins[line] = line + lines.length - fresh.length;
  const spans = region.spans.map((span, at) => ({
    ...span,
    start: first + writer.moved[2 * at],
    end: first + writer.moved[2 * at + 1],
  }));
  return traced(state, { lines: fresh, origins, region: { ...region, spans } });
}
