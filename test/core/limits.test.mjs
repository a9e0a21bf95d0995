import assert from 'node:assert/strict';
import { checkSettings } from '../../src/core/options/settings.ts';
import { overviewOf } from '../../src/core/pointing/overview.ts';
import { suggestKeys } from '../../src/core/pointing/suggest.ts';
import { linesOf } from '../../src/core/scope/region.ts';
import { LIMITS } from '../examples/index.mjs';
import { assertExample, play } from './support.mjs';

describe('limits', () => {
  // Only the editor's worker can stop a pattern.
  for (const example of LIMITS.filter(({ stallMs }) => !stallMs)) it(example.name, () => assertExample(example));

  it('refuses windows that would add up to more than 50 MB', () => {
    const { message } = play({
      command: 'run',
      args: { steps: [{ op: 'join', size: 10_000, step: 1 }] },
      text: 'line\n'.repeat(20_000),
    });
    assert.match(message, /50 MB/);
  });

  it('refuses by name a pattern that overflows its stack', () => {
    const { message } = play({
      command: 'keepMatching',
      args: { match: '^(a|b)*$', mode: 'regex' },
      text: 'a'.repeat(20_000_000),
    });
    assert.match(message, /\(a\|b\).*ran out of room/);
  });

  it('refuses indentation nested more than 1,000 deep', () => {
    const text = Array.from({ length: 1100 }, (_, depth) => `${' '.repeat(depth)}k:`).join('\n');
    assert.match(play({ args: { nested: true }, fileName: 'a.yaml', text }).message, /1,000/);
  });

  it('sorts YAML above a part that is too deep for its parser', () => {
    const deep = '{"b":'.repeat(40_000);
    const { text } = play({ fileName: 'a.yaml', text: `b: 1\na: 2\n---\n${deep}`, select: [[0, 0, 2, 0]] });
    assert.ok(text === `a: 2\nb: 1\n---\n${deep}`);
  });

  it('suggests keys from a sample, however long the document', () => {
    let linesRead = 0;
    const lines = { ...linesOf([]), count: 5_000_000, at: (line) => (linesRead++, `id=${line} took=${line % 7}ms`) };
    const { probe } = overviewOf(
      { lines, fileName: 'a.log', languageId: 'log', selections: [[0, 0, 0, 0]] },
      checkSettings({}),
      {},
    );
    assert.equal(suggestKeys(probe, 'order')[0].name, 'id=');
    assert.ok(linesRead < 5000, `read ${linesRead} lines`);
  });
});
