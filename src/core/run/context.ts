import type { TemplateContext } from '../templates/startSort';
import type { List } from '../lists/list';
import type { Job } from './job';
import type { Layout } from '../options/layout';
import type { StepResult } from './stepTally';
import type { Remedy } from '../util/refusal';
import type { Watch } from '../util/patterns';
import { destinationOf } from './output';
import type { Opened } from './shelf';

/** What stays the same while a step runs. `createContext` makes it, and a recipe gives each step its own layout. */
export interface RunContext extends TemplateContext {
  layout: Layout;
  /** No message will be shown, so none need be worked out. */
  isSilent: boolean;
  suggest: (...remedies: Remedy[]) => void;
}

/** The lists of a target. Each kind of target has a function that finds them, and the runner needs no more than this. */
export interface Lists {
  /** The outermost ones, as a step sees them. */
  read: () => List[];
  /** Applies the step to each list, and writes its answers back. */
  rewrite: () => StepResult;
}

/** Remarks for the message are collected in `notes`, and remedies by their labels. Without `notes`, the run is silent. */
export function createContext(
  {
    document,
    path,
    openOther,
    settings,
    seed = 0,
    madeGroups,
    copyChoice,
    hasDefaultKey,
    isByHand,
    scope,
    recipe,
  }: Opened & Partial<Job>,
  watch: Watch,
  notes?: Set<string>,
  remedies?: Map<string, Remedy>,
): RunContext {
  const { locale, templates } = settings;
  const note = (text: string): void => void notes?.add(text);
  const suggest = (...more: Remedy[]): void => more.forEach((remedy) => remedies?.set(remedy.label, remedy));
  return {
    locale,
    templates,
    language: document.language,
    layout: {},
    path,
    openOther,
    madeGroups,
    copyChoice,
    isSentAway: recipe && destinationOf(recipe) !== undefined,
    isPlainSort: hasDefaultKey && isByHand,
    followsHabit: hasDefaultKey && scope === 'eachList',
    seed,
    watch,
    note,
    suggest,
    isSilent: !notes,
  };
}
