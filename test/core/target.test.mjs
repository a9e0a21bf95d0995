// What each command works on, and what it reports of that.
import assert from 'node:assert/strict';
import { argumentsOfRecipe } from '../../src/core/marked/recipe.ts';
import { run } from '../../src/editor/worker/serve.ts';
import { marked } from '../examples/notation.mjs';
import { inPickers } from '../examples/shorthands.mjs';
import { assertExample, jobOf, play } from './support.mjs';

const playOn = (command, fileName, text, more) => play({ command, fileName, ...marked(text), ...more });

describe('the list at the cursor', () => {
  it('may be in brackets within prose', () => {
    const { text } = playOn('sortList', 'a.txt', 'Trees [yew, a‸sh] grow\nAnd so on\n');
    assert.equal(text, 'Trees [ash, yew] grow\nAnd so on\n');
  });

  it('is reported, so that the editor can highlight it', () => {
    const takenIn = (text, command = 'sortList') => playOn(command, 'a.js', text).taken;
    assert.deepEqual(takenIn('x = [\n  ‸b,\n  a,\n];\n'), [[1, 0, 2, 4]]);
    assert.deepEqual(takenIn('x = [bb, ‸a];\n'), [[0, 5, 0, 10]]);
    assert.deepEqual(takenIn('x = [c, ‸bb,\n  a];\n'), [[0, 5, 1, 3]]);
    assert.equal(takenIn('x = [\n«  b,\n  a,»\n];\n'), undefined);
  });
});

describe('a selection within a line', () => {
  it('stays on its items, though they become fewer', () => {
    const result = playOn('dedupe', 'a.js', 'x = [«b, a, b»], y = [«d, d, c»];\n', { args: { items: 'inline' } });
    assert.deepEqual([result.text, result.selected], ['x = [b, a], y = [d, c];\n', ['b, a', 'd, c']]);
  });
});

describe('Sort File by Its Template', () => {
  it('leaves a marked region to its own order', () => {
    const region = '[dependencies]\n# lineup:start {"descending":true}\nz = "1"\na = "1"\n# lineup:end\n';
    const { text } = playOn('sortFile', 'Cargo.toml', `[package]\nversion = "1"\nname = "n"\n\n${region}`);
    assert.equal(text, `[package]\nname = "n"\nversion = "1"\n\n${region}`);
  });

  it('keeps an alias after its anchor within braces, as it does with a line for each', () => {
    const result = playOn('sortFile', 'a.yaml', '{ kind: &k A, apiVersion: *k }\n');
    assert.deepEqual([result.ok, result.changed], [true, false]);
    assert.match(result.message, /stays after &k/);
  });
});

describe('the check of a marked region', () => {
  it('works out no message, so a pattern runs on its own list alone', () => {
    const text = '# lineup:start {"by":{"regex":"[a-z]"}}\na:\n  z: 1\n  y: 1\nb: 1\n# lineup:end\n';
    const runsIn = (own) => {
      let runs = 0;
      run(
        { ...jobOf({ command: 'sortMarked', fileName: 'a.yaml', text: own }), task: 'check' },
        (pattern) => (runs += Number(!!pattern)),
      );
      return runs;
    };
    assert.equal(runsIn(text), runsIn(text.replace('\n  z: 1\n  y: 1', ' 1')));
  });
});

describe('a picker takes', () => {
  for (const example of inPickers) it(example.name, () => assertExample(example));
});

describe('a marker that is made from the last run', () => {
  it('does not name the place of that run', () => {
    const recipe = { in: 'list', header: 1, steps: [{ op: 'sort', descending: true }] };
    assert.deepEqual(argumentsOfRecipe(recipe), { header: 1, descending: true });
  });
});
