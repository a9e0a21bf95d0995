import * as vscode from 'vscode';
import { check } from '../core/options/parts';
import { checkSettings, PLAIN_SETTINGS, type Settings } from '../core/options/settings';
import { isRecord } from '../core/util/collections';
import { Refusal } from '../core/util/refusal';

export type Collection = 'templates' | 'recipes';
export type SettingsFile = 'user' | 'workspace';

// `globalValue` merges the local and the remote user settings. VS Code gives each too, though its typings do not.
const SCOPES = [
  'globalValue',
  'globalLocalValue',
  'globalRemoteValue',
  'workspaceValue',
  'workspaceFolderValue',
  'globalLanguageValue',
  'workspaceLanguageValue',
  'workspaceFolderLanguageValue',
] as const;

function configuration(document?: vscode.ConfigurationScope): vscode.WorkspaceConfiguration {
  return vscode.workspace.getConfiguration('lineup', document);
}

function inspect(
  collection: Collection | 'keepInOrder',
  document?: vscode.ConfigurationScope,
): Partial<Record<(typeof SCOPES)[number], unknown>> {
  return configuration(document).inspect(collection) ?? {};
}

function asEntries(collection: Collection, value: unknown): Record<string, unknown> {
  if (value === undefined || value === null) return {};
  if (!isRecord(value))
    throw new Refusal(`The setting "lineup.${collection}" must be an object that maps names to ${collection}.`);
  return value;
}

/**
 * Each name's entry from the most specific scope that has it.
 * VS Code's own merge goes field by field, which would mix two entries of one name.
 */
export function readCollection(collection: Collection, document?: vscode.ConfigurationScope): Record<string, unknown> {
  const values = inspect(collection, document);
  const entries = SCOPES.flatMap((scope) => Object.entries(asEntries(collection, values[scope])));
  // The copy is plain data, which a worker can be sent.
  return JSON.parse(JSON.stringify(Object.fromEntries(entries))) as Record<string, unknown>;
}

/** The names that are not hidden by `null`, with their entries. */
export function readRecipes(document: vscode.ConfigurationScope): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(readCollection('recipes', document)).filter(([, recipe]) => recipe !== null),
  );
}

export function readSettings(document: vscode.ConfigurationScope, needsTemplates: boolean): Settings {
  const values = configuration(document);
  const templates = needsTemplates ? readCollection('templates', document) : {};
  return checkSettings({
    locale: values.get('locale'),
    whenNothingSelected: values.get('whenNothingSelected'),
    templates,
  });
}

/** The names of the templates whose files are kept in order. */
export function readKept(document: vscode.TextDocument): string[] {
  return check(
    PLAIN_SETTINGS.keepInOrder.schema,
    configuration(document).get('keepInOrder') ?? [],
    '"lineup.keepInOrder"',
  );
}

export function isPreviewOn(document: vscode.TextDocument): boolean {
  return configuration(document).get('preview') !== false;
}

/** What one settings file holds, without what the others add. */
export function valueIn(setting: Collection | 'keepInOrder', target: SettingsFile): unknown {
  const { globalValue, globalRemoteValue, workspaceValue } = inspect(setting);
  // VS Code writes a user setting on the remote side if that has it already.
  return target === 'user' ? (globalRemoteValue ?? globalValue) : workspaceValue;
}

export function entriesIn(collection: Collection, target: SettingsFile): Record<string, unknown> {
  return asEntries(collection, valueIn(collection, target));
}

/** Whether a scope that outranks this settings file has an entry of that name. */
export function isHidden(
  collection: Collection,
  target: SettingsFile,
  name: string,
  document?: vscode.ConfigurationScope,
): boolean {
  const values = inspect(collection, document);
  const later = SCOPES.slice(SCOPES.indexOf(target === 'user' ? 'workspaceValue' : 'workspaceFolderValue'));
  // In a workspace of one folder, that folder's settings are the workspace's.
  const isOther = (scope: (typeof SCOPES)[number]): boolean =>
    scope !== 'workspaceFolderValue' || vscode.workspace.workspaceFile !== undefined;
  return later.filter(isOther).some((scope) => isRecord(values[scope]) && Object.hasOwn(values[scope], name));
}

export function hasWorkspace(): boolean {
  return vscode.workspace.workspaceFolders !== undefined;
}
