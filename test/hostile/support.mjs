import fc from 'fast-check';
import '../core/support.mjs';

export const SIZE = 1_000_000;
// A quadratic reader needs minutes on these inputs and a linear one well under a second, so the bound is no speed figure.
export const BOUND_MS = 10_000;
export const RUNS = Math.ceil(fc.readConfigureGlobal().numRuns / 30);

/** One to `most` of the tokens, joined. */
export function joinedFrom(tokens, most) {
  return fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: most }).map((parts) => parts.join(''));
}

export const letterCount = (text) => text.replace(/\W/g, '').length;
