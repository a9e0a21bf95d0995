import { opensWith, outsideBrackets, type LineTest } from '../../items/blocks/code';
import { atCloser, byIndentation, untilComma } from '../../items/blocks/continuations';
import { allCaptured, definitionsComeFirst, type Definitions } from '../../items/blocks/definitions';
import type { Continuation } from '../../items/blocks/grammar';
import { blockLanguage, wholeLine } from '../../items/blocks/language';
import { requireCommas } from '../../items/blocks/regroupings';
import { commas, inBrackets } from '../../items/blocks/separators';
import { nameAt } from '../../items/names';
import { checkYaml } from './check';
import { readYaml } from './record';
import { scanYaml } from './scanner';

// After a dash: `- a`, `? a`, `"key": a` or `key: a`.
const INNER_LIST = /^(?:[-?](?:\s|$)|(?:"[^"]*"|'[^']*'|[^\s"'[{#|>][^#]*?)\s*:(?:\s|$))/;

const documentMarker: LineTest = (code, line) =>
  code.indent(line) === 0 && !code.outline.parent[line] && /^(?:(?:---|\.\.\.)(?:\s|$)|%[A-Z])/.test(code.head(line));

/** A sequence needs no indentation under its key. */
const sequenceUnderKey: Continuation = ({ code, range, start, next }) =>
  code.hasBullet(next) && !code.hasBullet(start, range);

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
  ids: 'yaml dockercompose github-actions-workflow',
  scan: scanYaml,
  comments: () => [{ opener: '#' }],
  // `- "text"`, `key: value` or `- text`
  names: [nameAt(/^- +(?:"([^"\n]*)"|'([^'\n]*)')$|^(?!- |[[{])([^\n#]{1,300}?) {0,80}:(?:\s|$)|^- +([^]*)/)],
  readRecord: readYaml,
  lineContent: wholeLine,
  indentation: 'structure',
  bullet: /^-(?:\s|$)/,
  opensInnerList: (text) => INNER_LIST.test(text),
  dividers: [
    opensWith(/^# yaml-language-server:/),
    documentMarker,
    outsideBrackets(/^\{\{-? ?(?:if|else|end|range|with)\b/),
  ],
  closer: /^:(?:\s|$)/,
  continuations: [untilComma, byIndentation, atCloser, sequenceUnderKey],
  separators: [inBrackets(commas)],
  regroupings: [inBrackets(requireCommas)],
  // `"key":` or `a key:`
  keyOf: (head) => /^(?:"([^"]*)"|'([^']*)'|(?![-?] |["'[{])(.*?))\s*:(?:\s|$)/.exec(head)?.findLast(Boolean),
  holds: [definitionsComeFirst(ANCHORS)],
  entry: /^(?:"[^"]*"\s*:|'[^']*'\s*:|[^"'[{]*:(?:\s|$))/,
  isData: true,
  isMappings: true,
  foreignLines: () => 0,
  check: checkYaml,
});
