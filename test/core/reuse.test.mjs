// A job may reuse the lines and the scans of the job before it.
import assert from 'node:assert/strict';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { scanFor } from '../../src/core/scan/scanner.ts';
import { Shelf } from '../../src/core/run/shelf.ts';
import { run } from '../../src/editor/worker/serve.ts';
import { EXAMPLES } from '../examples/index.mjs';
import { applied, jobOf, play } from './support.mjs';

const DOCUMENTS = Object.values(EXAMPLES)
  .flat()
  .filter(({ fileName, text }) => fileName && text?.includes('\n') && text.length < 2000);
const WORK = [
  { command: 'sortList' },
  { command: 'sort' },
  { command: 'reverse', args: { in: 'list' } },
  { command: 'reverse', args: { nested: true } },
  { command: 'sortKeys' },
  { command: 'dedupe' },
  { command: 'sort', args: { items: 'inline', descending: true } },
  { command: 'sortFile' },
  { command: 'sortMarked' },
];

const outlineOf = (document, scan = document.language.grammar.scan) => document.outline(scan);

/** Most turns leave the text as it is, as the keys in a picker do. An edit may keep its length. */
const turn = fc.record({
  work: fc.constantFrom(...WORK),
  place: fc.nat(),
  selectedLines: fc.constantFrom(0, 0, 0, 2, 4),
  edit: fc.option(fc.record({ at: fc.nat(), cut: fc.nat(2), typed: fc.constantFrom('', '\n', '/*', ...'z"`#,[]{}') }), {
    freq: 2,
  }),
  keepsResult: fc.boolean(),
  readsAs: fc.constantFrom({}, {}, {}, {}, { fileName: 'a.yaml' }, { fileName: 'a.py' }),
});

/** The jobs of these turns, each with its outcome. */
function playInTurn({ text: own, fileName, languageId }, copies, turns) {
  let text = Array(copies).fill(own).join('\n');
  return turns.map(({ work, place, selectedLines, edit, keepsResult, readsAs }) => {
    const at = edit ? edit.at % (text.length + 1) : 0;
    if (edit) text = text.slice(0, at) + edit.typed + text.slice(at + edit.cut);
    const job = jobOf({ ...work, text, fileName, languageId });
    const source = Object.assign(job.source, readsAs);
    const lines = source.text.split(source.eol);
    const line = place % lines.length;
    const [last, column] = [Math.min(line + selectedLines, lines.length - 1), place % (lines[line].length + 1)];
    source.selections = [last > line ? [line, 0, last, 0] : [line, column, line, column]];
    const outcome = run(job, () => {});
    if (keepsResult && outcome.ok) text = applied(source.text, outcome.edits, source.eol);
    return { job, outcome };
  });
}

describe('what a job keeps for the next', () => {
  const shelf = new Shelf();
  const open = (example) => shelf.open(jobOf(example)).document;

  it('never changes an outcome, whatever is edited or run between them', () => {
    const anotherText = jobOf({ text: '' });
    const someTurns = fc.array(turn, { minLength: 6, maxLength: 10 });
    fc.assert(
      fc.property(fc.constantFrom(...DOCUMENTS), fc.constantFrom(1, 1, 12), someTurns, (document, copies, turns) => {
        for (const { job, outcome } of playInTurn(document, copies, turns)) {
          run(anotherText, () => {});
          assert.deepEqual(
            run(job, () => {}),
            outcome,
          );
        }
      }),
      { numRuns: 2 * fc.readConfigureGlobal().numRuns },
    );
  });

  it('spares the same text a second scan', () => {
    const file = { fileName: 'a.js', text: 'x = [\n  2,\n  1,\n];' };
    assert.equal(outlineOf(open(file)), outlineOf(open(file)));
  });

  it('spares the same page a second search for its scripts', () => {
    const file = { fileName: 'a.html', text: '<script>a</script>\n<br>' };
    assert.equal(open(file).guests, open(file).guests);
  });

  it('is scanned again where the cursor needs more than a selection did', () => {
    const file = { fileName: 'a.js', text: 'x = [\n  3, 1,\n  2, 0,\n];' };
    play({ ...file, select: [[1, 0, 3, 0]] });
    assert.equal(play({ ...file, command: 'sortList', select: [[1, 2, 1, 2]] }).text, 'x = [\n  0, 1,\n  2, 3,\n];');
  });

  it('spares an edited text the scan of what is far from the edit', () => {
    const read = new Set();
    const scan = scanFor({ pattern: /a/, read: ({ line }, _, end) => (read.add(line), end) });
    for (const last of ['a', 'ab']) {
      read.clear();
      outlineOf(open({ text: 'a\n'.repeat(100) + last }), scan);
    }
    assert.deepEqual([read.has(0), read.has(100)], [false, true]);
  });

  const FAR = '\n'.repeat(50);

  it('lends no scan without commas to an edited text that needs them', () => {
    const text = 'x = [\n  3, 1,\n  2, 0,\n];';
    play({ fileName: 'a.js', text: text + FAR, select: [[1, 0, 3, 0]] });
    const edited = play({ fileName: 'a.js', text: `${text}${FAR}y`, command: 'sortList', select: [[1, 2, 1, 2]] });
    assert.equal(edited.text, `x = [\n  0, 1,\n  2, 3,\n];${FAR}y`);
  });

  it('reads a line again that an edit far away makes the marker of a conflict, or plain again', () => {
    const codeEnds = ['', '>>>>>>>', ''].map(
      (last) => outlineOf(open({ fileName: 'a.js', text: `<<<<<<<\n=======${FAR}${last}` })).codeEnd[0],
    );
    assert.deepEqual(codeEnds, [7, 0, 7]);
  });

  it('is not used for other line endings', () => {
    const job = jobOf({ text: 'a\r\nb\nc' });
    assert.deepEqual(shelf.open(job).document.lines, ['a', 'b\nc']);
    assert.deepEqual(shelf.open({ ...job, source: { ...job.source, eol: '\n' } }).document.lines, ['a\r', 'b', 'c']);
  });

  it('is nothing of the texts before the last two', async () => {
    const [first] = ['a', 'b', 'c'].map((last) => {
      const document = open({ fileName: 'a.js', text: `/*\n*/ \`\n\`${FAR}${last}` });
      outlineOf(document);
      return new WeakRef(document.lines);
    });
    await setImmediate();
    setFlagsFromString('--expose-gc');
    runInNewContext('gc')();
    assert.equal(first.deref(), undefined);
  });

  it('is nothing of a huge text', () => {
    const file = { text: 'a'.repeat(3_000_000) };
    assert.notEqual(open(file), open(file));
  });

  it('is the file that `like` names, unless that is huge', () => {
    const openOther = (text) => {
      const job = jobOf({ text: '' });
      job.source.others = { 'en.json': { text, fileName: 'en.json', languageId: 'json' } };
      return shelf.open(job).openOther('en.json');
    };
    assert.equal(openOther('{}'), openOther('{}'));
    assert.notEqual(openOther(' '.repeat(3_000_000)), openOther(' '.repeat(3_000_000)));
  });
});
