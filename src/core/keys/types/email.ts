import { matchAt, regex } from '../../util/patterns';
import type { Span } from '../../util/span';
import { comparedAs, type ValueType } from './valueType';

const IN_NAME = /[\p{L}\p{N}\p{M}._%+&*'#$!~-]/u;
const HOST = /(?:[\p{L}\p{N}\p{M}-]{1,63}\.){1,12}\p{L}[\p{L}\p{N}\p{M}-]{1,62}(?!\.?[\p{L}\p{N}\p{M}-])/u;
// A path makes it something else: `img/logo@2x.png`, `git@host.org:a/b`, `ssh://ann:key@host.org`.
const NAME = regex`(?<!${IN_NAME}|/|://[^\s/,;]{0,100})(${IN_NAME}{1,256})`;
const BEFORE_PATH = /\/|:[^\s/]{0,100}\//;
// Read from the `@` outwards, so a long text is passed once.
const ADDRESS = regex`${/@/y}(?<=${NAME}@)${HOST}(?!${BEFORE_PATH})`;

function find(text: string): Span | undefined {
  for (let at = text.indexOf('@'); at >= 0; at = text.indexOf('@', at + 1)) {
    const match = matchAt(ADDRESS, text, at);
    // A quote or emphasis may open it.
    if (match) return { start: at - match[1].replace(/^['*]+/, '').length, end: ADDRESS.lastIndex };
  }
  return undefined;
}

export const email: ValueType = {
  label: 'e-mail address',
  noun: 'an e-mail address',
  find,
  isAddress: true,
  ...comparedAs((text) => {
    const span = find(text);
    return span && text.slice(span.start, span.end).toLowerCase();
  }),
};
