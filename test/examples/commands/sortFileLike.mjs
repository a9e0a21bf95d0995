import { example, SAME, saying, sortFile } from '../notation.mjs';
import { each, FORMATS, json, withTemplates } from '../shorthands.mjs';

const likeModel = (name, extension, model, text, expect) =>
  withTemplates(
    name,
    `de.${extension}`,
    text,
    expect,
    { mine: { files: 'de.*', like: `en.${extension}` } },
    { [`en.${extension}`]: model },
  );
const jsonOfKeys = (...names) => json(Object.fromEntries(names.map((name) => [name, 'x'])));
/** `extension` is that of both files. */
function likeEnglish(name, extension, text, otherText, expect) {
  const other = `en.${extension}`;
  const settings = { templates: { mine: { files: '**/*', like: other } } };
  return { ...sortFile(name, `de.${extension}`, text, expect), settings, beside: { [other]: otherText } };
}
const message = (context, id) => `msgctxt "${context}"\nmsgid ${id}\nmsgstr ""\n`;
const android = (...lines) => `<resources>\n${each(lines, (line) => (line ? `  ${line}\n` : '\n'))}</resources>\n`;
const string = (id) => `<string name="${id}">x</string>`;
const plurals = (...forms) =>
  `<plurals name="cats">\n${each(forms, (form) => `    <item quantity="${form}">x</item>\n`)}  </plurals>`;
const SHARED_NAME = android(string('cats'), string('title'), plurals('other'));
const unit = (id) => `    <trans-unit id="${id}">\n      <source>x</source>\n    </trans-unit>\n`;
const xliff = (...files) =>
  `<xliff>\n${files.map((ids, at) => `  <file original="f${at}">\n${each(ids, unit)}  </file>\n`).join('')}</xliff>\n`;
const exported = (...keys) =>
  `<?php\nreturn array (\n  'menu' => \n  array (\n${each(keys, (key) => `    ${key} => 'x',\n`)}  ),\n);\n`;

