import assert from 'node:assert/strict';
import { play } from './support.mjs';

// For each language: a line that sets `z`, one that uses it, and one that has nothing to do with it.
const PLAIN = ['z = 1', 'a = z', 'b = 2'];
const typed = (word, end = ';') => PLAIN.map((line) => `${word} ${line}${end}`);
const SHELL = ['z=1', 'a=$z', 'b=2'];
const LINES = [
  ['a.js', typed('const')],
  ['a.js', ['const { z } = o;', 'const a = `${z}`;', 'const b = 2;']],
  ['a.js', ['var y = 1, z = 2;', 'var a = z;', 'var b = 2;']],
  ['a.ts', ['z += 1;', 'a = z;', 'b = 2;']],
  ['a.py', PLAIN],
  ['a.py', ['(y, z) = p', 'a = f"{z}"', 'b = 2']],
  ['a.py', ['z += 1', 'a = z', 'b = 2']],
  ['a.bzl', PLAIN],
  ['a.rb', PLAIN],
  ['a.rb', ['y, z = p', 'a = "#{z}"', 'b = 2']],
  ['a.rb', ['$z = 1', '@a = $z', 'b = 2']],
  ['a.pl', ['my $z = 1;', 'my $a = $z;', 'my $b = 2;']],
  ['a.pl', ['my ($y, @z) = @_;', 'my $a = "$z[0]";', 'my $b = 2;']],
  ['a.php', ['$z = 1;', '$a = "$z";', '$b = 2;']],
  ['a.php', ['[$y, $z] = $p;', '$a = $z;', '$b = 2;']],
  ['a.java', typed('int')],
  ['a.groovy', typed('def', '')],
  ['a.kt', typed('val', '')],
  ['a.kt', ['val (y, z) = p', 'val a = "$z"', 'val b = 2']],
  ['a.scala', typed('val', '')],
  ['a.dart', typed('final')],
  ['a.swift', typed('let', '')],
  ['a.swift', ['let (y, z) = p', 'let a = "\\(z)"', 'let b = 2']],
  ['a.c', typed('int')],
  ['a.cpp', ['auto [y, z] = p;', 'int a = z;', 'int b = 2;']],
  ['a.cs', typed('var')],
  ['a.go', ['z := 1', 'a := z', 'b := 2'], ['func f() {', '}']],
  ['a.go', ['var z int', 'var a = z', 'var b = 2'], ['func f() {', '}']],
  ['a.rs', typed('let'), ['fn f() {', '}']],
  ['a.rs', ['let (y, mut z) = p;', 'let a = format!("{z}");', 'let b = 2;'], ['fn f() {', '}']],
  ['a.lua', typed('local', '')],
  ['a.ex', PLAIN],
  ['a.sh', SHELL],
  ['a.sh', ['z+=1', 'a=$z', 'b=2']],
  ['.env', SHELL],
  ['a.ps1', ['$z = 1', '$a = $Z', '$b = 2']],
  ['Makefile', ['z := 1', 'a := $(z)', 'b := 2']],
  ['a.cmake', ['set(z 1)', 'set(a ${z})', 'set(b 2)']],
  ['Dockerfile', SHELL.map((line) => `ENV ${line}`)],
  ['a.sql', ['SET @z = 1;', 'SET @a = @z;', 'SET @b = 2;']],
  ['a.scss', ['$z_y: 1;', '$a: url(#{$z-y});', '$b: 2;']],
  ['a.less', ['@z: 1;', '@a: "@{z}";', '@b: 2;']],
  ['a.yaml', ['z: &z 1', 'a: *z', 'b: 2']],
  ['a.bib', ['@string{z = "1"}', '@string{a = z}', '@string{b = "2"}']],
];

describe('setting a variable and using it', () => {
  for (const [fileName, [sets, uses, other], [opener = '', closer = ''] = []] of LINES)
    it(`keep their order in ${fileName}: ${sets}`, () => {
      const reversed = (...lines) => {
        const text = [opener, ...lines, closer].join('\n');
        const result = play({ command: 'reverse', fileName, text, select: [[1, 0, 3, 0]] });
        assert.ok(result.ok, result.message);
        return result.text.split('\n').slice(1, -1);
      };
      assert.deepEqual(reversed(sets, uses), [sets, uses]);
      assert.deepEqual(reversed(uses, sets), [uses, sets]);
      assert.deepEqual(reversed(sets, other), [other, sets]);
    });
});
