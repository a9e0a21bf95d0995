// Items within a line.
import { inline, saying, step } from './notation.mjs';

export default [
  {
    name: 'within brackets',
    command: 'sortWithinLine',
    fileName: 'a.ts',
    select: [[0, 10, 0, 10]],
    text: 'import { tin, f(z, a), ash } from "x";\n',
    expect: 'import { ash, f(z, a), tin } from "x";\n',
  },
  {
    name: 'within a selection',
    command: 'sortWithinLine',
    select: [[0, 7, 0, 21]],
    text: 'class="p-4 flex mt-10"',
    expect: 'class="flex mt-10 p-4"',
  },
  inline('spacing and a final comma stay', 'a.js', 'f(«»c,  b ,a,)', 'f(a,  b ,c,)'),
  inline('the list of a statement', 'a.ts', '«»const x = [b, a]; // z, y', 'const x = [a, b]; // z, y'),
  inline('generics', 'a.java', 'f(«»Map<K, V> m, int a)', 'f(int a, Map<K, V> m)'),
  inline('an attribute', 'a.html', '<p class="z «»a">', '<p class="a z">'),
  inline('apostrophes', 'a.txt', "«»it's z; don't", "don't; it's z"),
  inline('each selected line', 'a.txt', '«c|b\nz y»', 'b|c\ny z'),
  inline('two lists in a line', 'a.js', 'f([«»bb, a], [«»d, c])', 'f([a, bb], [c, d])'),
  step('duplicates within a line', { op: 'dedupe' }, '«»b, a, b', 'b, a', 'a.txt', { items: 'inline' }),
  saying(
    /"self" stays/,
    inline(
      'orders that carry meaning',
      'a.py',
      'def f(‸self, z, b, y=1, a=2, **kw):',
      'def f(self, b, z, a=2, y=1, **kw):',
    ),
  ),
  inline('a spread stays', 'a.js', 'x = {‸ z, y, ...rest, b, a };', 'x = { y, z, ...rest, a, b };'),
];
