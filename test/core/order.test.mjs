import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import semver from 'semver';
import { TYPE_NAMES } from '../../src/core/keys/types/index.ts';
import { naturalCollation, textCollation } from '../../src/core/keys/order/collation.ts';
import { identitiesOfTexts } from '../../src/core/keys/order/identities.ts';
import { seededRandom } from '../../src/core/steps/shuffle.ts';
import { graphemes } from '../../src/core/util/graphemes.ts';
import { after, play } from './support.mjs';

const RAW = { layout: { items: 'lines' } };
const sorted = (lines, options) => after({ op: 'sort', ...options }, lines.join('\n'), RAW).split('\n');
const listOf = (line) => fc.array(line, { minLength: 1, maxLength: 30 });
const textOf = (alphabet) =>
  fc.array(fc.constantFrom(...alphabet), { minLength: 1, maxLength: 6 }).map((parts) => parts.join(''));

const mixedLine = fc.oneof(
  textOf([...'aAbé10-._/', 'e\u0301', 'ж', '😀']).map((text) => text.replace(/\d\.(?=\d)/g, '$&x')),
  fc.integer({ min: -20, max: 20 }).map(String),
  fc.constantFrom(
    '1.5',
    '1e3',
    '0xff',
    '2 KiB',
    '2K',
    '90s',
    '1m30s',
    '2024-01-05',
    '5 Jan 2024',
    '10:30',
    'v1.2.0',
    '1.2.0-rc.1',
    '10.0.0.1',
    '::1',
    'warn',
    'ERROR',
    'Bo@example.org',
    'http://example.org/a/',
  ),
);
// It has a value of every type, so no list is refused for lacking the key.
const ANCHOR = '7 ff 3MB 2h 2023-01-01 1.0.0 192.0.2.1 info example.org ann@example.org https://example.org';
const KEYS = [
  ...TYPE_NAMES.map((as) => ({ as })),
  { relevance: 'ab' },
  { template: 'logLevels' },
  { ignoreCase: true },
];

