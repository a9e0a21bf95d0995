import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, useWindow } from './support.mjs';

describe('a person keeping what worked', () => {
  const user = useWindow();
  const stored = () => JSON.parse(readFileSync(join(user.workspace, '.vscode/settings.json'), 'utf8'));
  const userSetting = (name) =>
    user.evaluate((vscode, key) => vscode.workspace.getConfiguration('lineup').inspect(key).globalValue, name);
  const suggestions = () => user.page.locator('.suggest-widget .monaco-list-row .label-name').allInnerTexts();

  it('saves a dedupe as a recipe beside the others, and runs it from the menu @full', async () => {
    await user.configure({ 'lineup.recipes': { mine: { steps: [{ op: 'reverse' }] } } });
    user.write('.vscode/settings.json', '{ "lineup.recipes": { "broken": 7 } }');
    await eventually(
      () => user.evaluate((vscode) => vscode.workspace.getConfiguration('lineup').get('recipes').broken),
      7,
    );
    await user.open('people.csv', 'mail,name\nx,Ann\nx,Anne\n');
    await user.palette('Remove Duplicates by Key…');
    await user.asked('Choose a key');
    await user.press('Enter');
    await user.asked('duplicates stays');
    await user.press('ArrowDown', 'Enter');
    await eventually(user.text, 'mail,name\nx,Anne\n');

    await user.palette('Save Last as Recipe…');
    await user.asked('Type a name');
    await user.type('latest');
    await eventually(async () => (await user.rows())[1], /"latest"\nin the workspace/);
    await user.press('ArrowDown', 'Enter');
    // The file is written a moment before VS Code has read the settings again. The message comes after both.
    await eventually(user.status, /Saved the recipe/);
    assert.deepEqual(stored(), {
      'lineup.recipes': {
        broken: 7,
        latest: { steps: [{ op: 'dedupe', by: { field: 'mail', ignoreCase: true }, keep: 'last' }] },
      },
    });

    await user.open('more.csv', 'name,mail\nBo,y\nBob,y\n');
    await user.press('Control+k', 'l');
    await user.asked('What should be done');
    await user.type('latest\n');
    await eventually(user.text, 'name,mail\nBob,y\n');
  });

  it('is asked before a template is overwritten @full', async () => {
    await user.configure({ 'lineup.templates': { order: ['old'], other: ['x'] } });
    await user.open('order.md', '- red\n- green\n- blue\n', [0, 0, 2, 0]);
    for (const [answer, order] of [
      ['Keep', ['old']],
      ['Replace', ['red', 'green']],
    ]) {
      await user.palette('Save Selection as Template…');
      await user.asked('Type a name');
      await user.type('order\n');
      await user.asked('is already in');
      await user.press(...(answer === 'Keep' ? [] : ['ArrowDown']), 'Enter');
      await eventually(user.status, answer === 'Keep' ? /Cancelled/ : /Saved the template/);
      assert.deepEqual(await userSetting('templates'), { order, other: ['x'] });
    }
  });

  it('copies the keybinding of the last run, which then asks nothing @full', async () => {
    await user.open('bind.txt', 'b 1\na 2\n');
    await user.palette('Sort by Suffix…');
    await user.asked('Choose a suffix');
    await user.picker.getByRole('button', { name: 'Switch to descending' }).click();
    await eventually(user.preview, 'a 2\nb 1\n');
    await user.picker.locator('input[type=text]').press('Enter');
    await eventually(user.text, 'a 2\nb 1\n');
    await user.palette('Copy Keybinding for Last');
    await eventually(user.status, /Copied/);

    await user.execute('workbench.action.openGlobalKeybindingsFile');
    await user.evaluate(async (vscode) => {
      const [editor, binding] = [vscode.window.activeTextEditor, await vscode.env.clipboard.readText()];
      await editor.edit((edit) => edit.replace(new vscode.Range(0, 0, 99, 0), `[${binding}]`));
    });
    await user.press('Control+s');
    await eventually(() => user.evaluate((vscode) => vscode.window.activeTextEditor.document.isDirty), false);
    await user.open('bound.txt', 'z 3\ny 4\n');
    await user.page.waitForTimeout(1000);
    await user.press('Control+k', '1');
    await eventually(user.text, 'y 4\nz 3\n');
  });

  const completions = {
    'keybindings.json': [
      'workbench.action.openGlobalKeybindingsFile',
      '[{"key":"f9","command":"lineup.sortBy","args":{"by":{"as":',
      '}}}]',
      /"date"/,
    ],
    'settings.json': [
      'workbench.action.openSettingsJson',
      '{"lineup.recipes":{"r":{"steps":[{"op":"dedupe",',
      '}]}}}',
      /adjacent.*keep.*only/,
    ],
  };
  for (const [file, [command, before, rest, offered]] of Object.entries(completions)) {
    it(`gets completion in ${file}`, async () => {
      await user.execute(command);
      await eventually(
        () => user.evaluate((vscode) => vscode.window.activeTextEditor.document.fileName),
        new RegExp(file),
      );
      await user.evaluate(
        async (vscode, [start, end]) => {
          const editor = vscode.window.activeTextEditor;
          await editor.edit((edit) => edit.replace(new vscode.Range(0, 0, 999, 0), start + end));
          editor.selection = new vscode.Selection(0, start.length, 0, start.length);
        },
        [before, rest],
      );
      await eventually(async () => {
        await user.press('Escape', 'Control+Space');
        await user.page.waitForTimeout(700);
        return suggestions();
      }, offered);
    });
  }
});
