// One locale like another, and what a reviewer expects of any template.
import { example, saying } from './notation.mjs';

const SAME = undefined;
const json = (value) => `${JSON.stringify(value, null, 2)}\n`;
const keys = (...names) => json(Object.fromEntries(names.map((name) => [name, 'x'])));
const whole = (name, fileName, text, expect) => example(name, fileName, text, expect, undefined, 'sortFile');

/** `extension` is that of both files. */
function like(name, extension, text, otherText, expect) {
  const other = `en.${extension}`;
  const settings = { templates: { mine: { files: '**/*', like: other } } };
  return { ...whole(name, `de.${extension}`, text, expect), settings, beside: { [other]: otherText } };
}

const each = (ids, write, between = '') => ids.map(write).join(between);
/** A file of each format, from the keys of its entries. */
export const FORMATS = {
  po: (...ids) =>
    `msgid ""\nmsgstr "Language: de\\n"\n${each(ids, (id) => `\n#: ${id}.c:1\nmsgid "${id}"\nmsgstr ""\n`)}`,
  xml: (...ids) => `<resources>\n${each(ids, (id) => `  <string name="${id}">x</string>\n`)}</resources>\n`,
  resx: (...ids) =>
    `<root>\n  <resheader name="version">\n    <value>2.0</value>\n  </resheader>\n${each(ids, (id) => `  <data name="${id}">\n    <value>x</value>\n  </data>\n`)}</root>\n`,
  xlf: (...ids) =>
    `<xliff>\n<file>\n<body>\n${each(ids, (id) => `<trans-unit id="${id}">\n<source>x</source>\n</trans-unit>\n`)}</body>\n</file>\n</xliff>\n`,
  strings: (...ids) => each(ids, (id) => `/* The ${id} button */\n"${id}" = "x";\n`, '\n'),
  php: (...ids) =>
    `<?php\nreturn [\n    'menu' => array(\n${each(ids, (id) => `        '${id}' => 'x'`, ',\n')}\n    ),\n];\n`,
  arb: (...ids) =>
    json({
      '@@locale': 'de',
      ...Object.fromEntries(
        ids.flatMap((id) => [
          [id, 'x'],
          [`@${id}`, { description: id }],
        ]),
      ),
    }),
};

const message = (context, id) => `msgctxt "${context}"\nmsgid ${id}\nmsgstr ""\n`;
const android = (...lines) => `<resources>\n${each(lines, (line) => (line ? `  ${line}\n` : '\n'))}</resources>\n`;
const string = (id) => `<string name="${id}">x</string>`;
const plurals = (...forms) =>
  `<plurals name="cats">\n${each(forms, (form) => `    <item quantity="${form}">x</item>\n`)}  </plurals>`;

