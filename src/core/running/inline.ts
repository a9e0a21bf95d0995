// One step over the items within lines.
import { inlineItems, inlineList, writeInline, type InlineSpan } from '../items/inline';
import type { Language } from '../items/language';
import type { Constraint, List } from '../items/list';
import type { State } from '../region/state';
import { kindOf, type Step } from '../steps';
import { Application, type StepResult } from '../steps/application';
import { Refusal } from '../support/refusal';
import type { Span } from '../text/span';
import type { Setup } from './setup';
import { whyNoItems } from './unchanged';

const LONGEST_LINE = 10_000;

/** A list in a line has the constraints that it would have with an item on each line. */
function constraintsIn(text: string, items: Span[], language: Language): Constraint[] {
  const opening = text.slice(0, items[0].start);
  if (text.length > LONGEST_LINE || !/[([{]\s*$/.test(opening) || !language.lineContent?.(text).isCode) return [];
  const spread = [
    opening,
    ...items.map(({ start, end }) => `  ${text.slice(start, end)},`),
    text.slice(items[items.length - 1].end),
  ];
  const reader = language.reader(spread, { view: 'items', wantsBlocks: false, isFooterGiven: false, wantedNames: [] });
  try {
    const lists = reader
      .lists({ start: 1, end: items.length + 1 }, false)
      .filter(({ slots }) => slots.end(slots.length - 1) - slots.top(0) === slots.length);
    return lists.flatMap(({ slots, constraintsOf }) => {
      const first = slots.start(0) - 1;
      const own = (constraintsOf?.(slots) ?? []).map(({ item, after, why }): Constraint => ({
        item: first + item,
        after: after === undefined ? undefined : first + after,
        why,
      }));
      // What is in no list, such as a spread, is a divider.
      const why = (): string => 'an item that divides the list stays';
      return [...own, { item: first, why }, { item: first + slots.length, why }];
    });
  } catch (error) {
    // The line alone may end inside a string.
    if (error instanceof Refusal) return [];
    throw error;
  }
}

export function runInline(state: State, spans: InlineSpan[], step: Step, setup: Setup): StepResult {
  const items = spans.map((span) => inlineItems(state.lines[span.line], span));
  const lists = spans.map(({ line }, at): List => ({
    ...inlineList(state.lines[line], items[at], line),
    constraints: () => constraintsIn(state.lines[line], items[at], setup.language),
  }));
  const application = new Application(kindOf(step).start(step, { ...setup, lists: () => lists }), kindOf(step).effect);

  const lines = [...state.lines];
  const inline = spans.map((span, at) => {
    // Earlier spans of the same line may have changed its length.
    const shift = lines[span.line].length - state.lines[span.line].length;
    const shifted = items[at].map(({ start, end }) => ({ start: start + shift, end: end + shift }));
    if (shifted.length > 0) lines[span.line] = writeInline(lines[span.line], shifted, application.apply(lists[at]));
    return {
      line: span.line,
      start: span.start + shift,
      end: span.end + lines[span.line].length - state.lines[span.line].length,
    };
  });
  return application.finish(state, { ...state, lines, inline }, 'item', () => whyNoItems(state));
}
