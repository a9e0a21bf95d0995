import assert from 'node:assert/strict';
import { chmodSync, mkdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, useWindow } from './support.mjs';

const [UNSORTED, SORTED] = ['a {\n  color: red;\n  top: 0;\n}\n', 'a {\n  top: 0;\n  color: red;\n}\n'];

describe('a person who sorts a folder @full', () => {
  // A window of its own, since the Explorer of the shared one is too full to show a new folder.
  const user = useWindow({});
  const stored = (name) => readFileSync(join(user.workspace, name));
  const write = (files) => Object.entries(files).forEach(([name, content]) => user.write(name, content));
  const assertBytes = (files) => {
    for (const [name, content] of Object.entries(files)) assert.deepEqual(stored(name), Buffer.from(content), name);
  };
  const start = (name) =>
    user.evaluate(
      (vscode, path) =>
        void (globalThis.sorting = vscode.commands.executeCommand('lineup.sortFile', vscode.Uri.file(path))),
      join(user.workspace, name),
    );
  const result = () => user.evaluate(() => globalThis.sorting);
  const listed = async () => {
    await user.asked('Untick');
    return (await user.rows()).map((row) => row.split('\n')[0]).sort();
  };
  const approve = async () => {
    await user.picker.getByRole('button', { name: 'OK' }).click();
    return result();
  };

  it('sees each diff, unticks a file, and takes the rest back with one click', async () => {
    const files = { 'many/a.css': UNSORTED, 'many/b.css': UNSORTED, 'many/c/package.json': '{"version":1,"name":1}' };
    write({ ...files, 'many/node_modules/d.css': UNSORTED, 'many/e.css': SORTED });
    await user.execute('workbench.files.action.refreshFilesExplorer');
    await user.execute('workbench.view.explorer');
    await user.page.getByRole('treeitem', { name: 'many', exact: true }).click({ button: 'right' });
    await user.choose('Sort File by Its Template', 'Enter');
    assert.deepEqual(await listed(), Object.keys(files));
    assert.match(`${await user.title()} ${await user.rows()}`, /Undo button[^]*will be saved/);
    await user.page.getByRole('tab', { name: 'many/a.css (sorted)' }).waitFor();
    await user.press('ArrowDown', 'ArrowDown');
    await user.page.getByRole('tab', { name: 'many/b.css (sorted)' }).waitFor();
    await user.press('Space');
    assertBytes(files);
    await user.picker.getByRole('button', { name: 'OK' }).click();
    await eventually(user.status, /Sorted 2 of 4 files/);
    assertBytes({ 'many/a.css': SORTED, 'many/b.css': UNSORTED, 'many/c/package.json': '{"name":1,"version":1}' });
    assert.deepEqual(await user.evaluate((vscode) => vscode.window.tabGroups.all.map(({ tabs }) => tabs.length)), [0]);

    await user.page.getByRole('button', { name: 'Undo' }).click();
    await eventually(user.status, /Put back 2 files/);
    assertBytes(files);
  });

  it('loses nothing that is typed or written while the approval is open', async () => {
    write({ 'race/typed.css': UNSORTED, 'race/written.css': UNSORTED, 'race/still.css': UNSORTED });
    await start('race');
    await listed();
    user.write('race/written.css', `${UNSORTED}b {}\n`);
    await user.open('race/typed.css', UNSORTED);
    await user.type('/* mine */');
    const { message } = await approve();
    assert.match(message, /^Sorted 1 of 3 files.*written\.css: It changed meanwhile.*typed\.css: It changed meanwhile/);
    assertBytes({ 'race/typed.css': UNSORTED, 'race/written.css': `${UNSORTED}b {}\n`, 'race/still.css': SORTED });
    assert.equal(await user.text(), `/* mine */${UNSORTED}`);
  });

  it('is told of a faulty template, and gets no built-in order in its place', async () => {
    await user.configure({ 'lineup.templates': { mine: { files: 'faulty/a.css', att: { '*': ['color'] } } } });
    write({ 'faulty/a.css': UNSORTED, 'faulty/b.css': UNSORTED, 'faulty/c.css': SORTED, 'faulty/d.css': UNSORTED });
    await start('faulty');
    assert.deepEqual(await listed(), ['faulty/b.css', 'faulty/d.css']);
    rmSync(join(user.workspace, 'faulty/d.css'));
    const { message } = await approve();
    assert.match(
      message,
      /^Sorted 1 of 4 files; 1 already in order; 2 left alone.*d\.css: It was deleted.*a\.css: The template "mine"/,
    );
    assertBytes({ 'faulty/a.css': UNSORTED, 'faulty/b.css': SORTED });
  });

  it('sorts a chosen folder whose files are ignored, and undoes that from the menu', async () => {
    // The workspace's own folder is called project, which must not lock what is in it.
    await user.configure({
      'files.exclude': { 'chosen\\dist\\skip.css': true },
      'files.readonlyInclude': { '**/project/**': true },
    });
    write({ 'chosen/.gitignore': 'dist/*\n', 'chosen/dist/a.css': UNSORTED, 'chosen/dist/skip.css': UNSORTED });
    await start('chosen/dist');
    assert.deepEqual(await listed(), ['chosen/dist/a.css']);
    await approve();
    assertBytes({ 'chosen/dist/a.css': SORTED });
    await user.configure({ 'files.readonlyInclude': {} });
    await user.execute('notifications.clearAll');
    await user.open('chosen/any.txt', 'a\n');
    await user.press('Control+k', 'l');
    await user.asked('What should be done');
    await user.type('undo');
    await eventually(async () => (await user.rows())[0], /^Undo the Last Sort of Files/);
    await user.press('Enter');
    await eventually(user.status, /Put back 1 file/);
    assertBytes({ 'chosen/dist/a.css': UNSORTED });
  });

  it('has an open file sorted with its unsaved changes, and not saved', async () => {
    await user.open('open/a.css', UNSORTED);
    await user.type('/* mine */');
    await start('open');
    await listed();
    assert.match((await user.rows())[0], /will not be saved/);
    assert.match((await approve()).message, /1 of them open and not saved/);
    assert.equal(await user.text(), `/* mine */${SORTED}`);
    await user.page.getByRole('button', { name: 'Undo' }).click();
    await eventually(user.text, `/* mine */${UNSORTED}`);
    assertBytes({ 'open/a.css': UNSORTED });
  });

  it('loses no later change to the Undo button', async () => {
    write({ 'later/a.css': UNSORTED });
    await start('later');
    await listed();
    await approve();
    user.write('later/a.css', 'b {}\n');
    await user.page.getByRole('button', { name: 'Undo' }).click();
    await eventually(user.status, /Put back 0 files/);
    assertBytes({ 'later/a.css': 'b {}\n' });
  });

  it('gets every other byte back as it was, or the file is left alone', async () => {
    await user.configure({ 'files.trimTrailingWhitespace': true, 'editor.formatOnSave': true });
    const filesOf = (rule) => ({
      'bytes/bom.css': `\ufeff/* é */  \n${rule}`,
      'bytes/crlf.css': rule.replaceAll('\n', '\r\n'),
      'bytes/utf16be.css': Buffer.from(`\ufeff/* é */\n${rule}`, 'utf16le').swap16(),
      'bytes/utf16le.css': Buffer.from(`\ufeff/* é */\n${rule}`, 'utf16le'),
    });
    const leftAlone = {
      'bytes/latin.css': Buffer.from(`/* é */\n${UNSORTED}`, 'latin1'),
      'bytes/mixed.css': `b {}\r\n${UNSORTED}`,
    };
    write({ ...filesOf(UNSORTED), ...leftAlone });
    await start('bytes');
    assert.deepEqual(await listed(), Object.keys(filesOf('')));
    assert.match((await approve()).message, /mixed\.css: It mixes line endings.*latin\.css: Read in the encoding utf8/);
    assertBytes({ ...filesOf(SORTED), ...leftAlone });

    await user.configure({ 'files.encoding': 'windows1252' });
    write({ 'western/latin.css': leftAlone['bytes/latin.css'] });
    await start('western');
    await listed();
    await approve();
    assertBytes({ 'western/latin.css': Buffer.from(`/* é */\n${SORTED}`, 'latin1') });
  });

  it('is not offered what the search skips, unless it is chosen by itself', async () => {
    await user.configure({
      'files.exclude': { '**/*.css': { when: '$(basename).scss' } },
      'search.exclude': { 'skip/old/': true },
    });
    const offered = ['skip/a.scss', 'skip/deep/kept.gen.css', 'skip/deep/top.css'];
    const skipped = ['skip/a.css', 'skip/deep/b.gen.css', 'skip/dist/a.css', 'skip/old/a.css', 'skip/top.css'];
    write(Object.fromEntries([...offered, ...skipped].map((name) => [name, UNSORTED])));
    write({
      '.gitignore': 'dist/\n*.gen.css\n',
      'skip/.ignore': '/top.css\n',
      'skip/deep/.gitignore': '!kept.gen.css\n',
    });
    await start('skip');
    assert.deepEqual(await listed(), offered);
    await approve();
    assertBytes(Object.fromEntries(skipped.map((name) => [name, UNSORTED])));
    await start('skip/dist/a.css');
    assert.deepEqual(await listed(), ['skip/dist/a.css']);
  });

  it('is told of read-only files and of a folder that cannot be read, and the rest goes on', async () => {
    await user.configure({
      'files.readonlyInclude': { 'locked/set*.css': true },
      'files.readonlyExclude': { '**/set-free.css': true },
    });
    const locked = { 'locked/mode.css': UNSORTED, 'locked/set.css': UNSORTED };
    write({ ...locked, 'locked/set-free.css': UNSORTED, 'locked/soon.css': UNSORTED });
    chmodSync(join(user.workspace, 'locked/mode.css'), 0o444);
    // Root can read a folder of any mode, but nobody one whose name is no UTF-8.
    const unreadable = Buffer.concat([Buffer.from(join(user.workspace, 'locked/dark')), Buffer.from([0xff])]);
    mkdirSync(unreadable);
    await start('locked');
    assert.deepEqual(await listed(), ['locked/set-free.css', 'locked/soon.css']);
    chmodSync(join(user.workspace, 'locked/soon.css'), 0o444);
    const { message } = await approve();
    rmdirSync(unreadable);
    assert.match(
      message,
      /4 left alone.*soon\.css: It is read-only.*set\.css: It is read-only.*mode\.css: It is read-only.*dark.: This folder cannot/,
    );
    assertBytes({ ...locked, 'locked/soon.css': UNSORTED, 'locked/set-free.css': SORTED });
  });

  it('has a closed file read in the language that it would open in', async () => {
    await user.configure({
      'lineup.templates': { mine: { files: 'kinds/*', at: { '': ['a'] } } },
      'files.associations': { '*.ini': 'yaml' },
    });
    write({ 'kinds/a.webmanifest': '{"b":1,"a":1}', 'kinds/b.ini': 'b:\n- 1\na: 1\n', 'kinds/c.data': 'b 1\na 1\n' });
    await start('kinds');
    await listed();
    assert.match((await approve()).message, /^Sorted 2 of 3 files.*c\.data: Lineup cannot read the keys/);
    assertBytes({ 'kinds/a.webmanifest': '{"a":1,"b":1}', 'kinds/b.ini': 'a: 1\nb:\n- 1\n' });
  });

  it('cancels the work on a large folder', async () => {
    const text = 'a { color: red; top: 0 }\n'.repeat(500);
    for (let at = 0; at < 1000; at++) user.write(`large/${at}.css`, text);
    await start('large');
    await user.page
      .locator('.notification-list-item', { hasText: 'of 1,000 files' })
      .getByRole('button', { name: 'Cancel' })
      .click();
    assert.deepEqual(await result(), { ok: true, changed: false, message: 'Cancelled; nothing was changed' });
    assertBytes({ 'large/0.css': text });
  });
});
