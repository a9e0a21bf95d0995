import assert from 'node:assert/strict';
import { runJob } from '../../src/core/runJob.ts';
import { withRemedy } from '../../src/core/run/remedies.ts';
import { EXAMPLES } from '../examples/index.mjs';
import { applied, jobOf, play } from './support.mjs';

/** Each button of the message, with the text that it gives. */
function buttonsAfter(command, fileName, text, args) {
  const job = jobOf({ command, fileName, text, args, isByHand: true });
  const press = (remedy) => {
    const selections = remedy.selection ? [remedy.selection] : job.source.selections;
    const { edits } = runJob({ ...withRemedy(job, remedy), source: { ...job.source, selections } }, () => {});
    return [remedy.label, applied(text, edits, '\n')];
  };
  return Object.fromEntries(runJob(job, () => {}).remedies.map(press));
}

describe('the message of a command', () => {
  const OFFERS = [
    ['groupByPrefix', 'a.txt', 'ui - a\ndb - b\nui - c', { 'Gather Them': 'ui\n- a\n- c\n\ndb - b' }],
    ['groupByPrefix', 'a.txt', 'ui - a\nui - b\ndb\nui - c', { 'Gather Them': 'ui\n- a\n- b\n- c\n\ndb' }],
    ['groupByPrefix', 'a.txt', 'ui\n- a\n\nui - c', { 'Gather Them': 'ui\n- a\n- c' }],
    ['groupByPrefix', 'a.txt', 'ui - a\nUI - b', { 'Ignore Case': 'ui\n- a\n- b' }],
    ['groupByPrefix', 'a.txt', 'ui: a/x\nui: b', { 'Group by ":"': 'ui\n- a/x\n- b' }],
    ['groupByPrefix', 'a.txt', 'https://a.org/x\nhttps://a.org/y', {}],
    ['dedupe', 'a.txt', 'Ann\nann', { 'Ignore Case': 'Ann' }],
    ['dedupe', 'a.md', '# A\n- x\n# B\n- y\n# C\n- x\n- z', { 'Across Lists': '# A\n- x\n# B\n- y\n# C\n- z' }],
    ['dedupe', 'a.ini', '[a]\nx=1\n[b]\nx=1', ['Use Raw Lines']],
    ['dedupeByKey', 'a.txt', 'A=1\na=2', { 'Ignore Case': 'A=1' }, { by: { prefix: '=' } }],
    ['dedupe', 'a.yaml', 'a:\n  - x\n  - x\nb: 1', { 'In That List': 'a:\n  - x\nb: 1' }],
    ['sort', 'a.json', '{\n "a": {\n  "z": 1,\n  "y": 2\n },\n "b": 3\n}', ['In That List', 'At Every Depth']],
    ['sort', 'a.ini', '[b]\nz=1\n[a]\ny=1', ['Use Sections', 'Use Raw Lines']],
    ['sortSections', 'a.txt', 'b\nz\n\na\ny', { 'Use Paragraphs': 'a\ny\n\nb\nz' }],
    ['sort', 'a.csv', 'b,"\na,1', { 'Use Raw Lines': 'a,1\nb,"' }],
    ['sortBy', 'a.txt', '2,5\n1.25', ['Decimal Point', 'Decimal Comma'], { by: { as: 'number' } }],
  ];
  for (const [command, fileName, text, expected, args] of OFFERS) {
    it(`${command} on ${JSON.stringify(text)} offers a way on`, () => {
      const buttons = buttonsAfter(command, fileName, text, args);
      assert.deepEqual(Array.isArray(expected) ? Object.keys(buttons) : buttons, expected);
    });
  }

  it('offers As Numbers where decimals would go otherwise by value, whether or not it sorted them', () => {
    for (const text of ['2\n1.25\n1.5', '1.5\n1.25\n2'])
      assert.deepEqual(buttonsAfter('sort', 'a.txt', text), { 'As Numbers': '1.25\n1.5\n2' });
    assert.deepEqual(buttonsAfter('sort', 'a.txt', '2\n1.5\n1.2'), {});
  });

  it('offers Use Blocks after an outline was sorted as lines', () => {
    assert.deepEqual(buttonsAfter('sort', 'a.txt', 'b\n  x\na\n  y'), { 'Use Blocks': 'a\n  y\nb\n  x' });
    assert.deepEqual(buttonsAfter('sort', 'a.txt', 'b\n x\na'), {});
  });

  it('leads Sort Anyway to the statements of a body on one line', () => {
    const body = {
      command: 'sortList',
      fileName: 'a.js',
      text: 'function f() { z(); a(); }',
      select: [[0, 16, 0, 16]],
    };
    assert.equal(play(body).reason, 'noList');
    assert.equal(play({ ...body, isInsisted: true }).text, 'function f() { a(); z(); }');
  });

  it('offers the whole file where nothing matches in an inner list', () => {
    const inner = {
      command: 'moveMatchingFirst',
      fileName: 'a.md',
      args: { match: 'owl' },
      isByHand: true,
      select: [[0, 3, 0, 3]],
    };
    const offered = (text) => play({ ...inner, text }).remedies.map(({ label }) => label);
    assert.deepEqual(offered('- yew\n- ash\n# Birds\n- jay\n- owl'), ['Whole File']);
    assert.deepEqual(offered('- yew\n- ash\n# Birds\n- jay'), []);
  });

  it('offers no switch that would do nothing either', () => {
    assert.deepEqual(buttonsAfter('groupByPrefix', 'a.txt', 'ui - a\ndb - b'), {});
    assert.deepEqual(buttonsAfter('dedupe', 'a.txt', 'a\nb'), {});
  });

  it('does not offer to remove a statement that runs twice', () =>
    assert.deepEqual(buttonsAfter('dedupe', 'a.js', 'let a;\nfunction b() {\n  go();\n  go();\n}'), {}));

  it('names the option to a caller with arguments', () =>
    assert.match(play({ fileName: 'a.csv', text: 'b,"\na,1', args: {} }).message, /Try "items": "lines"\.$/));
});

describe('a command that did something', () => {
  it('offers no switch', () => assert.deepEqual(buttonsAfter('dedupe', 'a.txt', 'a\na\nA'), {}));
});

it('no message for a person names an option', () => {
  // A fault in what the user wrote as JSON has to name the option.
  const hasNoJson = ({ args, settings, text }) => !args && !settings && !/lineup:start/.test(text);
  const naming = Object.values(EXAMPLES)
    .flat()
    .filter(hasNoJson)
    .map((example) => play(example).message)
    .filter((message) => /"(?:items|nested|in|by|style|header|format|decimal|adjacent|files)"/.test(message));
  assert.deepEqual(naming, []);
});
