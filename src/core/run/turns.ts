// A job's recipe on its target. The lists of several cursors may take turns, inner ones first.
import { checkResult, checkWholeFile } from '../document/guard';
import { followerAround } from '../document/traced';
import { fileTemplateOf } from '../templates/startSort';
import type { Imports } from '../lists/list';
import type { Job } from './job';
import { definitionOf } from '../steps';
import type { StepResult } from './stepTally';
import type { Recipe } from '../steps/recipe';
import { firstIndex } from '../util/collections';
import { Refusal, unlessRefused } from '../util/refusal';
import { findTarget, widenToLines } from '../scope/findTarget';
import { rangesOf, spansOfLines } from '../scope/region';
import type { FoundTarget, State } from '../scope/target';
import { baseName } from '../util/paths';
import type { Watch } from '../util/patterns';
import { comparePositions, endOf, forward, startOf, type Position, type Selection } from '../util/selection';
import { quote } from '../util/wording';
import type { RunContext } from './context';
import { runRecipe, startingLayout, takesRawLines } from './runRecipe';
import type { Opened } from './shelf';
import { isBlank } from '../util/lines';

export interface Turn {
  start: State;
  end: State;
  /** One for each step. */
  results: StepResult[];
}

/** Gives a target that is still to come as it stands after this turn, which lay inside it or beside it. */
function followTurn({ start, end }: Turn): (waiting: State) => State {
  const areInline = start.target.kind === 'inline' && end.target.kind === 'inline';
  const [before, after] = [start, end].map((state) =>
    areInline ? rangesOf(state) : state.target.spans.map((span): Selection => [span.start, 0, span.end, 0]),
  );
  const stay = followerAround(before, after);
  function follow(position: Position): Position {
    const next = before.at(firstIndex(before.length, (at) => comparePositions(endOf(before[at]), position) > 0));
    if (next && comparePositions(startOf(next), position) < 0)
      throw new Refusal(`Line ${position[0] + 1} belongs to the lists of two cursors. Work on one of them at a time.`);
    return stay(position);
  }
  const followRange = (range: Selection): Selection => [...follow(startOf(range)), ...follow(endOf(range))];
  return ({ document: { guest }, target }) => {
    const { file } = end.document;
    const document = guest
      ? file.embedded({ ...guest, range: [...stay(startOf(guest.range)), ...stay(endOf(guest.range))] })
      : file;
    if (target.kind === 'inline') {
      const lists = target.lists.map((list) => ({ ...list, items: list.items.map(followRange) }));
      const ranges = target.ranges.map(followRange);
      return { document, target: { ...target, lists, ranges, spans: spansOfLines(ranges) } };
    }
    const spans = target.spans.map((span) => ({
      start: follow([span.start, 0])[0],
      end: follow([span.end, 0])[0],
      isList: span.isList,
    }));
    return { document, target: { ...target, spans } };
  };
}

/** A picker offers the selected text as the match. That selection is then the text to look for, and no list. */
function looksForSelectedText({ recipe, source }: Job, lines: string[]): boolean {
  const [line, start, , end] = forward(source.selections[0]);
  return recipe.steps.some((step) => 'match' in step && step.match === lines[line].slice(start, end));
}

/** Selected imports also take the formatter's order. `isAsked`: the recipe says so, and they may be several groups. */
export function importsSelected({ document, target }: State, isAsked: boolean): Imports | undefined {
  const { lines, language } = document;
  const [span] = target.spans;
  if (
    !language.grammar?.importOrders ||
    target.kind !== 'lines' ||
    (!isAsked && (!target.isSelected || target.spans.length > 1))
  )
    return undefined;
  const isCode = (text: string, line: number): boolean =>
    line >= span.start && !isBlank(text) && document.reader().kindAt?.(line) === 'code';
  const first = isAsked ? Math.max(0, lines.findIndex(isCode)) : span.start;
  const list = unlessRefused(() => document.reader().listAt?.(first, lines[first].search(/\S|$/), {}));
  return list && (isAsked || (list.spans[0].start <= span.start && span.end <= list.spans[0].end))
    ? list.imports
    : undefined;
}

export function asksFormatter({ steps }: Recipe): boolean {
  return steps.some((step) => step.op === 'sort' && step.formatter);
}

/** What the job works on. */
export function findTargetOf(job: Job & Opened, watch: Watch): FoundTarget {
  const { recipe, source, settings, isInsisted, document } = job;
  // A template for files means the file, whatever is at the cursor.
  const isForFile = recipe.steps.some((step) => fileTemplateOf(step, settings.templates, job.path));
  const found = findTarget(document, {
    selections: source.selections,
    layout: startingLayout(recipe),
    scope: isForFile ? 'file' : job.scope,
    takesSelectedItems: !isForFile && !looksForSelectedText(job, document.lines),
    removesCopies: recipe.steps.every(({ op }) => op === 'dedupe'),
    ...{ settings, isInsisted, watch, isByHand: job.isByHand && !isForFile },
  });
  if (isForFile && !found.target.isSelected && !found.document.guest)
    checkWholeFile(document, quote(baseName(source.fileName)));
  return isForFile ? { ...found, target: widenToLines(found.target) } : found;
}

/** The file's turns share a check, since a parser is slow. */
function checkTurns({ steps }: Recipe, turns: Turn[], { note }: RunContext): void {
  const isRewritten = steps.some((step) => definitionOf(step).effect === 'rewrites');
  const changed = turns.filter(({ start, end }) => start.document !== end.document);
  for (const { start, end } of changed)
    if (start.document.guest) checkResult(start.document, end.document, note, isRewritten);
  if (changed.some(({ start }) => !start.document.guest))
    checkResult(turns[0].start.document.file, turns[turns.length - 1].end.document.file, note, isRewritten);
}

export function runTurns(recipe: Recipe, found: FoundTarget, context: RunContext): Turn[] {
  const turns: Turn[] = [];
  let waiting: State[] = [found, ...(found.later ?? [])];
  for (let start = waiting.shift(); start; start = waiting.shift()) {
    const imports =
      start.target.imports ??
      (context.followsHabit || asksFormatter(recipe) ? importsSelected(start, asksFormatter(recipe)) : undefined);
    const results = runRecipe(recipe, start, { ...context, imports });
    const turn = { start, end: results[results.length - 1].state, results };
    turns.push(turn);
    if (turn.end.document !== start.document) waiting = waiting.map(followTurn(turn));
  }
  if (!context.isSentAway && !takesRawLines(recipe)) checkTurns(recipe, turns, context);
  return turns;
}
