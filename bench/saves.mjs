// What mending adds to a save.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withWindow } from './editor.mjs';
import { median, printTable, ratio } from './report.mjs';

const ROUNDS = 11;
const upTo = (count) => Array.from({ length: count }, (_, at) => at);

const region = (at) => [`list${at} = [`, '    # lineup:start', ...upTo(100).map((item) => `    "item ${item}",`)];
const MARKED = upTo(50).flatMap((at) => [...region(at), '    # lineup:end', ']']);
const STRAY_ITEM = '    "item 50b",\n';
const strayIn = (at) => ({ text: STRAY_ITEM, typedAt: 104 * at + 2, belongsAt: 104 * at + 54 });

/** Each stray is a line that is typed in the wrong place. Line numbers count the strays above. */
const FILES = {
  '50 regions of 100 lines, one out of order': { type: 'py', lines: MARKED, strays: [strayIn(0)] },
  'the same, all out of order': { type: 'py', lines: MARKED, strays: upTo(50).map(strayIn) },
  'a kept file of 5,000 keys': {
    type: 'json',
    lines: JSON.stringify(Object.fromEntries(upTo(5000).map((at) => [`key${at}`, 'text'])), null, 2).split('\n'),
    strays: [{ text: '  "key50b": "",\n', typedAt: 2, belongsAt: 53 }],
  },
};

/**
 * In the extension host. The save follows the typing at once, before any check has run. The action `bare` makes the same
 * moves, known beforehand.
 */
async function timeSave(vscode, { path, action, strays }) {
  const actions = Object.fromEntries(
    ['lineup', 'bare'].map((name) => [`source.fixAll.${name}`, name === action ? 'explicit' : 'never']),
  );
  await vscode.workspace.getConfiguration('editor').update('codeActionsOnSave', actions, true);
  const editor = await vscode.window.showTextDocument(vscode.Uri.file(path));
  const lineStart = (line) => new vscode.Position(line, 0);
  const move = (edit, { text, typedAt, belongsAt }, above) => {
    edit.delete(editor.document.lineAt(typedAt + above).rangeIncludingLineBreak);
    edit.insert(lineStart(belongsAt + above), text);
  };
  const kind = vscode.CodeActionKind.SourceFixAll.append('bare');
  const bare = vscode.Disposable.from(
    vscode.commands.registerCommand('bare', () =>
      editor.edit((edit) => strays.forEach((stray, above) => move(edit, stray, above))),
    ),
    vscode.languages.registerCodeActionsProvider(
      '*',
      { provideCodeActions: () => [{ title: 'bare', kind, command: { title: 'bare', command: 'bare' } }] },
      { providedCodeActionKinds: [kind] },
    ),
  );
  await new Promise((resolve) => setTimeout(resolve, 1200));
  await editor.edit((edit) => strays.forEach(({ text, typedAt }) => edit.insert(lineStart(typedAt), text)));
  const start = performance.now();
  await vscode.commands.executeCommand('workbench.action.files.save');
  const ms = performance.now() - start;
  const text = editor.document.getText();
  bare.dispose();
  await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
  return { ms, text };
}

async function keepJsonInOrder(vscode) {
  const settings = vscode.workspace.getConfiguration('lineup');
  await settings.update('templates', { kept: { files: '*.json', at: { '**': ['...sorted'] } } }, true);
  await settings.update('keepInOrder', ['kept'], true);
}

async function row({ evaluate, workspace }, name, nth) {
  const { type, lines, strays } = FILES[name];
  const times = { none: [], bare: [], lineup: [] };
  for (let round = 0; round < ROUNDS; round++) {
    const saved = {};
    for (const action of Object.keys(times)) {
      const path = join(workspace, `${nth}-${round}-${action}.${type}`);
      writeFileSync(path, `${lines.join('\n')}\n`);
      const { ms, text } = await evaluate(timeSave, { path, action, strays });
      times[action].push(ms);
      saved[action] = text;
    }
    if (saved.lineup !== saved.bare || saved.lineup === saved.none) throw new Error(`${name}: the saves went wrong`);
  }
  const [plain, bare, own] = Object.values(times).map(median);
  return {
    Save: name,
    'Plain, ms': Math.round(plain),
    'Lineup adds, ms': Math.round(own - plain),
    'The bare fix adds, ms': Math.round(bare - plain),
    '÷ plain': ratio(own, plain),
    '÷ bare fix': ratio(own, bare),
  };
}

export async function benchSaves() {
  const rows = [];
  await withWindow(async (window) => {
    await window.evaluate(keepJsonInOrder);
    for (const [nth, name] of Object.keys(FILES).entries()) rows.push(await row(window, name, nth));
  });
  printTable('A save that mends', rows);
}
