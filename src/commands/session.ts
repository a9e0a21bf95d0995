import type { Job, Success } from '../core/run/job';
import type { Layout } from '../core/options/layout';
import type { Settings } from '../core/options/settings';
import { overviewOf, type Overview } from '../core/pointing/overview';
import { lazy } from '../core/util/lazy';
import { refusalOf, unlessRefused, type Remedy } from '../core/util/refusal';
import type { Scope } from '../core/scope/findTarget';
import { ActiveFile } from '../editor/document/activeFile';
import type { History, LastRun, RecentAnswer } from '../editor/picker/history';
import { LivePreview, type Effect } from '../editor/preview/livePreview';
import { BUTTON, Pickers, type Chosen, type PickerOptions, type Row } from '../editor/picker';
import { isPreviewOn, readRecipes, readSettings } from '../editor/settings';
import { LayoutChoice, layoutOffers, layoutRows, layoutSummary, outputRows, placeRow } from './layoutRows';
import type { Command } from './table';
import type { Work } from './work';
import { titleOf, type Where } from './title';

import type { Arguments } from '../core/steps/recipe';
import { compute } from '../editor/compute';
import type { Offer } from '../editor/feedback';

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
  /** Further buttons for the message. */
  offers: Offer[] = [];
  /** What the menu's row has answered already. */
  answers?: Arguments;
  /** What the command that is asking would work on. */
  scope?: Scope;
  /** While a question lets the layout be chosen: what the command itself says of it. */
  private givenLayout: Layout | undefined;
  private lastOverview: { key: string; overview: Overview } | undefined;
  /** What was typed when the place was switched or a button changed the layout, for the question that is then asked anew. */
  private typedBefore: string | undefined;
  /** By question. They become recent answers once the run has worked. */
  readonly newAnswers = new Map<string, RecentAnswer>();
  /** What a question has been told so far, which outlasts a change of the layout. */
  private readonly chosenSoFar = new Map<string, unknown>();
  private readonly seed = Math.random();
  private readonly pickers = new Pickers();
  /** Ends the work for a picker when that closes. */
  private readonly asking = new AbortController();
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
    // A marker at the cursor may name a template or a recipe.
    const mayMeetMarker = work.scope === 'eachList';
    const settings = namesTemplate
      ? this.settings()
      : (mayMeetMarker && unlessRefused(this.settings)) || this.plainSettings();
    const madeGroups = work.recipe.steps.some(({ op }) => op === 'ungroup') ? this.file().madeGroups : undefined;
    const { isByHand, seed, retry } = this;
    return {
      ...work,
      source: this.file().source(),
      settings,
      madeGroups,
      recipes: mayMeetMarker ? unlessRefused(() => readRecipes(this.file().document)) : undefined,
      isByHand,
      isInsisted: retry?.isInsisted,
      seed,
    };
  }

  /** Notes a run that succeeded, for Repeat Last and the recent answers. */
  record(run: LastRun, { isCalledOff }: Success): void {
    const answers = [...this.newAnswers.values()].map(({ label }) => label).join('; ');
    this.history.addRun({ ...run, answers }, ...this.file().stamps());
    if (!isCalledOff) this.newAnswers.forEach((answer, question) => this.history.addAnswer(question, answer));
  }

  /** The same object each time that a question is asked anew. */
  kept<Value>(name: string, first: Value): Value {
    if (!this.chosenSoFar.has(name)) this.chosenSoFar.set(name, first);
    return this.chosenSoFar.get(name) as Value;
  }

  /** Whether a user's pattern matches in the sample. It may not run on this thread, so the answer is no until the picker is redrawn. */
  findsPattern(match: string): boolean {
    const search = this.kept(`pattern ${match}`, { hasBegun: false, isFound: false });
    if (search.hasBegun) return search.isFound;
    search.hasBegun = true;
    const { rawLines, probe } = this.overview();
    const job = this.job({ recipe: { items: 'lines', in: 'file', steps: [{ op: 'filter', match, mode: 'regex' }] } });
    const text = rawLines.concat(probe.list.texts).join('\n');
    void compute(
      { ...job, isByHand: false, source: { ...job.source, text, eol: '\n', selections: [[0, 0, 0, 0]] } },
      this.asking.signal,
    ).then((outcome) => {
      search.isFound = outcome?.ok === true && !outcome.isCalledOff;
      if (search.isFound) this.pickers.redraw();
    });
    return false;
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
    const whereOf = (value: unknown, isWholeFile?: boolean): Where => {
      if (extras === 'layout') return {};
      const other = otherPlaces.find((place) => value instanceof LayoutChoice && value.change?.in === place.in);
      // A template for files orders the file, whatever list the cursor is in.
      if (other ?? (isWholeFile && placeName !== 'the file')) return { place: other?.name ?? 'the file' };
      return { place: placeName, count };
    };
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
        rows: (text) => [
          ...rows(text),
          ...layoutOffers(text, layout, otherPlaces, [...outputs, ...switches, summary], switches),
        ],
        actions: [
          ...switches.map(({ label, value: choice }) => ({ icon: 'target', tooltip: label, value: choice })),
          { icon: 'settings', tooltip: `${summary.label}. Change the layout`, value: new LayoutChoice() },
        ],
        workFor: (answer) => (answer instanceof LayoutChoice ? inLayout(answer) : remembered(answer)),
      },
      whereOf,
    );
    this.typedBefore = row === BUTTON || switches.some(({ label }) => label === row.label) ? typed : undefined;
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
    this.asking.abort();
    this.following?.dispose();
    this.following = undefined;
    this.pickers.close();
    await this.preview?.close();
  }

  async tick<Value>(title: string, placeholder: string, rows: Row<Value>[]): Promise<Value[]> {
    const ticked = await this.pickers.tick(title, placeholder, rows);
    if (!ticked) throw new Cancelled();
    return ticked;
  }

  /** `whereOf` gives the place of a row's value, for the title. Without one, the preview tells where it worked. */
  private async show<Value>(
    { workFor, ...prompt }: Prompt<Value> & PickerOptions<Value>,
    whereOf: (value?: Value, isWholeFile?: boolean) => Where = (): Where => ({}),
  ): Promise<Chosen<Value>> {
    if (workFor) this.following ??= this.file().followSaves(() => this.preview?.refresh());
    if (workFor && isPreviewOn(this.file().document)) this.preview ??= new LivePreview(this.file());
    const preview = workFor && this.preview;
    const onActive: PickerOptions<Value>['onActive'] = (row, setTitle) => {
      const tell = ({ effect, place = '', isWholeFile }: Effect): void => {
        const where = whereOf(row?.value, isWholeFile);
        setTitle(titleOf(prompt.title, where, where.place ? effect : effect.replace(/; .*|$/, place)));
      };
      const fault = refusalOf(() => {
        const work = row?.value === undefined ? undefined : workFor?.(row.value);
        preview?.request(work && ((): Job => this.job(work)), '', tell);
      });
      if (fault) preview?.request(undefined, fault, tell);
    };
    const chosen = await this.pickers.pick({
      ...prompt,
      title: titleOf(prompt.title, whereOf()),
      onActive: preview && onActive,
      comesBack: preview && ((): Promise<boolean> => preview.returnFocus()),
    });
    if (!chosen) throw new Cancelled();
    return chosen;
  }
}
