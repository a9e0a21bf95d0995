// A quadratic reader needs minutes on these inputs and a linear one well under a second, so the bound is no speed figure.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkSettings } from '../../src/core/options/settings.ts';
import { probeRegion } from '../../src/core/pointing/sample.ts';
import { suggestKeys } from '../../src/core/pointing/suggest.ts';
import { linesOf } from '../../src/core/region/region.ts';
import { LIMITS } from '../examples/index.mjs';
import { assertExample, play } from './support.mjs';

const SIZE = 1_000_000;
const BOUND_MS = 10_000;
const RUNS = Math.ceil(fc.readConfigureGlobal().numRuns / 30);

function assertEnds(examples, tokens, known) {
  const unit = fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(unit, fc.constantFrom('', ...tokens), (repeated, opening) => {
      const text = `${opening}${repeated.repeat(SIZE / repeated.length)}!\nb 1\n`;
      for (const example of examples) {
        const start = performance.now();
        play({ ...example, text });
        assert.ok(performance.now() - start < BOUND_MS, JSON.stringify(example));
      }
    }),
    { numRuns: RUNS + known.length, examples: known.map((repeated) => [repeated, '']), endOnFailure: true },
  );
}

describe('a line of a megabyte', function () {
  this.timeout(0);
  const VALUE_TOKENS = [..."0159.,:-/ aex$('h", '000', 'Jan ', '\u0301'];
  for (const as of ['number', 'size', 'duration', 'date', 'version', 'ip', 'hex', 'reversed']) {
    it(`is read as ${as}`, () => assertEnds([{ args: { by: { as } } }], VALUE_TOKENS, ['1', '1,', '0', '1.', '1 ']));
  }

  it('is searched for every place', () => {
    const keys = [
      { prefix: '-' },
      { suffix: ' ' },
      { field: -1 },
      { commonPrefix: 2 },
      { json: 'a' },
      { template: ['aa', 'a a'] },
      { relevance: 'aab' },
    ];
    assertEnds(
      keys.map((by) => ({ args: { by } })),
      [...' -",a[\t', "'"],
      [' ', '"', '[', 'a'],
    );
  });

  const CODE_TOKENS = [...' "\'`\\/*#[](){}<>,:|-a\n', '\n', '${', '<a', '<!--', '<<E', 'if ', '- ', '&a '];
  for (const type of ['csv', 'md', 'json', 'yaml', 'js', 'py', 'rs', 'css', 'html', 'sh', 'sql', 'env']) {
    it(`is laid out as ${type}`, () =>
      assertEnds([{ fileName: `a.${type}`, args: { nested: true } }], CODE_TOKENS, [' ', '"\\', '=/[', '",']));
  }

  it('is split into items, and pointed at', () => {
    const select = [[0, 5, 0, 5]];
    assertEnds(
      [
        { command: 'sortWithinLine', fileName: 'a.js', select },
        { command: 'sortByExample', select },
      ],
      [...' "\'(),<a1=.'],
      ['(', '()', 'a', '1'],
    );
  });
});

describe('limits', () => {
  // Only the editor's worker can stop a pattern.
  for (const example of LIMITS.filter(({ stallMs }) => !stallMs)) it(example.name, () => assertExample(example));

  it('refuses windows that would add up to more than 50 MB', () => {
    const { message } = play({
      command: 'run',
      args: { steps: [{ op: 'join', size: 10_000, step: 1 }] },
      text: 'line\n'.repeat(20_000),
    });
    assert.match(message, /50 MB/);
  });

  it('refuses by name a pattern that overflows its stack', () => {
    const { message } = play({
      command: 'keepMatching',
      args: { match: '^(a|b)*$', mode: 'regex' },
      text: 'a'.repeat(20 * SIZE),
    });
    assert.match(message, /\(a\|b\).*ran out of room/);
  });

  it('refuses indentation nested more than 1,000 deep', () => {
    const text = Array.from({ length: 1100 }, (_, depth) => `${' '.repeat(depth)}k:`).join('\n');
    assert.match(play({ args: { nested: true }, fileName: 'a.yaml', text }).message, /1,000/);
  });

  it('suggests keys from a sample, however long the document', () => {
    let linesRead = 0;
    const lines = { ...linesOf([]), count: 5_000_000, at: (line) => (linesRead++, `id=${line} took=${line % 7}ms`) };
    const probe = probeRegion(
      { lines, fileName: 'a.log', languageId: 'log', selections: [[0, 0, 0, 0]] },
      checkSettings({}),
      {},
    );
    assert.equal(suggestKeys(probe, {}, 'order')[0].name, 'id=');
    assert.ok(linesRead < 5000, `read ${linesRead} lines`);
  });
});
