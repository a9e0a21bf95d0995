// A quadratic reader needs minutes on these inputs and a linear one well under a second, so the bound is no speed figure.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { checkSettings } from '../../src/core/options/settings.ts';
import { probeRegion } from '../../src/core/pointing/sample.ts';
import { suggestKeys } from '../../src/core/pointing/suggest.ts';
import { linesOf } from '../../src/core/region/region.ts';
import { LIMITS } from '../examples/index.mjs';
import { assertExample, FILE_NAMES, play } from './support.mjs';

const SIZE = 1_000_000;
const BOUND_MS = 10_000;
const RUNS = Math.ceil(fc.readConfigureGlobal().numRuns / 30);

/**
 * Each example has a `head` of ordinary lines, whose `second` must end up before its `first` whatever follows them.
 * Only its `mayRefuse`, which names what can be wrong with such input, excuses it.
 */
function assertEnds(examples, tokens, known) {
  const unit = fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 3 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(unit, fc.constantFrom('', ...tokens), (repeated, opening) => {
      for (const { head, first, second, mayRefuse = /^$/, ...example } of examples) {
        const text = `${head}${opening}${repeated.repeat(SIZE / repeated.length)}!\n`;
        const start = performance.now();
        const result = play({ ...example, text });
        assert.ok(performance.now() - start < BOUND_MS, JSON.stringify(example));
        if (!result.ok) assert.match(result.message, mayRefuse);
        else if (!result.message.includes('too many patterns'))
          assert.ok(result.text.indexOf(second) < result.text.indexOf(first), result.message);
        assert.equal(result.text.length, text.length);
      }
    }),
    { numRuns: RUNS + known.length, examples: known.map((repeated) => [repeated, '']), endOnFailure: true },
  );
}

const pair = (first, second) => ({ head: `${first}\n${second}\n`, first, second });

