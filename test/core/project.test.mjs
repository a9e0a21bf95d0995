import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generatedFiles } from '../../scripts/manifest/files.mjs';
import { COMMANDS } from '../../src/commands/table.ts';
import { OPS } from '../../src/core/steps/index.ts';
import { History } from '../../src/editor/history.ts';

describe('the manifest', () => {
  for (const [path, text] of generatedFiles()) {
    it(`${path} is up to date`, () => assert.ok(readFileSync(path, 'utf8') === text, 'Run: npm run manifest'));
  }

  it('has every step in the menu', () => {
    assert.deepEqual(new Set(COMMANDS.flatMap(({ op }) => op ?? [])), new Set(OPS));
  });
});

describe('the source', () => {
  const files = readdirSync('src', { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join('src', name));
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/ from '(\.[^']*)'/g)].map(([, path]) =>
      [`${join(dirname(file), path)}.ts`, join(dirname(file), path, 'index.ts')].find(existsSync),
    );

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
