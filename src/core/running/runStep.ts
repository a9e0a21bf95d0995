// One step over one region: lines to items, the step, and items back to lines.
import { written } from '../edit/written';
import type { List } from '../items/list';
import { listOf, planRegion, toPlan, type Plan } from '../region/plan';
import type { Reading } from '../items/reader';
import { resolveTemplate } from '../keys/templates';
import { type State } from '../region/state';
import { keysOf, kindOf, type Step } from '../steps';
import { Application, type StepResult } from '../steps/application';
import type { StepRun } from '../steps/step';
import { lazy } from '../support/lazy';
import { counted } from '../text/wording';
import { runFragments } from './fragments';
import { runInline } from './inline';
import { removeInnermost } from './innermost';
import { runOnKeys } from './keys';
import { listsOf, sortedInPlace } from './nested';
import type { Setup } from './setup';
import { explained, whyNoItems } from './unchanged';

/** Says where a line that would have gone is part of no item. */
function noteLinesLeft(others: List, run: StepRun, setup: Setup): boolean {
  const [matches = []] = others.texts.length > 0 ? (run.highlights?.(others) ?? []) : [];
  const first = matches.findIndex(Boolean);
  if (first >= 0) {
    const count = counted(matches.filter(Boolean).length, 'matching line');
    setup.note(
      `${count} kept, from line ${others.lineOf(first) + 1}: such lines are not part of any item; use "items": "lines" to remove them`,
    );
  }
  return first >= 0;
}

export function runStep(state: State, step: Step, setup: Setup): StepResult {
  if (state.inline) return runInline(state, state.inline, step, setup);
  if (state.fragments) return runFragments(state, state.fragments, step, setup);
  if (setup.layout.items === 'keys') return runOnKeys(state, step, setup);
  const { region } = state;
  const { language, layout, watch } = setup;
  const { start, effect, goesDeep } = kindOf(step);
  const outerLists = lazy((): List[] => plans.map((plan) => listOf(lines, plan)));
  let plans: Plan[] = [];
  const run = start(step, { ...setup, lists: () => (plans.length > 0 ? outerLists() : []) });
  const application = new Application(run, effect);
  const takesWhole = run.view === 'parts' && (layout.items ?? 'auto') !== 'auto';
  const view = takesWhole ? 'items' : (run.view ?? 'items');
  const keys = keysOf(step).map((key) => resolveTemplate(key, setup.templates));
  const reading: Reading = { language, layout, watch, view, keys };

  const isNested = layout.nested === true && goesDeep;
  const text = isNested
    ? sortedInPlace(state, (own) => listsOf(own, region, reading).inner, reading, application)
    : state;
  const { lines } = text;

  const { reader, lists } = planRegion(lines, region, reading, setup.note);
  const removesBlanks = layout.blankLines === 'remove' && !region.isScattered;
  plans = lists.map(({ siblings, span }) =>
    toPlan(lines, siblings, removesBlanks ? span : undefined, region.isScattered),
  );
  const noun = (plans.find((plan) => plan.siblings.noun !== 'line') ?? plans.at(0))?.siblings.noun ?? 'line';

  if (view === 'parts' && plans.some(({ siblings }) => siblings.childrenOf)) {
    const { state: after, wentInside, others } = removeInnermost(state, reader, plans, application);
    const result = application.finish(state, after, wentInside ? 'item' : noun, () => whyNoItems(state));
    const isFalseVeto = noteLinesLeft(others, run, setup) && result.isVetoed;
    return isFalseVeto ? { ...result, summary: () => 'nothing can be removed' } : result;
  }

  const results = outerLists().map((list) => application.apply(list));
  const after = written(
    { ...text, region },
    plans,
    results,
    lists.map(({ span }) => span),
  );
  return explained(
    application.finish(state, after, noun, () => whyNoItems(state)),
    plans,
    step,
    setup,
    run.claim,
  );
}
