// The one source of the keys that an item's text may have. A picker lists those that most items share, and Sort by Selected
// Part takes the first that is under the cursor.
import { readLiteral, type Value as Member } from '../lists/records';
import { describePlace, describeType } from '../keys/describe';
import type { Key } from '../keys/key';
import { BARE_VALUE, labelPattern, QUOTED_VALUE, REST_OF_LINE, TAG_NAMES, tokenPattern } from '../keys/madePatterns';
import { resolveTemplate, templateNames, titleOfTemplate } from '../keys/templates';
import { RECOGNIZED, typeOf, VALUE_TYPES } from '../keys/types';
import { isRecord } from '../util/collections';
import { unlessRefused } from '../util/refusal';
import type { Span } from '../util/span';
import { capitalized } from '../util/wording';
import type { Value } from './pointedPart';
import type { Candidate, Probe } from './probe';

export interface Pointed extends Span {
  /** Set if it is a date, a size or the like. */
  value?: Value;
}

export interface Part extends Candidate {
  /** A `word` is a label without a mark, as in `port 80`. */
  kind: 'path' | 'tag' | 'host' | 'label' | 'value' | 'template' | 'word' | 'edge';
  /** Too many texts have such a part by chance, so only a cursor picks it. */
  isObscure?: boolean;
  isUnderCursor: boolean;
}

