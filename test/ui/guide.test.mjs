// The steps of docs/guide.md and samples/README.md, by the keys that those pages name.
import { readFileSync } from 'node:fs';
import { examplesIn } from '../examples/manual.mjs';
import { eventually, useWindow } from './support.mjs';

describe('a newcomer who follows the manual', () => {
  const user = useWindow();
  const SHOWN = examplesIn('docs/guide.md');

  async function answer(placeholder, typed = '') {
    await user.asked(placeholder);
    await user.type(typed);
    await user.press('Enter');
  }
  async function removeDuplicates() {
    await user.palette('Remove Duplicates by Key…');
    await answer('Choose a key');
    await answer('duplicates stays');
  }
  const command = (title, placeholder, typed) => async () => {
    await user.palette(title);
    await answer(placeholder, typed);
  };
  const group = () => user.press('Control+k', 'g');
  async function firstTemplate() {
    await user.press('Control+k', 'h');
    await answer('Choose a template');
  }

  const IN_GUIDE = {
    'mailing.txt': removeDuplicates,
    'hours.csv': command('Sort by…', 'Choose a key', 'team, hours desc'),
    'week.txt': group,
    'package.json': firstTemplate,
    'fruit.txt': command('Keep in Order…', 'Which order'),
  };
  async function follow(name, folder = 'guide') {
    const { text, expect } = SHOWN.find((shown) => shown.name === name);
    await user.open(`${folder}/${name}`, text);
    await IN_GUIDE[name]();
    await eventually(user.text, expect);
  }
  for (const name of Object.keys(IN_GUIDE)) it(`gets what the guide shows for ${name} @full`, () => follow(name));

  it('adds a note to its group @full', async () => {
    await follow('week.txt', 'later');
    await eventually(user.status, /Grouped/);
    await user.press('Control+End');
    await user.type('Monday - cook');
    await group();
    await user.button('Gather Them').click();
    await eventually(user.text, /^Monday\n- plan\n- shop\n- cook\n\nCall the bank\n?$/);
  });

  it('has a save put a new line in its place @full', async () => {
    await follow('fruit.txt', 'later');
    await user.configure({ 'editor.codeActionsOnSave': { 'source.fixAll.lineup': 'explicit' } });
    await user.press('Control+Home', 'End', 'Enter');
    await user.type('kiwi');
    await user.page.locator('.squiggly-warning').first().waitFor();
    await user.press('Control+s');
    await eventually(user.text, 'lineup:start\nfig\nkiwi\npear\nlineup:end\n');
  });

  const IN_SAMPLES = {
    'mailing.txt': [removeDuplicates, /^help@\S+\nShop <\S+\nnews@\S+\njobs@\S+\n$/],
    'contacts.csv': [removeDuplicates, /^team,.*\nsales,.*\nsupport,.*\nbilling,.*\n$/],
    'cells.txt': [command('Sort by…', 'Choose a key', 'hours'), /^Team.*\napp.*\nweb.*\ndocs/],
    'stock.csv': [command('Sort by…', 'Choose a key', 'price'), /^item.*\nspoon.*\n"cup.*\ntray/],
    'notes.txt': [group, /^Monday\n- plan[^]*\nFriday\n- send/],
    'files.txt': [command('Sort by Suffix…', 'Choose a suffix'), /css\n.*css\n.*md\n.*md\n.*ts\n.*ts\nMakefile/],
    'tasks.md': [command('Move Matching Lines First…', 'to look for', 'urgent'), /1\. Renew.*\n.*\n2\. Fix/],
    'site.css': [firstTemplate, /position[^}]*color/],
    'server.log': [firstTemplate, /^.*ERROR/],
  };
  for (const [name, [act, result]] of Object.entries(IN_SAMPLES))
    it(`gets a result on the sample ${name} @full`, async () => {
      await user.open(`samples/${name}`, readFileSync(`samples/${name}`, 'utf8'));
      await act();
      await eventually(user.text, result);
    });
});
