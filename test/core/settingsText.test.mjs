import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { checkSettings } from '../../src/core/options/settings.ts';
import { selectedNames } from '../../src/core/pointing/selectedNames.ts';
import { linesOf } from '../../src/core/scope/region.ts';
import { withValueIn } from '../../src/core/util/jsonEdits.ts';
import { marked } from '../examples/notation.mjs';

describe('an entry that is added to the settings', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', '\r\n\t', ' /* a, b */ ', ' // c,\n');

  it('changes no character that was there, and is read back', () =>
    fc.assert(
      fc.property(
        fc.array(gap, { minLength: 4, maxLength: 4 }),
        fc.constantFrom('', '"old": [1]', '"old": [1],'),
        ([a, b, c, d], old) => {
          const text = `{${a}"s": {${b}${old}${c}}${d}}`;
          const [after, errors] = [withValueIn(text, ['s'], 'new', ['x y']), []];
          assert.deepEqual(parse(after, errors, { allowTrailingComma: true }), {
            s: { ...(old && { old: [1] }), new: ['x y'] },
          });
          assert.deepEqual(errors, []);
          let at = 0;
          for (const character of after) if (character === text[at]) at++;
          assert.equal(at, text.length);
        },
      ),
    ));

  it('takes the place of one of its name', () => {
    assert.equal(withValueIn('{"s": {"a": 1 /* c */, "b": 2}}', ['s'], 'a', [3]), '{"s": {"a": [3] /* c */, "b": 2}}');
  });
});

describe('a template from the selection', () => {
  for (const [fileName, source, names] of [
    ['a.yaml', '«# Net\nport: 80\nhosts:\n  - a»', ['port', 'hosts']],
    ['a.yaml', 'stages:\n«  - plan\n  - "done"»', ['plan', 'done']],
    ['a.json', '[\n«  "draft",\n  "done"»\n]', ['draft', 'done']],
    ['a.js', 'x = [«"draft", "done"»];', ['draft', 'done']],
    ['.env', '«PORT=80\nHOST=db»', ['PORT', 'HOST']],
    ['a.md', '«- to do\n- note: late\n- done»', ['to do', 'note: late', 'done']],
  ])
    it(`has the names in ${JSON.stringify(source)}`, () => {
      const { text, select: selections } = marked(source);
      const excerpt = { lines: linesOf(text.split('\n')), fileName, languageId: 'plaintext', selections };
      assert.deepEqual(selectedNames(excerpt, checkSettings({})), names);
    });
});
