import assert from 'node:assert/strict';
import { eventually, useWindow } from './support.mjs';

const json = (...keys) => `{\n${keys.map((key) => `  "${key}": 1`).join(',\n')}\n}\n`;

describe('a person with templates for files @full', () => {
  // A window of its own, since these tests write to the workspace's settings.
  const user = useWindow({});
  const setting = (name) =>
    user.evaluate((vscode, key) => JSON.stringify(vscode.workspace.getConfiguration('lineup').get(key)), name);

  it('finds the one for the file first, with its result', async () => {
    await user.open('first/package.json', json('version', 'name'));
    await user.press('Control+k', 'h');
    await eventually(user.preview, json('name', 'version'));
    assert.match((await user.rows())[0], /^package\.json/);
    await user.press('Enter');
    await eventually(user.text, json('name', 'version'));
  });

  it('is offered none first that cannot apply, and takes the order of an open file at every depth', async () => {
    await user.open('model.yaml', 'k:\n  z: 1\n  a: 1\nb: 1\n');
    await user.open('copy.json', '{"b":2,"k":{"a":2,"z":2}}');
    await user.press('Control+k', 'h');
    await eventually(async () => (await user.rows())[0], /^Arrange by hand/);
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

  it('keeps plain JSON in order by a setting', async () => {
    await user.open('plain.json', json('z', 'a'));
    await user.palette('Keep in Order…');
    await user.page.getByRole('button', { name: 'Keep the Whole File in Order' }).click();
    await eventually(user.text, json('a', 'z'));
    assert.equal(await setting('keepInOrder'), '["plain.json"]');
  });
});
