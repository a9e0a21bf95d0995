// One step over one region: lines to items, the step, and items back to lines.
import { writeItems } from '../edit/writeItems';
import type { List } from '../items/list';
import { listOf, planRegion, toPlan, type Plan } from '../target/plan';
import type { Reading } from '../items/reader';
import { resolveTemplate } from '../keys/templates';
import { type State } from '../target/state';
import { keysOf, definitionOf, type Step } from '../steps';
import { Application, type StepResult } from '../steps/application';
import { lazy } from '../support/lazy';
import { runFragments } from './fragments';
import { runInline } from './inline';
import { removeInnermost, resultOfRemoval } from './innermost';
import { runOnKeys } from './keys';
import { listsOf, removeAtEveryDepth, sortedInPlace } from './nested';
import type { RunContext } from './context';
import { explainUnchanged, whyNoItems } from './unchanged';
import { runOnInnerMappings, fileTemplateOf, runFileTemplate } from './byTemplate';

function runOnLines(state: State, step: Step, setup: RunContext): StepResult {
  const { region } = state;
  const { language, layout, watch } = setup;
  const { start, effect, goesDeep } = definitionOf(step);
  const outerLists = lazy((): List[] => plans.map((plan) => listOf(lines, plan)));
  let plans: Plan[] = [];
  const run = start(step, { ...setup, lists: () => (plans.length > 0 ? outerLists() : []) });
  const application = new Application(run, effect);
  const takesWhole = run.view === 'parts' && (layout.items ?? 'auto') !== 'auto';
  const view = takesWhole ? 'items' : (run.view ?? 'items');
  const keys = keysOf(step).map((key) => resolveTemplate(key, setup.templates));
  const reading: Reading = { language, layout, watch, view, keys, keepsPlaces: !application.reorders };

  const isNested = layout.nested === true && goesDeep;
  if (layout.nested && !goesDeep && view !== 'parts') setup.note(`"nested" does not apply to ${step.op}`);
  const text =
    isNested && application.reorders
      ? sortedInPlace(state, (own) => listsOf(own, region, reading).inner, reading, application)
      : state;
  const { lines } = text;

  const { reader, lists } = planRegion(lines, region, reading, setup.note);
  const removesBlanks = layout.blankLines === 'remove' && !region.isScattered;
  plans = lists.map(({ siblings, span }) =>
    toPlan(lines, siblings, removesBlanks ? span : undefined, region.isScattered),
  );
  const inner = runOnInnerMappings(state, step, outerLists, setup);
  if (inner) return inner;
  const noun = (plans.find((plan) => plan.siblings.noun !== 'line') ?? plans.at(0))?.siblings.noun ?? 'line';

  if (view === 'parts' && plans.some(({ siblings }) => siblings.childrenOf))
    return resultOfRemoval(state, removeInnermost(state, reader, plans, application), application, noun, setup);

  if (isNested && effect === 'removes')
    return application.finish(state, removeAtEveryDepth(state, plans, application), 'item', () => whyNoItems(state));
  const results = outerLists().map((list) => application.apply(list));
  const after = writeItems(
    { ...text, region },
    plans,
    results,
    lists.map(({ span }) => span),
  );
  return explainUnchanged(
    application.finish(state, after, noun, () => whyNoItems(state)),
    plans,
    step,
    setup,
    run.claim,
  );
}

export function runStep(state: State, step: Step, setup: RunContext): StepResult {
  const chosen = fileTemplateOf(step, setup.templates, setup.file.path);
  if (chosen) return runFileTemplate(state, step, chosen, setup);
  if (state.inline) return runInline(state, state.inline, step, setup);
  if (state.fragments) return runFragments(state, state.fragments, step, setup);
  return (setup.layout.items === 'keys' ? runOnKeys : runOnLines)(state, step, setup);
}
