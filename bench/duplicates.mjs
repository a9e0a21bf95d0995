// How soon Remove Duplicates by Key shows its first preview, and what the marks of Show Duplicates cost someone who types.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { withWindow } from './editor.mjs';
import { inputOf } from './jobs.mjs';
import { closePicker, openPicker } from './picker.mjs';
import { middleMean, printTable, ratio, ROUNDS } from './report.mjs';

const LISTS = [
  ['dedupe by email', 'txt', 600],
  ['dedupe by url', 'txt', 600],
  ['log lines', 'log', 2000],
  ['CSV column', 'csv', 2000],
  ['dedupe by email', 'txt', 20_000],
];

async function firstPreviewRows(windows) {
  const rows = [];
  for (const [name, type, size] of LISTS) {
    const times = windows.map(() => []);
    for (let round = 0; round <= ROUNDS * 2; round++) {
      for (const [at, window] of windows.entries()) {
        const path = join(window.workspace, `${rows.length}-${round}.${type}`);
        writeFileSync(path, inputOf(name, size + round));
        const ms = await window.evaluate(openPicker, { path, command: 'lineup.dedupeByKey' });
        await closePicker(window);
        if (round > 0) times[at].push(ms);
      }
    }
    const [own, earlier] = times.map(middleMean);
    rows.push({ List: name, Lines: size, ms: Math.round(own), '÷ baseline': ratio(own, earlier) });
  }
  return rows;
}

/** In the extension host: types in bursts, and gives the time of each key and the longest stall. */
async function typeInto(vscode, { path, isMarked }) {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const { document } = await vscode.window.showTextDocument(vscode.Uri.file(path));
  if (isMarked) await vscode.commands.executeCommand('lineup.showDuplicates', {});
  await pause(2000);
  const keys = [];
  let [tick, stall] = [performance.now(), 0];
  const ticker = setInterval(() => ([stall, tick] = [Math.max(stall, performance.now() - tick), performance.now()]), 5);
  for (let key = 1; key <= 40; key++) {
    const start = performance.now();
    await vscode.commands.executeCommand('type', { text: 'x' });
    keys.push(performance.now() - start);
    // After every fifth key there is time for the marks to be found again.
    await pause(key % 5 ? 100 : 900);
  }
  clearInterval(ticker);
  const marks = vscode.languages.getDiagnostics(document.uri).length;
  await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  return { keys, stall, marks };
}

async function typingRows({ workspace, evaluate }) {
  const rows = [];
  for (const isMarked of [false, true, false, true]) {
    const path = join(workspace, `typed-${rows.length}.txt`);
    writeFileSync(path, `\n${inputOf('paths', 1000).repeat(101)}`);
    const { keys, stall, marks } = await evaluate(typeInto, { path, isMarked });
    const [usual, slowest] = [middleMean(keys), Math.max(...keys)].map(Math.round);
    rows.push({ Marks: marks, 'A key, ms': usual, 'The slowest, ms': slowest, 'Longest stall, ms': Math.round(stall) });
  }
  return rows;
}

export async function benchDuplicates() {
  const { LINEUP_BASELINE: baseline } = process.env;
  const previews = await withWindow((own) =>
    baseline
      ? withWindow((earlier) => firstPreviewRows([own, earlier]), { packages: [resolve(baseline)] })
      : firstPreviewRows([own]),
  );
  printTable('The first preview of Remove Duplicates by Key', previews);
  printTable('Typing above 100,000 copies', await withWindow(typingRows));
}
