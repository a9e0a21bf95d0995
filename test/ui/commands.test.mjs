import assert from 'node:assert/strict';
import { eventually, useWindow } from './support.mjs';

describe('a person running commands', () => {
  const user = useWindow();

  it('sorts with a default key, and takes the result back with one undo', async () => {
    await user.open('keys.txt', 'b - 2\na\nb - 1\n');
    await user.press('Control+k', 'j');
    await eventually(user.text, 'a\nb - 1\nb - 2\n');
    await eventually(user.status, /Sorted 3 lines/);
    await user.press('Control+k', 'g');
    await eventually(user.text, 'a\n\nb\n- 1\n- 2\n');
    await user.press('Control+z');
    await eventually(user.text, 'a\nb - 1\nb - 2\n');
  });

  it('types an answer in the palette', async () => {
    await user.open('move.txt', 'a\nb todo\nc\n');
    await user.palette('Move Matching Lines First…');
    await user.asked('to look for');
    await user.type('todo\n');
    await eventually(user.text, 'b todo\na\nc\n');
    await user.press('Control+z');
    await eventually(user.text, 'a\nb todo\nc\n');
  });

  it('is offered that answer again, and the selected word', async () => {
    await user.open('again.txt', 'todo\nkeep me\n', [1, 0, 1, 4]);
    await user.palette('Keep Matching Lines…');
    await eventually(async () => (await user.rows())[0], 'Contains "keep"');
    await user.press('Backspace');
    await eventually(async () => (await user.rows())[0], 'Contains "todo"');
  });

  it('sees a bad pattern flagged while typing, and cannot choose it', async () => {
    await user.open('pattern.txt', 'a 1\nb 1\n');
    await user.palette('Remove Duplicates by Key…');
    await user.asked('Choose a key');
    await user.type('(\\d');
    await eventually(user.rows, /Not a valid regular expression\nUnterminated group/);
    await user.press('Enter');
    await user.type(')\n');
    await user.asked('duplicates stays');
    await user.type('last\n');
    await eventually(user.text, 'b 1\n');
  });

  it('types a number of characters for a suffix', async () => {
    await user.open('suffix.txt', 'azb\nbya\ncxc\n');
    await user.palette('Sort by Suffix…');
    await user.asked('Choose a suffix');
    await user.type('2\n');
    await eventually(user.text, 'cxc\nbya\nazb\n');
  });

  it('offers the domain first for a list of hosts', async () => {
    await user.open('hosts.txt', 'a.oak.org\nz.ash.com\n');
    await user.palette('Sort by Suffix…');
    await eventually(async () => (await user.rows())[0], /^Domain/);
    await eventually(user.preview, 'z.ash.com\na.oak.org\n');
    await user.press('Enter');
    await eventually(user.text, 'z.ash.com\na.oak.org\n');
  });

  it('keeps the neighbours of a match @full', async () => {
    await user.open('near.txt', 'a\nb\nhit\nc\nd\n');
    await user.palette('Keep Matching Lines…');
    await user.asked('Type the text');
    await user.type('hit');
    await user.picker.getByText('1 neighbour on each side').click();
    await eventually(user.text, 'b\nhit\nc\n');
  });

  it('ungroups with the separator that the group took away', async () => {
    await user.open('classes.txt', 'btn-big\nbtn-red\n');
    await user.press('Control+k', 'g');
    await eventually(user.text, 'btn\n- big\n- red\n');
    await user.palette('Ungroup');
    await eventually(user.text, 'btn-big\nbtn-red\n');
  });

  it('takes As Numbers after a sort, and one undo gives the first text back', async () => {
    await user.open('sizes.txt', '2\n1.25\n1.5\n');
    await user.press('Control+k', 'j');
    await eventually(user.text, '1.5\n1.25\n2\n');
    await user.button('As Numbers').click();
    await eventually(user.text, '1.25\n1.5\n2\n');
    await user.press('ControlOrMeta+z');
    await eventually(user.text, '2\n1.25\n1.5\n');
  });

  it('sorts by a suffix that is a number by its value @full', async () => {
    await user.open('prices.txt', 'oil 3.5\nrye 12\nsalt 3.25\n');
    await user.palette('Sort by Suffix…');
    await eventually(async () => (await user.rows())[0], /^Last word\nas number/);
    await user.press('Enter');
    await eventually(user.text, 'salt 3.25\noil 3.5\nrye 12\n');
  });

  it('moves whole blocks of an outline from a picker, and again with Repeat Last @full', async () => {
    await user.open('outline.txt', 'trees\n  yew\nbirds\n  owl\n');
    await user.palette('Move Matching Lines First…');
    await user.asked('Type the text');
    await user.type('owl');
    await user.press('Enter');
    await eventually(user.text, 'birds\n  owl\ntrees\n  yew\n');
    await user.open('other.txt', 'fish\n  eel\nnight\n  owl\n');
    await user.palette('Repeat Last');
    await eventually(user.text, 'night\n  owl\nfish\n  eel\n');
  });

  it('uses a template from settings.json', async () => {
    user.write('.vscode/settings.json', '{ "lineup.templates": { "stages": ["plan", "build", "ship"] } }');
    await eventually(
      () => user.evaluate((vscode) => 'stages' in vscode.workspace.getConfiguration('lineup').get('templates')),
      true,
    );
    await user.open('stages.txt', 'ship it\nplan it\nbuild it\n');
    await user.press('Control+k', 'h');
    await eventually(async () => (await user.rows())[0], 'stages\nby the first word: plan, build, ship');
    await user.press('Enter');
    await eventually(user.text, 'plan it\nbuild it\nship it\n');
  });

  const sources = {
    'a typed list': [() => {}, 'C, A, B'],
    'the clipboard': [() => user.evaluate((vscode) => vscode.env.clipboard.writeText('C\r\nA\r\nB')), 'Clipboard'],
    'another open file': [() => user.open('example.env', '# Sample\nC=\nA=\nB=\n'), 'example.env'],
  };
  for (const [source, [prepare, answer]] of Object.entries(sources)) {
    it(`sorts in the order of ${source}`, async () => {
      await prepare();
      await user.open('real.env', 'A=1\nB=C\nC=3\n');
      await user.press('Control+k', 'h');
      await user.asked('Choose a template');
      await user.type(`${answer}\n`);
      await eventually(user.text, 'C=3\nA=1\nB=C\n');
    });
  }

  it('compares with another open file @full', async () => {
    await user.open('theirs.txt', 'b\nc\n');
    await user.open('ours.txt', 'a\nb\n');
    await user.palette('Compare with Another List…');
    await user.asked('other list');
    await user.type('theirs\n');
    await user.asked('make the result');
    await user.type('different\n');
    await eventually(user.text, 'a\nc\n');
  });

  it('is asked how ambiguous dates are written', async () => {
    await user.open('dates.txt', '03/04/2024\n04/03/2024\n01/01/2025\n', [0, 1, 0, 1]);
    await user.palette('Sort by Selected Part');
    await user.asked('dates written');
    await eventually(user.rows, ['Day first\n03/04/2024 is 3 April', 'Month first\n03/04/2024 is 4 March']);
    await user.press('Enter');
    await eventually(user.text, '04/03/2024\n03/04/2024\n01/01/2025\n');
  });

  it('reaches a step without a command through the menu, and finds it after the main jobs', async () => {
    await user.open('join.txt', '1\n2\n3\n4\n');
    await user.press('Control+k', 'l');
    await user.asked('What should be done');
    await user.type('join\n');
    await user.asked('how many lines');
    await user.type('2\n');
    await user.asked('goes between');
    await user.type('+\n');
    await eventually(user.text, '1+2\n3+4\n');
    await user.press('Control+k', 'l');
    await eventually(
      async () => (await user.rows()).join().replaceAll('\n', ' '),
      /Move Matching Lines First… [^,]*,Join Every Few Lines…/,
    );
  });

  async function submenusShown() {
    await user.press('Escape', 'Shift+F10');
    await user.page.getByRole('menuitem', { name: 'Command Palette' }).waitFor();
    return user.page.getByRole('menuitem', { name: 'Lineup' }).count();
  }

  it('sorts by a column from the context menu, which a setting hides', async () => {
    await user.open('menu.csv', 'name,price\npen,12\ncup,3\n', [1, 5, 1, 5]);
    const item = (name) => user.page.getByRole('menuitem', { name });
    await user.press('Shift+F10');
    await item('Lineup').waitFor();
    await user.choose('Lineup', 'ArrowRight');
    await user.choose('Sort by Selected Part', 'Enter');
    await eventually(user.text, 'name,price\ncup,3\npen,12\n');

    await user.configure({ 'lineup.contextMenu': false });
    await eventually(submenusShown, 0);
  });

  it('sees the context menu only in the languages that have it on @full', async () => {
    await user.configure({ 'lineup.contextMenu': true, '[markdown]': { 'lineup.contextMenu': false } });
    for (const [name, count] of Object.entries({ 'hidden.md': 0, 'shown.txt': 1 })) {
      await user.open(name, 'a\n');
      await eventually(submenusShown, count);
      await user.press('Escape');
    }
  });

  it('sees progress during a long run, and cancels it', async () => {
    const text = `${'a'.repeat(22)}!\nb\n`;
    await user.open('cancel.txt', text);
    // Each pattern ends in a moment, so none is stopped, and together they take minutes.
    const running = user.evaluate((vscode) =>
      vscode.commands.executeCommand('lineup.keepMatching', { match: Array(5000).fill('^(a+)+$'), mode: 'regex' }),
    );
    await user.page.locator('.notifications-toasts').getByRole('button', { name: 'Cancel' }).click();
    assert.deepEqual(await running, { ok: true, changed: false, message: 'Cancelled; nothing was changed' });
    assert.equal(await user.text(), text);
    await user.execute('lineup.reverse');
    assert.equal(await user.text(), `b\n${'a'.repeat(22)}!\n`);
  });

  it('sees text from the document and the settings as text', async () => {
    const hostile = '$(zap) [x](command:workbench.action.reloadWindow)';
    await user.open('hostile.csv', `${hostile},n\n$(bug),1\nb,2\n`);
    await user.palette('Sort by…');
    await eventually(
      async () => (await user.rows())[0].replaceAll('\u200b', ''),
      /^\$\(zap\) \[x\]\(command.*\n.*\$\(bug\)/,
    );
    assert.equal(await user.picker.locator('.codicon-zap, .codicon-bug').count(), 0);
    await user.press('Escape');

    await user.execute('lineup.keepMatching', { match: '$(zap) none' });
    await eventually(user.status, /zap\) none/);
    await user.execute('lineup.sort', { by: { template: hostile } });
    const toast = user.page.locator('.notification-list-item-message');
    await eventually(() => toast.innerText(), /command:workbench/);
    assert.equal(await toast.locator('a').count(), 0);
  });
});

describe('a person in Restricted Mode @full', () => {
  const user = useWindow({ asksForTrust: true });

  it('sorts lines', async () => {
    await user.open('restricted.txt', 'b\na\n');
    assert.equal(await user.evaluate((vscode) => vscode.workspace.isTrusted), false);
    await user.press('Control+k', 'j');
    await eventually(user.text, 'a\nb\n');
  });
});

describe('a person with several folders @full', () => {
  const user = useWindow({ roots: ['north', 'south'] });

  it("gets each folder's own template", async () => {
    for (const [folder, order] of Object.entries({ north: ['b', 'a', 'c'], south: ['c', 'b', 'a'] })) {
      user.write(`${folder}/.vscode/settings.json`, JSON.stringify({ 'lineup.templates': { own: order } }));
      await user.open(`${folder}/list.txt`, 'a\nb\nc');
      await eventually(
        () => user.execute('lineup.sortByTemplate', { by: { template: 'own' } }).then(user.text),
        order.join('\n'),
      );
    }
  });
});
