import assert from 'node:assert/strict';
import fc from 'fast-check';
import { editsBetween } from '../../src/core/write/edits.ts';
import { writeSpans } from '../../src/core/write/writeSpans.ts';
import { Joined } from '../../src/core/util/joined.ts';
import { applied, play } from './support.mjs';

const numbered = (count) => Array.from({ length: count }, (_, at) => `item ${at}`);

/** The lines that no edit removes any part of. */
function untouched(text, edits) {
  const isTouched = (line) =>
    edits.some(({ range: [first, from, last, to] }) => {
      const isWholeInside =
        (first < line || (first === line && from === 0)) && (last > line || (last === line && to > 0));
      return isWholeInside && (first !== last || from !== to);
    });
  return text.split('\n').filter((_, line) => !isTouched(line));
}

describe('edits', () => {
  it('give the same text as one large edit, whatever is claimed of where the lines came from', () => {
    const lines = fc.array(fc.constantFrom('', 'a', 'a,', 'b', ' b', '😀', '😁'), { minLength: 1, maxLength: 9 });
    const origins = fc.array(fc.integer({ min: -1, max: 9 }), { minLength: 9, maxLength: 9 });
    fc.assert(
      fc.property(
        lines,
        lines,
        fc.option(origins, { nil: undefined }),
        fc.constantFrom('\n', '\r\n'),
        (before, after, claimed, eol) => {
          const edits = editsBetween(before, { lines: after, origins: claimed }, eol);
          assert.equal(applied(before.join(eol), edits, eol), after.join(eol));
          assert.ok(edits.every(({ text }) => text.isWellFormed()));
        },
      ),
      { numRuns: 20 * fc.readConfigureGlobal().numRuns },
    );
  });

  it('leave as many lines alone as can keep their order, in a short list or where most can', () => {
    const longestRun = (values) => {
      const lengths = [];
      values.forEach(
        (value, at) => (lengths[at] = 1 + Math.max(0, ...lengths.filter((_, before) => values[before] < value))),
      );
      return Math.max(...lengths);
    };
    const short = fc.uniqueArray(fc.nat(99), { minLength: 1, maxLength: 12 });
    // Every fourth value is anywhere.
    const nearlySorted = fc
      .uniqueArray(fc.nat(99), { minLength: 20, maxLength: 20 })
      .map((strays) => strays.flatMap((stray, at) => [0, 2, 4].map((step) => 10 * at + step).concat(2 * stray + 1)));
    fc.assert(
      fc.property(fc.oneof(short, nearlySorted), (values) => {
        const text = `${values.join('\n')}\n`;
        assert.equal(untouched(text, play({ text }).edits).length - 1, longestRun(values));
      }),
    );
  });

  const MANY = numbered(3000);
  const rotated = (lines) => [...lines.slice(1), lines[0]];
  const entries = (lines) => Object.fromEntries(lines.map((line) => [line, { a: 1, b: 2 }]));
  const SMALL_CHANGES = {
    'a sort of lines': { text: rotated(MANY).join('\n') },
    'a sort with commas': { fileName: 'a.json', text: JSON.stringify(rotated(MANY), null, 1) },
    'a sort at every depth': {
      fileName: 'a.json',
      args: { nested: true },
      text: JSON.stringify({ k: entries(rotated(MANY)), l: 1 }, null, 1),
    },
    'a sort of keys': {
      command: 'sortKeys',
      fileName: 'a.json',
      text: JSON.stringify(entries(rotated(MANY)), null, 1),
    },
    'a removal inside blocks': {
      command: 'removeMatching',
      args: { match: 'gone' },
      fileName: 'a.js',
      text: `f({\n gone,\n ${MANY.join(',\n ')},\n gone\n});`,
    },
    'a recipe': {
      command: 'run',
      args: { steps: [{ op: 'dedupe' }, { op: 'sort' }] },
      text: [MANY[9], ...rotated(MANY)].join('\n'),
    },
  };
  for (const [name, example] of Object.entries(SMALL_CHANGES)) {
    it(`touch only what moves in ${name}`, () => {
      const { changed, edits } = play(example);
      const size = edits.reduce((sum, { range, text }) => sum + range[2] - range[0] + text.split('\n').length, 0);
      assert.ok(changed && size < 20, `${size} lines`);
    });
  }

  it('know where each line came from, also far from a list whose items share lines', () => {
    const lines = [...MANY, 'x = [', 'a, b,', 'c, d,', ']', ...MANY];
    const joined = new Joined(lines, { start: 3000, end: 3004 });
    const items = [...joined.text.matchAll(/[a-d]/g)].map(({ index }) => ({ start: index, end: index + 1 }));
    const { lines: after, origins } = writeSpans(joined, [{ items }], () => [0, 1]);
    assert.deepEqual(after, lines.toSpliced(3002, 1));
    assert.deepEqual([...origins], [...lines.keys()].toSpliced(3002, 1));
  });

  it('are joined over the shortest gaps where there would be a thousand', () => {
    const lines = numbered(5000);
    const text = lines
      .flatMap((line, at) => (at % 4 === 0 && (at < 2400 || at > 3000) ? [line, line] : [line]))
      .join('\n');
    const result = play({ command: 'dedupe', text });
    assert.equal(result.text, lines.join('\n'));
    assert.equal(result.edits.length, 999);
    assert.ok(untouched(text, result.edits).includes('item 2700'));
  });

  it('are one where most lines move, but stay apart where few do', () => {
    const lines = numbered(2000);
    for (const count of [50, 2000])
      assert.equal(play({ command: 'shuffle', text: lines.slice(0, count).join('\n') }).edits.length, 1);
    const nearly = lines.map((_, at) => lines[at % 20 === 0 ? 1980 - at : at]).join('\n');
    const { text, edits } = play({ text: nearly });
    assert.equal(text, lines.join('\n'));
    assert.ok(untouched(nearly, edits).length >= 1900);
  });

  it('stay small where one of many paragraphs moves, though the blank lines keep their positions', () => {
    const [first, ...rest] = numbered(10_000).map((title) => `${title}\nmore`);
    const { edits } = play({ command: 'sort', args: { items: 'paragraphs' }, text: [...rest, first].join('\n\n') });
    assert.ok(edits.length > 0 && edits.every(({ text }) => text.length < 100));
  });

  describe('in a long document', () => {
    const lines = numbered(300_000);
    const text = `${lines.join('\n')}\n`;
    const shiftsOf = (edits) =>
      edits.reduce((sum, edit) => sum + (edit.text.split('\n').length - 1) * (lines.length - edit.range[2]), 0);

    it('insert no great number of lines above many others, where matches move', () => {
      const result = play({ command: 'moveMatchingFirst', args: { match: '77' }, text });
      const [matching, others] = [true, false].map((wanted) => lines.filter((line) => line.includes('77') === wanted));
      assert.ok(result.text === `${matching.concat(others).join('\n')}\n`);
      assert.ok(shiftsOf(result.edits) < 1e9);
    });

    it('write it anew where lines leave all parts of it for the top', () => {
      const { edits } = play({ command: 'moveMatchingFirst', args: { match: ['777', '888'] }, text });
      assert.equal(edits.length, 1);
    });

    it('insert no great number of lines where its first part is reversed', () => {
      const result = play({ command: 'reverse', text, select: [[0, 0, 100_000, 0]] });
      assert.ok(result.text === `${lines.slice(0, 100_000).reverse().concat(lines.slice(100_000)).join('\n')}\n`);
      assert.ok(shiftsOf(result.edits) < 1e9);
    });

    it('still leave the rest alone where a thousand lines are', () => {
      const { edits } = play({ command: 'reverse', text, select: [[0, 0, 1000, 0]] });
      assert.ok(edits.length > 0 && edits.every(({ range }) => range[2] <= 1000));
    });
  });
});
