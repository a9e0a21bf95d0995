// What holds for every step, language and layout.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { BUILT_IN_FILE_TEMPLATES } from '../../src/core/templates/stored.ts';
import { marked } from '../examples/notation.mjs';
import { play, runTask } from './support.mjs';

const playOn = (command, fileName, text, args, more) => play({ command, fileName, args, ...marked(text), ...more });
const word = fc.stringMatching(/^[a-f]{2,3}x$/);
const words = (minLength = 2) => fc.uniqueArray(word, { minLength, maxLength: 6 });
const bare = (text) => text.replace(/[\s,]/g, '');

/** The same items between the same brackets. */
const LAYOUTS = {
  oneLine: (open, items, close) => `${open}${items.join(', ')}${close}\n`,
  wrapped: (open, [first, second, ...rest], close) =>
    `${open}\n  ${first}, ${[second, ...rest].join(',\n  ')}\n${close}\n`,
  lineEach: (open, items, close) => `${open}\n  ${items.join(',\n  ')}\n${close}\n`,
};
const layout = fc.constantFrom(...Object.values(LAYOUTS));
const withCursor = (items, at, column = 1) =>
  items.map((item, index) => (index === at % items.length ? `${item.slice(0, column)}‸${item.slice(column)}` : item));

describe('the lists of several cursors', () => {
  const rows = fc.array(
    fc.record({ size: fc.integer({ min: 2, max: 4 }), cursors: fc.uniqueArray(fc.nat(1), { maxLength: 2 }), layout }),
    { minLength: 2, maxLength: 4 },
  );

  it('are chosen in the text as it was, and each changes once', () => {
    fc.assert(
      fc.property(rows, fc.boolean(), (inner, takesOuter) => {
        fc.pre(takesOuter || inner.some(({ cursors }) => cursors.length > 0));
        const values = inner.map(({ size }, row) => Array.from({ length: size }, (_, at) => `r${row}v${at}`));
        const entries = inner.map(({ cursors, layout: write }, row) => {
          const items = values[row].map((value, at) => `"${cursors.includes(at) ? '‸' : ''}${value}"`);
          return write(`"${takesOuter ? '‸' : ''}k${row}": [`, items, ']').trimEnd();
        });
        const result = playOn('reverse', 'a.json', `{\n${entries.join(',\n')}\n}`, { in: 'list' });
        const expected = values.map((own, row) => [`k${row}`, inner[row].cursors.length > 0 ? own.toReversed() : own]);
        assert.deepEqual(Object.entries(JSON.parse(result.text)), takesOuter ? expected.toReversed() : expected);
        const count = expected.reduce((sum, [, own], row) => sum + (inner[row].cursors.length > 0 ? own.length : 0), 0);
        assert.match(result.message, new RegExp(`^Reversed ${count + (takesOuter ? inner.length : 0)} [^;]*$`));
      }),
    );
  });
});

describe('the layout of a list', () => {
  const KINDS = [
    ['a.js', 'x = [', ']', (name) => `"${name}"`, '...rest'],
    ['a.js', 'x = {', '}', (name) => `${name}: 1`, '...rest'],
    ['a.js', 'const {', '} = o;', (name, before) => `${name} = ${before ?? 1}`],
    ['a.py', 'x = {', '}', (name) => `"${name}": 1`, '**rest'],
    ['a.py', 'x = (', ')', (name) => `"${name}"`],
    ['a.py', 'run(', ')', (name) => name],
    ['a.json', '{"a": [', ']}', (name) => `"${name}"`],
    ['a.yaml', 'a: {', '}', (name, before) => `${name}: ${before ? `*${before}` : `&${name} 1`}`],
    ['a.rs', 'let x = vec![', '];', (name) => `"${name}"`],
  ];

  it('changes neither its order nor a refusal, however long it is', () => {
    const fillers = fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 0, 300, 1200);
    fc.assert(
      fc.property(
        fc.constantFrom(...KINDS),
        words(3),
        fc.nat(),
        fillers,
        fc.boolean(),
        (kind, names, at, more, hasSpread) => {
          const [fileName, open, close, write, spread] = kind;
          const own = names.map((name, index) => write(name, index === 1 ? names[0] : undefined));
          const rest = Array.from({ length: more }, (_, index) => write(`m${10_000 + index}`));
          const items = [...withCursor(own, at), ...rest];
          if (hasSpread && spread) items.splice(2, 0, spread);
          const [first, ...others] = Object.values(LAYOUTS).map((lay) =>
            playOn('sortList', fileName, lay(open, items, close)),
          );
          for (const { ok, text } of others)
            assert.ok(ok === first.ok && bare(text) === bare(first.text), first.message);
        },
      ),
    );
  });

  it('is refused for one odd item, however far that is from the cursor', () => {
    fc.assert(
      fc.property(fc.integer({ min: 3, max: 400 }), fc.nat(), layout, (length, at, lay) => {
        const items = Array.from({ length }, (_, index) => (index === 1 + (at % (length - 1)) ? '15' : `"m${index}"`));
        assert.match(playOn('sortList', 'a.py', lay('x = (', withCursor(items, 0), ')')).message, /tuple/);
      }),
    );
  });

  it('lets no attribute pass a spread, however that is spaced', () => {
    fc.assert(
      fc.property(words(), fc.constantFrom(' ', '\n  '), fc.constantFrom('', ' '), ([first, ...others], gap, space) => {
        const text = `x = <A${gap}‸${first}="1"${gap}{${space}...rest${space}}${others.map((name) => `${gap}${name}="1"`).join('')} />;`;
        assert.equal(playOn('sortList', 'a.jsx', text).changed, false);
      }),
    );
  });
});

