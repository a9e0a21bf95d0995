import assert from 'node:assert/strict';
import fc from 'fast-check';
import { play } from './support.mjs';

const group = (fileName, text, args) => play({ command: 'groupByPrefix', fileName, text, args });
const ungroup = (fileName, text, madeGroups) => play({ command: 'ungroup', fileName, text, madeGroups }).text;

const entry = fc.record({
  prefix: fc.constantFrom('Mon', 'Mon', 'Mon', 'Tue', '月曜', ''),
  dash: fc.constantFrom(' - ', ' - ', ' – ', '  -  ', ' － '),
  words: fc.constantFrom('tea', 'tea', 'ring Bo', 'well-known', 'a - b', 'trailing  '),
  box: fc.constantFrom('', '', '[ ] ', '[x] '),
  child: fc.constantFrom('', '', '', '- sub', 'more words'),
  gap: fc.constantFrom('', '', '', '\n', '\n\n', ' \n'),
});

const NUMBERINGS = {
  none: () => '',
  dashes: () => '- ',
  mixed: (at) => (at % 2 ? '* ' : '- '),
  fromOne: (at) => `${at + 1}. `,
  fromEight: (at) => `${at + 8}) `,
  aligned: (at) => `${String(at + 8).padStart(2)}. `,
  ones: () => '1. ',
  odd: (at) => `${2 * at + 1}. `,
};

const paragraph = fc
  .tuple(fc.constantFrom(...Object.values(NUMBERINGS)), fc.array(entry, { minLength: 1, maxLength: 6 }))
  .map(([markerAt, entries]) =>
    entries
      .map(({ prefix, dash, words, box, child, gap }, at) => {
        const marker = markerAt(at);
        const under = child ? `${' '.repeat(marker.length || 2)}${child}\n` : '';
        return `${marker}${box}${prefix && prefix + dash}${words}\n${under}${gap}`;
      })
      .join(''),
  );
const notes = fc
  .array(fc.oneof(paragraph, paragraph, fc.constantFrom('\n', '# Week\n', 'Later\n- sleep\n')), { maxLength: 4 })
  .map((parts) => parts.join(''));

describe('Group and then Ungroup', () => {
  for (const [kind, fileName, dress] of [
    ['plain text', 'a.txt', (text) => text],
    ['Markdown', 'a.md', (text) => text],
    [
      'a Markdown quote',
      'a.md',
      (text) => `> [!note]\n${text.replace(/.*\n/g, (line) => (line.trim() ? `> ${line}` : '>\n'))}`,
    ],
    [
      'a quote with padded blank lines',
      'a.md',
      (text) => `> Plan\n> \n${text.replace(/.*\n/g, (line) => (line.trim() ? `> ${line}` : '> \n'))}`,
    ],
  ])
    it(`give the same bytes in ${kind}`, () => {
      let grouped = 0;
      fc.assert(
        fc.property(notes.map(dress), (text) => {
          const result = group(fileName, text);
          if (!result.changed) return;
          grouped++;
          assert.equal(ungroup(fileName, result.text, result.madeGroups), text);
        }),
      );
      assert.ok(grouped > 20);
    });

  it('keep what was typed between the two', () => {
    const { text, madeGroups } = group('a.md', '1. [ ] ui – tab\n2. [ ] ui – box\n3. Rest\n');
    const edited = `Plan\n\n${text.replace('[ ] box', '[x] box\n   - menu')}`;
    assert.equal(
      ungroup('a.md', edited, madeGroups),
      'Plan\n\n1. [ ] ui – tab\n2. [x] ui – box\n3. ui – menu\n4. Rest\n',
    );
  });

  it("leave the author's own sub-list, though it has a group's title", () => {
    const text = '- ui - tab\n- ui - box\n\nOld:\n\n- ui\n  - menu\n';
    const result = group('a.md', text);
    assert.equal(ungroup('a.md', result.text, result.madeGroups), text);
  });

  it("undo a group inside the author's own item", () => {
    const text = '- Week\n  - ui - tab\n  - ui - box\n';
    const result = group('a.md', text);
    assert.equal(result.text, '- Week\n  - ui\n    - tab\n    - box\n');
    assert.equal(ungroup('a.md', result.text, result.madeGroups), text);
  });
});
