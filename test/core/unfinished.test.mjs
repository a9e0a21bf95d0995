import assert from 'node:assert/strict';
import fc from 'fast-check';
import { runTask } from './support.mjs';

/** For each kind of list: its file, the lines above and below it, its comment, an item, and the starts of one that are finished lines. */
const LISTS = {
  'a Python list': ['a.py', 'X = [', ']', '    #', (name) => `    "${name}",`, /"\w+"$/],
  'a Python mapping': ['a.py', 'X = {', '}', '    #', (name) => `    "${name}": f(1, 2),`, /(?:: f|\))$/],
  "Python's imports": ['a.py', '', 'run()', '#', (name) => `from ${name} import run`, /import \w+$/],
  'an object': ['a.ts', 'const x = {', '};', '  //', (name) => `  ${name}: { id: 'x' },`, /\}$/],
  "JavaScript's imports": ['a.js', '', 'run()', '//', (name) => `import { ${name} } from './${name}'`],
  "Java's imports": ['A.java', '', 'class A {}', '//', (name) => `import org.${name}.Main;`],
  "Go's imports": ['a.go', 'import (', ')', '\t//', (name) => `\t"net/${name}"`],
  "Rust's imports": ['a.rs', '', 'fn f() {}', '//', (name) => `use ${name}::{a, b};`],
  includes: ['a.c', '', 'int a;', '//', (name) => `#include <${name}.h>`],
  JSON: ['a.jsonc', '{', '  "z": 1\n}', '  //', (name) => `  "${name}": ["x"],`],
  'a YAML mapping': ['a.yaml', 'k:', 'z: 1', '  #', (name) => `  ${name}: "x"`, /: ?$/],
  'a YAML sequence': ['a.yaml', 'k:', 'z: 1', '  #', (name) => `  - "${name}"`],
  'a TOML array': ['a.toml', 'k = [', ']', '  #', (name) => `  "${name}",`, /"\w+"$/],
  declarations: ['a.css', 'p {', '}', '  /*', (name) => `  --${name}: calc(1px);`, /(?:: \w+|\))$/],
  settings: ['.env', '', '', '#', (name) => `${name}="x"`, /=$/],
  links: ['a.md', '', '', '<!--', (name) => `- [${name}](${name}.md)`, /\]$/],
  tasks: ['a.md', '', '', '<!--', (name) => `- [ ] ${name}`, /\] \w+$/],
};
const CLOSERS = { '/*': ' */', '<!--': ' -->' };

function textOf([, above, below, comment], start, body) {
  const marker = (words) => `${comment} ${words}${CLOSERS[comment.trim()] ?? ''}`;
  return [above, marker(start), ...body, marker(start.replace('start', 'end')), below, ''].join('\n');
}

const names = fc.uniqueArray(fc.stringMatching(/^[a-h]{3,5}$/), { minLength: 4, maxLength: 4 });

describe('a save in the middle of a line', () => {
  for (const [kind, list] of Object.entries(LISTS))
    it(`leaves ${kind} alone, wherever the line is cut and wherever it stands`, () => {
      const [fileName, , , , itemOf, finished] = list;
      fc.assert(
        fc.property(names, fc.constantFrom('lineup:start', 'keep-sorted start'), ([typed, ...others], start) => {
          const [item, rest] = [itemOf(typed), others.sort().reverse().map(itemOf)];
          assert.notEqual(runTask('save', fileName, textOf(list, start, rest)).text, textOf(list, start, rest));
          for (let length = item.search(/\S/) + 1; length < item.length; length++) {
            const cut = item.slice(0, length);
            for (let at = 0; at <= rest.length && !finished?.test(cut); at++) {
              const text = textOf(list, start, rest.toSpliced(at, 0, cut));
              assert.equal(runTask('save', fileName, text).text, text);
            }
          }
        }),
        { numRuns: 4, endOnFailure: true },
      );
    });

  for (const [fileName, ...body] of [
    ['a.yaml', "- it's", '- 27" screen'],
    ['a.yaml', "b: rock 'n roll", 'a: 1'],
    ['a.txt', 'b (see', "a's"],
    ['a.yaml', '- b: 1', '-\n  a: 1'],
    ['a.py', 'b = """x\ny\nz"""', 'a = "\\""'],
  ])
    it(`still sorts ${JSON.stringify(body)}`, () => {
      const text = (lines) => textOf([fileName, '', '', '#'], 'lineup:start', lines);
      assert.equal(runTask('save', fileName, text(body)).text, text(body.toReversed()));
    });
});
