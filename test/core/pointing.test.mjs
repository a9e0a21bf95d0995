import assert from 'node:assert/strict';
import { checkSettings } from '../../src/core/options/settings.ts';
import { overviewOf } from '../../src/core/pointing/overview.ts';
import { arrangeableKeys, keyOfOrder } from '../../src/core/pointing/arrangeable.ts';
import { situationsIn } from '../../src/core/pointing/situation.ts';
import { suggestSuffixes } from '../../src/core/pointing/suffixes.ts';
import { suggestKeys } from '../../src/core/pointing/suggest.ts';
import { linesOf } from '../../src/core/scope/region.ts';
import { runJob } from '../../src/core/runJob.ts';
import { marked } from '../examples/notation.mjs';
import { jobOf, play } from './support.mjs';

function excerptOf(type, source) {
  const { text, select = [[0, 0, 0, 0]] } = marked(source);
  return { lines: linesOf(text.split('\n')), fileName: `a.${type}`, languageId: '', selections: select };
}

function suggest(type, text, purpose = 'order', templates = {}) {
  const { probe, rawLines } = overviewOf(excerptOf(type, text), checkSettings({ templates }), {}, 'picked');
  return suggestKeys(probe, purpose, rawLines);
}

const keysOf = (...input) => suggest(...input).map(({ key }) => key);

describe('suggestions', () => {
  it("open with a table's columns, each with its type", () => {
    const keys = keysOf('csv', 'name,size,due,v,n\na,2K,1 Jan 2024,1.2.3,"1,200"\nb,512,2 Feb 2024,1.10,n/a\n');
    assert.deepEqual(keys.slice(0, 5), [
      { field: 'name' },
      { field: 'size', as: 'size' },
      { field: 'due', as: 'date' },
      { field: 'v', as: 'version' },
      { field: 'n', as: 'number' },
    ]);
  });

  it('find the labels, the date and the level of a log', () => {
    const found = suggest('log', '2024-01-01 10:00 INFO took=5ms\n2024-01-02 09:00 WARN took=1s');
    assert.deepEqual(
      found.slice(0, 3).map(({ name, samples }) => [name, samples[1]]),
      [
        ['took=', '1s'],
        ['Date', '2024-01-02 09:00'],
        ['Log levels', 'WARN'],
      ],
    );
  });

  it('offer no part of a date and no word that repeats a label', () => {
    const names = suggest('log', '2023-12-31 10:00 INFO took=5ms web\n2024-01-02 09:00 WARN took=1s db').map(
      ({ name }) => name,
    );
    assert.deepEqual(names, [
      'took=',
      'Date',
      'Log levels',
      'Last word',
      'Whole line',
      'Length',
      'Line without its time',
    ]);
  });

  it('name a label in any script whole, and pointing at its value gives the same key', () => {
    const text = 'b größe=30\na größe=4';
    const [{ name, key }] = suggest('txt', text);
    const { inferred } = play({ command: 'sortByExample', text, select: [[0, 9, 0, 9]] });
    assert.deepEqual([name, key], ['größe=', inferred.steps[0].by]);
  });

  it('see no columns in statements', () => {
    assert.deepEqual(keysOf('ts', 'let b;\nlet a;'), [{ name: true }, {}, { as: 'length' }]);
  });

  it('open on the extension of file names, and else on the last word', () => {
    const first = (text) => suggestSuffixes(overviewOf(excerptOf('txt', text), checkSettings({}), {}).probe)[0];
    assert.deepEqual(['my notes.md\nsrc/a.ts', 'It took 1.5\nIt ended.'].map(first), ['.', ' ']);
  });

  it('come from the list at the cursor, if that is what a command takes', () => {
    const { probe } = overviewOf(
      excerptOf('yaml', 'a:\n  - x\nb:\n  - ‸y\n  - z'),
      checkSettings({ whenNothingSelected: 'list' }),
      {},
    );
    assert.deepEqual(probe.list.texts, ['  - y', '  - z']);
  });

  it('name the columns of a table pasted into plain text', () => {
    assert.deepEqual(keysOf('txt', 'name\tprice\npen\t12\ncup\t3')[1], { field: 'price', as: 'number' });
  });

  it('find the members of JSON lines', () => {
    assert.deepEqual(keysOf('jsonl', '{"u":{"n":1}}\n{"u":{"n":2}}')[0], { json: 'u.n', as: 'number' });
  });

  it('open with the name where it differs from the text, and find the paths of YAML records', () => {
    assert.deepEqual(keysOf('ts', 'const b = 1;\nfunction a() {}')[0], { name: true });
    assert.deepEqual(keysOf('txt', 'b\na'), [{}, { as: 'length' }]);
    assert.ok(keysOf('yaml', '- n:\n    kg: 2\n- n:\n    kg: 1\n').some(({ json }) => json === 'n.kg'));
  });

  const CLASSIFIERS = [
    ['log', '2024-01-01 10:00:01 INFO up\n2024-01-01 10:00:02 INFO up\n2024-01-01 10:00:03 WARN hot', 'Log levels'],
    ['csv', 'name,day,town\na,1,x\na,1,x\nb,1,y\nc,2,y', 'town'],
    ['txt', 'ann@a.org\nann@a.org\nbo@a.org\ncy@b.org', 'Host'],
  ];
  for (const [type, text, name] of CLASSIFIERS)
    it(`open on ${name}, which classifies, for a group`, () =>
      assert.equal(suggest(type, text, 'equality')[0].name, name));

  it('put a key that repeats first for a group, and compare it as text', () => {
    assert.deepEqual(keysOf('csv', 'id,v\n1,1.10\n2,1.1\n3,1.1\n', 'equality')[0], { field: 'v' });
  });

  it("pass over broken templates, and never run a user's pattern", () => {
    const templates = { broken: 7, patterned: [{ regex: '.' }], mine: ['x', 'y'] };
    assert.deepEqual(
      keysOf('txt', 'a x\nb y', 'order', templates).flatMap(({ template }) => template ?? []),
      ['mine'],
    );
  });
});

