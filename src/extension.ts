import * as vscode from 'vscode';
import { runCommand } from './commands/run';
import { COMMANDS } from './commands/table';
import { History } from './editor/history';
import { stopIdleWorker } from './editor/worker/host';

export function activate(context: vscode.ExtensionContext): void {
  const history = new History(context.globalState);
  for (const command of COMMANDS.filter(({ isMenuOnly }) => !isMenuOnly)) {
    const run = (argument: unknown): Promise<unknown> => runCommand(command, argument, history);
    context.subscriptions.push(vscode.commands.registerCommand(`lineup.${command.id}`, run));
  }
  context.subscriptions.push({ dispose: stopIdleWorker });
}
