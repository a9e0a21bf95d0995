// Templates by name, by path and from another file, and the built-in ones.
import { example, saying } from './notation.mjs';

const SAME = undefined;
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const by = (name, fileName, template, text, expect, more) =>
  example(name, fileName, text, expect, { by: { template }, ...more }, 'sortByTemplate');
const at = (name, fileName, paths, text, expect) => by(name, fileName, { at: paths }, text, expect);
const whole = (name, fileName, text, expect, templates, beside) => ({
  ...example(name, fileName, text, expect, undefined, 'sortFile'),
  ...(templates && { settings: { templates } }),
  beside,
});
const like = (name, extension, model, text, expect) =>
  whole(
    name,
    `de.${extension}`,
    text,
    expect,
    { mine: { files: 'de.*', like: `en.${extension}` } },
    { [`en.${extension}`]: model },
  );
const stored = (name, template, text, expect) => ({
  ...by(name, 'a.json', 'mine', text, expect),
  settings: { templates: { mine: template, first: ['b'] } },
});

const LISTS = [
  by(
    'names, and not values',
    'a.json',
    ['name'],
    json({ about: 'a name', name: 'x' }),
    json({ name: 'x', about: 'a name' }),
  ),
  by('values, where no name is listed', 'a.yaml', ['plan', 'done'], 'a: done\nb: plan\n', 'b: plan\na: done\n'),
  by(
    'the start of a name',
    'a.css',
    ['top', 'margin'],
    'a {\n«  border-top: 0;\n  margin-left: 0;\n  top: 0;»\n}',
    'a {\n  top: 0;\n  margin-left: 0;\n  border-top: 0;\n}',
  ),
  by(
    'a string is all value',
    'a.json',
    ['warn', 'info'],
    '[\n"info a",\n"9:00 warn"\n]',
    '[\n"9:00 warn",\n"info a"\n]',
  ),
  example('a match looks anywhere still', 'a.yaml', 'b: name\nname: x\nc: top\n', 'c: top\nb: name\nname: x\n', {
    by: { template: ['top', 'name'], match: 'word' },
  }),
  by(
    'inner mappings',
    'a.json',
    ['id'],
    '{"z":{"b":1,"id":2},"a":{"b":1,"a":2}}',
    '{"z":{"id":2,"b":1},"a":{"b":1,"a":2}}',
  ),
  by(
    'properties, and not rules',
    'a.css',
    ['top', '...sorted'],
    '.b {\n  z: 1;\n  a: 1;\n}\n.a,\n.c {\n  z: 1;\n  a: 1;\n  top: 0;\n}',
    '.b {\n  z: 1;\n  a: 1;\n}\n.a,\n.c {\n  top: 0;\n  a: 1;\n  z: 1;\n}',
  ),
  by(
    'selected records are the items still',
    'a.yaml',
    ['id', 'x'],
    '«- b: 1\n  x: 1\n- c: 1\n  id: 1»\n',
    '- c: 1\n  id: 1\n- b: 1\n  x: 1\n',
  ),
  by('the rest, sorted', 'a.txt', ['first', '...sorted', 'last'], 'yew\nlast\nash\nfirst\n', 'first\nash\nyew\nlast\n'),
];

