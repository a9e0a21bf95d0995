// Warnings, quick fixes and saves, as a test asks for them.
import * as vscode from 'vscode';
import { until } from './support.mjs';

export const problemsOf = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Lineup');
export const hasProblems = (document, count) => until(() => problemsOf(document).length === count, `${count} problems`);
export const insert = (editor, line, column, text) =>
  editor.edit((edit) => edit.insert(new vscode.Position(line, column), text));

export async function saveWithFixes(fixes = { 'source.fixAll.lineup': 'explicit' }, command = 'save') {
  const settings = vscode.workspace.getConfiguration('editor');
  await settings.update('codeActionsOnSave', fixes, true);
  try {
    await vscode.commands.executeCommand(`workbench.action.files.${command}`);
  } finally {
    await settings.update('codeActionsOnSave', undefined, true);
  }
}

export async function quickFixAt({ uri }, line, wanted = 'Put this region in order') {
  const actions = await vscode.commands.executeCommand(
    'vscode.executeCodeActionProvider',
    uri,
    new vscode.Range(line, 0, line, 0),
    'quickfix',
  );
  const { command, arguments: given } = actions.find(({ title }) => title === wanted).command;
  return () => vscode.commands.executeCommand(command, ...given);
}
