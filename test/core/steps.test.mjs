import assert from 'node:assert/strict';
import fc from 'fast-check';
import { KEEPING_BLANKS, ON_LINES, rearranged, REORDERING } from './models.mjs';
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

const ALL_STEPS = [
  ...ON_LINES.map(([step]) => step),
  { op: 'group', adjacent: false, style: 'spaced' },
  { op: 'ungroup' },
  { op: 'mergeBlocks' },
];
const layout = fc.constantFrom({}, { blankLines: 'sections' }, { items: 'paragraphs' }, { header: 1, footer: 1 });

describe('steps', () => {
  for (const [step, model] of ON_LINES) {
    it(`${JSON.stringify(step)} gives what its model gives`, () => {
      fc.assert(fc.property(lines, (all) => assert.equal(after(step, all.join('\n')), model(all).join('\n'))));
    });
  }

  it('that reorder leave blank lines and line endings where they are', () => {
    fc.assert(
      fc.property(text, fc.constantFrom(...KEEPING_BLANKS), (before, [step, model]) => {
        const eol = before.endsWith('\r\n') ? '\r\n' : '\n';
        assert.equal(after(step, before), rearranged(before.split(eol), model).join(eol));
      }),
    );
  });

  it('that move leave every other line in its own paragraph', () => {
    const paragraphsOf = (all) =>
      all
        .split(/\n{2,}/)
        .map((paragraph) => paragraph.split('\n').filter((line) => /^other/.test(line)))
        .filter((others) => others.length > 0);
    const kinds = fc.array(fc.constantFrom('other', 'other', 'match', ''), { minLength: 1, maxLength: 14 });
    fc.assert(
      fc.property(kinds, fc.constantFrom('first', 'last'), (all, to) => {
        const before = all.map((kind, at) => kind && `${kind}${at}`);
        const filled = before.filter(Boolean);
        const [matches, others] = [/^match/, /^other/].map((kind) => filled.filter((line) => kind.test(line)));
        const moved = after({ op: 'move', match: 'match', to }, before.join('\n'));
        assert.deepEqual(
          moved.split('\n').filter(Boolean),
          to === 'first' ? [...matches, ...others] : [...others, ...matches],
        );
        assert.deepEqual(paragraphsOf(moved), paragraphsOf(before.join('\n')));
      }),
    );
  });

  it('reorder just the selected lines, or those under the cursors', () => {
    fc.assert(
      fc.property(
        lines,
        fc.uniqueArray(fc.nat(19), { minLength: 2 }),
        fc.constantFrom(...REORDERING),
        (all, picked, [step, model]) => {
          const rows = picked.filter((row) => row < all.length).sort((a, b) => a - b);
          fc.pre(rows.length > 1);
          const run = (select) => after(step, all.join('\n'), { select }).split('\n');
          assert.deepEqual(run(rows.map((row) => [row, 0, row, 0])), rearranged(all, model, rows));
          const between = [...all.keys()].slice(rows[0], rows.at(-1) + 1);
          assert.deepEqual(run([[rows[0], 0, rows.at(-1), 1]]), rearranged(all, model, between));
        },
      ),
    );
  });

  it('lose no line under any selections', () => {
    let changed = 0;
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
        fc.constantFrom(...REORDERING.map(([step]) => step), { op: 'dedupe' }),
        layout,
        (all, ranges, step, options) => {
          const select = ranges.map((range) => range.flatMap(([row, column]) => [row % all.length, column]));
          const result = after(step, all.join('\n'), { select, layout: options }).split('\n');
          changed += Number(result.join() !== all.join());
          if (step.op === 'dedupe') assert.deepEqual(new Set(result), new Set(all));
          else assert.deepEqual(result.toSorted(), all.toSorted());
        },
      ),
    );
    assert.ok(changed > fc.readConfigureGlobal().numRuns / 10, `only ${changed} runs changed anything`);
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
          const file = { fileName: `a.${type}` };
          const grouped = after({ op: 'group', minSize }, before, file);
          if (minSize === 1) assert.doesNotMatch(grouped, /\w - /);
          assert.equal(after({ op: 'ungroup' }, grouped, file), before);
        },
      ),
    );
  });

  it('ungroup puts back whatever separator a group took away', () => {
    const line = fc.tuple(
      fc.constantFrom('ab', 'cd'),
      fc.constantFrom(':', ': ', ' :  '),
      fc.stringMatching(/^[a-z]+$/),
    );
    fc.assert(
      fc.property(fc.uniqueArray(line, { minLength: 1, selector: (parts) => parts[2] }), (all) => {
        const text = all.map((parts) => `${parts.join('')}\n`).join('');
        const grouped = play({ command: 'groupByKey', args: { by: { prefix: ':' }, minSize: 1 }, text });
        assert.doesNotMatch(grouped.text, /:/);
        assert.equal(play({ command: 'ungroup', text: grouped.text, madeGroups: grouped.madeGroups }).text, text);
      }),
    );
  });

  it("ungroup after a group leaves the author's own sub-lists", () => {
    const [fileName, text] = ['a.md', '- **ui-tab**\n- **ui-box**\n- Later\n  - sleep\n'];
    const { text: grouped, madeGroups } = play({ command: 'groupByPrefix', fileName, text });
    assert.equal(grouped, '- **ui**\n  - **tab**\n  - **box**\n- Later\n  - sleep\n');
    assert.equal(play({ command: 'ungroup', fileName, text: grouped, madeGroups }).text, text);
  });

  it('in a recipe give what their models give in turn', () => {
    // After these, the lines are no longer what the models take.
    const isFinal = ([{ op }]) => ['group', 'join', 'numberDuplicates', 'count', 'combine'].includes(op);
    const opening = fc.array(fc.constantFrom(...ON_LINES.filter((pair) => !isFinal(pair))), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(lines, opening, fc.constantFrom(...ON_LINES), (all, first, last) => {
        const pairs = [...first, last];
        const stages = pairs.reduce((done, [, model]) => [...done, model(done.at(-1))], [all]);
        fc.pre(stages.every((stage) => stage.length > 0));
        assert.equal(
          after(
            pairs.map(([step]) => step),
            all.join('\n'),
          ),
          stages.at(-1).join('\n'),
        );
      }),
    );
  });

  it('in a recipe give what they give one by one, in any layout', () => {
    let changed = 0;
    fc.assert(
      fc.property(
        text,
        fc.array(fc.constantFrom(...ALL_STEPS), { minLength: 2, maxLength: 4 }),
        layout,
        (written, steps, options) => {
          const before = written.replaceAll('\r', '');
          const together = after(steps, before, { layout: options });
          changed += Number(together !== before);
          assert.equal(
            together,
            steps.reduce((current, step) => after(step, current, { layout: options }), before),
          );
        },
      ),
    );
    assert.ok(changed > fc.readConfigureGlobal().numRuns / 2, `only ${changed} runs changed anything`);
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
