// One step over the items within lines.
import { inlineItems, inlineList, writeInline, type InlineSpan } from '../items/inline';
import { constraintsInBrackets } from '../items/inlineConstraints';
import type { List } from '../items/list';
import type { State } from '../region/state';
import { kindOf, type Step } from '../steps';
import { Application, type StepResult } from '../steps/application';
import { conflictsIn, holdsMarker } from '../text/conflicts';
import type { Setup } from './setup';
import { whyNoItems } from './unchanged';

export function runInline(state: State, spans: InlineSpan[], step: Step, setup: Setup): StepResult {
  const items = spans.map((span) =>
    holdsMarker(conflictsIn(state.lines), span.line) ? [] : inlineItems(state.lines[span.line], span),
  );
  const lists = spans.map(({ line }, at): List => ({
    ...inlineList(state.lines[line], items[at], line),
    formatting: setup.language.lineContent?.(state.lines[line]).isCode ? { hasChains: true } : undefined,
    constraints: () => constraintsInBrackets(state.lines[line], items[at], setup.language),
  }));
  const application = new Application(kindOf(step).start(step, { ...setup, lists: () => lists }), kindOf(step).effect);

  const lines = [...state.lines];
  const inline = spans.map((span, at) => {
    // Earlier spans of the same line may have changed its length.
    const shift = lines[span.line].length - state.lines[span.line].length;
    const shifted = items[at].map(({ start, end }) => ({ start: start + shift, end: end + shift }));
    if (shifted.length > 0) lines[span.line] = writeInline(lines[span.line], shifted, application.apply(lists[at]));
    return {
      ...span,
      start: span.start + shift,
      end: span.end + lines[span.line].length - state.lines[span.line].length,
    };
  });
  return application.finish(state, { ...state, lines, inline }, 'item', () => whyNoItems(state));
}
