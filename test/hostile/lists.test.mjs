import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FILE_NAMES, play } from '../core/support.mjs';
import { BOUND_MS, joinedFrom, letterCount, RUNS, SIZE } from './support.mjs';

const PIECES = [
  '{"b":',
  '{"b":1,"a":2},',
  '[',
  '(a, ',
  '"',
  '# b\n',
  '## a\n',
  '[a.b]\n',
  '[[a]]\n',
  ' ',
  'a,\n',
  ' a:\n',
  '- ',
];

// For each command, the files that it reads and how each opens. In the result, "zx" must come before "zy".
const OBJECT = '{\n  "zy": 1,\n  "zx": 2\n}\n';
const MAPPINGS = {
  'a.json': OBJECT,
  'a.js': `a = ${OBJECT};\n`,
  'a.py': `a = ${OBJECT}`,
  'a.yaml': 'k:\n  zy: 1\n  zx: 2\n---\n',
  'a.toml': '[k]\nzy = 1\nzx = 2\n[l]\n',
};
const OPENINGS = {
  sortList: { ...MAPPINGS, 'a.md': 'List:\n- zy\n- zx\n\nNotes\n\n', 'a.txt': 'zz\nzy\nzx\n\n' },
  sortKeys: MAPPINGS,
  sortSections: { 'a.md': '# zy\n# zx\n# zz\n', 'a.toml': '[zy]\n[zx]\n[zz]\n', 'a.ini': '[zy]\n[zx]\n[zz]\n' },
};
const FAULTS_OF_THE_INPUT = /line \d+ never closes|^Line \d+ (is nested more than|lacks the comma)/;

describe('a list above hostile text', function () {
  this.timeout(0);

  for (const [command, openings] of Object.entries(OPENINGS)) {
    it(`is sorted by ${command} in time, and nothing is lost`, () => {
      const counts = { sorted: 0, refused: 0 };
      fc.assert(
        fc.property(joinedFrom(PIECES, 2), fc.constantFrom(...Object.keys(openings)), (repeated, fileName) => {
          const text = `${openings[fileName]}${repeated.repeat(SIZE / 5 / repeated.length)}\n`;
          const start = performance.now();
          const result = play({ command, fileName, text, select: [[1, 2, 1, 2]] });
          assert.ok(performance.now() - start < BOUND_MS);
          assert.equal(letterCount(result.text), letterCount(text));
          if (result.ok) assert.match(result.text.replace(/[^xy]/g, ''), /^xy$/, result.message);
          else assert.match(result.message, FAULTS_OF_THE_INPUT);
          counts[result.ok ? 'sorted' : 'refused']++;
        }),
        { numRuns: 10 * RUNS, endOnFailure: true },
      );
      assert.ok(counts.sorted > counts.refused, JSON.stringify(counts));
    });
  }
});

const CODE_PIECES = [
  '{',
  '}',
  '[',
  ']',
  '(',
  ')',
  'a',
  ', ',
  ' | ',
  ': ',
  ' = ',
  '"',
  '<a ',
  '>',
  ' class="',
  '\n',
  '  ',
  '- ',
  ';',
  'case ',
];
const OPENING_WORDS = ['', 'class A : ', 'type T = ', 'from m import ', 'switch (k) {\n', 'enum E {', '<a '];

describe('a cursor anywhere in hostile text', function () {
  this.timeout(0);

  it('gets an answer in time in every language, and nothing is lost', () => {
    const places = fc.record({
      fileName: fc.constantFrom(...FILE_NAMES),
      opening: fc.constantFrom(...OPENING_WORDS),
      repeated: joinedFrom(CODE_PIECES, 6),
      length: fc.constantFrom(30, 3000, SIZE / 20),
      share: fc.nat(100),
      isInsisted: fc.boolean(),
    });
    fc.assert(
      fc.property(places, ({ opening, repeated, length, share, ...rest }) => {
        const text = opening + repeated.repeat(length / repeated.length);
        const above = text.slice(0, (text.length * share) / 100).split('\n');
        const cursor = [above.length - 1, above.at(-1).length];
        const start = performance.now();
        const result = play({ command: 'sortList', text, select: [[...cursor, ...cursor]], ...rest });
        assert.ok(performance.now() - start < BOUND_MS);
        assert.equal(letterCount(result.text), letterCount(text));
      }),
      { numRuns: 200 * RUNS, endOnFailure: true },
    );
  });
});
