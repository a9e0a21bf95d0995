import assert from 'node:assert/strict';
import { titleOf } from '../../src/commands/title.ts';
import { checkSettings } from '../../src/core/options/settings.ts';
import { arrangeableKeys } from '../../src/core/pointing/arrangeable.ts';
import { overviewOf } from '../../src/core/pointing/overview.ts';
import { rareGroupings, withKeysByName } from '../../src/core/pointing/rareKeys.ts';
import { suggestSuffixes } from '../../src/core/pointing/suffixes.ts';
import { suggestKeys } from '../../src/core/pointing/suggest.ts';
import { readDateFormat, readFieldMatch, readKeys, splitTyped } from '../../src/core/pointing/typed.ts';
import { linesOf } from '../../src/core/scope/region.ts';
import { joinRecipes } from '../../src/core/steps/recipe.ts';
import { marked } from '../examples/notation.mjs';
import { play } from './support.mjs';

function look(fileName, source) {
  const { text, select = [[0, 0, 0, 0]] } = marked(source);
  const excerpt = { lines: linesOf(text.split('\n')), fileName, languageId: 'plaintext', selections: select };
  return { excerpt, ...overviewOf(excerpt, checkSettings({}), {}, 'picked') };
}
const namesOf = (candidates) => candidates.map(({ name }) => name);
const STAFF = 'name,dept,salary,joined\nAl,web,9,2020-01-02\nBo,db,5,2021-03-04\nCy,web,30,2019-05-06';

describe('what is typed into Sort by…', () => {
  function sorted(fileName, text, typed) {
    const { probe } = look(fileName, text);
    const candidates = withKeysByName(suggestKeys(probe, 'order'), true);
    const [{ key, more, name }] = [...readDateFormat(typed, probe), ...readKeys(typed, candidates, true)];
    return [name, play({ fileName, text, args: { by: [key, ...more] } }).text];
  }

  for (const [typed, name, order] of [
    ['dept, salary desc', 'dept, then salary, descending', 'Bo Cy Al'],
    ['dep, then sal', 'dept, then salary', 'Bo Al Cy'],
    ['newest', 'joined, newest first', 'Bo Al Cy'],
    ['oldest first', 'joined, oldest first', 'Cy Al Bo'],
    ['largest', 'salary, largest first', 'Cy Al Bo'],
    ['smallest', 'salary, smallest first', 'Bo Al Cy'],
  ])
    it(`reads "${typed}"`, () => {
      const [row, text] = sorted('a.csv', STAFF, typed);
      assert.deepEqual([row, text.match(/^\w\w\b/gm).join(' ')], [name, order]);
    });

  it('reads the name of a language, in English or in itself', () => {
    for (const typed of ['Swedish', 'svenska']) assert.equal(sorted('a.txt', 'ärt\nzon', typed)[1], 'zon\närt');
    assert.equal(sorted('a.txt', '中\n阿\n北', 'pinyin')[1], '阿\n北\n中');
  });

  it('breaks the ties of a date by the text after it, and not by that before it', () => {
    assert.equal(sorted('a.txt', 'a 3101242\nb 3101241\nc 0503239', 'ddmmyy')[1], 'c 0503239\nb 3101241\na 3101242');
  });

  it('takes a column that is called as a direction is for that column', () => {
    assert.equal(sorted('a.csv', 'id,desc\n1,b\n2,a', 'desc')[0], 'desc');
  });

  it('has no reading for a name that no key has, or a format that no item has', () => {
    const { probe } = look('a.csv', STAFF);
    assert.deepEqual(readKeys('town, salary', suggestKeys(probe, 'order'), true), []);
    assert.deepEqual(readDateFormat('ddMMyy', probe), []);
  });
});

describe('what is typed elsewhere', () => {
  it('is a match in one column only where a column has that name', () => {
    const { probe } = look('a.csv', STAFF);
    assert.deepEqual(readFieldMatch('Dept: web', probe), { name: 'dept', by: { field: 'dept' }, match: 'web' });
    assert.equal(readFieldMatch('error: web', probe), undefined);
  });

  it('is a list by its tabs, commas or spaces', () => {
    for (const text of ['to do\tdone', 'to do, done', 'to do，done', 'to do、done'])
      assert.deepEqual(splitTyped(text), ['to do', 'done']);
    assert.deepEqual(splitTyped('low high'), ['low', 'high']);
  });
});

