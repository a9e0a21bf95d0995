// The options on a `keep-sorted start` line. A faulty one is left out, with a warning.
import { RE2JSException } from 're2js';
import { parse } from 'yaml';
import { isRecord } from '../../util/collections';
import { Refusal } from '../../util/refusal';
import type { Watch } from '../../util/patterns';
import { clip, quote, unknownName } from '../../util/wording';
import { Pattern } from './pattern';
import { trimLeft } from './text';

export const START = 'keep-sorted start';
export const END = 'keep-sorted end';

const COMMENT_MARKERS = ['//', '#', '/*', '--', ';', '<!--'];
const LONGEST_LIST = 20_000;

export interface Options {
  group: boolean;
  sticky_comments: boolean;
  case: boolean;
  remove_duplicates: boolean;
  allow_yaml_lists: boolean;
  block: boolean;
  numeric: boolean;
  order: 'asc' | 'desc';
  newline_separated: number;
  skip_lines: number[];
  sticky_prefixes: string[];
  group_prefixes: string[];
  prefix_order: string[];
  ignore_prefixes: string[];
  group_start_regex: Pattern[];
  group_end_regex: Pattern[];
  by_regex: Pattern[];
}

type Name = keyof Options;

const DEFAULTS: Options = {
  group: true,
  sticky_comments: true,
  case: true,
  remove_duplicates: true,
  allow_yaml_lists: true,
  block: false,
  numeric: false,
  order: 'asc',
  newline_separated: 0,
  skip_lines: [],
  sticky_prefixes: [],
  group_prefixes: [],
  prefix_order: [],
  ignore_prefixes: [],
  group_start_regex: [],
  group_end_regex: [],
  by_regex: [],
};

/** An option is dropped where the test holds. */
const CONFLICTS: [Name, string, (options: Options) => boolean][] = [
  [
    'skip_lines',
    'takes one number, or a positive and a negative one',
    ({ skip_lines: [a, b, c] }): boolean => c !== undefined || a * b > 0,
  ],
  ['newline_separated', 'cannot be negative', (options): boolean => options.newline_separated < 0],
  ['group_prefixes', 'needs group=yes', (options): boolean => options.group_prefixes.length > 0 && !options.group],
  [
    'ignore_prefixes',
    'cannot be used with by_regex',
    (options): boolean => options.ignore_prefixes.length > 0 && options.by_regex.length > 0,
  ],
  [
    'group_end_regex',
    'cannot be used with group_start_regex',
    (options): boolean => options.group_end_regex.length > 0 && options.group_start_regex.length > 0,
  ],
];

class BadValue extends Error {}

function toBoolean(value: string): boolean {
  if (!/^(?:yes|true|no|false)$/.test(value)) throw new BadValue(`${quote(value)} is neither yes nor no`);
  return value === 'yes' || value === 'true';
}

function toInteger(value: unknown): number {
  if (!/^[-+]?\d+$/.test(String(value))) throw new BadValue(`${quote(String(value))} is not a whole number`);
  return Number(value);
}

function toText(entry: unknown): string {
  if (typeof entry !== 'string') throw new BadValue('an entry of its list is not a text');
  return entry;
}

function toPattern(entry: unknown, watch: Watch): Pattern {
  const pairs = isRecord(entry) ? Object.entries(entry) : [];
  try {
    return pairs.length === 1
      ? new Pattern(pairs[0][0], watch, toText(pairs[0][1]))
      : new Pattern(toText(entry), watch);
  } catch (error) {
    throw error instanceof RE2JSException ? new BadValue(clip(error.message, 200)) : error;
  }
}

/** Where the list in brackets that opens the text ends, or -1. */
function endOfList(text: string): number {
  let depth = 0;
  for (const { 0: piece, index } of text
    .slice(0, LONGEST_LIST)
    .matchAll(/'[^']*(?:'|$)|"(?:[^"\\]|\\.?)*(?:"|$)|[[\]]/g)) {
    depth += Number(piece === '[') - Number(piece === ']');
    if (depth === 0) return index + 1;
  }
  return -1;
}

function yamlList(value: string): unknown[] {
  try {
    return parse(value, { schema: 'failsafe', logLevel: 'error', prettyErrors: false, maxAliasCount: 0 }) as unknown[];
  } catch {
    throw new BadValue('its list is not valid YAML');
  }
}

function valueOf(name: Name, value: string, isYaml: boolean, watch: Watch): Options[Name] {
  const entries = (): unknown[] => (isYaml ? yamlList(value) : value === '' ? [] : value.split(','));
  if (typeof DEFAULTS[name] === 'boolean') return toBoolean(value);
  if (name === 'newline_separated') return /^[a-z]/.test(value) ? Number(toBoolean(value)) : toInteger(value);
  if (name === 'skip_lines') return entries().map(toInteger);
  if (name.endsWith('_regex')) return entries().map((entry) => toPattern(entry, watch));
  if (name !== 'order') return entries().map(toText);
  if (value !== 'asc' && value !== 'desc') throw new BadValue(`${quote(value)} is neither asc nor desc`);
  return value;
}

export interface Settled {
  options: Options;
  /** What opens a comment in the region, or "". */
  commentMarker: string;
  warnings: string[];
  /** A pattern could not be read. The tool itself may read it, and then gives another order. */
  lacksPattern: boolean;
}

export function readOptions(startLine: string, watch: Watch): Settled {
  if (startLine.length > LONGEST_LIST)
    throw new Refusal('This marker has over 20,000 characters, so its region is left alone.');
  const options = { ...DEFAULTS };
  const warnings: string[] = [];
  let lacksPattern = false;
  let rest = startLine.slice(startLine.indexOf(START) + START.length);
  for (let match; (match = /(?:^| )([a-z_]+)=/.exec(rest));) {
    const name = match[1] as Name;
    rest = rest.slice(match.index + match[0].length);
    if (!Object.hasOwn(DEFAULTS, name)) {
      warnings.push(unknownName('option', name, Object.keys(DEFAULTS)).replace(/ There are .*/, ''));
      continue;
    }
    const isYaml = Array.isArray(DEFAULTS[name]) && options.allow_yaml_lists && rest[0] === '[';
    const end = isYaml ? endOfList(rest) : rest.search(/ |$/);
    const value = rest.slice(0, end);
    rest = end < 0 ? '' : rest.slice(end);
    try {
      if (end < 0 || /^[^ ]/.test(rest)) throw new BadValue('its list does not end in "]" before a space');
      Object.assign(options, { [name]: valueOf(name, value, isYaml, watch) });
    } catch (error) {
      if (!(error instanceof BadValue)) throw error;
      warnings.push(`The option ${name} is ignored: ${error.message}.`);
      lacksPattern ||= name.endsWith('_regex');
    }
  }
  for (const [name, reason, holds] of CONFLICTS) {
    if (!holds(options)) continue;
    warnings.push(`The option ${name} is ignored: it ${reason}.`);
    Object.assign(options, { [name]: DEFAULTS[name] });
  }
  return {
    options,
    warnings,
    lacksPattern,
    commentMarker: COMMENT_MARKERS.find((marker) => trimLeft(startLine).startsWith(marker)) ?? '',
  };
}
