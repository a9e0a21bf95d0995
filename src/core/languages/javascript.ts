import { opensWith } from '../items/blocks/code';
import { statement } from '../items/blocks/continuations';
import type { Regrouping } from '../items/blocks/grammar';
import { blockLanguage } from '../items/blocks/language';
import { isOpen } from '../items/blocks/regroupings';
import { endingsOf } from '../items/blocks/separators';
import { DOUBLE_QUOTE, quote, regexLiteral, SINGLE_QUOTE } from '../items/scan/strings';
import type { Slot } from '../items/slots';
import { ANNOTATION, C_COMMENTS, CURLY, curlyContinuations, scanCurly } from './curly';

const BEFORE_REGEX = /(?:^|[(,=:[!&|?{;*%~^]|=>|[^+]\+|\b(?:return|typeof|case|in|of|void|yield|await|default))$/;

/** Without semicolons, a statement that opens with a bracket keeps its place after the one that safely precedes it. */
const withoutRunOns: Regrouping = (code, slots) => {
  const runsOn = (slot: Slot): boolean => /^[([`]/.test(code.head(slot.start));
  if (!endingsOf(code, slots).some(isOpen) || slots.every(runsOn)) return undefined;
  const kept: Slot[] = [];
  for (const slot of slots) {
    if (!runsOn(slot)) kept.push(slot);
    else if (kept.length > 0) kept[kept.length - 1].end = slot.end;
  }
  return [kept];
};

export const JAVASCRIPT = blockLanguage({
  name: 'JavaScript',
  extensions: 'js mjs cjs jsx ts mts cts tsx',
  ids: 'javascript javascriptreact typescript typescriptreact',
  ...CURLY,
  scan: scanCurly(
    ...C_COMMENTS,
    DOUBLE_QUOTE,
    SINGLE_QUOTE,
    quote(/`/, { isMultiline: true, interpolation: '${' }),
    regexLiteral(BEFORE_REGEX),
  ),
  decorator: ANNOTATION,
  dividers: [
    opensWith(
      /^(?:\.\.\.|['"]use \w+['"]|\/\/\/ <reference|\/\/ ?(?:#(?:end)?region|@ts-(?:no)?check|# sourceMappingURL))/,
    ),
  ],
  closer: /^(?:(?:else|catch|finally)\s*(?:[{(]|$)|else\s+\w|while\s*\(.*\);$|[>;]|\/>|<\/)/,
  continuations: curlyContinuations(statement(/^(?:export )?(?:var|let|const)\s/, /,$/)),
  regroupings: [...CURLY.regroupings, withoutRunOns],
});
