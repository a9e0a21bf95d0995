import assert from 'node:assert/strict';
import { eventually, useWindow } from './support.mjs';

describe('a person who points at a list', () => {
  const user = useWindow();
  const markedLines = () => user.page.locator('.view-overlays [class*="TextEditorDecorationType"]').count();

  const script = (...trees) =>
    `import z from "z";\n\nconst trees = [\n${trees.map((tree) => `  "${tree}",\n`).join('')}];\nconst all = 1;\n`;
  const users = (...ids) => `team: b\nusers:\n${ids.map((id) => `  - id: ${id}\n    age: 1\n`).join('')}`;
  const FUNCTIONS = 'def z():\n    stop()\n    go()\n\ndef a():\n    pass\n';

  it('has that array sorted, sees it marked, and reads its name', async () => {
    await user.open('trees.js', script('yew', 'ash', 'elm'), [3, 4, 3, 4]);
    await user.press('Control+k', 'j');
    await eventually(markedLines, 3);
    assert.equal(await user.text(), script('ash', 'elm', 'yew'));
    await eventually(user.status, /Sorted 3 lines \(in trees\)/);
  });

  it('is refused among statements, and takes the whole file with one click', async () => {
    await user.open('whole.py', FUNCTIONS, [1, 6, 1, 6]);
    await user.press('Control+k', 'j');
    await user.button('Whole File').waitFor();
    await user.button('Whole File').click();
    await eventually(user.text, 'def a():\n    pass\n\ndef z():\n    stop()\n    go()\n');
  });

  it('sorts those statements anyway, and not the file @full', async () => {
    await user.open('insisted.py', FUNCTIONS, [1, 6, 1, 6]);
    await user.press('Control+k', 'j');
    await user.button('Sort Anyway').click();
    await eventually(user.text, FUNCTIONS.replace('stop()\n    go()', 'go()\n    stop()'));
  });

  it('moves a record from a picker, and a repeat and a keybinding keep to the records @full', async () => {
    await user.open('users.yaml', users('ann', 'bo', 'cy'), [2, 6, 2, 6]);
    await user.palette('Move Matching Lines First…');
    await user.asked('Type the text');
    await user.type('cy');
    await eventually(user.preview, users('cy', 'ann', 'bo'));
    await user.press('Enter');
    await eventually(user.text, users('cy', 'ann', 'bo'));

    await user.open('more.yaml', users('di', 'cy'), [2, 6, 2, 6]);
    await user.execute('lineup.repeat');
    await eventually(user.text, users('cy', 'di'));
    await user.palette('Copy Keybinding for Last');
    await eventually(user.status, /Copied/);
    assert.equal(JSON.parse(await user.evaluate((vscode) => vscode.env.clipboard.readText())).args.in, 'array');
  });

  it('moves among the items that are selected, which are not the text to look for @full', async () => {
    await user.open('picked.js', 'z();\nx = [yew, ash];\n', [1, 5, 1, 13]);
    await user.palette('Move Matching Lines First…');
    await user.asked('Type the text');
    assert.equal(await user.picker.locator('input[type=text]').inputValue(), '');
    await user.type('ash');
    await eventually(user.preview, 'z();\nx = [ash, yew];\n');
    await user.press('Enter');
    await eventually(user.text, 'z();\nx = [ash, yew];\n');
  });
});
