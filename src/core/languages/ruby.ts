import { opensWith, type LineTest } from '../lists/blocks/code';
import {
  atOperator,
  byIndentation,
  commaContinues,
  elementEndsAtComma,
  whileUnfinished,
} from '../lists/blocks/continuations';
import { captured, definitionsComeFirst, namesIn, unpackedNames, withoutBodies } from '../lists/blocks/definitions';
import type { Continuation } from '../lists/blocks/grammar';
import { inParentheses, kindsKeepOrder, stays, staysIf } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { mixedCommas } from '../lists/blocks/regroupings';
import { commas, inBrackets } from '../lists/blocks/separators';
import { form, only } from '../lists/cursor/form';
import { mapping, elements, namedArguments } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';
import { SPACE } from '../lists/inline/items';
import { nameAt, type Name } from '../lists/names';
import { brackets } from '../scan/brackets';
import { blockComment, lineComment } from '../scan/comments';
import { scanFor, type Scanner, type Token } from '../scan/scanner';
import { heredoc, opaque, stringToken, regexLiteral, restOfFile } from '../scan/strings';
import { CLOSERS } from '../util/masked';
import { matchAt, oneOf, regex } from '../util/patterns';
import { opensCommand } from './shared/commands';
import { DECLARATIONS, declaredName } from './shared/declarations';
import { callingFieldsStay } from './shared/fieldOrders';
import { arms } from './shared/lists';

const TEXT = { isMultiline: true, interpolation: '#{' };
const BEFORE_VALUE = regex`(?:^|[(,=~:[!&|?{;]|=>|\b${oneOf('when if elsif unless and or not return then')})$`;
// After anything else, `if` and its like modify the statement before them, and open nothing.
const BEFORE_BLOCK = /(?:^|[=(,;|&[{+-]|[^\w)\]]!|<<|=>|\w:|\b(?:then|else|do|and|or|not))$/;
const ENDLESS = /\s+[\w.?!]+(?:\([^)]{0,300}\)\s*|\s+)=(?:\s|$)/y;

function opensBlock(scanner: Scanner, word: string, end: number): boolean {
  const { outline, text, line, lines } = scanner;
  if (word === 'def') return !matchAt(ENDLESS, text, end);
  // `while … do` has one `end`.
  if (word === 'do') return !(outline.top?.line === line && /^(?:while|until|for)$/.test(outline.top.opener));
  if (!/^(?:if|unless|while|until)$/.test(word)) return true;
  const before = scanner.codeBefore(10);
  return before === '' ? !lines[line - 1]?.endsWith('\\') : BEFORE_BLOCK.test(before);
}

// Not `end?`, `end:`, `:end`, `range.end` or `def end`.
const AS_KEYWORD = /(?![\w?!]|:(?!:))(?<!(?:[@$:]|[^.]\.|^\.|\bdef )\w+)/;

const WORDS: Token = {
  pattern: regex`\b${oneOf('def class module case begin do for if unless while until end')}${AS_KEYWORD}`,
  read(scanner, start, end): number {
    const word = scanner.text.slice(start, end);
    if (word === 'end') scanner.outline.close(word);
    else if (opensBlock(scanner, word, end)) scanner.outline.open(word, 'end');
    return scanner.pass(start, end);
  },
};

