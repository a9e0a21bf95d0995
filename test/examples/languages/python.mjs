import { example, removal, reversal, SAME, saying } from '../notation.mjs';
import { conflict, region, repeats } from '../shorthands.mjs';

export default [
  removal('a comment alone', 'a.py', 'todo', 'def f():\n    # todo\n    run()\ng()\n', 'def f():\n    run()\ng()\n'),
  saying(
    /1 matching line kept, from line 2/,
    removal('a docstring is no item', 'a.py', 'todo', 'def f():\n    """todo"""\n    run()\ng()\n', undefined),
  ),
  removal('whole blocks on request', 'a.py', 'trace', 'def f():\n    trace()\ng()\n', 'g()\n', { items: 'blocks' }),
  removal('a body is not left empty', 'a.py', 'trace', 'g()\nif a:\n    trace()\nelse:\n    b()\n', /Line 2 needs/),

  example(
    'a licence that opens the file',
    'a.py',
    '# Copyright 2020\n# Use it well.\nz = 1\na = 1\n',
    '# Copyright 2020\n# Use it well.\na = 1\nz = 1\n',
  ),
  example(
    'fields without a default',
    'a.py',
    '@dataclass\nclass P:\n«    z: int\n    y: int\n    a: int = 1»\n',
    '@dataclass\nclass P:\n    y: int\n    z: int\n    a: int = 1\n',
  ),
  saying(/reorders statements/, example('statements, with nothing selected', 'a.py', 'z()\na()\n', 'a()\nz()\n')),
  saying(
    /^Sorted 2 lines$/,
    example('declarations, with nothing selected', 'a.py', 'z = 1\na = 1\n', 'a = 1\nz = 1\n'),
  ),
  saying(/^Sorted 2 lines$/, example('statements that are selected', 'a.py', '«z()\na()»\n', 'a()\nz()\n')),

  example('comments travel', 'a.py', '# wide\nw = 2\n# high\nh = 1\n', '# high\nh = 1\n# wide\nw = 2\n'),
  example(
    'functions, decorators and inner blank lines',
    'a.py',
    '@cache\ndef b():\n    x = """\nraw\n"""\n\n    return x\n\n\ndef a():\n    pass\n',
    'def a():\n    pass\n\n\n@cache\ndef b():\n    x = """\nraw\n"""\n\n    return x\n',
  ),
  example('only comments', 'a.py', '# b\n# a\n', '# a\n# b\n'),
  example('a comment that stands apart stays', 'a.py', '# Licence\n\nb = 1\na = 2\n', '# Licence\n\na = 2\nb = 1\n'),
  example(
    'the lines that must open a file',
    'a.py',
    '#!/usr/bin/env python\n"""Doc."""\nfrom __future__ import x\nimport b\nimport a\n',
    '#!/usr/bin/env python\n"""Doc."""\nfrom __future__ import x\nimport a\nimport b\n',
  ),
  example('else goes with its if', 'a.py', 'if x:\n  b\nelse:\n  c\na = 1\n', 'a = 1\nif x:\n  b\nelse:\n  c\n'),
  example(
    'strings that run together',
    'a.py',
    'x = [\n  "z"\n  "b",\n  "c",\n]\n',
    'x = [\n  "c",\n  "z"\n  "b",\n]\n',
  ),
  example('a tuple is no comma list', 'a.py', 'c = 1\nb = 2,\na = 3\n', 'a = 3\nb = 2,\nc = 1\n'),
  example('a string that never closes', 'a.py', 'b = 1\na = """\n', /line 2/),
  example(
    'a closer after the last item',
    'a.py',
    'f(\n«    wren,  # bird\n    ash).go()  # tree»\n',
    'f(\n    ash,  # tree\n    wren).go()  # bird\n',
  ),

  example(
    'Starlark',
    'BUILD',
    'load("x.bzl", "rule")\nrule(\n    name = "z",\n)\nalias(name = "a")\n',
    'load("x.bzl", "rule")\nalias(name = "a")\nrule(\n    name = "z",\n)\n',
  ),

  example(
    'an entry keeps its comment and its hashes',
    'requirements.txt',
    '-r base.txt\n# bird\nwren==1 \\\n    --hash=a\n    # via x\nash\n',
    '-r base.txt\nash\n# bird\nwren==1 \\\n    --hash=a\n    # via x\n',
  ),

  example(
    'self, then parameters without a default',
    'a.py',
    'def f(\n«    self,\n    z,\n    b,\n    y=1,\n    a: int = 2,»\n): pass\n',
    'def f(\n    self,\n    b,\n    z,\n    a: int = 2,\n    y=1,\n): pass\n',
  ),
  example(
    'a function may use what comes later',
    'a.py',
    'z = 1\ndef a(z):\n    return z\nclass M: pass\nclass B(M): pass\n',
    'class M: pass\nclass B(M): pass\ndef a(z):\n    return z\nz = 1\n',
  ),

  repeats('Python', 'a.py', 'x = {\n  "port": 9,\n  \'port\': 1,\n}'),
  example('wrapped arguments', 'a.py', 'f(a)\nf(\n    b,\n)\nf(c)', SAME),
  example('parentheses that only wrap', 'a.py', 'from m import a\nfrom m import (\n    b,\n)\nfrom m import c', SAME),

  removal('a marker is not removed', 'a.py', 'HEAD', `def f():\n${conflict('  a()', '  b()')}`, undefined),

  reversal(
    'directives in a string of code are text',
    'a.py',
    'a = """\n{% endif %}\n"""\nb = 1',
    'b = 1\na = """\n{% endif %}\n"""',
  ),

  example(
    'a path leads into keyword arguments',
    'a.py',
    '[\n    P(n=10),\n    P(n=9),\n]\n',
    '[\n    P(n=9),\n    P(n=10),\n]\n',
    { by: { json: 'n' } },
  ),

  example(
    'fmt: off and fmt: on',
    'a.py',
    'x = [\n«    d,\n    c,\n    # fmt: off\n    z,\n    y,\n    # fmt: on\n    a,»\n]\n',
    'x = [\n    c,\n    d,\n    # fmt: off\n    y,\n    z,\n    # fmt: on\n    a,\n]\n',
  ),

  removal('a marker is no comment of the item below', 'a.py', 'gone', region('', 'gone() | b()'), region('', 'b()')),
];