const DEEPEST_LISTED = 4;
// `took=12`, `"user": "ann"`, `port 80`. The last group is the quote that opens the value.
const LABEL = /(?<![\p{L}\p{N}_.-])([\p{L}_][\p{L}\p{N}_.-]{0,79})(["']?)( ?[=:]=? {0,80}| {1,80})(?=(["']?)[^\s=])/gu;
// `took=12`, `user: ann`, `due:2024-05-01`, `from 10.0.0.1`
const CLEAR_LABEL = /^(?:[^\s=:]+(?:=\S|: \S|:\d{4}-)|from \S)/;
const MARK = /[^\s\p{L}\p{N}"'()[\]{}]/u;
const USUAL_EDGES: Key[] = [
  ...['=', ':', '-', '/'].map((prefix) => ({ prefix })),
  ...['.', '/', '@', ':', '=', ' - '].map((suffix) => ({ suffix })),
];

export const HOST: Candidate = { key: { as: 'domain' }, name: 'Host' };
export const TAGS: Candidate[] = Object.entries(TAG_NAMES).map(([sign, name]) => ({
  key: { regex: tokenPattern(sign) },
  name,
}));

/** `from` is where the member's name starts. A member comes before what holds it. */
function pathsIn(value: Member, path: string[], from: number, isObscure: boolean, pointed?: Pointed): Part[] {
  const { members = [], end } = value;
  const isLeaf = !value.members || value.isList === true || path.length >= DEEPEST_LISTED;
  const inner = (isLeaf && !pointed ? [] : members).flatMap(([name, member], at) =>
    pathsIn(member, [...path, name], members[at - 1]?.[1].end ?? value.start, isObscure || isLeaf, pointed),
  );
  const isUnderCursor = pointed !== undefined && from <= pointed.start && pointed.start < end;
  const json = path.join('.');
  const own: Part = { kind: 'path', key: { json }, name: json, isObscure: isObscure || !isLeaf, isUnderCursor };
  return json ? [...inner, own] : inner;
}

function paths(probe: Probe, text: string, pointed?: Pointed): Part[] {
  const { readRecord = readLiteral } = probe.surroundings.language;
  const isUnnamed = /^\s*(?:\{|- )/.test(text);
  const record = isUnnamed || text.includes('\n') ? readRecord(text) : undefined;
  const own = isUnnamed || record?.members?.length !== 1 ? record : record.members[0][1];
  return own ? pathsIn(own, [], own.start, false, pointed) : [];
}

function labels(text: string, pointed?: Pointed): Part[] {
  return Array.from(
    text.matchAll(LABEL),
    ({ 0: written, 1: label, 2: closesQuote, 3: separator, 4: opensQuote, index }) => {
      const start = index + written.length;
      const cursorsOfIt = [start, start + opensQuote.length, ...(separator === '=' ? [index] : [])];
      const isUnderCursor = pointed !== undefined && cursorsOfIt.includes(pointed.start) && pointed.end > start;
      const as = isUnderCursor ? pointed.value?.type : undefined;
      const hasSpaces = isUnderCursor && (/\s/.test(text.slice(start, pointed.end)) || typeOf({ as }).hasSpaces);
      const regex = labelPattern(label, separator, opensQuote ? QUOTED_VALUE : hasSpaces ? REST_OF_LINE : BARE_VALUE);
      return {
        kind: separator.trim() ? 'label' : 'word',
        key: { regex, ...(hasSpaces && as && { as }) },
        name: label + separator.trim(),
        isObscure: closesQuote !== '' || !CLEAR_LABEL.test(text.slice(index, start + 5)),
        isUnderCursor,
      };
    },
  );
}

/** The parts that this text has by what it says: its paths and its labels. */
export function namedParts(probe: Probe, text: string, pointed?: Pointed): Part[] {
  return [...paths(probe, text, pointed), ...labels(text, pointed)];
}

/** Whether most lines are addresses, or names under a common top-level domain. */
export function areDomains({ list: { texts } }: Probe): boolean {
  return (
    texts.filter((text) => /\w:\/\/|\w@[a-z]|\w\.(?:com|org|net|io|edu|gov)\b(?!\.)/i.test(text)).length * 2 >
    texts.length
  );
}

/** The templates that can be tried at once: valid ones, without a pattern of the user's. */
export function plainTemplates(templates: Record<string, unknown>): string[] {
  return templateNames(templates).filter((template) => {
    const key = unlessRefused(() => resolveTemplate({ template }, templates));
    return key && key.regex === undefined && !key.template?.some(isRecord);
  });
}

/** The text before or after a mark: a name before "==", or a file's extension. */
function edges(text: string, pointed?: Pointed): Part[] {
  const [before, after] = pointed ? [text.slice(0, pointed.start), text.slice(pointed.end)] : ['', ''];
  const beside: Key[] = [
    ...(MARK.test(before.slice(-1)) && !after.trim() ? [{ suffix: before.slice(-1) }] : []),
    ...(MARK.test(after.charAt(0)) && !before.trim() ? [{ prefix: after.charAt(0) }] : []),
  ];
  return [...beside, ...USUAL_EDGES].map((key) => ({
    kind: 'edge',
    key,
    name: capitalized(describePlace(key) ?? ''),
    isUnderCursor: beside.includes(key),
  }));
}

/** The parts that any text may have. */
export function usualParts(probe: Probe, text = '', pointed?: Pointed): Part[] {
  const word = pointed ? text.slice(pointed.start, pointed.end) : '';
  const finds = (key: Key): boolean => word.length > 1 && probe.of([word]).values(key)[0] === word.replace(/\W/g, '');
  const isTagged = ({ key }: Candidate): boolean => {
    const tag = pointed && probe.of([text]).spans(key)[0];
    return tag !== undefined && [tag.start - 1, tag.start].includes(pointed?.start ?? NaN);
  };
  const host = pointed && VALUE_TYPES.domain.find?.(text, probe.locale);
  const isOnHost = host !== undefined && host.start === pointed?.start && host.end === pointed.end;
  return [
    ...TAGS.map((tag): Part => ({ ...tag, kind: 'tag', isUnderCursor: isTagged(tag) })),
    ...(areDomains(probe) ? [{ ...HOST, kind: 'host', isUnderCursor: isOnHost } as const] : []),
    ...RECOGNIZED.map((as): Part => ({
      kind: 'value',
      key: { as },
      name: capitalized(`${VALUE_TYPES[as].isCommonplace ? 'first ' : ''}${describeType({ as })}`),
      isUnderCursor: pointed?.value?.type === as && pointed.value.isFirst,
    })),
    ...plainTemplates(probe.surroundings.templates).map((template): Part => ({
      kind: 'template',
      key: { template },
      name: titleOfTemplate(template),
      isUnderCursor: finds({ template }),
    })),
    ...edges(text, pointed),
  ];
}
