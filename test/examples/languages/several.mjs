import { example } from '../notation.mjs';

export default [
  ...Object.entries({
    'a.ts': [
      "import z from 'a';",
      'export default async function b<T>(x: T) {}',
      '@Dec(z) class c extends A {}',
      'const d: Z = 1;',
      "export * from 'e';",
    ],
    'a.java': ['int[] a = {};', '@Z public Map<Z, List<Z>> b(int z) throws Z {}', 'class c implements A {}', 'Abc d;'],
    'a.cs': ['[Z] void a<T>() where T : Z {}', 'Zed? b { get; }', 'const int c = 1;'],
    'a.c': ['struct z *a(void);', '#define b 1', 'typedef int (*c)(int);', 'char d[2];'],
    'a.go': ['var a Z', 'func (z *Z) b() {}', 'type c struct{}', 'const d = 1'],
    'a.rs': ['use a::z;', 'pub(crate) fn b<T>() {}', 'impl Z for c {}', 'const d: Z = 1;'],
    'a.kt': ['val a: Z = 1', 'fun <T> Z<T>.b() = 1', 'data class c(val z: Z)'],
    'a.swift': ['var a: Z', 'private(set) var b = 1', 'func c() {}'],
    'a.php': ['public ?Z $a;', 'function b() {}', 'const c = 1;'],
    'a.py': ['import a', 'from b import z', 'def c(z): pass', 'class d(Z): pass'],
    'a.rb': ['def self.a; end', "gem 'b'", 'class C < Z; end', 'attr_reader :d'],
    'a.lua': ['local function a() end', 'function Z:b() end', 'c = 1'],
    'a.ex': ['defp a(z), do: z', 'def b, do: 1'],
    'a.tf': ['variable "a" {}', 'resource "z" "b" {}', 'c = 1'],
    'a.proto': ['string a = 2;', 'repeated Z b = 1;', 'message c {}'],
    'a.sh': ['export a=1', 'function b { :; }', 'c=1'],
    'a.xml': ['<z name="a"/>', '<b/>', '<a id="c"/>'],
    'a.yaml': ['a: 1', '"b": 2', "'c': 3"],
    'a.bib': ['@misc{a}', '@book{b}'],
    BUILD: ['z(name = "a")', 'y(name = "b")'],
  }).map(([fileName, lines]) =>
    example(`names in ${fileName}`, fileName, lines.toReversed().join('\n'), lines.join('\n'), { by: { name: true } }),
  ),
];
