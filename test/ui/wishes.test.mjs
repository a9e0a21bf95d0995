// Everyday wishes, each from a bare cursor and by keys alone.
import assert from 'node:assert/strict';
import { eventually, useWindow } from './support.mjs';

const lines = (...texts) => `${texts.join('\n')}\n`;

describe('a person with an everyday wish', () => {
  const user = useWindow();
  const firstRow = async () => (await user.rows())[0];
  const script = (...words) => `start();\nconst stages = [${words.map((word) => `"${word}"`).join(', ')}];\nend();\n`;
  const IN_ARRAY = [1, 18, 1, 18];

  /** Takes the first row, once it is the expected one. */
  async function accept(row) {
    await eventually(firstRow, row);
    await user.press('Enter');
  }

  async function dedupe(name, text, key, survivor, select) {
    await user.open(name, text, select);
    await user.palette('Remove Duplicates by Key…');
    await user.asked('Choose a key');
    await user.type(key.typed ?? '');
    await accept(key.row);
    await user.asked('duplicates stays');
    await user.type(survivor.typed ?? '');
    await accept(survivor.row);
  }
  const FIRST = { row: /^Keep the first/ };

  it('moves in a JavaScript array, whose name is in the title', async () => {
    await user.open('move.js', script('plan', 'done', 'review'), IN_ARRAY);
    await user.palette('Move Matching Lines First…');
    await user.asked('Type the text');
    await user.type('rev');
    await eventually(user.title, /^Move Matching Lines First in stages — moves 1 matching item/);
    await user.press('Enter');
    await eventually(user.text, script('review', 'plan', 'done'));
  });

  it('switches the place with the button, and keeps what was typed @full', async () => {
    await user.open('switch.yaml', lines('a:', '  - x', '  - y', 'y: 1'), [1, 4, 1, 4]);
    await user.palette('Move Matching Lines First…');
    await user.asked('Type the text');
    await user.type('y: ');
    await user.picker.getByRole('button', { name: 'In the file instead' }).click();
    await eventually(user.title, /in the file — moves 1 matching block/);
    await user.press('Enter');
    await eventually(user.text, lines('y: 1', 'a:', '  - x', '  - y'));
  });

  it('sorts a YAML sequence by suffix, and sees the whole file in the row that switches @full', async () => {
    const files = (...names) => lines('z: 1', 'files:', ...names.map((name) => `  - ${name}`), 'a: 2');
    await user.open('suffix.yaml', files('a.ts', 'b.css'), [2, 5, 2, 5]);
    await user.palette('Sort by Suffix…');
    await eventually(user.preview, files('b.css', 'a.ts'));
    assert.match(await user.title(), /^Sort by Suffix in files, 2 items/);
    await user.press('ArrowUp', 'ArrowUp');
    await eventually(async () => (await user.rows()).at(-2), 'In the file instead');
    await user.press('Enter');
    await eventually(user.title, /^Sort by Suffix in the file, 3 items/);
    await user.press('ArrowUp', 'ArrowUp', 'Enter');
    await eventually(user.title, /^Sort by Suffix in files, 2 items/);
    await user.press('Enter');
    await eventually(user.text, files('b.css', 'a.ts'));
  });

  it('is told the place in a document too long to read at once @full', async () => {
    await user.open('long.js', script('b.ts', 'a.css') + 'go();\n'.repeat(10_000), IN_ARRAY);
    await user.palette('Sort by Suffix…');
    await eventually(user.title, /\(in stages\)$/);
  });

  it('removes YAML records with the same id @full', async () => {
    const users = (...all) => lines('team: b', 'users:', ...all.map(([id, age]) => `  - id: ${id}\n    age: ${age}`));
    await dedupe('ids.yaml', users(['a', 1], ['b', 2], ['a', 3]), { row: /^id\n/ }, FIRST, [3, 6, 3, 6]);
    await eventually(user.text, users(['a', 1], ['b', 2]));
  });

  const SURVIVORS = [
    ['neigh', /^Neighbours only/, lines('a', 'b', 'c', 'a')],
    ['repeats', /^Keep only what repeats/, lines('a', 'b')],
    ['not', /^Keep only what does not/, lines('c')],
  ];
  for (const [typed, row, expected] of SURVIVORS) {
    it(`types "${typed}" among the duplicates @full`, async () => {
      await dedupe(`${typed}.txt`, lines('a', 'b', 'b', 'c', 'a'), { row: /^Whole line/ }, { typed, row });
      await eventually(user.text, expected);
    });
  }

  it('ignores case, accents and punctuation by typing so @full', async () => {
    const key = { typed: 'case acc', row: /^Whole line, ignoring case, accents and punctuation/ };
    await dedupe('fold.txt', lines('Café!', 'cafe', 'tea'), key, FIRST);
    await eventually(user.text, lines('Café!', 'tea'));
  });

  it('keeps one line for each host @full', async () => {
    await dedupe('hosts.txt', lines('https://a.com/x', 'b.org', 'a.com/y'), { typed: 'host', row: /^Host/ }, FIRST);
    await eventually(user.text, lines('https://a.com/x', 'b.org'));
  });

  it('counts log messages whatever their time, from the menu @full', async () => {
    await user.open('count.log', lines('2024-01-01 10:00:01 up', '2024-01-01 10:00:02 down', '2024-01-02 09:00:00 up'));
    await user.press('Control+k', 'l');
    await user.asked('What should be done');
    await user.type('count by');
    await accept(/^Count by Key/);
    await user.asked('Choose a key');
    await accept(/^Line without its time/);
    await eventually(user.text, lines('2 up', '1 down'));
  });

  it('gathers tasks under their project @full', async () => {
    await user.open('todo.txt', lines('weed +garden', 'call +home today', 'dig +garden'));
    await user.palette('Group by Key…');
    await user.asked('Choose a key');
    await accept(/^\+project, gathered/);
    await eventually(user.text, lines('garden', '- weed +garden', '- dig +garden', '', 'call +home today'));
  });

  const ORDERS = [
    ['live.env', 'comm', /^Commented-out/, lines('C=1', '# B=1', 'A=1'), lines('A=1', '# B=1', 'C=1')],
    ['sites.txt', 'site', /^Site's name/, lines('b.com', 'z.a.org', 'a.net'), lines('a.net', 'z.a.org', 'b.com')],
    ['books.txt', 'article', /^Title without/, lines('Moby', 'The Idiot'), lines('The Idiot', 'Moby')],
    ['context.txt', '@', /^@name/, lines('a @work', 'b @home'), lines('b @home', 'a @work')],
    ['fixed.txt', '3-4', /^Characters 3 to 4/, lines('aazza', 'bbyyb'), lines('bbyyb', 'aazza')],
    ['long.txt', 'len desc', /^Length, descending/, lines('a', 'bb'), lines('bb', 'a')],
  ];
  for (const [name, typed, row, text, expected] of ORDERS) {
    it(`types "${typed}" for an order, and repeats it in another file @full`, async () => {
      await user.open(name, text);
      await user.palette('Sort by…');
      await user.asked('Choose a key');
      await user.type(typed);
      await accept(row);
      await eventually(user.text, expected);
      await user.open(`other-${name}`, text);
      await user.execute('lineup.repeat');
      await eventually(user.text, expected);
    });
  }

  it('arranges a JavaScript array by hand, and takes a pick back @full', async () => {
    await user.open('arrange.js', script('done', 'plan', 'review'), IN_ARRAY);
    await user.press('Control+k', 'h');
    await accept(/^Arrange by hand: Name/);
    await user.asked('Which comes first');
    await user.press('Enter');
    await user.asked('Which comes next');
    await user.press('ArrowUp', 'Enter');
    await user.asked('Which comes first');
    await user.press('ArrowDown', 'ArrowDown');
    await eventually(user.preview, script('review', 'done', 'plan'));
    await user.press('Enter');
    await user.asked('Which comes next');
    await user.type('now');
    await accept(/^Sort now/);
    await eventually(user.text, script('review', 'done', 'plan'));
  });

  it('makes a template from the text, saves it, and finds it first in the next file', async () => {
    await user.configure({ 'lineup.templates': {} });
    await user.open('board.txt', lines('logo: done', 'site: plan', 'api: review', 'docs: plan'));
    await user.press('Control+k', 'h');
    await eventually(firstRow, /^Arrange by hand: Text after the last ":"\ndone/);
    assert.doesNotMatch((await user.rows()).join(), /Weekdays|package\.json/);
    await user.press('Enter');
    await user.asked('Which comes first');
    await user.press('ArrowDown', 'Enter');
    await eventually(user.title, /^plan, …/);
    await user.press('ArrowDown');
    await eventually(user.preview, lines('site: plan', 'docs: plan', 'api: review', 'logo: done'));
    await user.press('Enter');
    await eventually(user.title, /^plan, review, …/);
    await user.press('ArrowDown', 'Enter');
    await user.asked('Type a name');
    await user.type('stages');
    await accept(/^Save "stages"/);
    await eventually(user.text, lines('site: plan', 'docs: plan', 'api: review', 'logo: done'));
    await eventually(user.status, /saved the template "stages"/);

    await user.open('next.txt', lines('a: done', 'b: review'));
    await user.press('Control+k', 'h');
    await accept(/^stages/);
    await eventually(user.text, lines('b: review', 'a: done'));
  });

  it('finds a template that cannot apply by its name @full', async () => {
    await user.open('plain.txt', lines('b', 'a'));
    await user.press('Control+k', 'h');
    await user.asked('Choose a template');
    await user.type('weekd');
    await eventually(firstRow, /^Weekdays/);
  });
});

describe('a person whose command did nothing', () => {
  const user = useWindow();
  const DEAD_ENDS = [
    [
      'Group by Prefix',
      'Gather Them',
      'a.txt',
      lines('ui - a', 'db - b', 'ui - c'),
      lines('ui', '- a', '- c', '', 'db - b'),
    ],
    ['Remove Duplicate Lines', 'Ignore Case', 'b.txt', lines('Ann', 'ann'), lines('Ann')],
    [
      'Remove Duplicate Lines',
      'In That List',
      'c.yaml',
      lines('a: 1', 'b:', '  - x', '  - x'),
      lines('a: 1', 'b:', '  - x'),
    ],
    ['Sort Lines', 'Use Raw Lines', 'd.csv', lines('b,"', 'a,1'), lines('a,1', 'b,"')],
  ];
  for (const [at, [title, label, name, text, expected]] of DEAD_ENDS.entries()) {
    it(`goes on with ${label}, by the key for a message's first button${at > 0 ? ' @full' : ''}`, async () => {
      await user.open(`dead-${name}`, text);
      await user.palette(title);
      await user.button(label).waitFor();
      await user.press('Control+Shift+a');
      await eventually(user.text, expected);
    });
  }

  it('has the switch in a copied keybinding @full', async () => {
    await user.open('copied.txt', lines('Ann', 'ann'));
    await user.palette('Remove Duplicate Lines');
    await user.button('Ignore Case').click();
    await eventually(user.status, /Removed/);
    await user.execute('lineup.copyKeybinding');
    const { args } = JSON.parse(await user.evaluate((vscode) => vscode.env.clipboard.readText()));
    assert.deepEqual(args, { by: [{ ignoreCase: true }] });
  });
});
