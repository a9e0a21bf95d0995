import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import semver from 'semver';
import { canLoadExtension, desktopTestOptions } from '../../scripts/editor/desktop.mjs';
import { generatedFiles } from '../../scripts/manifest/files.mjs';
import { extensionPage } from '../../scripts/manifest/page.mjs';
import { COMMANDS } from '../../src/commands/table.ts';
import { OPS } from '../../src/core/steps/index.ts';
import { History } from '../../src/editor/picker/history.ts';

describe('the manifest', () => {
  for (const [path, text] of generatedFiles()) {
    it(`${path} is up to date`, () => assert.ok(readFileSync(path, 'utf8') === text, 'Run: npm run manifest'));
  }

  it('has every step in the menu', () => {
    assert.deepEqual(new Set(COMMANDS.flatMap(({ op }) => op ?? [])), new Set(OPS));
  });
});

describe("the extension's page", () => {
  const page = extensionPage(readFileSync('README.md', 'utf8'));

  it('has no picture and no link, which would be broken there', () => assert.doesNotMatch(page, /\]\(/));

  it('opens on the five jobs and the key of the menu', () =>
    assert.match(page.split('\n## ')[0], /suffix[^]*template[^]*prefix[^]*duplicates[^]*matching[^]*Ctrl\+K L/));

  it('tells of use, and not of building', () => {
    assert.match(page, /Sort by Suffix[^]*│ after/);
    assert.doesNotMatch(page, /npm /);
  });
});

describe('starting desktop VS Code', () => {
  const paths = { extension: 'C:/My Code/lineup', suite: 'C:/My Code/suite.js', scratch: 'C:/My Temp' };

  it('quotes each path for the shell of Windows, and for no other', () => {
    const argumentsOn = (platform) => {
      const { extensionDevelopmentPath, extensionTestsPath, launchArgs } = desktopTestOptions(paths, platform);
      return [extensionDevelopmentPath, extensionTestsPath, ...launchArgs].join('|');
    };
    assert.doesNotMatch(argumentsOn('win32').replace(/"[^"]*"/g, ''), / /);
    assert.doesNotMatch(argumentsOn('darwin'), /"/);
  });

  it('names the oldest version that the manifest allows', () => {
    const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
    assert.ok(semver.satisfies(desktopTestOptions(paths).version, engines.vscode.replace('^', '~')));
  });

  it('passes over the `code` of a remote terminal', () => {
    const terminals = [
      ['/usr/bin/code', {}],
      ['/server/bin/remote-cli/code', {}],
      ['/usr/bin/code', { VSCODE_IPC_HOOK_CLI: '/run/ipc.sock' }],
      [undefined, {}],
    ];
    assert.deepEqual(
      terminals.map((terminal) => canLoadExtension(...terminal)),
      [true, false, false, false],
    );
  });
});

describe('the source', () => {
  const files = readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join('src', name));
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/ from '(\.[^']*)(?<!\.json)'/g)].map(([, path]) =>
      [`${join(dirname(file), path)}.ts`, join(dirname(file), path, 'index.ts')].find(existsSync),
    );

  // In a remote window Lineup may run on the local side, where the workspace's files and programs are not.
  it('uses nothing of Node but its threads, paths and file modes', () => {
    const used = files.flatMap((file) => readFileSync(file, 'utf8').match(/(?<= from 'node:)[^']*/g) ?? []);
    assert.deepEqual(new Set(used), new Set(['path', 'worker_threads', 'fs/promises']));
  });

  it("has the core's folders import only from those before them", () => {
    const FOLDERS =
      'util options scan lists document keys languages scope steps templates write run pointing runJob.ts sortFile.ts marked'.split(
        ' ',
      );
    const rankOf = (file) => FOLDERS.indexOf(file.split(/[\\/]/)[2]);
    for (const file of files.filter((each) => each.startsWith(join('src', 'core'))))
      for (const other of importsOf(file))
        assert.ok(0 <= rankOf(other) && rankOf(other) <= rankOf(file), `${file} → ${other}`);
  });

  it('loads no step and no library until a command needs one', () => {
    const entry = { entryPoints: ['src/extension.ts'], external: ['vscode', './engine'], platform: 'node' };
    const { inputs } = buildSync({ ...entry, bundle: true, write: false, metafile: true }).metafile;
    assert.deepEqual(
      Object.keys(inputs).filter((file) => /node_modules|core\/steps/.test(file)),
      [],
    );
  });

  it('has no import circle, even of types', () => {
    const done = new Set();
    const visit = (file, trail) => {
      assert.ok(!trail.includes(file), [...trail, file].join(' → '));
      if (!done.has(file)) for (const next of importsOf(file)) visit(next, [...trail, file]);
      done.add(file);
    };
    for (const file of files) visit(file, []);
  });
});

describe('stored history', () => {
  const open = (stored) => {
    const state = { history: stored };
    return [new History({ get: (key) => state[key], update: (key, value) => (state[key] = value) }), state];
  };
  const VERSION_1 = {
    version: 1,
    commands: ['recipe:tidy', 'sort'],
    answers: { match: [{ label: 'Contains "a"', answer: { match: 'a' } }] },
  };

  it('of version 1 opens whole, and a new entry leaves the rest', () => {
    const [history, state] = open(VERSION_1);
    assert.deepEqual([history.commands, history.answers('match')], [VERSION_1.commands, VERSION_1.answers.match]);
    history.addCommand('sort');
    assert.deepEqual(state.history, { ...VERSION_1, commands: ['sort', 'recipe:tidy'] });
  });

  it('of a later version is left alone', () => {
    const [history, state] = open({ version: 2 });
    history.addCommand('sort');
    assert.deepEqual(state.history, { version: 2 });
  });
});
