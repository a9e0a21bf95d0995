// What VS Code has attached to lines that do not move.
import { assert } from 'chai';
import * as vscode from 'vscode';
import { lineup, open, settle, sleep, until } from './support.mjs';

const TEXT = 'z();\nb();\nc();\nd();\na();\n';

export default function () {
  describe('an edit', () => {
    it('leaves a breakpoint on a line that keeps its order', async () => {
      const { document } = await open('z();\nb();\nc();\nd();\ny();\ne();\n', { fileName: 'a.js' });
      const breakpoint = new vscode.SourceBreakpoint(new vscode.Location(document.uri, new vscode.Position(3, 0)));
      vscode.debug.addBreakpoints([breakpoint]);
      try {
        // The editor draws a breakpoint a moment after it is added, and follows it only from then on.
        await sleep(1000);
        await lineup('sort');
        const lineOf = () => vscode.debug.breakpoints[0].location.range.start.line;
        await until(() => lineOf() !== 3, 'the breakpoint to follow');
        assert.strictEqual(document.lineAt(lineOf()).text, 'd();');
      } finally {
        vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
      }
    });

    it("leaves another editor's selection on such a line", async () => {
      const { document } = await open(TEXT);
      const other = await vscode.window.showTextDocument(document, {
        viewColumn: 2,
        preserveFocus: true,
        selection: new vscode.Range(2, 1, 2, 3),
      });
      await lineup('moveMatchingLast', { match: 'z' });
      await settle();
      assert.deepEqual([other.selection.start.line, document.getText(other.selection)], [1, '()']);
    });
  });
}
