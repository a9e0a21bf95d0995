import type { Job } from '../core/run/job';
import type { Layout } from '../core/options/layout';
import type { Settings } from '../core/options/settings';
import { overviewOf, type Overview } from '../core/pointing/overview';
import { lazy } from '../core/util/lazy';
import { refusalOf, type Remedy } from '../core/util/refusal';
import type { Scope } from '../core/scope/findTarget';
import { counted } from '../core/util/wording';
import { ActiveFile } from '../editor/document/activeFile';
import type { History } from '../editor/picker/history';
import { LivePreview } from '../editor/preview/livePreview';
import { BUTTON, Pickers, type Chosen, type PickerOptions, type Row } from '../editor/picker';
import { isPreviewOn, readSettings } from '../editor/settings';
import { LayoutChoice, layoutOffers, layoutRows, layoutSummary, outputRows, placeRow } from './layoutRows';
import type { Command } from './table';
import type { Work } from './work';

/** The user pressed Escape or Cancel. */
export class Cancelled extends Error {}

export interface Prompt<Value> extends Omit<PickerOptions<Value>, 'onActive' | 'comesBack' | 'actions'> {
  /** What it offers beside its own rows. Left out, a question that shows a preview offers the place and the layout. */
  extras?: 'layout' | 'nothing';
  /** Its command gives no text that could be sent elsewhere. */
  hasNoResult?: boolean;
  /** What choosing this value would run. Nothing, if more must be asked first. */
  workFor?: (value: Value) => Work | undefined;
}

/** A run that is taken up again by a button of its message. */
export interface Retry {
  file: ActiveFile;
  /** Its answers came from pickers, though they are now given as an argument. */
  wasByHand?: boolean;
  /** The button was Sort Anyway. */
  isInsisted?: boolean;
  remedies?: Remedy[];
}

/** The layout was changed in a picker, so its question is asked anew. */
class LayoutChanged extends Error {}

const PLAIN_SORT: Work = { recipe: { steps: [{ op: 'sort' }] } };

/** One command, from its first question to its edit. Previews and the run share its text, settings and seed. */
export class Session {
  readonly file = lazy(() => this.retry?.file ?? ActiveFile.active());
  readonly settings = lazy(() => readSettings(this.file().document, true));
  /** What was chosen by hand. */
  layout: Layout = {};
  /** The command with its answers, so that it can be run again without questions. */
  settled?: { command: Command; argument: unknown; wasByHand?: boolean };
  /** Extra text that a picker adds to the result's message. */
  remark?: string;
  /** What the last run suggests, for the buttons of its message. */
  remedies: Remedy[] = [];
  /** What the command that is asking would work on. */
  scope?: Scope;
  /** While a question lets the layout be chosen: what the command itself says of it. */
  private givenLayout: Layout | undefined;
  private lastOverview: { key: string; overview: Overview } | undefined;
  /** What was typed when a button changed the layout, for the question that is then asked anew. */
  private typedBefore: string | undefined;
  private readonly seed = Math.random();
  private readonly pickers = new Pickers();
  private preview: LivePreview | undefined;
  private following: { dispose: () => void } | undefined;

  /** `isByHand`: the command was called without an argument. */
  constructor(
    readonly history: History,
    readonly isByHand: boolean,
    readonly retry?: Retry,
  ) {}

  /** A broken `lineup.templates` stops only the commands that name a template. */
  plainSettings(): Settings {
    return readSettings(this.file().document, false);
  }

