// Files that a setting keeps in order, and the files that they take their order from.
import { assert } from 'chai';
import * as vscode from 'vscode';
import { hasProblems, insert, problemsOf, quickFixAt, saveWithFixes } from './problems.mjs';
import { assertRefused, configure, lineup, open, sleep, write } from './support.mjs';

const json = (...keys) => `{\n${keys.map((key) => `  "${key}": 1`).join(',\n')}\n}\n`;
const LOCALES = { templates: { locales: { files: '**/locales/*.json', like: 'en.json' } }, keepInOrder: ['locales'] };
const openLocale = (text) => open(text, { fileName: 'locales/de.json', beside: { 'en.json': json('z', 'a') } });
const modelOf = ({ uri }) => vscode.Uri.joinPath(uri, '../en.json');

export default function () {
  describe('a kept file', () => {
    it('gets one warning and a quick fix', async () => {
      await configure(LOCALES);
      const { document } = await openLocale(json('a', 'z'));
      await hasProblems(document, 1);
      assert.match(problemsOf(document)[0].message, /"locales"/);
      const fix = await quickFixAt(document, 1, 'Put this file in order');
      await fix();
      assert.strictEqual(document.getText(), json('z', 'a'));
      await hasProblems(document, 0);
    });

    it('is put in order by a save', async () => {
      await configure(LOCALES);
      const { document } = await openLocale(json('a', 'z'));
      await saveWithFixes();
      assert.deepEqual([document.getText(), document.isDirty], [json('z', 'a'), false]);
    });

    it('is checked again as it is typed in, and when its model changes on disk or in an editor @full', async () => {
      // Not in `locales`: on Linux, VS Code may never watch a folder that was made together with its parent.
      await configure({ ...LOCALES, templates: { locales: { files: '**/de.json', like: 'en.json' } } });
      const editor = await open(json('z', 'a'), { fileName: 'de.json', beside: { 'en.json': json('z', 'a') } });
      await sleep(1500);
      await insert(editor, 1, 0, '  "new": 1,\n');
      await hasProblems(editor.document, 1);
      await write(modelOf(editor.document), json('new', 'z', 'a'));
      await hasProblems(editor.document, 0);
      const model = await vscode.window.showTextDocument(modelOf(editor.document), { viewColumn: 2 });
      await model.edit((edit) => edit.delete(new vscode.Range(1, 0, 2, 0)));
      await hasProblems(editor.document, 1);
    });

    it('is left alone unasked, and while it does not parse @full', async () => {
      for (const [text, settings] of [
        [json('version', 'name'), {}],
        [json('version', 'name').replace(',', ''), { keepInOrder: ['packageJson'] }],
      ]) {
        await configure(settings);
        const { document } = await open(text, { fileName: 'package.json' });
        await sleep(1000);
        await saveWithFixes();
        assert.deepEqual([document.getText(), problemsOf(document)], [text, []]);
      }
    });

    it('takes no order from outside the workspace', async () => {
      for (const like of ['../../../../../b.json', '/b.json']) {
        await configure({ templates: { far: { files: 'a.json', like } } });
        await open(json('b', 'a'), { fileName: 'a.json', beside: {} });
        assertRefused(await lineup('sortFile'), /"far".*inside the workspace/);
      }
    });
  });
}
