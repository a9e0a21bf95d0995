// Forms of lists that several languages have.
import { form, FREE, only, type BareList, type Form, type Ruling } from '../../lists/cursor/form';
import { elements } from '../../lists/cursor/forms';
import { NO_LIST } from '../../lists/cursor/reasons';
import { SPACE } from '../../lists/inline/items';
import { ATTRIBUTE_SPREAD } from '../../lists/spread';
import { oneOf, regex } from '../../util/patterns';

/** The elements of a call that builds a collection. `builder` is how its name ends. */
export function collection(builder: RegExp): Form {
  return form({ opener: '(', lead: regex`(?<![\w$])${builder}(?:<>)?$` }, elements);
}

// `a if b`, `case let x where`, `in 1..9`, `> 5 =>`: such arms may overlap.
const GUARDED = /^(?:case |when )?(?:[^:=]*\S\s(?:if|when|where)\s|[<>]|!?in\s)[^:=]*(?::|[-=]>|$)/;
// `switch {`, `when {`, `switch (true) {`, `match (true) {`
const WITHOUT_SUBJECT = /(?:^|[\n=:(]|\breturn)\s*(?:switch|when|match|case)\s*(?:\(\s*true\s*\)|true)?\s*$/;

/** The arms of a switch. Where they test conditions and not one value, the first that fits wins. */
export function arms(look: Parameters<typeof form>[0]): Form {
  return form(look, ({ written, items }) =>
    WITHOUT_SUBJECT.test(written) || items.some(({ shape }) => GUARDED.test(shape.split('\n', 1)[0]))
      ? { why: NO_LIST.firstFit }
      : FREE,
  );
}

export const CASES = arms({ opener: '{', lead: /\b(?:switch|select)\b/, every: /^(?:case\b|(?:@unknown )?default\b)/ });

const ENUM = /(?:^|\s)enum\b[^=(]*$/;

/** The members of an enum, where that numbers them by position unless each has a value. */
export const NUMBERED_ENUM = form({ opener: '{', lead: ENUM }, ({ items }) =>
  items.every(({ shape }) => shape.includes('=')) ? FREE : { why: NO_LIST.numbered },
);
export const NAMED_ENUM = form({ opener: '{', lead: ENUM, separator: ',' });

/** Members of a union, each on a line that opens with the bar. */
export const UNION_LINES = form({ every: /^\|\s/ });

// `Map<___>`, `a.B[]`, `'text'`, `typeof a`, `{___}`
const OPERAND = /(?:(?:keyof|typeof|readonly|unique) )?(?:[\w$.\\\x01-]|::|[<([{]_*[>)\]}])+/;

/** `a | b`. `before` is what may lead up to it, and `after` what may end it. */
export function union(before: RegExp, after: RegExp): BareList {
  return { pattern: regex`(?<=${before}\s{0,80})${OPERAND}(?:\s*\|\s*${OPERAND})+(?=\s*${after})`, separator: '|' };
}

// `Comparable<___>`, `public ns::Base`, `Base(___)`
const BASE_TYPE = /(?:(?:public|protected|private|virtual) )*(?:[\w$.\\]|::|[<(]_*[>)])+/;

/** `A, B` after `lead`. `first` tells a first one that must stay so, as a base class must. */
export function baseTypes(lead: RegExp, first?: RegExp): BareList {
  return {
    pattern: regex`(?<=${lead}\s{0,80})${BASE_TYPE}(?:,\s*${BASE_TYPE})+(?=\s*(?:[{;]|$|\s\w))`,
    separator: ',',
    form: ({ items }) => ({
      takes: (item) => item !== items[0] || !first?.test(item.shape),
      why: 'A base class must come first',
    }),
  };
}

export const AFTER_BASE_WORD = baseTypes(regex`\b${oneOf('implements extends permits throws with')}\s`);
/** `class Box<T>(a) :` */
export const BEFORE_BASE_TYPES = regex`\b${oneOf('class interface struct record object protocol extension enum')}\s[^:{;=]{0,300}[^:]:`;

/** The words of `class="…"`. Over several lines, they may hold no directive. */
export const CLASS_NAMES: BareList = {
  pattern: /(?<=\sclass(?:Name)?=")(?:[^"\n]*|[^"{<]*)(?=")|(?<=\sclass(?:Name)?=')[^'\n]*(?=')/,
  separator: SPACE,
  isText: true,
};

export const ATTRIBUTES = form(
  { opener: '<' },
  {
    takes: ({ text }) => !ATTRIBUTE_SPREAD.test(text) && !/^(?:\{[{%#]|<%)/.test(text),
    why: 'A spread or a directive overrides what precedes it',
  },
);

const LIST_ITEMS = only(regex`^<${oneOf('li option optgroup dt')}[\s>]`, NO_LIST.layout);

/** Attributes, and the children of a page that are list items or options. */
export const PAGE_FORMS: Form[] = [
  ATTRIBUTES,
  form({ opener: 'element' }, LIST_ITEMS),
  // At the top, or inside a template's directives.
  ({ opener, items }): Ruling | undefined =>
    opener === '' && items.every(({ text }) => /^(?:<|\{[{%#])/.test(text)) ? LIST_ITEMS : undefined,
];