const SCAN = scanFor(
  restOfFile(/^__END__$/),
  blockComment(/^=begin\b/, '=end'),
  // Globals such as $', characters such as ?(, and operators as names.
  opaque(/\$['"`/\\]|\?(?<![\w)\]}'"].)\\?[^\s\w](?!\w)|(?::|\bdef |\.)[`/%](?=[\s(,)]|$)/),
  lineComment('#'),
  // `<<~'TEXT'`, `<<-text`, `<<TEXT`
  heredoc(/<<[~-]?(?:'[^']{1,80}'|"[^"]{1,80}"|`\w+`)|<<[~-]\w+|<<(?<!\w..)[A-Z_]\w*/, {
    mayIndent: (opener) => /[~-]/.test(opener[2]),
  }),
  stringToken(/%(?:[qQwWiIrsx][^\w\s]|[([{|](?<![\w)\]]..))/, {
    isMultiline: true,
    nests: true,
    close: (opener) => CLOSERS[opener.slice(-1)] ?? opener.slice(-1),
  }),
  stringToken(/["`]/, TEXT),
  stringToken(/'/, { isMultiline: true }),
  // A pattern as a command's first argument, or one that runs over lines.
  stringToken(/\/(?<=\w \/)(?=[^\s=])/),
  stringToken(/\/$(?<=(?:[=(~]|^)\s{0,80}\/)/, TEXT),
  regexLiteral(BEFORE_VALUE),
  WORDS,
  brackets(),
);

/** In braces, a comma ends a hash's entry but not a block's statement. */
const pairEndsAtComma: Continuation = ({ code, start, bracket, ending }) =>
  bracket === '{' && ending === ',' && /=>|^(?:[\w?!]+|"[^"]*"|'[^']*'):(?!:)|^\*\*/.test(code.head(start))
    ? false
    : undefined;

/** The block of a call without parentheses follows its last argument. */
const blockStaysLast = staysIf(
  (code, slot, index, slots) =>
    index > 0 &&
    code.ending(slots[index - 1]) === ',' &&
    code.ending(slot) !== ',' &&
    code.bracket(slot.start + 1) === 'do' &&
    !/[([{]/.test(code.bracket(slot.start)),
);

const isList: LineTest = (code, line) =>
  inParentheses(code, line) || code.bracket(line) === '[' || code.lastCharacter(code.previous(line)) === ',';

// Mixins, and the callbacks of Rails: `include Comparable`, `before_action :sign_in`.
const RUNS_IN_TURN =
  /^(?:include|extend|prepend|rescue_from|(?:(?:skip|prepend|append)_)?(?:before|after|around)_\w+)(?:\(| +[^\s=])/;

// `size: 1`, `:size => 1`
const NAMED = /^(?:[\w?!]+|""):(?!:)|^(?::\w+|"")\s*=>/;

export const RUBY = blockLanguage({
  name: 'Ruby',
  extensions: 'rb rake gemspec ru podspec rbi jbuilder',
  ids: 'ruby',
  fileNames: 'Gemfile Rakefile Podfile Brewfile Vagrantfile Guardfile Fastfile',
  firstLine: /^#!.*\bruby\b/,
  scan: SCAN,
  names: [
    nameAt(/^def (?:self\.)?([^\s(;]+)|^(?:class|module) ([\w:]+)/, true),
    // `gem "rake"`, `attr :size`, `:size =>`
    nameAt(/^[a-z_]\w*[ (](?:["']([^"']*)["']|:(\w+[?!]?))|^:(\w+[?!]?)\s*(?:=>|$)/),
    // In `include Comparable`, the first word is a call and no modifier.
    (text, masked): Name | undefined => {
      const name = declaredName(text, masked);
      return name && { ...name, isDeclared: /^\w+ def /.test(text) };
    },
  ],
  continuationMark: '\\',
  // `before_action :load` looks like a field with a type, but is a call.
  declarations: {
    ...DECLARATIONS,
    assignment: /^[$@]{0,2}\w+ *(?:\|\|)?=(?![=~>])|^attr_(?:reader|writer|accessor)\b/,
  },
  forms: [
    mapping,
    form({ opener: '[', lead: /(?:^|[^\w)\]}"?!])$|\bSet$/ }, elements),
    namedArguments(NAMED),
    form({ opener: '', separator: ',', some: NAMED }, only(NAMED, NO_LIST.arguments)),
    arms({ opener: 'case', every: /^when / }),
  ],
  bareLists: [
    // `%w[b a]`
    { pattern: /(?<=%[wi][[(])[^\])]*(?=[\])])/, separator: SPACE, isText: true, form: elements },
    // `size: 1, name: "b"` after a call without parentheses
    { pattern: /(?<=[\w,] )\w+: [^\s,]+(?:, \w+: [^\s,]+)+(?= do\b| *(?:\n|$))/, separator: ',' },
    { pattern: /(?<=\battr_(?:reader|writer|accessor) ):\w+(?:,\s*:\w+)+/, separator: ',' },
  ],
  // A gem's dependencies and what is loaded on use are lists of their own.
  imports: /^(?:require(?:_relative)?|gem|pod|(autoload)|\w+\.add_(\w*dependency))[ (]/,
  // `size:`, `"size":`, `:size =>`
  entry: /^(?:(?:[\w?!]+|"[^"]*"|'[^']*'):(?!:)|(?::?\w+|"[^"]*"|'[^']*')\s*=>)/,
  decorator: { opens: /^(?:sig|desc)\b/, whole: /^(?:sig\s*\{\}|sig do\b[^]*|desc "")$/ },
  // `# frozen_string_literal: true` and its like speak of the whole file.
  dividers: [opensWith(/^(?:__END__$|# ?(?:frozen_string_literal|typed|(?:-\*- )?(?:en)?coding):)/)],
  closer: /^(?:else|elsif|rescue|ensure)\b(?!:)/,
  operator: /^&?\.(?!\.)/,
  // `a =`, `a &&`, `a.` or `key:`, but not the range `1..` or the symbol `:+`.
  unfinished: /(?:[=.]|&&|\|\||=>|\s[-+*/?:%<]|<<|\w:|\b(?:and|or|not))$(?<!\.\.|:\W{1,3})/,
  continuations: [elementEndsAtComma, pairEndsAtComma, commaContinues, whileUnfinished, byIndentation, atOperator],
  bodyHead: opensWith(/^(?:when|in)\b/),
  opensCommand,
  needsBody: (code, headLine) => code.bracket(headLine + 1) === 'case' && code.outline.reach[headLine] > headLine,
  separators: [commas],
  regroupings: [inBrackets(mixedCommas())],
  holds: [
    // A bare `private`, and `*rest`, `&block` or `...`.
    stays(/^(?:(?:private|protected|public|module_function)\s*(?:#|$)|[*&]|\.\.\.)/),
    blockStaysLast,
    staysIf(
      (code, { start }) => code.bracket(start) !== 'def' && RUNS_IN_TURN.test(code.head(start)),
      'such calls take effect in their order',
    ),
    callingFieldsStay,
    kindsKeepOrder(
      /^(?!require(?:_relative)?\b)/,
      'the "require" lines stay first',
      (code, line) => code.bracket(line) === '',
    ),
    kindsKeepOrder(/^(?:[\w?!]+|""):(?!:)|=>/, 'positional arguments stay before keyword ones', isList),
    kindsKeepOrder(/^\w+\s*=[^>=~]|^\w+:(?!:)/, 'parameters without a default stay first', inParentheses),
    definitionsComeFirst({
      defines: (text) =>
        // `class Cart`, `size ||= 1`, `def add`
        text.startsWith('def ')
          ? captured(/^def ([\w.]+[?!=]?)/, text).flatMap((name) => [`:${name}`, ...captured(/^self\.(\w+)/, name)])
          : [
              ...captured(/^(?:class|module) (\w+)|^@{0,2}(\$?\w+) *(?:\|\||[-+*])?=(?![=~>])/, text),
              ...unpackedNames(text),
            ],
      uses: (text) =>
        regex`^\s*${oneOf('alias private protected public module_function')}\w* `.test(text)
          ? (text.match(/\w+[?!]?/g)?.map((name) => `:${name}`) ?? [])
          : namesIn(withoutBodies(text, /\b(?:def|lambda|proc)\b|->/)),
      where: (code, slots) => !isList(code, slots[0].start),
    }),
  ],
});
