import * as vscode from 'vscode';
import { plainText } from '../plainText';

const SHOW_AFTER_MS = 500;

/** Runs `work`, and once it has lasted half a second shows that it goes on, with a way to cancel it. */
export async function withCancellableProgress<Value>(
  title: string,
  work: (signal: AbortSignal, report: (message: string) => void) => Promise<Value>,
): Promise<Value> {
  const controller = new AbortController();
  let shown: vscode.Progress<{ message: string }> | undefined;
  const done = work(controller.signal, (message) => shown?.report({ message }));
  const timer = setTimeout(() => {
    const options = {
      location: vscode.ProgressLocation.Notification,
      title: plainText(`Lineup: ${title}`),
      cancellable: true,
    };
    void vscode.window.withProgress(options, (progress, token) => {
      shown = progress;
      token.onCancellationRequested(() => controller.abort());
      return done.catch(() => undefined);
    });
  }, SHOW_AFTER_MS);
  try {
    return await done;
  } finally {
    clearTimeout(timer);
  }
}