describe("a picker's rows", () => {
  const rows = (fileName, text, purpose = 'order') => namesOf(suggestKeys(look(fileName, text).probe, purpose));

  it("have no task's box for a word", () => {
    assert.deepEqual(rows('a.md', '- [ ] Ring Bo\n- [x] Pay the rent\n- [ ] Oil gate'), ['Whole line', 'Length']);
  });

  it('have no version out of a time, and no id of a template', () => {
    const names = rows(
      'a.log',
      '2024-05-01 10:00:01.123 INFO up now\n2024-05-01 10:00:02.456 WARN down\n2024-05-01 10:00:03.001 INFO up',
    );
    assert.deepEqual(names.slice(0, 2), ['Date', 'Log levels']);
    assert.ok(!names.includes('Version'));
  });

  it('have no suffix that cuts a date, or is the same in every item', () => {
    assert.deepEqual(suggestSuffixes(look('a.csv', 'a,b,c\nx,2020-01-02,high\ny,2021-03-04,low').probe), [',']);
    assert.deepEqual(suggestSuffixes(look('a.txt', '2020-01-02 up now\n2021-03-04 up now').probe), []);
  });

  it('offer an order without quotes only where that is another', () => {
    assert.ok(rows('a.txt', '“Yew”\nAsh').includes('Without quotes and punctuation'));
    assert.ok(!rows('a.txt', '“Ash”\nYew').includes('Without quotes and punctuation'));
  });

  it('offer a common start or records only where the lines show them', () => {
    const groupings = (text) => namesOf(rareGroupings(look('a.txt', text).probe));
    assert.deepEqual(groupings('city01\ncity02\nstate03\nstatebg'), ['Common start']);
    assert.deepEqual(groupings('001->Al\n002->1\n001->Bo\n002->2'), ['A group from each line that starts with "001"']);
    assert.deepEqual(groupings('ash\noak\nash\nyew'), []);
  });

  it('arrange the key at the cursor first, though no value repeats', () => {
    const first = (text) => {
      const { probe, excerpt } = look('a.txt', text);
      return arrangeableKeys(probe, excerpt)[0].values;
    };
    assert.deepEqual(first('logo: in re‸view\nsite: plan'), ['in review', 'plan']);
    assert.deepEqual(first('lo‸go: in review\nsite: plan'), ['logo', 'site']);
  });
});

describe("a picker's title", () => {
  it('counts in one unit', () => {
    const where = { place: 'the file', count: 12 };
    assert.equal(titleOf('Sort by', where, 'moves 3 of 12 lines'), 'Sort in the file, 12 items — moves 3');
    assert.equal(titleOf('Sort by', where, 'moves 3 of 13 lines'), 'Sort in the file — moves 3 of 13 lines');
  });

  it('fits its line', () => {
    assert.ok(titleOf('Remove Duplicates by Key', { place: 'x'.repeat(90), count: 2 }, 'y'.repeat(90)).length <= 74);
  });

  it('knows that a long table is worked on as a file', () => {
    const { placeName, otherPlaces } = look('a.csv', `a,b\n1,‸2\n${'3,4\n'.repeat(11_000)}`);
    assert.deepEqual([placeName, otherPlaces.map((place) => place.in)], ['the file', ['paragraph']]);
  });
});

describe('several runs as one recipe', () => {
  it('keep their own layouts', () => {
    const joined = joinRecipes([{ items: 2, steps: [{ op: 'sort' }] }, { steps: [{ op: 'reverse' }] }]);
    assert.equal(play({ command: 'run', args: joined, text: 'b\n1\na\n2' }).text, '1\nb\n2\na');
  });

  it('are refused if they worked in different places', () => {
    assert.throws(() => joinRecipes([{ in: 'list', steps: [] }, { steps: [] }]), /different places/);
  });
});
