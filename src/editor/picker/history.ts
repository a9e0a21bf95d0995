import type * as vscode from 'vscode';
import type { Arguments, Recipe } from '../../core/steps/recipe';
import { isRecord } from '../../core/util/collections';

/** An answer to a question, as the picker showed it. */
export interface RecentAnswer {
  label: string;
  answer: Arguments;
}

/** The stored form. A change to it needs a new version, and a migration from every earlier one. */
interface Stored {
  version: 1;
  commands: string[];
  answers: Record<string, RecentAnswer[]>;
}

export interface LastRun {
  title: string;
  /** What was chosen in its pickers, in their words. */
  answers?: string;
  /** A command and an argument that do the same without a question. */
  id: string;
  argument: Arguments;
  /** None if the key was a part of each line, or the command runs no step. */
  recipe: Recipe | undefined;
}

const KEY = 'history';
const MOST_RECENT = 5;
const MOST_RUNS = 10;
const LONGEST_ANSWER = 2000;

/** Recent commands and answers, which outlast the window, and the last runs, which do not. */
export class History {
  /** The last run that a recipe can stand for. */
  lastRecipe: LastRun | undefined;
  /** The runs that followed each other on one document with no other edit between them. */
  private runs: LastRun[] = [];
  /** That document as the last of them left it. */
  private stamp = '';

  constructor(private readonly store: Pick<vscode.Memento, 'get' | 'update'>) {}

  get last(): LastRun | undefined {
    return this.runs.at(-1);
  }

  /** `before` and `after` tell the document and its version. A run that is no recipe, or sends its result away, stands alone. */
  addRun(run: LastRun, before: string, after: string): void {
    const isStep = ({ recipe }: Partial<LastRun> = {}): boolean =>
      recipe !== undefined && (recipe.steps.at(-1)?.output ?? recipe.output ?? 'document') === 'document';
    if (run.recipe) this.lastRecipe = run;
    const goesOn = before === this.stamp && isStep(run) && isStep(this.last);
    [this.runs, this.stamp] = [[...(goesOn ? this.runs.slice(1 - MOST_RUNS) : []), run], after];
  }

  /** Only the last, unless the document is still as the runs left it. */
  runsUpTo(stamp: string | undefined): LastRun[] {
    return this.runs.slice(stamp === this.stamp ? 0 : -1);
  }

  get commands(): string[] {
    return this.read().commands;
  }

  answers(question: string): RecentAnswer[] {
    return this.read().answers[question] ?? [];
  }

  addCommand(id: string): void {
    const stored = this.read();
    if (stored.commands[0] === id) return;
    this.write({ ...stored, commands: [id, ...stored.commands.filter((other) => other !== id)].slice(0, MOST_RECENT) });
  }

  addAnswer(question: string, recent: RecentAnswer): void {
    const written = JSON.stringify(recent.answer);
    if (written.length > LONGEST_ANSWER) return;
    const stored = this.read();
    const others = this.answers(question).filter(({ answer }) => JSON.stringify(answer) !== written);
    this.write({ ...stored, answers: { ...stored.answers, [question]: [recent, ...others].slice(0, MOST_RECENT) } });
  }

  private read(): Stored {
    const stored = this.store.get(KEY);
    const isReadable =
      isRecord(stored) && stored.version === 1 && Array.isArray(stored.commands) && isRecord(stored.answers);
    return isReadable ? (stored as unknown as Stored) : { version: 1, commands: [], answers: {} };
  }

  private write(next: Stored): void {
    const stored = this.store.get(KEY);
    // What a later release wrote is left for it.
    if (!isRecord(stored) || !(Number(stored.version) > 1)) void this.store.update(KEY, next);
  }
}
