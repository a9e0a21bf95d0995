// Code inside other code, and template directives.
import { example, examplesOf, inline, removal, reversal, saying } from './notation.mjs';

const [list, keys, dedupe, mend] = ['sortList', 'sortKeys', 'dedupe', 'sortMarked'].map(examplesOf);
const SAME = undefined;
const script = (body, attributes = '') => `<script${attributes}>\n${body}\n</script>\n`;
const fence = (name, body) => `Use:\n\n\`\`\`${name}\n${body}\n\`\`\`\n\n- z\n- a\n`;
const CANNOT_TELL = /cannot tell what belongs/;

export const embedded = [
  list(
    'imports of a component',
    'a.vue',
    script("im‸port b from 'b';\nimport a from 'a';\nrun();", ' setup lang="ts"'),
    script("import a from 'a';\nimport b from 'b';\nrun();", ' setup lang="ts"'),
  ),
  list('not its statements', 'a.svelte', script('‸b();\na();'), /Statements/),
  list(
    'a style',
    'a.html',
    '<style>\n  p {\n    t‸op: 0;\n    color: red\n  }\n</style>',
    '<style>\n  p {\n    color: red;\n    top: 0\n  }\n</style>',
  ),
  list(
    'front matter',
    'a.astro',
    "---\nim‸port b from 'b';\nimport a from 'a';\n---\n<p />",
    "---\nimport a from 'a';\nimport b from 'b';\n---\n<p />",
  ),
  reversal('which stays on top', 'a.astro', '---\nf();\n---\n<a />\n<b />', '---\nf();\n---\n<b />\n<a />'),
  list(
    'a cursor in each of two languages',
    'a.vue',
    `${script('x = [‸2, 1];')}<style>\np {\n  ‸top: 0;\n  left: 0;\n}\n</style>`,
    `${script('x = [1, 2];')}<style>\np {\n  left: 0;\n  top: 0;\n}\n</style>`,
  ),
  example(
    'a line shared with the tag stays',
    'a.html',
    '<script>«c();\nb();\na();\nz();»</script>',
    '<script>c();\na();\nb();\nz();</script>',
  ),
  example('a selected script', 'a.html', `«${script('b(\n1);\na();')}»`, script('a();\nb(\n1);')),
  keys(
    'keys, from anywhere in the file',
    'a.vue',
    `<p :a="{ z, b: 1 }" />\n${script('x = {\n  // Why\n  b: 1,\n  a: 2\n};')}`,
    `<p :a="{ b: 1, z }" />\n${script('x = {\n  a: 2,\n  // Why\n  b: 1\n};')}`,
  ),
  removal(
    'a statement, whole',
    'a.vue',
    'log',
    script('a();\nlog(\n  1,\n);') + script('log();\nb();'),
    script('a();') + script('b();'),
  ),
  example(
    'a script of no known language is text',
    'a.html',
    script('«b(\na)»', ' type="text/plain"'),
    script('a)\nb(', ' type="text/plain"'),
  ),
  mend(
    'markers in a style',
    'a.svelte',
    '<style>\np {\n  /* lineup:start */\n  top: 0;\n  left: 0\n  /* lineup:end */\n}\n</style>',
    '<style>\np {\n  /* lineup:start */\n  left: 0;\n  top: 0\n  /* lineup:end */\n}\n</style>',
  ),
  example(
    'marking a script',
    'a.vue',
    script("im‸port b from 'b';\nimport a from 'a';"),
    script("// lineup:start\nimport a from 'a';\nimport b from 'b';\n// lineup:end"),
    {},
    'keepInOrder',
  ),

  list(
    'an object in braces',
    'a.svelte',
    '<Card\n  data={{\n    b‸: 1,\n    a: 2\n  }}\n/>',
    '<Card\n  data={{\n    a: 2,\n    b: 1\n  }}\n/>',
  ),
  list(
    'an object in quotes',
    'a.vue',
    '<p :class="{\n  b‸: 1,\n  a: 2 }" id="x">\n</p>',
    '<p :class="{\n  a: 2,\n  b: 1 }" id="x">\n</p>',
  ),
  list(
    'the attributes around an expression',
    'a.vue',
    '<p\n  :z="va‸lue"\n  :a="1"\n/>',
    '<p\n  :a="1"\n  :z="value"\n/>',
  ),
  inline(
    'the indentation in a half-typed expression is no item',
    'a.astro',
    '{a.map((x) => (\n«  <li />\n))}\n{b.map((x) => (\n  <li />\n»)[}',
    SAME,
  ),
  inline('an expression is no list of words', 'a.vue', '<p v-if="b ‸> a" id="x">', '<p id="x" v-if="b > a">'),
  dedupe(
    'the brackets of an expression are no duplicates',
    'a.astro',
    '{a.map((x) => (\n  <li />\n))}\n{b.map((x) => (\n  <li />\n))}',
    SAME,
  ),
  reversal(
    'an else stays with its if',
    'a.vue',
    '<a v-if="x" />\n<b\n  v-else\n/>\n<c />',
    '<c />\n<a v-if="x" />\n<b\n  v-else\n/>',
  ),
  reversal(
    'a component is not the element of its name',
    'a.vue',
    '<Input>\n<a />\n</Input>\n<b />',
    '<b />\n<Input>\n<a />\n</Input>',
  ),

  list('a fence', 'a.md', fence('json', '{\n  "z‸": 1,\n  "a": 2\n}'), fence('json', '{\n  "a": 2,\n  "z": 1\n}')),
  saying(
    /only the code block/,
    keys('all of a fence, and no more', 'a.md', fence('yml', 'z‸: 1\na: 2'), fence('yml', 'a: 2\nz: 1')),
  ),
  example('a table in a fence', 'a.md', fence('csv', 'n‸ame,n\nz,1\na,2'), fence('csv', 'name,n\na,2\nz,1')),
  example(
    'from outside, a fence is text',
    'a.md',
    fence('js', 'b();\na();'),
    fence('js', 'b();\na();').replace('- z\n- a', '- a\n- z'),
  ),
  example(
    'sections, from inside a fence that has none',
    'a.md',
    '# B\n```js\n‸f();\n```\n# A\n',
    '# A\n# B\n```js\nf();\n```\n',
    undefined,
    'sortSections',
  ),

  example(
    'base types above a body',
    'a.ts',
    'interface Pet extends\n«  Named,\n  Aged {»\n  id: 1;\n}',
    'interface Pet extends\n  Aged,\n  Named {\n  id: 1;\n}',
  ),
  list(
    'base types at the cursor',
    'a.ts',
    'interface P extends\n  Na‸med,\n  Aged {\n  id: 1;\n}',
    'interface P extends\n  Aged,\n  Named {\n  id: 1;\n}',
  ),
  example(
    'selected with the body',
    'a.ts',
    'interface P extends\n«  Named,\n  Aged {\n  id: 1;\n}»',
    'interface P extends\n  Aged,\n  Named {\n  id: 1;\n}',
  ),
  example(
    "an argument's block is its own",
    'a.rb',
    'f :x,\n«  z: 1,\n  a: proc { 1 }»',
    'f :x,\n  a: proc { 1 },\n  z: 1',
  ),
  example('above an empty body', 'A.kt', 'class A :\n«  Named,\n  Aged(1) {}»', 'class A :\n  Aged(1),\n  Named {}'),
  example('selectors above their rule', 'a.css', '«p,\nh1 {»\n  top: 0;\n}', 'h1,\np {\n  top: 0;\n}'),
  example(
    'a value below its key is no item',
    'a.js',
    'x = {\n  z:\n«    "y",\n  b: 1,\n  a: 1,»\n};',
    'x = {\n  z:\n    "y",\n  a: 1,\n  b: 1,\n};',
  ),
  list(
    'a hyphen in a prop',
    'a.tsx',
    'x = <a\n  fi‸ll="x"\n  data-zone="a"\n/>;',
    'x = <a\n  data-zone="a"\n  fill="x"\n/>;',
  ),
  example(
    'block comments of an unknown format',
    'a.strings',
    '/* Z */\n"z" = "Z";\n/* A */\n"a" = "A";',
    '/* A */\n"a" = "A";\n/* Z */\n"z" = "Z";',
  ),
  example("the comments of a file's mode", 'a.vb', "' Z\nImports Z\n' A\nImports A", "' A\nImports A\n' Z\nImports Z"),
];

