// What a person does at the window, and what they see. For the keystroke tests and the screenshots.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 20_000;

/** Retries until `read` gives the expected value, or a text that matches the expected pattern. */
export async function eventually(read, expected) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(40)) {
    try {
      const actual = await read();
      return expected instanceof RegExp ? assert.match(String(actual), expected) : assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export function userAt({ page, evaluate, workspace, home }) {
  const { keyboard } = page;
  const picker = page.locator('.quick-input-widget');
  const execute = (...command) =>
    evaluate((vscode, [id, ...args]) => vscode.commands.executeCommand(id, ...args).then(() => {}), command);
  const user = {
    page,
    evaluate,
    execute,
    workspace,
    home,
    picker,

    write(name, text) {
      const path = join(workspace, name);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      return path;
    },
    async open(name, text, select = [0, 0, 0, 0], viewColumn = 1) {
      const show = (vscode, [path, range, column]) =>
        vscode.window
          .showTextDocument(vscode.Uri.file(path), {
            selection: new vscode.Range(...range),
            preview: false,
            viewColumn: column,
          })
          .then(() => {});
      await evaluate(show, [user.write(name, text), select, viewColumn]);
      await page.locator(`.monaco-editor.focused[data-uri$="${name}"]`).waitFor();
    },
    async press(...keys) {
      for (const key of keys) await keyboard.press(key);
    },
    type: (text) => keyboard.type(text),
    async palette(title) {
      await user.press('F1');
      await picker.locator('input[type=text]').waitFor();
      await user.type(`Lineup: ${title}`);
      await eventually(async () => (await user.rows()).some((row) => row.startsWith(`Lineup: ${title}`)), true);
      const position = (await user.rows()).findIndex((row) => row.split('\n')[0] === `Lineup: ${title}`);
      await user.press(...Array(position).fill('ArrowDown'), 'Enter');
    },
    /** Moves down an open menu to an item, and presses a key on it. */
    async choose(name, key) {
      const focused = page.locator('.monaco-menu .action-item.focused > .action-menu-item > .action-label').last();
      await eventually(async () => {
        await user.press('ArrowDown');
        return focused.innerText({ timeout: 1000 });
      }, name);
      await user.press(key);
    },
    /** Waits for the picker with this placeholder. */
    asked: (placeholder) => picker.locator(`input[placeholder*="${placeholder}"]:focus`).waitFor(),
    /** Gives what the settings were before, with `null` for those that were not set. */
    configure: (settings) =>
      evaluate(async (vscode, values) => {
        const former = {};
        for (const [name, value] of Object.entries(values)) {
          former[name] = vscode.workspace.getConfiguration().inspect(name)?.globalValue ?? null;
          await vscode.workspace.getConfiguration().update(name, value ?? undefined, true);
        }
        return former;
      }, settings),

    title: () => picker.locator('.quick-input-title').innerText(),
    rows: () =>
      picker.locator('.monaco-list-row').evaluateAll((rows) =>
        rows
          .sort((a, b) => a.dataset.index - b.dataset.index)
          .map((row) =>
            [...row.querySelectorAll('.label-name, .label-description')]
              .map((part) => part.textContent)
              .join('\n')
              .trim(),
          ),
      ),
    button: (name) => page.getByRole('button', { name }),
    status: () => page.locator('.statusbar').innerText(),
    text: () => evaluate((vscode) => vscode.window.activeTextEditor.document.getText()),
    preview: () =>
      evaluate((vscode) =>
        vscode.window.visibleTextEditors
          .find(({ document }) => document.uri.scheme.startsWith('lineup-preview'))
          ?.document.getText(),
      ),

    async reset() {
      await user.press('Escape');
      await execute('notifications.clearAll');
      await eventually(user.preview, undefined);
      await evaluate(async (vscode) => {
        const hasTabs = () => vscode.window.tabGroups.all.some((group) => group.tabs.length > 0);
        for (let tries = 0; tries < 20 && hasTabs(); tries++)
          await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      });
    },
  };
  return user;
}
