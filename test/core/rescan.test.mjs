// A scan that takes over from an earlier text must give what a whole scan gives.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { brackets } from '../../src/core/scan/brackets.ts';
import { framesAround } from '../../src/core/scan/outline.ts';
import { scanFor } from '../../src/core/scan/scanner.ts';
import { languageOf } from '../../src/core/languages/index.ts';
import { EXAMPLES } from '../examples/index.mjs';
import './support.mjs';

const scanOf = (fileName) => languageOf({ fileName, languageId: 'plaintext' }, '').grammar?.scan;

/** All that an outline says. A frame is told by a number, so that two copies of one do not pass for it. */
function contentOf(outline, lines) {
  const numbers = new Map();
  const numberOf = (frame) => numbers.get(frame) ?? numbers.set(frame, numbers.size).get(frame);
  const byPlace = ([, [a]], [, [b]]) => a[0] - b[0] || a[1] - b[1];
  const { reach, back, codeEnd, isTooDeep, directives, tangled, pinned } = outline;
  return {
    ...{ reach, back, codeEnd, isTooDeep, directives, tangled, pinned },
    open: outline.parent.map((frame) => framesAround(frame).map(numberOf)),
    commas: [...(outline.commas ?? [])].sort(byPlace).map(([frame, commas]) => [numberOf(frame), commas]),
    tags: [...outline.tags].map(numberOf),
    unclosed: outline.unclosed && numberOf(outline.unclosed),
    frames: [...numbers.keys()].map((frame) => ({ ...frame, outer: numbers.get(frame.outer), read: !!frame.read })),
    masked: lines.map((text, line) => outline.masked(line, text)),
  };
}

/** Scans each text after the one before it. */
function checkInTurn(scan, texts, notesCommas = true) {
  let earlier;
  for (const lines of texts) {
    const before = earlier && contentOf(earlier.outline, earlier.lines);
    const outline = scan(lines, notesCommas, earlier);
    assert.deepEqual(contentOf(outline, lines), contentOf(scan(lines, notesCommas), lines));
    assert.deepEqual(earlier && contentOf(earlier.outline, earlier.lines), before);
    earlier = { lines, outline };
  }
}

const TEXTS = new Map();
for (const { fileName, text } of Object.values(EXAMPLES).flat()) {
  const scan = fileName && text?.length < 2000 && scanOf(fileName);
  if (scan) TEXTS.set(scan, { fileName, texts: [...(TEXTS.get(scan)?.texts ?? []), text] });
}

const TYPED = ['', '\n', '\n\n\n', ...'z"\'`#,()[]{}\\', '/*', '*/', '"""', 'a<', '>', '(<a ', '<<EOF\n', '\nend\n'];
const edit = fc.record({ at: fc.nat(), cut: fc.constantFrom(0, 0, 1, 2, 40), typed: fc.constantFrom(...TYPED) });

/** Examples of one language make a long file, which may all stand in brackets. */
const file = fc.constantFrom(...TEXTS.values()).chain(({ fileName, texts }) =>
  fc.record({
    fileName: fc.constant(fileName),
    parts: fc.array(fc.constantFrom(...texts), { minLength: 15, maxLength: 25 }),
    around: fc.constantFrom(['', ''], ['', ''], ['f({ a,\n', '\n}, b)'], ['[\n', '']),
  }),
);

describe('a scan after an edit', () => {
  it('is the same as a whole one, and leaves the earlier one as it was', () => {
    fc.assert(
      fc.property(
        file,
        fc.array(edit, { minLength: 5 }),
        fc.boolean(),
        ({ fileName, parts, around }, edits, commas) => {
          const texts = [around.join(parts.join('\n'))];
          for (const { at, cut, typed } of edits) {
            const [text, start] = [texts.at(-1), at % (texts.at(-1).length + 1)];
            texts.push(text.slice(0, start) + typed + text.slice(start + cut));
          }
          checkInTurn(
            scanOf(fileName),
            texts.map((text) => text.split('\n')),
            commas,
          );
        },
      ),
    );
  });

  const times = (count, line) => Array(count).fill(line);
  const LONG = times(30, 'a,');
  // A file, and then each of two lines in the place of `null`.
  const CASES = {
    'a bracket that holds the edit ends elsewhere': ['a.js', ['[', ...LONG, null, ...LONG, ']', ...LONG], '', ']'],
    'a bracket that holds the edit no longer ends': ['a.js', ['[', ...LONG, null, ...LONG, ']'], '', '/*'],
    'the edit is in a tag': ['a.jsx', ['x = <a', ...LONG, null, ...LONG, '/>;', 'y = <b c />;'], 'd', 'e'],
    'a comment below never closes': ['a.js', [null, ...LONG, '/*', ...LONG], 'a', 'b'],
    'a list of types proves to be none': ['a.ts', ['a<f(', '),', ...LONG, null, ...LONG], '>', ';'],
    'a token looks at the line above': ['a.rb', [...LONG, null, 'if a', ...LONG], 'b', 'b \\'],
    'a token looks at lines below': ['a.pl', [...LONG, 'f(a', ...times(15, ''), null, ...LONG, ')'], 'b', '  b'],
    'the earlier text was a template': ['a.js', ['{% if a %}', ...LONG, null, ...LONG], '{% endif %}', ''],
    'brackets nest very deep': ['a.js', ['['.repeat(1100), ...LONG, null, ...LONG], 'a', 'b'],
  };
  for (const [name, [fileName, lines, ...versions]] of Object.entries(CASES))
    it(`is so where ${name}`, () => {
      checkInTurn(
        scanOf(fileName),
        versions.map((version) => lines.map((line) => line ?? version)),
      );
    });

  it('reads only the lines near it, also inside a bracket', () => {
    const read = [];
    const scan = scanFor({ pattern: /a/, read: ({ line }, _, end) => (read.push(line), end) }, brackets());
    const lines = ['[', ...times(1000, 'a'), ']'];
    const outline = scan(lines);
    read.length = 0;
    scan(lines.toSpliced(500, 0, 'a b'), false, { lines, outline });
    assert.deepEqual([read[0], read.at(-1)], [480, 520]);
  });
});
