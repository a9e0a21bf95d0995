// What Lineup costs someone who is typing, or opening a picker.
import { cpSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { VSIX } from '../scripts/editor/package.mjs';
import { coreTime } from './core.mjs';
import { withWindow } from './editor.mjs';
import { inputOf } from './jobs.mjs';
import { median, printTable, ratio } from './report.mjs';

const ROUNDS = 15;

/** A copy that waits to be activated, so that a window can be measured before and after. */
function dormantCopy() {
  const folder = resolve('out', 'dormant');
  cpSync('dist', join(folder, 'dist'), { recursive: true });
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, activationEvents: [], main: 'timed.js' }));
  // Loading the code and calling `activate` is what VS Code counts as an extension's activation.
  const timed = `const start = performance.now(); require('${manifest.main}').activate(context); return performance.now() - start;`;
  writeFileSync(join(folder, 'timed.js'), `exports.activate = (context) => { ${timed} };`);
  return folder;
}

async function timeActivation(vscode) {
  await new Promise((resolve) => setTimeout(resolve, 2000));
  const start = performance.now();
  const own = await vscode.extensions.getExtension('lineup.lineup').activate();
  return { own, whole: performance.now() - start };
}

async function timeEdits(vscode, path) {
  const editor = await vscode.window.showTextDocument(vscode.Uri.file(path));
  await new Promise((resolve) => setTimeout(resolve, 2000));
  const times = [];
  for (let line = 0; line < 300; line++) {
    const start = performance.now();
    await editor.edit((edit) => edit.insert(new vscode.Position(line, 0), 'x'));
    times.push(performance.now() - start);
  }
  return times;
}

async function timeFirstPreview(vscode, path) {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  await vscode.window.showTextDocument(vscode.Uri.file(path));
  await pause(1500);
  const isShown = ({ document }) => document.uri.scheme.startsWith('lineup-preview') && document.lineCount > 100;
  const start = performance.now();
  const running = vscode.commands.executeCommand('lineup.sortBySuffix');
  while (!vscode.window.visibleTextEditors.some(isShown)) await pause(1);
  const ms = performance.now() - start;
  await vscode.commands.executeCommand('workbench.action.closeQuickOpen');
  await running;
  return ms;
}

/** What VS Code itself needs to show as many lines in a new group, with no picker and nothing to work out. */
async function timeBarePane(vscode, path) {
  const { document } = await vscode.window.showTextDocument(vscode.Uri.file(path));
  const text = document.getText(new vscode.Range(0, 0, 2000, 0));
  const scheme = `bare${Date.now()}`;
  const provider = vscode.workspace.registerTextDocumentContentProvider(scheme, {
    provideTextDocumentContent: () => text,
  });
  await new Promise((resolve) => setTimeout(resolve, 1500));
  const start = performance.now();
  await vscode.window.showTextDocument(vscode.Uri.from({ scheme, path: 'bare' }), { viewColumn: 2 });
  const ms = performance.now() - start;
  await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
  provider.dispose();
  return ms;
}

function row(work, ms, baseline, baseMs) {
  const shown = (value) => value?.toFixed(value < 20 ? 1 : 0) ?? '';
  return { Work: work, ms: shown(ms), Against: baseline ?? '', 'Its ms': shown(baseMs), Ratio: ratio(ms, baseMs) };
}

export async function benchEveryday() {
  const list = inputOf('suffix', 100_000);
  const core = await coreTime('suffix', list);
  const measureIn = async ({ page, evaluate, workspace }) => {
    const written = (name, text) => (writeFileSync(join(workspace, name), text), join(workspace, name));
    await page.waitForTimeout(3000);
    await evaluate(timeEdits, written('warm.txt', list));
    const without = await evaluate(timeEdits, written('before.txt', list));
    const activation = await evaluate(timeActivation);
    const edits = await evaluate(timeEdits, written('after.txt', list));

    const [previews, panes] = [[], []];
    for (let round = 0; round <= ROUNDS; round++) {
      const path = written(`list-${round}.txt`, list);
      previews.push(await evaluate(timeFirstPreview, path));
      panes.push(await evaluate(timeBarePane, path));
    }
    return [
      row('activation', activation.own, 'the same with its round trip to the window', activation.whole),
      row('an edit in 100,000 lines without markers', median(edits), 'Lineup not active', median(without)),
      row("a picker's first preview, 100,000 lines", median(previews.slice(1)), "the core's sort", core),
      row('the same', median(previews.slice(1)), 'opening a bare editor group', median(panes)),
      row("the same for a window's first command", previews[0], "the core's sort", core),
    ];
  };
  const rows = await withWindow(measureIn, { folders: [dormantCopy()], packages: [] });
  printTable(`Every day, with a package of ${Math.round(statSync(VSIX).size / 1000)} KB`, rows);
}
