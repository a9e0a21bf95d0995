// The value types against independent judges, on generated input.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import pep440 from '@renovatebot/pep440';
import fc from 'fast-check';
import { after } from './support.mjs';

const sorted = (lines, as) =>
  after({ op: 'sort', by: { as } }, lines.join('\n'), { layout: { items: 'lines' } }).split('\n');
const listOf = (value) => fc.array(value, { minLength: 2, maxLength: 12 });
const small = fc.constantFrom(0, 1, 2, 10);
const maybe = (part) => fc.option(part, { nil: '', freq: 2 });
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(''));

describe('numbers', () => {
  const digits = fc.oneof(fc.nat(99), fc.bigInt(0n, 10n ** 25n)).map(String);
  const number = fc.tuple(
    fc.constantFrom('', '-'),
    digits,
    fc.option(digits),
    fc.option(fc.integer({ min: -30, max: 30 })),
  );
  const write = ([sign, whole, fraction, power]) =>
    `${sign}${whole}${fraction ? `.${fraction}` : ''}${power === null ? '' : `e${power}`}`;
  const exact = ([sign, whole, fraction, power]) =>
    BigInt(sign + whole + (fraction ?? '')) * 10n ** BigInt(60 + (power ?? 0) - (fraction?.length ?? 0));

  it('are ordered as exact arithmetic orders them, short and long ones in one list', () => {
    fc.assert(
      fc.property(listOf(number), (all) => {
        const expected = all.toSorted((a, b) => Number(exact(a) > exact(b)) - Number(exact(a) < exact(b)));
        assert.deepEqual(sorted(all.map(write), 'number'), expected.map(write));
      }),
    );
  });
});

describe('dates', () => {
  function format(pattern, time) {
    const [iso, mail] = [new Date(time).toISOString(), new Date(time).toUTCString()];
    const [yyyy, MM, dd, HH, mm, ss, SSS] = iso.split(/\D/);
    const parts = {
      yyyy,
      yy: yyyy.slice(2),
      MMM: mail.slice(8, 11),
      MM,
      dd,
      HH,
      mm,
      ss,
      SSS,
      EEE: mail.slice(0, 3),
      X: time / 1000,
    };
    Object.assign(parts, { hh: HH % 12 || 12, aa: HH < 12 ? 'AM' : 'PM', H: Number(HH), m: Number(mm), s: Number(ss) });
    return pattern.replace(/yyyy|yy|MMM|MM|dd|HH|hh|aa|mm|ss|SSS|EEE|X|H|m|s/g, (token) => parts[token]);
  }
  const WITH_YEAR = [
    'yyyy-MM-ddTHH:mm:ss.SSSZ',
    'yyyy-MM-dd HH:mm:ss,SSS',
    'yyyy/MM/dd HH:mm:ss',
    'yyyy-MM-dd-HH.mm.ss.SSS',
    'yyyy-MM-dd HH.mm.ss',
    'yyyyMMdd-H:m:s:SSS',
    'yyyyMMdd_HHmmss',
    'yyMMdd HHmmss',
    'yy/MM/dd HH:mm:ss',
    'dd.MM.yyyy HH:mm:ss',
    'MM/dd/yyyy hh:mm:ss aa',
    'dd/MM/yy HH:mm:ss',
    '[dd/MMM/yyyy:HH:mm:ss +0000]',
    'EEE, dd MMM yyyy HH:mm:ss',
    '[EEE MMM dd HH:mm:ss yyyy]',
    'dd-MMM-yyyy HH:mm:ss',
    'X',
    '- X yyyy.MM.dd',
  ];
  const WITHOUT_YEAR = ['MMM dd HH:mm:ss', 'MM-dd HH:mm:ss.SSS', '[MM.dd HH:mm:ss]', 'IMMdd HH:mm:ss.SSS'];
  const MIDNIGHTS = [Date.UTC(2017, 5, 30), Date.UTC(2024, 2, 1), Date.UTC(2018, 0, 1)];

  for (const pattern of [...WITH_YEAR, ...WITHOUT_YEAR]) {
    it(`are read from ${pattern} across a midnight, a month's end and a year's`, () => {
      const midnight = fc.constantFrom(...(WITH_YEAR.includes(pattern) ? MIDNIGHTS : MIDNIGHTS.slice(0, 2)));
      const seconds = listOf(fc.integer({ min: -86_400, max: 86_400 }));
      fc.assert(
        fc.property(midnight, seconds, (middle, offsets) => {
          // One date on each side, so that the list shows how it is written.
          const times = [1, -1, ...offsets].map((offset) => middle + 1000 * offset);
          const write = (time) => `${format(pattern, time)} event`;
          assert.deepEqual(sorted(times.map(write), 'date'), times.toSorted((a, b) => a - b).map(write));
        }),
        { numRuns: fc.readConfigureGlobal().numRuns / 3 },
      );
    });
  }
});

describe('versions', () => {
  const release = fc.array(small, { minLength: 2, maxLength: 3 }).map((parts) => parts.join('.'));
  const numbered = (...names) => maybe(joined(fc.constantFrom(...names), small));

  it('are ordered as PEP 440 orders them', () => {
    const version = joined(
      maybe(fc.constant('1!')),
      release,
      numbered('a', 'b', 'rc', 'c'),
      numbered('.post'),
      numbered('.dev'),
      numbered('+cpu.', '+1.'),
    );
    fc.assert(
      fc.property(listOf(version), (some) => {
        // A list of nothing but SemVer is read as that, which ignores what follows a plus.
        const all = [...some, '3.0'];
        assert.deepEqual(sorted(all, 'version'), all.toSorted(pep440.compare));
      }),
    );
  });

  it('with a revision are ordered as dpkg orders them, where it is installed @full', function () {
    if (spawnSync('dpkg', ['--version']).status !== 0) this.skip();
    const upstream = joined(small, fc.constant('.'), fc.constantFrom(1, 2, 10), numbered('~rc', '~beta', '+dfsg'));
    const version = joined(
      maybe(fc.constant('1:')),
      upstream,
      fc.constant('-'),
      small,
      numbered('ubuntu', '+deb12u', '~bpo'),
    );
    const isInOrder = (a, b) => spawnSync('dpkg', ['--compare-versions', a, 'le', b]).status === 0;
    fc.assert(
      fc.property(listOf(version), (all) => {
        const result = sorted([...all, '1:3.0-1'], 'version');
        result
          .slice(1)
          .forEach((later, at) => assert.ok(isInOrder(result[at], later), `${result[at]} before ${later}`));
      }),
      { numRuns: fc.readConfigureGlobal().numRuns / 2 },
    );
  });
});
