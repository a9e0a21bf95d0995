// Warnings, quick fixes and saves of marked regions.
import { assert } from 'chai';
import * as vscode from 'vscode';
import { configure, open, sleep, stored, until } from './support.mjs';

const region = (options, body) => `# lineup:start ${options}\n${body}\n# lineup:end\n`;
const [UNSORTED, SORTED] = [region('', 'b\na'), region('', 'a\nb')];
const problemsOf = ({ uri }) => vscode.languages.getDiagnostics(uri).filter(({ source }) => source === 'Lineup');
const hasProblems = (document, count) => until(() => problemsOf(document).length === count, `${count} problems`);
const insert = (editor, line, column, text) =>
  editor.edit((edit) => edit.insert(new vscode.Position(line, column), text));

async function saveWithFixes() {
  const settings = vscode.workspace.getConfiguration('editor');
  await settings.update('codeActionsOnSave', { 'source.fixAll.lineup': 'explicit' }, true);
  try {
    await vscode.commands.executeCommand('workbench.action.files.save');
  } finally {
    await settings.update('codeActionsOnSave', undefined, true);
  }
}

async function quickFixAt({ uri }, line) {
  const actions = await vscode.commands.executeCommand(
    'vscode.executeCodeActionProvider',
    uri,
    new vscode.Range(line, 0, line, 0),
    'quickfix',
  );
  const { command, arguments: given } = actions.find(({ title }) => title === 'Put this region in order').command;
  return () => vscode.commands.executeCommand(command, ...given);
}

export default function () {
  describe('marked regions', () => {
    it('get a warning each, whose fix mends that one', async () => {
      const { document } = await open(UNSORTED + UNSORTED);
      await hasProblems(document, 2);
      assert.strictEqual(problemsOf(document)[1].severity, vscode.DiagnosticSeverity.Warning);
      await (
        await quickFixAt(document, 5)
      )();
      assert.strictEqual(document.getText(), UNSORTED + SORTED);
      await hasProblems(document, 1);
    });

    it('take no fix that was made for an older text', async () => {
      const editor = await open(UNSORTED);
      await hasProblems(editor.document, 1);
      const fix = await quickFixAt(editor.document, 1);
      await insert(editor, 1, 0, 'c\n');
      await fix();
      assert.strictEqual(editor.document.getText(), region('', 'c\nb\na'));
    });

    it('are noticed when an edit completes the first marker, and forgotten with it', async () => {
      const editor = await open('x\ny\n# line:start\n');
      await sleep(800);
      await editor.edit((edit) => {
        edit.insert(new vscode.Position(0, 0), 'new\nlines\n');
        edit.insert(new vscode.Position(2, 6), 'up');
      });
      await hasProblems(editor.document, 1);
      await vscode.commands.executeCommand('undo');
      await hasProblems(editor.document, 0);
    });

    it('get no warning with the setting off, and are mended on save still', async () => {
      const { document } = await open(UNSORTED);
      await hasProblems(document, 1);
      await configure({ checkMarked: false });
      await hasProblems(document, 0);
      await saveWithFixes();
      assert.strictEqual(stored(document), SORTED);
    });

    it('stay as they are on a save that asks for no fixes', async () => {
      const editor = await open(UNSORTED);
      await insert(editor, 1, 0, 'c\n');
      await vscode.commands.executeCommand('workbench.action.files.save');
      assert.strictEqual(stored(editor.document), region('', 'c\nb\na'));
    });

    it('warn once of a pattern that runs away, and do not wait for it again @full', async () => {
      const runaway = region('{"by":{"regex":"(a+)+$"}}', `${'a'.repeat(60)}!\nb`);
      const editor = await open(runaway + SORTED);
      await hasProblems(editor.document, 1);
      assert.match(problemsOf(editor.document)[0].message, /ran away/);
      await insert(editor, 5, 0, 'c\n');
      // Another try at the pattern would last as long as the watchdog waits.
      const events = [];
      const watchdog = setTimeout(() => events.push('the watchdog'), 3000);
      await vscode.commands.executeCommand('editor.action.fixAll');
      await until(() => editor.document.getText() === runaway + region('', 'a\nb\nc'), 'the other region');
      clearTimeout(watchdog);
      assert.deepEqual(events, []);
    });

    it('let a save go ahead unmended when many patterns run away', async () => {
      const runaways = [1, 2, 3, 4, 5].map((nth) =>
        region(`{"by":{"regex":"(a+)+$|x{${nth}}"}}`, `${'a'.repeat(60)}!\nb`),
      );
      // A save that waited for all five to be stopped would mend the last region.
      const text = runaways.join('') + UNSORTED;
      const editor = await open(text);
      await insert(editor, 0, 0, 'typed\n');
      await saveWithFixes();
      assert.strictEqual(stored(editor.document), `typed\n${text}`);
    });
  });
}
