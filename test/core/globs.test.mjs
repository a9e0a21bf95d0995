import assert from 'node:assert/strict';
import fc from 'fast-check';
import { globOf, templatesForPath } from '../../src/core/templates/fitting.ts';

const fits = (files, path) => templatesForPath(path, { mine: { files, at: {} } }, ['mine']).length > 0;

// A template's `files`, the paths that it fits, and those that it does not.
const GLOBS = [
  ['[!_]*.json', 'de.json a/de.json', '_meta.json a/_meta.json'],
  ['[^_a-c].json', 'd.json', '_.json b.json'],
  ['a[!x]b/c', 'ayb/c', 'a/b/c'],
  ['[]].txt', '].txt', 'a.txt'],
  ['{a}.json', 'a.json', '{a}.json'],
  ['{a,b{c,}}.json', 'a.json bc.json b.json', 'c.json'],
  ['{**/*.a,x/**}', 'p/q.a q.a x/y/z', 'p/x/y'],
  ['a,b}{.txt', 'a,b}{.txt', 'a'],
  ['**/(shop)/*.json', '(shop)/a.json app/(shop)/a.json', 'shop/a.json (shop)/b/a.json'],
  ['@(a|b).json', '@(a|b).json', 'a.json'],
  ['dist/', 'dist/a.css dist/b/a.css', 'a/dist/a.css distant/a.css'],
  ['a/*', 'a/b a/.b', 'a/b/c'],
  ['a/**/b', 'a/b a/x/y/b', 'ab a/xb'],
  ['a/b**.c', 'a/b.c a/bx.c', 'a/b/x.c'],
  ['./a/?.c', 'a/é.c a/😀.c', 'a/.c a/bb.c'],
  ['[z-a].json', '', 'a.json'],
  [['*.css', '!dist', '!/b/', '!*.min.css'], 'a.css a/b/a.css', 'dist/a.css x/dist/a.css b/a.css a.min.css'],
  // As version 1.2.0 stored the name of one file.
  ['/app/\\(shop\\)/\\[id\\]\\+\\@.json', 'app/(shop)/[id]+@.json', 'app/shop/i.json'],
];

describe('the globs of a template', () => {
  for (const [files, fitting, others] of GLOBS)
    it(JSON.stringify(files), () => {
      const all = `${fitting} ${others}`.trim().split(' ');
      assert.equal(all.filter((path) => fits(files, path)).join(' '), fitting);
    });

  it('can name any one path', () => {
    const name = fc.string({ unit: fc.constantFrom(...'ab*?[]{},()!\\-^'), minLength: 1 }).map((text) => `${text}.c`);
    fc.assert(
      fc.property(name, name, (own, other) => fits(globOf(own), other) === (own === other) && fits(globOf(own), own)),
    );
  });

  // A backtracking engine would not end.
  it('give an answer whatever they repeat', () => {
    for (const piece of ['*a', '**/a/', '{a,a,*}', '{', '[a', '*?'])
      assert.equal(fits(`${piece.repeat(990 / piece.length)}[b]`, `${'a/'.repeat(200)}${'a'.repeat(200)}`), false);
  });
});
