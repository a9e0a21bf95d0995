import { getLocation } from 'jsonc-parser';
import * as vscode from 'vscode';
import { templateNames } from '../core/keys/templates';
import { storedFileTemplate } from '../core/templates/stored';
import { unlessRefused } from '../core/util/refusal';
import { readCollection } from './settings';

/** The names of templates, the user's too, for `template` and in `lineup.keepInOrder`. A schema could list only the built-in ones. */
export function completeTemplateNames(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.CompletionItem[] {
  const { path, isAtPropertyKey, previousNode } = getLocation(document.getText(), document.offsetAt(position));
  const isKept = path.at(-2) === 'lineup.keepInOrder';
  const isOwn = path.some((step) => String(step).startsWith('lineup.') || (step === 'args' && path.includes('by')));
  if (isAtPropertyKey || !(isKept || (isOwn && path.at(-1) === 'template'))) return [];
  const templates = unlessRefused(() => readCollection('templates')) ?? {};
  const typed = previousNode?.type === 'string' ? previousNode : undefined;
  const range =
    typed && new vscode.Range(document.positionAt(typed.offset), document.positionAt(typed.offset + typed.length));
  return templateNames(templates)
    .filter((name) => !isKept || storedFileTemplate(name, templates)?.files)
    .map((name) => ({
      label: JSON.stringify(name),
      kind: vscode.CompletionItemKind.Value,
      range: range?.contains(position) ? range : undefined,
    }));
}
