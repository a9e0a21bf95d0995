// The one runner: any step over any target.
import type { Arrangement } from '../templates/arrangement';
import { arrangeByEntries, arrangeByFileTemplate, fileTemplateOf } from '../templates/startSort';
import { definitionOf, type Step } from '../steps';
import { StepTally, type StepResult } from './stepTally';
import type { StepRun } from '../steps/step';
import { Refusal } from '../util/refusal';
import type { State } from '../scope/target';
import { quote } from '../util/wording';
import type { Lists, RunContext } from './context';
import { findInlineLists } from './inlineLists';
import { findLineLists } from './lineLists';
import { findMappings } from './mappingLists';

/** Starts the step, and finds the lists that it needs to see. With an `arrangement`, a template orders each mapping instead. */
function findLists(state: State, step: Step, context: RunContext, arrangement?: Arrangement): Lists {
  const { target } = state;
  const { start, effect } = definitionOf(step);
  // A key is read in the same way in all lists, so a step may look at them all. It first does so when it is applied.
  let lists: Lists | undefined = undefined;
  const startRun = (own: Step): StepRun => start(own, { ...context, lists: () => lists?.read() ?? [] });
  if (arrangement) return findMappings(state, arrangement, context);
  if (target.kind === 'mappings')
    return findMappings(state, { run: startRun(sortByName(step)), kind: 'keys' }, context);
  const stepTally = new StepTally(startRun(step), effect);
  lists =
    target.kind === 'inline'
      ? findInlineLists({ ...state, target }, stepTally)
      : findLineLists(state, step, stepTally, context);
  return lists;
}

function sortByName(step: Step): Step {
  if (step.op !== 'sort') throw new Refusal('Only a sort takes "items": "keys".');
  return { by: { name: true }, ...step };
}

/** A list of entries that names none of the outer items may name keys inside them. Nothing if it names none there either. */
function sortInnerMappings(state: State, step: Step, outer: Lists, context: RunContext): StepResult | undefined {
  const arrangement = arrangeByEntries(step, state, outer.read, context);
  if (!arrangement) return undefined;
  const notes: string[] = [];
  const result = findLists(state, step, { ...context, note: (text) => notes.push(text) }, arrangement).rewrite();
  if (!arrangement.isNamed) return undefined;
  notes.forEach(context.note);
  return result;
}

export function runStep(state: State, step: Step, context: RunContext): StepResult {
  const chosen = fileTemplateOf(step, context.templates, context.path);
  // A marked region has an order of its own.
  const own = chosen ? { ...state, target: { ...state.target, skipsMarked: true } } : state;
  const lists = findLists(own, step, context, chosen && arrangeByFileTemplate(chosen, step, state, context));
  const result = (chosen ? undefined : sortInnerMappings(state, step, lists, context)) ?? lists.rewrite();
  if (chosen?.name !== undefined) context.note(`by the template ${quote(chosen.name)}`);
  return result;
}
