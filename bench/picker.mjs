// How soon a picker's preview follows a key, and what a window's first command costs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withWindow } from './editor.mjs';
import { inputOf } from './jobs.mjs';
import { median, printTable, ratio, ROUNDS } from './report.mjs';

const SIZES = [30, 300, 1500, 20_000];
const KEYS = 8;

/** In the extension host: the time to the first preview, and from each arrow key to the next. */
async function timePicker(vscode, { path, keys }) {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const isPreview = ({ document }) => document.uri.scheme.startsWith('lineup-preview') && document.lineCount > 20;
  const preview = () => vscode.window.visibleTextEditors.find(isPreview)?.document;
  async function timeUntil(isDone, command) {
    const start = performance.now();
    void vscode.commands.executeCommand(command);
    while (!isDone()) {
      if (performance.now() - start > 30_000) throw new Error(`${command} gave no preview`);
      await pause(1);
    }
    return performance.now() - start;
  }
  await vscode.window.showTextDocument(vscode.Uri.file(path));
  await pause(1000);
  const first = await timeUntil(preview, 'lineup.sortBySuffix');
  const arrows = [];
  for (let key = 0; key < keys; key++) {
    await pause(400);
    const { version } = preview();
    const command = `workbench.action.quickOpenSelect${key % 2 === 0 ? 'Next' : 'Previous'}`;
    arrows.push(await timeUntil(() => preview().version > version, command));
  }
  await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
  while (preview()) await pause(1);
  return { first, arrows };
}

/** A tiny edit that VS Code sends to the worker which all editors share, so it waits for whatever is left running there. */
async function timeSharedWorker(vscode) {
  const { uri } = vscode.window.activeTextEditor.document;
  const edit = new vscode.WorkspaceEdit();
  edit.replace(uri, new vscode.Range(0, 0, 0, 1), String(Math.random()));
  const start = performance.now();
  await vscode.workspace.applyEdit(edit);
  const ms = performance.now() - start;
  await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  return ms;
}

async function timeSort(vscode, path) {
  await vscode.window.showTextDocument(vscode.Uri.file(path));
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const start = performance.now();
  const { changed } = await vscode.commands.executeCommand('lineup.sort');
  if (!changed) throw new Error('The sort changed nothing.');
  return performance.now() - start;
}

let fileCount = 0;

function listFile({ workspace }, size) {
  const path = join(workspace, `${++fileCount}.txt`);
  writeFileSync(path, inputOf('paths', size));
  return path;
}

async function arrowRows(window) {
  const runs = SIZES.map(() => ({ arrows: [], after: [] }));
  for (let round = 0; round < 3; round++) {
    for (const [at, size] of SIZES.entries()) {
      runs[at].arrows.push(...(await window.evaluate(timePicker, { path: listFile(window, size), keys: KEYS })).arrows);
      runs[at].after.push(await window.evaluate(timeSharedWorker));
    }
  }
  return runs.map(({ arrows, after }, at) => ({
    Rows: SIZES[at],
    ms: Math.round(median(arrows)),
    [`÷ ${SIZES[0]} rows`]: ratio(median(arrows), median(runs[0].arrows)),
    'A small diff afterwards, ms': Math.round(median(after)),
  }));
}

async function firstUseRow(work, timeOnce) {
  const pairs = [];
  for (let round = 0; round < ROUNDS; round++)
    pairs.push(
      await withWindow(async (window) => {
        // Nobody runs a command while the window is still starting.
        await window.page.waitForTimeout(3000);
        return [await timeOnce(window, listFile(window, 300)), await timeOnce(window, listFile(window, 300))];
      }),
    );
  const [first, second] = [0, 1].map((nth) => Math.round(median(pairs.map((pair) => pair[nth]))));
  return { Work: work, 'First, ms': first, 'Second, ms': second, 'More, ms': first - second };
}

export async function benchPicker() {
  printTable('From an arrow key to the preview', await withWindow(arrowRows));
}

export async function benchFirstUse() {
  printTable("A window's first use, 300 lines", [
    await firstUseRow('a sort', ({ evaluate }, path) => evaluate(timeSort, path)),
    await firstUseRow('a preview', async ({ evaluate }, path) => (await evaluate(timePicker, { path, keys: 0 })).first),
  ]);
}
