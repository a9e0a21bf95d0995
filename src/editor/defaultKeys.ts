// Lineup's keys begin with Ctrl+K, which hides any command on that key alone.
import * as vscode from 'vscode';

const EDITORS_ON_CTRL_K = /^(?:Cursor|Void)\b/i;
const WAS_OFFERED = 'offeredKeysOff';

/** In an editor whose own main command is on Ctrl+K, offers once to turn the default keys off. */
export async function offerKeysOff(store: vscode.Memento): Promise<void> {
  const { appName } = vscode.env;
  const settings = vscode.workspace.getConfiguration('lineup');
  if (!EDITORS_ON_CTRL_K.test(appName) || settings.get('defaultKeys') === false || store.get(WAS_OFFERED)) return;
  await store.update(WAS_OFFERED, true);
  const turnOff = "Turn Lineup's Keys Off";
  const chosen = await vscode.window.showInformationMessage(
    `Lineup's keys begin with Ctrl+K (Cmd+K on macOS), and so hide ${appName}'s own command on that key. Without them, Lineup is still in the palette.`,
    turnOff,
    'Keep Them',
  );
  if (chosen === turnOff) await settings.update('defaultKeys', false, vscode.ConfigurationTarget.Global);
}