describe('a selection within a line', () => {
  it('moves no half of an item, wherever the brackets are', () => {
    const around = fc.constantFrom(['x = { ', ' };'], ['x = {\n  ', '\n};'], ['x = {\n  z: 0,\n  ', ',\n};']);
    fc.assert(
      fc.property(words(), around, fc.nat(), fc.nat(), (names, [open, close], a, b) => {
        const line = names.map((name) => `${name}: v${name}`).join(', ');
        const edges = [...line.matchAll(/\b/g)].map(({ index }) => index);
        const [start, end] = [a, b].map((at) => edges[at % edges.length]).sort((x, y) => x - y);
        const selected = `${line.slice(0, start)}«${line.slice(start, end)}»${line.slice(end)}`;
        const { text } = playOn('reverse', 'a.js', open + selected + close);
        for (const name of names) assert.match(text, new RegExp(`\\b${name}: v${name}\\b`));
      }),
    );
  });
});

describe('a cursor from which Lineup chose the list', () => {
  const texts = fc.oneof(
    layout.map((lay) => ['a.js', (items) => lay('x = [', items, '];')]),
    layout.map((lay) => [
      'a.toml',
      (items) =>
        lay(
          'x = [',
          items.map((item) => `"${item}"`),
          ']',
        ),
    ]),
    fc.constant(['a.md', (items) => items.map((item, at) => `${at + 8}. ${item}`).join('\n')]),
    fc.constant(['a.yaml', (items) => `- ${items.join(': 1\n  ')}: 1\n`]),
    fc.constant(['a.sql', (items) => `x IN (\n  ${items.join('\n  , ')}\n)`, { isInsisted: true }]),
  );

  it('stays at its character of its item, so a second press changes nothing', () => {
    fc.assert(
      fc.property(texts, words(), fc.nat(), fc.nat(3), ([fileName, write, more], names, at, column) => {
        const items = withCursor(names, at, column);
        const { text, selections, message } = playOn('sortList', fileName, write(items), undefined, more);
        const [[line, place]] = selections;
        const own = text.split('\n')[line];
        assert.ok(`${own.slice(0, place)}‸${own.slice(place)}`.includes(items[at % items.length]), message);
        assert.equal(play({ command: 'sortList', fileName, text, select: selections, ...more }).changed, false);
      }),
    );
  });
});

describe('a removal of duplicates', () => {
  const SETS = { margin: ['top', 'left'], 'margin-top': ['top'], 'margin-left': ['left'], color: ['colour'] };
  const declaration = fc
    .tuple(fc.constantFrom(...Object.keys(SETS)), fc.nat(1))
    .map(([name, value]) => `${name}: ${value};`);
  const styleOf = (text) =>
    Object.fromEntries(
      [...text.matchAll(/([\w-]+): (\d)/g)].flatMap(([, name, value]) => SETS[name].map((side) => [side, value])),
    );

  it('leaves the style of a rule as it was', () => {
    fc.assert(
      fc.property(fc.array(declaration, { minLength: 2, maxLength: 7 }), fc.constantFrom(' ', '\n  '), (all, gap) => {
        const text = `a {${gap}‸${all.join(gap)}${gap.trimEnd() || gap[0]}}`;
        assert.deepEqual(styleOf(playOn('dedupe', 'a.css', text).text), styleOf(text));
      }),
    );
  });

  it('leaves the value of an object with a spread as it was', () => {
    const entries = fc.array(fc.constantFrom('a: 1', 'a: 2', 'b: 1', '...rest'), { minLength: 2, maxLength: 6 });
    const valueOf = (text) =>
      Object.fromEntries(
        [...text.replaceAll('...rest', 'a: 9').matchAll(/(\w): (\d)/g)].map((found) => found.slice(1)),
      );
    fc.assert(
      fc.property(entries, layout, (all, lay) => {
        const text = lay('x = {', ['‸c: 1', ...all], '};');
        assert.deepEqual(valueOf(playOn('dedupe', 'a.js', text).text), valueOf(text));
      }),
    );
  });
});

