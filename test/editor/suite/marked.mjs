// Warnings, quick fixes and saves of marked regions.
import { assert } from 'chai';
import * as vscode from 'vscode';
import { hasProblems, insert, problemsOf, quickFixAt, saveWithFixes } from './problems.mjs';
import { configure, lineup, open, sleep, stored, until } from './support.mjs';

const region = (options, body) => `# lineup:start ${options}\n${body}\n# lineup:end\n`;
const [UNSORTED, SORTED] = [region('', 'b\na'), region('', 'a\nb')];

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

    it('are mended by "source.fixAll" too, unless Lineup is opted out', async () => {
      const { document } = await open(UNSORTED);
      await saveWithFixes({ 'source.fixAll': 'explicit', 'source.fixAll.lineup': 'never' });
      assert.strictEqual(stored(document), UNSORTED);
      await saveWithFixes({ 'source.fixAll': 'explicit' });
      assert.strictEqual(stored(document), SORTED);
    });

    it('are mended by Save All in a tab that is not shown', async () => {
      const editor = await open(UNSORTED);
      await insert(editor, 1, 0, 'c\n');
      await open('other');
      await saveWithFixes(undefined, 'saveFiles');
      assert.strictEqual(stored(editor.document), region('', 'a\nb\nc'));
    });

    it('lose no line to a key that is typed while they are mended', async () => {
      // VS Code takes a second to compare such lines character by character, if it is given the chance.
      const paths = Array.from({ length: 1500 }, (_, at) => `src/${((at * 7919) % 1500) * 6151}/${(at * 31) % 97}.ts`);
      const { document } = await open(`\n${region('', paths.join('\n'))}`);
      await hasProblems(document, 1);
      const saving = saveWithFixes();
      await Promise.race([sleep(700), until(() => document.version > 1, 'the mending')]);
      await vscode.commands.executeCommand('type', { text: 'typed\n' });
      await saving;
      const lines = document.getText().split('\n');
      assert.deepEqual(lines.slice(0, 3), ['typed', '', '# lineup:start ']);
      assert.isTrue(lines.slice(3, -2).sort().join() === paths.sort().join(), 'every line is whole');
    });

    for (const [state, hide] of Object.entries({ shown: () => {}, hidden: () => open('other') })) {
      it(`take no fix in a read-only file that is ${state}`, async () => {
        const { document } = await open(UNSORTED, { fileName: 'locked.txt' });
        await hasProblems(document, 1);
        const fix = await quickFixAt(document, 1);
        await hide();
        await fix();
        assert.strictEqual(document.getText(), UNSORTED);
      });
    }

    // On desktop the suite is loaded as tests, and not as an extension that could add a language.
    it("are written with the comment of another extension's language", async function () {
      if (!(await vscode.languages.getLanguages()).includes('toy')) this.skip();
      const { document } = await open('b\n!! Why\na\n', { fileName: 'a.toy' });
      await lineup('keepInOrder', {});
      assert.strictEqual(document.getText(), '!! lineup:start\n!! Why\na\nb\n!! lineup:end\n');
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

    it('let a save go ahead unmended when many patterns run away @full', async () => {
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
