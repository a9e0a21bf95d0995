// Remove Duplicates by Key: which key is first, and what its rows say.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { marked } from '../examples/notation.mjs';
import { dedupeByEnter, play } from './support.mjs';

const byEnter = (fileName, source) => dedupeByEnter({ fileName, ...marked(source) });

/** In `rows`, " / " parts the lines, and "✂" marks those that Enter removes. */
function removes(name, fileName, firstKey, rows) {
  it(name, () => {
    const lines = rows.split(' / ');
    const result = byEnter(fileName, lines.join('\n').replaceAll('✂', ''));
    const left = lines.filter((line) => !line.includes('✂')).join('\n');
    assert.deepEqual([result.rows[0].name, result.text], [firstKey, left.replace('‸', '')]);
  });
}

// prettier-ignore
describe('Enter in Remove Duplicates by Key', () => {
  it('takes one indented line for a slip, and not for an outline', () => {
    assert.equal(byEnter('a.txt', 'al@a.org\nbo@a.org\n  al@a.org\n').text, 'al@a.org\nbo@a.org\n');
  });

  describe('in text', () => {
    removes('keeps two people of one domain', 'a.txt', 'E-mail address', 'ann@a.example / bo@a.example / ✂Ann <ANN@a.example>');
    removes('takes whole lines where no address repeats', 'a.txt', 'Whole line', 'ann@a.example / bo@a.example');
    removes('keeps two pages of one site', 'a.txt', 'URL', 'https://a.example/x / https://a.example/y / ✂http://a.example/x/');
    removes('keeps two people with one home page', 'a.txt', 'Whole line', 'ann@a.example https://a.example / bo@a.example https://a.example');
    removes('keeps lines that pair two addresses', 'a.txt', 'Whole line', 'A <a@a.example> <x@b.example> / A <a@a.example> <y@b.example> / B <b@a.example> / C <c@a.example> / D <d@a.example>');
    removes('keeps numbered rows of one customer', 'a.txt', 'Whole line', '1,ann@a.example / 2,ann@a.example');
    removes('keeps two notes that mention one link', 'a.md', 'Whole line', '- Faster ([1](https://a.example/1)) / - Smaller ([1](https://a.example/1))');
    removes('keeps two settings with one link', 'a.txt', 'Whole line', 'home=https://a.example / docs=https://a.example');
    removes('keeps two calls with one link', 'a.js', 'Whole line', 'get("https://a.example"); / put("https://a.example");');
    removes('takes the links of an array', 'a.js', 'URL', 'x = [ /   ‸"http://a.example", /   "b", / ✂  "https://a.example/", / ];');
    removes('finds a link among sub-items', 'a.md', 'URL', '- Tools /   - [A](https://a.example) /   - [B](https://b.example) / ✂  - [C](http://a.example)');
    removes('finds a link where a table of contents stands above tables', 'a.md', 'URL', '- [T](#t) /  / | n | m | / |--|--| / | [A](https://a.example) | x | / | [B](https://b.example) | x | / ✂| [C](http://a.example) | y |');
    removes('keeps two hosts of one address', 'hosts', 'Host name', '127.0.0.1 me / ::1 me / 0.0.0.0 a.example / 0.0.0.0 b.example / ✂127.0.0.1 A.example # again');
    removes('reads a block list below a long comment', 'a.txt', 'Host name', '# a / # b / # c / # d / 0.0.0.0 a.example / 0.0.0.0 b.example / ✂127.0.0.1 a.example');
    removes('ignores the case of bare domains', 'a.txt', 'Host name', 'a.org / b.org / ✂A.org');
    removes('heeds the case of file names', 'a.txt', 'Whole line', 'main.ts / Main.ts');
    removes('takes a log line without its time', 'a.txt', 'Line without its time', '2024-01-01 10:00:01 up / 2024-01-01 10:00:02 down / ✂2024-01-01 10:00:03 up');
    removes('takes a timetable for no log', 'a.txt', 'Whole line', '2024-01-01 10:00 dentist / 2024-02-01 10:00 dentist');
    removes('keeps lines with one prefix', 'a.txt', 'Whole line', 'todo: milk / todo: eggs / ✂todo: milk');
    removes('never opens on similar text', 'a.txt', 'Whole line', 'Ann Lee / lee, ann');
  });

  describe('in a mapping', () => {
    removes('keeps the setting that wins', 'a.env', 'Name', '✂PORT=80 / HOST=db / export PORT=8080');
    removes('keeps the key of YAML that wins', 'a.yaml', 'Name', '✂a: 1 / b: 1 / a: 2');
    removes('keeps two keys with one link', 'a.yaml', 'Whole line', 'a: https://a.example / b: https://a.example');
    removes('keeps the merge keys of YAML', 'a.yaml', 'Whole line', '<<: *a / <<: *b');
    removes('takes the keys of an object in code', 'a.js', 'Name', 'x = { / ✂  ‸a: 1, /   b: 1, /   a: 2, / };');
    removes('keeps a getter and its setter', 'a.js', 'Whole line', 'x = { /   ‸b: 1, /   get a() {}, /   set a(v) {}, / };');
    removes('keeps a fallback of CSS', 'a.css', 'Whole line', 'a { /   ‸color: red; /   color: lab(1 2 3); / }');
    removes('keeps the values of a key that INI repeats', 'a.ini', 'Whole line', 'use=a / use=b / use=c');
    removes('keeps one message in two contexts', 'a.po', 'Whole item', 'msgctxt "a" / msgid "Open" / msgstr "" / msgctxt "b" / msgid "Open" / msgstr ""');
    removes('keeps the last match of an ignore file', 'a.gitignore', 'Whole line', '✂*.log / !a.log / *.log');
  });

  describe('in a table', () => {
    removes('takes the address, and not the town', 'a.csv', 'email', 'town,email / Oslo,a@a.example / Oslo,b@a.example / ✂Rome,A@a.example');
    removes('takes whole rows where no column identifies', 'a.csv', 'Whole row', 'town,n / Oslo,1 / Oslo,2 / ✂Oslo,1');
    removes('keeps two orders of one customer', 'a.csv', 'Whole row', 'order_id,email / 1,a@a.example / 2,a@a.example');
    removes('keeps them with the address first', 'a.csv', 'Whole row', 'email,order_id / a@a.example,1 / a@a.example,2');
    removes('takes the id after the id of a parent', 'a.csv', 'id', 'userId,id,n / 1,1,a / 1,2,b / ✂1,2,c');
    removes('keeps two people of one team', 'a.csv', 'Whole row', 'team_id,email / 1,a@a.example / 1,b@a.example');
    removes('keeps the lines of one order', 'a.csv', 'Whole row', 'order_id,item / 1,a / 1,b / 1,c / 2,a / 2,b');
    removes('keeps the pairs of a table of ids', 'a.csv', 'Whole row', 'user_id,book_id,stars / 1,7,3 / 1,8,3 / 2,7,4');
    removes('keeps rows without an id', 'a.csv', 'Whole row', 'sku,n / n/a,pen / n/a,cup / 7,ink');
    removes('keeps rows with one picture', 'a.csv', 'Whole row', 'name,avatar / a,https://a.example/0.png / b,https://a.example/0.png');
    removes('keeps records of one company', 'a.jsonl', 'Whole line', '{"n":1,"firm":{"id":1}} / {"n":2,"firm":{"id":1}}');
  });

  describe("on an array's name", () => {
    removes('takes that array of JSON', 'a.json', 'id', '{ / "us‸ers": [ / ✂  { "id": 1 }, /   { "id": 1 }, /   { "id": 2 } / ], / "orders": [1, 1] / }');
    removes('takes that array of YAML', 'a.yaml', 'id', 'v: 1 / ‸users: / - id: 1 /   n: a / - id: 2 /   n: a / ✂- id: 1 / ✂  n: b / orders: [1, 1]');
    removes('takes that array of code', 'a.ts', 'Whole line', 'f(); / const ‸ids: number[] = [ /   1, / ✂  1, /   2, / ];');

    it('names that place for a later run, which refuses anywhere else', () => {
      const { implied } = byEnter('a.json', '{"‸a": [1, 1], "b": [2, 2]}');
      const again = (source) => play({ command: 'dedupe', fileName: 'a.json', args: implied, ...marked(source) });
      assert.equal(again('{"a": [1, 1], "‸b": [2, 2]}').text, '{"a": [1, 1], "b": [2]}');
      assert.match(again('{"‸a": 1, "b": [2, 2]}').message, /no name of an array/);
    });
  });

  it('opens on the address that repeats only under another heading, and then offers to look there', () => {
    const { rows, remedies } = byEnter('a.md', '# A\n- https://a.example\n# B\n- http://a.example/');
    assert.deepEqual([rows[0].name, remedies.map(({ label }) => label)], ['URL', ['Across Lists']]);
  });

  it('finds the id in more records than are read', () => {
    const records = [...Array(4000).keys(), 7].map((id, n) => ({ id, n }));
    const { rows, message } = byEnter('a.json', JSON.stringify(records, undefined, 2));
    assert.deepEqual([rows[0].name, rows[0].removed, rows[0].among < 4000], ['id', 0, true]);
    assert.match(message, /^Removed 1 duplicate/);
  });

  it('keeps each person of a mailing list once, and says beforehand how many go', () => {
    const person = fc.tuple(fc.constantFrom('ann', 'bo', 'cy.d'), fc.constantFrom('a.org', 'b.org'));
    const spellings = [(a) => a, (a) => a.toUpperCase(), (a) => `Lee, A. <${a}>`, (a) => `"${a}";`];
    fc.assert(
      fc.property(fc.array(fc.tuple(person, fc.constantFrom(...spellings)), { minLength: 2 }), (entries) => {
        const addresses = entries.map(([[name, host]]) => `${name}@${host}`);
        const lines = entries.map(([, spell], at) => spell(addresses[at]));
        const { text, rows } = byEnter('a.txt', lines.join('\n'));
        const firsts = lines.filter((_, at) => addresses.indexOf(addresses[at]) === at);
        assert.deepEqual([text.split('\n'), rows[0].removed], [firsts, lines.length - firsts.length]);
      }),
    );
  });
});

describe('the rows of Remove Duplicates by Key', () => {
  const rowsOf = (...input) => byEnter(...input).rows.map(({ name, removed }) => `${name}: ${removed}`);

  it('count what each key would remove, with those that identify on top', () =>
    assert.deepEqual(
      rowsOf('a.txt', 'https://a.org/x\nhttps://a.org/x?n=1\nhttp://a.org/x\nhttps://a.org/y').slice(0, 3),
      ['URL: 1', 'Whole line: 0', 'URL, ignoring query and fragment: 2'],
    ));

  it('offer similar text only where it finds more', () => {
    assert.ok(rowsOf('a.txt', 'Zoë Lee\nlee, zoe').includes('Similar text: 1'));
    assert.ok(!rowsOf('a.txt', 'Zoë Lee\nZoë Lee').some((row) => row.startsWith('Similar')));
  });
});
