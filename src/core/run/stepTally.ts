import type { Entry, List } from '../lists/list';
import { indicesUpTo } from '../util/collections';
import type { State } from '../scope/target';
import { areEqual } from '../util/lines';
import { capitalized, counted } from '../util/wording';
import { checkRemoval, constrained } from '../steps/shared/constraints';
import type { Duplicates, Effect, StepRun, Tally, Tense } from '../steps/step';
import { movesFor } from '../util/moves';

const MOST_REASONS = 2;

export interface StepResult {
  state: State;
  tally: Tally;
  summary: StepRun['summary'];
  remarks: string[];
  /** For a preview, in place of the summary. */
  title?: StepRun['title'];
  isVetoed?: boolean;
  /** The summary is a whole sentence on why nothing changed. */
  isExplained?: boolean;
  /** Constraints kept items from their places. */
  isHeld?: boolean;
  /** The lists as the step saw them. */
  lists: List[];
  /** The items of those lists that are not in the result. */
  dropped?: () => Generator<[list: List, index: number]>;
  duplicates?: Duplicates[];
}

function sentence({ summary, tally, remarks }: StepResult, tense: Tense, place = ''): string {
  const { noun, linesGone, before, after } = tally;
  const gone =
    noun !== 'line' && linesGone > 0 && linesGone > before - after
      ? [`${counted(linesGone, 'line')} removed in all`]
      : [];
  return [summary(tally, tense) + place, ...gone, ...remarks].join('; ');
}

/** "Sorted 12 lines", with the `place` after it and then any remarks. */
export function messageOf(result: StepResult, place?: string): string {
  return capitalized(sentence(result, (past) => past, place));
}

/** "moves 3 of 12 lines" */
export function titleOf(result: StepResult): string {
  return (result.tally.changed ? result.title?.(result.tally) : undefined) ?? sentence(result, (_, present) => present);
}

function addTallies(a: Tally, b: Tally): Tally {
  const counts = Object.fromEntries(Object.entries(a.counts).map(([name, count]) => [name, count + b.counts[name]]));
  const [before, after, linesGone] = (['before', 'after', 'linesGone'] as const).map((name) => a[name] + b[name]);
  return {
    before,
    after,
    countMoves: () => a.countMoves() + b.countMoves(),
    linesGone,
    counts,
    noun: a.noun === b.noun ? a.noun : 'item',
    changed: a.changed || b.changed,
  };
}

/** The results of one step in several turns, as one. The turn that has most to say words it. */
export function addResults(results: StepResult[]): StepResult {
  const [first] = results;
  const { summary, title, isExplained, isVetoed } =
    results.find(({ tally }) => tally.changed) ??
    results.find((result) => result.isExplained ?? result.isHeld) ??
    results.find((result) => !result.isVetoed) ??
    first;
  return {
    ...{ ...first, summary, title, isExplained, isVetoed },
    state: results[results.length - 1].state,
    tally: results.map(({ tally }) => tally).reduce(addTallies),
    remarks: [...new Set(results.flatMap(({ remarks }) => remarks))],
    duplicates: results.flatMap(({ duplicates = [] }) => duplicates),
  };
}

/** Applies a step to one list after another, and keeps count. */
export class StepTally {
  private readonly lists: List[] = [];
  private readonly results: ArrayLike<Entry>[] = [];
  private readonly counts = { before: 0, after: 0 };

  /** Why items were kept from where the step would have put them. Only the first few are worded. */
  private readonly held = new Set<string>();

  readonly reorders: boolean;

  constructor(
    readonly run: StepRun,
    readonly effect: Effect,
  ) {
    this.reorders = run.reorders ?? effect === 'reorders';
  }

  private withinConstraints(list: List, entries: ArrayLike<Entry>): ArrayLike<Entry> {
    let moves = false;
    for (let at = 0; at < entries.length && !moves; at++) moves = entries[at] !== at;
    const constraints = moves && entries.length === list.texts.length ? list.constraints?.() : undefined;
    if (!constraints?.length) return entries;
    const byItem: Entry[] = new Array<Entry>(entries.length);
    const wanted = Array.from(entries, (entry) => {
      const item = typeof entry === 'number' ? entry : entry.from[0];
      byItem[item] = entry;
      return item;
    });
    const { order, broken } = constrained(wanted, constraints);
    // A reason reads the lines, which a later pass may change in place.
    for (const { why } of broken) if (this.held.size <= MOST_REASONS) this.held.add(why());
    return order.map((item) => byItem[item]);
  }

