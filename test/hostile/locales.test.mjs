import assert from 'node:assert/strict';
import fc from 'fast-check';
import { play } from '../core/support.mjs';
import { FORMATS } from '../examples/shorthands.mjs';
import { BOUND_MS, joinedFrom, letterCount, RUNS, SIZE } from './support.mjs';

const PIECES = [
  'msgid "a"\n',
  'msgctxt ',
  '"',
  '\\',
  '<string name="a">',
  '<group id="a">\n',
  "'a' => [\n",
  '"a" = ',
  '"@a": {\n',
  '/*',
  ';',
  ',',
  '\n',
  ' ',
  'a_one',
  '\0',
];

describe('a locale with hostile text in it', function () {
  this.timeout(0);

  for (const [extension, file] of Object.entries(FORMATS)) {
    it(`as .${extension} is sorted or refused in time, and nothing is lost`, () => {
      const [sound, like] = [file('b', 'a'), `en.${extension}`];
      const settings = { templates: { mine: { files: '**/*', like } } };
      const damages = fc.record({
        repeated: joinedFrom(PIECES, 3),
        length: fc.constantFrom(20, SIZE / 20),
        share: fc.nat(100),
        isOwn: fc.boolean(),
      });
      fc.assert(
        fc.property(damages, ({ repeated, length, share, isOwn }) => {
          const at = sound.indexOf('\n', (sound.length * share) / 101) + 1;
          const damaged = sound.slice(0, at) + repeated.repeat(length / repeated.length) + sound.slice(at);
          const [text, other] = isOwn ? [damaged, file('a', 'b')] : [file('a', 'b'), damaged];
          const start = performance.now();
          const result = play({
            command: 'sortFile',
            fileName: `de.${extension}`,
            text,
            settings,
            beside: { [like]: other },
          });
          assert.ok(performance.now() - start < BOUND_MS);
          assert.equal(letterCount(result.text), letterCount(text));
          if (!result.ok) assert.match(result.message, /line \d+|no keys?/i);
        }),
        { numRuns: 10 * RUNS, endOnFailure: true },
      );
    });
  }
});
