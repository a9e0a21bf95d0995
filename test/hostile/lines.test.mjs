import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FILE_NAMES, play } from '../core/support.mjs';
import { BOUND_MS, joinedFrom, letterCount, RUNS, SIZE } from './support.mjs';

/**
 * Each example has a `head` of ordinary lines, whose `second` must end up before its `first` whatever follows them.
 * Only its `mayRefuse`, which names what can be wrong with such input, excuses it.
 */
function assertEnds(examples, tokens, known) {
  const unit = joinedFrom(tokens, 3);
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

  const ADDRESS_TOKENS = [...'a1.@/:-([ ?&#', '://', 'www.', 'utm_', 'http://a.bc/', 'a@b.cd'];
  const ADDRESSES = {
    email: pair('zy@b.example', 'zx@b.example'),
    url: pair('https://zy.example', 'http://zx.example'),
    similar: pair('zz zy', 'zz zx'),
  };
  for (const [as, lines] of Object.entries(ADDRESSES)) {
    it(`is read as ${as}`, () =>
      assertEnds([{ ...lines, args: { by: { as } } }], ADDRESS_TOKENS, [
        'a',
        'a@',
        '@',
        'a.',
        'a://',
        'http://a.bc/(',
      ]));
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
    '{{',
    '{% if a %}',
    '{% endif %}',
  ];
  const mayRefuse =
    /line \d+ never closes|^Line \d+ (is nested more than|lacks the comma)|minified|valid YAML|template directive on line/;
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
      const unit = joinedFrom(LINES, 2);
      const check = (repeated, opening) => {
        const text = `${opening}${repeated.repeat(SIZE / 5 / repeated.length)}}\nb\n`;
        const start = performance.now();
        const [reversed, removed] = [
          { command: 'reverse' },
          { command: 'removeMatching', args: { match: 'none' } },
        ].map((run) => play({ ...run, fileName, text }));
        assert.ok(performance.now() - start < BOUND_MS);
        assert.equal(letterCount(reversed.text), letterCount(text));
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
