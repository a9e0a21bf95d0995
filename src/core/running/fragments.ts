// One step over stretches of text that trade places, while all between them stays.
import { countEntriesPerSlot } from '../edit/write';
import { textConstraints } from '../items/blocks/holds';
import { constraintsInBrackets } from '../items/inline/constraints';
import { bareList, type Entry, type List } from '../items/list';
import { spansOfLines } from '../target/region';
import { traceToDocument, type State } from '../target/state';
import { definitionOf, type Step } from '../steps';
import { Application, type StepResult } from '../steps/application';
import { Refusal } from '../support/refusal';
import { conflictsIn, holdsMarker } from '../text/conflicts';
import { Joined } from '../text/joined';
import type { Selection } from '../text/selection';
import { trimmed, type Span } from '../text/span';
import type { RunContext } from './context';

/** What stands in each place afterwards. The place of a removed item is left empty. */
function filled(texts: string[], entries: ArrayLike<Entry>): string[] {
  const written = Array.from(entries, (entry) =>
    typeof entry === 'number'
      ? texts[entry]
      : (entry.label ? `${entry.label.value} ` : '') + (entry.text ?? texts[entry.from[0]]),
  );
  let position = 0;
  return Array.from(countEntriesPerSlot(texts.length, entries).takes, (count) =>
    written.slice(position, (position += count)).join(' '),
  );
}

export function runFragments(state: State, fragments: Selection[], step: Step, setup: RunContext): StepResult {
  const { start, effect } = definitionOf(step);
  const areSelected = setup.layout.items === 'selections';
  if (!areSelected && effect !== 'reorders') {
    throw new Refusal(
      `The list on line ${fragments[0][0] + 1} has several items on a line, so they can only be reordered. Put each on its own line first.`,
    );
  }
  if (holdsMarker(conflictsIn(state.lines), fragments[0][0], fragments[fragments.length - 1][2] + 1))
    throw new Refusal('There is a merge conflict among these items. Resolve it first.');
  const before = new Joined(state.lines);
  const { text } = before;
  const places = fragments
    .map(([line, column, last, end]): Span => ({
      start: before.offsetOf(line, column),
      end: before.offsetOf(last, end),
    }))
    .map((whole) => ({ whole, item: trimmed(text, whole) }))
    .filter(({ item }) => item.end > item.start);
  const items = places.map(({ item }) => item);
  const texts = items.map((item) => text.slice(item.start, item.end));
  const list: List = {
    ...bareList(texts, (index) => before.positionOf(items[index].start)[0]),
    formatting: areSelected ? undefined : { hasChains: true },
    constraints: () =>
      areSelected
        ? []
        : [
            ...constraintsInBrackets(text, items, setup.language),
            ...textConstraints(setup.language.grammar, {
              count: items.length,
              headOf: (item) => texts[item].slice(0, 200),
              lines: state.lines,
              start: [fragments[0][0], fragments[0][1]],
            }),
          ],
  };
  const application = new Application(start(step, { ...setup, lists: () => [list] }), effect);

  let written = '';
  const moved = filled(texts, texts.length > 0 ? application.apply(list) : []).map((content, index): Span => {
    const { whole, item } = places[index];
    written += text.slice(items[index - 1]?.end ?? 0, item.start);
    const from = written.length - (item.start - whole.start);
    written += content;
    return { start: from, end: written.length + whole.end - item.end };
  });
  const lines = (written + text.slice(items.at(-1)?.end ?? 0)).split('\n');
  const after = new Joined(lines);
  const ranges = moved.map((span): Selection => [...after.positionOf(span.start), ...after.positionOf(span.end)]);
  const origins = lines.length === state.lines.length ? undefined : lines.map(() => -1);
  const next = traceToDocument(state, {
    lines,
    origins,
    fragments: ranges,
    region: { ...state.region, spans: spansOfLines(ranges) },
  });
  return application.finish(state, next, areSelected ? 'selection' : 'item', () => 'nothing to put in order');
}
