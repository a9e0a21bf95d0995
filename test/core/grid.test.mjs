// Each main job on each kind of list. A parser that is not Lineup's reads the result.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { transformSync } from 'esbuild';

import { parse as parseYaml } from 'yaml';
import { marked } from '../examples/notation.mjs';
import { play } from './support.mjs';

const WORDS = ['elm-b', 'elm-a', 'ash-d', 'yew-c', 'fir-e', 'oak-f'];
const quoted = (word) => `"${word}"`;
const inPairs = (items) => items.flatMap((_, at) => (at % 2 ? [] : items.slice(at, at + 2).join(', ')));
const onLines = (lines, indent = '  ') => lines.map((line) => `${indent}${line}`).join('\n');
const withCursor = (text) => text.replace(/[a-z]/, '$&‸');

const [SPACED, HEADED] = [/elm-a[^]*\n\n.*ash-d/, /- elm\n {2}- b\n {2}- a\n- ash-d/];

const script = {
  fileName: 'a.js',
  around: ['let zebra = 2;\nconst trees = [', '];\nlet apple = 1;\n'],
  read: (text) => new Function(`${text}return trees;`)(),
};
const sequence = { fileName: 'a.yaml', around: ['zebra: 2\ntrees:\n', '\napple: 1\n'] };

const LISTS = {
  'a selection inside a line': { ...script, write: (words) => `«${words.map(quoted).join(', ')}»`, place: {} },
  'an array on one line': { ...script, write: (words) => withCursor(words.map(quoted).join(', ')) },
  'an array with an item a line': {
    ...script,
    grouped: SPACED,
    write: (words) => withCursor(`\n${onLines(words.map((word) => `"${word}",`))}\n`),
  },
  'an array with several items a line': {
    ...script,
    write: (words) => withCursor(`\n  ${inPairs(words.map(quoted)).join(',\n  ')}\n`),
  },
  records: {
    ...sequence,
    write: (words) => withCursor(onLines(words.flatMap((word) => [`- id: ${word}`, '  size: 1']))),
    read: (text) => parseYaml(text).trees.map(({ id, size }) => (size === 1 ? id : assert.fail('a record was torn'))),
    place: { in: 'array' },
    grouped: SPACED,
  },
  'a mapping': {
    ...sequence,
    write: (words) => withCursor(onLines(words.map((word) => `${word}: 1`))),
    read: (text) =>
      parseYaml(text, { uniqueKeys: false }) && [...text.matchAll(/^ {2}(\S+): 1$/gm)].map(([, key]) => key),
    grouped: SPACED,
  },
  'a rule': {
    fileName: 'a.css',
    around: ['.zebra {}\n.trees {\n', '\n}\n.apple {}\n'],
    write: (words) => withCursor(onLines(words.map((word) => `--${word}: 1;`))),
    read(text) {
      assert.deepEqual(transformSync(text, { loader: 'css' }).warnings, []);
      return [...text.matchAll(/^ {2}--(\S+): 1;$/gm)].map(([, name]) => name);
    },
    grouped: SPACED,
  },
  'a Markdown list': {
    fileName: 'a.md',
    around: ['Zebra.\n\n', '\n\nApple.\n'],
    write: (words) => withCursor(words.map((word) => `- ${word}`).join('\n')),
    read: (text) => [...text.matchAll(/^- (.+)$/gm)].map(([, word]) => word),
    grouped: HEADED,
  },
};

const rank = (word) => ['yew', 'ash', ''].findIndex((start) => word.startsWith(start));
const JOBS = {
  sortBySuffix: {
    args: { by: { suffix: '-' } },
    model: (words) => words.toSorted((a, b) => a.at(-1).localeCompare(b.at(-1))),
  },
  sortByTemplate: {
    args: { by: { template: ['yew', 'ash'] } },
    model: (words) => words.toSorted((a, b) => rank(a) - rank(b)),
  },
  dedupeByKey: {
    args: { by: { regex: '[a-z]{3}(?=-)' } },
    model: (words) =>
      words.filter((word, at) => words.findIndex((other) => other.slice(0, 3) === word.slice(0, 3)) === at),
  },
  moveMatchingFirst: {
    args: { match: 'elm' },
    model: (words) => [...words.filter((word) => /elm/.test(word)), ...words.filter((word) => !/elm/.test(word))],
  },
};

// A template refuses a list that has none of its entries.
const someWords = fc
  .array(fc.constantFrom(...WORDS), { minLength: 2, maxLength: 6 })
  .map((words) => [...words, 'yew-c']);

function playOn({ fileName, around, write, place = { in: 'list' } }, words, command, args) {
  const result = play({ command, fileName, ...marked(around.join(write(words))), args: { ...args, ...place } });
  assert.ok(result.text.startsWith(around[0]) && result.text.endsWith(around[1]), result.text);
  return result;
}

for (const [kind, list] of Object.entries(LISTS)) {
  describe(`on ${kind}`, () => {
    for (const [command, { args, model }] of Object.entries(JOBS)) {
      it(`${command} gives what its model gives, and changes nothing outside`, () => {
        fc.assert(
          fc.property(someWords, (words) => {
            const { ok, message, text } = playOn(list, words, command, args);
            assert.ok(ok, message);
            assert.deepEqual(list.read(text), model(words));
          }),
        );
      });
    }

    it(`groupByPrefix ${list.grouped ? 'sets the group off' : 'refuses, as the items share a line'}`, () => {
      const words = WORDS.slice(0, 3);
      const { ok, message, text } = playOn(list, words, 'groupByPrefix', {});
      assert.equal(ok, list.grouped !== undefined, message);
      assert.match(ok ? text : message, list.grouped ?? /share a line/);
      if (list.grouped !== HEADED) assert.deepEqual(list.read(text), words);
    });
  });
}
