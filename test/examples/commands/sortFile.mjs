import { SAME, saying, sortFile } from '../notation.mjs';
import { json, MAC, rule, withTemplates } from '../shorthands.mjs';

const PACKAGE = json({ version: '1', name: 'x' });
const byOwnPaths = (name, fileName, at, text, expect) => ({
  ...sortFile(name, fileName, text, expect),
  settings: { templates: { mine: { files: fileName, at } } },
});
const declarationsStay = (name, ...lines) =>
  sortFile(`the order of declarations holds for ${name}`, 'a.scss', rule(...lines), SAME);
const scripts = (make, names) =>
  json({ scripts: { make, ...Object.fromEntries(names.map((name) => [`make:${name}`, 'x'])) } });

export default [
  withTemplates('no template', 'a.json', PACKAGE, /lineup\.templates/),
  withTemplates("the user's template first", 'package.json', PACKAGE, SAME, {
    mine: { files: 'package.json', at: { '': ['version'] } },
  }),
  saying(
    /"bad"/,
    withTemplates(
      'a faulty template disables only itself',
      'package.json',
      PACKAGE,
      json({ name: 'x', version: '1' }),
      {
        good: { files: 'package.json', at: { '': ['name'] } },
        bad: { files: '*.json', at: 1 },
      },
    ),
  ),
  withTemplates('a file that does not parse', 'package.json', PACKAGE.replace(',', ''), /not valid.*line 3/),
  withTemplates('a merge conflict', 'package.json', '{\n<<<<<<< a\n"b": 1\n=======\n"a": 1\n>>>>>>> b\n}', /conflict/),
  withTemplates(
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
    withTemplates(
      'scripts that run in order',
      'package.json',
      json({ scripts: { 'b:z': '', 'b:a': '', b: 'run-s b:*' } }),
      SAME,
    ),
  ),
  withTemplates(
    'a style sheet',
    'a.css',
    '.b {\n  color: red;\n  /* gap */\n  --gap: 1px;\n  top: 0\n}\n@media print {\n  .a { width: 0; display: none }\n}\n',
    '.b {\n  /* gap */\n  --gap: 1px;\n  top: 0;\n  color: red\n}\n@media print {\n  .a { display: none; width: 0 }\n}\n',
  ),
  withTemplates(
    'prefixes and shorthands',
    'a.css',
    'a { color: red; margin-top: 1px; margin: 0; -webkit-flex: 1; flex: 1 }',
    'a { -webkit-flex: 1; flex: 1; margin-top: 1px; margin: 0; color: red }',
  ),
  withTemplates(
    'a mixin parts the declarations',
    'a.scss',
    'a {\n  color: red;\n  top: 0;\n  @include b;\n  left: 0;\n}',
    'a {\n  top: 0;\n  color: red;\n  @include b;\n  left: 0;\n}',
  ),
  withTemplates(
    'a rule that is half typed',
    'a.css',
    'a {\n  color: red;\n  width: 0\n  top: 0;\n  left: 0;\n}',
    /Line 3 lacks the semicolon/,
  ),
  withTemplates(
    'attributes of a page',
    'a.html',
    '<a onclick="go()" lang="x"\n   class="c" id="i">t</a>',
    '<a id="i" class="c"\n   lang="x" onclick="go()">t</a>',
  ),
  saying(
    /more than attributes/,
    withTemplates('a tag with directives', 'a.html', '<a {% if z %}lang="x"{% endif %} id="i" class="c">t</a>', SAME),
  ),
  withTemplates(
    'props, within each other',
    'a.tsx',
    'x = <A onX={<B z id="1" />} id="2" {...r} z key="k" />;',
    'x = <A id="2" onX={<B id="1" z />} {...r} key="k" z />;',
  ),
  withTemplates(
    'a tag in an expression',
    'a.astro',
    '<p>\n{a && (\n  <b z id="1" />\n)}\n</p>',
    '<p>\n{a && (\n  <b id="1" z />\n)}\n</p>',
  ),
  withTemplates(
    'a workflow',
    '.github/workflows/ci.yml',
    'jobs:\n  t:\n    steps:\n      - run: z\n        name: Z\n      - run: a\n    runs-on: x\non: push\n',
    'on: push\njobs:\n  t:\n    runs-on: x\n    steps:\n      - name: Z\n        run: z\n      - run: a\n',
  ),
  withTemplates(
    'Compose',
    'docker-compose.dev.yml',
    'volumes: {}\nservices:\n  z:\n    ports: [2, 1]\n    image: i\n',
    'services:\n  z:\n    image: i\n    ports: [2, 1]\nvolumes: {}\n',
  ),
  withTemplates(
    'Kubernetes, by its keys',
    'a.yaml',
    'kind: Pod\nspec:\n  containers:\n  - image: i\n    name: n\napiVersion: v1\n',
    'apiVersion: v1\nkind: Pod\nspec:\n  containers:\n  - name: n\n    image: i\n',
  ),
  withTemplates(
    "inner keys do not tell a file's template",
    'a.yaml',
    'z:\n  kind: Pod\n  apiVersion: v1\n',
    /lineup\.templates/,
  ),
  withTemplates(
    'OpenAPI, by its keys',
    'a.json',
    '{"paths":{"/a":{"post":{},"get":{}}},"info":{},"openapi":"3"}',
    '{"openapi":"3","info":{},"paths":{"/a":{"get":{},"post":{}}}}',
  ),
  withTemplates(
    'Swagger 2, whose fields differ',
    'a.json',
    '{"swagger":"2.0","info":{},"paths":{"/a":{"get":{"security":[],"schemes":[],"responses":{"200":{"headers":{},"schema":{}}}}}}}',
    '{"swagger":"2.0","info":{},"paths":{"/a":{"get":{"responses":{"200":{"schema":{},"headers":{}}},"schemes":[],"security":[]}}}}',
  ),
  withTemplates(
    'Cargo',
    'Cargo.toml',
    '[dependencies]\nz = "1"\na = "1"\n\n[package]\nversion = "1"\nname = "n"\n',
    '[package]\nname = "n"\nversion = "1"\n\n[dependencies]\na = "1"\nz = "1"\n',
  ),
  withTemplates(
    'pyproject',
    'pyproject.toml',
    '[tool.z]\nk = 1\n\n[project]\nversion = "1"\nname = "n"\n',
    '[project]\nname = "n"\nversion = "1"\n\n[tool.z]\nk = 1\n',
  ),

  saying(
    /"line-height" and "font" keep/,
    declarationsStay('what a shorthand resets', 'line-height: 2;', 'font: 10px serif;'),
  ),
  declarationsStay('two shorthands with a part in common', 'border-top: 1px solid;', 'border-color: red;'),
  declarationsStay('a logical property and a physical one', 'padding-left: 8px;', 'padding-inline-start: 8px;'),
  declarationsStay('an old name', 'word-wrap: normal;', 'overflow-wrap: anywhere;'),
  declarationsStay('a name that extends another', 'background-blend-mode: color;', 'background: red;'),
  sortFile(
    'all, which resets no custom property',
    'a.css',
    rule('color: red;', 'all: unset;', '--a: 1;'),
    rule('--a: 1;', 'color: red;', 'all: unset;'),
  ),
  sortFile(
    'a computed name holds only what it may be',
    'a.scss',
    rule('margin-#{$side}: 1px;', 'margin: 0;', 'top: 0;'),
    rule('top: 0;', 'margin-#{$side}: 1px;', 'margin: 0;'),
  ),
  sortFile("Less's computed name", 'a.less', rule('color: red;', '@{name}: 1px;'), SAME),
  sortFile(
    'the rest is sorted',
    'a.css',
    'a { row-gap: 4px; gap: 0; position: fixed }\n',
    'a { position: fixed; row-gap: 4px; gap: 0 }\n',
  ),
  declarationsStay('a variable that is set anew below a use', 'color: $ink;', '$ink: blue;'),
  sortFile(
    'a wrapped value and an empty one are not half typed',
    'a.css',
    rule('--a: ;', 'transform: scale(2)', '  rotate(1deg)', '  skew(1deg);', 'top: 0;'),
    rule('--a: ;', 'top: 0;', 'transform: scale(2)', '  rotate(1deg)', '  skew(1deg);'),
  ),

  declarationsStay(
    'rtl:begin and rtl:end',
    '/* rtl:begin:ignore */',
    'text-align: left;',
    '/* rtl:end:ignore */',
    'left: 0;',
  ),
  sortFile(
    'a note about the whole file',
    'compose.yaml',
    '# Generated by make\n# from base.yaml.\nservices: {}\nname: a\n',
    '# Generated by make\n# from base.yaml.\nname: a\nservices: {}\n',
  ),
  sortFile(
    'a note about a later document',
    'a.yaml',
    'apiVersion: v1\nkind: A\n---\n# Source: b.yaml\nkind: B\napiVersion: v1\n',
    'apiVersion: v1\nkind: A\n---\n# Source: b.yaml\napiVersion: v1\nkind: B\n',
  ),
  sortFile(
    'a note above the first table',
    'Cargo.toml',
    '# Do not edit.\n[features]\n[package]\n',
    '# Do not edit.\n[package]\n[features]\n',
  ),

  ...['run-s "make:*"', "run-s 'make:*'", 'npm-run-all -p a -s "make:*"', 'pnpm run --sequential "/^make:/"'].map(
    (make) => sortFile(`scripts that run in turn: ${make}`, 'package.json', scripts(make, ['wipe', 'pack']), SAME),
  ),
  ...['run-p "make:*"', 'npm-run-all -p "make:*"'].map((make) =>
    sortFile(
      `scripts that run at once: ${make}`,
      'package.json',
      scripts(make, ['wipe', 'pack']),
      scripts(make, ['pack', 'wipe']),
    ),
  ),
  sortFile(
    'the overrides of one package',
    'package.json',
    json({ overrides: { 'ms@2': '2', ms: '1', ajv: '8' } }),
    json({ overrides: { ajv: '8', 'ms@2': '2', ms: '1' } }),
  ),
  sortFile("Yarn's resolutions of one package", 'package.json', '{"resolutions":{"debug/ms":"2","**/ms":"1"}}', SAME),

  saying(
    /act in turn/,
    sortFile('a handler before its two-way binding', 'a.html', '<input (ngModelChange)="f()" [(ngModel)]="v">\n', SAME),
  ),
  sortFile(
    'any other handler goes last',
    'a.html',
    '<input (blur)="f()" [(ngModel)]="v">\n',
    '<input [(ngModel)]="v" (blur)="f()">\n',
  ),
  sortFile(
    'a handler in Vue keeps its side of v-model',
    'a.vue',
    '<template><x @update:size="f" v-model:size="v" /></template>\n',
    SAME,
  ),
  sortFile(
    'a limit before the value',
    'a.svelte',
    '<input max={top} value={now} type="range" />\n',
    '<input type="range" max={top} value={now} />\n',
  ),
  sortFile(
    'plain HTML reads all attributes at once',
    'a.html',
    '<input max="9" value="1">\n',
    '<input value="1" max="9">\n',
  ),
  sortFile('an action before an attachment', 'a.svelte', '<p use:zoom {@attach tip}></p>\n', SAME),
  sortFile('how to fetch, before the address', 'a.jsx', 'x = <img loading="lazy" src={a} />;\n', SAME),

  sortFile('a file that SOPS encrypted', 'a.yaml', `kind: Secret\napiVersion: v1\nsops:\n  mac: ${MAC}\n`, /SOPS/),
  byOwnPaths('JSON5', 'a.json5', { '': ['a'] }, "{\n  b: +1,\n  a: 'x',\n}\n", "{\n  a: 'x',\n  b: +1,\n}\n"),
  byOwnPaths(
    'JSON5 that does not parse',
    'a.json5',
    { '': ['a'] },
    '{\n  b: 1 1,\n  a: 1,\n}\n',
    /not valid JSON5 at line 2/,
  ),
  byOwnPaths(
    'YAML that closes under its key',
    'a.yaml',
    { '': ['a'] },
    "b: '{\n}'\nc: [\n1\n]\na: 1\n",
    "a: 1\nb: '{\n}'\nc: [\n1\n]\n",
  ),
  byOwnPaths('YAML whose quote never closes', 'a.yaml', { '': ['a'] }, "b: 'x\na: 1\n", /not valid YAML/),
  byOwnPaths(
    'paths that JavaScript reserves',
    'a.json',
    { prototype: ['a'], constructor: ['a'] },
    '{"prototype":{"b":1,"a":1},"constructor":{"b":1,"a":1}}',
    '{"prototype":{"a":1,"b":1},"constructor":{"a":1,"b":1}}',
  ),
  byOwnPaths('a fault under such a path', 'a.json', { prototype: 1 }, '{}', /must be a list of entries/),
  byOwnPaths('a format without keys is not in order', 'a.data', { '': ['a'] }, 'b 1\na 1\n', /cannot read the keys/),
  ...Object.entries({
    'an order': { files: 'package.json', att: { '': ['version'] } },
    'its files': { file: 'package.json', at: { '': ['version'] } },
  }).map(([what, own]) => ({
    ...sortFile(
      `the built-in template does not stand in for one that misspells ${what}`,
      'package.json',
      '{"version":1,"name":1}',
      /template "own".*Unknown option/,
    ),
    settings: { templates: { own } },
  })),
];
