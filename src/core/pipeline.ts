// One step over one region: lines to items, the step, and items back to lines.
import { resolveTemplate } from './keys/templates';
import { inlineItems, inlineList, writeInline, type InlineSpan } from './layout/inline';
import type { Language } from './layout/languages';
import { listOf, planRegion, sectionsOf, toPlan } from './layout/plan';
import type { Reading } from './layout/reader';
import { writePlan, Writer } from './layout/write';
import type { Context, Entry, List } from './list';
import { keyList, type Key } from './options/key';
import type { Layout } from './options/layout';
import type { Step } from './options/steps';
import type { Region } from './region';
import { startStep } from './steps';
import type { StepRun, Tally } from './steps/step';
import { isBlank } from './text/lines';

/** The text as it stands between two steps. With `inline`, the items are within those lines. */
export interface State {
  lines: string[];
  region: Region;
  inline?: InlineSpan[];
}

export interface Setup extends Omit<Context, 'lists'> {
  language: Language | undefined;
  layout: Layout;
}

export interface StepResult {
  state: State;
  message: string;
  tally: Tally;
  /** How many items took another position. */
  moved: number;
  /** The lists as the step saw them. */
  lists: List[];
}

function nothingToDo({ lines, region, inline }: State): string {
  const hasText = !inline && region.spans.some(({ start, end }) => !lines.slice(start, end).every(isBlank));
  return hasText ? 'No whole item to work on here; "items": "lines" gives raw lines' : 'Nothing to put in order';
}

function finish(
  run: StepRun,
  before: State,
  after: State,
  lists: List[],
  results: ArrayLike<Entry>[],
  noun: string,
): StepResult {
  const total = (parts: { length: number }[]): number => parts.reduce((sum, part) => sum + part.length, 0);
  const count = total(lists.map((list) => list.texts));
  const veto = count === 0 ? nothingToDo(before) : run.veto?.();
  if (veto !== undefined)
    return {
      state: before,
      message: veto,
      tally: { before: count, after: count, noun, changed: false },
      moved: 0,
      lists,
    };

  const changed =
    after.lines.length !== before.lines.length || after.lines.some((line, at) => line !== before.lines[at]);
  let moved = 0;
  for (const entries of results) for (let at = 0; at < entries.length; at++) if (entries[at] !== at) moved++;
  const tally = { before: count, after: total(results), noun, changed };
  return { state: after, message: run.message(tally), tally, moved, lists };
}

function runInline(state: State, spans: InlineSpan[], step: Step, setup: Setup): StepResult {
  const items = spans.map((span) => inlineItems(state.lines[span.line], span));
  const lists = spans.map(({ line }, at) => inlineList(state.lines[line], items[at], line));
  const run = startStep(step, { ...setup, lists: () => lists });
  const results = lists.map((list) => (list.texts.length > 0 ? run.apply(list) : []));

  const lines = [...state.lines];
  const inline = spans.map((span, at) => {
    // Earlier spans of the same line may have changed its length.
    const shift = lines[span.line].length - state.lines[span.line].length;
    const shifted = items[at].map(({ start, end }) => ({ start: start + shift, end: end + shift }));
    if (shifted.length > 0) lines[span.line] = writeInline(lines[span.line], shifted, results[at]);
    return {
      line: span.line,
      start: span.start + shift,
      end: span.end + lines[span.line].length - state.lines[span.line].length,
    };
  });
  return finish(run, state, { ...state, lines, inline }, lists, results, 'item');
}

function keysOf(step: Step): Key[] {
  const keys = keyList('by' in step ? step.by : undefined);
  return step.op === 'dedupe' && typeof step.keep === 'object'
    ? keys.concat(step.keep.max ?? step.keep.min ?? [])
    : keys;
}

/** Sorts each inner list where it stands, in `lines` itself. No line count changes, so the outer runs stay true. */
function sortNested(lines: string[], region: Region, reading: Reading, apply: (list: List) => ArrayLike<Entry>): void {
  const { reader, runs } = planRegion(lines, region, reading, () => undefined);
  const inner = reader.nestedRuns?.(runs.map(({ run }) => run)) ?? [];
  for (const run of reading.layout.blankLines === 'sections'
    ? inner.flatMap((whole) => sectionsOf(lines, whole))
    : inner) {
    const plan = toPlan(lines, run, undefined, false);
    const writer = new Writer(lines, plan.bounds.start);
    writePlan(writer, plan, apply(listOf(lines, plan, true)), plan.bounds);
    writer.output.forEach((text, at) => (lines[plan.bounds.start + at] = text));
  }
}

export function runStep(state: State, step: Step, setup: Setup): StepResult {
  if (state.inline) return runInline(state, state.inline, step, setup);
  const { region } = state;
  const { language, layout, watch } = setup;
  let outerLists: List[] = [];
  const run = startStep(step, { ...setup, lists: () => outerLists });
  const reading: Reading = {
    language,
    layout,
    watch,
    view: run.view ?? 'items',
    keys: keysOf(step).map((key) => resolveTemplate(key, setup.templates)),
  };

  const [lists, results]: [List[], ArrayLike<Entry>[]] = [[], []];
  const apply = (list: List): ArrayLike<Entry> => {
    lists.push(list);
    results.push(run.apply(list));
    return results[results.length - 1];
  };

  const isNested = layout.nested === true && step.op === 'sort';
  const lines = isNested ? [...state.lines] : state.lines;
  if (isNested) sortNested(lines, region, reading, apply);

  const { runs } = planRegion(lines, region, reading, setup.note);
  const removesBlanks = layout.blankLines === 'remove' && !region.isScattered;
  const plans = runs.map((planned) =>
    toPlan(lines, planned.run, removesBlanks ? planned.span : undefined, region.isScattered),
  );
  outerLists = plans.map((plan) => listOf(lines, plan));
  const writer = new Writer(
    lines,
    0,
    region.spans.flatMap(({ start, end }) => [start, end]),
  );
  plans.forEach((plan, at) => writePlan(writer, plan, apply(outerLists[at]), runs[at].span));
  writer.keep(lines.length);

  const spans = region.spans.map((_, at) => ({ start: writer.moved[2 * at], end: writer.moved[2 * at + 1] }));
  const noun = (plans.find((plan) => plan.run.noun !== 'line') ?? plans.at(0))?.run.noun ?? 'line';
  const after = { lines: writer.output.length > 0 ? writer.output : [''], region: { ...region, spans } };
  return finish(run, state, after, lists, results, noun);
}