describe('keys that only some texts have', () => {
  const namesOf = (...input) => suggest(...input).map(({ name }) => name);
  const OFFERS = [
    ['+project', 'txt', 'weed +garden\ncall +home\ndig +garden', 'C++x +1\nC++y +2'],
    ['#tag', 'md', '- a #x\n- b #y', '- a # x\n- b # y'],
    ['@name', 'txt', 'ask @ann now\nping @bo today', 'ann@a.example now\nbo@b.example now'],
    ['Host', 'txt', 'https://a.com/x\nb.org/y', 'main.ts\nsite.css'],
    [
      'Line without its time',
      'log',
      '2024-01-01 10:00:01 up\n2024-01-01 10:00:02 down',
      '2024-01-01 rent\n2024-02-01 tax',
    ],
    ['Commented-out lines among the live ones', 'env', 'B=1\n# A=1\nC=1', '# The database\nB=1\n# A=1'],
    [
      'Commented-out lines among the live ones',
      'jsonc',
      '{"k": {\n‸"b": 1,\n// "a": 1,\n"c": 1,\n}}',
      '{"k": {\n‸"b": 1,\n// "a": 1,\n"c": 1\n}}',
    ],
  ];
  for (const [name, type, having, lacking] of OFFERS) {
    it(`${name} is offered in .${type} where the text has it, and nowhere else`, () =>
      assert.deepEqual(
        [having, lacking].map((text) => namesOf(type, text).includes(name)),
        [true, false],
      ));
  }

  it('finds no tag in code', () =>
    assert.ok(!namesOf('css', 'a {\n  ‸color: #fff;\n  fill: #abc;\n}').includes('#tag')));

  it('opens on the fold that finds duplicates, and offers none that would make 1.10 equal 110', () => {
    assert.deepEqual(namesOf('csv', 'mail,v\nA@x,1.10\na@x,110\n', 'equality').slice(0, 3), [
      'mail, ignoring case',
      'mail',
      'v',
    ]);
  });

  it("takes the comma in a log's time for no column", () =>
    assert.ok(!namesOf('log', '2024-01-01 10:00:01,123 up\n2024-01-01 10:00:02,456 down').includes('Column 1')));
});

