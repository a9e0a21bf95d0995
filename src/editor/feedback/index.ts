import * as vscode from 'vscode';
import { lazy } from '../../core/util/lazy';
import { clip } from '../../core/util/wording';
import { showAtCursor } from './flash';
import { canShowLastChange, CHANGE_SCHEME } from './lastChange';
import { plainText } from '../plainText';

/** What every command resolves to. */
export interface Result {
  ok: boolean;
  changed: boolean;
  message: string;
}

export const CANCELLED = 'Cancelled; nothing was changed';

const STATUS_MS = 10_000;
let status: vscode.Disposable | undefined;

export function clearStatus(): void {
  status?.dispose();
}

const statusItem = lazy(() =>
  Object.assign(vscode.window.createStatusBarItem('lineup.result', vscode.StatusBarAlignment.Left, -1000), {
    name: 'Lineup',
  }),
);

/** After a change, a click on the message shows that change. */
function showInStatusBar(text: string, isChange: boolean): vscode.Disposable {
  const item = Object.assign(statusItem(), {
    text,
    command: isChange ? 'lineup.showLastChange' : undefined,
    tooltip: isChange ? 'Show this change' : undefined,
  });
  item.show();
  const timer = setTimeout(() => item.hide(), STATUS_MS);
  return new vscode.Disposable(() => {
    clearTimeout(timer);
    item.hide();
  });
}

/** A button that goes on where a command refused, found nothing to do, or may have misread the text. */
export interface Offer {
  label: string;
  accept: () => unknown;
}

/** Never waits for the user. */
export function announce({ ok, changed, message }: Result, ...offers: Offer[]): void {
  clearStatus();
  const showWithButtons = ok ? vscode.window.showInformationMessage : vscode.window.showWarningMessage;
  if (offers.length > 0)
    void showWithButtons(plainText(message), ...offers.map(({ label }) => label)).then((chosen) =>
      offers.find(({ label }) => label === chosen)?.accept(),
    );
  else if (!ok) void vscode.window.showErrorMessage(plainText(message));
  if (!ok) return;
  const editor = vscode.window.activeTextEditor;
  // In a diff, the message would look like a part of the change.
  const showsAtCursor =
    editor && editor.document.uri.scheme !== CHANGE_SCHEME && message !== CANCELLED && offers.length === 0;
  status = vscode.Disposable.from(
    showInStatusBar(plainText(clip(message, 200)), changed && canShowLastChange()),
    ...(showsAtCursor ? [showAtCursor(editor, plainText(clip(message, 120)))] : []),
  );
}

/** The window's system, which in a browser or over SSH is not this process's. Its default font gives it away. */
export function isOnMac(): boolean {
  return /^Menlo\b/.test(vscode.workspace.getConfiguration('editor').inspect<string>('fontFamily')?.defaultValue ?? '');
}

export function openKeybindings(): Thenable<unknown> {
  return vscode.commands.executeCommand('workbench.action.openGlobalKeybindingsFile');
}

export function copyToClipboard(text: string): Thenable<void> {
  return vscode.env.clipboard.writeText(text);
}

/** The files and folders that the Explorer passes: the one that was clicked, and all that are selected. */
export function chosenFiles(clicked: unknown, selected: unknown): vscode.Uri[] | undefined {
  const uris = [Array.isArray(selected) && selected.length > 0 ? selected : clicked]
    .flat()
    .filter((each) => each instanceof vscode.Uri);
  return uris.length > 0 ? uris : undefined;
}

/** Menus pass the file's URI, which is not an argument of the user's. */
export function isFromMenu(argument: unknown): boolean {
  return argument instanceof vscode.Uri;
}
