import assert from 'node:assert/strict';
import fc from 'fast-check';
import { byCodePoint } from './models.mjs';
import { play } from './support.mjs';

const alphabet = new Intl.Collator('en').compare;
const ORDERS = {
  'code points': byCodePoint,
  'code points, ignoring case': (a, b) => byCodePoint(a.toLowerCase(), b.toLowerCase()),
  'the alphabet': alphabet,
  'the natural order': undefined,
};

/** Words with capitals, digits and marks, which no order takes for equal. */
function wordsFrom(seed, count) {
  const word = fc.string({ unit: fc.constantFrom(...'abcdeABCDE129-_'), minLength: 5, maxLength: 8 });
  const words = fc.sample(word, { seed, numRuns: count }).map((text) => `w${text}`);
  return [...new Map(words.map((text) => [text.toLowerCase(), text])).values()];
}

const naturally = (words) => play({ command: 'sort', text: words.join('\n') }).text.split('\n');
const sorted = (words) => play({ command: 'sortList', text: words.join('\n') }).text.split('\n');

describe("a list's habit", () => {
  // The longer lists are judged by a sample.
  for (const count of [100, 3000]) {
    for (const [name, compare] of Object.entries(ORDERS)) {
      it(`puts a stray back among ${count} words in ${name}`, () => {
        const words = compare ? wordsFrom(count, count).sort(compare) : naturally(wordsFrom(count, count));
        for (const stray of [0, 37, words.length - 2])
          assert.deepEqual(sorted([...words.toSpliced(stray, 1), words[stray]]), words);
      });
    }

    it(`is not seen in ${count} shuffled words`, () => {
      const words = wordsFrom(1, count);
      assert.deepEqual(sorted(words), naturally(words));
    });
  }

  it('shows in a long list by its one capital', () => {
    const words = ['Zed', ...Array.from({ length: 3000 }, (_, at) => `w${1000 + at}`)];
    assert.deepEqual(sorted(words), words);
  });
});
