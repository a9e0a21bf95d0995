import { assert } from 'chai';
import * as vscode from 'vscode';
import { COMMANDS } from '../../../src/commands/table.ts';
import { assertRefused, configure, lineup, open } from './support.mjs';

const { Workspace } = vscode.ConfigurationTarget;

async function sortedBy(template, text, languageId) {
  const { document } = await open(text, { languageId });
  const result = await lineup('sortByTemplate', { by: { template } });
  assert.isTrue(result.ok, result.message);
  return document.getText();
}

export default function () {
  describe('settings and commands', () => {
    it('registers every command of the table', async () => {
      await lineup('sort');
      const registered = (await vscode.commands.getCommands()).filter((id) => id.startsWith('lineup.'));
      assert.sameMembers(
        registered,
        COMMANDS.filter(({ isMenuOnly }) => !isMenuOnly).map(({ id }) => `lineup.${id}`),
      );
    });

    it("takes the workspace's template whole, and the user's other templates", async () => {
      await configure({ templates: { shared: { template: ['a', 'b'], field: 2 }, mine: ['b', 'a'] } });
      await configure({ templates: { shared: { template: ['b', 'a'], prefix: ' ' } } }, { target: Workspace });
      assert.strictEqual(await sortedBy('shared', 'a b\nb a'), 'b a\na b');
      assert.strictEqual(await sortedBy('mine', 'a\nb'), 'b\na');
    });

    it("takes a language's template in that language only @full", async () => {
      await configure({ templates: { order: ['a', 'b'] } });
      await configure({ templates: { order: ['b', 'a'] } }, { scope: { languageId: 'markdown' }, inLanguage: true });
      assert.strictEqual(await sortedBy('order', 'a\nb', 'markdown'), 'b\na');
      assert.strictEqual(await sortedBy('order', 'b\na', 'plaintext'), 'a\nb');
    });

    it('lets a broken templates setting stop only what needs it', async () => {
      await configure({ templates: ['a'] });
      await open('b\na');
      assertRefused(await lineup('sort', { by: { template: 'months' } }), /lineup.templates/);
      assert.isTrue((await lineup('sort')).changed);
    });

    it('knows an untitled file by its language', async () => {
      const document = await vscode.workspace.openTextDocument({ language: 'json', content: '[\n  2,\n  1\n]' });
      await vscode.window.showTextDocument(document);
      await lineup('sort');
      assert.strictEqual(document.getText(), '[\n  1,\n  2\n]');
    });

    it('repeats the last run on other text', async () => {
      await open('a 1\nb 2');
      await lineup('sortDescending', { by: { suffix: 1 } });
      const { document } = await open('z 3\ny 4');
      assert.isTrue((await lineup('repeat')).changed);
      assert.strictEqual(document.getText(), 'y 4\nz 3');
    });
  });
}
