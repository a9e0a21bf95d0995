// What a directive does, in each family of template languages.
import { oneOf, regex } from '../../util/patterns';

/**
 * `opens`, `branches` and `closes` are as `if`, `else` and `end`. `sets` prints nothing, but later directives may need
 * it. A closer's `name` must be that of its opener.
 */
export interface Meaning {
  effect: 'opens' | 'branches' | 'closes' | 'prints' | 'sets' | 'comment';
  name?: string;
}

/** What the whole text shows: which tags have an `end…` somewhere, and whether it is a Go template. */
export interface Evidence {
  endedTags: Set<string>;
  isGo: boolean;
}

/** `body` is what stands between a directive's marks, trimmed. */
type Reader = (body: string, evidence: Evidence) => Meaning;

const BRANCH_TAG = regex`^${oneOf('else elif elsif elseif empty when plural pluralize')}$`;
const SETTING_TAG = regex`^${oneOf('extends layout load import from use set assign do break continue')}$`;

/** Django, Jinja, Twig, Liquid and Nunjucks: `{% if a %}`. */
const readTag: Reader = (body, { endedTags }) => {
  const name = /^\w*/.exec(body)?.[0] ?? '';
  if (name.startsWith('end')) return { effect: 'closes', name: name.slice(3) };
  if (BRANCH_TAG.test(name)) return { effect: 'branches' };
  // `{% set a = 1 %}` and Twig's `{% block title "Shop" %}` are short for a pair.
  const isShort = /^set\b[^]*=|^block \w+ (?!scoped|required)/.test(body);
  if (!isShort && (endedTags.has(name) || /^(?:if|for|block)$/.test(name))) return { effect: 'opens', name };
  return { effect: SETTING_TAG.test(name) || /\sas \w+$/.test(body) ? 'sets' : 'prints' };
};

// `{{ if .Ready }}`. In `{{ range | length }}` it is a variable.
export const GO_OPENER = /^(?:if|range|with|define|block)\s+[\w.$("]/;

/** Go templates and Handlebars, and a value in any other: `{{ name }}`. */
const readBraces: Reader = (body, { isGo, endedTags }) => {
  if (/^(?:\/\*|!)/.test(body) && (isGo || endedTags.has('/') || /^!(?:--| )/.test(body))) return { effect: 'comment' };
  const [, sign, name] = /^([#^/])[>*]? ?([\w./@-]+)/.exec(body) ?? [];
  if (sign) return { effect: sign === '/' ? 'closes' : 'opens', name };
  if (/^else\b/.test(body) && (isGo || endedTags.has('/'))) return { effect: 'branches' };
  if (!isGo) return { effect: 'prints' };
  if (GO_OPENER.test(body)) return { effect: 'opens' };
  return { effect: body === 'end' ? 'closes' : /^\$\w*\s*:?=/.test(body) ? 'sets' : 'prints' };
};

const RUBY_OPENER = regex`^${oneOf('if unless case while until for begin')}\b`;
// `items.each do |item|`, `if (a) {`
const BLOCK_OPENER = /(?:\bdo|\{)\s*(?:\|[^|]*\|)?$/;

/** ERB and EJS: `<% if a %>`. */
const readCode: Reader = (body) => {
  if (body[0] === '#') return { effect: 'comment' };
  const code = body.replace(/\s#(?!\{)[^\n"']*$/, '').trim();
  const opens = BLOCK_OPENER.test(code.slice(-200)) || (RUBY_OPENER.test(code) && !/(?:\bend|\})$/.test(code));
  if (/^(?:else|elsif|when|in|rescue|ensure)\b/.test(code)) return { effect: 'branches' };
  if (/^(?:end\b|\})/.test(code)) return { effect: opens ? 'branches' : 'closes' };
  return { effect: opens ? 'opens' : code[0] === '=' ? 'prints' : 'sets' };
};

/** Svelte: `{#if a}`. */
const readBlock: Reader = (body) => {
  const effects: Record<string, Meaning['effect']> = { '#': 'opens', ':': 'branches', '/': 'closes', '@': 'sets' };
  return { effect: effects[body[0]], name: /\w+/.exec(body)?.[0] };
};

export interface Directives {
  opener: RegExp;
  /** Left out, it is the brace that pairs with the opener. */
  closer?: string;
  read: Reader;
}

export const USUAL_DIRECTIVES: Directives[] = [
  { opener: /\{%/, closer: '%}', read: readTag },
  // GitHub's `${{ }}` never pairs, though Azure's may start with `if`.
  { opener: /(?<!\$)\{\{/, closer: '}}', read: readBraces },
  // Not the `${#name}` of a shell.
  { opener: /(?<!\$)\{#/, closer: '#}', read: () => ({ effect: 'comment' }) },
  { opener: /<%(?!%)/, closer: '%>', read: readCode },
];

/** Vue's `{{ value }}`, which never pairs. */
export const MUSTACHES: Directives = { opener: /\{\{/, closer: '}}', read: () => ({ effect: 'prints' }) };

const BLOCK_NAME = oneOf('if each await key snippet');

export const SVELTE_BLOCKS: Directives[] = [
  { opener: regex`\{(?=[#/]${BLOCK_NAME}\b|:(?:else|then|catch)\b|@const\b)`, read: readBlock },
];
