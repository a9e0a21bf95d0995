import type { Entry, List } from '../items/list';
import type { State } from '../region/state';
import { areEqual } from '../text/lines';
import { capitalized } from '../text/wording';
import type { StepRun, Tally, Tense } from './step';

export interface StepResult {
  state: State;
  tally: Tally;
  summary: (tense: Tense) => string;
  remark?: string;
  /** For a preview, in place of the summary. */
  title?: string;
  /** The lists as the step saw them. */
  lists: List[];
}

function sentence({ summary, remark }: StepResult, tense: Tense): string {
  return remark ? `${summary(tense)}; ${remark}` : summary(tense);
}

/** "Sorted 12 lines" */
export function messageOf(result: StepResult): string {
  return capitalized(sentence(result, (past) => past));
}

/** "moves 3 of 12 lines" */
export function titleOf(result: StepResult): string {
  return result.title ?? sentence(result, (_, present) => present);
}

/** Applies a step to one list after another, and keeps count. */
export class Application {
  private readonly lists: List[] = [];
  private readonly counts = { before: 0, after: 0, moved: 0 };

  constructor(private readonly run: StepRun) {}

  apply(list: List): ArrayLike<Entry> {
    const entries = list.texts.length > 0 ? this.run.apply(list) : [];
    this.lists.push(list);
    this.counts.before += list.texts.length;
    this.counts.after += entries.length;
    for (let at = 0; at < entries.length; at++) if (entries[at] !== at) this.counts.moved++;
    return entries;
  }

  /** `whyNoItems` words the result if there were none. */
  finish(old: State, state: State, noun: string, whyNoItems: () => string): StepResult {
    const { lists, run, counts } = this;
    const veto = counts.before === 0 ? whyNoItems() : run.veto?.();
    if (veto !== undefined) {
      const tally = { before: counts.before, after: counts.before, moved: 0, noun, changed: false };
      return { state: old, tally, summary: () => veto, lists };
    }
    const tally = { ...counts, noun, changed: !areEqual(old.lines, state.lines) };
    const title = tally.changed ? run.title?.(tally) : undefined;
    return { state, tally, summary: (tense) => run.summary(tally, tense), remark: run.remark?.(), title, lists };
  }
}
