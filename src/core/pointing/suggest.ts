// Keys that fit a text, best first.
import { describePlace } from '../keys/describe';
import { hasPlace, type Key } from '../keys/key';
import { typeOf } from '../keys/types';
import { unlessRefused } from '../util/refusal';
import type { Span } from '../util/span';
import { fields, MOST_COLUMNS } from './columns';
import { namedParts, usualParts, type Part } from './parts';
import type { Candidate, Probe, Role } from './probe';
import { areTimed, linesOfRecord, rareOrders, WITHOUT_TIME } from './rareKeys';

export interface Suggestion extends Candidate {
  role: Role;
  samples: string[];
  /** Its items belong together wherever they stand, as those of a tag do. */
  isTopic?: boolean;
}

/** Sorting wants keys that differ; grouping and counting want keys that repeat. */
export type Purpose = 'order' | 'equality';

export const FOLDS: [name: string, key: Key][] = [
  ['ignoring case', { ignoreCase: true }],
  ['ignoring accents', { ignoreAccents: true }],
  ['ignoring punctuation', { ignorePunctuation: true }],
];

const MOST_LABELS = 12;
const ITEMS_FOR_PATHS = 20;

/** A separator that only cuts a sentence in two makes no key. */
export function isTerse(texts: (string | undefined)[]): boolean {
  return texts.filter((text) => text && text.split(' ').length > 2).length * 2 < texts.length;
}

/** The paths and labels that the items have, each once, and how many items have it. */
function sharedParts(probe: Probe, texts: string[]): (Part & { times: number })[] {
  const seen = new Map<string, Part & { times: number }>();
  for (const part of texts.flatMap((text) => namedParts(probe, text))) {
    const known = seen.get(part.kind + part.name) ?? { ...part, times: 0 };
    if (!part.isObscure) seen.set(part.kind + part.name, { ...known, times: known.times + 1 });
  }
  return [...seen.values()];
}

