import { opensWith, type LineTest } from '../../lists/blocks/code';
import { atCloser, byIndentation, untilComma } from '../../lists/blocks/continuations';
import { allCaptured, definitionsComeFirst, type Definitions } from '../../lists/blocks/definitions';
import type { Continuation } from '../../lists/blocks/grammar';
import { staysIf } from '../../lists/blocks/holds';
import { blockLanguage } from '../../lists/blocks/language';
import { requireCommas } from '../../lists/blocks/regroupings';
import { commas, inBrackets } from '../../lists/blocks/separators';
import { nameAt } from '../../lists/names';
import { withDirectives } from '../../scan/directives/scan';
import { whySigned } from '../shared/sops';
import { checkYaml, endsInBlockText, SYNTAX } from './check';
import { readYaml } from './record';
import { scanYaml } from './scanner';
import { scanYamlWithDirectives } from './directives';

// Most keys are such, and are found several times as fast.
const PLAIN_KEY = /^\w+(?=:(?: |$))/;
// After a dash: `- a`, `? a`, `"key": a` or `key: a`.
const INNER_LIST = /^(?:[-?](?:\s|$)|(?:"[^"]*"|'[^']*'|[^\s"'[{#|>][^#]*?)\s*:(?:\s|$))/;

const documentMarker: LineTest = (code, line) =>
  code.indent(line) === 0 && code.bracket(line) === '' && /^(?:(?:---|\.\.\.)(?:\s|$)|%[A-Z])/.test(code.head(line));

/** A sequence needs no indentation under its key. */
const sequenceUnderKey: Continuation = ({ code, range, start, next }) =>
  code.hasBullet(next) && !code.hasBullet(start, range);

/** What a directive prints may override any key. And one cannot take the line of a bullet, as in `- key: value`. */
const printedKeysStay = staysIf((code, { start }, index, slots) => {
  const { standIns } = code.outline;
  if (standIns.size === 0) return false;
  const sharesBullet = index === 0 && slots.length > 1 && code.hasBullet(start) && !code.hasBullet(slots[1].start);
  if (sharesBullet && slots.some((slot) => standIns.has(slot.start))) return true;
  return standIns.has(start) && code.closure(start) === start && !code.hasBullet(start);
});

function marked(mark: RegExp, text: string): string[] {
  return allCaptured(mark, text).map((name) => `&${name}`);
}

const ANCHORS: Definitions = {
  defines: (_, code, slot) => marked(/(?<![^\s[{,])&([^\s,[\]{}]+)/g, code.masked(slot)),
  uses: (text) => marked(/(?<![^\s[{,])\*([^\s,[\]{}]+)/g, text),
  where: (code, slots) =>
    code.lines.slice(slots[0].start, slots[slots.length - 1].end).some((line) => line.includes('&')),
};

export const YAML = blockLanguage({
  name: 'YAML',
  extensions: 'yaml yml',
  ids: 'yaml dockercompose github-actions-workflow helm ansible',
  scan: withDirectives(scanYaml, { scanWithDirectives: scanYamlWithDirectives }),
  comments: () => [{ opener: '#' }],
  // `- "text"`, `key: value` or `- text`
  names: [
    nameAt(
      /^- +(?:"((?:[^"\\\n]|\\.)*)"|'((?:[^'\n]|'')*)')(?: +#.*)?$|^(?!- |[[{])([^\n#]{1,300}?) {0,80}:(?:\s|$)|^- +([^]*)/,
    ),
  ],
  readRecord: readYaml,
  indentation: 'structure',
  bullet: /^-(?:\s|$)/,
  opensInnerList: (text) => INNER_LIST.test(text),
  dividers: [opensWith(/^# yaml-language-server:/), documentMarker],
  closer: /^:(?:\s|$)/,
  continuations: [untilComma, byIndentation, atCloser, sequenceUnderKey],
  separators: [inBrackets(commas)],
  regroupings: [inBrackets(requireCommas)],
  // `"key":` or `a key:`
  keyOf: (head) =>
    PLAIN_KEY.exec(head)?.[0] ??
    /^(?:"([^"]*)"|'([^']*)'|(?![-?] |["'[{])(.*?))\s*:(?:\s|$)/.exec(head)?.findLast(Boolean),
  holds: [definitionsComeFirst(ANCHORS), printedKeysStay],
  entry: /^(?:"[^"]*"\s*:|'[^']*'\s*:|[^"'[{]*:(?:\s|$))/,
  isData: true,
  isMappings: true,
  hasBareStrings: true,
  hasBareWords: true,
  foreignLines: () => 0,
  keysByLine: 'whole',
  whyUntouchable: whySigned,
  needsFinalBreak: endsInBlockText,
  check: checkYaml,
  faultIn: SYNTAX.faultIn,
});
