import { opensWith } from '../items/blocks/code';
import { blockLanguage } from '../items/blocks/language';
import { opaque, quote } from '../items/scan/strings';
import { CURLY, NESTING_COMMENTS, scanCurly } from './curly';

export const RUST = blockLanguage({
  name: 'Rust',
  extensions: 'rs',
  ids: 'rust',
  ...CURLY,
  scan: scanCurly(
    ...NESTING_COMMENTS,
    // A lone quote opens a lifetime.
    opaque(/'(?:\\.[^']{0,8}|[^\\'])'/),
    quote(/\b[bc]?r#{0,20}"/, { close: (opener) => `"${opener.replace(/[^#]/g, '')}`, isMultiline: true, isRaw: true }),
    quote(/"/, { isMultiline: true }),
  ),
  decorator: /^#\[/,
  dividers: [opensWith(/^(?:#!\[|\/\/!|\.\.\w)/)],
  closer: /^(?:(?:else|where)\b|[>;])/,
});
