// How soon a picker's preview follows a key, and what a window's first command costs.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withWindow } from './editor.mjs';
import { inputOf } from './jobs.mjs';
import { median, printTable, ratio, ROUNDS } from './report.mjs';

const SIZES = [30, 300, 1500, 20_000];
const KEYS = Array(4).fill(['ArrowDown', 'ArrowUp']).flat();
const PREVIEW = '.monaco-editor[data-uri^="lineup-preview"] .view-lines';

/** In the extension host: opens a picker, and gives the time to its first preview. */
export async function openPicker(vscode, { path, command = 'lineup.sortBySuffix' }) {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const isPreview = ({ document }) => document.uri.scheme.startsWith('lineup-preview') && document.lineCount > 3;
  await vscode.window.showTextDocument(vscode.Uri.file(path));
  await pause(1000);
  const start = performance.now();
  void vscode.commands.executeCommand(command);
  while (!vscode.window.visibleTextEditors.some(isPreview)) {
    if (performance.now() - start > 30_000) throw new Error('The picker gave no preview.');
    await pause(1);
  }
  return performance.now() - start;
}

export async function closePicker({ page }) {
  await page.keyboard.press('Escape');
  await page.waitForSelector(PREVIEW, { state: 'detached' });
}

/** In the page: from the latest key until the preview shows other lines. */
function watchPreview(selector) {
  const view = globalThis.document.querySelector(selector);
  const shown = () =>
    [...view.children]
      .map(({ textContent }) => textContent)
      .sort()
      .join();
  const before = shown();
  let pressedAt;
  const notePress = () => (pressedAt = performance.now());
  globalThis.addEventListener('keydown', notePress, true);
  globalThis.previewTime = new Promise((resolve) => {
    const observer = new globalThis.MutationObserver(() => {
      if (shown() === before) return;
      observer.disconnect();
      globalThis.removeEventListener('keydown', notePress, true);
      resolve(performance.now() - pressedAt);
    });
    observer.observe(view, { childList: true, subtree: true });
    setTimeout(() => resolve(NaN), 30_000);
  });
}

async function timeKey({ page }, key) {
  await page.waitForTimeout(400);
  await page.evaluate(watchPreview, PREVIEW);
  await page.keyboard.press(key);
  const ms = await page.evaluate(() => globalThis.previewTime);
  if (Number.isNaN(ms)) throw new Error(`${key} gave no new preview.`);
  return ms;
}

/** What VS Code itself needs to put other lines into the open preview. */
async function timeBareRedraw(vscode) {
  const { document } = vscode.window.visibleTextEditors.find((editor) =>
    editor.document.uri.scheme.includes('preview'),
  );
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(0, 0, document.lineCount, 0),
    document.getText().split('\n').reverse().join('\n'),
  );
  await new Promise((resolve) => setTimeout(resolve, 400));
  const start = performance.now();
  await vscode.workspace.applyEdit(edit);
  return performance.now() - start;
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
  const runs = SIZES.map(() => ({ arrows: [], redraws: [], after: [] }));
  for (let round = 0; round < 3; round++) {
    for (const [at, size] of SIZES.entries()) {
      await window.evaluate(openPicker, { path: listFile(window, size) });
      for (const key of KEYS) runs[at].arrows.push(await timeKey(window, key));
      for (let turn = 0; turn < 3; turn++) runs[at].redraws.push(await window.evaluate(timeBareRedraw));
      await closePicker(window);
      runs[at].after.push(await window.evaluate(timeSharedWorker));
    }
  }
  return runs.map(({ arrows, redraws, after }, at) => ({
    Rows: SIZES[at],
    ms: Math.round(median(arrows)),
    [`÷ ${SIZES[0]} rows`]: ratio(median(arrows), median(runs[0].arrows)),
    'The bare redraw, ms': Math.round(median(redraws)),
    'A small diff afterwards, ms': Math.round(median(after)),
  }));
}

async function firstUseRow(work, size, timeOnce) {
  const pairs = [];
  for (let round = 0; round < ROUNDS; round++)
    pairs.push(
      await withWindow(async (window) => {
        // Nobody runs a command while the window is still starting.
        await window.page.waitForTimeout(3000);
        return [await timeOnce(window, listFile(window, size)), await timeOnce(window, listFile(window, size))];
      }),
    );
  const [first, second] = [0, 1].map((nth) => Math.round(median(pairs.map((pair) => pair[nth]))));
  return { Work: work, Lines: size, 'First, ms': first, 'Second, ms': second, 'More, ms': first - second };
}

export async function benchPicker() {
  printTable('From an arrow key to the preview', await withWindow(arrowRows));
}

export async function benchFirstUse() {
  const rows = [];
  for (const size of [300, 2000, 20_000])
    rows.push(await firstUseRow('a sort', size, ({ evaluate }, path) => evaluate(timeSort, path)));
  const timePreview = async (window, path) => {
    const ms = await window.evaluate(openPicker, { path });
    await closePicker(window);
    return ms;
  };
  rows.push(await firstUseRow('a preview', 300, timePreview));
  printTable("A window's first use", rows);
}
