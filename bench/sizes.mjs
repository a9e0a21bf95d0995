// The lists that people have, from fifty lines up: a command against the bare edit of the same result.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { coreTime } from './core.mjs';
import { withWindow } from './editor.mjs';
import { ALL_JOBS, inputOf, SHAPES, sourceFile } from './jobs.mjs';
import { median, printTable, ratio } from './report.mjs';

const MAIN_JOBS = ['suffix', 'template', 'group', 'dedupe by key', 'move'];
const SIZES = (process.env.LINEUP_SIZES ?? '50,2000,20000,200000').split(',').map(Number);
const roundsFor = (size) => (size > 50_000 ? 5 : 9);

/**
 * In the extension host. The commands and the bare edit take turns on one document, after a round that is not counted.
 * The bare edit writes what the first command made of `lines`, or else of the whole text.
 */
async function race(vscode, { path, commands, rounds, lines, cursor }) {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const editor = await vscode.window.showTextDocument(vscode.Uri.file(path));
  const { document } = editor;
  const range = () => new vscode.Range(lines?.[0] ?? 0, 0, lines?.[1] ?? document.lineCount, 0);
  const write = (text) => editor.edit((edit) => edit.replace(range(), text));
  const original = document.getText(range());
  let result;
  const runs = [...commands.map((command) => () => vscode.commands.executeCommand(...command)), () => write(result)];
  const times = runs.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [at, run] of runs.entries()) {
      editor.selection = new vscode.Selection(...(cursor ? [...cursor, ...cursor] : [0, 0, document.lineCount - 1, 0]));
      // A language server reads the source file again after each edit.
      await pause(cursor ? 2500 : 200 + document.lineCount / 200);
      const [start, { version }] = [performance.now(), document];
      await run();
      while (document.version === version && performance.now() - start < 60_000) await pause(1);
      if (round > 0) times[at].push(performance.now() - start);
      if (document.version === version) throw new Error(`${commands[at]} changed nothing`);
      result ??= document.getText(range());
      await write(original);
    }
  }
  await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  return times;
}

const textOf = (name, size) => (ALL_JOBS[name].cursor ? sourceFile() : inputOf(name, size));

async function row({ evaluate, workspace }, name, { size, core }, others = []) {
  const { type = 'txt', step, cursor, lines } = ALL_JOBS[name];
  const path = join(workspace, `${size}.${type}`);
  writeFileSync(path, textOf(name, size));
  const commands = [cursor ? ['lineup.sortList'] : ['lineup.run', { steps: [step] }], ...others];
  const medians = (await evaluate(race, { path, rounds: roundsFor(size), commands, cursor, lines })).map(median);
  const [own, bare] = [medians[0], medians.at(-1)];
  const found = {
    Work: name,
    Lines: size,
    ms: Math.round(own),
    'Bare edit, ms': Math.round(bare),
    'The core alone, ms': Math.round(core),
    '÷ bare edit': ratio(own, bare),
    '÷ aim': ratio(own, 1.25 * bare + 10),
    ...(others.length > 0 && { "÷ VS Code's own": ratio(own, medians[1]) }),
  };
  // The whole takes long, and its table comes last.
  console.error(Object.values(found).join('\t'));
  return found;
}

async function printRows(title, names, others) {
  const rows = [];
  for (const name of names) {
    const inputs = [];
    for (const size of name === 'cursor' ? [20_000] : SIZES)
      inputs.push({ size, core: await coreTime(name, textOf(name, size)) });
    // A window keeps the undo history of closed files, so each job gets a fresh one.
    await withWindow(async (window) => {
      for (const input of inputs) rows.push(await row(window, name, input, others));
    });
  }
  printTable(title, rows);
}

export function benchSizes(names = [...MAIN_JOBS, 'cursor']) {
  return printRows('The main jobs', names);
}

export function benchShapes(names = Object.keys(SHAPES)) {
  return printRows('Sort Lines', names, [['editor.action.sortLinesAscending']]);
}
