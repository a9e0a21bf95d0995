import * as vscode from 'vscode';
import type { Job, Preview, Removed } from '../../core/run/job';
import { areReadings, Refusal } from '../../core/util/refusal';
import type { ActiveFile } from '../document/activeFile';
import { compute } from '../compute';
import { highlight } from './highlight';
import { PreviewPane } from './previewPane';

export type Effect = Pick<Preview, 'effect' | 'place' | 'isWholeFile'>;

const DEBOUNCE_MS = 60;
const MARGIN_LINES = 60;

/** Shows what a job would give, highlights its keys, and strikes out what it would remove. It never writes to the document. */
export class LivePreview {
  private pane: PreviewPane | undefined;
  private running = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private requestedAt = 0;
  /** What the document showed, if the preview has scrolled it. */
  private formerView: vscode.Range | undefined;

  /** Shows the latest request again, after the text has changed. */
  refresh: () => void = () => undefined;

  constructor(private readonly file: ActiveFile) {}

  /** Replaces what is shown. Without a job, `hint` is shown. `done` is told what it does, and where. */
  request(job: (() => Job) | undefined, hint: string, done: (effect: Effect) => void): void {
    this.cancel();
    this.refresh = (): void => this.request(job, hint, done);
    const { signal } = (this.running = new AbortController());
    const update = async (): Promise<void> => {
      try {
        if (!job) this.showMessage(hint);
        const effect = job ? await this.show(job(), signal) : { effect: '' };
        if (!signal.aborted) done(effect);
      } catch (error) {
        this.showMessage(error instanceof Refusal ? error.message : String(error));
        done({ effect: this.pane?.hasRoom === false && error instanceof Refusal ? error.message : 'cannot be done' });
      }
    };
    // Only a request that closely follows another may be one of many keystrokes.
    this.timer = setTimeout(() => void update(), Date.now() - this.requestedAt < DEBOUNCE_MS ? DEBOUNCE_MS : 0);
    this.requestedAt = Date.now();
  }

  /** If a click in the preview took the focus, gives it back to the document, and says so. */
  async returnFocus(): Promise<boolean> {
    if (!(await this.pane?.hasFocus())) return false;
    await vscode.window.showTextDocument(this.file.document, this.file.editor.viewColumn);
    return true;
  }

  async close(): Promise<void> {
    this.cancel();
    const { pane } = this;
    this.pane = undefined;
    if (!pane) return;
    highlight(this.file.editor, []);
    await pane.close();
    if (this.formerView) this.file.editor.revealRange(this.formerView, vscode.TextEditorRevealType.AtTop);
    this.formerView = undefined;
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.running.abort();
  }

  private async show(job: Job, signal: AbortSignal): Promise<Effect> {
    const visible = this.file.editor.visibleRanges;
    const [firstLine, lastLine] = [visible.at(0)?.start.line ?? 0, visible.at(-1)?.end.line ?? 0];
    const pane = (this.pane ??= PreviewPane.below(this.file.document.uri));
    const outcome = await compute(
      { ...job, preview: { firstLine: firstLine - MARGIN_LINES, lastLine: lastLine + MARGIN_LINES } },
      signal,
    );
    if (!outcome || signal.aborted) return { effect: '' };
    if (!outcome.ok && areReadings(outcome.remedies)) {
      this.showMessage('These dates can be read in two ways. Press Enter to choose one.');
      return { effect: 'needs one more answer' };
    }
    if (!outcome.ok || !outcome.preview) throw new Refusal(outcome.message);
    const { text, focusLine, highlights, resultHighlights, removed } = outcome.preview;
    pane.show(text, focusLine, resultHighlights);
    // Each "repeats line 5" costs the window a style rule, which must not hold up the preview.
    void pane.whenDrawn().then(() => {
      if (signal.aborted) return;
      // Among highlighted keys, which the preview shows too, the lines that go would not stand out.
      highlight(this.file.editor, removed.length > 0 ? [] : highlights, removed);
      this.bringIntoView(removed);
    });
    return outcome.preview;
  }

  /** Scrolls the document to a line that would go, unless one shows already. */
  private bringIntoView(removed: Removed[]): void {
    const { editor } = this.file;
    const view = editor.visibleRanges.at(0)?.union(editor.visibleRanges[editor.visibleRanges.length - 1]);
    if (!view || removed.length === 0) return;
    const [next] = (removed.find(({ range }) => range[0] >= view.start.line) ?? removed[0]).range;
    if (view.start.line <= next && next <= view.end.line) return;
    this.formerView ??= view;
    // The picker covers the top, and this puts the line near the bottom.
    editor.revealRange(new vscode.Range(next, 0, next, 0), vscode.TextEditorRevealType.Default);
  }

  private showMessage(message: string): void {
    if (!message && !this.pane) return;
    (this.pane ??= PreviewPane.below(this.file.document.uri)).show(message.replace(/(?<=[.?]) (?=[A-Z])/g, '\n'), 0);
    highlight(this.file.editor, []);
  }
}
