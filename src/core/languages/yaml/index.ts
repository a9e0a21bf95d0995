import { opensWith, outsideBrackets, type LineTest } from '../../items/blocks/code';
import { atCloser, byIndentation, untilComma } from '../../items/blocks/continuations';
import type { Continuation } from '../../items/blocks/grammar';
import { blockLanguage, wholeLine } from '../../items/blocks/language';
import { requireCommas } from '../../items/blocks/regroupings';
import { commas, inBrackets } from '../../items/blocks/separators';
import { checkYaml } from './check';
import { scanYaml } from './scanner';

const documentMarker: LineTest = (code, line) =>
  code.indent(line) === 0 && !code.outline.parent[line] && /^(?:(?:---|\.\.\.)(?:\s|$)|%[A-Z])/.test(code.head(line));

/** A sequence needs no indentation under its key. */
const sequenceUnderKey: Continuation = ({ code, range, start, next }) =>
  code.hasBullet(next) && !code.hasBullet(start, range);

export const YAML = blockLanguage({
  name: 'YAML',
  extensions: 'yaml yml',
  ids: 'yaml dockercompose github-actions-workflow',
  scan: scanYaml,
  lineContent: wholeLine,
  indentation: 'structure',
  bullet: /^-(?:\s|$)/,
  innerList: /^(?:[-?](?:\s|$)|(?:"[^"]*"|'[^']*'|[^\s"'[{#|>][^#]*?)\s*:(?:\s|$))/,
  dividers: [
    opensWith(/^# yaml-language-server:/),
    documentMarker,
    outsideBrackets(/^\{\{-? ?(?:if|else|end|range|with)\b/),
  ],
  closer: /^:(?:\s|$)/,
  continuations: [untilComma, byIndentation, atCloser, sequenceUnderKey],
  separators: [inBrackets(commas)],
  regroupings: [inBrackets(requireCommas)],
  isData: true,
  hasDocuments: true,
  check: checkYaml,
});
