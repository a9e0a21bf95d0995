import * as vscode from 'vscode';
import { clip } from '../../core/util/wording';
import { plainText } from '../plainText';

export interface Row<Value> {
  label: string;
  description?: string;
  /** More words that find it, though they do not show. */
  words?: string;
  /** A codicon's name. */
  icon?: string;
  /** What the asker knows the row by. */
  tag?: unknown;
  /** Starts a section with this name. */
  section?: string;
  /** A row without a value or a way to load one cannot be chosen. */
  value?: Value;
  /** Gets the value once the user rests on the row, or chooses it. The picker stays meanwhile. */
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
  /** Hears of the row under the cursor. It may then tell that row's effect in the title. */
  onActive?: (row: Row<Value> | undefined, setTitle: (title: string) => void) => void;
}

export interface Chosen<Value> {
  row: Row<Value>;
  value: Value;
  typed: string;
}

// Whoever only passes over the clipboard's row is not asked for it.
const REST_MS = 250;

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
  const namesOf = ({ label, words = '' }: Row<Value>): string => `${label} ${words}`;
  const closeness = (row: Row<Value>): number => {
    const label = row.label.toLowerCase();
    return (
      Number(has(namesOf(row))) +
      Number(label.startsWith(search)) +
      Number(label === search || row.words?.toLowerCase() === search)
    );
  };
  const matching = rows.filter((row) =>
    has(readsDescriptions ? `${namesOf(row)} ${row.description ?? ''}` : namesOf(row)),
  );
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

/** Of rows that look the same, the first. A recent answer adds nothing to a row of its label. */
function withoutLookAlikes<Value>(rows: Row<Value>[]): Row<Value>[] {
  const seen = new Set<string>();
  return rows.filter(({ label, description = '' }) => {
    const isNew = !seen.has(`${label}\n${description}`);
    seen.add(`${label}\n${description}`).add(`${label}\n`);
    return isNew;
  });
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
  /** Asks the open picker's question for its rows again. */
  redraw: () => void = () => undefined;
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
      const setTitle = (text: string): void =>
        void (isOpen && Object.assign(picker, { busy: false, title: plainText(text) }));
      options.onActive?.(row, setTitle);
      if (row?.load && options.onActive) setTimeout(() => void previewLoaded(row, setTitle), REST_MS);
    };
    async function previewLoaded(row: Row<Value>, setTitle: (title: string) => void): Promise<void> {
      if (!isOpen || active !== row) return;
      // A browser may first ask for permission. What fails is told once the row is chosen.
      picker.ignoreFocusOut = true;
      const value = await row.load?.().catch(() => undefined);
      if (!isOpen) return;
      picker.ignoreFocusOut = false;
      if (active === row) options.onActive?.({ ...row, value }, setTitle);
    }
    const refresh = (position = 0): void => {
      const items = withoutLookAlikes(options.rows(picker.value)).flatMap(toItems);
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
    this.redraw = (): void => void (isOpen && redraw());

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
      this.show(picker);
    });
  }

  /** The values of the rows that stay ticked, in their order. Nothing after Escape. */
  tick<Value>(title: string, placeholder: string, rows: Row<Value>[]): Promise<Value[] | undefined> {
    const picker = vscode.window.createQuickPick<Item<Value>>();
    const items = rows.flatMap(toItems);
    Object.assign(picker, { title, placeholder, canSelectMany: true, items, selectedItems: items });
    return new Promise((resolve) => {
      picker.onDidAccept(() =>
        resolve(items.filter((item) => picker.selectedItems.includes(item)).flatMap(({ row }) => row?.value ?? [])),
      );
      picker.onDidHide(() => resolve(undefined));
      this.show(picker);
    });
  }

  private show(picker: vscode.QuickPick<vscode.QuickPickItem>): void {
    picker.show();
    this.close();
    this.current = picker;
  }
}
