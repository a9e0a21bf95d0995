import { regex } from '../../util/patterns';
import type { Span } from '../../util/span';
import { comparedAs, spanOf, type ValueType } from './valueType';

const LABEL = /[\p{L}\p{N}_*-]{1,63}/u;
const HOST = regex`${LABEL}(?:\.${LABEL}){0,30}`;
// The likeliest first: in `https://ann@a.org`, in `ann@a.org`, a name with dots such as `a.org`, or a text that is one word.
const FORMS = [
  regex`(?<=\w://(?:[^\s/@]{1,200}@)?)${HOST}(?![^\s/]{0,200}@)`,
  regex`(?<=[^\s@]@)${HOST}`,
  regex`(?<![\p{L}\p{N}_*-])(?:${LABEL}\.){1,30}\p{L}[\p{L}\p{N}-]{1,62}`,
  regex`^${LABEL}$|(?<=\s)localhost\b`,
];

function find(text: string): Span | undefined {
  return spanOf(FORMS.find((form) => form.test(text))?.exec(text));
}

function labelsFromRight(text: string): string | undefined {
  const span = find(text);
  const host = span && text.slice(span.start, span.end).toLowerCase();
  // A tab precedes every other character. The parts of an IP address already go from the general to the particular.
  return host && (/^[\d.]+$/.test(host) ? host : host.split('.').reverse().join('\t'));
}

export const domain: ValueType = { noun: 'a domain', find, ...comparedAs(labelsFromRight) };
