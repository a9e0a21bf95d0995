// Keys that fit a text, best first.
import { readLiteral, type Value } from '../items/records';
import { describePlace, describeType } from '../keys/describe';
import { resolveTemplate, templateNames } from '../keys/templates';
import { RECOGNIZED, VALUE_TYPES } from '../keys/types';
import type { Key } from '../options/key';
import { isRecord } from '../support/record';
import { Refusal } from '../support/refusal';
import { cellsOf, commonest, detectDialect } from '../text/cells';
import { capitalized, quote } from '../text/wording';

import { BARE_VALUE, labelPattern, QUOTED_VALUE } from '../keys/madePatterns';
import type { Candidate, Probe } from './probe';

export interface Suggestion extends Candidate {
  samples: string[];
}

/** Sorting wants keys that differ; grouping and removing duplicates want keys that repeat. */
export type Purpose = 'order' | 'equality';

const MOST_COLUMNS = 60;
const MOST_WORDS = 6;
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

function typed(probe: Probe, place: Key, name = capitalized(describePlace(place) ?? '')): Candidate {
  return probe.typed(place, name);
}

/** A separator that only cuts a sentence in two makes no key. */
function isTerse(texts: (string | undefined)[]): boolean {
  return texts.filter((text) => text && text.split(' ').length > 2).length * 2 < texts.length;
}

function columnNames({ list }: Probe): string[] {
  return list.heading === undefined || !list.dialect
    ? []
    : cellsOf(list.heading, list.dialect).map((cell) => cell.text);
}

/** A table's column: by its name where that is unique, so that a saved recipe survives new columns. */
export function columnKey(probe: Probe, index: number): Candidate {
  const names = columnNames(probe);
  const name = names.at(index);
  const isUnique = name && names.filter((other) => other.toLowerCase() === name.toLowerCase()).length === 1;
  return typed(probe, { field: isUnique ? name : index + 1 }, name ? `column ${quote(name)}` : `column ${index + 1}`);
}

function fields(probe: Probe): { columns: Candidate[]; words: Candidate[] } {
  const dialect = probe.list.dialect ?? detectDialect(probe.list.texts);
  const names = columnNames(probe);
  const width = Math.max(names.length, commonest(probe.list.texts.map((text) => cellsOf(text, dialect).length)).value);
  const indices = (most: number): number[] => Array.from({ length: Math.min(width, most) }, (_, index) => index);
  if (probe.list.dialect || dialect.delimiter !== ' ') {
    return {
      columns: indices(MOST_COLUMNS).map((index) => ({
        ...columnKey(probe, index),
        name: names[index] || `Column ${index + 1}`,
      })),
      words: [],
    };
  }
  const middle = indices(MOST_WORDS)
    .slice(1, width - 1)
    .map((index) => typed(probe, { field: index + 1 }));
  return {
    columns: [],
    words: width < 2 ? [] : [typed(probe, { prefix: ' ' }), typed(probe, { suffix: ' ' }), ...middle],
  };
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
  const differing = probe.texts({ name: true }).filter((name, at) => name !== texts[at].trim()).length;
  return !dialect && differing * 2 > texts.length ? [{ key: { name: true }, name: 'Name' }] : [];
}

function labels(probe: Probe): Candidate[] {
  const seen = new Map<string, { place: Key; times: number }>();
  for (const text of probe.list.texts) {
    for (const [, label, separator, opensQuote] of text.matchAll(
      /(?<![\w.-])([A-Za-z_][\w.-]{0,40})(=|: | (?<=from ))(?=(["']?)[^\s=])/g,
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
    try {
      const key = resolveTemplate({ template }, templates);
      return key.regex === undefined && !key.template?.some(isRecord);
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  });
}

/** The key's values in the sample; none if the key does not work on it. */
export function sampleValues(probe: Probe, key: Key): string[] {
  try {
    return probe.values(key).filter((value): value is string => Boolean(value));
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
}

/** Keys that may fit lines which have no named parts. */
function guesses(probe: Probe, templates: Record<string, unknown>): Candidate[] {
  const commonplace = RECOGNIZED.filter((as) => VALUE_TYPES[as].isCommonplace);
  const telling = RECOGNIZED.filter((as) => !commonplace.includes(as));
  return [
    ...labels(probe),
    ...telling.map((as) => ({ key: { as }, name: capitalized(describeType({ as })) })),
    ...plainTemplates(templates).map((template) => ({ key: { template }, name: template })),
    ...commonplace.map((as) => ({ key: { as }, name: `First ${describeType({ as })}` })),
    ...EDGES.filter((place) => isTerse(probe.texts(place))).map((place) => typed(probe, place)),
  ];
}

/** Equal text is what "duplicate" means unless the user says more; a type could make 1.10 and 1.1 the same. */
function forEquality(key: Key): Key {
  const { as, template, ...place } = key;
  return (as ?? template) && describePlace(place) ? place : key;
}

export function suggestKeys(probe: Probe, templates: Record<string, unknown>, purpose: Purpose): Suggestion[] {
  const { columns, words } = fields(probe);
  const paths = jsonPaths(probe);
  const named = paths.length > 0 ? paths : columns;
  const isFullyNamed = paths.length > 0 || (columns.length > 0 && probe.list.dialect !== undefined);
  const guessed = isFullyNamed ? [] : [...guesses(probe, templates), ...words];
  const whole: Candidate = { key: {}, name: probe.list.dialect ? 'Whole row' : 'Whole line' };
  const length: Candidate = { key: { as: 'length' }, name: 'Length' };

  const count = probe.list.texts.length;
  const offered = new Set<string>();
  const suggestions = [
    ...ownNames(probe),
    ...named,
    ...guessed,
    whole,
    ...(purpose === 'order' ? [length] : []),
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
    const merit = distinct.length === values.length ? 0 : isConstant ? 1 : 2;
    return [{ suggestion: { key, name: candidate.name, samples }, merit }];
  });
  const ordered = purpose === 'equality' ? suggestions.sort((a, b) => b.merit - a.merit) : suggestions;
  return ordered.map(({ suggestion }) => suggestion);
}
