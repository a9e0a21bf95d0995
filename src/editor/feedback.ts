import * as vscode from 'vscode';
import { clip } from '../core/text/wording';
import { plainText } from './plainText';

/** What every command resolves to. */
export interface Result {
  ok: boolean;
  changed: boolean;
  message: string;
}

const STATUS_MS = 10_000;
let status: vscode.Disposable | undefined;

export function clearStatus(): void {
  status?.dispose();
}

/** Never waits for the user. */
export function announce({ ok, message }: Result): void {
  clearStatus();
  if (ok) status = vscode.window.setStatusBarMessage(plainText(clip(message, 200)), STATUS_MS);
  else void vscode.window.showErrorMessage(plainText(message));
}

export function copyToClipboard(text: string): Thenable<void> {
  return vscode.env.clipboard.writeText(text);
}

/** Menus pass the file's URI, which is not an argument of the user's. */
export function isFromMenu(argument: unknown): boolean {
  return argument instanceof vscode.Uri;
}
