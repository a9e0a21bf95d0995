// The lists of a target whose items are whole lines or blocks.
import type { Reading } from '../document/reader';
import { writeItems } from '../write/writeItems';
import { resolveTemplate } from '../keys/templates';
import { definitionOf, keysOf, type Step } from '../steps';
import type { StepTally, StepResult } from './stepTally';
import { lazy } from '../util/lazy';
import { listOf, planRegion, toPlan } from '../scope/plan';
import { withPools } from '../scope/pools';
import type { State } from '../scope/target';
import type { Lists, RunContext } from './context';
import { removeInnermost, resultOfRemoval } from './innermost';
import { listsOf, removeAtEveryDepth, sortedInPlace } from './nested';
import { explainUnchanged, whyNoItems } from './unchanged';

export function findLineLists(state: State, step: Step, stepTally: StepTally, context: RunContext): Lists {
  const { target } = state;
  const { layout, watch, note } = context;
  const { run, effect, reorders } = stepTally;
  const { goesDeep } = definitionOf(step);
  // Where the user says what an item is, a removal takes no smaller part.
  const view = run.view === 'parts' && (layout.items ?? 'auto') !== 'auto' ? 'items' : (run.view ?? 'items');
  const keys = keysOf(step).map((key) => resolveTemplate(key, context.templates));
  const reading: Reading = { layout, watch, view, keys, keepsPlaces: !reorders };
  const isNested = layout.nested === true && goesDeep;
  if (layout.nested && !goesDeep && view !== 'parts') note(`${step.op} works at one depth only`);
  // Inner lists go first, so that the outer items are compared as they will be.
  const document =
    isNested && reorders
      ? sortedInPlace(state.document, (own) => listsOf(own, target, reading).inner, reading, stepTally)
      : state.document;
  const { lines } = document;
  const { reader, lists } = planRegion(document, target, reading, note);
  const removesBlanks = (run.removesBlanks ?? layout.blankLines === 'remove') && !target.isScattered;
  const found = lists.map(({ siblings }) => siblings);
  const plans = (run.looksAcross ? withPools(document, found) : found).map((siblings, at) => ({
    ...toPlan(lines, siblings, removesBlanks ? lists[at].span : undefined, target.isScattered),
    movesTo: run.movesTo,
  }));
  const noun = (plans.find((plan) => plan.siblings.noun !== 'line') ?? plans.at(0))?.siblings.noun ?? 'line';
  const read = lazy(() => plans.map((plan) => listOf(lines, plan)));

  function rewrite(): StepResult {
    if (view === 'parts' && plans.some(({ siblings }) => siblings.childrenOf))
      return resultOfRemoval(state, removeInnermost(state, reader, plans, stepTally), stepTally, noun, context);
    if (isNested && effect === 'removes')
      return stepTally.finish(state, removeAtEveryDepth(state, plans, stepTally), 'item', () =>
        whyNoItems(state, context),
      );
    const results = read().map((list) => stepTally.apply(list));
    const parts = lists.map(({ span }) => span);
    const after = writeItems({ document, target }, plans, results, parts);
    const result = stepTally.finish(state, after, noun, () => whyNoItems(state, context));
    return explainUnchanged(result, plans, step, context, run.claim);
  }
  return { read, rewrite };
}
