import type { Job } from '../core/job';
import type { Recipe } from '../core/options/recipe';
import type { Settings } from '../core/options/settings';
import { lazy } from '../core/support/lazy';
import { Refusal } from '../core/support/refusal';
import type { History } from '../editor/history';
import { LivePreview } from '../editor/livePreview';
import { Pickers, type PickerOptions, type Row } from '../editor/picker';
import { isPreviewOn, readSettings } from '../editor/settings';
import { Target } from '../editor/target';

/** The user pressed Escape or Cancel. */
export class Cancelled extends Error {}

export interface Work {
  recipe: Recipe;
  byExample?: boolean;
  atLists?: boolean;
}

export interface Prompt<Value> extends PickerOptions<Value> {
  /** What choosing this value would run. Nothing, if more must be asked first. */
  workFor?: (value: Value) => Work | undefined;
}

/** One command, from its first question to its edit. Previews and the run share its text, settings and seed. */
export class Session {
  readonly target = lazy(() => Target.active());
  readonly settings = lazy((): Settings => readSettings(this.target().document, true));
  private readonly seed = Math.random();
  private readonly pickers = new Pickers();
  private preview: LivePreview | undefined;

  constructor(readonly history: History) {}

  job(work: Work): Job {
    // A broken `lineup.templates` stops only the commands that name a template.
    const namesTemplate = JSON.stringify(work.recipe).includes('"template":"');
    const settings = namesTemplate ? this.settings() : readSettings(this.target().document, false);
    return { ...work, source: this.target().source(), settings, seed: this.seed };
  }

  async pickRow<Value>(prompt: Prompt<Value>): Promise<{ row: Row<Value>; value: Value }> {
    const { workFor } = prompt;
    const onActive: PickerOptions<Value>['onActive'] = (row, setStatus) => {
      this.preview ??= new LivePreview(this.target());
      try {
        const work = row?.value === undefined ? undefined : workFor?.(row.value);
        this.preview.request(work && ((): Job => this.job(work)), '', setStatus);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.preview.request(undefined, error.message, setStatus);
      }
    };
    const showsPreview = workFor !== undefined && isPreviewOn(this.target().document);
    const chosen = await this.pickers.pick({ ...prompt, onActive: showsPreview ? onActive : undefined });
    if (!chosen) throw new Cancelled();
    return chosen;
  }

  async pick<Value>(prompt: Prompt<Value>): Promise<Value> {
    return (await this.pickRow(prompt)).value;
  }

  async closePrompts(): Promise<void> {
    this.pickers.close();
    await this.preview?.close();
  }
}
