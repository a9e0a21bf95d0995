import { opensWith } from '../../lists/blocks/code';
import {
  atCloser,
  atOpeningBrace,
  byIndentation,
  elementEndsAtComma,
  whileUnfinished,
} from '../../lists/blocks/continuations';
import { captured, definitionsComeFirst, type Definitions } from '../../lists/blocks/definitions';
import type { Hold, Regrouping } from '../../lists/blocks/grammar';
import { headListIn } from '../../lists/blocks/headLists';
import { inParentheses } from '../../lists/blocks/holds';
import { blockLanguage, type Family } from '../../lists/blocks/language';
import { isOpen, mixedCommas } from '../../lists/blocks/regroupings';
import { NO_BODIES } from '../../lists/blocks/removal';
import { commas, semicolons } from '../../lists/blocks/separators';
import { form } from '../../lists/cursor/form';
import { KEYED } from '../../lists/cursor/forms';
import { NO_LIST } from '../../lists/cursor/reasons';
import { entryKey, nameAt } from '../../lists/names';
import { brackets } from '../../scan/brackets';
import { blockComment, lineComment } from '../../scan/comments';
import { scanFor } from '../../scan/scanner';
import { DOUBLE_QUOTE, opaque, SINGLE_QUOTE } from '../../scan/strings';
import type { Slot } from '../../lists/slots';
import { crowdedRulesIn, declarationsIn, isDeclaration } from './declarations';
import { overlappingDeclarations } from './overlaps';

const TOKENS = [blockComment('/*', '*/'), opaque(/\\.|url\([^'"()]{0,5000}\)/), DOUBLE_QUOTE, SINGLE_QUOTE, brackets()];

/** Among rules, a last declaration without its semicolon stays last. */
const unendedLastStays: Regrouping = (code, slots) => {
  const endings = code.endingsOf(slots);
  return !endings.includes(',') && endings.includes('}') && isOpen(endings[endings.length - 1])
    ? [slots.slice(0, -1)]
    : undefined;
};

/** To Sass, `$a-b` and `$a_b` are one name. */
function withHyphens(names: string[]): string[] {
  return names.map((name) => name.replaceAll('_', '-'));
}

const VARIABLES: Definitions = {
  defines: (text) => withHyphens(captured(/^([$@][\w-]+)\s*:|^@(?:mixin|function) ([\w-]+)/, text)),
  // A name counts in a string and in `url()` too. In Less, `@{size}` uses `@size`.
  uses: (_, code, slot) =>
    withHyphens(
      code
        .text(slot)
        .replaceAll('@{', '@')
        .match(/[$@][\w-]+|(?<=@include )[\w-]+|[\w-]{1,80}(?=\()/g) ?? [],
    ),
  where: (code, slots) => !inParentheses(code, slots[0].start),
};

// `h1, p` before a brace
const SELECTORS = /(?<=(?:^|[{};\n])\s{0,80})[^\s{};@,][^{};@,]{0,300}(?:,[^{};@,]{1,300})+?(?=\s*\{)/;

/** A nested rule may override the declarations above it, so the two kinds do not pass each other. */
const rulesKeepPlace: Hold = (code, slots) => {
  if (code.bracket(slots[0].start) !== '{') return [];
  const isRule = code.endingsOf(slots).map((ending) => ending === '}');
  const why = (): string => 'declarations and nested rules do not pass each other';
  return isRule.flatMap((is, item) => (item > 0 && is !== isRule[item - 1] ? [{ item, why }] : []));
};

const STYLES = {
  names: [
    nameAt(/^@(?:import|use|forward) (?:url\()?["']([^"']*)/),
    // `@mixin name`, or a rule's selector.
    nameAt(/^@(?:mixin|function|keyframes) ([\w-]+)|^([^{;]{0,500}[^\s{;])\s*\{/, true),
    entryKey,
  ],
  imports: /^@(use|forward)\b/,
  forms: [
    // A wrapped value is a part of its declaration.
    form({ opener: '', lead: /\S/ }, { defersToOuterList: true }),
    form({ opener: '(', every: KEYED, lead: /[:,(]\s*$/ }),
    form(
      { opener: ['{', ''] },
      { takes: ({ shape }): boolean => isDeclaration(shape), why: NO_LIST.cascade, opensOthers: true },
    ),
  ],
  mappingKind: 'declarations',
  declarationsIn,
  inlineMappings: { declarations: crowdedRulesIn },
  bareLists: [{ pattern: SELECTORS, separator: ',' }],
  holds: [rulesKeepPlace, definitionsComeFirst(VARIABLES)],
  textHolds: [overlappingDeclarations],
  continuationMark: '\\',
  dividers: [opensWith(/^@charset\b/)],
  preamble: /^@(?:import|use|forward|namespace)\b/,
  closer: /^@else\b/,
  unfinished: /[,:]$/,
  continuations: [elementEndsAtComma, whileUnfinished, byIndentation, atCloser, atOpeningBrace],
  isDeclarative: true,
  bodyHead: NO_BODIES,
  separators: [commas, semicolons],
  regroupings: [mixedCommas(), unendedLastStays],
  // Selected without their rule, a rule's selectors are a list of their own.
  headListIn: (code, range): Slot[] | undefined => headListIn(code, range, true),
} satisfies Family;

export const CSS_LANGUAGES = [
  blockLanguage({
    name: 'CSS',
    extensions: 'css',
    ids: 'css postcss tailwindcss',
    ...STYLES,
    scan: scanFor(...TOKENS),
  }),
  blockLanguage({
    name: 'SCSS and Less',
    extensions: 'scss less',
    ids: 'scss less',
    ...STYLES,
    scan: scanFor(lineComment('//'), ...TOKENS),
  }),
];
