// The ways in which people have set up their editor, their browser and their machines.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, useWindow } from './support.mjs';

const tabsOf = (user) =>
  user.evaluate((vscode) => vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ label }) => label)));

describe('a person with habits @full', () => {
  const user = useWindow({});

  it('clicks in the preview, and goes on choosing', async () => {
    await user.open('click.txt', 'b 1\na 2\nc 0\n');
    await user.palette('Move Matching Lines First…');
    await user.asked('to look for');
    await user.type('c');
    await eventually(user.preview, 'c 0\nb 1\na 2\n');
    await user.page.locator('.monaco-editor[data-uri^="lineup-preview"] .view-line').first().click();
    await user.page.waitForTimeout(1000);
    await user.type(' 0\n');
    await eventually(user.text, 'c 0\nb 1\na 2\n');
  });

  it('clicks in the document, which cancels', async () => {
    await user.open('away.txt', 'b 1\na 2\n');
    await user.palette('Sort by Suffix…');
    await eventually(user.preview, 'b 1\na 2\n');
    await user.page.locator('.monaco-editor[data-uri$="away.txt"]').click({ position: { x: 100, y: 250 } });
    await eventually(user.status, /Cancelled/);
  });

  it('sees no problems in the preview of a faulty file', async () => {
    await user.open('faulty.json', '{\n  "b": tru,\n  "a": 1\n}\n');
    const marked = () =>
      user.evaluate((vscode) =>
        vscode.languages
          .getDiagnostics()
          .filter(([, all]) => all.length > 0)
          .map(([uri]) => uri.scheme),
      );
    await eventually(marked, ['file']);
    await user.palette('Sort by…');
    await eventually(user.preview, /"a": 1,/);
    await user.page.waitForTimeout(2000);
    assert.deepEqual(await marked(), ['file']);
  });

  it('gets a maximized group back', async () => {
    const layout = () => user.evaluate((vscode) => vscode.commands.executeCommand('vscode.getEditorLayout'));
    await user.open('left.txt', 'x\n');
    await user.open('right.txt', 'b 2\na 1\n', undefined, 2);
    const split = await layout();
    await user.execute('workbench.action.toggleMaximizeEditorGroup');
    const maximized = await layout();
    await user.palette('Sort by Suffix…');
    await eventually(user.preview, 'a 1\nb 2\n');
    await user.press('Enter');
    await eventually(user.text, 'a 1\nb 2\n');
    await eventually(layout, maximized);
    await user.execute('workbench.action.toggleMaximizeEditorGroup');
    await eventually(layout, split);
  });

  it('loses no tab at the editor limit', async () => {
    await user.configure({ 'workbench.editor.limit.enabled': true, 'workbench.editor.limit.value': 2 });
    try {
      await user.open('kept.txt', 'x\n');
      await user.open('limit.txt', 'b 2\na 1\n');
      await user.palette('Sort by Suffix…');
      await eventually(user.title, /2 items — moves 1/);
      await user.page.waitForTimeout(1000);
      assert.deepEqual(await tabsOf(user), ['kept.txt', 'limit.txt']);
    } finally {
      await user.configure({ 'workbench.editor.limit.enabled': null });
    }
  });

  it('has the picker save and format the file, and sorts that text', async () => {
    await user.open('format.json', '{\n"b":1,\n"a":2\n}');
    await eventually(
      () =>
        user.evaluate(
          async (vscode) =>
            (
              await vscode.commands.executeCommand(
                'vscode.executeFormatDocumentProvider',
                vscode.window.activeTextEditor.document.uri,
                { tabSize: 4, insertSpaces: true },
              )
            )?.length > 0,
        ),
      true,
    );
    await user.configure({ 'files.autoSave': 'onFocusChange', 'editor.formatOnSave': true });
    try {
      await user.type(' ');
      await user.press('Control+k', 'l');
      const sorted = '{\n    "a": 2,\n    "b": 1\n}';
      await eventually(user.preview, sorted);
      await user.press('Enter');
      await eventually(user.text, sorted);
    } finally {
      await user.configure({ 'files.autoSave': 'off', 'editor.formatOnSave': null });
    }
  });

  it('sees the result in Zen mode', async () => {
    await user.configure({ 'zenMode.fullScreen': false });
    await user.open('zen.txt', 'b\na\n');
    await user.execute('workbench.action.toggleZenMode');
    try {
      await user.press('Control+k', 'j');
      const afterLines = () =>
        user.page
          .locator('.view-line span')
          .evaluateAll((parts) =>
            parts.map((part) => part.ownerDocument.defaultView.getComputedStyle(part, '::after').content).join(),
          );
      await eventually(afterLines, /Sorted 2 lines/);
    } finally {
      await user.execute('workbench.action.exitZenMode');
    }
  });

  it('saves a template on a remote machine, which gets none of the local ones', async () => {
    await user.configure({ 'lineup.templates': { local: ['x'] } });
    const remote = join(user.home, 'data/Machine/settings.json');
    mkdirSync(join(remote, '..'), { recursive: true });
    writeFileSync(remote, '{ "lineup.templates": { "remote": ["y"] } }');
    await user.execute('workbench.action.openRemoteSettingsFile');
    await user.press('Control+s');
    await eventually(
      () => user.evaluate((vscode) => Object.keys(vscode.workspace.getConfiguration('lineup').get('templates'))),
      ['local', 'remote'],
    );
    await user.open('order.txt', 'b\na\n');
    await user.palette('Save Selection as Template…');
    await user.asked('Type a name');
    await user.type('fresh\n');
    await eventually(() => JSON.parse(readFileSync(remote, 'utf8')), {
      'lineup.templates': { remote: ['y'], fresh: ['b', 'a'] },
    });
  });
});

