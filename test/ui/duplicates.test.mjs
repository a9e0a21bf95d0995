import assert from 'node:assert/strict';
import { eventually, useWindow } from './support.mjs';

const PEOPLE = 'Ann <ann@a.org>\nbo@a.org\nANN@a.org\ncy@b.org\nann@a.org\n';
const FIXES = ['Remove this copy', 'Keep only this', 'Remove all later copies'];

describe('a person with duplicates', () => {
  const user = useWindow();
  const problems = () =>
    user.evaluate((vscode) =>
      vscode.languages
        .getDiagnostics(vscode.window.activeTextEditor.document.uri)
        .map(({ range, relatedInformation }) => [range.start.line, relatedInformation[0].location.range.start.line]),
    );
  const struckOut = () =>
    user.page.locator('.view-line span span').evaluateAll((spans) =>
      spans
        .filter((span) => globalThis.getComputedStyle(span).textDecorationLine === 'line-through')
        .map(({ textContent }) => textContent)
        .filter(Boolean)
        .sort(),
    );
  const diff = () =>
    user.evaluate((vscode) =>
      vscode.window.visibleTextEditors
        .filter(({ document }) => document.uri.scheme === 'lineup-change')
        .map(({ document }) => [document.uri.fragment, document.getText()])
        .sort(),
    );

  async function showDuplicates(name) {
    await user.open(name, PEOPLE);
    await user.palette('Show Duplicates…');
    await user.asked('Choose a key');
    await eventually(async () => (await user.rows())[0], /^E-mail address\nfinds 2/);
    await user.press('Enter');
    await eventually(problems, [
      [2, 0],
      [4, 0],
    ]);
  }

  /** Goes to the next mark, and takes the quick fix that many rows down. */
  async function fixNext(rowsDown) {
    // The window hears of a mark a moment after the extension has set it.
    await user.page.locator('.view-overlays [class*="squiggly"]').first().waitFor({ state: 'attached' });
    await user.press('F8');
    await user.page.locator('.marker-widget').waitFor();
    await user.press('Escape');
    await user.page.locator('.marker-widget').waitFor({ state: 'detached' });
    await user.press('ControlOrMeta+.');
    const activeFix = user.page.locator('.action-widget .monaco-list-row.focused');
    await activeFix.filter({ hasText: FIXES[0] }).waitFor();
    for (const fix of FIXES.slice(1, rowsDown + 1)) {
      await user.press('ArrowDown');
      await activeFix.filter({ hasText: fix }).waitFor();
    }
    await user.press('Enter');
  }

  it('sees the copies struck out, presses Enter twice, and clicks the message to see the change', async () => {
    await user.open('list.txt', PEOPLE);
    await user.palette('Remove Duplicates by Key…');
    await eventually(struckOut, ['ANN@a.org', 'ann@a.org']);
    await user.press('Enter');
    await user.asked('Which of the duplicates');
    await user.press('Enter');
    const expected = 'Ann <ann@a.org>\nbo@a.org\ncy@b.org\n';
    await eventually(user.text, expected);
    await eventually(struckOut, []);
    await user.page.locator('.statusbar-item', { hasText: 'Removed 2 duplicates' }).click();
    await eventually(diff, [
      ['after', expected],
      ['before', PEOPLE],
    ]);
  });

  it('walks to a marked copy with F8 and removes it, and the other mark follows', async () => {
    await showDuplicates('walk.txt');
    assert.equal(await user.text(), PEOPLE);
    await fixNext(0);
    const expected = 'Ann <ann@a.org>\nbo@a.org\ncy@b.org\nann@a.org\n';
    await eventually(user.text, expected);
    await eventually(problems, [[3, 0]]);
    await user.palette('Show Last Change');
    await eventually(diff, [
      ['after', expected],
      ['before', PEOPLE],
    ]);
  });

  for (const [fix, rowsDown, expected] of [
    ['keeps only the marked copy', 1, 'bo@a.org\nANN@a.org\ncy@b.org\n'],
    ['removes all later copies', 2, 'Ann <ann@a.org>\nbo@a.org\ncy@b.org\n'],
  ])
    it(`${fix}, which ends the marks @full`, async () => {
      await showDuplicates(`fix${rowsDown}.txt`);
      await fixNext(rowsDown);
      await eventually(user.text, expected);
      await eventually(problems, []);
    });

  it('types another copy, sees it marked, and clears the marks @full', async () => {
    await showDuplicates('typed.txt');
    await user.press('ControlOrMeta+End');
    await user.type('Bo@a.org');
    await eventually(problems, [
      [2, 0],
      [4, 0],
      [5, 1],
    ]);
    await user.palette('Clear Duplicate Marks');
    await eventually(problems, []);
  });

  it('reads a line that looks like a link or an icon as text in Problems @full', async () => {
    const line = '[a](command:workbench.action.quit) $(bug) <b>x</b>';
    await user.open('markup.txt', `${line}\n${line}\n`);
    await user.execute('lineup.showDuplicates', {});
    await user.execute('workbench.actions.view.problems');
    const message = user.page.locator('.markers-panel .marker-message-line').first();
    await eventually(async () => (await message.innerText()).includes(line), true);
    assert.equal(await message.locator('a[href], a[data-href], b, .codicon-bug').count(), 0);
    await user.execute('workbench.action.closePanel');
  });

  it('counts a log into a new editor, from the menu @full', async () => {
    const log = 'b\na\nb\n';
    await user.open('count.txt', log);
    await user.press('ControlOrMeta+k', 'l');
    await user.asked('What should be done');
    await user.type('new editor');
    await eventually(async () => (await user.rows())[0], /^Result: to a new editor/);
    await user.press('Enter');
    await eventually(async () => (await user.rows()).length > 5, true);
    await user.type('count dup\n');
    await eventually(user.text, '2 b\n1 a\n');
    await user.execute('workbench.action.revertAndCloseActiveEditor');
    await eventually(user.text, log);
  });

  it('compares with the clipboard by e-mail address @full', async () => {
    await user.open('compare.txt', PEOPLE);
    await user.evaluate((vscode) => vscode.env.clipboard.writeText('Ann Lee <Ann@a.org>\n'));
    await user.palette('Compare with Another List…');
    await user.asked('Where is the other list');
    await user.type('clipboard\n');
    await user.asked('Which lines make');
    await user.type('mail\n');
    await eventually(user.title, /^Compare by e-mail address/);
    await user.press('Enter');
    await eventually(user.text, 'bo@a.org\ncy@b.org\n');
  });
});
