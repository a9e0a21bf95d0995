import { Code, opensWith, type LineTest } from '../lists/blocks/code';
import { captured, definitionsComeFirst, namesIn } from '../lists/blocks/definitions';
import type { Continuation, Regrouping, Separator } from '../lists/blocks/grammar';
import { inParentheses, repeatsKeepOrder, stays, staysIf } from '../lists/blocks/holds';
import { blockLanguage } from '../lists/blocks/language';
import { trailing } from '../lists/blocks/separators';
import { form, FREE } from '../lists/cursor/form';
import { array, BEFORE_VALUE, elements, mapping } from '../lists/cursor/forms';
import { NO_LIST } from '../lists/cursor/reasons';
import { nameAt } from '../lists/names';
import { opaque, stringToken } from '../scan/strings';
import type { Slot } from '../lists/slots';
import {
  ASSIGNMENTS,
  CURLY,
  curlyContinuations,
  importedName,
  NESTING_COMMENTS,
  scanCurly,
  TERMINATED,
} from './shared/curly';
import { declaredName } from './shared/declarations';
import { laidOutFields } from './shared/fieldOrders';
import { RUST_ORDERS } from './shared/importOrders';
import { arms, NAMED_ENUM, union, UNION_LINES } from './shared/lists';

const isInMatch: LineTest = (code, line) => code.bracket(line) === '{' && code.standsIn(line, /\bmatch\b/);

function hasBlockBody(code: Code, slot: Slot): boolean {
  return (
    code.ending(slot) === '}' &&
    // `=> {}`, `=> match x {}`
    /=>\s*(?:(?:unsafe|loop|(?:match|if|for|while)\b[^]*)\s*)?\{\}$/.test(code.skeleton(slot).slice(-400))
  );
}

/** An arm goes on up to its comma, or to the end of its block. */
const untilArmEnds: Continuation = ({ code, start, last, ending, head }) => {
  if (!isInMatch(code, start) || code.head(start)[0] === '|') return undefined;
  return ending === '}'
    ? /^(?:else\b|[.?|,]|=>|if\b)/.test(head) ||
        !code.text({ start, end: Math.min(last + 1, start + 200) }).includes('=>')
    : ending !== ',';
};

/** An arm whose body is a block needs no comma, and every other one does. */
const armCommas: Separator = (code, slots) => {
  if (!isInMatch(code, slots[0].start) || !code.endingsOf(slots).includes('}')) return undefined;
  const needsNone = slots.map((slot) => hasBlockBody(code, slot));
  const lastHasComma = needsNone[slots.length - 1] || code.ending(slots[slots.length - 1]) === ',';
  return trailing(code, slots, ',', '', (tail, index, isLast) => {
    const hasComma = !needsNone[index] && (!isLast || lastHasComma);
    return (hasComma ? ',' : '') + tail.replace(/^,/, '');
  });
};

/** Outside a match, whose arms need no regrouping. */
const statements: Regrouping[] = TERMINATED.map(
  (rule) => (code, slots) => (isInMatch(code, slots[0].start) ? undefined : rule(code, slots)),
);

