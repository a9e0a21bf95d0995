import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { blockLanguage } from '../../src/core/lists/blocks/language.ts';
import { LANGUAGES } from '../../src/core/languages/index.ts';
import { examplesIn } from '../examples/manual.mjs';
import { example } from '../examples/notation.mjs';
import { COMMANDS } from '../../src/commands/table.ts';
import { keySchema } from '../../src/core/keys/key.ts';
import { TYPE_NAMES } from '../../src/core/keys/types/index.ts';
import { layoutEntries } from '../../src/core/options/layout.ts';
import { PLAIN_SETTINGS } from '../../src/core/options/settings.ts';
import { STEPS } from '../../src/core/steps/index.ts';
import { byCodePoint, naturally } from './models.mjs';
import { after, assertExample, play } from './support.mjs';

const PAGES = ['README.md', 'CHANGELOG.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
const read = (page) => readFileSync(page, 'utf8');

describe('the manual', () => {
  for (const page of PAGES) {
    for (const shown of examplesIn(page)) it(`${page}: ${shown.name}`, () => assertExample(shown));
  }

  it('shows a before and after for each main job', () => {
    const shown = examplesIn('README.md').map(({ command }) => command);
    for (const job of ['sortBySuffix', 'sortByTemplate', 'groupByPrefix', 'dedupeByKey', 'moveMatchingFirst'])
      assert.ok(shown.includes(job), job);
  });

  it('has the changes of this version at the top of the changelog', () =>
    assert.equal(/^## (.*)/m.exec(read('CHANGELOG.md'))[1], JSON.parse(read('package.json')).version));

  it('links only to files and headings that exist', () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    for (const page of PAGES) {
      for (const [link, target, anchor] of read(page).matchAll(/\]\(([^)#]*)#?([^)]*)\)/g)) {
        const path = target ? join(dirname(page), target) : page;
        assert.ok(existsSync(path), `${page}: ${link}`);
        const headings = anchor ? read(path).match(/(?<=^#+ ).*/gm) : [];
        assert.ok(!anchor || headings.map(anchorOf).includes(anchor), `${page}: ${link}`);
      }
    }
  });

  const NAMES = {
    'docs/commands.md': COMMANDS.filter(({ isMenuOnly }) => !isMenuOnly).map(({ id }) => id),
    'docs/keys.md': [...Object.keys(keySchema.entries), ...TYPE_NAMES],
    'docs/steps.md': Object.entries(STEPS).flatMap(([op, { options }]) => [op, ...Object.keys(options)]),
    'docs/items.md': Object.keys(layoutEntries),
    'docs/settings.md': Object.keys(PLAIN_SETTINGS),
  };
  for (const [page, names] of Object.entries(NAMES)) {
    it(`${page} has every name`, () =>
      assert.deepEqual(
        names.filter((name) => !read(page).includes(`\`${name}\``)),
        [],
      ));
  }
});

describe('the language that the manual adds', () => {
  before(async () => {
    const source = /^```ts\n([^]*?)^```/m.exec(read('docs/development.md'))[1];
    const file = resolve('out/toy.mts');
    mkdirSync('out', { recursive: true });
    writeFileSync(file, source.replaceAll("from '../", "from '../src/core/"));
    LANGUAGES.push((await import(pathToFileURL(file))).TOY);
  });
  globalThis.after(() => LANGUAGES.pop());

  it('takes no braces for a mapping until it has forms', () => {
    const toy = LANGUAGES.at(-1);
    LANGUAGES.push(blockLanguage({ ...toy.grammar, extensions: 'least', forms: undefined }));
    const sorted = (text) => play({ command: 'sortList', fileName: 'a.least', text, select: [[0, 6, 0, 6]] }).text;
    const results = ['x = [b, a]', 'x = {b: u1, a: u7}'].map(sorted);
    LANGUAGES.pop();
    assert.deepEqual(results, ['x = [a, b]', 'x = {b: u1, a: u7}']);
  });

  const EXAMPLES = [
    example(
      'keeps the fields that its form names',
      'a.toy',
      'A = packed struct {\n  ‸b: u1,\n  a: u7,\n}',
      /by their position/,
      undefined,
      'sortList',
    ),
    example('sorts any other mapping', 'a.toy', 'a = { ‸b: 1, a: 2 }', 'a = { a: 2, b: 1 }', undefined, 'sortList'),
    example('refuses its statements', 'a.toy', '‸start(b)\nstart(a)\nfn z {\n}\n', /Statements/, undefined, 'sortList'),
    example(
      'and those of a body',
      'a.toy',
      'fn z {\n  ‸let b = 1\n  let a = b\n}\n',
      /Statements/,
      undefined,
      'sortList',
    ),
    example(
      'gets markers in its own comments',
      'a.toy',
      'x = [\n  ‸"b",\n  !! Why\n  "a"\n]',
      'x = [\n  !! lineup:start\n  !! Why\n  "a",\n  "b"\n  !! lineup:end\n]',
      {},
      'keepInOrder',
    ),
  ];
  for (const each of EXAMPLES) it(each.name, () => assertExample(each));
});

describe('the table for other tools', () => {
  const INPUT = 'b 10\nb 10\nB 10\na 1\nc 2\na 3\nb 10\nd 20\n';
  const LINES = ['b10=1', 'B10=1', 'é=long value', 'b10=1', 'long name=1', 'b9', 'f', 'e=long value', 'b9', 'Zed=22'];
  const up = (compare) => (lines) => lines.toSorted(compare);
  const unique = (lines) => [...new Set(lines)];
  const ignoringCase = new Intl.Collator('en', { sensitivity: 'base' }).compare;
  const byLength = (a, b) => a.length - b.length;
  const byNameLength = (a, b) => byLength(a.split('=')[0], b.split('=')[0]);
  const SORT_LINES = {
    'ascending, case sensitive': up(byCodePoint),
    'ascending, case insensitive': up(ignoringCase),
    natural: up(naturally),
    'unique ascending, case sensitive': (lines) => unique(up(byCodePoint)(lines)),
    'line length ascending': up(byLength),
    'variable length ascending': up(byNameLength),
    'remove duplicate lines': unique,
    'keep only duplicated lines': (lines) =>
      unique(lines).filter((line) => lines.indexOf(line) < lines.lastIndexOf(line)),
  };
  // The commands are written for a POSIX shell, which Node does not start on Windows.
  const hasGnuTools =
    process.platform !== 'win32' && spawnSync('sort', ['--version'], { encoding: 'utf8' }).stdout?.includes('GNU');
  const rows = [...read('docs/coming-from.md').matchAll(/^\| (.+) \| `(\{.+)` \|$/gm)].map((cells) =>
    cells.slice(1).map((cell) => cell.replaceAll('\\|', '|')),
  );

  for (const [name, steps] of rows) {
    it(name, function () {
      const run = (text) => after(JSON.parse(`[${steps}]`), text);
      if (name === 'shuffle') {
        const shuffled = run(LINES.join('\n')).split('\n');
        assert.notDeepEqual(shuffled, LINES);
        return assert.deepEqual(shuffled.sort(), LINES.toSorted());
      }
      if (!name.startsWith('`')) return assert.deepEqual(run(LINES.join('\n')).split('\n'), SORT_LINES[name](LINES));
      const ours = run(INPUT);
      if (!hasGnuTools) return this.skip();
      const cwd = mkdtempSync(join(tmpdir(), 'lineup-'));
      writeFileSync(join(cwd, 'other'), 'a 1\nz 9\n');
      const theirs = execSync(name.slice(1, -1).replace(/^sort/, 'sort -s'), {
        cwd,
        input: INPUT,
        env: { ...process.env, LC_ALL: 'C' },
        encoding: 'utf8',
      });
      rmSync(cwd, { recursive: true });
      assert.equal(ours, theirs.replace(/^ +/gm, ''));
    });
  }
});
