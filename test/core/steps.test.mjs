import assert from 'node:assert/strict';
import fc from 'fast-check';
import { after, play } from './support.mjs';

const word = fc.constantFrom('a', 'A', 'b', 'ab', 'c1', 'c10', 'é');
const line = fc.oneof(
  word,
  fc.tuple(word, word).map((pair) => pair.join(' - ')),
);
const lines = fc.array(line, { minLength: 1, maxLength: 20 });
const text = fc
  .tuple(
    fc.array(fc.oneof({ arbitrary: line, weight: 5 }, { arbitrary: fc.constant(''), weight: 1 }), {
      minLength: 1,
      maxLength: 20,
    }),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([all, eol]) => all.join(eol) + eol);

const REORDERING = [
  { op: 'sort' },
  { op: 'sort', by: { suffix: 1 }, descending: true },
  { op: 'reverse' },
  { op: 'shuffle', seed: 3 },
  { op: 'move', match: 'a', to: 'last' },
];
const OTHERS = [
  { op: 'dedupe', keep: 'last' },
  { op: 'count' },
  { op: 'group' },
  { op: 'group', adjacent: false, style: 'spaced' },
  { op: 'ungroup' },
  { op: 'numberDuplicates' },
  { op: 'filter', match: 'b', remove: true },
  { op: 'take', count: -3 },
  { op: 'join', size: 2 },
  { op: 'compare', with: ['a', 'z'], keep: 'different' },
  { op: 'combine', with: ['1', '2'] },
  { op: 'mergeBlocks' },
];
const layout = fc.constantFrom({}, { blankLines: 'sections' }, { items: 'paragraphs' }, { header: 1, footer: 1 });

describe('steps', () => {
  it('that reorder give a permutation, and leave blank lines where they are', () => {
    fc.assert(
      fc.property(text, fc.constantFrom(...REORDERING), (before, step) => {
        const [old, fresh] = [before, after(step, before)].map((whole) => whole.split(/\r?\n/));
        assert.deepEqual(fresh.toSorted(), old.toSorted());
        assert.deepEqual(fresh.map(Boolean), old.map(Boolean));
      }),
    );
  });

  it('lose no line under any selections', () => {
    const place = fc.tuple(fc.nat(20), fc.nat(1));
    const selections = fc.array(
      fc.oneof(
        fc.tuple(place, place),
        place.map((at) => [at, at]),
      ),
      { minLength: 1, maxLength: 4 },
    );
    fc.assert(
      fc.property(
        lines,
        selections,
        fc.constantFrom(...REORDERING, { op: 'dedupe' }),
        layout,
        (all, ranges, step, options) => {
          const select = ranges.map((range) => range.flatMap(([row, column]) => [row % all.length, column]));
          const result = after(step, all.join('\n'), { select, layout: options }).split('\n');
          if (step.op === 'dedupe') assert.deepEqual(new Set(result), new Set(all));
          else assert.deepEqual(result.toSorted(), all.toSorted());
        },
      ),
    );
  });

  it('dedupe is idempotent, and keeps the order', () => {
    fc.assert(
      fc.property(lines, (all) => {
        assert.equal(after({ op: 'dedupe' }, all.join('\n')), [...new Set(all)].join('\n'));
        const step = { op: 'dedupe', by: { prefix: 1, ignoreCase: true }, keep: 'last' };
        const once = after(step, all.join('\n'));
        assert.equal(
          once,
          all
            .filter((own, at) => !all.slice(at + 1).some((later) => later[0].toLowerCase() === own[0].toLowerCase()))
            .join('\n'),
        );
        assert.equal(after(step, once), once);
      }),
    );
  });

  it('ungroup undoes group, in text and in a Markdown list', () => {
    fc.assert(
      fc.property(
        lines,
        fc.integer({ min: 1, max: 3 }),
        fc.constantFrom(['txt', ''], ['txt', '  '], ['md', ''], ['md', '- ']),
        (all, minSize, [type, lead]) => {
          const before = all.map((own) => `${lead}${own}\n`).join('');
          assert.equal(
            after({ op: 'ungroup' }, after({ op: 'group', minSize }, before, { fileName: `a.${type}` }), {
              fileName: `a.${type}`,
            }),
            before,
          );
        },
      ),
    );
  });

  it('in a recipe give what they give one by one', () => {
    fc.assert(
      fc.property(
        text,
        fc.array(fc.constantFrom(...REORDERING, ...OTHERS), { minLength: 2, maxLength: 4 }),
        layout,
        (written, steps, options) => {
          const before = written.replaceAll('\r', '');
          assert.equal(
            after(steps, before, { layout: options }),
            steps.reduce((current, step) => after(step, current, { layout: options }), before),
          );
        },
      ),
    );
  });

  it('match many texts as a search for each would', () => {
    const part = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength: 5 });
    const tests = { contains: 'includes', prefix: 'startsWith', suffix: 'endsWith' };
    fc.assert(
      fc.property(
        fc.array(part, { minLength: 1 }),
        fc.array(part, { minLength: 1, maxLength: 4 }),
        fc.constantFrom(...Object.keys(tests)),
        fc.boolean(),
        (all, match, mode, every) => {
          const kept = all.filter((own) => match[every ? 'every' : 'some']((wanted) => own[tests[mode]](wanted)));
          assert.equal(
            after({ op: 'filter', match, mode, all: every }, all.join('\n')),
            (kept.length > 0 ? kept : all).join('\n'),
          );
        },
      ),
    );
  });

  it('edit only the lines that change', () => {
    assert.deepEqual(play({ text: 'a\nc\nb\nd\n' }).edits, [{ range: [1, 0, 2, 1], text: 'b\nc' }]);
  });

  it('announce every user pattern before they run it', () => {
    const uses = [
      { args: { by: { regex: 'P' } } },
      { args: { by: { template: [{ regex: 'P' }] } } },
      { args: { by: { template: 'own' } }, settings: { templates: { own: { template: ['P'], regex: 'P' } } } },
      { args: { items: { start: 'P' } } },
      { command: 'keepMatching', args: { match: 'P', mode: 'regex' } },
      { command: 'dedupe', args: { keep: { max: { regex: 'P' } } } },
    ];
    for (const use of uses) {
      const heard = [];
      play({ ...use, text: 'P\nP' }, (pattern) => heard.push(pattern));
      assert.deepEqual(heard.slice(0, 2), ['P', undefined], JSON.stringify(use));
    }
  });
});
