import { assert } from 'chai';
import * as vscode from 'vscode';
import { hasProblems, insert, problemsOf, quickFixAt } from './problems.mjs';
import { assertRefused, lineup, open, until } from './support.mjs';

const markedLines = (document) => problemsOf(document).map(({ range }) => range.start.line);
const marks = (document, lines) => until(() => String(markedLines(document)) === String(lines), `marks on ${lines}`);

export default function () {
  describe('the marks of Show Duplicates', () => {
    it('stay within the selected lines as text is added above them', async () => {
      const editor = await open('a\na\nb\nb\n', { select: [[2, 0, 4, 0]] });
      await lineup('showDuplicates', {});
      await marks(editor.document, [3]);
      await insert(editor, 0, 0, 'a\nb\n');
      await marks(editor.document, [5]);
    });

    it('end when the selected lines are deleted @full', async () => {
      const editor = await open('a\na\nb\nb\n', { select: [[2, 0, 4, 0]] });
      await lineup('showDuplicates', {});
      await editor.edit((edit) => edit.delete(editor.selection));
      await hasProblems(editor.document, 0);
    });

    it('go when the tab closes', async () => {
      const { document } = await open('a\na\n');
      await lineup('showDuplicates', {});
      await hasProblems(document, 1);
      await vscode.commands.executeCommand('workbench.action.closeActiveEditor');
      await hasProblems(document, 0);
    });

    it('have fixes that do nothing to a text that has changed since', async () => {
      const editor = await open('a\na\n');
      await lineup('showDuplicates', {});
      const fix = await quickFixAt(editor.document, 1, 'Remove this copy');
      await insert(editor, 0, 0, 'a\n');
      await fix();
      assert.strictEqual(editor.document.getText(), 'a\na\na\n');
    });

    it('show in a read-only file, whose result can also go to the clipboard', async () => {
      const { document } = await open('b\na\nb\n', { scheme: 'frozen' });
      await lineup('showDuplicates', {});
      await marks(document, [2]);
      assert.deepInclude(await lineup('sortUnique', { output: 'clipboard' }), { ok: true, changed: false });
      assert.strictEqual(await vscode.env.clipboard.readText(), 'a\nb\n');
    });
  });

  describe('Show Last Change', () => {
    it('says that the file was closed', async () => {
      await open('b\na\n');
      await lineup('sort');
      await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      assertRefused(await lineup('showLastChange'), /a\.txt, which has been closed/);
    });

    it('says that the file was too long @full', async () => {
      await open(`b\na\n${`${'c'.repeat(999)}\n`.repeat(5001)}`, { select: [[0, 0, 2, 0]] });
      await lineup('sort');
      assertRefused(await lineup('showLastChange'), /keeps no copy of a text of over 5,000,000/);
    });
  });
}
