// Keys that fit a text, best first.
import { readLiteral, type Value } from '../items/records';
import { describePlace, describeType } from '../keys/describe';
import type { Key } from '../keys/key';
import { BARE_VALUE, labelPattern, QUOTED_VALUE } from '../keys/madePatterns';
import { resolveTemplate, templateNames } from '../keys/templates';
import { RECOGNIZED, VALUE_TYPES } from '../keys/types';
import { isRecord } from '../support/record';
import { unlessRefused } from '../support/refusal';
import type { Span } from '../text/span';
import { capitalized } from '../text/wording';
import { fields, MOST_COLUMNS, typed } from './columns';
import type { Candidate, Probe } from './probe';
import { topicKeys, rareOrders } from './rareKeys';

export interface Suggestion extends Candidate {
  samples: string[];
  /** Its items belong together wherever they stand, as those of a tag do. */
  isTopic?: boolean;
}

/** Sorting wants keys that differ; grouping and removing duplicates want keys that repeat. */
export type Purpose = 'order' | 'equality';

export const FOLDS: [name: string, key: Key][] = [
  ['ignoring case', { ignoreCase: true }],
  ['ignoring accents', { ignoreAccents: true }],
  ['ignoring punctuation', { ignorePunctuation: true }],
];

const MOST_LABELS = 12;
const EDGES: Key[] = [
  { prefix: '=' },
  { prefix: ':' },
  { prefix: '-' },
  { prefix: '/' },
  { suffix: '.' },
  { suffix: '/' },
  { suffix: '@' },
];

/** A separator that only cuts a sentence in two makes no key. */
function isTerse(texts: (string | undefined)[]): boolean {
  return texts.filter((text) => text && text.split(' ').length > 2).length * 2 < texts.length;
}

function leafPaths(value: Value, path: string[]): string[] {
  if (!value.members || value.isList || path.length > 3) return [path.join('.')];
  return value.members.flatMap(([name, inner]) => leafPaths(inner, [...path, name]));
}

