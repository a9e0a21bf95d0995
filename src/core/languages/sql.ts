import { opensWith } from '../lists/blocks/code';
import {
  atCloser,
  atOperator,
  byIndentation,
  elementEndsAtComma,
  statement,
  whileUnfinished,
} from '../lists/blocks/continuations';
import { definitionsComeFirst, captured } from '../lists/blocks/definitions';
import { blockLanguage } from '../lists/blocks/language';
import { mixedCommas } from '../lists/blocks/regroupings';
import { NO_BODIES } from '../lists/blocks/removal';
import { commas, endOfChain } from '../lists/blocks/separators';
import { form } from '../lists/cursor/form';
import { elements, rowsIn } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';
import { nameAt } from '../lists/names';
import { brackets } from '../scan/brackets';
import { blockComment, lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { stringToken } from '../scan/strings';
import { oneOf, regex } from '../util/patterns';
import { clauseWords, DECLARATIONS } from './shared/declarations';

const QUOTE = /["`[\]]/;
const MODIFIER = /(?:or replace|unique|temp\w*|materialized)\s+/;
const NO_COLUMN = oneOf('select insert update delete with constraint primary foreign unique check');
const JOIN = /(?:(?:inner|left|right|full|cross|outer) ){0,2}join/i;
const CLAUSE = oneOf('from where having limit offset values on union except intersect returning end else');

export const SQL = blockLanguage({
  name: 'SQL',
  extensions: 'sql',
  ids: 'sql',
  names: [
    nameAt(
      // `CREATE UNIQUE INDEX IF NOT EXISTS name`
      regex`${/^(?:create|alter|drop)\s+/i}${MODIFIER}*\w+\s+(?:if (?:not )?exists\s+)?${QUOTE}?([\w.]+)`,
      true,
    ),
    nameAt(
      // `price INT`
      regex`^(?!${NO_COLUMN})${QUOTE}?(\w+)${QUOTE}?\s+${/(?!as\b)[a-z]/i}`,
    ),
  ],
  scan: scanFor(
    lineComment('--'),
    blockComment('/*', '*/'),
    stringToken(/'/, { isMultiline: true, isRaw: true }),
    stringToken(/["`]/, { isRaw: true }),
    stringToken(/\$[a-z_]{0,30}\$/, { isMultiline: true, isRaw: true }),
    brackets('()'),
  ),
  continuationMark: '\\',
  dividers: [opensWith(/^(?:go|commit|rollback|begin(?: transaction)?);?$/i)],
  closer: regex`^(?:${CLAUSE}|(?:group|order) by|${JOIN})(?![\w,])`,
  operator: /^(?:and|or)\b/i,
  unfinished: /\b(?:union|all|except|intersect|as)$/i,
  continuations: [
    elementEndsAtComma,
    whileUnfinished,
    statement(regex`^${oneOf('select insert update delete merge create alter with')}${/\s/i}`, /[^;]$/),
    byIndentation,
    atCloser,
    atOperator,
  ],
  bodyHead: NO_BODIES,
  declarations: {
    ...DECLARATIONS,
    clause: clauseWords(`(?:${CLAUSE}|select|distinct|set|(?:group|order) by)`, 'i'),
    operatorWord: /\w/,
  },
  forms: [
    form({ opener: '(', lead: /\bin\s*$/i, every: /^(?!select\b)/i }, elements),
    form({ opener: '(', some: /^(?:select|with)\b/i }, { why: NO_LIST.query }),
    rowsIn({ opener: '' }),
    form({ opener: '', separator: ',', lead: /\bset$/i, every: /=/ }),
    form({ separator: '\n', opener: '' }, { why: NO_LIST.statements }),
  ],
  // `a = 1` is mostly a condition.
  keyOf: () => undefined,
  separators: [commas, endOfChain],
  needsBody: (code, headLine) => /(?:\(|\b(?:select|values|set|by|where))$/i.test(code.tail(headLine)),
  regroupings: [mixedCommas()],
  holds: [
    definitionsComeFirst({
      // `DECLARE @size INT`, `SET @size = 1`
      defines: (text) =>
        captured(/^(?:declare|set|select)\s+(@\w+)(?:\s*:?=|\s+(?!from\b|as\b)\w)/, text.toLowerCase()),
      uses: (text) => text.toLowerCase().match(/@\w+/g) ?? [],
    }),
  ],
});
