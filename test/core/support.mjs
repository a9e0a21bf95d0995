import assert from 'node:assert/strict';
import fc from 'fast-check';
import { commandNamed } from '../../src/commands/table.ts';
import { workOf } from '../../src/commands/work.ts';
import { LANGUAGES } from '../../src/core/languages/index.ts';
import { markerOptionsOf } from '../../src/core/marked/recipe.ts';
import { recipeOfRun } from '../../src/core/steps/recipe.ts';
import { checkSettings } from '../../src/core/options/settings.ts';
import { overviewOf } from '../../src/core/pointing/overview.ts';
import { doesLastWin, samenessOf } from '../../src/core/pointing/sameness.ts';
import { linesOf } from '../../src/core/scope/region.ts';
import { Refusal } from '../../src/core/util/refusal.ts';
import { run } from '../../src/editor/worker/serve.ts';

// Seeded, so that CI is repeatable. LINEUP_SEED and LINEUP_RUNS search further.
fc.configureGlobal({ seed: Number(process.env.LINEUP_SEED ?? 1), numRuns: Number(process.env.LINEUP_RUNS ?? 150) });

/** One name for each language, and for plain text. */
export const FILE_NAMES = [
  'a.txt',
  'a.unknown',
  ...LANGUAGES.map(({ name, extensions }) => (extensions ? `a.${extensions.split(' ')[0]}` : name)),
];

function offsetsOf(text, eol) {
  const starts = [0];
  for (const line of text.split(eol)) starts.push(starts.at(-1) + line.length + eol.length);
  return ([line, column, endLine, endColumn]) =>
    [starts[line] + column, starts[endLine] + endColumn].sort((a, b) => a - b);
}

export function applied(before, edits, eol) {
  const offsets = offsetsOf(before, eol);
  let [text, done] = ['', 0];
  for (const edit of edits) {
    const [start, end] = offsets(edit.range);
    assert.ok(start >= done, 'edits overlap');
    [text, done] = [text + before.slice(done, start) + edit.text, end];
  }
  return text + before.slice(done);
}

export function jobOf({
  command = 'sort',
  args,
  text,
  fileName = 'a.txt',
  languageId = 'plaintext',
  select = [[0, 0, 0, 0]],
  settings = {},
  isInsisted = false,
  // With `args` too, those stand for the answers in a picker.
  isByHand = args === undefined,
  madeGroups,
}) {
  const known = commandNamed(command);
  const task = { sortMarked: 'mend', keepInOrder: 'mark', sortFile: 'file' }[command];
  const work = task
    ? undefined
    : known.op
      ? workOf(known, args ?? {}, isByHand)
      : { recipe: recipeOfRun(args ?? {}, settings.recipes ?? {}) };
  const eol = text.includes('\r\n') ? '\r\n' : '\n';
  // The editor takes off a byte-order mark before an extension sees the text.
  const source = {
    text: text.replace(/^\ufeff/, ''),
    eol,
    fileName,
    languageId,
    selections: select,
  };
  if (task)
    return {
      task,
      source,
      settings: checkSettings(settings),
      isInsisted,
      recipes: settings.recipes ?? {},
      barred: [],
      kept: settings.keepInOrder,
      options: markerOptionsOf(args ?? {}),
    };
  return { ...work, source, settings: checkSettings(settings), isByHand, isInsisted, madeGroups, seed: 1 };
}

/** As the editor does, it hands over each file that the job asks for. `beside` has their texts. */
function runWith(job, beside = {}, watch = () => {}) {
  const outcome = run(job, watch);
  const { needsFile: path } = outcome;
  if (path === undefined) return outcome;
  const file =
    path in beside
      ? { text: beside[path], fileName: path, languageId: 'plaintext' }
      : { fault: `${path} cannot be read.` };
  return runWith({ ...job, source: { ...job.source, others: { ...job.source.others, [path]: file } } }, beside, watch);
}

/** Runs an example on the core: { ok, message, text, changed, selected }. */
export function play(example, watch = () => {}) {
  let job, outcome;
  try {
    job = jobOf(example);
    outcome = runWith(job, example.beside, watch);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    outcome = { ok: false, message: error.message };
  }
  if (!outcome.ok) return { ...outcome, text: example.text, changed: false };

  const { text: before, eol } = job.source;
  const text = applied(before, outcome.edits, eol);
  const newOffsets = offsetsOf(text, eol);
  const selected = outcome.selections.map((range) => text.slice(...newOffsets(range)).replace(/\r?\n$/, ''));
  return { ...outcome, text, changed: outcome.edits.length > 0, selected };
}

/** The text after these steps; a refusal fails the test. */
export function after(steps, text, { layout, ...rest } = {}) {
  const result = play({ command: 'run', args: { steps: [steps].flat(), ...layout }, text, ...rest });
  assert.ok(result.ok, result.message);
  return result.text;
}

export function assertExample(example) {
  const result = play(example);
  assert.equal(result.ok, example.refused === undefined, result.message);
  assert.equal(result.text, example.expect ?? example.text);
  assert.equal(result.changed, example.expect !== undefined && example.expect !== example.text);
  const wording = example.refused ?? example.says;
  if (wording) assert.match(result.message, new RegExp(wording, example.exactCase ? '' : 'i'));
  if (example.selected) assert.deepEqual(result.selected, example.selected);
}

/** One of the tasks on marked regions, with the text that it leaves. */
export function runTask(task, fileName, text, { beside, ...more } = {}) {
  const outcome = runWith({ ...jobOf({ command: 'sortMarked', fileName, text }), task, ...more }, beside);
  return { ...outcome, text: outcome.ok ? applied(text, outcome.edits, '\n') : text };
}

/** Remove Duplicates by Key, with Enter at both questions: the result, and the picker's rows. */
export function dedupeByEnter({ text, fileName = 'a.txt', languageId = 'plaintext', select = [[0, 0, 0, 0]] }) {
  const excerpt = { lines: linesOf(text.split(/\r?\n/)), fileName, languageId, selections: select };
  const overview = overviewOf(excerpt, checkSettings({}), {}, 'picked');
  const { suggestions, countRemovals } = samenessOf(overview, overview.probe);
  const args = { by: suggestions[0].key, ...suggestions[0].layout, keep: doesLastWin(overview) ? 'last' : undefined };
  const rows = suggestions.map(({ key, name }) => ({ name, ...countRemovals([key]) }));
  return { ...play({ command: 'dedupeByKey', text, fileName, languageId, select, args, isByHand: true }), rows };
}