export default [
  ...Object.entries(FORMATS).flatMap(([extension, file]) => [
    saying(
      /^Sorted the keys of 1 mapping; by/,
      like(`.${extension} like another`, extension, file('open', 'save'), file('save', 'open'), file('save', 'open')),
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
  like(
    'a message by its context and its id, however that is wrapped',
    'po',
    `${message('a', '"Open it"')}\n${message('b', '"Open it"')}`,
    `${message('b', '""\n"Open "\n"it"')}\n${message('a', '"Open it"')}`,
    `${message('b', '"Open it"')}\n${message('a', '"Open it"')}`,
  ),
  like(
    'a description that the other file lacks',
    'arb',
    FORMATS.arb('open', 'save'),
    keys('save', 'open'),
    FORMATS.arb('save', 'open'),
  ),
  saying(
    /placeholders keep their order/,
    example(
      'placeholders are parameters',
      'a.arb',
      json({ trip: '{to} {from}', '@trip': { placeholders: { to: {}, from: {} } } }),
      SAME,
      undefined,
      'sortKeys',
    ),
  ),
  saying(
    /^Already in order; by [^;]*$/,
    like('what describes a message is not missing', 'arb', keys('a', 'b'), FORMATS.arb('a', 'b'), SAME),
  ),
  example(
    'other XML keeps its order',
    'a.xsd',
    '<s>\n  <element name="b"/>\n  <element name="a"/>\n</s>\n',
    SAME,
    undefined,
    'sortKeys',
  ),
  example(
    'so do the arms of a match',
    'a.php',
    "<?php\n$x = match ($k) {\n  'b' => 1,\n  'a' => 2,\n};\n",
    SAME,
    undefined,
    'sortKeys',
  ),

  like(
    'a plural form stays in its family',
    'json',
    keys('dog', 'cat_one', 'cat_few', 'cat_other'),
    keys('cat_one', 'cat_other', 'dog'),
    keys('cat_one', 'cat_few', 'cat_other', 'dog'),
  ),
  like(
    'one that strayed joins it',
    'json',
    keys('cat_one', 'cat_other', 'dog', 'cat_few'),
    keys('cat_one', 'cat_other', 'dog'),
    keys('cat_one', 'cat_few', 'cat_other', 'dog'),
  ),
  saying(
    /^Already in order; by/,
    like(
      'forms as keys of their own',
      'yml',
      'pl:\n  cats:\n    zero: z\n    one: a\n    few: b\n    many: m\n    other: c\n',
      'en:\n  cats:\n    one: a\n    other: c\n',
      SAME,
    ),
  ),
  like(
    "Android's quantities",
    'xml',
    android(plurals('one', 'few', 'other'), string('a')),
    android(string('a'), plurals('one', 'other')),
    android(string('a'), plurals('one', 'few', 'other')),
  ),

  saying(
    /2 keys are missing, the first "cart.pay"; 1 key is not in "en.json": "old"/,
    like(
      'what is left to translate',
      'json',
      json({ cart: { add: 1 }, old: 1 }),
      json({ cart: { add: 1, pay: 1 }, help: 1 }),
      SAME,
    ),
  ),
  like('files that share no key', 'json', keys('b', 'a'), keys('x', 'y'), /shares no key with "en.json"/),
  like('an unclosed string', 'po', 'msgid "a"\nmsgstr "b\n', FORMATS.po('a'), /"de.po" is not valid gettext at line 2/),
  like(
    'one in the other file',
    'strings',
    FORMATS.strings('a'),
    '"a" = "b";\n"c" = "d;\n',
    /"en.strings" is not valid Apple strings at line 2/,
  ),
  like(
    'an unclosed element',
    'xml',
    '<resources>\n  <string name="a">x\n',
    FORMATS.xml('a'),
    /"de.xml" is not valid XML at line/,
  ),
  like(
    'another encoding',
    'strings',
    FORMATS.strings('a'),
    '"a" = "b";\n"c" = "caf\ufffd";\n',
    /"en.strings" seems to be in another encoding, as line 2/,
  ),

  whole(
    'paragraphs move whole',
    'a.css',
    'a {\n  color: red;\n\n  --a: 1;\n  --b: 2;\n}\n',
    'a {\n  --a: 1;\n  --b: 2;\n\n  color: red;\n}\n',
  ),
  like(
    'with their commas',
    'jsonc',
    '{\n  "c": 1,\n\n  // Why\n  "b": 1,\n  "a": 1,\n  // So\n  "x": 1\n}',
    keys('a', 'b', 'x', 'c'),
    '{\n  "a": 1,\n  // Why\n  "b": 1,\n  // So\n  "x": 1,\n\n  "c": 1\n}',
  ),
  like(
    'and their headings',
    'env',
    '# Mail\nM2=1\nM1=1\n\n# Data\nD1=1\nD2=1\n',
    'D1=\nD2=\nM1=\nM2=\n',
    '# Data\nD1=1\nD2=1\n\n# Mail\nM1=1\nM2=1\n',
  ),
  like(
    'blank lines stay where the order tears a paragraph',
    'env',
    'A=1\nC=1\n\nB=1\n',
    'A=\nB=\nC=\n',
    'A=1\nB=1\n\nC=1\n',
  ),
  saying(
    /^Nothing can move; keys stay under their headings/,
    like('no key goes under another heading', 'env', '# One\nA=1\nC=1\n\n# Two\nB=1\nD=1\n', 'A=\nB=\nC=\nD=\n', SAME),
  ),
  like(
    'a heading among strings and plurals',
    'xml',
    android(string('a'), '', '<!-- Pets -->', string('dog'), plurals('one')),
    android(string('a'), plurals('one'), string('dog')),
    android(string('a'), '', '<!-- Pets -->', plurals('one'), string('dog')),
  ),
  saying(
    /^Nothing can move; no key passes the comment that stands alone on line 5/,
    like('a comment that stands alone', 'env', '# Port\n\nPORT=1\n\n# Host\n\nHOST=a\n', 'HOST=\nPORT=\n', SAME),
  ),
  whole(
    'an element that is commented out',
    'compose.yml',
    'services:\n  web:\n    ports:\n    - 1:1\n    # - 2:2\n    image: x\n',
    'services:\n  web:\n    image: x\n    ports:\n    - 1:1\n    # - 2:2\n',
  ),
  whole(
    'a workspace that opens its file stays',
    'Cargo.toml',
    '[workspace]\nmembers = ["a"]\n\n[profile.release]\nlto = true\n',
    SAME,
  ),
  whole(
    'any other goes last',
    'Cargo.toml',
    '[package]\n\n[workspace]\n\n[features]\n',
    '[package]\n\n[features]\n\n[workspace]\n',
  ),
  whole(
    'another name of a Compose file',
    'docker-compose-dev.yml',
    'services:\n  a:\n    restart: always\n    image: x\n',
    'services:\n  a:\n    image: x\n    restart: always\n',
  ),
  like(
    'headings that a tool indented by chance',
    'xml',
    android('<!--A-->', string('b'), string('a'), '  <!--B-->', string('d'), string('c')),
    android(...[...'abcd'].map(string)),
    android('<!--A-->', string('a'), string('b'), '  <!--B-->', string('c'), string('d')),
  ),
  like(
    'a paragraph stays below one that it reads',
    'env',
    '# Data\nD1=1\nD2=1\n\n# Mail\nM1=$D1\nM2=1\n',
    'M1=\nM2=\nD1=\nD2=\n',
    SAME,
  ),
  like(
    'a missing semicolon',
    'strings',
    '"b" = "x"\n"a" = "y";\n',
    FORMATS.strings('a', 'b'),
    /not valid Apple strings at line 1/,
  ),
  like('endless nesting', 'xml', FORMATS.xml('a'), '<a>\n'.repeat(1100) + '</a>\n'.repeat(1100), /nested more than/),
  example(
    'an array that closes on its last entry stays',
    'a.php',
    "<?php\nreturn [\n  'm' => [\n    'b' => 1,\n    'a' => 2],\n  'k' => 3\n];\n",
    "<?php\nreturn [\n  'k' => 3,\n  'm' => [\n    'b' => 1,\n    'a' => 2]\n];\n",
    undefined,
    'sortKeys',
  ),
  like(
    'statements are no entries',
    'php',
    "<?php\n$t['shop'] = 'Ours';\n$t['hi'] = 'At ' . $t['shop'];\n",
    "<?php\n$t['hi'] = '';\n$t['shop'] = '';\n",
    /no key/,
  ),
];
