// The menu, and what people type into a picker. No JSON and no pattern.
import assert from 'node:assert/strict';
import { eventually, useWindow } from './support.mjs';

const lines = (...texts) => `${texts.join('\n')}\n`;

describe('a person who types a wish', () => {
  const user = useWindow();
  const labels = async () => (await user.rows()).map((row) => row.split('\n')[0]);

  /** Types into the picker with this placeholder, and takes the first row once it is the expected one. */
  async function answer(placeholder, typed, row) {
    await user.asked(placeholder);
    await user.type(typed);
    await eventually(async () => (await labels())[0], row);
    await user.press('Enter');
  }
  async function menu(typed, row) {
    await user.press('Control+k', 'l');
    await answer('What should be done', typed, row);
  }
  const key = (typed, row) => answer('Choose a key', typed, row);

  it('sees the five jobs on the first screen of the menu, and nothing that cannot apply', async () => {
    await user.open('menu.txt', lines('b', 'a'));
    await user.press('Control+k', 'l');
    await user.asked('What should be done');
    const jobs = [
      'Sort by Suffix…',
      'Sort by Template…',
      'Group by Prefix',
      'Remove Duplicates by Key…',
      'Move Matching Lines First…',
    ];
    await eventually(async () => (await labels()).slice(0, 6), ['Sort List at Cursor', ...jobs]);
    await user.press('ControlOrMeta+End');
    await eventually(async () => (await labels()).includes('Keep in Order…'), true);
    assert.ok(!(await labels()).includes('Sort Marked Regions'));
    await user.type('marked reg');
    await eventually(async () => (await labels())[0], 'Sort Marked Regions');
  });

  for (const [typed, row] of [
    ['duplicates', /^Remove Duplicate/],
    ['grep', 'Keep Matching Lines…'],
    ['flip', 'Reverse Lines'],
    ['random', 'Shuffle Lines'],
    ['alphabetize', 'Sort Lines'],
  ])
    it(`finds a command by the word "${typed}" @full`, async () => {
      await user.open(`${typed}.txt`, lines('b', 'a'));
      await user.press('Control+k', 'l');
      await user.asked('What should be done');
      await user.type(typed);
      await eventually(async () => (await labels())[0], row);
    });

  it('merges neighbours of one type @full', async () => {
    await user.open(
      'merge.yaml',
      lines('- type: A', '  items:', '  - 1', '- type: A', '  items:', '  - 2', '- type: B', '  items:', '  - 3'),
    );
    await menu('merge', 'Merge Blocks');
    await eventually(user.text, lines('- type: A', '  items:', '  - 1', '  - 2', '- type: B', '  items:', '  - 3'));
  });

  it('makes a group for each person @full', async () => {
    await user.open('people.txt', lines('001->Al', '002->12', '001->Bo', '002->34', '003->x'));
    await menu('group by k', 'Group by Key…');
    await key('', /^A group from each line that starts with "001"/);
    await eventually(user.text, lines('001->Al', '002->12', '', '001->Bo', '002->34', '003->x'));
  });

  it('keeps the five latest pairs, each id once, and runs that again as one recipe @full', async () => {
    const pairs = (...all) => lines(...all.flatMap((pair) => [pair[0].repeat(3), `2024-01-0${pair[1]}`]));
    await user.open('pairs.txt', pairs('a1', 'b7', 'c2', 'a8', 'd3', 'e4', 'f5'));
    async function inPairs(command, row, placeholder) {
      await menu(command, row);
      await user.asked(placeholder);
      await user.type('2 lines');
      await eventually(async () => (await labels()).includes('Items: 2 lines each'), true);
      await user.press(...Array((await labels()).indexOf('Items: 2 lines each')).fill('ArrowDown'), 'Enter');
      await eventually(user.title, /, \d items/);
      await eventually(async () => (await labels()).includes('Items: 2 lines each'), true);
    }
    await inPairs('sort by…', 'Sort by…', 'Choose a key');
    await key('newest', 'Date, newest first');
    await eventually(user.text, pairs('a8', 'b7', 'f5', 'e4', 'd3', 'c2', 'a1'));
    await inPairs('duplicates by', 'Remove Duplicates by Key…', 'Choose a key');
    await key('line 1', 'Line 1 of each');
    await answer('duplicates stays', '', 'Keep the first');
    await eventually(user.text, pairs('a8', 'b7', 'f5', 'e4', 'd3', 'c2'));
    await inPairs('take', 'Take First or Last Lines…', 'how many');
    await answer('how many', '5', /^The first 5/);
    await eventually(user.text, pairs('a8', 'b7', 'f5', 'e4', 'd3'));

    await menu('save last', 'Save Last as Recipe…');
    await user.asked('Which of these runs');
    await eventually(labels, ['Sort by', 'Remove Duplicates by Key', 'Take First or Last Lines']);
    await user.press('Enter');
    await user.asked('Type a name');
    await user.type('latest five');
    await eventually(async () => (await user.rows())[1], /"latest five"\nin the workspace/);
    await user.press('ArrowDown', 'Enter');
    await eventually(user.status, /Saved the recipe/);
    await user.open('more-pairs.txt', pairs('p1', 'q2', 'p3', 'r4', 's5', 't6', 'u7'));
    await menu('latest five', 'latest five');
    await eventually(user.text, pairs('u7', 't6', 's5', 'r4', 'p3'));
  });

  it('groups by the common start @full', async () => {
    await user.open('starts.txt', lines('city01', 'state03', 'city02', 'statebg'));
    await menu('group by k', 'Group by Key…');
    await key('', /^Common start/);
    await eventually(user.text, lines('city', '- city01', '- city02', '', 'state', '- state03', '- statebg'));
  });

  it('puts ids with a date in them oldest first @full', async () => {
    await user.open('ids.txt', lines('0102241', '3101242', '3101241', '0503231'));
    await user.palette('Sort by…');
    await key('ddMMyy', /^Date as ddMMyy/);
    await eventually(user.text, lines('0503231', '3101241', '3101242', '0102241'));
  });

  it('sorts titles without their curly quotes @full', async () => {
    await user.open('titles.txt', lines('“Yew”', 'Ash', '‘Elm’'));
    await user.palette('Sort by…');
    await eventually(async () => (await labels()).includes('Without quotes and punctuation'), true);
    await key('with', 'Without quotes and punctuation');
    await eventually(user.text, lines('Ash', '‘Elm’', '“Yew”'));
  });

  it('puts a changelog newest first, from a cursor on a version @full', async () => {
    const log = (...names) => lines('# Changes', ...names.flatMap((name) => [`## ${name}`, `- z ${name}`, '- a']));
    await user.open('changes.md', log('1.9.0', 'Unreleased', '1.10.0'), [1, 4, 1, 4]);
    await user.palette('Sort by…');
    await key('', 'Sections by version, newest first');
    await eventually(user.text, log('Unreleased', '1.10.0', '1.9.0'));
  });

  it('sorts a table by one column, and then by another descending', async () => {
    await user.open('staff.csv', lines('dept,salary', 'web,9', 'db,5', 'web,30'));
    await user.palette('Sort by…');
    await key('dept, salary desc', 'dept, then salary, descending');
    await eventually(user.text, lines('dept,salary', 'db,5', 'web,30', 'web,9'));
  });

  it('keeps the rows that do not contain a word in one column @full', async () => {
    await user.open('towns.csv', lines('name,town', 'Jerome,Oslo', 'Al,Rome'));
    await user.palette('Keep Matching Lines…');
    await user.asked('Type the text');
    await user.type('town: Rome');
    await eventually(async () => (await labels())[0], 'town contains "Rome"');
    await user.picker.getByText('town does not contain').click();
    await eventually(user.text, lines('name,town', 'Jerome,Oslo'));
  });

  it('sees the order of a numbered list in the clipboard before it is written @full', async () => {
    await user.open('stages.txt', lines('a: done', 'b: to do'));
    await user.evaluate((vscode) => vscode.env.clipboard.writeText('1. to do\n2. done\n'));
    await user.press('Control+k', 'h');
    await user.asked('Choose a template');
    await user.type('clipb');
    await eventually(user.preview, lines('b: to do', 'a: done'));
    assert.equal(await user.text(), lines('a: done', 'b: to do'));
  });

  it('is offered .env.example first in a .env @full', async () => {
    await user.open('.env.example', lines('B=', 'A='));
    await user.open('.env', lines('A=on', 'B=on'));
    await user.press('Control+k', 'h');
    await eventually(user.title, /sorts 2 keys$/);
    await answer('Choose a template', '', 'Like .env.example');
    await eventually(user.text, lines('B=on', 'A=on'));
  });

  it('is told that a template for files works on the file, from a cursor in a list @full', async () => {
    await user.open(
      'package.json',
      lines('{', '  "devDependencies": {', '    "a": "1",', '    "b": "1"', '  },', '  "name": "x"', '}'),
      [2, 6, 2, 6],
    );
    await user.press('Control+k', 'h');
    await eventually(async () => (await labels())[0], 'package.json');
    await eventually(user.title, /^Sort by Template in the file — /);
  });

  it('is offered a recent answer only where it fits, and only if it once worked @full', async () => {
    async function move(typed, downs = 0) {
      await user.palette('Move Matching Lines First…');
      await user.asked('Type the text');
      await user.type(typed);
      await eventually(async () => (await labels())[0], `Contains "${typed}"`);
      await user.press(...Array(downs).fill('ArrowDown'), 'Enter');
      await user.picker.waitFor({ state: 'hidden' });
    }
    await user.open('birds.txt', lines('jay', 'wren', 'kite'));
    await move('wren');
    await move('ki.e', 5);
    await move('crow');
    await move('jay');
    await user.open('more-birds.txt', lines('', 'crow', 'wren', 'kite'));
    await user.palette('Move Matching Lines First…');
    await eventually(
      async () => (await labels()).filter((label) => label.includes('"')),
      ['Matches the pattern "ki.e"', 'Contains "wren"'],
    );
  });

  it('keeps the direction and what was typed when the place is switched @full', async () => {
    await user.open('switch.md', lines('- a x', '- b y', '# More', '- c x', '- d y'), [0, 3, 0, 3]);
    await user.palette('Sort by…');
    await user.asked('Choose a key');
    await user.picker.getByRole('button', { name: 'Switch to descending' }).click();
    await user.type('whole');
    await eventually(labels, ['Whole line, descending', 'In the file instead']);
    await user.press('ArrowDown', 'Enter');
    await eventually(user.title, /^Sort in the file/);
    await key('', 'Whole line, descending');
    await eventually(user.text, lines('- b y', '- a x', '# More', '- d y', '- c x'));
  });

  it('presses Escape, and at once runs another command @full', async () => {
    await user.open('quick.txt', lines('a - 1', 'a - 2'));
    await user.press('Control+k', 'l');
    await eventually(user.preview, lines('a - 1', 'a - 2'));
    await user.press('Escape', 'Control+k', 'l');
    await user.asked('What should be done');
    await eventually(user.title, / — /);
    await eventually(
      () =>
        user.evaluate((vscode) =>
          vscode.commands
            .executeCommand('vscode.getEditorLayout')
            .then(({ orientation, groups }) => [orientation, groups.length]),
        ),
      [1, 2],
    );
    await user.press('Escape', 'Control+k', 'g');
    await eventually(user.text, lines('a', '- 1', '- 2'));
    await eventually(user.preview, undefined);
    await eventually(user.status, /Grouped 2 lines/);
  });

  it('opens keybindings.json after copying a keybinding @full', async () => {
    await user.open('bind.txt', lines('b', 'a'));
    await user.press('Control+k', 'j');
    await eventually(user.text, lines('a', 'b'));
    await user.palette('Copy Keybinding for Last');
    await user.button('Open keybindings.json').click();
    await eventually(
      () => user.evaluate((vscode) => vscode.window.activeTextEditor.document.uri.path),
      /keybindings\.json$/,
    );
  });
});
