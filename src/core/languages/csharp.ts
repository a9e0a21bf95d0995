import { opensWith } from '../items/blocks/code';
import { blockLanguage } from '../items/blocks/language';
import { quote } from '../items/scan/strings';
import { C_COMMENTS, C_QUOTES, CURLY, PREPROCESSOR, scanCurly } from './curly';

export const CSHARP = blockLanguage({
  name: 'C#',
  extensions: 'cs csx',
  ids: 'csharp',
  ...CURLY,
  scan: scanCurly(
    ...C_COMMENTS,
    quote(/@\$?"/, { close: () => '"', isMultiline: true, isRaw: true, doublesCloser: true }),
    quote(/"{3,8}/, { isMultiline: true, isRaw: true }),
    ...C_QUOTES,
  ),
  decorator: /^\[[A-Za-z]/,
  dividers: [PREPROCESSOR, opensWith(/^namespace [\w.]+;/)],
  preamble: /^(?:global )?using (?!var\b|\()/,
});
