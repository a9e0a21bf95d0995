// One step over one region: lines to items, the step, and items back to lines.
import { writePlan, Writer } from './edit/write';
import { inlineItems, inlineList, writeInline, type InlineSpan } from './items/inline';
import type { List } from './items/list';
import { listOf, planRegion, sectionsOf, toPlan } from './items/plan';
import type { Reading } from './items/reader';
import { resolveTemplate } from './keys/templates';
import type { Region } from './region/region';
import type { State } from './region/state';
import type { Setup } from './setup';
import { keysOf, kindOf, type Step } from './steps';
import { Application, type StepResult } from './steps/application';
import { isBlank } from './text/lines';

const RAW_LINES = '"items": "lines" gives raw lines';

function filledLineCount({ lines, region }: State): number {
  return region.spans.reduce(
    (count, { start, end }) => count + lines.slice(start, end).filter((line) => !isBlank(line)).length,
    0,
  );
}

function nothingToDo(state: State): string {
  return !state.inline && filledLineCount(state) > 0
    ? `no whole item to work on here; ${RAW_LINES}`
    : 'nothing to put in order';
}

function runInline(state: State, spans: InlineSpan[], step: Step, setup: Setup): StepResult {
  const items = spans.map((span) => inlineItems(state.lines[span.line], span));
  const lists = spans.map(({ line }, at) => inlineList(state.lines[line], items[at], line));
  const application = new Application(kindOf(step).start(step, { ...setup, lists: () => lists }), false);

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
  return application.finish(state, { ...state, lines, inline }, 'item', () => nothingToDo(state));
}

/** Sorts each inner list where it stands, in `lines` itself. No line count changes, so the outer lists stay true. */
function sortNested(lines: string[], region: Region, reading: Reading, application: Application): void {
  const { reader, lists } = planRegion(lines, region, reading, () => undefined);
  const inner = reader.nestedLists?.(lists.map(({ siblings }) => siblings)) ?? [];
  for (const siblings of reading.layout.blankLines === 'sections'
    ? inner.flatMap((whole) => sectionsOf(lines, whole))
    : inner) {
    const plan = toPlan(lines, siblings, undefined, false);
    const writer = new Writer(lines, plan.bounds.start);
    writePlan(writer, plan, application.apply(listOf(lines, plan, true)), plan.bounds);
    writer.output.forEach((text, at) => (lines[plan.bounds.start + at] = text));
  }
}

export function runStep(state: State, step: Step, setup: Setup): StepResult {
  if (state.inline) return runInline(state, state.inline, step, setup);
  const { region } = state;
  const { language, layout, watch } = setup;
  const { goesDeep = false } = kindOf(step);
  let outerLists: List[] = [];
  const run = kindOf(step).start(step, { ...setup, lists: () => outerLists });
  const reading: Reading = {
    language,
    layout,
    watch,
    view: run.view ?? 'items',
    keys: keysOf(step).map((key) => resolveTemplate(key, setup.templates)),
  };

  const application = new Application(run, run.reorders ?? kindOf(step).effect === 'reorders');

  const isNested = layout.nested === true && goesDeep;
  const lines = isNested ? [...state.lines] : state.lines;
  if (isNested) sortNested(lines, region, reading, application);

  const { lists } = planRegion(lines, region, reading, setup.note);
  const removesBlanks = layout.blankLines === 'remove' && !region.isScattered;
  const plans = lists.map((planned) =>
    toPlan(lines, planned.siblings, removesBlanks ? planned.span : undefined, region.isScattered),
  );
  outerLists = plans.map((plan) => listOf(lines, plan));
  const writer = new Writer(
    lines,
    0,
    region.spans.flatMap(({ start, end }) => [start, end]),
  );
  plans.forEach((plan, at) => writePlan(writer, plan, application.apply(outerLists[at]), lists[at].span));
  writer.keep(lines.length);

  const isStuck = (): boolean =>
    outerLists.every(({ texts }) => texts.length === 1) && filledLineCount(state) > outerLists.length;
  if (goesDeep && !isNested && outerLists.length > 0 && isStuck())
    setup.note(`no two items can trade places, and ${RAW_LINES}`);

  const spans = region.spans.map((_, at) => ({ start: writer.moved[2 * at], end: writer.moved[2 * at + 1] }));
  const noun = (plans.find((plan) => plan.siblings.noun !== 'line') ?? plans.at(0))?.siblings.noun ?? 'line';
  const after = { lines: writer.output.length > 0 ? writer.output : [''], region: { ...region, spans } };
  return application.finish(state, after, noun, () => nothingToDo(state));
}
