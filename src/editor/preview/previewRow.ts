// A row of editors below the others, for as long as a preview lasts.
import * as vscode from 'vscode';

interface GroupLayout {
  size?: number;
  groups?: GroupLayout[];
}

interface EditorLayout extends GroupLayout {
  /** 0 is side by side, 1 is stacked. */
  orientation: number;
  groups: GroupLayout[];
}

export interface PreviewRow {
  column: vscode.ViewColumn;
  /** Puts the groups back as they were. */
  remove: () => Promise<void>;
}

// Sizes are rounded to pixels.
const ROUNDING = 8;

function getLayout(): Thenable<EditorLayout> {
  return vscode.commands.executeCommand<EditorLayout>('vscode.getEditorLayout');
}

async function setLayout(layout: EditorLayout): Promise<void> {
  await vscode.commands.executeCommand('vscode.setEditorLayout', layout);
}

function countGroups({ groups }: GroupLayout): number {
  return groups ? groups.reduce((sum, group) => sum + countGroups(group), 0) : 1;
}

function totalSize(groups: GroupLayout[]): number {
  return groups.reduce((sum, { size = 1 }) => sum + size, 0);
}

function withRowBelow({ orientation, groups }: EditorLayout): EditorLayout {
  const height = totalSize(groups);
  const rows =
    orientation === 1
      ? groups
      : [groups.length === 1 && !groups[0].groups ? { size: height } : { size: height, groups }];
  return { orientation: 1, groups: [...rows, { size: height * 0.85 }] };
}

/** The groups as they were before the one at `index` took all the room, which it shares out along each axis in turn. */
function beforeMaximizing(groups: GroupLayout[], index: number): GroupLayout[] {
  let first = 0;
  return groups.map((group) => {
    const within = index - first;
    first += countGroups(group);
    if (within < 0 || index >= first) return group;
    const others = totalSize(groups) - (group.size ?? 0);
    return {
      size: Math.max(1, (group.size ?? 0) - others),
      groups: group.groups && beforeMaximizing(group.groups, within),
    };
  });
}

/** Whether another tab would make VS Code close one of the user's. */
export function isAtEditorLimit(): boolean {
  const limit = vscode.workspace.getConfiguration('workbench.editor.limit');
  if (!limit.get('enabled') || limit.get('perEditorGroup')) return false;
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.filter(({ isDirty }) => !(isDirty && limit.get('excludeDirty'))).length >= limit.get('value', Infinity);
}

/** Beside the editors, the picker would cover the start of the preview's lines. */
export async function addPreviewRow(): Promise<PreviewRow> {
  const { all, activeTabGroup } = vscode.window.tabGroups;
  const layout = await getLayout();
  // With floating windows, the layout is only one window's, and a new row's column cannot be told.
  if (countGroups(layout) !== all.length) return { column: vscode.ViewColumn.Beside, remove: () => Promise.resolve() };
  await setLayout(withRowBelow(layout));

  // No API tells of a maximized group, but the sizes of those that it hides are counted on top of its own.
  const rows = (await getLayout()).groups;
  const room = totalSize(layout.orientation === 1 ? rows : (rows[0].groups ?? layout.groups));
  const wasMaximized = all.length > 1 && totalSize(layout.groups) > room + ROUNDING;
  const before = wasMaximized
    ? { ...layout, groups: beforeMaximizing(layout.groups, activeTabGroup.viewColumn - 1) }
    : layout;
  return {
    column: all.length + 1,
    async remove(): Promise<void> {
      await setLayout(before);
      if (wasMaximized) await vscode.commands.executeCommand('workbench.action.toggleMaximizeEditorGroup');
    },
  };
}