const PATHS = [
  at(
    'an order for each path',
    'a.yaml',
    { '': ['name'], apps: ['...sorted'], 'apps.*': ['image', '...', 'x-*'] },
    'apps:\n  web:\n    env:\n      z: 1\n      a: 2\n    # pinned\n    image: x\n  db:\n    x-b: 1\n    port: 5\nname: n\n',
    'name: n\napps:\n  db:\n    port: 5\n    x-b: 1\n  web:\n    # pinned\n    image: x\n    env:\n      z: 1\n      a: 2\n',
  ),
  at(
    'records in an array',
    'a.json',
    { '*': ['id'] },
    '[{"b":1,"id":2},{"a":{"b":1,"id":2},"id":1}]',
    '[{"id":2,"b":1},{"id":1,"a":{"b":1,"id":2}}]',
  ),
  at(
    'records under bullets and in braces',
    'a.yaml',
    { 'k.*': ['id'] },
    'k:\n- b: 1\n  id: 2\n- {b: 1, id: 2}\nm: [{b: 1, id: 2}]\n',
    'k:\n- id: 2\n  b: 1\n- {id: 2, b: 1}\nm: [{b: 1, id: 2}]\n',
  ),
  at(
    'the fewest wildcards',
    'a.json',
    { '**': ['a'], '*.k': ['b'], 'x.k': ['c'] },
    '{"x":{"k":{"a":1,"b":1,"c":1}},"y":{"k":{"a":1,"b":1}},"a":1}',
    '{"a":1,"x":{"k":{"c":1,"a":1,"b":1}},"y":{"k":{"b":1,"a":1}}}',
  ),
  at(
    'a key with dots',
    'a.json',
    { '*.files.exclude': ['a'] },
    '{"k":{"files.exclude":{"b":1,"a":1}}}',
    '{"k":{"files.exclude":{"a":1,"b":1}}}',
  ),
  at('names are exact', 'a.json', { '': ['name', 'a'] }, '{"names":1,"Name":1,"a":1}', '{"a":1,"names":1,"Name":1}'),
  at(
    'synonyms and patterns',
    'a.json',
    { '': [['c', 'b'], { regex: '^\\d' }] },
    '{"a":1,"1x":1,"b":1,"c":1}',
    '{"b":1,"c":1,"1x":1,"a":1}',
  ),
  at(
    'comments in JSON',
    'a.jsonc',
    { k: ['a'] },
    '{\n  "k": {\n    "b": 1,\n    // first\n    "a": 2\n  }\n}',
    '{\n  "k": {\n    // first\n    "a": 2,\n    "b": 1\n  }\n}',
  ),
  at('an anchor stays above its alias', 'a.yaml', { '': ['b', 'a'] }, 'a: &x 1\nb: *x\n', SAME),
  at(
    'a merge key stays first',
    'a.yaml',
    { k: ['b'] },
    'x: &x {}\nk:\n  <<: *x\n  a: 1\n  b: 1\n',
    'x: &x {}\nk:\n  <<: *x\n  b: 1\n  a: 1\n',
  ),
  at('each document', 'a.yaml', { '': ['a'] }, 'b: 1\na: 1\n---\nc: 1\na: 1\n', 'a: 1\nb: 1\n---\na: 1\nc: 1\n'),
  at(
    'tables of TOML',
    'a.toml',
    { '': ['p', 'tool'], tool: ['...sorted'], p: ['name', 'v'] },
    '[tool.z]\nk = 1\n\n[p]\nv.own = 1\nname = 1\n\n[tool.a]\nk = 1\n',
    '[p]\nname = 1\nv.own = 1\n\n[tool.a]\nk = 1\n\n[tool.z]\nk = 1\n',
  ),
  at(
    'an array of tables',
    'a.toml',
    { '**': ['...sorted'] },
    '[[z]]\nn = 2\nb = { y = 1, x = 1 }\n\n[[z]]\nn = 1\n',
    '[[z]]\nb = { x = 1, y = 1 }\nn = 2\n\n[[z]]\nn = 1\n',
  ),
  at(
    'INI, and not the lines of a value',
    'a.ini',
    { '**': ['...sorted'] },
    '[z]\nk =\n  y=1\n  x=1\nb = 1\n\n[a]\nk = 1\n',
    '[a]\nk = 1\n\n[z]\nb = 1\nk =\n  y=1\n  x=1\n',
  ),
  at(
    'only what is selected',
    'a.yaml',
    { '*': ['a'] },
    'x:\n«  b: 1\n  a: 1»\ny:\n  b: 1\n  a: 1\n',
    'x:\n  a: 1\n  b: 1\ny:\n  b: 1\n  a: 1\n',
  ),
  at(
    'the attributes of one tag',
    'a.html',
    { img: ['src'] },
    '<a x="1" src="2"><img x="1" src="2"></a>',
    '<a x="1" src="2"><img src="2" x="1"></a>',
  ),
  saying(/no order for the keys/, at('a path that the file lacks', 'a.json', { x: ['a'] }, '{"b":1,"a":1}', SAME)),
  {
    ...at(
      'the whole file, whatever the setting',
      'a.yaml',
      { '*': ['a'] },
      'x:\n  b‸: 1\n  a: 1\ny:\n  b: 1\n  a: 1\n',
      'x:\n  a: 1\n  b: 1\ny:\n  a: 1\n  b: 1\n',
    ),
    settings: { whenNothingSelected: 'list' },
  },
  stored('the name of a list', { at: { '': 'first' } }, '{"a":1,"b":1}', '{"b":1,"a":1}'),
  stored('a faulty path', { at: { '': 7 } }, '{"b":1}', /"mine".*must be a list of entries/),
  stored('an unknown list', { at: { x: 'frist' } }, '{"b":1}', /"mine".*"first"/),
  stored('neither at nor like', { files: '*' }, '{"b":1}', /"mine".*"at" or "like"/),
  by('no direction', 'a.json', 'packageJson', '{"b":1}', /no "descending"/, { descending: true }),
  example(
    'no key of another step',
    'a.json',
    '{"b":1}',
    /one key of a sort/,
    { by: { template: 'packageJson' } },
    'dedupe',
  ),
];

