// General forms, from which languages choose.
import { anyPattern, oneOf, regex } from '../../util/patterns';
import type { Declarations } from '../blocks/grammar';
import { SEQUENCE_SPREAD, SPREAD } from '../spread';
import { form, FREE, only, type Form, type Item, type PossibleList, type Ruling } from './form';
import { innermostLead } from './framing';
import { isOneText } from './joinedText';
import { NO_LIST } from './reasons';
import { areRows } from './rows';

// `x = `, `f(a, `, `return `: a value may stand here, so a bracket opens a literal and not a call or an index.
export const BEFORE_VALUE =
  /(?:^|[=:,([{|&?+*\n]|=>|\.\.\.|^\s*-|\b(?:in|of|return|yield|await|default|else|or))[ \t]*$/;
// `name: `, `"name" = `, `.name = `, `[NAME]: `, `Kind::Name => `
export const KEYED =
  /^(?:""|[\p{L}\p{N}_$.-]+[?!]?|\.?\[\]|\(\))\??\s*(?::(?!:)|=(?![=>~]))|^(?!fn\b|async\b|\(\))[^=?]+=>/u;
const ENTRY_OR_SPREAD = anyPattern(KEYED, SPREAD);
const COMPREHENSION = /(?:^|\s)for\s(?![:=])/;
// `const [a, b] = `, `a, b = `
const UNPACKING = /(?:^|[\s(])\[\]\s*=[^=>][^{]*$|^[\w.]+(?:, ?[\w.]+)+ ?:?= ?$/;
const RUNS = oneOf('steps stages script commands? cmd args argv arguments entrypoint middlewares?');
// `before_script:`, `"runtimeArgs": `, `cmd = vec!`
const NAME_OF_WHAT_RUNS = regex`(?:(?<![a-z\d])${RUNS}|[a-z](?:Args|Command|Cmd|Script|Steps))`;
const VALUE_THAT_RUNS = regex`(?:${NAME_OF_WHAT_RUNS}|\b(?:[A-Z]+_)*${RUNS.toUpperCase()})["']?\s*(?::[^=\n]{0,60})?[:+]?[:=]>?[^,=:\n]{0,30}$`;
// `subprocess.run(`, `spawn("git", `, `.args(&`
const CALL_THAT_RUNS = regex`\b${oneOf('run call check_call check_output Popen spawn\\w* exec\\w* args invoke')}\([^()]*$`;
const END_OF_TABLE = /^(?:NULL|nullptr)$/;
const OPTION = /^["']?--?[a-z]/i;

export const comprehension = form({ opener: ['(', '[', '{'], some: COMPREHENSION }, { why: NO_LIST.expression });

function classifyValue({ text }: Item, isData: boolean): string {
  // A template's directive may print anything.
  if (/^\{[{%]/.test(text) && isData) return 'either';
  // In data, `3.9` and `"3.10"` are both versions, and a string needs no quotes.
  if (isData && /^["']?-?\d[\d.]*["']?$/.test(text)) return /^["']/.test(text) ? 'either' : 'number';
  if (isData) return /^(?:[[{]|(?:true|false|null|~)$)|^[\w-]+:(?:\s|$)/.test(text) ? 'other' : 'string';
  return /^[a-zA-Z@$#]{0,2}["'`]/.test(text) ? 'string' : /^[-+]?\.?\d/.test(text) ? 'number' : 'other';
}

function whyPositional(list: PossibleList): string | undefined {
  const { code, items, lead, written, after } = list;
  if (isOneText(list)) return NO_LIST.pieces;
  const values = items.filter(
    ({ shape }, at) => !SEQUENCE_SPREAD.test(shape) && !(at === items.length - 1 && END_OF_TABLE.test(shape)),
  );
  const kinds = new Set(values.map((item) => classifyValue(item, code.rules.bullet !== undefined)));
  if (kinds.size > 1) kinds.delete('either');
  const areWords = kinds.has('string') && items.every(({ shape }) => !/[[{]$|[\]}]$/.test(shape));
  const ending = written.slice(-120);
  const options = items.filter(({ text }) => OPTION.test(text)).length;
  const isCommand = CALL_THAT_RUNS.test(lead) || (options > 0 && options < items.length);
  if (VALUE_THAT_RUNS.test(ending) && (areWords || /(?:steps|stages|middlewares?)\W*$/i.test(ending)))
    return NO_LIST.sequence;
  if (areWords && isCommand) return NO_LIST.command;
  const isReturned = /\breturn\s*$/.test(lead) && items.every(({ shape }) => /^[\w$.]+$/.test(shape));
  if (isReturned || UNPACKING.test(lead) || /^\s*(?:=(?![=>])|(?:of|in)\b)/.test(after)) return NO_LIST.unpacked;
  // The words of a continued line have no kinds, though one may open with a digit.
  return kinds.size > 1 && list.separator !== '\\' ? NO_LIST.mixed : undefined;
}

/** The elements of a collection, unless something shows that they go by position. */
export const elements: Form = (list) => {
  const hasKeys = list.separator === ',' && list.items.some(({ shape }) => KEYED.test(shape));
  if (hasKeys) return only(ENTRY_OR_SPREAD, NO_LIST.unknown);
  const why = whyPositional(list);
  return why ? { why, isSequence: true } : { ...FREE, isSequence: true };
};

export const array = form({ opener: '[', lead: BEFORE_VALUE }, (list) => comprehension(list) ?? elements(list));

/** `{ a: 1, b: 2 }`, or the members of a type in that shape. A label such as `default:` has no value. */
export const mapping: Form = (list) =>
  list.items.every(({ shape }) => ENTRY_OR_SPREAD.test(shape) && !/:$|^default\b/.test(shape)) &&
  (list.separator === ',' || list.items.every(({ shape }) => /^[^=]*:/.test(shape)))
    ? form({ opener: '{', some: KEYED })(list)
    : undefined;

/** `f(a, size=1, name="b")`. `named` is how such an argument opens, and `declares` the lead of parameters. */
export function namedArguments(named: RegExp, declares = /(?!)/): Form {
  return (list) =>
    declares.test(list.lead) ? undefined : form({ opener: '(', some: named }, only(named, NO_LIST.arguments))(list);
}

/** Rows are a table wherever they stand in these brackets. */
export function rowsIn(look: Parameters<typeof form>[0]): Form {
  return form(look, (list) => (areRows(list) ? { ...FREE, isSequence: true } : undefined));
}

const DECLARED: Ruling = { takes: (item) => item.isDeclaration?.() ?? false };

/** The members of a type, and the declarations of a file or a module. */
export function declaredIn({ type, module }: Pick<Declarations, 'type' | 'module'>): Form {
  return ({ isTop, isInLine, opener, lead, separator }) => {
    if (separator !== '\n' || isInLine) return undefined;
    if (isTop) return { ...DECLARED, needsName: true };
    const head = innermostLead(lead) + (opener === '{' ? '{' : '');
    if (type.test(head)) return opener === '{' ? FREE : DECLARED;
    return module.test(head) ? { ...DECLARED, needsName: opener === '{' } : undefined;
  };
}

/** Where nothing runs, neighbouring lines are entries, or the elements of the entry above them. */
export const DATA_FORMS: Form[] = [
  array,
  mapping,
  form({ separator: '-' }, elements),
  form({ separator: '\\' }, elements),
  form({ opener: '(', every: KEYED }),
  (list): Ruling | undefined => {
    if (list.isInLine || list.opener === '(') return undefined;
    const areEntries = list.isTop || list.opener !== '' || list.items.some(({ shape }) => KEYED.test(shape));
    return areEntries || !VALUE_THAT_RUNS.test(list.written.slice(-120)) ? FREE : { why: NO_LIST.sequence };
  },
];

/** For files of one entry a line, whose brackets mean nothing. */
export const anyLines: Form = ({ isInLine }) => (isInLine ? undefined : FREE);
