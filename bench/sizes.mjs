// The lists that people have, from fifty lines up: a command against VS Code's own, or against the bare edit of the same result.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { coreTime } from './core.mjs';
import { withWindow } from './editor.mjs';
import { ALL_JOBS, AT_CURSOR, inputOf, SHAPES, sourceFile, withCopies } from './jobs.mjs';
import { middleMean, printTable, ratio } from './report.mjs';

const MAIN_JOBS = ['suffix', 'template', 'group', 'dedupe by key', 'move'];
const SIZES = (process.env.LINEUP_SIZES ?? '50,2000,20000,200000').split(',').map(Number);
const roundsFor = (size) => Number(process.env.LINEUP_ROUNDS ?? (size > 50_000 ? 5 : size > 5000 ? 11 : 21));

/**
 * In the extension host. The commands take turns on one document, after a round that is not counted. Two more turns write what
 * the first command made of the list: with that command's own edits, and in one piece. Before each turn a space is typed at the
 * end of the lines `typedAt`, or else of the text, so that no command has seen it.
 */
async function race(vscode, { path, commands, rounds, list: [first, linesBelow] = [0, 1], cursor }) {
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  const editor = await vscode.window.showTextDocument(vscode.Uri.file(path));
  const { document } = editor;
  const range = () => new vscode.Range(first, 0, document.lineCount - linesBelow, 0);
  const apply = (edits) => editor.edit((builder) => edits.forEach((edit) => builder.replace(edit.range, edit.text)));
  const write = (text) => apply([{ range: range(), text }]);
  const original = document.getText(range());
  let result, ownEdits;
  const turns = [...commands, { run: () => apply(ownEdits) }, { run: () => write(result) }];
  const times = turns.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    // On a short list, the turn before can make a difference of 15 ms, so the order varies where it may.
    const order = [...turns.entries()];
    if (!cursor) order.push(...order.splice(0, round % order.length).reverse());
    for (const [at, { call, run, typedAt = [document.lineCount - 1] }] of order) {
      await apply(typedAt.map((line) => ({ range: document.lineAt(line).range.end, text: ' ' })));
      editor.selection = cursor
        ? new vscode.Selection(...cursor, ...cursor)
        : new vscode.Selection(range().start, range().end);
      // A language server reads the source file again after each edit. A fixed pause would always meet the same timer of VS Code's.
      await pause(cursor ? 1500 : 200 + ((37 * round) % 100) + document.lineCount / 200);
      const listener = ownEdits
        ? undefined
        : vscode.workspace.onDidChangeTextDocument((event) => {
            if (event.document === document && event.contentChanges.length > 0) ownEdits = event.contentChanges;
          });
      const [start, { version }] = [performance.now(), document];
      await (call ? vscode.commands.executeCommand(...call) : run());
      while (document.version === version && performance.now() - start < 60_000) await pause(1);
      if (round > 0) times[at].push(performance.now() - start);
      listener?.dispose();
      if (document.version === version) throw new Error(`${call} changed nothing`);
      result ??= document.getText(range());
      await write(original);
    }
  }
  await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  return times;
}

/** The time of each command, then that of the first one's edits alone, and last that of the bare edit. */
async function timesOf({ evaluate, workspace }, fileName, text, turns) {
  const path = join(workspace, fileName);
  writeFileSync(path, text);
  return (await evaluate(race, { path, ...turns })).map(middleMean);
}

/** What a command cannot do without: VS Code's time for its edits, and the work, as the core and as obvious code do it. */
async function boundsOf(job, text, edits) {
  return {
    'Its edits alone, ms': Math.round(edits),
    'The core, ms': Math.round(await coreTime(job, text)),
    'Obvious code, ms': Math.round(await coreTime(job, text, 'obvious')),
  };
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
    const text = inputOf(name, size);
    const [own, edits, bare] = await timesOf(window, `${size}.${type}`, text, { commands, rounds: roundsFor(size) });
    return {
      ms: Math.round(own),
      'Bare edit, ms': Math.round(bare),
      '÷ bare edit': ratio(own, bare),
      '÷ aim': ratio(own, 1.25 * bare + 10),
      ...(await boundsOf(name, text, edits)),
    };
  });
}

function benchAgainst(title, names, { textOf, job }, ...ids) {
  const commands = ids.map((id) => ({ call: [id] }));
  return printRows(title, names, SIZES, async (window, name, size) => {
    const [text, turns] = [textOf(name, size), { commands, rounds: roundsFor(size) }];
    const [own, builtIn, edits, bare] = await timesOf(window, `${size}.txt`, text, turns);
    return {
      ms: Math.round(own),
      "VS Code's own, ms": Math.round(builtIn),
      'Bare edit, ms': Math.round(bare),
      "÷ VS Code's own": ratio(own, builtIn),
      '÷ aim': ratio(own, builtIn + 5),
      ...(await boundsOf(job, text, edits)),
    };
  });
}

export function benchSort(names = Object.keys(SHAPES)) {
  return benchAgainst(
    'Sort Lines',
    names,
    { textOf: inputOf, job: 'natural' },
    'lineup.sort',
    'editor.action.sortLinesAscending',
  );
}

export function benchDedupe(names = Object.keys(SHAPES)) {
  const textOf = (name, size) => withCopies(inputOf(name, size));
  return benchAgainst(
    'Remove Duplicate Lines',
    names,
    { textOf, job: 'dedupe' },
    'lineup.dedupe',
    'editor.action.removeDuplicateLines',
  );
}

export function benchCursor(names = ['natural', ...MAIN_JOBS]) {
  return printRows('Ten items at the cursor', names, [20_000], async (window, name, size) => {
    const call =
      name === 'natural' ? ['lineup.sortList'] : ['lineup.run', { steps: [ALL_JOBS[name].step], in: 'list' }];
    // Each turn finds the text that the one before was given. Edits at both ends leave nothing of its scan to reuse.
    const commands = [[0, size], [AT_CURSOR.list[0] - 1], []].map((typedAt) => ({ call, typedAt }));
    const turns = { ...AT_CURSOR, commands, rounds: roundsFor(size) };
    const [unread, typed, previewed, edits, bare] = await timesOf(window, 'source.ts', sourceFile(), turns);
    return {
      'Not read before, ms': Math.round(unread),
      'After typing, ms': Math.round(typed),
      'After a preview, ms': Math.round(previewed),
      'Its edits alone, ms': Math.round(edits),
      'Bare edit, ms': Math.round(bare),
      'Aim, ms': Math.round(2 * bare + 10),
    };
  });
}
