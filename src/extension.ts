import * as vscode from 'vscode';
import { COMMANDS } from './commands/table';
import { followContextMenuSetting } from './editor/contextMenu';
import { offerKeysOff } from './editor/defaultKeys';
import { History } from './editor/picker/history';
import { watchMarkedRegions } from './editor/marked/watch';

export function activate(context: vscode.ExtensionContext): void {
  const history = new History(context.globalState);
  void offerKeysOff(context.globalState);
  context.subscriptions.push(
    followContextMenuSetting(),
    watchMarkedRegions(async () => (await import('./engine')).marked),
  );
  for (const command of COMMANDS.filter(({ isMenuOnly }) => !isMenuOnly)) {
    const run = async (...args: unknown[]): Promise<unknown> =>
      (await import('./engine')).runCommand(command, args, history);
    context.subscriptions.push(vscode.commands.registerCommand(`lineup.${command.id}`, run));
  }
}