describe('the guard', () => {
  it('lets no step leave JSON or YAML empty, invalid or with a key twice', () => {
    const step = fc.constantFrom(
      { op: 'count' },
      { op: 'join', size: 2 },
      { op: 'mergeBlocks', items: 'blocks' },
      { op: 'filter', match: 'x', remove: true },
      { op: 'take', count: 1 },
      { op: 'combine', with: ['', '1'] },
      { op: 'compare', with: ['"k": 2'], keep: 'all' },
    );
    fc.assert(
      fc.property(words(), layout, step, fc.constantFrom('file', 'list'), (names, lay, own, place) => {
        const text = lay('{', ['"‸k": "x"', ...names.map((name) => `"${name}": 1`)], '}');
        const result = playOn('run', 'a.json', text, { steps: [own], in: place });
        assert.equal(
          result.text.match(/":/g)?.length ?? 0,
          Object.keys(JSON.parse(result.text)).length,
          result.message,
        );
      }),
    );
  });

  it('refuses a broken file for Sort by Template, Sort File and a save alike', () => {
    const whole = '{\n  "version": "1",\n  "files": ["b", "a"],\n  "name": "x"\n}\n';
    fc.assert(
      fc.property(fc.nat(whole.length - 1), (at) => {
        const [fileName, text] = ['package.json', whole.slice(0, at) + whole.slice(at + 1)];
        const { text: sorted } = play({ command: 'sortFile', fileName, text });
        assert.equal(
          play({ command: 'sortByTemplate', args: { by: { template: 'packageJson' } }, fileName, text }).text,
          sorted,
        );
        assert.equal(runTask('save', fileName, text, { kept: ['packageJson'] }).text, sorted);
      }),
    );
  });
});

describe('an unchanged copy of a built-in template', () => {
  const NAMES = ['workspace', 'package', 'name', 'version', 'id', 'v-if', 'color', 'top', 'aa', 'ä', 'z', 'ch', 'h'];
  const files = {
    'Cargo.toml': (names) =>
      names.map((name) => `["${name}"]\n`).join('') +
      `[dependencies]\n${names.map((name) => `"${name}" = 1\n`).join('')}`,
    'package.json': (names) => JSON.stringify({ dependencies: Object.fromEntries(names.map((name) => [name, 1])) }),
    'a.vue': (names) => `<template><p ${names.join('="1" ')}="1" /></template>`,
    'a.css': (names) => `a { ${names.join(': 0; ')}: 0; }`,
    'a.py': (names) => `class A:\n${names.map((name) => `    def ${name.replace('-', '')}(): pass\n`).join('')}`,
  };
  const pairs = [
    ['cargo', 'Cargo.toml'],
    ['packageJson', 'package.json'],
    ['attributes', 'a.vue'],
    ['css', 'a.css'],
    ['members', 'a.py'],
  ];

  it('gives the same order under any name, in any locale', () => {
    const names = fc.shuffledSubarray(NAMES, { minLength: 3 });
    fc.assert(
      fc.property(
        fc.constantFrom(...pairs),
        names,
        fc.constantFrom('en', 'da', 'cs'),
        fc.boolean(),
        ([name, fileName], own, locale, isRenamed) => {
          const by = (template, templates) =>
            play({
              command: 'sortByTemplate',
              fileName,
              text: files[fileName](own),
              args: { by: { template } },
              settings: { locale, templates },
            });
          const copy = isRenamed ? 'mine' : name;
          const builtIn = by(name, {});
          assert.ok(builtIn.ok, builtIn.message);
          assert.equal(by(copy, { [copy]: structuredClone(BUILT_IN_FILE_TEMPLATES[name]) }).text, builtIn.text);
        },
      ),
    );
  });
});