export default [
  likeModel(
    'like another file',
    'json',
    json({ m: { save: 1, open: 1 }, help: 1 }),
    json({ old: 2, help: 2, m: { open: 2, save: 2 } }),
    json({ m: { save: 2, open: 2 }, help: 2, old: 2 }),
  ),
  likeModel(
    'keys that look like patterns',
    'json',
    json({ 'a*': 1, '...': 1, ab: 1 }),
    json({ z: 2, ab: 2, '...': 2, 'a*': 2 }),
    json({ 'a*': 2, '...': 2, ab: 2, z: 2 }),
  ),
  likeModel(
    'records of their own orders',
    'json',
    '[{"a":1,"b":1},{"b":1,"a":1}]',
    '[{"b":2,"a":2},{"a":2,"b":2},{"b":2,"a":2}]',
    '[{"a":2,"b":2},{"b":2,"a":2},{"a":2,"b":2}]',
  ),
  likeModel(
    'two roots',
    'yml',
    'en:\n  z: 1\n  a:\n    y: 1\n    x: 1\n',
    'de:\n  a:\n    x: 2\n    y: 2\n  z: 2\n',
    'de:\n  z: 2\n  a:\n    y: 2\n    x: 2\n',
  ),
  likeModel(
    'properties',
    'properties',
    'b.z=1\na=1\nb.a=1\n',
    'a=2\n# Zett\nb.a=2\nb.z=2\n',
    'b.z=2\na=2\n# Zett\nb.a=2\n',
  ),
  likeModel(
    'a model that does not parse',
    'json',
    '{"a": 1 "b": 2}',
    '{"b":1,"a":1}',
    /"en\.json" is not valid JSON at line 1/,
  ),
  withTemplates(
    'a model that is missing',
    'de.json',
    '{"b":1}',
    /"mine".*"?en\.json/,
    { mine: { files: 'de.*', like: 'en.json' } },
    {},
  ),
  withTemplates(
    'by the name of the file',
    'de/app.env',
    'export B=1\nA=1\n',
    'A=1\nexport B=1\n',
    { mine: { files: '**/de/*', like: '../en/${fileBasename}' } },
    { '../en/app.env': 'A=\nB=\n' },
  ),

  ...Object.entries(FORMATS).flatMap(([extension, file]) => [
    saying(
      /^Sorted the keys of 1 mapping; by/,
      likeEnglish(
        `.${extension} like another`,
        extension,
        file('open', 'save'),
        file('save', 'open'),
        file('save', 'open'),
      ),
    ),
    example(
      `Sort Keys in .${extension}`,
      `a.${extension}`,
      file('save', 'open'),
      file('open', 'save'),
      undefined,
      'sortKeys',
    ),
  ]),
  likeEnglish(
    'a message by its context and its id, however that is wrapped',
    'po',
    `${message('a', '"Open it"')}\n${message('b', '"Open it"')}`,
    `${message('b', '""\n"Open "\n"it"')}\n${message('a', '"Open it"')}`,
    `${message('b', '"Open it"')}\n${message('a', '"Open it"')}`,
  ),
  likeEnglish(
    'a description that the other file lacks',
    'arb',
    FORMATS.arb('open', 'save'),
    jsonOfKeys('save', 'open'),
    FORMATS.arb('save', 'open'),
  ),
  saying(
    /^Already in order; by [^;]*$/,
    likeEnglish('what describes a message is not missing', 'arb', jsonOfKeys('a', 'b'), FORMATS.arb('a', 'b'), SAME),
  ),

  likeEnglish(
    'a plural form stays in its family',
    'json',
    jsonOfKeys('dog', 'cat_one', 'cat_few', 'cat_other'),
    jsonOfKeys('cat_one', 'cat_other', 'dog'),
    jsonOfKeys('cat_one', 'cat_few', 'cat_other', 'dog'),
  ),
  likeEnglish(
    'a plural form that strayed joins its family',
    'json',
    jsonOfKeys('cat_one', 'cat_other', 'dog', 'cat_few'),
    jsonOfKeys('cat_one', 'cat_other', 'dog'),
    jsonOfKeys('cat_one', 'cat_few', 'cat_other', 'dog'),
  ),
  saying(
    /^Already in order; by/,
    likeEnglish(
      'forms as keys of their own',
      'yml',
      'pl:\n  cats:\n    zero: z\n    one: a\n    few: b\n    many: m\n    other: c\n',
      'en:\n  cats:\n    one: a\n    other: c\n',
      SAME,
    ),
  ),
  likeEnglish(
    "Android's quantities",
    'xml',
    android(plurals('one', 'few', 'other'), string('a')),
    android(string('a'), plurals('one', 'other')),
    android(string('a'), plurals('one', 'few', 'other')),
  ),

  saying(
    /2 keys are missing, the first "cart.pay"; 1 key is not in "en.json": "old"/,
    likeEnglish(
      'what is left to translate',
      'json',
      json({ cart: { add: 1 }, old: 1 }),
      json({ cart: { add: 1, pay: 1 }, help: 1 }),
      SAME,
    ),
  ),
  likeEnglish(
    'files that share no key',
    'json',
    jsonOfKeys('b', 'a'),
    jsonOfKeys('x', 'y'),
    /shares no key with "en.json"/,
  ),
  likeEnglish(
    'an unclosed string',
    'po',
    'msgid "a"\nmsgstr "b\n',
    FORMATS.po('a'),
    /"de.po" is not valid gettext at line 2/,
  ),
  likeEnglish(
    'an unclosed string in the other file',
    'strings',
    FORMATS.strings('a'),
    '"a" = "b";\n"c" = "d;\n',
    /"en.strings" is not valid Apple strings at line 2/,
  ),
  likeEnglish(
    'an unclosed element',
    'xml',
    '<resources>\n  <string name="a">x\n',
    FORMATS.xml('a'),
    /"de.xml" is not valid XML at line/,
  ),
  likeEnglish(
    'another encoding',
    'strings',
    FORMATS.strings('a'),
    '"a" = "b";\n"c" = "caf\ufffd";\n',
    /"en.strings" seems to be in another encoding, as line 2/,
  ),

  sortFile(
    'paragraphs move whole',
    'a.css',
    'a {\n  color: red;\n\n  --a: 1;\n  --b: 2;\n}\n',
    'a {\n  --a: 1;\n  --b: 2;\n\n  color: red;\n}\n',
  ),
  likeEnglish(
    'paragraphs move whole, and their commas are mended',
    'jsonc',
    '{\n  "c": 1,\n\n  // Why\n  "b": 1,\n  "a": 1,\n  // So\n  "x": 1\n}',
    jsonOfKeys('a', 'b', 'x', 'c'),
    '{\n  "a": 1,\n  // Why\n  "b": 1,\n  // So\n  "x": 1,\n\n  "c": 1\n}',
  ),
  likeEnglish(
    'paragraphs move with their headings',
    'env',
    '# Mail\nM2=1\nM1=1\n\n# Data\nD1=1\nD2=1\n',
    'D1=\nD2=\nM1=\nM2=\n',
    '# Data\nD1=1\nD2=1\n\n# Mail\nM1=1\nM2=1\n',
  ),
  likeEnglish(
    'blank lines stay where the order tears a paragraph',
    'env',
    'A=1\nC=1\n\nB=1\n',
    'A=\nB=\nC=\n',
    'A=1\nB=1\n\nC=1\n',
  ),
  saying(
    /^Nothing can move; keys stay under their headings/,
    likeEnglish(
      'no key goes under another heading',
      'env',
      '# One\nA=1\nC=1\n\n# Two\nB=1\nD=1\n',
      'A=\nB=\nC=\nD=\n',
      SAME,
    ),
  ),
  likeEnglish(
    'a heading among strings and plurals',
    'xml',
    android(string('a'), '', '<!-- Pets -->', string('dog'), plurals('one')),
    android(string('a'), plurals('one'), string('dog')),
    android(string('a'), '', '<!-- Pets -->', plurals('one'), string('dog')),
  ),
  saying(
    /^Nothing can move; no key passes the comment that stands alone on line 5/,
    likeEnglish('a comment that stands alone', 'env', '# Port\n\nPORT=1\n\n# Host\n\nHOST=a\n', 'HOST=\nPORT=\n', SAME),
  ),
  sortFile(
    'an element that is commented out',
    'compose.yml',
    'services:\n  web:\n    ports:\n    - 1:1\n    # - 2:2\n    image: x\n',
    'services:\n  web:\n    image: x\n    ports:\n    - 1:1\n    # - 2:2\n',
  ),
  sortFile(
    'a workspace that opens its file stays',
    'Cargo.toml',
    '[workspace]\nmembers = ["a"]\n\n[profile.release]\nlto = true\n',
    SAME,
  ),
  sortFile(
    'any other goes last',
    'Cargo.toml',
    '[package]\n\n[workspace]\n\n[features]\n',
    '[package]\n\n[features]\n\n[workspace]\n',
  ),
  sortFile(
    'another name of a Compose file',
    'docker-compose-dev.yml',
    'services:\n  a:\n    restart: always\n    image: x\n',
    'services:\n  a:\n    image: x\n    restart: always\n',
  ),
  likeEnglish(
    'headings that a tool indented by chance',
    'xml',
    android('<!--A-->', string('b'), string('a'), '  <!--B-->', string('d'), string('c')),
    android(...[...'abcd'].map(string)),
    android('<!--A-->', string('a'), string('b'), '  <!--B-->', string('c'), string('d')),
  ),
  likeEnglish(
    'a paragraph stays below one that it reads',
    'env',
    '# Data\nD1=1\nD2=1\n\n# Mail\nM1=$D1\nM2=1\n',
    'M1=\nM2=\nD1=\nD2=\n',
    SAME,
  ),
  likeEnglish(
    'a missing semicolon',
    'strings',
    '"b" = "x"\n"a" = "y";\n',
    FORMATS.strings('a', 'b'),
    /not valid Apple strings at line 1/,
  ),
  likeEnglish(
    'endless nesting',
    'xml',
    FORMATS.xml('a'),
    '<a>\n'.repeat(1100) + '</a>\n'.repeat(1100),
    /nested more than/,
  ),
  likeEnglish(
    'statements are no entries',
    'php',
    "<?php\n$t['shop'] = 'Ours';\n$t['hi'] = 'At ' . $t['shop'];\n",
    "<?php\n$t['hi'] = '';\n$t['shop'] = '';\n",
    /no key/,
  ),

  saying(
    /already in order/,
    likeModel(
      'a copy of the model is in order where a string and a plural share a name',
      'xml',
      SHARED_NAME,
      SHARED_NAME,
      SAME,
    ),
  ),
  likeModel(
    'each file of an XLIFF has units of its own',
    'xlf',
    xliff(['a', 'b'], ['b', 'a']),
    xliff(['b', 'a'], ['a', 'b']),
    xliff(['a', 'b'], ['b', 'a']),
  ),
  likeModel(
    'the arrays that var_export writes',
    'php',
    exported("'b'", "'a'"),
    exported("'a'", "'b'"),
    exported("'b'", "'a'"),
  ),
  likeModel('numbers as the keys of a PHP array', 'php', exported(404, 200), exported(200, 404), exported(404, 200)),
  saying(
    /^(?!.*missing)/,
    likeModel(
      'a string that is not to be translated is not missing',
      'xml',
      android(string('b'), '<string name="id" translatable="false">x</string>', string('a')),
      android(string('a'), string('b')),
      android(string('b'), string('a')),
    ),
  ),
  saying(
    /nothing can move; line 3 \(.<eat-comment \/>.\) keeps the keys around it apart/,
    likeModel(
      'what keeps entries apart is named',
      'xml',
      android(string('b'), string('a')),
      android(string('a'), '<eat-comment />', string('b')),
      SAME,
    ),
  ),
  saying(
    /^(?!.*apart)/,
    likeModel(
      'what stands between entries that need not pass it is not named',
      'xml',
      android(string('b'), string('a'), string('c')),
      android(string('a'), string('b'), '<eat-comment />', string('c')),
      android(string('b'), string('a'), '<eat-comment />', string('c')),
    ),
  ),
];