const BLOCKS = {
  'a.html': ['{% if # %}', '{% else %}', '{% endif %}'],
  'a.html.erb': ['<% if # %>', '<% else %>', '<% end %>'],
  'a.ejs': ['<% if (#) { %>', '<% } else { %>', '<% } %>'],
  'a.hbs': ['{{#if #}}', '{{else}}', '{{/if}}'],
  'a.gohtml': ['{{ if .# }}', '{{ else }}', '{{ end }}'],
  'a.svelte': ['{#if #}', '{:else}', '{/if}'],
  'a.conf.j2': ['{% if # %}', '{% else %}', '{% endif %}'],
  'a.txt': ['{% if # %}', '{% else %}', '{% endif %}'],
  'a.sql': ['{% if # %}', '{% else %}', '{% endif %}'],
};

export const directives = [
  ...Object.entries(BLOCKS).flatMap(([fileName, [opener, branch, closer]]) => {
    const block = (name) => `${opener.replace(/#(?!if)/, name)}\nx\n${branch}\ny\n${closer}\n`;
    return [
      example(`a block of ${fileName} is one item`, fileName, block('b') + block('a'), block('a') + block('b')),
      dedupe(`and no line of ${fileName} a duplicate`, fileName, block('b') + block('a'), SAME),
    ];
  }),
  reversal(
    'each branch is a list',
    'a.html',
    '«{% if a %}\n<a />\n<b />\n{% else %}\n<c />\n<d />\n{% endif %}»',
    '{% if a %}\n<b />\n<a />\n{% else %}\n<d />\n<c />\n{% endif %}',
  ),
  reversal(
    'what sets something stays',
    'a.html',
    '{% load i18n %}\n<a />\n{# Why #}\n<b />',
    '{% load i18n %}\n{# Why #}\n<b />\n<a />',
  ),
  reversal(
    'branches on one line open one tag',
    'a.html',
    '{% if a %}<p id="a">{% else %}<p>{% endif %}\n</p>\n<b />',
    '<b />\n{% if a %}<p id="a">{% else %}<p>{% endif %}\n</p>',
  ),
  reversal('a tag that leaves its block', 'a.html', '{% if a %}\n<p>\n{% endif %}\n</p>\n<b />', CANNOT_TELL),
  reversal('a block that never closes', 'a.html', '{% if a %}\n<a />\n<b />', CANNOT_TELL),
  reversal('the code of a long directive', 'a.erb', '<%\n«a = f(\n1)»\n%>', CANNOT_TELL),
  reversal('a variable named "end" closes nothing', 'a.html', '{{ start }}\n{{ end }}', '{{ end }}\n{{ start }}'),
  removal(
    'no directive goes without its partner',
    'a.html',
    'x',
    '<pre>\n{% if a %}\nx\n{% endif %}\n</pre>',
    '<pre>\n{% if a %}\n{% endif %}\n</pre>',
  ),
  dedupe('as are those of Blade', 'a.blade.php', '@if (a)\nx\n@endif\n@if (b)\ny\n@endif', SAME),
  reversal(
    'a directive opens no body of the line above',
    'a.txt',
    'Note\n{% if a %}\nx\n{% endif %}',
    '{% if a %}\nx\n{% endif %}\nNote',
  ),
  dedupe('in Markdown they are dividers', 'a.md', '{% if a %}\nx\n{% endif %}\n{% if b %}\ny\n{% endif %}', SAME),
  reversal(
    'in a string of code they are text',
    'a.py',
    'a = """\n{% endif %}\n"""\nb = 1',
    'b = 1\na = """\n{% endif %}\n"""',
  ),

  keys(
    'directives are the value',
    'a.yaml',
    'z: 1\nm:\n{{- if .A }}\n- x\n{{- end }}\nl:\n{{ toYaml .B | indent 2 }}\n',
    'l:\n{{ toYaml .B | indent 2 }}\nm:\n{{- if .A }}\n- x\n{{- end }}\nz: 1\n',
  ),
  keys(
    'a block counts as indented as its content',
    'a.yaml',
    'z:\n  b: 1\n{{- if .A }}\n  y: 1\n  x: 1\n{{- end }}\na: 1\n',
    'a: 1\nz:\n{{- if .A }}\n  x: 1\n  y: 1\n{{- end }}\n  b: 1\n',
  ),
  keys(
    'printed keys stay',
    'a.yaml',
    'k:\n  z: 1\n  {{- toYaml .A | nindent 2 }}\n  b: 1\n  a: 1\n',
    'k:\n  z: 1\n  {{- toYaml .A | nindent 2 }}\n  a: 1\n  b: 1\n',
  ),
  keys('no block takes the line of a bullet', 'a.yaml', '- z: 1\n  {{- if .A }}\n  a: 1\n  {{- end }}\n', SAME),
  keys(
    'an entry that goes on after its block stays last',
    'a.yaml',
    '{{- if .A }}\nz: 1\nb:\n{{- end }}\n  c: 1\n',
    SAME,
  ),
  keys('a variable stays above its use', 'a.yaml', 'z:\n  {{- $n := 1 }}\n  k: 1\na: {{ $n }}\n', SAME),
  keys('a comment holds other directives', 'a.yaml', '{{/*\nz: {{ .A }}\na: 1\n*/}}\n', SAME),
  keys(
    'Jinja around YAML',
    'a.yml.j2',
    'z:\n{% for a in b %}\n  - {{ a }}\n{% endfor %}\na: 1\n',
    'a: 1\nz:\n{% for a in b %}\n  - {{ a }}\n{% endfor %}\n',
  ),
  keys(
    "a pipeline's expression is none",
    'a.yml',
    'z: 1\n${{ if eq(a, b) }}:\n  k: 1\n',
    '${{ if eq(a, b) }}:\n  k: 1\nz: 1\n',
  ),
  list(
    'among the items of a bracket',
    'a.yaml',
    'k: [‸"z",\n  {{- if .A }}\n  "b",\n  {{- end }}\n  "a"]\n',
    CANNOT_TELL,
  ),
];