  job(work: Work): Job {
    const namesTemplate = /"template":["{]/.test(JSON.stringify(work.recipe));
    const settings = namesTemplate ? this.settings() : this.plainSettings();
    const madeGroups = work.recipe.steps.some(({ op }) => op === 'ungroup') ? this.file().madeGroups : undefined;
    const { isByHand, seed, retry } = this;
    return {
      ...work,
      source: this.file().source(),
      settings,
      madeGroups,
      isByHand,
      isInsisted: retry?.isInsisted,
      seed,
    };
  }

  /** What the question that is being asked would work on. The text is read once for all its pickers. */
  overview(): Overview {
    const layout = { ...this.givenLayout, ...this.layout };
    const key = JSON.stringify([layout, this.scope, this.file().document.version]);
    if (this.lastOverview?.key !== key)
      this.lastOverview = {
        key,
        overview: overviewOf(this.file().excerpt(), this.plainSettings(), layout, this.scope),
      };
    return this.lastOverview.overview;
  }

  /** Runs `ask` with the layout on offer in its pickers, and again whenever that is changed. */
  async withLayoutChoice<Value>(given: Layout, ask: () => Promise<Value>): Promise<Value> {
    this.givenLayout = given;
    try {
      for (;;) {
        try {
          return await ask();
        } catch (error) {
          if (!(error instanceof LayoutChanged)) throw error;
        }
      }
    } finally {
      this.givenLayout = undefined;
    }
  }

  async pickRow<Value>(prompt: Prompt<Value>): Promise<{ row: Row<Value>; value: Value }> {
    const { workFor, rows, extras } = prompt;
    if (!workFor || !this.givenLayout || extras === 'nothing') return this.show(prompt);
    const layout = { ...this.givenLayout, ...this.layout };
    const { probe, count, placeName, otherPlaces } = this.overview();
    const summary = layoutSummary(layout, probe.list);
    const switches = extras === 'layout' ? [] : otherPlaces.slice(0, 1).map(placeRow);
    const outputs = prompt.hasNoResult ? [] : outputRows(layout);
    const amount = count === undefined ? '' : `, ${counted(count, 'item')}`;
    const where = extras === 'layout' || !placeName ? '' : ` in ${placeName}${amount}`;
    // A layout is previewed with the answer that was last looked at.
    const plainSort: Work = { ...PLAIN_SORT, scope: this.scope };
    let latest = plainSort;
    const inLayout = ({ change }: LayoutChoice): Work => ({ ...latest, recipe: { ...latest.recipe, ...change } });
    const remembered = (value: Value): Work | undefined => {
      const work = workFor(value);
      latest = work && work.scope !== 'eachList' && !work.byExample ? work : plainSort;
      return work;
    };
    const { row, value, typed } = await this.show<Value | LayoutChoice>(
      {
        ...prompt,
        typed: this.typedBefore ?? prompt.typed,
        rows: (text) => [...rows(text), ...layoutOffers(text, layout, otherPlaces, [...outputs, ...switches, summary])],
        actions: [
          ...switches.map(({ label, value: choice }) => ({ icon: 'target', tooltip: label, value: choice })),
          { icon: 'settings', tooltip: `${summary.label}. Change the layout`, value: new LayoutChoice() },
        ],
        workFor: (answer) => (answer instanceof LayoutChoice ? inLayout(answer) : remembered(answer)),
      },
      where,
    );
    this.typedBefore = row === BUTTON ? typed : undefined;
    if (!(value instanceof LayoutChoice)) return { row: row as Row<Value>, value };
    const whole: Prompt<LayoutChoice> = {
      title: summary.label,
      placeholder: 'Choose a layout, or type a number of lines or a pattern',
      rows: (text) => layoutRows(text, layout, otherPlaces),
      workFor: inLayout,
    };
    this.layout = { ...this.layout, ...(value.change ?? (await this.show(whole)).value.change) };
    throw new LayoutChanged();
  }

  async pick<Value>(prompt: Prompt<Value>): Promise<Value> {
    return (await this.pickRow(prompt)).value;
  }

  async closePrompts(): Promise<void> {
    this.following?.dispose();
    this.following = undefined;
    this.pickers.close();
    await this.preview?.close();
  }

  /** `where` follows the title. Without it, the preview tells where it worked. */
  private async show<Value>(
    { workFor, ...prompt }: Prompt<Value> & PickerOptions<Value>,
    where = '',
  ): Promise<Chosen<Value>> {
    if (workFor) this.following ??= this.file().followSaves(() => this.preview?.refresh());
    if (workFor && isPreviewOn(this.file().document)) this.preview ??= new LivePreview(this.file());
    const preview = workFor && this.preview;
    const onActive: PickerOptions<Value>['onActive'] = (row, setStatus) => {
      const fault = refusalOf(() => {
        const work = row?.value === undefined ? undefined : workFor?.(row.value);
        preview?.request(work && ((): Job => this.job(work)), '', (effect, place = '') =>
          setStatus(where ? effect : effect + place),
        );
      });
      if (fault) preview?.request(undefined, fault, setStatus);
    };
    const chosen = await this.pickers.pick({
      ...prompt,
      // "Sort by" cannot go on with "in the file".
      title: where ? prompt.title.replace(/ by$/, '') + where : prompt.title,
      onActive: preview && onActive,
      comesBack: preview && ((): Promise<boolean> => preview.returnFocus()),
    });
    if (!chosen) throw new Cancelled();
    return chosen;
  }
}
