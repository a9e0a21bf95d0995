import assert from 'node:assert/strict';
import fc from 'fast-check';
import { play, runTask as run } from './support.mjs';

const problemsIn = (...input) =>
  run('check', ...input).problems.map(({ line, message, region }) => [line, message.split(/ in |\. /)[0], region]);
const region = (family, options, body) => `# ${family}start ${options}\n${body}\n# ${family}end\n`;
const ours = (options, body) => region('lineup:', options, body);
const theirs = (options, body) => region('keep-sorted ', options, body);

describe('the problems of marked regions', () => {
  it('lie on the item that is out of place, one for each region', () => {
    assert.deepEqual(problemsIn('a.py', ours('', 'b\nc\nd\n# Why\na') + ours('', 'a\nb') + theirs('', 'z\na\nb')), [
      [5, 'Out of order', 0],
      [12, 'Out of order', 11],
    ]);
  });

  it('name a duplicate', () => assert.deepEqual(problemsIn('a.py', theirs('', 'a\nb\nb')), [[3, 'A duplicate', 0]]));

  it('have no fix where a marker is faulty', () => {
    assert.deepEqual(problemsIn('a.py', `${theirs('', 'b\na')}# keep-sorted start\n`), [
      [4, 'This "keep-sorted start" has no "keep-sorted end" below it.', undefined],
      [1, 'Out of order', undefined],
    ]);
  });

  it('are none for the words in a sentence, a string or a code fence', () => {
    assert.deepEqual(
      problemsIn('a.md', `Write \`keep-sorted start\` above.\n\n\`\`\`\n${theirs('', 'b\na')}\`\`\``),
      [],
    );
    assert.deepEqual(problemsIn('a.js', 'const a = "keep-sorted end", b = "lineup:start";'), []);
  });

  it('tell of a barred pattern, which stops no other region', () => {
    const text = ours('{"by":{"regex":"x+"}}', 'xx\nx') + ours('', 'b\na');
    assert.deepEqual(problemsIn('a.py', text, { barred: ['x+'] }), [
      [0, 'The pattern "x+" ran away and was stopped', undefined],
      [5, 'Out of order', 4],
    ]);
  });
});

describe('mending marked regions', () => {
  it('takes only the region that a fix is for', () => {
    const [unsorted, sorted] = [ours('', 'b\na'), ours('', 'a\nb')];
    assert.equal(run('mend', 'a.py', unsorted + unsorted, { only: 4 }).text, unsorted + sorted);
  });

  for (const [harm, body] of Object.entries({
    'lose a bracket': 'b = [\n  1,\n]\na = [\n  2,\n]',
    'tear one from its pair': 'b = {\n  1\n}\na = [\n  2\n]',
  })) {
    it(`on a save, does not ${harm}`, () => {
      const text = theirs('', body);
      assert.equal(run('save', 'a.py', text).text, text);
      assert.match(run('check', 'a.py', text).problems[0].message, /block=yes/);
      assert.notEqual(run('mend', 'a.py', text).text, text);
    });
  }

  it('on a save, minds no bracket in prose or in a string', () => {
    assert.equal(run('save', 'a.txt', theirs('', 'b :)\na "("')).text, theirs('', 'a "("\nb :)'));
  });

  it("announces each of keep-sorted's patterns before it runs", () => {
    const heard = new Set();
    play({ command: 'sortMarked', text: theirs('by_regex=a group_start_regex=b', 'b\na') }, (pattern) =>
      heard.add(pattern),
    );
    assert.deepEqual(heard, new Set(['a', undefined, 'b']));
  });

  it('changes nothing at a second run, and leaves no problem to fix', () => {
    const key = fc.constantFrom(
      {},
      { prefix: 1 },
      { as: 'length' },
      { suffix: 1 },
      { name: true },
      { template: ['b', 'a'] },
    );
    const layout = fc.record(
      {
        blankLines: fc.constantFrom('sections', 'remove'),
        header: fc.nat(1),
        nested: fc.boolean(),
        items: fc.constantFrom('lines', 'paragraphs', 'inline', 2),
      },
      { requiredKeys: [] },
    );
    const step = fc.oneof(
      fc.record({ op: fc.constant('sort'), by: key, descending: fc.boolean() }),
      fc.record({ op: fc.constant('dedupe'), by: key, adjacent: fc.boolean(), keep: fc.constantFrom('first', 'last') }),
      fc.record({ op: fc.constant('move'), match: fc.constantFrom('a', '1'), to: fc.constantFrom('first', 'last') }),
    );
    const options = fc
      .tuple(fc.array(step, { minLength: 1, maxLength: 3 }), layout)
      .map(([steps, rest]) => JSON.stringify({ steps, ...rest }));
    const item = fc.constantFrom(
      'a = 1',
      'b = a',
      'a = 2',
      'c10 = 1',
      'c9 = 3',
      '',
      '# Why\nb = 1',
      'd = {\n  "z": 1,\n  "a": 2\n}',
    );
    const body = fc.array(item, { maxLength: 8 }).map((items) => items.join('\n'));
    let changes = 0;
    fc.assert(
      fc.property(
        fc.constantFrom('a.py', 'a.txt', 'a.env'),
        options,
        body,
        options,
        body,
        (fileName, outer, above, inner, inside) => {
          const text = ours(outer, `${above}\n${ours(inner, inside)}${above}`);
          const once = run('save', fileName, text);
          changes += once.text !== text;
          assert.equal(run('save', fileName, once.text).text, once.text);
          if (once.ok && !/Line \d/.test(once.message))
            assert.deepEqual(run('check', fileName, once.text).problems, []);
        },
      ),
    );
    assert.ok(changes > 20);
  });
});
