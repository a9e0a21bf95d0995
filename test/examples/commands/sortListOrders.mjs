import { SAME, saying, sortList } from '../notation.mjs';
import { array, CAPITALS, goFile, linesOfWords, STRAY } from '../shorthands.mjs';

/** The lines are in order. With the first moved to the end, they are put back. */
function imports(name, fileName, lines, says, around = (text) => text) {
  const moved = `‸${[...lines.slice(1), lines[0]].join('\n')}`;
  return saying(says, sortList(name, fileName, around(moved), around(lines.join('\n'))));
}
const dependencies = (field, names) =>
  `{\n  "${field}": {\n${linesOfWords(names, '    "', '": "1",').slice(0, -2)}\n  }\n}\n`;
const modules = (paths) => `module m\n\nrequire (\n${linesOfWords(paths, '\tx.example/', ' v1.0.0')})\n`;

export default [
  imports(
    'as isort',
    'a.py',
    ['import os', 'import Re', 'from .. import b', 'from . import a', 'from .a import c', 'from abc import A'],
    /isort/,
  ),
  imports(
    'by module',
    'a.py',
    ['from abc import A', 'import os', 'from pathlib import P', 'import sys', 'from time import t', 'import zlib'],
    /their modules/,
  ),
  imports(
    'names by kind',
    'a.py',
    ['VAT,', 'ZONE,', 'Cart,', 'add,'],
    /isort/,
    (text) => `from m import (\n${text}\n)`,
  ),
  imports(
    'names by the alphabet',
    'a.py',
    ['add,', 'Cart,', 'pay,', 'Till,', 'use,', 'VAT,'],
    /alphabetical/,
    (text) => `from m import (\n${text}\n)`,
  ),
  imports('as gofmt', 'a.go', ['"a/Z"', 'z "a/a"', '. "math"', '_ "os"'], /gofmt/, (text) =>
    goFile(`import (\n${text}\n)`),
  ),
  imports(
    'as rustfmt',
    'a.rs',
    ['use super::N;', 'use crate::T;', 'use a::U8;', 'use a::U16;', 'use a::b;', 'use a::*;', 'use a::{b, c};'],
    /rustfmt's order$/,
  ),
  imports(
    'as rustfmt of 2021',
    'a.rs',
    ['self,', 'b,', 'c,', 'Ab,', 'Bc,', 'AA,'],
    /2021/,
    (text) => `use a::{\n${text}\n};`,
  ),
  imports('Java', 'A.java', ['import a.Z;', 'import a.Z.B;', 'import a.b.A;'], /code points/),
  imports(
    'System first',
    'a.cs',
    ['using System;', 'using System.IO;', 'using Acme;', 'using static A.B;', 'using A = B;'],
    /System first/,
  ),
  imports(
    'by the alphabet alone',
    'a.cs',
    ['using Acme;', 'using Bee;', 'using Cat;', 'using System;', 'using System.IO;', 'using Zoo;'],
    /alphabetical order$/,
  ),
  sortList('a comment parts imports of Rust', 'a.rs', 'use‸ z::A;\n// Ours\nuse a::A;\n', SAME),
  sortList('modules stay apart from uses', 'a.rs', 'use‸ z::A;\nmod a;\n', SAME),
  sortList('a key of the user', 'a.py', 'import‸ os\nfrom abc import A\n', 'from abc import A\nimport os\n', {
    by: { name: true },
  }),

  saying(/code points/, sortList('capitals first', 'a.js', array(STRAY), array(CAPITALS))),
  sortList(
    'selected lines keep their habit of capitals first',
    'a.txt',
    `«${linesOfWords(STRAY.replace('‸', ''))}»`,
    linesOfWords(CAPITALS),
  ),
  saying(/alphabetical/, sortList('digits as text', 'a.txt', linesOfWords('f32 f64 i16 i3‸2 i8 u16 u32 u8'), SAME)),
  saying(
    /ignoring case/,
    sortList('code points in any case', 'a.txt', linesOfWords('a-1 A.2 a1‸0 a9 a_3 Ab b C'), SAME),
  ),
  saying(
    /punctuation/,
    sortList(
      'hyphens that do not count',
      'a.md',
      linesOfWords('gnat goat go-cart gold go-pher gorse gust gym go-‸lf', '- '),
      linesOfWords('gnat goat go-cart gold go-lf go-pher gorse gust gym', '- '),
    ),
  ),
  saying(
    /whole text/,
    sortList('by the whole line, as `sort` gives', 'a.ini', linesOfWords('a-b=1 a=‸1 b-c=1 b=1 c=1 d=1 e=1 f=1'), SAME),
  ),
  saying(
    /^Sorted 8 lines$/,
    sortList(
      'the natural order wins a tie',
      'a.txt',
      linesOfWords('b c d e f g h ‸a'),
      linesOfWords('a b c d e f g h'),
    ),
  ),
  sortList(
    'seven items show no habit',
    'a.txt',
    linesOfWords('A‸sh Elm Oak birch fir lime pine'),
    linesOfWords('Ash birch Elm fir lime Oak pine'),
  ),
  sortList(
    'nine items with two strays show no habit',
    'a.txt',
    linesOfWords('E‸lm Oak Yew birch fir lime pine Maple Ash'),
    linesOfWords('Ash birch Elm fir lime Maple Oak pine Yew'),
  ),
  sortList('a key outranks the habit', 'a.js', array(STRAY), array('Ash birch Elm fir lime Maple Oak pine Yew'), {
    by: { name: true },
  }),
  sortList('a descending sort follows none', 'a.js', array(STRAY), array('Yew pine Oak Maple lime fir Elm birch Ash'), {
    descending: true,
  }),

  saying(
    /npm/,
    sortList(
      'dependencies as npm writes them',
      'package.json',
      dependencies('devDependencies', '@ab/‸y @ab-cd/x'),
      dependencies('devDependencies', '@ab-cd/x @ab/y'),
    ),
  ),
  sortList(
    "the scripts of package.json do not take npm's order",
    'package.json',
    dependencies('scripts', '@ab/‸y @ab-cd/x'),
    SAME,
  ),
  sortList('modules as Go writes them', 'go.mod', modules('ant/‸b Zed/a v10 v9'), modules('Zed/a ant/b v10 v9')),
  sortList('selected modules go as Go writes them', 'go.mod', modules('ant/«b Zed/a»'), modules('Zed/a ant/b')),
  saying(
    /IntelliJ/,
    sortList(
      "Kotlin's imports as IntelliJ leaves them",
      'a.kt',
      'im‸port com.acme.Ant\nimport org.acme.Bee\nimport java.io.File\nimport kotlin.math.abs\nimport com.acme.Cat as Pet\n',
      SAME,
    ),
  ),
  sortList('quotes before a comment do not count in YAML', 'a.yaml', "- ‸at\n- 'no' # why\n- up\n", SAME),
  sortList(
    'marks that are aligned stay so',
    'Makefile',
    'A = \\\n  ‸zebra.c   \\\n  b.c       \\\n  mid.c\n',
    'A = \\\n  b.c       \\\n  mid.c     \\\n  zebra.c\n',
  ),
  saying(
    /names that they import/,
    sortList(
      'imports as ESLint sorts them',
      'a.js',
      [...'abcdefgh'].map((name, nth) => `import ${nth % 2 ? `{ ${name} }` : name} from './${9 - nth}';\n`).join(''),
      SAME,
    ),
  ),
  sortList(
    "Python's imports with their names by the alphabet",
    'a.py',
    'from a import bee\nfrom a import Cat\nimport b\n',
    SAME,
  ),
  sortList(
    'a file whose name opens with a digit',
    'Makefile',
    'A = \\\n  ‸zip.c \\\n  7z \\\n  123 \\\n  b.c\n',
    'A = \\\n  7z \\\n  123 \\\n  b.c \\\n  zip.c\n',
  ),
  saying(
    /^Already in order(?!.*go in)/,
    sortList(
      "a selection beyond the imports has no tool's order",
      'a.go',
      'package p\n\nimport (\n«\t"a"\n\t"b"\n)\n\nvar (\n\tx9 = 1\n\tx10 = 1\n)»\n',
      SAME,
    ),
  ),
  sortList(
    'packages precede relative imports',
    'a.ts',
    "‸import b from './b';\nimport Z from 'Zod';\nimport a from '../a';\nimport r from 'react';",
    "import r from 'react';\nimport Z from 'Zod';\nimport a from '../a';\nimport b from './b';",
  ),
  saying(
    /Biome/,
    sortList(
      "imports keep Biome's order",
      'a.ts',
      "‸import f from 'node:fs';\nimport a from 'ajv';\nimport h from '#own';\nimport p from '../../p';\nimport q from '../a';",
      SAME,
    ),
  ),
  saying(
    /eslint-plugin-import/,
    sortList(
      "imports keep eslint-plugin-import's order",
      'a.js',
      "‸import f from 'fs';\nimport a from 'ajv';\nimport s from './s';\nimport i from './index';",
      SAME,
    ),
  ),
  sortList(
    're-exports do not mix with imports',
    'a.ts',
    "‸export * from './z';\nexport * from 'y';\nimport a from 'a';",
    "export * from 'y';\nexport * from './z';\nimport a from 'a';",
  ),
  saying(/Ruff/, sortList("imports keep Ruff's order", 'a.py', '‸import a.b\nimport a1', SAME)),
  sortList(
    'on a tie, the package manager decides',
    'package.json',
    '{"packageManager": "pnpm@9", "dependencies": {\n‸"z": "1",\n"a_b": "1",\n"m": "1",\n"a-c": "1"\n}}',
    '{"packageManager": "pnpm@9", "dependencies": {\n"a-c": "1",\n"a_b": "1",\n"m": "1",\n"z": "1"\n}}',
  ),
  sortList(
    'retracted versions go newest first',
    'go.mod',
    'retract (\n\t‸v1.9.0\n\t[v1.10.0, v1.10.2]\n\tv1.9.0-rc.1\n)',
    'retract (\n\t[v1.10.0, v1.10.2]\n\tv1.9.0\n\tv1.9.0-rc.1\n)',
  ),
  sortList('an empty name is first', 'a.json', '{\n‸"a": 1,\n"": 2\n}', '{\n"": 2,\n"a": 1\n}'),
  sortList(
    'a quote inside a YAML string does not count',
    'a.yaml',
    `- ‸'it''s z'\n- "'k' x"\n- a\n- it's a`,
    `- a\n- it's a\n- 'it''s z'\n- "'k' x"`,
  ),
  sortList(
    'rows that name their type go by what they hold',
    'a.rs',
    'const P: &[Tree] = &[\n    ‸Tree { id: "b" },\n    Tree { id: "a" },\n];',
    'const P: &[Tree] = &[\n    Tree { id: "a" },\n    Tree { id: "b" },\n];',
  ),
];
