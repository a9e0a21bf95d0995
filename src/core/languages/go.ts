import { opensWith } from '../items/blocks/code';
import { blockLanguage } from '../items/blocks/language';
import { quote } from '../items/scan/strings';
import { C_COMMENTS, C_QUOTES, CURLY, IMPORT, scanCurly } from './curly';

export const GO = blockLanguage({
  name: 'Go',
  extensions: 'go',
  ids: 'go',
  ...CURLY,
  scan: scanCurly(...C_COMMENTS, ...C_QUOTES, quote(/`/, { isMultiline: true, isRaw: true })),
  dividers: [opensWith(/^(?:package\s|\/\/go:build\b)/)],
  preamble: IMPORT,
});