const LIKE = [
  like(
    'like another file',
    'json',
    json({ m: { save: 1, open: 1 }, help: 1 }),
    json({ old: 2, help: 2, m: { open: 2, save: 2 } }),
    json({ m: { save: 2, open: 2 }, help: 2, old: 2 }),
  ),
  like(
    'keys that look like patterns',
    'json',
    json({ 'a*': 1, '...': 1, ab: 1 }),
    json({ z: 2, ab: 2, '...': 2, 'a*': 2 }),
    json({ 'a*': 2, '...': 2, ab: 2, z: 2 }),
  ),
  like(
    'records of their own orders',
    'json',
    '[{"a":1,"b":1},{"b":1,"a":1}]',
    '[{"b":2,"a":2},{"a":2,"b":2},{"b":2,"a":2}]',
    '[{"a":2,"b":2},{"b":2,"a":2},{"a":2,"b":2}]',
  ),
  like(
    'two roots',
    'yml',
    'en:\n  z: 1\n  a:\n    y: 1\n    x: 1\n',
    'de:\n  a:\n    x: 2\n    y: 2\n  z: 2\n',
    'de:\n  z: 2\n  a:\n    y: 2\n    x: 2\n',
  ),
  like('properties', 'properties', 'b.z=1\na=1\nb.a=1\n', 'a=2\n# Zett\nb.a=2\nb.z=2\n', 'b.z=2\na=2\n# Zett\nb.a=2\n'),
  like(
    'a model that does not parse',
    'json',
    '{"a": 1 "b": 2}',
    '{"b":1,"a":1}',
    /"en\.json" is not valid JSON at line 1/,
  ),
  whole(
    'a model that is missing',
    'de.json',
    '{"b":1}',
    /"mine".*"?en\.json/,
    { mine: { files: 'de.*', like: 'en.json' } },
    {},
  ),
  whole(
    'by the name of the file',
    'de/app.env',
    'export B=1\nA=1\n',
    'A=1\nexport B=1\n',
    { mine: { files: '**/de/*', like: '../en/${fileBasename}' } },
    { '../en/app.env': 'A=\nB=\n' },
  ),
];