/** A list's columns, or the paths that most of its records have. Otherwise its `words`. */
export function fieldsOf(probe: Probe): { named: Candidate[]; words: Candidate[]; isFullyNamed: boolean } {
  const { texts, dialect, notes } = probe.list;
  const records = texts.slice(0, ITEMS_FOR_PATHS).map((text, at) => (notes ? `${notes[at]}\n${text}` : text));
  const paths = sharedParts(probe, records)
    .filter(({ kind }) => kind === 'path')
    .slice(0, MOST_COLUMNS)
    .filter(({ key }) => /^\s*\{/.test(texts[0]) || probe.share(key) > 0.5)
    .map(({ key, name }) => probe.typed(key, name));
  if (paths.length > 0) return { named: paths, words: [], isFullyNamed: !notes };
  const { columns, words } = fields(probe);
  return { named: columns, words, isFullyNamed: columns.length > 0 && dialect !== undefined };
}

/** The items' names, where most have one that is not their whole text. */
function ownNames(probe: Probe): Candidate[] {
  const { texts, dialect } = probe.list;
  const differing = probe
    .texts({ name: true })
    .filter((name, at) => name !== texts[at].trim() && !name?.includes('\n')).length;
  return !dialect && differing * 2 > texts.length ? [{ key: { name: true }, name: 'Name' }] : [];
}

/** The key's values in the sample; none if the key does not work on it. */
export function sampleValues(probe: Probe, key: Key): string[] {
  return unlessRefused(() => probe.values(key))?.filter((value): value is string => Boolean(value)) ?? [];
}

/** Where the candidate's value stands in each item, if most have one. */
function commonSpans(probe: Probe, { key }: Pick<Candidate, 'key'>): (Span | undefined)[] {
  return sampleValues(probe, key).length * 2 > probe.list.texts.length ? probe.spans(key) : [];
}

/** Whether in most items its value overlaps that of one of the `better` keys. */
export function liesIn(probe: Probe, candidate: Pick<Candidate, 'key'>, better: (Span | undefined)[][]): boolean {
  const overlaps = (own: Span | undefined, at: number): boolean =>
    better.map((spans) => spans[at]).some((other) => own && other && own.start < other.end && other.start < own.end);
  return better.length > 0 && commonSpans(probe, candidate).filter(overlaps).length * 2 > probe.list.texts.length;
}

/** Those that say what belongs together, wherever in the list it stands: tags, the host, a log's message. */
function topicsAmong(probe: Probe, parts: Part[]): Candidate[] {
  const { texts, strictFormat, nests } = probe.list;
  // In code, `@Override` and `#fff` are no tags.
  const tags = parts
    .filter(({ kind }) => kind === 'tag' && (!strictFormat || nests))
    .filter(({ key }) => probe.share(key) * texts.length >= Math.max(2, texts.length / 5))
    .sort((a, b) => probe.share(b.key) - probe.share(a.key));
  return [...tags, ...parts.filter(({ kind }) => kind === 'host'), ...(areTimed(probe) ? [WITHOUT_TIME] : [])];
}

/** Keys that may fit lines which have no named parts. A word or a number that is part of a better key is none. */
function guesses(probe: Probe, parts: Part[], words: Candidate[], purpose: Purpose): Candidate[] {
  const { texts } = probe.list;
  const labelled = sharedParts(probe, texts)
    .filter(({ kind, times }) => kind !== 'path' && times > 1 && times * 2 > texts.length)
    .slice(0, MOST_LABELS)
    .map(({ key, name }) => probe.typed(key, name));
  const numbers = parts.filter(({ key }) => typeOf(key).isCommonplace);
  const values = parts.filter((part) => ['value', 'template'].includes(part.kind) && !numbers.includes(part));
  // The seconds of a time are no version.
  const dates = values.filter(({ key }) => key.as === 'date').map((part) => commonSpans(probe, part));
  const telling = values.filter((part) => part.key.as === 'date' || !liesIn(probe, part, dates));
  const edges = parts
    .filter(({ kind, key }) => kind === 'edge' && isTerse(probe.texts(key)))
    .map(({ key, name }) => probe.typed(key, name));
  const tags = parts.filter(({ kind }) => kind === 'tag');
  const named = [...ownNames(probe), ...labelled, ...tags].map((candidate) => commonSpans(probe, candidate));
  const taken = [...named, ...telling.map((candidate) => commonSpans(probe, candidate))];
  // Of a time, the day alone is worth grouping by.
  const isNew = (candidate: Candidate): boolean =>
    !liesIn(probe, candidate, purpose === 'equality' && candidate === words[0] ? named : taken);
  return [...labelled, ...telling, ...[...numbers, ...edges, ...words].filter(isNew)];
}

/** Equal text is what "duplicate" means unless the user says more; a type could make 1.10 and 1.1 the same. */
export function forEquality(key: Key): Key {
  const { as, template, ...place } = key;
  return (as ?? template) && describePlace(place) ? place : key;
}

/** A date or a number gives an order, and a log's message is what its line says. Which others identify is for `identity.ts` to tell. */
function roleOf(key: Key): Role {
  if (key.ignoreTime || key.name || (!hasPlace(key) && !key.as && !key.template)) return 'identifies';
  return key.as && key.as !== 'domain' && key.as !== 'ip' ? 'orders' : 'classifies';
}

/** The key with each fold that finds more duplicates in the sample. Without their marks, 1.10 and 110 would be some. */
function foldsThatMatter(probe: Probe, { key, name }: Candidate): Candidate[] {
  if (!sampleValues(probe, key).some((value) => /\p{L}/u.test(value))) return [];
  const own = forEquality(key);
  const distinct = probe.countDistinct(own);
  return FOLDS.map(([how, fold]) => ({ key: { ...own, ...fold }, name: `${name}, ${how}` })).filter(
    (folded) => probe.countDistinct(folded.key) < distinct,
  );
}

/** For a group or a count: a key that classifies is best, then any with repeats, then one that is the same everywhere. */
function meritOf(role: Role, isTopic: boolean, values: number, distinct: number): number {
  if (distinct === values || distinct === 1) return Number(distinct < values);
  if (role !== 'classifies') return 2;
  return isTopic || distinct * 2 <= values ? 4 : 3;
}

export function wholeItemOf({ list }: Probe): Candidate {
  return {
    key: {},
    name: list.dialect ? 'Whole row' : list.texts.some((text) => text.includes('\n')) ? 'Whole item' : 'Whole line',
    // Among plain lines, only a key that names a column keeps the header on top by itself.
    ...(list.dialect && list.noun !== 'row' && { layout: { header: 1 } }),
  };
}

/** `rawLines` are the list's lines with their comments. */
export function suggestKeys(probe: Probe, purpose: Purpose, rawLines: string[] = []): Suggestion[] {
  const { named, words, isFullyNamed } = fieldsOf(probe);
  const parts = isFullyNamed ? [] : usualParts(probe);
  const [guessed, topics] = isFullyNamed
    ? [[], []]
    : [guesses(probe, parts, words, purpose), topicsAmong(probe, parts)];
  const whole = wholeItemOf(probe);
  const length: Candidate = { key: { as: 'length' }, name: 'Length' };
  const [leading, closing] =
    purpose === 'order'
      ? [[], [length, ...topics, ...rareOrders(probe, rawLines)]]
      : [topics, [...named, whole].flatMap((candidate) => foldsThatMatter(probe, candidate))];
  const count = probe.list.texts.length;
  const offered = new Set<string>();
  const suggestions = [
    ...ownNames(probe),
    ...leading,
    ...named,
    ...guessed,
    ...linesOfRecord(probe),
    whole,
    ...closing,
  ].flatMap((candidate) => {
    const values = sampleValues(probe, candidate.key);
    const distinct = [...new Set(values)];
    const isConstant = distinct.length === 1 && count > 1;
    // Two keys that pick out the same values are one choice.
    const signature = values.join('\n');
    const isUseless = values.length * 2 <= count || offered.has(signature) || (isConstant && purpose === 'order');
    if (isUseless && guessed.includes(candidate)) return [];
    offered.add(signature);
    const key = purpose === 'equality' ? forEquality(candidate.key) : candidate.key;
    const samples = distinct.slice(0, 4).map((value) => (candidate === length ? String(value.length) : value));
    const [role, isTopic] = [roleOf(candidate.key), topics.includes(candidate)];
    const merit = closing.includes(candidate) ? 2 : meritOf(role, isTopic, values.length, distinct.length);
    return [{ suggestion: { ...candidate, key, role, samples, isTopic }, merit }];
  });
  const ordered = purpose === 'equality' ? suggestions.sort((a, b) => b.merit - a.merit) : suggestions;
  return ordered.map(({ suggestion }) => suggestion);
}
