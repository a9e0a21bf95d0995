import * as vscode from 'vscode';
import type { Copies, Job, Outcome } from '../../core/run/job';
import type { CopyChoice } from '../../core/keys/context';
import { forward, type Selection } from '../../core/util/selection';
import { sourceOf } from '../document/activeFile';
import { compute } from '../compute';

const PAUSE_MS = 400;

/** The job of Show Duplicates on one document, run again after each pause in typing. Its selections move with the text. */
export class DuplicateSearch {
  /** What was last found, and in which version of the text. */
  found: { version: number; copies: Copies };
  private offsets: [start: number, end: number][];
  private readonly wasSelected: boolean;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private running = new AbortController();

  constructor(
    readonly document: vscode.TextDocument,
    private readonly job: Job,
    copies: Copies,
  ) {
    this.found = { version: document.version, copies };
    this.offsets = job.source.selections
      .map(forward)
      .map(([line, column, lastLine, end]) => [
        document.offsetAt(new vscode.Position(line, column)),
        document.offsetAt(new vscode.Position(lastLine, end)),
      ]);
    this.wasSelected = this.isSelected();
  }

  /** `onFound` gets nothing while the text cannot be read, as in the middle of typing. */
  follow(changes: readonly vscode.TextDocumentContentChangeEvent[], onFound: (copies?: Copies) => void): void {
    for (const { rangeOffset: from, rangeLength, text } of changes) {
      const shifted = (offset: number): number => Math.max(offset - rangeLength, from) + text.length;
      this.offsets = this.offsets.map(([start, end]) => {
        const next = start <= from ? start : start < from + rangeLength ? from : shifted(start);
        return [next, start === end ? next : end <= from ? end : shifted(end)];
      });
    }
    this.stop();
    const { signal } = (this.running = new AbortController());
    this.timer = setTimeout(() => void this.findAgain(signal, onFound), PAUSE_MS);
  }

  /** The job on the text as it now is. Without a choice, it removes all copies. */
  run(copyChoice: CopyChoice | undefined, signal: AbortSignal): Promise<Outcome | undefined> {
    const { document } = this;
    const selections = this.offsets.map(([start, end]): Selection => {
      const [from, to] = [document.positionAt(start), document.positionAt(end)];
      return [from.line, from.character, to.line, to.character];
    });
    const source = sourceOf(document, document.getText(), selections);
    // A run by hand would also try the switches that its message could offer.
    return compute({ ...this.job, source, copyChoice, isByHand: false }, signal);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.running.abort();
  }

  private isSelected(): boolean {
    return this.offsets.some(([start, end]) => start < end);
  }

  private async findAgain(signal: AbortSignal, onFound: (copies?: Copies) => void): Promise<void> {
    // What is left of deleted lines is a cursor, which would mean the whole file.
    if (this.wasSelected && !this.isSelected()) return onFound({ count: 0, first: [] });
    const { version } = this.document;
    const outcome = await this.run({ removes: 'none' }, signal);
    if (signal.aborted) return;
    const copies = outcome?.ok ? outcome.copies : undefined;
    if (copies) this.found = { version, copies };
    onFound(copies);
  }
}