/** The paths that most items have, where those are records. */
function jsonPaths(probe: Probe): Candidate[] {
  const { readRecord = readLiteral } = probe.surroundings.language;
  const paths = probe.list.texts.slice(0, 20).flatMap((text) => {
    const isUnnamed = /^\s*(?:\{|- )/.test(text);
    const record = isUnnamed || text.includes('\n') ? readRecord(text) : undefined;
    const own = isUnnamed || record?.members?.length !== 1 ? record : record.members[0][1];
    return own ? leafPaths(own, []) : [];
  });
  const isCommon = (json: string): boolean => /^\s*\{/.test(probe.list.texts[0]) || probe.share({ json }) > 0.5;
  return [...new Set(paths)]
    .filter(Boolean)
    .slice(0, MOST_COLUMNS)
    .filter(isCommon)
    .map((json) => typed(probe, { json }, json));
}

/** The items' names, where most have one that is not their whole text. */
function ownNames(probe: Probe): Candidate[] {
  const { texts, dialect } = probe.list;
  const differing = probe
    .texts({ name: true })
    .filter((name, at) => name !== texts[at].trim() && !name?.includes('\n')).length;
  return !dialect && differing * 2 > texts.length ? [{ key: { name: true }, name: 'Name' }] : [];
}

function labels(probe: Probe): Candidate[] {
  const seen = new Map<string, { place: Key; times: number }>();
  for (const text of probe.list.texts) {
    for (const [, label, separator, opensQuote] of text.matchAll(
      // `took=12`, `user: ann`, `due:2024-05-01`, `from 10.0.0.1`
      /(?<![\w.-])([A-Za-z_][\w.-]{0,40})(=|: |:(?=\d{4}-)| (?<=from ))(?=(["']?)[^\s=])/g,
    )) {
      const name = label + separator.trim();
      const known = seen.get(name) ?? {
        place: { regex: labelPattern(label, separator, opensQuote ? QUOTED_VALUE : BARE_VALUE) },
        times: 0,
      };
      seen.set(name, { ...known, times: known.times + 1 });
    }
  }
  const common = [...seen].filter(([, { times }]) => times > 1 && times * 2 > probe.list.texts.length);
  return common.slice(0, MOST_LABELS).map(([name, { place }]) => typed(probe, place, name));
}

/** The templates that can be tried at once: valid ones, without a pattern of the user's. */
export function plainTemplates(templates: Record<string, unknown>): string[] {
  return templateNames(templates).filter((template) => {
    const key = unlessRefused(() => resolveTemplate({ template }, templates));
    return key && key.regex === undefined && !key.template?.some(isRecord);
  });
}

/** The key's values in the sample; none if the key does not work on it. */
export function sampleValues(probe: Probe, key: Key): string[] {
  return unlessRefused(() => probe.values(key))?.filter((value): value is string => Boolean(value)) ?? [];
}

/** Where the candidate's value stands in each item, if most have one. */
function commonSpans(probe: Probe, { key }: Candidate): (Span | undefined)[] {
  return sampleValues(probe, key).length * 2 > probe.list.texts.length ? probe.spans(key) : [];
}

/** Keys that may fit lines which have no named parts. A word or a number that is part of a better key is none. */
function guesses(probe: Probe, templates: Record<string, unknown>, words: Candidate[], purpose: Purpose): Candidate[] {
  const commonplace = RECOGNIZED.filter((as) => VALUE_TYPES[as].isCommonplace);
  const labelled = labels(probe);
  const telling = [
    ...RECOGNIZED.filter((as) => !commonplace.includes(as)).map((as) => ({
      key: { as },
      name: capitalized(describeType({ as })),
    })),
    ...plainTemplates(templates).map((template) => ({ key: { template }, name: template })),
  ];
  const numbers = commonplace.map((as) => ({ key: { as }, name: `First ${describeType({ as })}` }));
  const edges = EDGES.filter((place) => isTerse(probe.texts(place))).map((place) => typed(probe, place));
  const taken = [...labelled, ...telling].map((candidate) => commonSpans(probe, candidate));
  const isNew = (candidate: Candidate): boolean => {
    // Of a time, the day alone is worth grouping by.
    const better = purpose === 'equality' && words.includes(candidate) ? taken.slice(0, labelled.length) : taken;
    const repeats = commonSpans(probe, candidate).filter((own, at) =>
      better.map((spans) => spans[at]).some((other) => own && other && own.start < other.end && other.start < own.end),
    );
    return repeats.length * 2 <= probe.list.texts.length;
  };
  return [...labelled, ...telling, ...[...numbers, ...edges, ...words].filter(isNew)];
}

/** Equal text is what "duplicate" means unless the user says more; a type could make 1.10 and 1.1 the same. */
function forEquality(key: Key): Key {
  const { as, template, ...place } = key;
  return (as ?? template) && describePlace(place) ? place : key;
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

/** `rawLines` are the list's lines with their comments. */
export function suggestKeys(probe: Probe, purpose: Purpose, rawLines: string[] = []): Suggestion[] {
  const { templates } = probe.surroundings;
  const { columns, words } = fields(probe);
  const paths = jsonPaths(probe);
  const named = paths.length > 0 ? paths : columns;
  const isFullyNamed = paths.length > 0 || (columns.length > 0 && probe.list.dialect !== undefined);
  const guessed = isFullyNamed ? [] : guesses(probe, templates, words, purpose);
  const whole: Candidate = { key: {}, name: probe.list.dialect ? 'Whole row' : 'Whole line' };
  const length: Candidate = { key: { as: 'length' }, name: 'Length' };

  const topics = isFullyNamed ? [] : topicKeys(probe);
  const [leading, closing] =
    purpose === 'order'
      ? [[], [length, ...topics, ...rareOrders(probe, rawLines)]]
      : [topics, [...named, whole].flatMap((candidate) => foldsThatMatter(probe, candidate))];
  const count = probe.list.texts.length;
  const offered = new Set<string>();
  const suggestions = [...ownNames(probe), ...leading, ...named, ...guessed, whole, ...closing].flatMap((candidate) => {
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
    const repeats = distinct.length < values.length || closing.includes(candidate);
    const merit = !repeats ? 0 : isConstant ? 1 : 2;
    return [{ suggestion: { ...candidate, key, samples, isTopic: topics.includes(candidate) }, merit }];
  });
  const ordered = purpose === 'equality' ? suggestions.sort((a, b) => b.merit - a.merit) : suggestions;
  return ordered.map(({ suggestion }) => suggestion);
}

const SUFFIX_SEPARATORS = ['.', '/', '-', '_', '@', ':', '=', ','];

/** What a suffix may follow, the likeliest first: for file names their extension, else the last word. */
export function suggestSuffixes(probe: Probe): string[] {
  const occurring = SUFFIX_SEPARATORS.filter((suffix) => probe.share({ suffix }) >= 0.5);
  const extensions = probe.texts({ suffix: '.' }).filter((text) => text && /^\d?[a-z][a-z\d]{0,9}["']?$/i.test(text));
  const areFiles = extensions.length * 2 >= probe.list.texts.length && occurring.includes('.');
  const hasWords = probe.list.texts.some((text) => /\S\s+\S/.test(text));
  if (areFiles) return ['.', ' ', ...occurring.slice(1)];
  return hasWords ? [' ', ...occurring] : [...occurring, ' '];
}