describe('a line of a megabyte', function () {
  this.timeout(0);
  const VALUE_TOKENS = [..."0159.,:-/ aex$('h", '000', 'Jan ', '\u0301'];
  const VALUES = {
    number: pair('-3', '-7'),
    size: pair('2M', '3K'),
    duration: pair('2m', '3s'),
    date: pair('2 Mar 2024', '3 Feb 2024'),
    version: pair('v2.3.4 new', 'v2.3.4-rc'),
    ip: pair('::2', '7.7.7.7'),
    hex: pair('2bc', 'fd'),
    reversed: pair('bz', 'cy'),
  };
  for (const [as, lines] of Object.entries(VALUES)) {
    it(`is read as ${as}`, () =>
      assertEnds([{ ...lines, args: { by: { as } } }], VALUE_TOKENS, ['1', '1,', '0', '1.', '1 ']));
  }

  it('is searched for every place', () => {
    const keys = [
      { prefix: '-' },
      { suffix: ' ' },
      { field: -1 },
      { commonPrefix: 7 },
      { json: 'k' },
      { template: ['aa', 'x', 'y', 'a a'] },
      { relevance: 'xaab' },
    ];
    const lines = pair('{"k":"y - y y"}', '{"k":"x - x x"}');
    assertEnds(
      keys.map((by) => ({ ...lines, args: { by } })),
      [...' -",a[\t', "'"],
      [' ', '"', '[', 'a'],
    );
  });

  const CODE_TOKENS = [
    ...' "\'`\\/*#[](){}<>,:|-a\n',
    '\n',
    '${',
    '<a',
    '<!--',
    '<<E',
    'if ',
    '- ',
    '&a ',
    'do ',
    'a=',
    'a ',
    '%(',
    '[[',
    '\t',
    '1:',
    '@a',
    '$a ',
  ];
  const mayRefuse = /line \d+ never closes|^Line \d+ (is nested more than|lacks the comma)|minified|valid YAML/;
  const HEADS = {
    'a.nix': '[\nzy\nzx\nzz\n]\n',
    'a.bib': '@a{zy}\n@a{zx}\n@a{zz}\n',
    'a.md': '- zy\n- zx\n- zz\n\n',
    'a.csv': 'h,i\nzy,j\nzx,j\nzz,j\n',
    'a.tsv': 'h\ti\nzy\tj\nzx\tj\nzz\tj\n',
  };
  for (const fileName of FILE_NAMES) {
    const head = HEADS[fileName] ?? 'zy;\nzx;\nzz;\n';
    const example = { fileName, args: { nested: true }, head, first: 'zy', second: 'zx', mayRefuse };
    it(`is laid out as ${fileName}`, () => assertEnds([example], CODE_TOKENS, [' ', '"\\', '=/[', '",', 'a ']));
  }

  // Many short lines try the rules of order and the removal, which a single line does not reach.
  const LINES = [
    'a = a\n',
    'a += b\n',
    'case a:\n',
    '  a,\n',
    '@a\n',
    'a \\\n',
    '.a()\n',
    '!a*\n',
    '10:00:00 a\n a\n',
    'a {\n}\n',
    '# a\n',
    'if a\n',
  ];
  for (const fileName of FILE_NAMES) {
    it(`is as many short lines of ${fileName}`, () => {
      const unit = fc.array(fc.constantFrom(...LINES), { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
      const letters = (text) => text.replace(/\W/g, '').length;
      const check = (repeated, opening) => {
        const text = `${opening}${repeated.repeat(SIZE / 5 / repeated.length)}}\nb\n`;
        const start = performance.now();
        const [reversed, removed] = [
          { command: 'reverse' },
          { command: 'removeMatching', args: { match: 'none' } },
        ].map((run) => play({ ...run, fileName, text }));
        assert.ok(performance.now() - start < BOUND_MS);
        assert.equal(letters(reversed.text), letters(text));
        assert.equal(removed.text, text);
        for (const { ok, message } of [reversed, removed]) if (!ok) assert.match(message, mayRefuse);
      };
      fc.assert(fc.property(unit, fc.constantFrom('{\n', 'switch (a) {\n', 'enum a {\n'), check), {
        numRuns: RUNS,
        endOnFailure: true,
      });
    });
  }

  it('is split into items, and pointed at', () => {
    const select = [[0, 0, 0, 0]];
    const inLine = {
      command: 'sortWithinLine',
      select: [[0, 1, 0, 1]],
      fileName: 'a.js',
      head: '[zy, zx] ',
      first: 'zy',
      second: 'zx',
    };
    assertEnds(
      [inLine, { command: 'sortByExample', select, ...pair('zy', 'zx') }],
      [...' "\'(),<a1=.'],
      ['(', '()', 'a', '1'],
    );
  });

  it('is searched for a name and a path in every language', () => {
    for (const fileName of FILE_NAMES) {
      for (const repeated of ['a ', 'a', '<a ', '@a ', '{a:', '"', '*[', ' ']) {
        const text = `z\n${repeated.repeat(SIZE / 20 / repeated.length)}!\n`;
        const start = performance.now();
        const result = play({ fileName, text, args: { items: 'lines', by: [{ name: true }, { json: 'a' }] } });
        assert.ok(performance.now() - start < BOUND_MS, `${fileName} ${repeated}`);
        assert.match(result.text, /!\nz\n$/, `${fileName} ${repeated}`);
      }
    }
  });

  it('is pointed into', () => {
    for (const repeated of ['(', '()', 'a', '1', 'a=1 ']) {
      const line = `m ${repeated.repeat(SIZE / repeated.length)}`;
      const start = performance.now();
      const { text } = play({ command: 'sortByExample', text: `${line}\nb 1`, select: [[0, 0, 0, 0]] });
      assert.ok(performance.now() - start < BOUND_MS && text === `b 1\n${line}`, repeated);
    }
  });
});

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
  const repeats = (tokens) =>
    fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));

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

describe('a list at the cursor, sections and keys', function () {
  this.timeout(0);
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

  it('are found in time, and lose nothing', () => {
    const letters = (text) => text.replace(/\W/g, '').length;
    const unit = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
    const fileNames = fc.constantFrom('a.json', 'a.js', 'a.py', 'a.yaml', 'a.toml', 'a.md', 'a.txt');
    fc.assert(
      fc.property(unit, fileNames, (repeated, fileName) => {
        const text = `[\n${repeated.repeat(SIZE / 5 / repeated.length)}\n]\n`;
        for (const command of ['sortList', 'sortSections', 'sortKeys']) {
          const start = performance.now();
          assert.equal(letters(play({ command, fileName, text, select: [[1, 1, 1, 1]] }).text), letters(text));
          assert.ok(performance.now() - start < BOUND_MS, command);
        }
      }),
      { numRuns: 10 * RUNS, endOnFailure: true },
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
