// What to say when a step changed nothing. "Already in order" must be true of all that the user sees.
import type { List } from '../items/list';
import { listsInside } from '../items/nested';
import { listOf, toPlan, type Plan } from '../region/plan';
import type { State } from '../region/state';
import { kindOf, type Step } from '../steps';
import type { StepResult } from '../steps/application';
import { Refusal } from '../support/refusal';
import { isBlank } from '../text/lines';
import { clip, counted, quote } from '../text/wording';
import type { Setup } from './setup';

const MOST_SEAMS = 200;
const RAW_LINES = '"items": "lines" moves single lines';

function filledLineCount({ lines, region }: State): number {
  return region.spans.reduce(
    (count, { start, end }) => count + lines.slice(start, end).filter((line) => !isBlank(line)).length,
    0,
  );
}

export function whyNoItems(state: State): string {
  return !state.inline && filledLineCount(state) > 0
    ? `no whole item to work on here; ${RAW_LINES}`
    : 'nothing to put in order';
}

function concatenated(lists: List[]): List {
  const titles = lists[0].titles && lists.flatMap((list) => list.titles ?? []);
  return { ...lists[0], titles, texts: lists.flatMap(({ texts }) => texts) };
}

function wouldChange(list: List, step: Step, setup: Setup): boolean {
  try {
    const run = kindOf(step).start(step, { ...setup, note: () => undefined, lists: () => [list] });
    const entries = Array.from(run.apply(list));
    return (
      run.veto?.() === undefined && (entries.length < list.texts.length || entries.some((entry, at) => entry !== at))
    );
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

/** 'items do not cross line 4 ("[a]")', and what would. */
function barrier(lines: string[], above: Plan, below: Plan, { language }: Setup): string {
  let line = above.bounds.end;
  while (line < below.bounds.start && isBlank(lines[line])) line++;
  const where = `line ${line + 1} (${quote(clip(lines[line].trim(), 32))})`;
  const isHeading = language.sectionReader !== undefined && /^\s*(?:#+ |\[)/.test(lines[line]);
  const cure = `${isHeading ? 'Sort Sections moves whole sections, ' : ''}"items": "paragraphs" moves whole paragraphs`;
  return `items do not cross ${where}; ${cure}, and ${RAW_LINES}`;
}

/** The reason why the step found nothing to do, if the user may see something. `plans` are those of one selection. */
function whyUnchanged(
  state: State,
  plans: Plan[],
  lists: List[],
  step: Step,
  setup: Setup,
  claim?: string,
): string | undefined {
  const { lines } = state;
  const { effect, goesDeep } = kindOf(step);
  const [{ siblings }] = plans;
  const isStuck = lists.every(({ texts }) => texts.length === 1) && !setup.layout.nested;
  if (effect === 'reorders' && isStuck && filledLineCount(state) > state.region.spans.length) {
    const reason = plans.length > 1 ? barrier(lines, plans[0], plans[1], setup) : `there is only one, and ${RAW_LINES}`;
    return `no two items can trade places: ${reason}`;
  }
  if (claim === undefined) return undefined;
  if (plans.length > 1 && setup.layout.blankLines !== 'sections' && !siblings.isHeaded) {
    if (wouldChange(concatenated(lists), step, setup)) {
      const at = Math.max(
        0,
        lists
          .slice(1, MOST_SEAMS)
          .findIndex((list, before) => wouldChange(concatenated([lists[before], list]), step, setup)),
      );
      return `each of the ${counted(plans.length, 'list')} ${claim}, but ${barrier(lines, plans[at], plans[at + 1], setup)}`;
    }
  }
  if (setup.layout.nested && goesDeep) return undefined;
  const inner = listsInside(plans.map((plan) => plan.siblings))
    .filter((each) => effect !== 'reorders' || each.isUnordered?.())
    .reverse()
    .find((each) => wouldChange(listOf(lines, toPlan(lines, each, undefined, false)), step, setup));
  if (!inner) return undefined;
  const cure = goesDeep ? 'select it, or use "nested": true' : 'select it';
  return `the list of ${counted(siblings.slots.length, siblings.noun)} ${claim}, but not the one inside it on line ${inner.slots.start(0) + 1}; ${cure}`;
}

/** The result, with a summary that says why where the step's own would claim too much. */
export function explained(result: StepResult, plans: Plan[], step: Step, setup: Setup, claim?: string): StepResult {
  const { state, tally, lists } = result;
  if (setup.isSilent || tally.changed || result.isHeld || result.isVetoed || state.region.isScattered) return result;
  // Any inner lists come first.
  const outer = lists.slice(-plans.length);
  for (const { start, end } of state.region.spans.slice(0, MOST_SEAMS)) {
    const own = plans.flatMap(({ bounds }, at) => (bounds.start >= start && bounds.end <= end ? [at] : []));
    const reason =
      own.length > 0
        ? whyUnchanged(
            state,
            own.map((at) => plans[at]),
            own.map((at) => outer[at]),
            step,
            setup,
            claim,
          )
        : undefined;
    if (reason) return { ...result, summary: () => reason, isExplained: true };
  }
  return result;
}
