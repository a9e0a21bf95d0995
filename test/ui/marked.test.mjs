import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, useWindow } from './support.mjs';

const region = (body) => `# lineup:start\n${body}\n# lineup:end\n`;

describe('a person keeping a list in order', () => {
  const user = useWindow();
  const warnings = () => user.page.locator('.squiggly-warning').count();

  it('adds a line out of place, sees the warning, saves, and undoes that with one key', async () => {
    await user.configure({ 'editor.codeActionsOnSave': { 'source.fixAll.lineup': 'explicit' } });
    await user.open('saved.py', region('import b\nimport c'), [2, 8, 2, 8]);
    await user.type('\nimport a');
    await eventually(warnings, 1);
    await user.press('Control+s');
    await eventually(
      () => readFileSync(join(user.workspace, 'saved.py'), 'utf8'),
      region('import a\nimport b\nimport c'),
    );
    await eventually(warnings, 0);
    await user.press('Control+z');
    await eventually(user.text, region('import b\nimport c\nimport a'));
  });

  for (const [name, settings, text, cursor, typed, expected] of [
    ['typing.py', {}, region('import b\nimport c'), [2, 8], '\nimport a', region('import am\nimport b\nimport c')],
    [
      'kept/package.json',
      { 'lineup.keepInOrder': ['packageJson'] },
      '{\n  "version": "1",\n  "name": ""\n}\n',
      [2, 11],
      'a',
      '{\n  "name": "am",\n  "version": "1"\n}\n',
    ],
  ])
    it(`saves ${name}, and goes on typing in the line that moved @full`, async () => {
      await user.configure({ 'editor.codeActionsOnSave': { 'source.fixAll.lineup': 'explicit' }, ...settings });
      await user.open(name, text, [...cursor, ...cursor]);
      await user.type(typed);
      await eventually(async () => (await warnings()) > 0, true);
      await user.press('Control+s');
      await eventually(() => readFileSync(join(user.workspace, name), 'utf8'), expected.replace(/\bam\b/, 'a'));
      await user.type('m');
      await eventually(user.text, expected);
    });

  it('saves with the last string still open, and finds the list as it was @full', async () => {
    await user.configure({ 'editor.codeActionsOnSave': { 'source.fixAll.lineup': 'explicit' } });
    const list = `x = [\n${region('"b",\n"c",\n"am')}]\n`;
    await user.open('open.py', list + region('import b\nimport a'));
    await user.type('\n');
    await user.press('Control+s');
    await eventually(
      () => readFileSync(join(user.workspace, 'open.py'), 'utf8'),
      `\n${list}${region('import a\nimport b')}`,
    );
  });

  it('is warned when another program changes the file that gives the order @full', async () => {
    const templates = { texts: { files: 'texts/de.json', like: 'en.json' } };
    await user.configure({ 'lineup.templates': templates, 'lineup.keepInOrder': ['texts'] });
    user.write('texts/en.json', '{"b": 1, "a": 1}');
    await user.open('texts/de.json', '{"a": 2, "b": 2}');
    await eventually(warnings, 1);
    // The watcher starts a moment after the first check.
    await eventually(
      () => user.write('texts/en.json', '{"a": 1, "b": 1}') && user.page.waitForTimeout(1000).then(warnings),
      0,
    );
  });

  it('saves a file in which git left a conflict, and finds it as it was', async () => {
    const name = 'repository/app.env';
    const path = user.write(name, region('HOST=db\nZONE=eu'));
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgSign=false'];
    const git = (...words) => spawnSync('git', [...identity, ...words], { cwd: join(path, '..') });
    git('init', '--initial-branch=main');
    git('add', '.');
    git('commit', '--message=Start');
    git('branch', 'topic');
    for (const [branch, port] of Object.entries({ topic: 1, main: 2 })) {
      git('checkout', branch);
      user.write(name, region(`HOST=db\nPORT=${port}\nZONE=eu`));
      git('commit', '--all', '--message=Add a port');
    }
    git('merge', 'topic');
    const conflicted = readFileSync(path, 'utf8');
    assert.match(conflicted, /^<{7} HEAD\nPORT=2\n[^]*PORT=1\n>{7} topic$/m);

    await user.configure({ 'editor.codeActionsOnSave': { 'source.fixAll': 'explicit' } });
    // The typed line and the second region show that the save ran, and its fixes too.
    await user.open(name, conflicted + region('B=1\nA=1'));
    await eventually(warnings, 2);
    await user.type('\n');
    await user.press('Control+s');
    await eventually(() => readFileSync(path, 'utf8'), `\n${conflicted}${region('A=1\nB=1')}`);
  });

  it('saves a notebook, whose cells obey a setting of their own @full', async () => {
    await user.configure({ 'notebook.codeActionsOnSave': { 'source.fixAll.lineup': 'explicit' } });
    const cell = { cell_type: 'code', metadata: {}, outputs: [], source: [region('import b\nimport a')] };
    const metadata = { language_info: { name: 'python' } };
    const path = user.write('cells.ipynb', JSON.stringify({ cells: [cell], metadata, nbformat: 4, nbformat_minor: 2 }));
    await user.evaluate(async (vscode, file) => {
      await vscode.window.showNotebookDocument(await vscode.workspace.openNotebookDocument(vscode.Uri.file(file)));
    }, path);
    await eventually(warnings, 1);
    await user.press('Control+s');
    await eventually(
      () => JSON.parse(readFileSync(path, 'utf8')).cells[0].source.join(''),
      region('import a\nimport b'),
    );
  });

  it('takes the quick fix', async () => {
    await user.open('fix.py', region('import b\nimport a'), [1, 0, 1, 0]);
    await eventually(warnings, 1);
    await user.press('Control+.');
    await user.page.locator('.action-widget').getByText('Put this region in order').waitFor();
    await user.press('Enter');
    await eventually(user.text, region('import a\nimport b'));
  });

  it('keeps the order of the last run @full', async () => {
    await user.open('last.py', 'import a\nimport b\n');
    await user.execute('lineup.sortDescending');
    await user.palette('Keep in Order…');
    await user.asked('Which order');
    await user.type('last\n');
    await eventually(user.text, '# lineup:start {"descending":true}\nimport b\nimport a\n# lineup:end\n');
  });

  it("sees a marker's text as text", async () => {
    await user.open(
      'hostile.txt',
      'lineup:start $(zap) [x](command:workbench.action.reloadWindow)\nlineup:end\n',
      [0, 1, 0, 1],
    );
    await eventually(warnings, 1);
    await user.execute('editor.action.showHover');
    await user.execute('workbench.actions.view.problems');
    await eventually(() => user.page.locator('.markers-panel').innerText(), /\$\(zap\) \[x\]\(command/);
    assert.equal(await user.page.locator('.codicon-zap, a[data-href*="reloadWindow"]').count(), 0);
    await user.execute('workbench.action.closePanel');
  });
});

describe('a person in a new window @full', () => {
  const user = useWindow({});
  const isLoaded = async (file) => {
    const paths = await user.evaluate(() => Object.keys(process.getBuiltinModule('module')._cache));
    return paths.some((path) => /lineup\.lineup/.test(path) && path.endsWith(`/${file}.js`));
  };
  const isCoreLoaded = () => isLoaded('engine');

  it('loads none of the core until a file has a marker', async () => {
    await eventually(() => user.evaluate((vscode) => vscode.extensions.getExtension('lineup.lineup').isActive), true);
    await user.open('plain.txt', 'b\na\n');
    await user.type('c\n');
    await user.page.waitForTimeout(1000);
    assert.equal(await isCoreLoaded(), false);
    await user.type('lineup:start\n');
    await eventually(isCoreLoaded, true);
  });

  it('loads the YAML library only for YAML', async () => {
    await user.open('list.txt', 'b\na\n');
    await user.execute('lineup.sort');
    assert.deepEqual([await isLoaded('yaml'), await isLoaded('re2js')], [false, false]);
    await user.open('keys.yaml', 'b: 1\na: 2\n');
    await user.execute('lineup.sort');
    assert.deepEqual([await isLoaded('yaml'), await isLoaded('re2js')], [true, false]);
  });
});
