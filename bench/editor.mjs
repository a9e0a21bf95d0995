import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { openWindow } from '../scripts/editor/window.mjs';
import { ALL_JOBS, inputOf, NEARLY_DONE, SHAPES } from './jobs.mjs';
import { median, printTable, ratio, ROUNDS } from './report.mjs';

/** In the extension host: from the call until the new text is back, the longest stall meanwhile, and the peak memory so far. */
async function timeOne(vscode, { path, command, args }) {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const editor = await vscode.window.showTextDocument(vscode.Uri.file(path));
  const { document } = editor;
  const { lineCount, version } = document;
  const last = document.lineAt(lineCount - 2).range.end;
  // The bare edit writes the same lines in another order, worked out beforehand.
  const reversed = command
    ? ''
    : Array.from({ length: lineCount - 1 }, (_, at) => document.lineAt(lineCount - 2 - at).text).join('\n');
  editor.selection = new vscode.Selection(new vscode.Position(0, 0), last);
  await pause(lineCount > 1e5 ? 2500 : 400);

  const start = performance.now();
  let [tick, stall] = [start, 0];
  const beat = () => ([stall, tick] = [Math.max(stall, performance.now() - tick), performance.now()]);
  const ticker = setInterval(beat, 5);
  if (command) await vscode.commands.executeCommand(command, ...(args ? [args] : []));
  else await editor.edit((edit) => edit.replace(editor.selection, reversed));
  while (document.version === version && performance.now() - start < 120_000) await pause(1);
  const ms = performance.now() - start;
  beat();
  clearInterval(ticker);
  if (document.version === version) throw new Error(`${command} changed nothing`);
  // Reverting a million lines keeps the window busy for up to a minute.
  await document.save();
  await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
  return { ms, stall, megabytes: process.resourceUsage().maxRSS / 1024 };
}

const lineup = (name) => ({ command: 'lineup.run', args: { steps: [ALL_JOBS[name].step] } });
const BUILT_IN = {
  ...Object.fromEntries(
    [...Object.keys(SHAPES), '100 out of place'].map((name) => [name, 'editor.action.sortLinesAscending']),
  ),
  '100 duplicates': 'editor.action.removeDuplicateLines',
};

export async function withWindow(work, options) {
  const window = await openWindow(options);
  try {
    await window.evaluate((vscode) => vscode.workspace.getConfiguration().update('files.autoSave', 'off', true));
    return await work(window);
  } finally {
    await window.close();
  }
}

/** Gives each contender a window, so that the peak memory of that window's extension host is its own. */
function inOwnWindows([first, ...rest], work) {
  if (!first) return work([]);
  const { packages, ...contender } = first;
  return withWindow((window) => inOwnWindows(rest, (others) => work([{ ...contender, window }, ...others])), {
    packages,
  });
}

/** The contenders take turns, after a round that is not counted, so that a slow spell of the machine falls on all alike. */
async function race(contenders, text, type) {
  const results = contenders.map(() => []);
  for (let round = 0; round <= ROUNDS; round++) {
    // A window is still busy with its save when the next turn starts, so nobody always follows the same one.
    const order = [...contenders.entries()];
    for (const [at, { window, name, ...call }] of round % 2 ? order.reverse() : order) {
      const path = join(window.workspace, `${round}.${type}`);
      writeFileSync(path, text);
      const run = await window.evaluate(timeOne, { path, ...call });
      // The whole takes long, and its table comes last.
      console.error(`${name}: ${Math.round(run.ms)} ms, stall ${Math.round(run.stall)} ms`);
      if (round > 0) results[at].push(run);
    }
  }
  const [first] = results;
  const spreadOf = (values) => `${Math.min(...values).toFixed(2)}–${Math.max(...values).toFixed(2)}`;
  const medianOf = (runs, figure) => median(runs.map((run) => run[figure]));
  return results.map((runs, at) => ({
    Work: contenders[at].name,
    ms: Math.round(medianOf(runs, 'ms')),
    '÷ first': ratio(medianOf(runs, 'ms'), medianOf(first, 'ms')),
    'Round by round': spreadOf(runs.map(({ ms }, round) => ms / first[round].ms)),
    'Longest stall, ms': Math.round(medianOf(runs, 'stall')),
    'Peak memory, MB': Math.round(runs.at(-1).megabytes),
  }));
}

export async function benchEditor(names = Object.keys({ ...SHAPES, ...NEARLY_DONE })) {
  const rows = [];
  for (const name of names) {
    const { LINEUP_BASELINE: baseline } = process.env;
    const earlier = baseline && { name: `baseline (${name})`, ...lineup(name), packages: [resolve(baseline)] };
    const contenders = [
      earlier || { name: `bare edit (${name})` },
      { name, ...lineup(name) },
      BUILT_IN[name] && { name: `built-in (${name})`, command: BUILT_IN[name] },
      // It shows how far two windows differ that run the same code.
      earlier && { ...earlier, name: `baseline again (${name})` },
    ].filter(Boolean);
    const [text, { type = 'txt' }] = [inputOf(name, 1_000_000), ALL_JOBS[name]];
    rows.push(...(await inOwnWindows(contenders, (placed) => race(placed, text, type))));
  }
  printTable('In the editor, 1,000,000 lines', rows);
}
