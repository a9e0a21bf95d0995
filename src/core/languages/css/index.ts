import { form } from '../../items/cursor/form';
import { opensWith } from '../../items/blocks/code';
import {
  atCloser,
  atOpeningBrace,
  byIndentation,
  elementEndsAtComma,
  whileUnfinished,
} from '../../items/blocks/continuations';
import { captured, definitionsComeFirst, type Definitions } from '../../items/blocks/definitions';
import type { Hold, Regrouping } from '../../items/blocks/grammar';
import { inParentheses, repeatsKeepOrder } from '../../items/blocks/holds';
import { blockLanguage, type Family } from '../../items/blocks/language';
import { isOpen, mixedCommas } from '../../items/blocks/regroupings';
import { NO_BODIES } from '../../items/blocks/removal';
import { commas, endingsOf, semicolons } from '../../items/blocks/separators';
import type { Constraint } from '../../items/list';
import { entryKey, nameAt } from '../../items/names';
import { brackets } from '../../items/scan/brackets';
import { blockComment, lineComment } from '../../items/scan/comments';
import { scanFor } from '../../items/scan/scanner';
import { DOUBLE_QUOTE, opaque, SINGLE_QUOTE } from '../../items/scan/strings';
import type { Slot } from '../../items/slots';
import { anyPattern, oneOf, regex } from '../../text/patterns';
import { headListIn } from '../../items/blocks/headLists';
import { KEYED } from '../../items/cursor/forms';
import { NO_LIST } from '../../items/cursor/reasons';
import { isDeclaration, declarationsIn, crowdedRulesIn } from './declarations';

const TOKENS = [blockComment('/*', '*/'), opaque(/\\.|url\([^'"()]{0,5000}\)/), DOUBLE_QUOTE, SINGLE_QUOTE, brackets()];

/** Among rules, a last declaration without its semicolon stays last. */
const unendedLastStays: Regrouping = (code, slots) => {
  const endings = endingsOf(code, slots);
  return !endings.includes(',') && endings.includes('}') && isOpen(endings[endings.length - 1])
    ? [slots.slice(0, -1)]
    : undefined;
};

/** Though their names extend another's, that one does not set them. */
const STANDS_ALONE = anyPattern(
  /^border-(?:.*radius|collapse|spacing)/,
  regex`^${oneOf('color transform clip stroke fill content page position')}-`,
  regex`^${oneOf('flex-direction flex-wrap flex-flow outline-offset overflow-wrap overflow-anchor')}`,
  regex`^${oneOf('font-smoothing font-display grid-gap text-decoration-skip')}`,
);

function propertyOf(head: string): string | undefined {
  return /^[*_]?(?:-[a-z]+-)?([\w-]+)\s*:(?![\w-]*[\s,]*\{|.*\{$)/.exec(head)?.[1].toLowerCase();
}

/** Of `margin` and `margin-top`, the later wins. */
const shorthandsKeepOrder: Hold = (code, slots) => {
  const names = slots.map(({ start }) => propertyOf(code.head(start)) ?? '');
  const positions = new Map(names.map((name, item) => [name, item]));
  return names.flatMap((name, item) => {
    if (name.startsWith('--') || STANDS_ALONE.test(name)) return [];
    const shorthands = [...name.matchAll(/-/g)]
      .map(({ index }) => name.slice(0, index))
      .filter((short) => short && positions.has(short));
    return shorthands.map((short): Constraint => {
      const other = positions.get(short) as number;
      return {
        item: Math.max(item, other),
        after: Math.min(item, other),
        why: () => `"${short}" and "${name}" keep their order`,
      };
    });
  });
};

const VARIABLES: Definitions = {
  defines: (text) => captured(/^(\$[\w-]+)\s*:|^@(?:mixin|function) ([\w-]+)/, text),
  uses: (text) => text.match(/\$[\w-]+|(?<=@include )[\w-]+|[\w-]{1,80}(?=\()/g) ?? [],
  where: (code, slots) => !inParentheses(code, slots[0].start),
};

// `h1, p` before a brace
const SELECTORS = /(?<=(?:^|[{};\n])\s{0,80})[^\s{};@,][^{};@,]{0,300}(?:,[^{};@,]{1,300})+?(?=\s*\{)/;

/** A nested rule may override the declarations above it, so the two kinds do not pass each other. */
const rulesKeepPlace: Hold = (code, slots) => {
  if (code.bracket(slots[0].start) !== '{') return [];
  const isRule = endingsOf(code, slots).map((ending) => ending === '}');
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
    form({ opener: '', lead: /\S/ }, { passes: true }),
    form({ opener: '(', every: KEYED, lead: /[:,(]\s*$/ }),
    form(
      { opener: ['{', ''] },
      { takes: ({ shape }): boolean => isDeclaration(shape), why: NO_LIST.cascade, opensOthers: true },
    ),
  ],
  mappingKind: 'declarations',
  declarationsIn,
  crowdedRulesIn,
  bareLists: [{ pattern: SELECTORS, separator: ',' }],
  holds: [rulesKeepPlace, repeatsKeepOrder(propertyOf), shorthandsKeepOrder, definitionsComeFirst(VARIABLES)],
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
