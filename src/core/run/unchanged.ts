// What to say when a step changed nothing. "Already in order" must be true of all that the user sees.
import type { Document } from '../document/document';
import { concatenateLists, type List } from '../lists/list';
import { listsInside } from '../lists/nested';
import { boundsOf, type Siblings } from '../lists/siblings';
import { definitionOf, type Step } from '../steps';
import type { StepResult } from './stepTally';
import { ACROSS_LISTS, PARAGRAPHS, RAW_LINES, unlessRefused, type Remedy } from '../util/refusal';
import { listOf, toPlan, type Plan } from '../scope/plan';
import { withPools } from '../scope/pools';
import type { State } from '../scope/target';
import { isBlank } from '../util/lines';
import { clip, counted, quote } from '../util/wording';
import type { RunContext } from './context';

const MOST_SEAMS = 200;
const SECTIONS: Remedy = { label: 'Use Sections', options: { items: 'sections' } };
const EVERY_DEPTH: Remedy = { label: 'At Every Depth', options: { nested: true } };

export const NOTHING_THERE = 'nothing to put in order';

function filledLineCount({ document: { lines }, target }: State): number {
  return target.spans.reduce(
    (count, { start, end }) => count + lines.slice(start, end).filter((line) => !isBlank(line)).length,
    0,
  );
}

export function whyNoItems(state: State, { suggest }: RunContext): string {
  if (filledLineCount(state) === 0) return NOTHING_THERE;
  suggest(RAW_LINES);
  return 'no whole item to work on here';
}

function wouldChange(list: List, step: Step, context: RunContext): boolean {
  const changes = unlessRefused(() => {
    const run = definitionOf(step).start(step, { ...context, note: () => undefined, lists: () => [list] });
    const entries = Array.from(run.apply(list));
    return (
      run.veto?.() === undefined && (entries.length < list.texts.length || entries.some((entry, at) => entry !== at))
    );
  });
  return changes ?? false;
}

/** 'items do not cross line 4 ("[a]")'. It suggests what would. */
function describeBarrier(document: Document, [above, below]: Plan[], step: Step, { suggest }: RunContext): string {
  const { lines, language } = document;
  let line = above.bounds.end;
  while (line < below.bounds.start && isBlank(lines[line])) line++;
  const where = `line ${line + 1} (${quote(clip(lines[line].trim(), 32))})`;
  if ('across' in definitionOf(step).options) {
    const [upper, lower] = withPools(document, [above.siblings, below.siblings]);
    const isPooled = upper.pool === lower.pool;
    suggest(isPooled ? ACROSS_LISTS : RAW_LINES);
    return isPooled ? 'some items stand in two of them' : `items do not cross ${where}`;
  }
  const isHeading = language.sectionReader !== undefined && /^\s*(?:#+ |\[)/.test(lines[line]);
  suggest(isHeading ? SECTIONS : PARAGRAPHS, RAW_LINES);
  return `items do not cross ${where}${isHeading ? '; Sort Sections moves whole sections' : ''}`;
}

/** The first run of methods, if these are the members of a class. */
function methodsAmong(siblings: Siblings): Siblings[] {
  const names = siblings.namesAs?.('members', siblings.slots)?.names ?? [];
  const areMethods = names.map((name) => name?.isMethod === true);
  const start = areMethods.indexOf(true);
  return start < 0
    ? []
    : [{ ...siblings, slots: siblings.slots.slice(start, [...areMethods, false].indexOf(false, start)) }];
}

/** The reason why the step found nothing to do, if the user may see something. `plans` are those of one selection. */
function whyUnchanged(
  state: State,
  plans: Plan[],
  lists: List[],
  step: Step,
  context: RunContext,
  claim?: string,
): string | undefined {
  const { document } = state;
  const { lines } = document;
  const { effect, goesDeep } = definitionOf(step);
  const [{ siblings }] = plans;
  const isStuck = lists.every(({ texts }) => texts.length === 1) && !context.layout.nested;
  if (effect === 'reorders' && isStuck && filledLineCount(state) > state.target.spans.length) {
    if (plans.length === 1) context.suggest(RAW_LINES);
    const reason = plans.length > 1 ? describeBarrier(document, plans, step, context) : 'there is only one';
    return `no two items can trade places: ${reason}`;
  }
  if (claim === undefined) return undefined;
  if (plans.length > 1 && context.layout.blankLines !== 'sections' && !siblings.isHeaded) {
    if (wouldChange(concatenateLists(lists), step, context)) {
      const at = Math.max(
        0,
        lists
          .slice(1, MOST_SEAMS)
          .findIndex((list, before) => wouldChange(concatenateLists([lists[before], list]), step, context)),
      );
      return `each of the ${counted(plans.length, 'list')} ${claim}, but ${describeBarrier(document, plans.slice(at, at + 2), step, context)}`;
    }
  }
  if (context.layout.nested && goesDeep) return undefined;
  const inner = listsInside(plans.map((plan) => plan.siblings))
    .flatMap((each) => (effect !== 'reorders' || each.isUnordered?.() ? each : methodsAmong(each)))
    .reverse()
    .find((each) => wouldChange(listOf(lines, toPlan(lines, each)), step, context));
  if (!inner) return undefined;
  const { start, end } = boundsOf(inner);
  // A statement that repeats is there to run twice.
  if (!listOf(lines, toPlan(lines, inner)).holdsStatement?.([0]))
    context.suggest({ label: 'In That List', selection: [start, 0, end - 1, lines[end - 1].length] });
  if (goesDeep) context.suggest(EVERY_DEPTH);
  return `the list of ${counted(siblings.slots.length, siblings.noun)} ${claim}, but not the one inside it on line ${inner.slots.start(0) + 1}`;
}

/** The result, with a summary that says why where the step's own would claim too much. */
export function explainUnchanged(
  result: StepResult,
  plans: Plan[],
  step: Step,
  context: RunContext,
  claim?: string,
): StepResult {
  const { state, tally, lists } = result;
  if (context.isSilent || tally.changed || result.isHeld || result.isVetoed || state.target.isScattered) return result;
  // Any inner lists come first.
  const outer = lists.slice(-plans.length);
  for (const { start, end } of state.target.spans.slice(0, MOST_SEAMS)) {
    const own = plans.flatMap(({ bounds }, at) => (bounds.start >= start && bounds.end <= end ? [at] : []));
    const [ownPlans, ownLists] = [own.map((at) => plans[at]), own.map((at) => outer[at])];
    const reason = own.length > 0 && whyUnchanged(state, ownPlans, ownLists, step, context, claim);
    if (reason) return { ...result, summary: () => reason, isExplained: true };
  }
  return result;
}
