import * as vscode from 'vscode';

import { COMMANDS } from './commands/table';
import { History } from './editor/history';
import { stopIdleThread } from './editor/worker/pool';

export function activate(context: vscode.ExtensionContext): void {
  const history = new History(context.globalState);
  for (const command of COMMANDS.filter(({ isMenuOnly }) => !isMenuOnly)) {
    // The core builds its schemas and patterns when it is first needed.
    const run = async (argument: unknown): Promise<unknown> =>
      (await import('./commands/run')).runCommand(command, argument, history);
    context.subscriptions.push(vscode.commands.registerCommand(`lineup.${command.id}`, run));
  }
  context.subscriptions.push({ dispose: stopIdleThread });
}
