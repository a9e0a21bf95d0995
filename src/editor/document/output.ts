import * as vscode from 'vscode';
import type { Output } from '../../core/run/job';

/** A new editor gets the language of the document that the text came from. */
export async function sendOutput({ to, text }: Output, language: string): Promise<void> {
  if (to === 'clipboard') return vscode.env.clipboard.writeText(text);
  const document = await vscode.workspace.openTextDocument({ content: text, language });
  await vscode.window.showTextDocument(document, { preview: false });
}
