import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runJob } from '../../src/core/runJob.ts';
import { applied, jobOf, play } from './support.mjs';

const show = (example) => play({ command: 'showDuplicates', args: {}, ...example });
const linesMarked = ({ copies }) => copies.first.map(({ range, original }) => [range[0], original[0]]);

/** The text after a quick fix on the nth mark. */
function fixed(example, removes, nth) {
  const [line, column] = show(example).copies.first[nth].range;
  const job = { ...jobOf({ command: 'showDuplicates', args: {}, ...example }), copyChoice: { removes, line, column } };
  return applied(example.text, runJob(job, () => {}).edits, '\n');
}

describe('Show Duplicates', () => {
  const text = 'a 1\nb 1\na 2\nb 2\na 3\n';
  const byWord = { text, args: { by: { field: 1 } } };

  it('marks each later copy with the first, and changes nothing', () => {
    const result = show(byWord);
    assert.deepEqual([result.message, result.edits], ['3 duplicates', []]);
    assert.deepEqual(linesMarked(result), [
      [2, 0],
      [3, 1],
      [4, 0],
    ]);
  });

  it('marks the copies that a removal would take, where the last one stays', () =>
    assert.deepEqual(linesMarked(show({ text, args: { by: { field: 1 }, keep: 'last' } })), [
      [0, 4],
      [1, 3],
      [2, 4],
    ]));

  it('marks an item that shares its line', () => {
    const { copies } = show({ fileName: 'a.json', text: '{ "a": [1, 2, 1] }', select: [[0, 9, 0, 9]], isByHand: true });
    assert.deepEqual(copies.first, [{ range: [0, 14, 0, 15], original: [0, 8, 0, 9] }]);
  });

  it('marks the first thousand, and says how many there are', () => {
    const { copies, message } = show({ text: 'a\n'.repeat(1502) });
    assert.deepEqual([copies.first.length, message], [1000, '1,501 duplicates; the first 1,000 are marked']);
  });

  it('offers to ignore case where only that finds some', () => {
    const { remedies } = show({ text: 'a\nA\n', isByHand: true });
    assert.deepEqual(
      remedies.map(({ label }) => label),
      ['Ignore Case'],
    );
    assert.deepEqual(show({ text: 'a\nA\na\n', isByHand: true }).remedies, []);
  });

  it('refuses the options that make no sense without a result', () => {
    assert.match(show({ text, args: { output: 'editor' } }).message, /takes no "output"/);
    assert.match(show({ text, args: { only: 'unique' } }).message, /takes no "only"/);
  });

  it('removes only the chosen copy', () => assert.equal(fixed(byWord, 'this', 0), 'a 1\nb 1\nb 2\na 3\n'));
  it('keeps only the chosen copy', () => assert.equal(fixed(byWord, 'others', 0), 'b 1\na 2\nb 2\n'));
  it('removes the later copies of one item', () => assert.equal(fixed(byWord, 'later', 0), 'a 1\nb 1\nb 2\n'));

  it('mends the commas when it removes one copy from a line', () => {
    const example = { fileName: 'a.json', text: '{ "a": [1, 1, 2, 1] }', select: [[0, 9, 0, 9]], isByHand: true };
    assert.equal(fixed(example, 'this', 1), '{ "a": [1, 1, 2] }');
  });

  it('marks exactly the lines that Remove Duplicate Lines takes', () =>
    fc.assert(
      fc.property(fc.array(fc.constantFrom('a', 'b', 'c', '', '# a'), { minLength: 1 }), (lines) => {
        const own = `${lines.join('\n')}\n`;
        const marked = linesMarked(show({ text: own })).map(([line]) => line);
        const left = play({ command: 'dedupe', args: {}, text: own }).text.split('\n');
        assert.deepEqual(
          left.filter(Boolean),
          lines.filter((line, at) => line && !marked.includes(at)),
        );
      }),
    ));
});
