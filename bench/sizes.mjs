// The lists that people have, from fifty lines up: a command against VS Code's own, or against the bare edit of the same result.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withWindow } from './editor.mjs';
import { ALL_JOBS, AT_CURSOR, inputOf, SHAPES, sourceFile, withCopies } from './jobs.mjs';
import { median, printTable, ratio } from './report.mjs';

const MAIN_JOBS = ['suffix', 'template', 'group', 'dedupe by key', 'move'];
const SIZES = (process.env.LINEUP_SIZES ?? '50,2000,20000,200000').split(',').map(Number);
const roundsFor = (size) => Number(process.env.LINEUP_ROUNDS ?? (size > 50_000 ? 5 : size > 5000 ? 11 : 21));

/**
 * In the extension host. The commands and the bare edit take turns on one document, after a round that is not counted. The
 * bare edit writes what the first command made of the list. Before each turn a space is typed below the list, so that no
 * command has seen the text, unless it `followsPreview`.
 */
async function race(vscode, { path, commands, rounds, list: [first, linesBelow] = [0, 1], cursor }) {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const editor = await vscode.window.showTextDocument(vscode.Uri.file(path));
  const { document } = editor;
  const range = () => new vscode.Range(first, 0, document.lineCount - linesBelow, 0);
  const write = (text) => editor.edit((edit) => edit.replace(range(), text));
  const original = document.getText(range());
  let result;
  const turns = [...commands, { run: () => write(result) }];
  const times = turns.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    // On a short list, the turn before can make a difference of 15 ms, so the order varies where it may.
    const order = [...turns.entries()];
    if (!cursor) order.push(...order.splice(0, round % order.length).reverse());
    for (const [at, { call, run, followsPreview }] of order) {
      if (!followsPreview) await editor.edit((edit) => edit.insert(new vscode.Position(document.lineCount, 0), ' '));
      editor.selection = cursor
        ? new vscode.Selection(...cursor, ...cursor)
        : new vscode.Selection(range().start, range().end);
      // A language server reads the source file again after each edit.
      await pause(cursor ? 1500 : 200 + document.lineCount / 200);
      const [start, { version }] = [performance.now(), document];
      await (call ? vscode.commands.executeCommand(...call) : run());
      while (document.version === version && performance.now() - start < 60_000) await pause(1);
      if (round > 0) times[at].push(performance.now() - start);
      if (document.version === version) throw new Error(`${call} changed nothing`);
      result ??= document.getText(range());
      await write(original);
    }
  }
  await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  return times;
}

/** The median time of each command, and last that of the bare edit. */
async function mediansOf({ evaluate, workspace }, fileName, text, turns) {
  const path = join(workspace, fileName);
  writeFileSync(path, text);
  return (await evaluate(race, { path, ...turns })).map(median);
}

/** `rowOf` is given a window, and each name with each size. */
async function printRows(title, names, sizes, rowOf) {
  const rows = [];
  // A window keeps the undo history of closed files, so each job gets a fresh one.
  for (const name of names)
    await withWindow(async (window) => {
      for (const size of sizes) {
        rows.push({ Work: name, Lines: size, ...(await rowOf(window, name, size)) });
        // The whole takes long, and its table comes last.
        console.error(Object.values(rows.at(-1)).join('\t'));
      }
    });
  printTable(title, rows);
}

export function benchSizes(names = MAIN_JOBS) {
  return printRows('The main jobs', names, SIZES, async (window, name, size) => {
    const { type = 'txt', step } = ALL_JOBS[name];
    const commands = [{ call: ['lineup.run', { steps: [step] }] }];
    const [own, bare] = await mediansOf(window, `${size}.${type}`, inputOf(name, size), {
      commands,
      rounds: roundsFor(size),
    });
    return {
      ms: Math.round(own),
      'Bare edit, ms': Math.round(bare),
      '÷ bare edit': ratio(own, bare),
      '÷ aim': ratio(own, 1.25 * bare + 10),
    };
  });
}

function benchAgainst(title, names, textOf, ...ids) {
  const commands = ids.map((id) => ({ call: [id] }));
  return printRows(title, names, SIZES, async (window, name, size) => {
    const turns = { commands, rounds: roundsFor(size) };
    const [own, builtIn, bare] = await mediansOf(window, `${size}.txt`, textOf(name, size), turns);
    return {
      ms: Math.round(own),
      "VS Code's own, ms": Math.round(builtIn),
      'Bare edit, ms': Math.round(bare),
      "÷ VS Code's own": ratio(own, builtIn),
      '÷ aim': ratio(own, builtIn + 5),
    };
  });
}

export function benchSort(names = Object.keys(SHAPES)) {
  return benchAgainst('Sort Lines', names, inputOf, 'lineup.sort', 'editor.action.sortLinesAscending');
}

export function benchDedupe(names = Object.keys(SHAPES)) {
  const textOf = (name, size) => withCopies(inputOf(name, size));
  return benchAgainst('Remove Duplicate Lines', names, textOf, 'lineup.dedupe', 'editor.action.removeDuplicateLines');
}

export function benchCursor(names = ['natural', ...MAIN_JOBS]) {
  return printRows('Ten items at the cursor', names, [20_000], async (window, name, size) => {
    const call =
      name === 'natural' ? ['lineup.sortList'] : ['lineup.run', { steps: [ALL_JOBS[name].step], in: 'list' }];
    // The turn before leaves the text as a preview would: read once, and unchanged.
    const turns = { ...AT_CURSOR, commands: [{ call }, { call, followsPreview: true }], rounds: roundsFor(size) };
    const [typed, previewed, bare] = await mediansOf(window, 'source.ts', sourceFile(), turns);
    return {
      'After typing, ms': Math.round(typed),
      'On a text read before, ms': Math.round(previewed),
      'Bare edit, ms': Math.round(bare),
      'After typing ÷ aim': ratio(typed, 2 * bare + 10),
      'Read before ÷ aim': ratio(previewed, 2 * bare + 10),
    };
  });
}
