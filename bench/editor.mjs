import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { VSIX } from '../scripts/editor/package.mjs';
import { openWindow } from '../scripts/editor/window.mjs';
import { inputOf, JOBS } from './jobs.mjs';
import { median, printTable, ratio } from './report.mjs';

/** In the extension host: from the call until the new text is back, and the longest stall meanwhile. */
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
  await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  return { ms, stall };
}

async function timeActivation(vscode) {
  const start = performance.now();
  await vscode.extensions.getExtension('lineup.lineup').activate();
  return performance.now() - start;
}

const lineup = (name) => ({ command: 'lineup.run', args: { steps: [JOBS[name].step] } });
const BUILT_IN = { natural: 'editor.action.sortLinesAscending' };

async function withWindow(work) {
  const window = await openWindow();
  try {
    await window.evaluate((vscode) => vscode.workspace.getConfiguration().update('files.autoSave', 'off', true));
    return await work(window);
  } finally {
    await window.close();
  }
}

/** The contenders take turns, so that a slow spell of the machine falls on all alike. */
async function race(window, text, type, contenders, rounds) {
  const results = Object.keys(contenders).map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [at, contender] of Object.values(contenders).entries()) {
      const path = join(window.workspace, `${text.length}-${round}-${at}.${type}`);
      writeFileSync(path, text);
      results[at].push(await window.evaluate(timeOne, { path, ...contender }));
    }
  }
  const medians = results.map((runs) => ({
    ms: median(runs.map(({ ms }) => ms)),
    stall: median(runs.map(({ stall }) => stall)),
  }));
  const [bare] = medians;
  return medians.map(({ ms, stall }, at) => ({
    Work: Object.keys(contenders)[at],
    ms: Math.round(ms),
    '÷ bare edit': ratio(ms, bare.ms),
    'ms over bare edit': Math.round(ms - bare.ms),
    'Longest stall, ms': Math.round(stall),
  }));
}

export async function benchEditor(names = Object.keys(JOBS)) {
  await withWindow(async (window) => {
    await window.page.waitForTimeout(3000);
    const activation = await window.evaluate(timeActivation);
    printTable('Start-up', [
      { 'Activation, ms': Math.round(activation), 'Package, KB': Math.round(statSync(VSIX).size / 1000) },
    ]);
    for (const count of [1000, 10_000, 100_000]) {
      const rows = await race(
        window,
        inputOf('natural', count, 'ASCII'),
        'txt',
        { 'bare edit': {}, natural: lineup('natural') },
        7,
      );
      printTable(`In the editor, ${count.toLocaleString('en')} lines`, rows);
    }
  });

  const rows = [];
  for (const name of names) {
    const contenders = { [`bare edit (${name})`]: {}, [name]: lineup(name) };
    if (BUILT_IN[name]) contenders['built-in sort'] = { command: BUILT_IN[name] };
    let text = inputOf(name, 1_000_000, 'ASCII');
    if (name === 'dedupe by key') {
      // VS Code's own command compares whole lines, so here lines with one key are equal.
      text = text.replace(/ \w+/g, ' the same ending');
      contenders['built-in dedupe'] = { command: 'editor.action.removeDuplicateLines' };
    }
    // A window keeps the undo history of closed files, so each job gets a fresh one.
    rows.push(...(await withWindow((window) => race(window, text, JOBS[name].type ?? 'txt', contenders, 5))));
  }
  printTable('In the editor, 1,000,000 lines', rows);
}
