import * as vscode from 'vscode';
import { Refusal } from '../../core/util/refusal';
import { formatCount } from '../../core/util/wording';

// A notification has no room for more.
const MOST_NAMED = 8;

/** The files and folders that a folder sort leaves alone, each with its reason. One fault never stops the others' work. */
export class LeftAlone {
  private readonly sentences: string[] = [];

  get count(): number {
    return this.sentences.length;
  }

  add(uri: vscode.Uri, reason: string): void {
    this.sentences.push(`${vscode.workspace.asRelativePath(uri)}: ${reason}`);
  }

  /** The work's result, or nothing if it failed for this file. */
  async attempt<Value>(uri: vscode.Uri, work: () => Promise<Value>): Promise<Value | undefined> {
    try {
      return await work();
    } catch (error) {
      return void this.add(uri, error instanceof Refusal ? error.message : String(error));
    }
  }

  /** "2 left alone. a.css: It is read-only. …" The latest come first: a file that was approved and then left alone matters most. */
  describe(): string {
    const more = this.count > MOST_NAMED ? [`And ${formatCount(this.count - MOST_NAMED)} more.`] : [];
    return [`${formatCount(this.count)} left alone.`, ...this.sentences.slice(-MOST_NAMED).reverse(), ...more].join(
      ' ',
    );
  }

  async showAll(): Promise<void> {
    await vscode.window.showTextDocument(
      await vscode.workspace.openTextDocument({ content: this.sentences.join('\n') }),
    );
  }
}