  /** Says why items were kept from their places by something other than a constraint. */
  hold(why: string): void {
    if (this.held.size <= MOST_REASONS) this.held.add(why);
  }

  private heldRemarks(): string[] {
    const shown = [...this.held].slice(0, MOST_REASONS);
    return this.held.size > MOST_REASONS ? [...shown, 'more items stayed for such reasons'] : shown;
  }

  private touchesStatements(): boolean {
    return this.lists.some(({ holdsStatement, texts }, at) => {
      if (!holdsStatement) return false;
      const entries = this.results[at];
      const isUntouched = new Uint8Array(texts.length);
      for (let position = 0; position < entries.length; position++) {
        const entry = entries[position];
        if (typeof entry === 'number' && (entry === position || !this.reorders)) isUntouched[entry] = 1;
      }
      const touched = Array.from(indicesUpTo(texts.length).filter((index) => !isUntouched[index]));
      return touched.length > 0 && holdsStatement(touched);
    });
  }

  private *dropped(): Generator<[list: List, index: number]> {
    for (const [at, list] of this.reorders ? [] : this.lists.entries()) {
      const isUsed = new Uint8Array(list.texts.length);
      for (const entry of Array.from(this.results[at])) {
        if (typeof entry === 'number') isUsed[entry] = 1;
        else entry.from.forEach((index) => (isUsed[index] = 1));
      }
      for (let index = 0; index < isUsed.length; index++) if (!isUsed[index]) yield [list, index];
    }
  }

  apply(list: List): ArrayLike<Entry> {
    const wanted = list.texts.length > 0 ? this.run.apply(list) : [];
    const entries = this.reorders ? this.withinConstraints(list, wanted) : wanted;
    if (entries.length < list.texts.length && this.effect === 'removes') checkRemoval(list, entries);
    this.lists.push(list);
    this.results.push(entries);
    this.counts.before += list.texts.length;
    this.counts.after += entries.length;
    return entries;
  }

  /** `whyNoItems` words the result if there were none. */
  finish(old: State, state: State, noun: string, whyNoItems: () => string): StepResult {
    const { lists, run, counts } = this;
    const own = { ...run.counts };
    const veto = counts.before === 0 ? whyNoItems() : run.veto?.();
    if (veto !== undefined) {
      const tally = {
        before: counts.before,
        after: counts.before,
        countMoves: (): number => 0,
        linesGone: 0,
        counts: own,
        noun,
        changed: false,
      };
      return { state: old, tally, summary: () => veto, remarks: [], lists, isVetoed: true, duplicates: run.duplicates };
    }
    const linesGone = this.effect === 'removes' ? old.document.lines.length - state.document.lines.length : 0;
    const tally = {
      ...counts,
      countMoves: (): number => this.results.reduce((sum, entries) => sum + movesFor(entries as ArrayLike<number>), 0),
      linesGone,
      counts: own,
      noun,
      changed: !areEqual(old.document.lines, state.document.lines),
    };
    const remarks = [run.remark?.() ?? [], this.heldRemarks()].flat();
    const isUnasked = tally.changed && !old.target.isSelected && (this.reorders || this.effect === 'removes');
    if (isUnasked && this.touchesStatements())
      remarks.push(`this ${this.reorders ? 'reorders' : 'removes'} statements, which may change what the code does`);
    const isHeldWhole = !tally.changed && this.held.size > 0;
    const summary = isHeldWhole ? (): string => 'nothing can move' : run.summary;
    // The same document lets a later step use what was read of them.
    const next = tally.changed ? state : { ...state, document: old.document };
    const removed = { dropped: this.dropped.bind(this), duplicates: run.duplicates };
    return { state: next, tally, summary, remarks, title: run.title, lists, isHeld: this.held.size > 0, ...removed };
  }
}
