import { assert } from 'chai';
import * as vscode from 'vscode';
import { EXAMPLES, LIMITS } from '../../examples/index.mjs';
import { commandTraits, editorTraits, sampleOf } from '../../examples/sample.mjs';
import { configure, lineup, open, settle, until } from './support.mjs';

async function play(example) {
  await configure(example.settings ?? {});
  const editor = await open(example.text, example);
  const { document } = editor;
  const [before, version] = [document.getText(), document.version];

  const result = await lineup(example.command, example.args);
  const expected = example.expect ?? before;
  assert.strictEqual(result.ok, example.refused === undefined, result.message);
  assert.isTrue(document.getText() === expected, `the text is ${JSON.stringify(document.getText().slice(0, 400))}`);
  assert.strictEqual(result.changed, expected !== before);
  assert.match(result.message, new RegExp(example.refused ?? example.says ?? '.', example.exactCase ? '' : 'i'));
  if (!result.changed) return assert.deepEqual([document.version, document.isDirty], [version, false]);

  await settle();
  if (example.selected)
    assert.deepEqual(
      editor.selections.map((range) => document.getText(range).replace(/\r?\n$/, '')),
      example.selected,
    );
  await vscode.commands.executeCommand('undo');
  await until(() => document.getText() === before, 'one undo to restore the text');
}

export default function ({ isFull, host }) {
  const all = Object.values(EXAMPLES).flat();
  // Each host has a worker of its own, which must stop a pattern and then start again.
  const inWorker = LIMITS.filter(({ name }) => /runaway|next command/.test(name));
  const sample = new Set([...sampleOf(all, host === 'web' ? commandTraits : editorTraits), ...inWorker]);
  for (const [topic, examples] of Object.entries({ ...EXAMPLES, limits: LIMITS })) {
    const chosen = examples.filter((example) => isFull || sample.has(example));
    describe(topic, () => chosen.forEach((example) => it(example.name, () => play(example))));
  }
}