/** Arms for one variant may overlap, and then the first wins. */
const variantOf = (head: string): string | undefined =>
  /^&?([\w:]+)\s*(?:[({]|if\b|=>)/.exec(head)?.[1] ?? (/^[([]/.test(head) ? 'a pattern' : undefined);

// Its members compare, or lie in memory, by their position.
const ORDERED_TYPE = /#\[(?:derive\([^)]*Ord\b|repr\()/;

export const RUST = blockLanguage({
  name: 'Rust',
  extensions: 'rs',
  ids: 'rust',
  ...CURLY,
  scan: scanCurly(
    ...NESTING_COMMENTS,
    // A lone quote opens a lifetime.
    opaque(/'(?:\\.[^']{0,8}|[^\\'])'/),
    stringToken(/\b[bc]?r#{0,20}"/, {
      close: (opener) => `"${opener.replace(/[^#]/g, '')}`,
      isMultiline: true,
      isRaw: true,
    }),
    stringToken(/"/, { isMultiline: true }),
    // The commas of a closure's `|a, b|` part no items.
    opaque(/\|(?<=(?:[(,=:[] ?|move )\|)[\w &:]{1,80}(?:,[\w &:]{1,80}){1,20}\|/),
  ),
  decorator: { opens: /^#\[/, whole: /^(?:#\[\]\s*)+$/ },
  dividers: [opensWith(/^(?:#!\[|\/[/*]!|\.\.(?:\w|$))/)],
  closer: /^(?:(?:else|where)\b|[>;])/,
  continuations: curlyContinuations(untilArmEnds),
  separators: [armCommas, ...CURLY.separators],
  regroupings: statements,
  imports: /^(?:pub(?:\(\))? )?(use |extern crate |mod (?=\w+$))/,
  importOrders: RUST_ORDERS,
  commentsPartImports: true,
  forms: [
    form({ opener: '{', separator: ',', lead: /(?:::|^(?:pub(?:\(\))? )?use )$/ }, { ...FREE, imported: 'names' }),
    form({ opener: '(', lead: /\b(?:derive|allow|warn|deny|forbid|expect)$/, written: /#!?\[[^\]]*$/ }),
    form({ opener: '{', lead: /\b(?:enum|struct|union) [^=(]*$/, written: ORDERED_TYPE }, { why: NO_LIST.numbered }),
    NAMED_ENUM,
    arms({ opener: '{', lead: /\bmatch\b[^{;]*$/, every: /=>/ }),
    mapping,
    // `Cart { size, name: a }`
    form({
      opener: '{',
      separator: ',',
      lead: /\b[A-Z]\w*(?:::<>)? $/,
      every: /^(?:pub\S* |ref |mut )*(?:\w+(?::(?!:)|$)|\.\.)/,
    }),
    form({ opener: '{', separator: ',', lead: /\bstruct [^=(]*$/ }),
    form({ opener: '[', lead: /\bvec!$/ }, elements),
    // The brackets of `NAMES: [&str; 2] = ` are a type, and take nothing apart.
    form({ written: /\w\s*:\s*\[[^=]*;[^=]*\]\s*=[^=]*$/ }, (list) =>
      array({ ...list, lead: list.lead.replace(/\[\](?=\s*=)/, '') }),
    ),
    array,
    form({ opener: '(', lead: BEFORE_VALUE }, { why: NO_LIST.tuple }),
    UNION_LINES,
  ],
  bareLists: [union(/(?:^|[\n{])/, /(?:=>|if\b)/)],
  // `impl<T> Show for Cart`, `macro_rules! name`
  names: [importedName, nameAt(/^impl(?:<[^{]*?>)? (?:[^{]* for )?&?([\w:]+)|^macro_rules! (\w+)/, true), declaredName],
  holds: [
    staysIf((code, { top, start }) => top < start && code.text({ start: top, end: start }).includes('#[macro_use]')),
    // `_ =>` and `other if …` match everything.
    stays(/^(?:_|(?:ref |mut )*[a-z_]\w*)(?: if\b|\s*=>)(?<!^(?:true|false)\s*=>)/, isInMatch),
    repeatsKeepOrder(variantOf, isInMatch),
    stays(
      /^(?:&(?:'\w+ )?)?(?:mut )?self\s*[,:)]/,
      (code, line) => code.standsIn(line, /\bfn\b/) && inParentheses(code, line),
    ),
    laidOutFields(/#\[repr\((?:C|packed)\b[^]*\bstruct\b/),
    // Outside functions, only macros must be defined first.
    definitionsComeFirst({
      ...ASSIGNMENTS,
      defines: (text, code, slot) =>
        /^(?:pub|const|static|type)\b/.test(text)
          ? []
          : [...ASSIGNMENTS.defines(text, code, slot), ...captured(/^macro_rules! (\w+)/, text)],
      uses: namesIn,
    }),
  ],
});