describe('where a picker works', () => {
  const PLACES = [
    ['json', '{\n "a": 1,\n "tags": [\n  ‸"b",\n  "a"\n ]\n}', 'tags', 2, ['file']],
    ['json', '{\n ‸"b": 1,\n "a": 1\n}', 'the file', 2, []],
    ['yaml', 't: 1\nusers:\n  - id: ‸a\n    n: 1\n  - id: b\n    n: 1\n  - id: c', 'users', 3, ['file', 'list']],
    ['js', 'f();\nconst a = [‸"b", "a"];\n\ng();', 'a', 2, ['file', 'paragraph']],
    ['js', 'f();\nconst a = [«"b", "a"»];', 'the selection', 2, []],
    ['txt', 'b\n‸a\n\nd\nc', 'the file', 4, ['list']],
    ['txt', 'b\n‸a', 'the file', 2, []],
    ['txt', 'a\n'.repeat(3000), 'the file', undefined, []],
  ];
  for (const [type, text, ...expected] of PLACES) {
    it(JSON.stringify(text.slice(0, 50)), () => {
      const { placeName, count, otherPlaces } = overviewOf(excerptOf(type, text), checkSettings({}), {}, 'picked');
      assert.deepEqual([placeName, count, otherPlaces.map((place) => place.in)], expected);
    });
  }
});

describe('a template from the text', () => {
  const TEXTS = [
    ['txt', 'logo: done\nsite: plan\napi: Done', [['done', 'plan']]],
    ['md', '- done: x y\n- plan: z\n- done: q', [['done', 'plan']]],
    ['csv', 'task,state,n\na,done,1\nb,plan,1\nc,done,2', [['done', 'plan']]],
    ['csv', 'task,n\nb,1\na,2', [['b', 'a']]],
    ['js', 'f();\nx = [‸"done", "plan"];', [['done', 'plan']]],
    ['yaml', 'a:\n  - ‸done\n  - plan', [['done', 'plan']]],
    ['js', 'x = [\n {id: 1, is: "done"},\n ‸{id: 2, is: "plan"},\n {id: 3, is: "done"},\n];', [['done', 'plan']]],
    ['txt', [...'abcdefghijklm'].join('\n'), []],
    ['txt', 'a\n...', []],
  ];
  for (const [type, source, expected] of TEXTS) {
    it(JSON.stringify(source.slice(0, 50)), () => {
      const excerpt = excerptOf(type, source);
      const found = arrangeableKeys(overviewOf(excerpt, checkSettings({}), {}, 'picked').probe, excerpt);
      assert.deepEqual(
        found.slice(0, 1).map(({ values }) => values),
        expected,
      );
      for (const arrangeable of found) {
        const args = { by: keyOfOrder(arrangeable, arrangeable.values.toReversed()) };
        const { text } = play({
          command: 'sortByTemplate',
          fileName: `a.${type}`,
          ...marked(source),
          args,
          isByHand: true,
        });
        const [first, second] = arrangeable.values.map((value) => text.search(new RegExp(`\\b${value}\\b`)));
        assert.ok(second < first, text);
      }
    });
  }
});

