import assert from 'node:assert/strict';
import { eventually, useWindow } from './support.mjs';

describe('a person who selects nothing', () => {
  const user = useWindow();
  const markedLines = () => user.page.locator('.view-overlays [class*="TextEditorDecorationType"]').count();

  it("sorts a file's imports with one chord, and sees for a moment which lines it took", async () => {
    await user.open('imports.py', 'import sys\nimport os\n\nz()\na()\n');
    await user.press('Control+k', 'a');
    await eventually(markedLines, 2);
    assert.equal(await user.text(), 'import os\nimport sys\n\nz()\na()\n');
    await eventually(markedLines, 0);
  });

  const sortAnyway = () => user.page.getByRole('button', { name: 'Sort Anyway' });
  const STATEMENTS = 'def f():\n    stop()\n    go()\n';

  it('is told in full why statements are no list, and sorts them anyway', async () => {
    await user.open('anyway.py', STATEMENTS, [1, 6, 1, 6]);
    await user.press('Control+k', 'a');
    const warning = user.page.locator('.notification-list-item.expanded', {
      has: user.page.locator('.codicon-warning'),
    });
    await eventually(() => warning.innerText(), /Statements run in order.*lines 2 to 3.*select them/);
    assert.equal(await user.text(), STATEMENTS);
    await user.press('Control+Shift+a');
    await eventually(user.text, 'def f():\n    go()\n    stop()\n');
  });

  it('gets nothing from Sort Anyway once the text has changed @full', async () => {
    await user.open('stale.py', STATEMENTS, [1, 4, 1, 4]);
    await user.press('Control+k', 'a');
    await sortAnyway().waitFor();
    await user.type('_');
    await sortAnyway().click();
    await user.page.locator('.notification-list-item', { hasText: 'The text changed' }).waitFor();
    assert.equal(await user.text(), STATEMENTS.replace('stop', '_stop'));
  });

  it('keeps statements in order anyway, without being asked twice @full', async () => {
    await user.open('kept.py', STATEMENTS, [1, 6, 1, 6]);
    await user.palette('Keep in Order…');
    await user.asked('Which order');
    await user.press('Enter');
    await sortAnyway().click();
    await eventually(user.text, 'def f():\n    # lineup:start\n    go()\n    stop()\n    # lineup:end\n');
  });

  it('finds that chord free in the default keybindings', async () => {
    await user.execute('workbench.action.openDefaultKeybindingsFile');
    await eventually(
      async () => (await user.text()).match(/(?<="ctrl\+k a",\s+"command": ")[^"]*/g),
      ['lineup.sortList'],
    );
  });

  it('sorts paragraphs from the palette alone @full', async () => {
    await user.open('paragraphs.txt', 'z\na\n\nb\ny\n');
    await user.palette('Sort by…');
    await eventually(async () => (await user.rows()).at(-1), /^Items: lines\n/);
    await user.press('ArrowUp', 'Enter');
    await user.asked('Choose a layout');
    await user.type('parag');
    await eventually(user.preview, 'b\ny\n\nz\na\n');
    await user.press('Enter');
    await user.asked('Choose a key');
    await eventually(async () => (await user.rows()).at(-1), /^Items: paragraphs\n/);
    await user.press('Enter');
    await eventually(user.text, 'b\ny\n\nz\na\n');
  });

  it('names a layout in the menu, and repeats the run with it @full', async () => {
    await user.open('header.txt', 'name\nz\na\n');
    await user.press('Control+k', 'l');
    await user.asked('What should be done');
    await user.type('header 1\n');
    await user.picker.getByRole('button', { name: 'Header: 1 line' }).waitFor();
    await user.type('reverse\n');
    await eventually(user.text, 'name\na\nz\n');
    await user.execute('lineup.repeat');
    assert.equal(await user.text(), 'name\nz\na\n');
  });

  it('finds first in the menu what fits the cursor', async () => {
    await user.open('sections.md', '# B\n\ntext\n\n# A\n');
    await user.press('Control+k', 'l');
    await eventually(async () => (await user.rows())[0], /^Sort Sections/);
    await user.press('Enter');
    await eventually(user.text, '# A\n\n# B\n\ntext\n');
  });
});