const PACKAGE = json({ version: '1', name: 'x' });
const BUILT_IN = [
  whole('no template', 'a.json', PACKAGE, /lineup\.templates/),
  whole("the user's template first", 'package.json', PACKAGE, SAME, {
    mine: { files: 'package.json', at: { '': ['version'] } },
  }),
  saying(
    /"bad"/,
    whole('a faulty template disables only itself', 'package.json', PACKAGE, json({ name: 'x', version: '1' }), {
      bad: { files: '*.json', at: 1 },
    }),
  ),
  whole('a file that does not parse', 'package.json', PACKAGE.replace(',', ''), /not valid.*line 3/),
  whole('a merge conflict', 'package.json', '{\n<<<<<<< a\n"b": 1\n=======\n"a": 1\n>>>>>>> b\n}', /conflict/),
  whole(
    'package.json',
    'package.json',
    json({
      _own: 1,
      zed: 1,
      scripts: { 'test:a': '', posttest: '', lint: '', test: '', 'test-b': '' },
      exports: { types: 't', default: 'd', import: 'i' },
      files: ['z', 'a'],
      name: 'x',
    }),
    json({
      name: 'x',
      exports: { types: 't', default: 'd', import: 'i' },
      files: ['z', 'a'],
      scripts: { lint: '', test: '', posttest: '', 'test:a': '', 'test-b': '' },
      zed: 1,
      _own: 1,
    }),
  ),
  saying(
    /scripts keep their order/,
    whole(
      'scripts that run in order',
      'package.json',
      json({ scripts: { 'b:z': '', 'b:a': '', b: 'run-s b:*' } }),
      SAME,
    ),
  ),
  whole(
    'a style sheet',
    'a.css',
    '.b {\n  color: red;\n  /* gap */\n  --gap: 1px;\n  top: 0\n}\n@media print {\n  .a { width: 0; display: none }\n}\n',
    '.b {\n  /* gap */\n  --gap: 1px;\n  top: 0;\n  color: red\n}\n@media print {\n  .a { display: none; width: 0 }\n}\n',
  ),
  whole(
    'prefixes and shorthands',
    'a.css',
    'a { color: red; margin-top: 1px; margin: 0; -webkit-flex: 1; flex: 1 }',
    'a { -webkit-flex: 1; flex: 1; margin-top: 1px; margin: 0; color: red }',
  ),
  whole(
    'a mixin parts the declarations',
    'a.scss',
    'a {\n  color: red;\n  top: 0;\n  @include b;\n  left: 0;\n}',
    'a {\n  top: 0;\n  color: red;\n  @include b;\n  left: 0;\n}',
  ),
  whole(
    'a rule that is half typed',
    'a.css',
    'a {\n  color: red;\n  width: 0\n  top: 0;\n  left: 0;\n}',
    /Line 3 lacks the semicolon/,
  ),
  by(
    'the styles of a component',
    'a.vue',
    'css',
    '<template><a z b/></template>\n<style>\na {\n  color: red;\n  top: 0;\n}\n</style>',
    '<template><a z b/></template>\n<style>\na {\n  top: 0;\n  color: red;\n}\n</style>',
  ),
  by(
    'attributes of Vue',
    'a.vue',
    'attributes',
    '<a @click="go" href="x" :class="{\n  z b: 1 }" v-if="z"/>',
    '<a v-if="z" href="x" :class="{\n  z b: 1 }" @click="go"/>',
  ),
  whole(
    'attributes of a page',
    'a.html',
    '<a onclick="go()" lang="x"\n   class="c" id="i">t</a>',
    '<a id="i" class="c"\n   lang="x" onclick="go()">t</a>',
  ),
  saying(
    /more than attributes/,
    whole('a tag with directives', 'a.html', '<a {% if z %}lang="x"{% endif %} id="i" class="c">t</a>', SAME),
  ),
  whole(
    'props, within each other',
    'a.tsx',
    'x = <A onX={<B z id="1" />} id="2" {...r} z key="k" />;',
    'x = <A id="2" onX={<B id="1" z />} {...r} key="k" z />;',
  ),
  whole(
    'a tag in an expression',
    'a.astro',
    '<p>\n{a && (\n  <b z id="1" />\n)}\n</p>',
    '<p>\n{a && (\n  <b id="1" z />\n)}\n</p>',
  ),
  by(
    'members',
    'a.ts',
    'members',
    'class Z {\n  y() {}\n  x() {}\n  constructor() {}\n  n = f();\n}\nclass A {\n  y() {}\n  b = 1;\n}',
    'class Z {\n  n = f();\n  constructor() {}\n  x() {}\n  y() {}\n}\nclass A {\n  b = 1;\n  y() {}\n}',
  ),
  by(
    'members of Java',
    'Z.java',
    'members',
    'class Z {\n  class In {}\n  void a() {}\n  Z() {}\n  int n;\n}',
    'class Z {\n  int n;\n  Z() {}\n  void a() {}\n  class In {}\n}',
  ),
  by(
    'members of a dataclass',
    'a.py',
    'members',
    '@dataclass\nclass P:\n    z: int\n    y: int\n    def b(self): ...\n    def __init__(self): ...\n',
    '@dataclass\nclass P:\n    z: int\n    y: int\n    def __init__(self): ...\n    def b(self): ...\n',
  ),
  whole(
    'a workflow',
    '.github/workflows/ci.yml',
    'jobs:\n  t:\n    steps:\n      - run: z\n        name: Z\n      - run: a\n    runs-on: x\non: push\n',
    'on: push\njobs:\n  t:\n    runs-on: x\n    steps:\n      - name: Z\n        run: z\n      - run: a\n',
  ),
  whole(
    'Compose',
    'docker-compose.dev.yml',
    'volumes: {}\nservices:\n  z:\n    ports: [2, 1]\n    image: i\n',
    'services:\n  z:\n    image: i\n    ports: [2, 1]\nvolumes: {}\n',
  ),
  whole(
    'Kubernetes, by its keys',
    'a.yaml',
    'kind: Pod\nspec:\n  containers:\n  - image: i\n    name: n\napiVersion: v1\n',
    'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n  - name: n\n    image: i\n',
  ),
  whole('not by inner keys', 'a.yaml', 'z:\n  kind: Pod\n  apiVersion: v1\n', /lineup\.templates/),
  whole(
    'OpenAPI, by its keys',
    'a.json',
    '{"paths":{"/a":{"post":{},"get":{}}},"info":{},"openapi":"3"}',
    '{"openapi":"3","info":{},"paths":{"/a":{"get":{},"post":{}}}}',
  ),
  whole(
    'Swagger 2, whose fields differ',
    'a.json',
    '{"swagger":"2.0","info":{},"paths":{"/a":{"get":{"security":[],"schemes":[],"responses":{"200":{"headers":{},"schema":{}}}}}}}',
    '{"swagger":"2.0","info":{},"paths":{"/a":{"get":{"responses":{"200":{"schema":{},"headers":{}}},"schemes":[],"security":[]}}}}',
  ),
  whole(
    'Cargo',
    'Cargo.toml',
    '[dependencies]\nz = "1"\na = "1"\n\n[package]\nversion = "1"\nname = "n"\n',
    '[package]\nname = "n"\nversion = "1"\n\n[dependencies]\na = "1"\nz = "1"\n',
  ),
  whole(
    'pyproject',
    'pyproject.toml',
    '[tool.z]\nk = 1\n\n[project]\nversion = "1"\nname = "n"\n',
    '[project]\nname = "n"\nversion = "1"\n\n[tool.z]\nk = 1\n',
  ),
];

export default [...LISTS, ...PATHS, ...LIKE, ...BUILT_IN];
