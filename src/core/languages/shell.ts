import { opensWith, type Code, type LineTest } from '../lists/blocks/code';
import { atCloser, atOpeningBrace, byIndentation, whileUnfinished } from '../lists/blocks/continuations';
import { allCaptured, captured, definitionsComeFirst, type Definitions } from '../lists/blocks/definitions';
import type { Continuation, Hold, Separator } from '../lists/blocks/grammar';
import { stays, staysIf } from '../lists/blocks/holds';
import { blockLanguage, type Family } from '../lists/blocks/language';
import { overlapsKeepOrder } from '../lists/blocks/overlaps';
import { punctuate } from '../lists/blocks/separators';
import { form, FREE, only, type Form } from '../lists/cursor/form';
import { elements } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';
import { SPACE } from '../lists/inline/items';
import { nameAt } from '../lists/names';
import { brackets, pairs } from '../scan/brackets';
import { lineComment } from '../scan/comments';
import { scanFor, type Token } from '../scan/scanner';
import { DOUBLE_QUOTE, heredoc, opaque, stringToken, SINGLE_QUOTE } from '../scan/strings';
import type { Slot } from '../lists/slots';
import { opensCommand } from './shared/commands';
import { DECLARATIONS } from './shared/declarations';

// What a completion offers is a name and no line to run: `'stop:End the run'`, `"stop[End the run]"`.
const OFFERED = /^['"][\w\\:-]+[:[][^]* /;
const ONE_WORD = /^['"]?\w[\w-]*['"]?$/;

const arrayValues: Form = (list) => {
  const isName = (text: string): boolean =>
    OFFERED.test(text) || (list.lead.endsWith('commands=') && ONE_WORD.test(text));
  if (list.items.every(({ text }) => isName(text))) return FREE;
  return list.isInLine ? undefined : elements(list);
};

const COMMON = [
  lineComment('#', /(?<![^\s;(])#/),
  opaque(/\\.|<<<|\(\([^()]{0,200}\)\)/),
  // `<<EOF`, `<<- 'EOF'`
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

export function variablesIn(text: string): string[] {
  return allCaptured(/\$\{?[#!]?(\w+)/g, text);
}

const FUNCTION = /^(?:function\s+([\w:.-]+)|([\w:.-]+)\s*\(\))/;
// `SIZE=1`, `declare -r SIZE=1`
const ASSIGNMENT = /^(?:(?:export|local|readonly|declare|typeset)(?: -\w+)* )?(\w+)\+?=/;

const SCRIPT_NAMES: Definitions = {
  defines: (text) => [...captured(FUNCTION, text), ...captured(ASSIGNMENT, text)],
  uses: (text) =>
    FUNCTION.test(text.trimStart())
      ? []
      : [...variablesIn(text), ...allCaptured(/(?:^|[;&|(])[ \t]{0,80}([\w:.-]+)(?![\w:.=+-])/gm, text)],
  adds: /^\w+\+=/,
  where: (code, slots) => !code.isContinued(slots[0].start) && !code.standsIn(slots[0].start, /=\($/),
};

/** The commands of an arm stand in the same `case`, but after its pattern. */
const isArm: LineTest = (code, line) =>
  code.bracket(line) === 'case' && /(?:\bin|;[;&]&?)$/.test(code.tail(code.previous(line)));

/** An arm goes on up to its `;;`, and over a `;&` into the next. */
const untilArmEnds: Continuation = ({ code, start, last }) =>
  isArm(code, start) ? !code.tail(last).endsWith(';;') : undefined;

/** The arm for everything else, and a last one without its `;;`. */
const finalArmStays = staysIf(
  (code, slot) =>
    isArm(code, slot.start) && (/(?:^|\|)\s*\(?\*\s*[|)]/.test(code.head(slot.start)) || !endsArm(code, slot)),
);

/** Of two arms that may match one word, the first wins. */
const wildcardsKeepOrder: Hold = (code, slots) =>
  isArm(code, slots[0].start)
    ? overlapsKeepOrder(code, slots, (head) => head.replace(/^\(|\).*|["' ]/g, '').split('|'))
    : [];

/** A `;;` on a line of its own ends the arm, and not its last command. */
const atKeyword: Continuation = (seam) => (seam.head.startsWith(';;') ? false : atCloser(seam));

function endsArm(code: Code, slot: Slot): boolean {
  return code.tail(code.tip(slot).line).endsWith(';;');
}

const endOfArm: Separator = (code, slots) =>
  endsArm(code, slots[slots.length - 1]) && !isArm(code, slots[0].start)
    ? punctuate(code, slots, (own) => /\s*;;$/.exec(own)?.[0] ?? '', '')
    : undefined;

const COMMANDS = {
  names: [nameAt(FUNCTION, true), nameAt(ASSIGNMENT), nameAt(/^(?:ARG|ENV|alias(?: -\w)?) +([^\s=]+)/)],
  beforeName: /^\s*export\s+/,
  continuationMark: '\\',
  closer: /^(?:(?:then|else|elif|do)(?![\w=-])|;;)/,
  unfinished: /(?:&&|\|)$/,
  bodyHead: isArm,
  opensCommand,
  declarations: DECLARATIONS,
  forms: [
    // The packages that a command installs.
    form(
      { separator: '\\', written: /\b(?:install|add)\b[^;&|]*$/ },
      only(/^[\w@"$][^\s;&|]*(?:\s*(?:&&|;))?$/, NO_LIST.command),
    ),
    form({ separator: '\\', lead: /^(?:ENV|LABEL|ARG)\b/, every: /^[\w.-]+=/ }),
    form({ opener: '(', lead: /=$/ }, arrayValues),
    form({ opener: 'case' }),
  ],
  bareLists: [{ pattern: /(?<=\w\+?=\()[^()\n]+(?=\))/, separator: SPACE, form: elements }],
  hasWordLists: (code, line): boolean => code.bracket(line) !== '(' || code.standsIn(line, /=\($/),
  continuations: [whileUnfinished, byIndentation, atKeyword, atOpeningBrace],
  separators: [endOfArm],
  hasBareWords: true,
} satisfies Family;

export const SHELL_LANGUAGES = [
  blockLanguage({
    name: 'shell',
    extensions: 'sh bash zsh',
    ids: 'shellscript',
    fileNames: '.bashrc .bash_profile .bash_aliases .zshrc .zprofile .profile .envrc',
    firstLine: /^#!.*\b(?:ba|z|k|da)?sh\b|^#(?:compdef|autoload)\b/,
    ...COMMANDS,
    // As with imports, each run of aliases is a list.
    imports: /^alias /,
    continuations: [untilArmEnds, ...COMMANDS.continuations],
    needsBody: (code, headLine, body) =>
      (endsArm(code, body[body.length - 1]) && !isArm(code, body[0].start)) ||
      /(?:\b(?:then|else|do)|\{|(?<![=$])\()$/.test(code.tail(headLine)),
    holds: [
      stays(/^(?:set [-+]|source |\. |cd )/, (code, line) => !code.isContinued(line)),
      finalArmStays,
      wildcardsKeepOrder,
      definitionsComeFirst(SCRIPT_NAMES),
    ],
    scan: scanFor(
      ...COMMON,
      WORDS,
      stringToken(/\$'/, { close: () => "'", isMultiline: true }),
      stringToken(/"/, { isMultiline: true, interpolation: '$(' }),
      stringToken(/'/, { isMultiline: true, isRaw: true }),
      stringToken(/`/, { isMultiline: true }),
      PARENTHESIS,
      brackets('({}'),
    ),
  }),
  blockLanguage({
    name: 'Dockerfile',
    extensions: 'dockerfile',
    ids: 'dockerfile',
    fileNames: 'Dockerfile Dockerfile.* Containerfile Containerfile.*',
    ...COMMANDS,
    holds: [
      definitionsComeFirst({
        defines: (text) => (/^(?:ARG|ENV)\s/i.test(text) ? allCaptured(/^\w+\s+(\w+)|\s(\w+)=/g, text) : []),
        uses: variablesIn,
      }),
    ],
    takesComment: () => true,
    scan: scanFor(...COMMON, DOUBLE_QUOTE, SINGLE_QUOTE, brackets('(){}')),
    dividers: [opensWith(/^(?:FROM\s|# ?(?:syntax|escape)=)/)],
  }),
];