describe('a preview', () => {
  const preview = (example) => runJob({ ...jobOf(example), preview: { firstLine: 0, lastLine: 50 } }, () => {});

  it('counts the fewest items that must move', () => {
    assert.equal(preview({ text: 'e\na\nb\nc\nd' }).preview.effect, 'moves 1 of 5 lines');
  });

  it('has the result, its count and its highlights, and no edit', () => {
    const outcome = preview({
      command: 'dedupe',
      args: { by: { suffix: ' ' }, keep: 'last' },
      fileName: 'a.md',
      text: '- a x\n- bb x\n',
    });
    assert.deepEqual(outcome.edits, []);
    assert.deepEqual(outcome.preview, {
      text: '- bb x\n',
      focusLine: 0,
      effect: 'removes 1 of 2 lines',
      highlights: [
        [0, 4, 0, 5],
        [1, 5, 1, 6],
      ],
      resultHighlights: [[0, 5, 0, 6]],
      removed: [{ range: [0, 0, 0, 5], repeats: 1 }],
      isWholeFile: true,
    });
  });

  const REMOVALS = [
    ['a block and its comment', 'dedupe', {}, 'a.yaml', '- a:\n   b\n# x\n- a:\n   b', [['# x'], ['- a:', 0], ['b']]],
    ['an item within a line', 'dedupe', { in: 'list' }, 'a.js', 'x = [‸"a", "b", "a"];', [['"a"', 0]]],
    ['what does not match', 'keepMatching', { match: 'b' }, 'a.txt', 'a\n\nb\nc', [['a'], ['c']]],
    ['what the other list has', 'compare', { with: ['b'], keep: 'onlyHere' }, 'a.txt', 'a\nb', [['b']]],
    ['a copy under another heading', 'dedupe', { across: true }, 'a.md', '# A\n- x\n# B\n- x', [['- x', 1]]],
    ['nothing of lines that are joined', 'join', { size: 2 }, 'a.txt', 'a\nb', []],
    ['nothing of a sort', 'sort', {}, 'a.txt', 'b\na', []],
  ];
  for (const [name, command, args, fileName, source, expected] of REMOVALS) {
    it(`strikes out ${name}`, () => {
      const { text, select } = marked(source);
      const { removed } = preview({ command, args, fileName, text, select }).preview;
      const shown = removed.map(({ range: [line, start, , end], repeats }) =>
        [text.split('\n')[line].slice(start, end), repeats ?? []].flat(),
      );
      assert.deepEqual(shown, expected);
    });
  }

  it('strikes out the lines in view, however many go', () => {
    const job = jobOf({ command: 'dedupe', text: 'a\n'.repeat(9000) });
    const { removed } = runJob({ ...job, preview: { firstLine: 5000, lastLine: 5100 } }, () => {}).preview;
    assert.deepEqual([removed.length, removed.some(({ range }) => range[0] === 5050)], [600, true]);
  });

  it('of a sort by example takes the format for the date that it found', () => {
    const { preview: shown } = preview({
      command: 'sortByExample',
      args: { by: { format: 'yy/MM/dd' } },
      text: '04/03/02\n03/04/05',
    });
    assert.deepEqual([shown.text, shown.highlights.length], ['03/04/05\n04/03/02', 2]);
  });

  it('counts all of a long document, and shows where the region starts', () => {
    const text = Array.from({ length: 9000 }, (_, at) => at).join('\n');
    const { preview: shown } = preview({ command: 'reverse', text, select: [[5000, 0, 8000, 0]] });
    assert.equal(shown.text.split('\n')[shown.focusLine], '7999');
    assert.equal(shown.effect, 'moves 2,999 of 3,000 lines');
    assert.match(shown.text, /… and 2,003 more lines$/);
  });
});

describe('what the menu puts first', () => {
  const SITUATIONS = [
    ['md', '‸# B\n- b\n- a\n# A', ['heading', 'list']],
    ['json', '{\n  ‸"b": 1\n}', ['list', 'mappings']],
    ['csv', 'a,b\n‸1,2', ['list', 'table']],
    ['js', 'f();\n‸g();', []],
    ['txt', '«b» «a»', ['texts', 'part']],
    ['txt', '«b\na»', ['lines']],
  ];
  for (const [type, text, expected] of SITUATIONS) {
    it(`in ${JSON.stringify(text)}`, () =>
      assert.deepEqual(situationsIn(excerptOf(type, text), checkSettings({})), expected));
  }
});
