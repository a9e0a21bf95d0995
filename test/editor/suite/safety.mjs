import { assert } from 'chai';
import * as vscode from 'vscode';
import { assertRefused, lineup, open, sleep, until } from './support.mjs';

// Enough lines for the worker, in reverse order.
const LARGE = Array.from({ length: 150_000 }, (_, at) => `line ${150_000 - at}`).join('\n');
// Each key costs a moment, so that the run outlasts what a test does meanwhile and no pattern is stopped.
const SLOW = { text: `${'a'.repeat(22)}!\nb\na\n`, args: { by: [{}, ...Array(30).fill({ regex: '^(a+)+$' })] } };

export default function () {
  describe('safety', () => {
    it('refuses without an editor, and names the size limit', async () => {
      await until(() => !vscode.window.activeTextEditor, 'no editor');
      assertRefused(await lineup('sort'), /50 MB/);
    });

    for (const [kind, options] of Object.entries({
      'file system': { scheme: 'frozen' },
      file: { fileName: 'locked.txt' },
    })) {
      it(`refuses a read-only ${kind}`, async () => {
        const { document } = await open('b\na', options);
        assertRefused(await lineup('sort'), /read-only/);
        assert.strictEqual(document.getText(), 'b\na');
      });
    }

    it('refuses text that changed during a prompt', async () => {
      const editor = await open('b x\na y');
      const running = lineup('sortBySuffix');
      await until(() => vscode.window.visibleTextEditors.length === 2, 'the preview');
      await editor.edit((edit) => edit.insert(new vscode.Position(0, 0), 'typed z\n'));
      await vscode.commands.executeCommand('workbench.action.acceptSelectedQuickOpenItem');
      assertRefused(await running, /changed/);
      assert.strictEqual(editor.document.getText(), 'typed z\nb x\na y');
    });

    it('keeps what is typed during a run', async () => {
      const { document } = await open(SLOW.text);
      const running = lineup('sort', SLOW.args);
      await sleep(20);
      await vscode.commands.executeCommand('type', { text: 'typed ' });
      assertRefused(await running, /changed/);
      assert.strictEqual(document.getText(), `typed ${SLOW.text}`);
    });

    it('writes nothing to a file closed during a run, nor to the one shown instead', async () => {
      const other = await open('z\ny');
      const { document } = await open(SLOW.text);
      const running = lineup('sort', SLOW.args);
      await sleep(20);
      await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
      assertRefused(await running, /closed/);
      assert.deepEqual([other.document.getText(), document.getText()], ['z\ny', SLOW.text]);
    });

    it('refuses a second command during a run, and finishes the first @full', async () => {
      const { document } = await open(LARGE);
      const [first, second] = await Promise.all([lineup('sort'), lineup('removeMatching', { match: '7' })]);
      assertRefused(second, /still working/);
      assert.isTrue(first.changed);
      assert.isTrue(document.getText() === LARGE.split('\n').reverse().join('\n'));
    });

    it('keeps the extension host running while a pattern runs away @full', async () => {
      await open(`${'a'.repeat(60)}!\nb`);
      let ticks = 0;
      const ticker = setInterval(() => ticks++, 20);
      assertRefused(await lineup('sort', { by: { template: [{ regex: 'b' }, { regex: '(a+)+$' }] } }), /"\(a\+\)\+\$"/);
      clearInterval(ticker);
      assert.isAbove(ticks, 20);
      assert.isTrue((await lineup('sortDescending', { by: { regex: '\\w' } })).changed);
    });

    it('stops a pattern that is slow on every line, though never stuck @full', async () => {
      await open(`${'a'.repeat(22)}!\n`.repeat(20_000));
      assertRefused(await lineup('keepMatching', { match: '^(a+)+$', mode: 'regex' }), /ran away/);
    });

    it('lets an honest pattern finish a million lines @full', async () => {
      const { document } = await open(Array.from({ length: 1_000_000 }, (_, at) => `id=${at}`).join('\n'));
      assert.isTrue((await lineup('removeMatching', { match: '^\\w+=9{6}$', mode: 'regex' })).changed);
      assert.strictEqual(document.lineCount, 999_999);
    });
  });
}
