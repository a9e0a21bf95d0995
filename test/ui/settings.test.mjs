import assert from 'node:assert/strict';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, useWindow } from './support.mjs';

const FILE = '.vscode/settings.json';
const COMMENTED = '{\n\t"lineup.templates": {\n\t\t// For the board\n\t\t"old":  ["a",   "b"] // stays\n\t}\n}\n';

describe('a person whose settings Lineup writes @full', () => {
  const user = useWindow({});
  const stored = () => readFileSync(join(user.workspace, FILE), 'utf8');
  const setting = (name, scope) =>
    user.evaluate(
      (vscode, [own, where]) => vscode.workspace.getConfiguration('lineup').inspect(own)[where] ?? null,
      [name, scope],
    );

  async function startWith(text) {
    user.write(FILE, text);
    await eventually(async () => Object.keys((await setting('templates', 'workspaceValue')) ?? {}), ['old']);
  }
  async function saveAs(name, downs, [file, text, select] = ['list.txt', 'x\ny\n', [0, 0, 2, 0]]) {
    await user.open(file, text, select);
    await user.palette('Save Selection as Template…');
    await user.asked('Type a name');
    await user.type(name);
    await eventually(async () => (await user.rows())[0], new RegExp(`^Save "${name}"`));
    await user.press(...Array(downs).fill('ArrowDown'), 'Enter');
  }

  it("keeps a file in order, and the team gets none of the person's own names", async () => {
    await user.configure({ 'lineup.keepInOrder': ['css'] });
    await user.open('team/package.json', '{"version": "1", "name": "a"}\n');
    await user.palette('Keep in Order…');
    await user.button('Keep the Whole File in Order').click();
    await eventually(user.status, /now keep this file in order.*it lacks "css"/);
    assert.deepEqual(JSON.parse(stored()), { 'lineup.keepInOrder': ['packageJson'] });
  });

  it("keeps the comments and the layout of the workspace's other templates", async () => {
    await startWith(COMMENTED);
    await saveAs('rule', 1, ['rule.css', 'a {\n  top: 0; /* first */\n  color: red;\n}\n', [1, 0, 3, 0]]);
    await eventually(user.status, /Saved the template "rule"/);
    assert.equal(stored(), COMMENTED.replace('] // stays\n', '], // stays\n\t\t"rule": ["top", "color"]\n'));
  });

  it('has two settings written in a row, each with its comments', async () => {
    const text = COMMENTED.replace('{\n', '{\n\t"lineup.keepInOrder": [\n\t\t"css" // ours\n\t],\n');
    await startWith(text);
    await user.open(FILE, text);
    await user.open('plain.json', '{"b": 1, "a": 1}\n');
    await user.palette('Keep in Order…');
    await user.button('Keep the Whole File in Order').click();
    await eventually(user.status, /now keep this file in order/);
    assert.match(stored(), /"css", \/\/ ours\n\t\t"plain.json"\n[^]*For the board[^]*"plain.json": /);
  });

  it('keeps those of their own settings too', async () => {
    await user.configure({ 'lineup.templates': { old: ['a'] } });
    await user.execute('workbench.action.openSettingsJson');
    await eventually(user.text, /"old"/);
    await user.evaluate(async (vscode) => {
      const editor = vscode.window.activeTextEditor;
      const { document } = editor;
      await editor.edit((edit) => edit.insert(document.positionAt(document.getText().indexOf('"old"')), '/* mine */ '));
    });
    await user.press('Control+s');
    await eventually(() => user.evaluate((vscode) => vscode.window.activeTextEditor.document.isDirty), false);
    await saveAs('new', 0);
    await eventually(user.status, /Saved the template "new"/);
    await user.execute('workbench.action.openSettingsJson');
    await eventually(user.text, /\/\* mine \*\/ "old"[^]*"new"/);
  });

  it('is asked before a built-in name is replaced, and told if the workspace hides the new one', async () => {
    await user.configure({ 'lineup.templates': {} });
    await startWith(COMMENTED);
    await saveAs('months', 0);
    await user.asked('the name of a built-in template');
    await user.press('Enter');
    await eventually(user.status, /Cancelled/);
    await saveAs('old', 0);
    await eventually(user.status, /which hides it/);
  });

  it('repeats Sort File by Its Template, and not the command before it', async () => {
    await user.open('first.txt', 'a\na\n');
    await user.execute('lineup.dedupe');
    await user.open('one.css', 'a {\n  color: red;\n  top: 0;\n}\n');
    await user.execute('lineup.sortFile');
    await user.open('two.css', 'b {\n  color: red;\n  top: 0;\n}\n');
    await user.palette('Repeat Last');
    await eventually(user.text, 'b {\n  top: 0;\n  color: red;\n}\n');
  });

  it("is offered their templates' names while typing", async () => {
    await startWith(COMMENTED);
    const offered = async (text) => {
      const column = text.indexOf('""') + 1;
      await user.open(`other${text.length}/settings.json`, text);
      const complete = async (vscode, at) => {
        const { items } = await vscode.commands.executeCommand(
          'vscode.executeCompletionItemProvider',
          vscode.window.activeTextEditor.document.uri,
          new vscode.Position(0, at),
        );
        return items.map(({ label }) => label);
      };
      const labels = await user.evaluate(complete, column);
      await user.reset();
      return ['"old"', '"packageJson"'].filter((name) => labels.includes(name));
    };
    assert.deepEqual(await offered('{ "lineup.recipes": { "a": { "steps": [{ "by": { "template": "" } }] } } }'), [
      '"old"',
      '"packageJson"',
    ]);
    assert.deepEqual(await offered('{ "lineup.keepInOrder": [""] }'), ['"packageJson"']);
    assert.deepEqual(await offered('{ "other": { "template": "" } }'), []);
  });

  // These come last, since VS Code holds on to a settings file that was open.
  for (const [fault, spoil, cause] of [
    ['is not valid', () => user.write(FILE, `${COMMENTED}{`), /correct errors/],
    ['is read-only', () => chmodSync(join(user.workspace, FILE), 0o444), /read-only/],
    ['has unsaved changes', () => user.open(FILE, COMMENTED).then(() => user.type(' ')), /unsaved changes/],
  ])
    it(`is told that the file ${fault}, and loses nothing`, async () => {
      await startWith(COMMENTED);
      await spoil();
      const before = stored();
      await saveAs('new', 1);
      await eventually(
        () => user.page.locator('.notification-list-item-message').allInnerTexts(),
        new RegExp(`could not be written.*${cause.source}`),
      );
      assert.equal(stored(), before);
    });
});
