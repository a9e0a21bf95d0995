import assert from 'node:assert/strict';
import fc from 'fast-check';
import { play } from '../core/support.mjs';
import { BOUND_MS, joinedFrom, letterCount, RUNS, SIZE } from './support.mjs';

const DIRECTIVES = [
  '{{',
  '}}',
  '{%',
  '{#',
  '<%',
  '{% if a %}',
  '{% else %}',
  '{% endif %}',
  '{{- if .A }}',
  '{{- end }}',
  '{{/*',
  '{#if a}',
  '{/if}',
  '{{ a }}',
  '\n',
  '  ',
];
const CODE = [
  '<script>\n',
  '</script>\n',
  '<script>\nf({b:1,a:1})\n</script>\n',
  '<a :b="{b:1,a:1}">',
  '<a b={',
  '{',
  '(',
  '`',
  '"',
  '<a v-else>\n',
  '```js\n',
  '```\n',
  'a,',
  '\n',
];
const KNOWN = ['{% if a %}\n', '{{- if .A }}\nk: 1\n{{- end }}\n', '{{ a }} ', CODE[2], CODE[3], '{#if '];
// Each opens with a list in which "zx" must come before "zy", and the cursor stands in it.
const SCRIPT = '<script>\nk = {zy: 1, zx: 1};\n</script>\n';
const OPENINGS = {
  'a.html': SCRIPT,
  'a.vue': SCRIPT,
  'a.svelte': SCRIPT,
  'a.astro': '---\nk = {zy: 1, zx: 1};\n---\n',
  'a.md': '```js\nk = {zy: 1, zx: 1};\n```\n',
  'a.yaml': '#\nk:  {zy: 1, zx: 1}\n---\n',
};
const FAULTS_OF_THE_INPUT =
  /line \d+ never closes|^Line \d+ (is nested more than|lacks the comma)|template directive on line|valid YAML/;

describe('embedded code and directives by the thousand', function () {
  this.timeout(0);

  for (const [fileName, opening] of Object.entries(OPENINGS)) {
    it(`are read in time in ${fileName}, and nothing is lost`, () => {
      const check = (repeated, closing) => {
        const times = (part) => part.repeat(SIZE / 10 / part.length);
        const text = opening + times(repeated) + times(closing);
        for (const command of ['sortList', 'sortWithinLine', 'sortKeys', 'removeMatching', 'sortMarked']) {
          const args = command === 'removeMatching' ? { match: 'none' } : {};
          const start = performance.now();
          const result = play({ command, args, fileName, text, select: [[1, 6, 1, 6]] });
          assert.ok(performance.now() - start < BOUND_MS, command);
          assert.equal(letterCount(result.text), letterCount(text));
          // The first two need only the list at the cursor.
          if (!result.ok && /Keys|remove/.test(command)) assert.match(result.message, FAULTS_OF_THE_INPUT);
          else if (/List|Line|Keys/.test(command))
            assert.match(result.text, /zx: 1, zy/, `${command}: ${result.message}`);
        }
        const start = performance.now();
        const last = text.split('\n').length - 1;
        assert.equal(
          letterCount(play({ command: 'sortWithinLine', fileName, text, select: [[3, 0, last, 0]] }).text),
          letterCount(text),
        );
        assert.ok(performance.now() - start < BOUND_MS, 'within each line');
      };
      const piece = joinedFrom([...DIRECTIVES, ...CODE], 3);
      const examples = KNOWN.map((repeated) => [repeated, '{% endif %}\n']);
      fc.assert(fc.property(piece, piece, check), { numRuns: RUNS + KNOWN.length, examples, endOnFailure: true });
    });
  }
});
