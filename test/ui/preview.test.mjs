import assert from 'node:assert/strict';
import { eventually, useWindow } from './support.mjs';

const STOCK = 'name,kind,price\npen,b,12\ncup,a,3\nbag,b,7\n';

describe('a person previewing', () => {
  const user = useWindow();
  const highlights = () => user.page.locator('.view-overlays [class*="TextEditorDecorationType"]').count();
  const windowState = () =>
    user.evaluate(async (vscode) => {
      const { document, selections, viewColumn } = vscode.window.activeTextEditor;
      const tabs = vscode.window.tabGroups.all.map((group) =>
        group.tabs.map(({ label, isActive }) => [label, isActive]),
      );
      const layout = await vscode.commands.executeCommand('vscode.getEditorLayout');
      return { tabs, layout, viewColumn, selections, version: document.version, isDirty: document.isDirty };
    });

  it('sorts a CSV by a column, and gets what was shown', async () => {
    await user.open('stock.csv', STOCK);
    await user.palette('Sort by…');
    await eventually(
      async () => (await user.rows()).slice(0, 3),
      /^name\nas text.*pen.*,kind\n.*,price\nas number.*12/s,
    );
    await user.press('ArrowDown', 'ArrowDown');
    const expected = 'name,kind,price\ncup,a,3\nbag,b,7\npen,b,12\n';
    await eventually(user.preview, expected);
    await eventually(user.title, /3 items — moves 1/);
    // Three in the document, and three in the preview.
    await eventually(highlights, 6);
    assert.equal(await user.text(), STOCK);
    await user.press('Enter');
    await eventually(user.text, expected);
    await eventually(highlights, 0);
  });

  it('switches the direction, and adds a key that breaks ties @full', async () => {
    await user.open('ties.csv', STOCK);
    await user.palette('Sort by…');
    await user.asked('Choose a key');
    await user.type('kind');
    await user.picker.getByRole('button', { name: 'Switch to descending' }).click();
    await eventually(user.preview, 'name,kind,price\npen,b,12\nbag,b,7\ncup,a,3\n');
    await user.picker.getByRole('button', { name: 'Then by' }).first().click();
    await eventually(user.title, /kind, descending, then by/);
    await user.type('price\n');
    await eventually(user.text, 'name,kind,price\nbag,b,7\npen,b,12\ncup,a,3\n');
  });

  for (const groups of [1, 2]) {
    it(`leaves ${groups} editor groups, the focus and the undo history as they were on Escape`, async () => {
      if (groups === 2) await user.open('beside.txt', 'x\n', undefined, 2);
      await user.open('escape.txt', 'b 1\nb 1\n', [0, 1, 1, 2]);
      const before = await windowState();
      await user.palette('Remove Duplicates by Key…');
      await eventually(user.preview, 'b 1\n');
      await eventually(user.title, /2 items — removes 1/);
      await user.press('Escape');
      await eventually(windowState, before);
      await user.type('!');
      await eventually(user.text, 'b!1\n');
      await user.press('Control+z');
      await eventually(user.text, 'b 1\nb 1\n');
    });
  }

  it('gets the shuffle that the menu showed @full', async () => {
    const text = `${Array.from({ length: 30 }, (_, at) => at).join('\n')}\n`;
    await user.open('shuffle.txt', text);
    await user.press('Control+k', 'l');
    await user.asked('What should be done');
    await user.type('shuffle');
    await eventually(
      async () => ![undefined, '', text].includes(await user.preview()) && (await user.rows()).length,
      1,
    );
    await user.page.waitForTimeout(500);
    const shown = await user.preview();
    await user.press('Enter');
    await eventually(user.text, shown);
  });

  it('types on while a previewed pattern runs away @full', async () => {
    await user.open('runaway.txt', `${'a'.repeat(60)}!\nb\n`);
    const running = user.evaluate((vscode) => vscode.commands.executeCommand('lineup.keepMatching', { mode: 'regex' }));
    await user.asked('to look for');
    await user.type('(a+)+$');
    await eventually(user.preview, /ran away/);
    await user.press('Control+a');
    await user.type('^b');
    await eventually(user.preview, 'b\n');
    await user.press('Enter');
    assert.equal((await running).changed, true);
  });

  it('sees the count for all of a long file @full', async () => {
    await user.open(
      'long.log',
      Array.from({ length: 300_000 }, (_, at) => `user${at % 10}@example.com took=${at}ms`).join('\n'),
    );
    await user.palette('Remove Duplicates by Key…');
    await eventually(user.title, /removes 299,990 of 300,000 lines/);
  });

  it('sees no preview with the setting off', async () => {
    await user.configure({ 'lineup.preview': false });
    await user.open('off.csv', STOCK);
    await user.palette('Sort by…');
    await user.asked('Choose a key');
    await user.page.waitForTimeout(700);
    assert.deepEqual([await user.preview(), await highlights()], [undefined, 0]);
  });
});
