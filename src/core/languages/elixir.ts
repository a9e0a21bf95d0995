import type { LineTest } from '../lists/blocks/code';
import { atOperator, byIndentation, commaContinues, untilComma, whileUnfinished } from '../lists/blocks/continuations';
import { captured, definitionsComeFirst } from '../lists/blocks/definitions';
import { kindsKeepOrder, repeatsKeepOrder, stays, staysIf } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { commas } from '../lists/blocks/separators';
import { nameAt } from '../lists/names';
import { brackets, pairs } from '../scan/brackets';
import { lineComment } from '../scan/comments';
import { scanFor } from '../scan/scanner';
import { opaque, stringToken } from '../scan/strings';
import { CLOSERS } from '../util/masked';
import { DECLARATIONS } from './shared/declarations';
import { anyPattern, oneOf, regex } from '../util/patterns';
import { form } from '../lists/cursor/form';
import { elements, namedArguments } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';

const isList: LineTest = (code, line) =>
  /^(?:[([{]|<<)$/.test(code.bracket(line)) || code.lastCharacter(code.previous(line)) === ',';

/** A clause whose pattern is a bare name matches everything. */
const clausesStay = staysIf(
  (code, { start }) =>
    /^(?:do|fn)$/.test(code.bracket(start)) &&
    /^(?:[a-z_]\w*|:otherwise)(?: when .*| in .*)? ->/.test(code.head(start)),
);

/** The block of a call without parentheses follows its last argument. */
const blockStaysLast = staysIf(
  (code, slot, index, slots) =>
    index > 0 &&
    code.ending(slots[index - 1]) === ',' &&
    code.ending(slot) !== ',' &&
    /^(?:do|fn|)$/.test(code.bracket(slot.start)) &&
    /\bdo$/.test(code.tail(code.outline.back[slot.end - 1])),
);

/** The names that a pattern before `=` binds. */
function matchedNames(text: string): string[] | undefined {
  return /^([[{%][^=\n]{0,300}) =(?![=>~])/.exec(text)?.[1].match(/(?<![\w:.^])[a-z]\w*(?![\w:])/g) ?? undefined;
}

function clauseName(head: string): string | undefined {
  return /^def(?:macro|guard)?p? +([\w?!]+)/.exec(head)?.[1] ?? /^(\{:\w+|%[\w.]*\{|[[{]|<<).*->/.exec(head)?.[1];
}

// `@size 1`
const OWN_ATTRIBUTE = regex`^(@(?!${oneOf('moduledoc type callback opaque macrocallback behaviour dialyzer compile')})\w+) `;

const TUPLE_IN_BRACES = form({ opener: '{' }, { why: NO_LIST.tuple });

export const ELIXIR = blockLanguage({
  name: 'Elixir',
  extensions: 'ex exs',
  ids: 'elixir',
  names: [
    nameAt(/^def\w* ([\w.?!]+)|^(?:test|describe) "([^"]*)/, true),
    // `alias Shop.Cart`, `@size`, `size: 1`
    nameAt(/^(?:alias|import|require|use) ([\w.]+)|^[@:](\w+)|^(\w+)(?::\s| =)/),
  ],
  scan: scanFor(
    opaque(/\?(?<!\w.)\\?.|<<<|>>>|<<~|~>>|:<<>>/),
    lineComment('#'),
    stringToken(/(?:~[a-zA-Z]{1,20})?(?:"""|''')/, { close: (opener) => opener.slice(-3), isMultiline: true }),
    stringToken(/~[a-z][/|"'([{<]/, {
      close: (opener) => CLOSERS[opener[2]] ?? opener[2],
      isMultiline: true,
      interpolation: '#{',
    }),
    stringToken(/~[A-Z]{1,20}[/|"'([{<]/, {
      close: (opener) => CLOSERS[opener.slice(-1)] ?? opener.slice(-1),
      isMultiline: true,
    }),
    stringToken(/["']/, { isMultiline: true, interpolation: '#{' }),
    pairs(/\b(?:do|fn|end)(?![\w?!:])(?<![.:@]\w+)|<<|>>/, { do: 'end', fn: 'end', '<<': '>>' }),
    brackets(),
  ),
  decorator: {
    // `@doc "…"`, `attr :name`
    opens: /^(?:@(?:doc|typedoc|spec|impl|tag|deprecated)\b|(?:attr|slot)[ (]+:)/,
    whole: /^/,
    isStatement: true,
  },
  closer: /^(?:else|rescue|catch|after)$/,
  operator: /^(?:\|>?|when\b|\+\+|<>|(?:and|or)\b|::)/,
  // `a =`, `a <>`, `key:`, `a and`
  unfinished: /(?:[=|]|<-|->|=>|::|<>|\+\+|&&|\\\\|\w:|\s[-+*/]|\b(?:and|or|when|in))$/,
  continuations: [untilComma, commaContinues, whileUnfinished, byIndentation, atOperator],
  bodyHead: (code, line) => code.tail(line).endsWith('->'),
  separators: [commas],
  declarations: DECLARATIONS,
  forms: [
    form({ opener: '{', lead: /%[\w.]*$/ }),
    form({ opener: '[', lead: /(?:^|[^\w)\]])$/ }, elements),
    form({ opener: '{', lead: /\.$/ }),
    namedArguments(/^[\w?!]+:\s/),
    TUPLE_IN_BRACES,
  ],
  imports: /^(?:alias|import|require) /,
  needsBody: (code, headLine) => code.tail(headLine).endsWith('->'),
  holds: [
    kindsKeepOrder(
      /^(?!(?:@moduledoc|use|import|alias|require)\b)/,
      '"use", "import", "alias" and "require" stay first',
      (code, line) => !isList(code, line),
    ),
    clausesStay,
    blockStaysLast,
    stays(/^(?:\||do:|else:|\w+ \|(?:\s|$))/, isList),
    kindsKeepOrder(/^(?:[\w?!]+|""):(?:\s|$)/, 'other elements stay before the keywords', isList),
    repeatsKeepOrder(clauseName, (code, line) => !isList(code, line)),
    definitionsComeFirst({
      defines: (text) =>
        matchedNames(text) ?? captured(anyPattern(OWN_ATTRIBUTE, /^(\w+) =(?!=)|^defmacrop? (\w+)/), text),
      uses: (text) =>
        (/^\s*def/.test(text) ? text : text.replace(/^\s*(?:@\w+|\w+ =(?!=))/, '')).match(
          /(?<![\w.:])@?\w+(?![\w:])/g,
        ) ?? [],
      declares: /^defmacro/,
      where: (code, slots) => !isList(code, slots[0].start),
    }),
  ],
});
