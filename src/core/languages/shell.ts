import { opensWith } from '../items/blocks/code';
import { atCloser, atOpeningBrace, byIndentation, whileUnfinished } from '../items/blocks/continuations';
import type { Grammar } from '../items/blocks/grammar';
import { blockLanguage } from '../items/blocks/language';
import { brackets, pairs } from '../items/scan/brackets';
import { lineComment } from '../items/scan/comments';
import { scanFor, type Token } from '../items/scan/scanner';
import { DOUBLE_QUOTE, heredoc, opaque, quote, SINGLE_QUOTE } from '../items/scan/strings';

const COMMON = [
  lineComment(/(?<![^\s;(])#/),
  opaque(/\\.|<<<|\(\([^()]{0,200}\)\)/),
  heredoc(/<<-? ?(?:'[^']{1,80}'|"[^"]{1,80}"|\\?[A-Za-z_][\w.-]{0,80})/, { mayIndent: (opener) => opener[2] === '-' }),
];

/** These words are brackets where a command starts. */
const WORDS = pairs(/\b(?:if|fi|case|esac|do|done)(?![^\s;)])(?<=(?:^|[;&|({!)]|\b(?:then|else|do))\s{0,200}\w+)/, {
  if: 'fi',
  case: 'esac',
  do: 'done',
});

/** The ")" of a case's pattern closes nothing. */
const PARENTHESIS: Token = {
  pattern: /\)/,
  read(scanner, start, end) {
    if (scanner.outline.top?.opener !== 'case') scanner.outline.close(')', start);
    return scanner.pass(start, end);
  },
};

const COMMANDS = {
  continuationMark: '\\',
  closer: /^(?:(?:then|else|elif|do)(?![\w=-])|;;)/,
  unfinished: /(?:&&|\|)$/,
  continuations: [whileUnfinished, byIndentation, atCloser, atOpeningBrace],
} satisfies Partial<Grammar>;

export const SHELL_LANGUAGES = [
  blockLanguage({
    name: 'shell',
    extensions: 'sh bash zsh',
    ids: 'shellscript',
    ...COMMANDS,
    scan: scanFor(
      ...COMMON,
      WORDS,
      quote(/\$'/, { close: () => "'", isMultiline: true }),
      quote(/"/, { isMultiline: true, interpolation: '$(' }),
      quote(/'/, { isMultiline: true, isRaw: true }),
      quote(/`/, { isMultiline: true }),
      PARENTHESIS,
      brackets('({}'),
    ),
  }),
  blockLanguage({
    name: 'Dockerfile',
    extensions: 'dockerfile',
    ids: 'dockerfile',
    ...COMMANDS,
    scan: scanFor(...COMMON, DOUBLE_QUOTE, SINGLE_QUOTE, brackets('(){}')),
    dividers: [opensWith(/^(?:FROM\s|# ?(?:syntax|escape)=)/)],
  }),
];