describe('sort', () => {
  for (const by of KEYS) {
    it(`is a stable, idempotent, total order by ${JSON.stringify(by)}`, () => {
      fc.assert(
        fc.property(listOf(mixedLine), fc.boolean(), fc.integer(), (some, descending, seed) => {
          const lines = [...some, ANCHOR];
          const sort = (list) => sorted(list, { by, descending });
          const once = sort(lines);
          assert.deepEqual(once.toSorted(), lines.toSorted());
          assert.deepEqual(sort(once), once);

          // With ties broken, every starting order must give one result.
          const total = (list) => sorted(list, { by: [{ ...by, descending }, { as: 'codepoint' }] });
          assert.deepEqual(total(after({ op: 'shuffle', seed }, lines.join('\n'), RAW).split('\n')), total(lines));

          // Stable: the same as breaking ties by the old position.
          const numbered = lines.flatMap((line, at) => [line, String(at)]).join('\n');
          const keys = [
            { ...by, line: 1, descending },
            { line: 2, as: 'number' },
          ];
          const byPosition = after({ op: 'sort', by: keys }, numbered, { layout: { items: 2 } }).split('\n');
          assert.deepEqual(
            byPosition.filter((_, at) => at % 2 === 0),
            once,
          );
        }),
        { numRuns: fc.readConfigureGlobal().numRuns / 3 },
      );
    });
  }

  it('orders code points as their UTF-8 bytes, and as GNU sort does where it is installed', () => {
    const hasGnuSort = spawnSync('sort', ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU');
    fc.assert(
      fc.property(listOf(textOf([...'aZ ~\x7fé\u0301\uff21\ud7ff😀𐀀']).filter((text) => text.trim())), (lines) => {
        const ours = sorted(lines, { by: { as: 'codepoint' } });
        assert.deepEqual(
          ours,
          lines.toSorted((a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b))),
        );
        if (hasGnuSort)
          assert.equal(
            `${ours.join('\n')}\n`,
            execFileSync('sort', { input: lines.join('\n'), env: { ...process.env, LC_ALL: 'C' }, encoding: 'utf8' }),
          );
      }),
    );
  });

  it('orders versions as semver does', () => {
    const part = fc.constantFrom(0, 1, 2, 10);
    const tags = fc.array(fc.constantFrom('alpha', 'beta', 'rc', 'RC', 'a-1', 'a', '0', '2', '10', 'a1'), {
      maxLength: 3,
    });
    const version = fc
      .tuple(part, part, part, tags, fc.constantFrom('', '+b.1'))
      .map(([a, b, c, pre, build]) => `${a}.${b}.${c}${pre.length ? '-' : ''}${pre.join('.')}${build}`);
    fc.assert(
      fc.property(listOf(version), (lines) =>
        assert.deepEqual(sorted(lines, { by: { as: 'version' } }), lines.toSorted(semver.compare)),
      ),
    );
  });

  for (const locale of ['en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'pt-BR', 'nl-NL']) {
    it(`reads amounts as Intl writes them in ${locale}`, () => {
      fc.assert(
        fc.property(
          listOf(fc.integer({ min: -1e9, max: 1e9 })),
          fc.constantFrom('USD', 'EUR'),
          fc.constantFrom('standard', 'accounting'),
          (cents, currency, currencySign) => {
            const { format } = new Intl.NumberFormat(locale, { style: 'currency', currency, currencySign });
            const write = (values) => values.map((value) => format(value / 100));
            assert.deepEqual(sorted(write(cents), { by: { as: 'number' } }), write(cents.toSorted((a, b) => a - b)));
          },
        ),
      );
    });
  }

  it('reads dates as programs write them, in one list', () => {
    const writers = [
      (date) => date.toISOString(),
      (date) => date.toUTCString(),
      ...['long', 'medium'].flatMap((dateStyle) =>
        ['en-US', 'en-GB'].map(
          (locale) => (date) => date.toLocaleString(locale, { dateStyle, timeStyle: 'long', timeZone: 'UTC' }),
        ),
      ),
      (date) => date.toLocaleString('en-US', { dateStyle: 'full', timeStyle: 'long', timeZone: 'America/Los_Angeles' }),
    ];
    const stamp = fc.tuple(
      fc
        .integer({ min: 1.7e9, max: 1.7e9 + 86_400 })
        .chain((near) => fc.oneof(fc.constant(near), fc.integer({ min: 0, max: 2e9 }))),
      fc.constantFrom(...writers),
    );
    fc.assert(
      fc.property(listOf(stamp), (stamps) => {
        const write = (list) => list.map(([seconds, writer]) => writer(new Date(seconds * 1000)));
        assert.deepEqual(sorted(write(stamps), { by: { as: 'date' } }), write(stamps.toSorted(([a], [b]) => a - b)));
      }),
    );
  });

  it('puts . / - _ after the other ASCII punctuation and before digits', () => {
    const marks = Array.from({ length: 94 }, (_, at) => String.fromCharCode(33 + at)).filter((mark) =>
      /[\W_]/.test(mark),
    );
    const others = marks.filter((mark) => !'./-_'.includes(mark)).sort(new Intl.Collator('en').compare);
    const named = (list) => list.map((mark) => `a ${mark}z`);
    assert.deepEqual(sorted(named(['0', ...marks])), named([...others, ...'./-_0']));
  });

  it('offers each reading of an ambiguous date', () => {
    const { remedies } = play({ args: { by: { as: 'date' } }, text: '03.04.24\n04.03.24' });
    assert.deepEqual(
      remedies.map(({ options }) => options.format),
      ['dd.MM.yy', 'MM.dd.yy', 'yy.MM.dd'],
    );
  });
});

describe('byte keys give the order of the collator', () => {
  const latin = Array.from({ length: 0xe0 }, (_, at) => String.fromCharCode(0xa0 + at));
  const ascii = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at));
  const ALPHABETS = {
    ASCII: [...ascii, '\t', '\n'],
    'digit runs': [...'0001239a.-', '0'.repeat(30), '9'.repeat(150)],
    'case and digraphs': [...'aAcChHdDzZsSlLyYnNjJgGtTvVwW', 'ch', 'aa', 'dzs', 'll'],
    accents: [...'aAeEoOuUsSzZiI'.repeat(4), ...'éÉèäÄåÅöÖüÜßøñçšžıİ'],
    'all of Latin': [...ascii, ...ascii, ...ascii, ...ascii, ...ascii, ...latin],
    Cyrillic: [...'аАеЕёЁиИйЙіІїЇгГґҐѓкќльљњјџыэюяѐѝ '.repeat(2), ...'aZ19-.'],
    Greek: [...'αΑάΆεέηήιίϊΐΪοόσςΣυύϋΰωώΏ '.repeat(2), ...'aZя19-.'],
    'mixed scripts': [...'abAB12 -'.repeat(12), ...'жЖα日本😀\u0301\u200b\u0001٣½', 'ﬁ'],
  };
  for (const locale of [
    'en',
    'de',
    'de-u-co-phonebk',
    'sv',
    'da',
    'cs',
    'hu',
    'tr',
    'fr-CA',
    'es',
    'et',
    'lt',
    'pl',
    'vi',
    'th',
    'ru',
    'uk',
    'mk',
    'el',
    'ja',
    'en-u-kf-upper',
  ]) {
    it(`in ${locale}`, () => {
      const random = seededRandom(`${locale}${fc.readConfigureGlobal().seed}`);
      const below = (count) => Math.floor(random() * count);
      for (const [name, alphabet] of Object.entries(ALPHABETS)) {
        const texts = Array.from({ length: 3000 }, () =>
          below(50) ? Array.from({ length: 1 + below(6) }, () => alphabet[below(alphabet.length)]).join('') : undefined,
        );
        for (const collation of [naturalCollation(locale), textCollation(locale)]) {
          const [fast, plain] = [collation.rank(texts), collation.rankPlainly(texts)];
          const wrong = fast.findIndex((rank, at) => rank !== plain[at]);
          assert.equal(wrong, -1, `${name}: ${JSON.stringify(texts[wrong])} has another rank`);
        }
      }
    });
  }
});

describe('graphemes', () => {
  it('are those of Intl.Segmenter, however long the text', () => {
    const piece = fc.constantFrom(
      'a',
      'ж',
      '\u0301',
      '\u0301'.repeat(200),
      '🇸🇪',
      '🇸',
      '👨‍👩‍👧',
      '한',
      '\u1112\u1161',
      'क्षि',
      'x'.repeat(120),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 80, size: 'max' }), (pieces) => {
        const text = pieces.join('');
        assert.deepEqual(
          [...graphemes(text)],
          Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment),
        );
      }),
    );
  });
});

describe('equal texts', () => {
  it('are known by the first of them, also among so many that hashes collide', () => {
    const random = seededRandom('identities');
    for (const count of [0, 1, 2, 3, 64, 300_000]) {
      const texts = Array.from({ length: count }, () =>
        random() < 0.02
          ? undefined
          : Math.floor(random() * count * 4e3)
              .toString(36)
              .slice(0, random() < 0.1 ? 1 : 9),
      );
      const firsts = new Map(texts.map((text, index) => [text, index]).reverse()).set(undefined, -1);
      const wrong = identitiesOfTexts(texts).findIndex((identity, index) => identity !== firsts.get(texts[index]));
      assert.equal(wrong, -1, `${texts[wrong]} among ${count}`);
    }
  });
});
