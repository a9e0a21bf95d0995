import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, useWindow } from './support.mjs';

const json = (...keys) => `{\n${keys.map((key) => `  "${key}": 1`).join(',\n')}\n}\n`;

describe('a person with templates for files', () => {
  // A window of its own, since the Explorer of the shared one is too full to show a new folder.
  const user = useWindow({});
  const stored = (name) => readFileSync(join(user.workspace, name), 'utf8');
  const setting = (name) =>
    user.evaluate((vscode, key) => JSON.stringify(vscode.workspace.getConfiguration('lineup').get(key)), name);

  it('finds the one for the file first, with its result', async () => {
    await user.open('first/package.json', json('version', 'name'));
    await user.press('Control+k', 'h');
    await eventually(user.preview, json('name', 'version'));
    assert.match((await user.rows())[0], /^packageJson/);
    await user.press('Enter');
    await eventually(user.text, json('name', 'version'));
  });

  it('is offered none first that cannot apply, and takes the order of an open file at every depth @full', async () => {
    await user.open('model.yaml', 'k:\n  z: 1\n  a: 1\nb: 1\n');
    await user.open('copy.json', '{"b":2,"k":{"a":2,"z":2}}');
    await user.press('Control+k', 'h');
    await eventually(async () => (await user.rows())[0], /^Clipboard/);
    await user.type('model.y\n');
    await eventually(user.text, '{"k":{"z":2,"a":2},"b":2}');
  });

  it("saves a file's order, and sorts another of its name by that @full", async () => {
    await user.open('one/order.json', json('z', 'a'));
    await user.palette('Save Selection as Template…');
    await user.asked('What gives the order');
    await user.press('Enter');
    await user.asked('Type a name');
    await user.type('ours');
    await eventually(async () => (await user.rows()).length, 2);
    await user.press('ArrowDown', 'Enter');
    await eventually(() => setting('templates'), '{"ours":{"files":"**/order.json","at":{"":["z","a"]}}}');
    await user.open('two/order.json', json('a', 'z'));
    await user.palette('Sort File by Its Template');
    await eventually(user.text, json('z', 'a'));
  });

  it('keeps plain JSON in order by a setting @full', async () => {
    await user.open('plain.json', json('z', 'a'));
    await user.palette('Keep in Order…');
    await user.page.getByRole('button', { name: 'Keep the Whole File in Order' }).click();
    await eventually(user.text, json('a', 'z'));
    assert.equal(await setting('keepInOrder'), '["plain.json"]');
  });

  it('sorts a folder from the Explorer after approving the changes, and undoes that at once @full', async () => {
    const files = { 'many/a/package.json': json('version', 'name'), 'many/b.css': 'a { color: red; top: 0 }\n' };
    const untouched = { 'many/node_modules/c/package.json': json('version', 'name'), 'many/d.json': json('z', 'a') };
    for (const [name, text] of Object.entries({ ...files, ...untouched })) user.write(name, text);
    await user.execute('workbench.files.action.refreshFilesExplorer');
    await user.execute('workbench.view.explorer');
    await user.page.getByRole('treeitem', { name: 'many', exact: true }).click({ button: 'right' });
    await user.choose('Sort File by Its Template', 'Enter');
    const preview = user.page.locator('.bulk-edit-panel');
    await preview.getByText('b.css').waitFor();
    assert.deepEqual(Object.keys(files).map(stored), Object.values(files));
    await preview.getByRole('button', { name: 'Apply' }).click();
    await eventually(() => Object.keys(files).map(stored), [json('name', 'version'), 'a { top: 0; color: red }\n']);
    await eventually(user.status, /Sorted 2 of 2 files/);
    assert.deepEqual(Object.keys(untouched).map(stored), Object.values(untouched));

    await user.evaluate(
      (vscode, path) => vscode.window.showTextDocument(vscode.Uri.file(path)).then(() => {}),
      join(user.workspace, 'many/b.css'),
    );
    await user.press('Control+z');
    const texts = (vscode) =>
      vscode.workspace.textDocuments
        .filter(({ uri }) => uri.path.includes('/many/'))
        .map((document) => document.getText());
    await eventually(async () => (await user.evaluate(texts)).sort(), Object.values(files).sort());
  });

  it('cancels the work on a large folder @full', async () => {
    const text = 'a { color: red; top: 0 }\n'.repeat(500);
    for (let at = 0; at < 1000; at++) user.write(`large/${at}.css`, text);
    const start = (vscode, path) =>
      void (globalThis.sorting = vscode.commands.executeCommand('lineup.sortFile', vscode.Uri.file(path)));
    await user.evaluate(start, join(user.workspace, 'large'));
    await user.page
      .locator('.notification-list-item', { hasText: 'of 1,000 files' })
      .getByRole('button', { name: 'Cancel' })
      .click();
    assert.deepEqual(await user.evaluate(() => globalThis.sorting), {
      ok: true,
      changed: false,
      message: 'Cancelled; nothing was changed',
    });
    assert.equal(stored('large/0.css'), text);
  });
});
