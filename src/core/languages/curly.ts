// What the languages that descend from C share.
import { opensWith } from '../items/blocks/code';
import {
  atCloser,
  atOpeningBrace,
  atOperator,
  byIndentation,
  elementEndsAtComma,
  entryEndsAtComma,
  whileUnfinished,
} from '../items/blocks/continuations';
import type { Continuation, Grammar } from '../items/blocks/grammar';
import { mixedCommas } from '../items/blocks/regroupings';
import { commas, endOfChain } from '../items/blocks/separators';
import { brackets, TYPE_LIST } from '../items/scan/brackets';
import { blockComment, lineComment } from '../items/scan/comments';
import type { Outline } from '../items/scan/outline';
import { scanFor, type Token } from '../items/scan/scanner';
import { DOUBLE_QUOTE, quote } from '../items/scan/strings';

export const C_COMMENTS = [lineComment(/\/\//), blockComment('/*', '*/')];
export const NESTING_COMMENTS = [lineComment(/\/\//), blockComment('/*', '*/', { nests: true })];
// The quote in 1'000 groups digits.
export const C_QUOTES = [DOUBLE_QUOTE, quote(/(?<!\d)'/)];
export const ANNOTATION = /^@(?!interface\b)[\w.]/;
export const IMPORT = /^import\s/;
export const PREPROCESSOR = opensWith(/^#\s*(?:if|ifdef|ifndef|elif|else|endif|region|endregion|pragma|nullable)\b/);

export function scanCurly(...tokens: Token[]): (lines: string[]) => Outline {
  return scanFor(...tokens, brackets(), TYPE_LIST);
}

export function curlyContinuations(...own: Continuation[]): Continuation[] {
  return [
    elementEndsAtComma,
    entryEndsAtComma,
    whileUnfinished,
    ...own,
    byIndentation,
    atCloser,
    atOpeningBrace,
    atOperator,
  ];
}

export const CURLY = {
  continuationMark: '\\',
  closer: /^(?:(?:else|catch|finally)\b(?!\s*[:,])|[>;])/,
  operator: /^(?:\.(?![.\d])|\?\.?|:(?!:)|&&?\s|\|\|?|\+\s|=>?\s)/,
  unfinished:
    /(?:[=&|:]|=>|[^+]\+|\s\?{1,2}|\s[-*/%]|[a-z)]\.|(?<![.\w])(?:else|function|extends|new|typeof|var|const))$/,
  continuations: curlyContinuations(),
  separators: [commas, endOfChain],
  regroupings: [mixedCommas(/\benum\b/)],
} satisfies Partial<Grammar>;
