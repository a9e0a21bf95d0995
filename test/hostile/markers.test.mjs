import assert from 'node:assert/strict';
import fc from 'fast-check';
import { play } from '../core/support.mjs';
import { BOUND_MS, joinedFrom, RUNS, SIZE } from './support.mjs';

describe('markers from anywhere', function () {
  this.timeout(0);
  const OPTION_TOKENS = [
    ...' []{}"\',:\\(*&!a1-',
    'by_regex=',
    'prefix_order=',
    'skip_lines=',
    'newline_separated=',
    '{"by":',
    '"steps":',
    '{9}',
    '-->',
  ];
  const LINE_TOKENS = [
    '# lineup:start\n',
    '# lineup:end\n',
    '# keep-sorted start block=yes\n',
    '# keep-sorted end\n',
    'b\n',
    'a(\n',
    '\n',
    '  "\n',
    ' ',
  ];
  const repeats = (tokens) => joinedFrom(tokens, 4);

  function assertMends(text) {
    const start = performance.now();
    const result = play({
      command: 'sortMarked',
      fileName: 'a.txt',
      text: `lineup:start\nzy\nzx\nlineup:end\n${text}`,
    });
    assert.ok(performance.now() - start < BOUND_MS);
    assert.ok(result.text.startsWith('lineup:start\nzx\nzy\n'), result.message);
  }

  for (const family of ['lineup:', 'keep-sorted ']) {
    it(`end whatever follows "${family}start", and stop no other region`, () => {
      const opening = fc.constantFrom('', '{', '{"by":', 'by_regex=', 'by_regex=[', 'prefix_order=[');
      fc.assert(
        fc.property(
          opening,
          repeats(OPTION_TOKENS),
          fc.constantFrom(5, 300, 19_000, SIZE),
          fc.constantFrom('', ']', '}'),
          (first, repeated, size, last) =>
            assertMends(
              `# ${family}start ${first}${repeated.repeat(Math.ceil(size / repeated.length))}${last}\nb\na\n# ${family}end\n`,
            ),
        ),
        { numRuns: 20 * RUNS, endOnFailure: true },
      );
    });
  }

  it('end however many there are, and however they nest', () => {
    const times = (part) => part.repeat(SIZE / 20 / part.length);
    const known = ['# lineup:start\nb\na\n# lineup:end\n', '# keep-sorted start\nb\na\n# keep-sorted end\n'].map(
      (part) => [part, '\n'],
    );
    fc.assert(
      fc.property(repeats(LINE_TOKENS), repeats(LINE_TOKENS), (first, second) =>
        assertMends(times(first) + times(second)),
      ),
      { numRuns: 4 * RUNS, examples: known, endOnFailure: true },
    );
  });
});
