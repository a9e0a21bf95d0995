// The list of files to tick, with the diff of the one under the cursor.
import * as vscode from 'vscode';
import { counted } from '../../core/util/wording';
import { isOnMac } from '../feedback';
import { plainText } from '../plainText';
import { DiffPane } from './diffPane';
import { isOpen } from './snapshot';
import type { Change } from './survey';

/** The changes that are ticked when the user presses OK. None after Escape. */
export async function askForApproval(changes: Change[]): Promise<Change[]> {
  const items = changes.map((change, index) => ({
    label: plainText(vscode.workspace.asRelativePath(change.file.uri)),
    description: isOpen(change.file.uri) ? 'open, so it will not be saved' : 'will be saved',
    change,
    index,
  }));
  const picker = vscode.window.createQuickPick<(typeof items)[number]>();
  Object.assign(picker, {
    title: `Sort ${counted(changes.length, 'file')}? To undo it, use the Undo button that follows, not ${isOnMac() ? 'Cmd' : 'Ctrl'}+Z`,
    placeholder: 'Untick the files to leave alone',
    canSelectMany: true,
    // The user may click into the diff to read it.
    ignoreFocusOut: true,
    items,
    selectedItems: items,
  });
  const diffs = new DiffPane(changes);
  diffs.show(0);
  picker.onDidChangeActive(([item]) => item && diffs.show(item.index));
  const ticked = await new Promise<typeof picker.selectedItems>((resolve) => {
    picker.onDidAccept(() => resolve(picker.selectedItems));
    picker.onDidHide(() => resolve([]));
    picker.show();
  });
  picker.dispose();
  await diffs.close();
  return ticked.map(({ change }) => change);
}
