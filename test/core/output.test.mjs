import assert from 'node:assert/strict';
import fc from 'fast-check';
import { play, runTask } from './support.mjs';

function sent(example) {
  const { ok, message, edits, output } = play(example);
  assert.ok(ok, message);
  assert.deepEqual(edits, []);
  return output?.text;
}

describe('a result that goes elsewhere', () => {
  const output = 'clipboard';

  it('has a line ending after each line, as in the document', () =>
    assert.equal(sent({ text: 'b\r\na', args: { output } }), 'a\r\nb\r\n'));

  it('holds only the selected lines', () =>
    assert.equal(sent({ text: 'z\nb\na\ny\n', select: [[1, 0, 3, 0]], args: { output } }), 'a\nb\n'));

  it('holds only the items of a list inside a line', () => {
    const example = { command: 'sortList', fileName: 'a.js', text: 'x = ["b", "a"];\n', select: [[0, 7, 0, 7]] };
    assert.equal(sent({ ...example, args: { output } }), '"a", "b"\n');
  });

  it('is sent though the lines were in order', () =>
    assert.equal(sent({ text: 'a\nb\n', args: { output } }), 'a\nb\n'));

  it('is not sent when nothing matches', () =>
    assert.equal(sent({ command: 'keepMatching', text: 'a\nb\n', args: { match: 'x', output } }), undefined));

  it('need not be valid in the format of its document', () => {
    const example = { command: 'keepMatching', fileName: 'a.yaml', text: 'a: &x 1\nb: *x\n' };
    assert.equal(sent({ ...example, args: { match: 'b:', items: 'lines', output } }), 'b: *x\n');
    const counts = { command: 'count', fileName: 'a.json', text: '[\n  "a",\n  "a"\n]\n' };
    assert.equal(play(counts).ok, false);
    assert.match(sent({ ...counts, args: { output } }), /2 "a"/);
  });

  it('is named in the message', () =>
    assert.match(play({ text: 'b\na', args: { output: 'editor' } }).message, /in a new editor.*document is unchanged/));

  it('can only be that of the last step', () => {
    const { message } = play({
      command: 'run',
      text: 'b\na',
      args: { steps: [{ op: 'sort', output }, { op: 'reverse' }] },
    });
    assert.match(message, /Step 1 \(sort\) has "output"/);
  });

  it('is refused in a marker', () => {
    const text = '# lineup:start {"output":"editor"}\nb\na\n# lineup:end\n';
    assert.match(runTask('check', 'a.txt', text).problems[0].message, /Leave out "output"/);
  });

  it('is what the command would have written, and never an edit', () => {
    const lines = fc.array(fc.constantFrom('a-1', 'a-2', 'b-1', 'c', 'c'), { minLength: 2 });
    const commands = fc.constantFrom('sort', 'reverse', 'dedupe', 'count', 'sortUnique');
    fc.assert(
      fc.property(lines, commands, (own, command) => {
        const text = `${own.join('\n')}\n`;
        assert.equal(sent({ command, text, args: { output } }), play({ command, text, args: {} }).text);
      }),
    );
  });
});
