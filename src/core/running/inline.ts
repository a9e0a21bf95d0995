// One step over the items within lines.
import { textConstraints } from '../items/blocks/holds';
import { constraintsInLine } from '../items/inline/constraints';
import { listsInLine } from '../items/inline/items';
import { lineReaderOf, type InlineSpan } from '../items/inline/line';
import { writeInline } from '../items/inline/write';
import { bareList, type List } from '../items/list';
import type { State } from '../target/state';
import { definitionOf, type Step } from '../steps';
import { Application, type StepResult } from '../steps/application';
import { conflictsIn, holdsMarker } from '../text/conflicts';
import type { RunContext } from './context';
import { whyNoItems } from './unchanged';

export function runInline(state: State, spans: InlineSpan[], step: Step, setup: RunContext): StepResult {
  const { language } = setup;
  const lineAt = lineReaderOf(state.lines, language);
  const found = spans.map((span) =>
    holdsMarker(conflictsIn(state.lines), span.line) ? [] : listsInLine(lineAt(span.line), span),
  );
  const lists = spans.map(({ line, isProse }, at) =>
    found[at].map((items): List => {
      const text = state.lines[line];
      const texts = items.map(({ start, end }) => text.slice(start, end));
      const isCode = language.grammar !== undefined && !isProse;
      return {
        ...bareList(texts, () => line),
        formatting: isCode ? { hasChains: true } : undefined,
        constraints: () =>
          isCode
            ? [
                ...constraintsInLine(text, items, language),
                ...textConstraints(language.grammar, {
                  count: items.length,
                  headOf: (item) => texts[item].slice(0, 200),
                  lines: state.lines,
                  start: [line, items[0].start],
                }),
              ]
            : [],
      };
    }),
  );
  const application = new Application(
    definitionOf(step).start(step, { ...setup, lists: () => lists.flat() }),
    definitionOf(step).effect,
  );

  const lines = [...state.lines];
  // Earlier lists of the same line may have changed its length.
  const shiftOf = (line: number): number => lines[line].length - state.lines[line].length;
  const inline = spans.map((span, at) => {
    const start = span.start + shiftOf(span.line);
    found[at].forEach((items, nth) => {
      const shift = shiftOf(span.line);
      const shifted = items.map((item) => ({ start: item.start + shift, end: item.end + shift }));
      lines[span.line] = writeInline(lines[span.line], shifted, application.apply(lists[at][nth]));
    });
    return { ...span, start, end: span.end + shiftOf(span.line) };
  });
  return application.finish(state, { ...state, lines, inline }, 'item', () => whyNoItems(state));
}
