import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import sortPackageJson from 'sort-package-json';
import { stringify } from 'yaml';
import { BUILT_IN_FILE_TEMPLATES, fileTemplateNamed } from '../../src/core/templates/stored.ts';
import { play, runTask } from './support.mjs';

// Teams keep files in these orders, so a change needs a new template.
const DIGESTS = {
  packageJson: '5248b7ab',
  css: '27d96d40',
  vueAttributes: 'c163532a',
  attributes: '396f012c',
  members: 'e880880d',
  workflow: '7ea9522e',
  compose: '2063a925',
  kubernetes: 'ca6954e8',
  openapi: '25f5f0b6',
  cargo: '9aa03b91',
  pyproject: 'bef75b71',
};

describe('the built-in templates for files', () => {
  it('are valid as templates of the user', () => {
    for (const [name, template] of Object.entries(BUILT_IN_FILE_TEMPLATES))
      assert.deepEqual(fileTemplateNamed('copy', { copy: template }), template, name);
  });

  it('keep the orders that they were released with', () => {
    const digests = Object.entries(BUILT_IN_FILE_TEMPLATES).map(([name, { at }]) => [
      name,
      createHash('sha1').update(JSON.stringify(at)).digest('hex').slice(0, 8),
    ]);
    assert.deepEqual(Object.fromEntries(digests), DIGESTS);
  });

  it("give nearly all of this project's dependencies the order that sort-package-json does", () => {
    const texts = readdirSync('node_modules')
      .filter((name) => /^[a-z]/.test(name))
      .map((name) => readFileSync(`node_modules/${name}/package.json`, 'utf8'));
    // That tool also reorders some arrays.
    const keysOf = (text) => JSON.stringify(JSON.parse(text), (_, value) => (typeof value === 'object' ? value : 0));
    const agreeing = texts.filter(
      (text) =>
        keysOf(play({ command: 'sortFile', fileName: 'package.json', text }).text) === keysOf(sortPackageJson(text)),
    );
    assert.ok(agreeing.length > 0.95 * texts.length, `${agreeing.length} of ${texts.length}`);
  });
});

describe('a template like another file', () => {
  const key = fc.oneof(
    fc.constantFrom('a', 'b', 'c*', '...', 'a b', 'é', 'x-y', '#', '...sorted'),
    fc.stringMatching(/^[a-z]{1,4}$/),
  );
  const { mapping } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 'a: [b]', null),
      tie('mapping'),
      fc.array(tie('value'), { maxLength: 3 }),
    ),
    mapping: fc.dictionary(key, tie('value'), { minKeys: 1, maxKeys: 4 }),
  }));
  const reversed = (value) => {
    if (Array.isArray(value)) return value.map(reversed);
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(
      Object.entries(value)
        .toReversed()
        .map(([name, inner]) => [name, reversed(inner)]),
    );
  };
  const FORMATS = { json: (value) => JSON.stringify(value, null, 2), jsonc: JSON.stringify, yaml: stringify };

  it('restores any file whose keys were reversed', () =>
    fc.assert(
      fc.property(mapping, fc.constantFrom(...Object.keys(FORMATS)), (value, format) => {
        const [model, text] = [value, reversed(value)].map((each) => FORMATS[format](each));
        const settings = { templates: { mine: { files: '*', like: `b.${format}` } } };
        const result = play({
          command: 'sortFile',
          fileName: `a.${format}`,
          text,
          settings,
          beside: { [`b.${format}`]: model },
        });
        assert.equal(result.text, model, result.message);
      }),
    ));
});

describe('a kept file', () => {
  const outcomes = (fileName, text, kept) => {
    const [{ problems }, saved] = ['check', 'save'].map((task) => runTask(task, fileName, text, { kept }));
    return [problems.map(({ line, message }) => `${line + 1}: ${message}`).join('\n'), saved.text];
  };

  it('with a merge conflict gets one warning and no edit', () => {
    const text = 'spec: 1\nkind: A\napiVersion: 1\n<<<<<<< a\nb: 1\n=======\nb: 2\n>>>>>>> b\n';
    const [problems, saved] = outcomes('a.yaml', text, ['kubernetes']);
    assert.match(problems, /^4: [^\n]*conflict[^\n]*$/);
    assert.equal(saved, text);
  });

  it('with a half-typed line, or a brace left open, gets no edit', () => {
    const halfTyped = 'a {\n  color: red;\n  width: 0\n  top: 0;\n  left: 0;\n}\n';
    assert.match(outcomes('a.css', halfTyped, ['css'])[0], /^3: .*semicolon/);
    for (const text of [halfTyped, 'a {\n  color: red;\n  top: 0;\n}\nb {\n'])
      assert.equal(outcomes('a.css', text, ['css'])[1], text);
  });

  it('leaves its marked regions to their own recipes', () => {
    const region = (first, second) =>
      `[dependencies]\n# lineup:start {"descending":true}\n${first} = "1"\n${second} = "1"\n# lineup:end\n`;
    const text = `[package]\nversion = "1"\nname = "n"\n\n${region('a', 'z')}`;
    assert.equal(
      outcomes('Cargo.toml', text, ['cargo'])[1],
      `[package]\nname = "n"\nversion = "1"\n\n${region('z', 'a')}`,
    );
  });

  it('that SOPS encrypted gets neither a warning nor an edit', () => {
    const text = 'kind: A\napiVersion: v1\nsops:\n  mac: ENC[AES256_GCM,data:x]\n';
    assert.deepEqual(outcomes('a.yaml', text, ['kubernetes']), ['', text]);
  });

  it('is only one that a listed template is for', () => {
    const text = '{"version":1,"name":1}';
    assert.deepEqual(outcomes('package.json', text, ['css']), ['', text]);
  });
});

describe('a kept file that release 1.2.0 left alone', () => {
  const json = (...keys) => `{\n${keys.map((key) => `  "${key}": 1`).join(',\n')}\n}\n`;
  const FILES = [
    ['with a plural form at its end', 'json', json('cat_one', 'dog', 'cat_few'), json('cat_one', 'dog')],
    ['with headings in another order', 'env', '# Mail\nM1=1\nM2=1\n\n# Data\nD1=1\nD2=1\n', 'D1=\nD2=\nM1=\nM2=\n'],
    ['that shares no key', 'json', json('b', 'a'), json('x', 'y')],
  ];
  for (const [name, extension, text, other] of FILES) {
    it(`${name} gets no warning`, () => {
      const templates = { mine: { files: '**/*', like: `en.${extension}` } };
      const more = {
        settings: { locale: 'en', whenNothingSelected: 'auto', templates },
        kept: ['mine'],
        beside: { [`en.${extension}`]: other },
      };
      assert.deepEqual(runTask('check', `de.${extension}`, text, more).problems, []);
    });
  }
});