describe('a person whose browser bars the clipboard @full', () => {
  const user = useWindow({ browser: { permissions: [] } });

  it('sorts by a typed template', async () => {
    await user.open('typed.txt', 'a\nb\n');
    await user.press('Control+k', 'h');
    await user.asked('Choose a template');
    await user.type('b, a\n');
    await eventually(user.text, 'b\na\n');
  });

  it('chooses the clipboard, and no keystroke reaches the document', async () => {
    await user.open('barred.txt', 'a\nb\n');
    await user.press('Control+k', 'h');
    await user.asked('Choose a template');
    await user.type('clipboard\n');
    await user.page.locator('.notifications-toasts').getByText("Unable to read from the browser's clipboard").waitFor();
    await user.type('stray');
    await user.press('Escape');
    await eventually(user.status, /Cancelled/);
    assert.equal(await user.text(), 'a\nb\n');
  });
});

describe('a person on macOS @full', () => {
  const user = useWindow({
    browser: {
      userAgent:
        'Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36',
    },
  });

  it('sorts with Cmd+K, and copies a keybinding that starts so too', async () => {
    await user.open('mac.txt', 'b\na\n');
    await user.press('Meta+k', 'a');
    await eventually(user.text, 'a\nb\n');
    await user.execute('lineup.copyKeybinding');
    await eventually(() => user.evaluate((vscode) => vscode.env.clipboard.readText()), /"key": "cmd\+k 1"/);
  });
});

describe('a person in an editor that uses Ctrl+K itself @full', () => {
  const user = useWindow({ appName: 'Cursor' });
  const offer = () => user.button("Turn Lineup's Keys Off");

  it("is asked once to turn Lineup's keys off, and then has them no more", async () => {
    await user.execute('notifications.showList');
    await offer().click();
    await eventually(() => user.evaluate((vscode) => vscode.workspace.getConfiguration('lineup').defaultKeys), false);
    await user.press('Escape');
    await user.open('off.txt', 'b\na\n');
    await user.press('Control+k', 'j');
    await eventually(user.status, /is not a command/);
    assert.equal(await user.text(), 'b\na\n');

    await user.configure({ 'lineup.defaultKeys': null });
    await user.reload();
    await user.open('on.txt', 'b\na\n');
    await user.press('Control+k', 'j');
    await eventually(user.text, 'a\nb\n');
    await user.execute('notifications.showList');
    await user.page.locator('.notifications-center').waitFor();
    assert.equal(await offer().count(), 0);
  });
});
