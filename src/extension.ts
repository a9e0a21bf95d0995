import * as vscode from 'vscode';
import { COMMANDS } from './commands/table';
import { followContextMenuSetting } from './editor/contextMenu';
import { offerKeysOff } from './editor/defaultKeys';
import { History } from './editor/picker/history';
import { watchMarkedRegions } from './editor/marked/watch';
import { lazy } from './core/util/lazy';

export function activate(context: vscode.ExtensionContext): void {
  const history = new History(context.globalState);
  const engine = lazy(async () => {
    const loaded = await import('./engine');
    loaded.findSettingsFrom(context.globalStorageUri);
    return loaded;
  });
  void offerKeysOff(context.globalState);
  context.subscriptions.push(
    followContextMenuSetting(),
    watchMarkedRegions(async () => (await engine()).marked),
    vscode.languages.registerCompletionItemProvider(
      { language: 'jsonc', pattern: '**/{settings.json,keybindings.json,*.code-workspace}' },
      {
        provideCompletionItems: async (document, position) =>
          (await engine()).completeTemplateNames(document, position),
      },
      '"',
    ),
  );
  for (const command of COMMANDS.filter(({ isMenuOnly }) => !isMenuOnly)) {
    const run = async (...args: unknown[]): Promise<unknown> => (await engine()).runCommand(command, args, history);
    context.subscriptions.push(vscode.commands.registerCommand(`lineup.${command.id}`, run));
  }
}
