import * as vscode from 'vscode';
import { clip } from '../../core/util/wording';
import { plainText } from '../plainText';

export interface Row<Value> {
  label: string;
  description?: string;
  /** A codicon's name. */
  icon?: string;
  /** What the asker knows the row by. */
  tag?: unknown;
  /** Starts a section with this name. */
  section?: string;
  /** A row without a value or a way to load one cannot be chosen. */
  value?: Value;
  /** Gets the value once the row is chosen. The picker stays meanwhile. */
  load?: () => Promise<Value>;
  /** A button on the row that chooses another value. */
  alternative?: { icon: string; tooltip: string; value: Value };
}

/** A switch in the picker's title bar. */
export interface Toggle {
  isOn: boolean;
  look: (isOn: boolean) => { icon: string; tooltip: string };
}

export interface PickerOptions<Value> {
  title: string;
  placeholder: string;
  typed?: string;
  /** The rows for what has been typed so far; asked again when a toggle changes. */
  rows: (typed: string) => Row<Value>[];
  toggles?: Toggle[];
  /** Buttons in the title bar that choose a value. */
  actions?: { icon: string; tooltip: string; value: Value }[];
  /** Asked when the picker has lost the focus or was dismissed: whether to bring it back. */
  comesBack?: () => Promise<boolean>;
  /** Hears of the row under the cursor. What it passes to `setStatus` follows the title. */
  onActive?: (row: Row<Value> | undefined, setStatus: (status: string) => void) => void;
}

export interface Chosen<Value> {
  row: Row<Value>;
  value: Value;
  typed: string;
}

/** Stands for the row, where a button in the title bar was chosen. */
export const BUTTON: Row<never> = { label: '' };

interface Item<Value> extends vscode.QuickPickItem {
  row?: Row<Value>;
}

/** The rows whose label or description has every typed word; those that match in the label come first. */
export function filterRows<Value>(rows: Row<Value>[], typed: string, readsDescriptions = true): Row<Value>[] {
  const search = typed.trim().toLowerCase();
  if (!search) return rows;
  const has = (text: string): boolean => search.split(/\s+/).every((word) => text.toLowerCase().includes(word));
  const closeness = ({ label }: Row<Value>): number =>
    Number(has(label)) + Number(label.toLowerCase().startsWith(search)) + Number(label.toLowerCase() === search);
  const matching = rows.filter((row) => has(readsDescriptions ? `${row.label} ${row.description ?? ''}` : row.label));
  return matching.sort((a, b) => closeness(b) - closeness(a)).map((row) => ({ ...row, section: undefined }));
}

/** The row, with `change` applied to its value whenever that is known. */
export function withValue<From, To>(row: Row<From>, change: (value: From) => To): Row<To> {
  const { value, load, alternative } = row;
  return {
    ...row,
    alternative: alternative && { ...alternative, value: change(alternative.value) },
    value: value === undefined ? undefined : change(value),
    load: load && ((): Promise<To> => load().then(change)),
  };
}

function toItems<Value>(row: Row<Value>, index: number): Item<Value>[] {
  const text = (value: string | undefined): string | undefined => value && plainText(clip(value, 200));
  const item: Item<Value> = {
    row,
    label: text(row.label) ?? '',
    description: text(row.description),
    iconPath: row.icon ? new vscode.ThemeIcon(row.icon) : undefined,
    buttons: row.alternative && [
      { iconPath: new vscode.ThemeIcon(row.alternative.icon), tooltip: row.alternative.tooltip },
    ],
    alwaysShow: true,
  };
  // VS Code reports the chosen row by position, and a fast Enter may come before the list is redrawn.
  // With no separator on top, the first position is the best row of the new list too.
  return row.section && index > 0 ? [{ label: row.section, kind: vscode.QuickPickItemKind.Separator }, item] : [item];
}

/** Shows one picker after another. Each stays until the next covers it, so that no keystroke falls into the document. */
export class Pickers {
  private current: vscode.Disposable | undefined;

  close(): void {
    this.current?.dispose();
    this.current = undefined;
  }

  /** The chosen row and value, or nothing after Escape. */
  pick<Value>(options: PickerOptions<Value>): Promise<Chosen<Value> | undefined> {
    const picker = vscode.window.createQuickPick<Item<Value>>();
    const { title, toggles = [], actions = [] } = options;
    let active: Row<Value> | undefined;
    let isOpen = true;

    const activate = (row: Row<Value> | undefined): void => {
      active = row;
      picker.busy = options.onActive !== undefined;
      options.onActive?.(row, (status) => {
        if (!isOpen) return;
        picker.busy = false;
        picker.title = plainText(status ? `${title} — ${clip(status, 70)}` : title);
      });
    };
    const refresh = (position = 0): void => {
      const items = options.rows(picker.value).flatMap(toItems);
      picker.items = items;
      picker.activeItems = items.slice(position, position + 1);
      activate(items.at(position)?.row);
    };
    const redraw = (): void =>
      refresh(
        Math.max(
          0,
          picker.items.findIndex((item) => item.row === active),
        ),
      );
    const drawToggles = (): void => {
      const looks = [...toggles.map(({ isOn, look }) => look(isOn)), ...actions];
      picker.buttons = looks.map(({ icon, tooltip }) => ({ iconPath: new vscode.ThemeIcon(icon), tooltip }));
    };

    // `sortByLabel` is not in the typings; without it, typing would reorder the rows.
    Object.assign(picker, {
      title: plainText(title),
      placeholder: options.placeholder,
      value: options.typed ?? '',
      sortByLabel: false,
    });
    drawToggles();
    refresh();

    return new Promise((resolve, reject) => {
      const finish = (row: Row<Value> | undefined, value: Value | undefined): void => {
        isOpen = false;
        resolve(row && value !== undefined ? { row, value, typed: picker.value } : undefined);
      };
      picker.onDidChangeValue(() => isOpen && refresh());
      picker.onDidChangeActive(([item]) => isOpen && item?.row && item.row !== active && activate(item.row));
      picker.onDidTriggerButton((button) => {
        const position = picker.buttons.indexOf(button);
        const toggle = toggles.at(position);
        if (!toggle) return finish(BUTTON, actions[position - toggles.length].value);
        toggle.isOn = !toggle.isOn;
        drawToggles();
        redraw();
      });
      picker.onDidTriggerItemButton(({ item }) => finish(item.row, item.row?.alternative?.value));
      picker.onDidAccept(() => {
        const row = picker.selectedItems.at(0)?.row ?? active;
        if (row?.value !== undefined) return finish(row, row.value);
        if (!row?.load) return;
        // A browser may first ask for permission, and no keystroke must reach the document meanwhile.
        Object.assign(picker, {
          busy: true,
          ignoreFocusOut: true,
          title: plainText(`${title} — reading ${row.label}…`),
        });
        row.load().then((value) => finish(row, value), reject);
      });
      picker.onDidHide(async () => {
        const comesBack = isOpen && (await options.comesBack?.());
        if (!comesBack || !isOpen) return finish(undefined, undefined);
        Object.assign(picker, { valueSelection: [picker.value.length, picker.value.length] });
        picker.show();
        redraw();
      });
      picker.show();
      this.close();
      this.current = picker;
    });
  }
}
