// From one part of one line to a key that finds the like part of the others.
import { getLocation } from 'jsonc-parser';
import { describePlace, describeType } from '../keys/describe';
import type { Key } from '../keys/key';
import {
  afterWordsPattern,
  BARE_VALUE,
  labelPattern,
  nthNumberPattern,
  QUOTED_VALUE,
  REST_OF_LINE,
  tokenPattern,
} from '../keys/madePatterns';
import { BUILT_IN_TEMPLATES } from '../keys/templates';
import { typeOf, VALUE_TYPES, type TypeName } from '../keys/types';
import { withoutTime } from '../keys/types/date';
import { cellsOf, detectDialect, type Dialect } from '../text/cells';
import type { Span } from '../text/span';
import { quote } from '../text/wording';
import { inferType } from './inferType';
import { valueAround, type Value } from './pointedPart';
import { Probe, type Candidate } from './probe';
import { areDomains, HOST, topicKeys, WITHOUT_TIME } from './rareKeys';

const LABEL = /([\p{L}_][\p{L}\p{N}_.-]*)["']?( ?[=:]=? *| +)(["']?)$/u;
const MOST = 0.5;
const NEARLY_ALL = 0.9;

function byJsonPath(probe: Probe, text: string, part: Span): Candidate[] {
  if (!/^\s*\{/.test(text)) return [];
  const json = getLocation(text, part.start + 1).path.join('.');
  return json ? [probe.typed({ json }, quote(json))] : [];
}

function byLabel(
  probe: Probe,
  text: string,
  part: Span,
  type: TypeName | undefined,
): { candidate: Candidate; isWord: boolean } | undefined {
  const inner =
    /^([\p{L}_][\w.-]*=)./u.exec(text.slice(part.start, part.end))?.[1].length ?? Number(/["']/.test(text[part.start]));
  const start = part.start + inner;
  const match = LABEL.exec(text.slice(Math.max(0, start - 80), start));
  if (!match) return undefined;
  const [, label, separator, opensQuote] = match;
  const hasSpaces = /\s/.test(text.slice(start, part.end)) || typeOf({ as: type }).hasSpaces;
  const place = {
    regex: labelPattern(label, separator, opensQuote ? QUOTED_VALUE : hasSpaces ? REST_OF_LINE : BARE_VALUE),
  };
  const name = `the value after ${quote(label + separator.trim())}`;
  const candidate = hasSpaces && type ? { key: { ...place, as: type }, name } : probe.typed(place, name);
  return { candidate, isWord: separator.trim() === '' };
}

function byTemplate(text: string, part: Span): Candidate[] {
  const word = text.slice(part.start, part.end).replace(/\W/g, '').toLowerCase();
  const has = (entries: unknown[]): boolean => entries.flat().some((entry) => String(entry).toLowerCase() === word);
  const names = word.length > 1 ? Object.keys(BUILT_IN_TEMPLATES).filter((name) => has(BUILT_IN_TEMPLATES[name])) : [];
  return names.map((template) => ({ key: { template }, name: 'the listed word' }));
}

function named(probe: Probe, place: Key): Candidate {
  return probe.typed(place, describePlace(place) ?? '');
}

/** The field counted from the start and from the end, the better first. */
function byField(probe: Probe, text: string, part: Span, dialect: Dialect): Candidate[] {
  const { texts } = probe.list;
  const cells = cellsOf(text, dialect);
  const index = cells.findIndex((cell) => part.start < cell.end);
  if (index < 0) return [];
  const [fromStart, fromEnd] = [named(probe, { field: index + 1 }), named(probe, { field: index - cells.length })];
  if (index === 0 || texts.every((other) => cellsOf(other, dialect).length === cells.length)) return [fromStart];

  const typeIn = (value: string): TypeName | undefined => inferType([value], probe.locale).as;
  const own = typeIn(text.slice(part.start, part.end));
  const fit = ({ key }: Candidate): number => probe.texts(key).filter((value) => value && typeIn(value) === own).length;
  const startFit = fit(fromStart);
  const endFit = fit(fromEnd);
  const prefersEnd = endFit === startFit ? index === cells.length - 1 && startFit < texts.length : endFit > startFit;
  return prefersEnd ? [fromEnd, fromStart] : [fromStart, fromEnd];
}

/** A part of a field: a file's extension, or a name before "==". */
function byEdge(probe: Probe, text: string, part: Span, { delimiter }: Dialect): Candidate[] {
  const before = text.charAt(part.start - 1);
  const after = text.charAt(part.end);
  const isMark = (character: string): boolean => /[^\s\p{L}\p{N}"'()[\]{}]/u.test(character) && character !== delimiter;
  const isSuffix = isMark(before) && part.end >= text.trimEnd().length;
  const isPrefix = isMark(after) && text.slice(0, part.start).trim() === '';
  return [
    ...(isSuffix ? [named(probe, { suffix: before })] : []),
    ...(isPrefix ? [named(probe, { prefix: after })] : []),
  ];
}

/** A number inside a field, by how many precede it. */
function byNthNumber(text: string, part: Span): Candidate {
  const before = text.slice(0, part.start).match(/\d+(?:[.,]\d+)*(?=\D)/g)?.length ?? 0;
  const regex = nthNumberPattern(before);
  if (before === 0) return { key: { as: 'number' }, name: 'the first number' };
  return { key: { regex, as: 'number' }, name: `number ${before + 1} of each line` };
}

function byPosition(probe: Probe, text: string, part: Span): Candidate[] {
  const dialect = probe.list.dialect ?? detectDialect(probe.list.texts);
  const fields = byField(probe, text, part, dialect);
  const isInnerNumber =
    inferType([text.slice(part.start, part.end)], probe.locale).as === 'number' && !fields.some(({ key }) => key.as);
  return [...byEdge(probe, text, part, dialect), ...(isInnerNumber ? [byNthNumber(text, part)] : []), ...fields];
}

/** Whether the key, read from the pointed line itself, gives the pointed text. After "root root", a label does not. */
function findsPart({ list, surroundings }: Probe, key: Key, text: string, pointed: string): boolean {
  const value = new Probe({ ...list, texts: [...list.texts, text] }, surroundings).values(key).at(-1);
  return value !== undefined && (value.includes(pointed) || pointed.includes(value));
}

/** A value with spaces in it, after a like one: the first of its type after as many words. */
function byWordsBefore(text: string, { type, span }: Value): Candidate[] {
  const count = text.slice(0, span.start).match(/\S+\s/g)?.length ?? 0;
  const key = { regex: afterWordsPattern(count), as: type };
  return count > 0 && /\s/.test(text.slice(span.start, span.end)) ? [{ key, name: `the ${describePlace(key)}` }] : [];
}

/** A #tag, an @name or a +project, wherever in its line it stands. */
function byToken(text: string, part: Span): Candidate[] {
  const sign = /(?<!\w)[#@](?=[\p{L}\p{N}_])|(?<!\S)\+(?=\p{L})/u.exec(
    text.slice(Math.max(0, part.start - 2), part.start + 2),
  )?.[0];
  const isAtPart = sign !== undefined && (text[part.start] === sign || text[part.start - 1] === sign);
  if (!isAtPart) return [];
  const key = { regex: tokenPattern(sign) };
  return [{ key, name: `the ${describePlace(key)}` }];
}

/** The host of an address. Where each line is only a host, it is the first field, and sorts as text. */
function byHost(probe: Probe, text: string, part: Span): Candidate[] {
  const host = VALUE_TYPES.domain.find?.(text, probe.locale);
  const isPointed = host?.start === part.start && host.end === part.end;
  const hasMore = probe.list.texts.some((other) => /:\/\/|\w@\w|\.\p{L}{2,}[/:]/u.test(other));
  return isPointed && hasMore && areDomains(probe) ? [{ ...HOST, name: 'the host' }] : [];
}

/** A selection of all that follows a log line's time. */
export function byMessage(probe: Probe, text: string, selected: Span): Candidate | undefined {
  const isAllButTime = withoutTime(text, probe.locale).trim() === text.slice(selected.start, selected.end);
  return isAllButTime && topicKeys(probe).includes(WITHOUT_TIME) && selected.start > 0
    ? { ...WITHOUT_TIME, name: 'the line without its time' }
    : undefined;
}

/** A selection over several fields, which no single value fills, sorts by each in turn. */
export function byFields(probe: Probe, text: string, selected: Span): Candidate | undefined {
  const value = valueAround(text, selected, probe.locale)?.span;
  const isOneValue =
    value && !/[\p{L}\p{N}]/u.test(text.slice(selected.start, value.start) + text.slice(value.end, selected.end));
  const cells = cellsOf(text, probe.list.dialect ?? detectDialect(probe.list.texts));
  const fields = cells.flatMap(({ start, end }, at) => (start < selected.end && end > selected.start ? [at + 1] : []));
  const isLabelled =
    /[=:]\s?["']?$/.test(text.slice(0, selected.start)) ||
    /^["']?[\p{L}_][\w.-]*["']?: \S+$/u.test(text.slice(selected.start, selected.end));
  if (fields.length < 2 || (!probe.list.dialect && (isOneValue || isLabelled))) return undefined;
  const [key, ...more] = fields.map((field) => named(probe, { field }).key);
  return { key, more, name: `fields ${fields[0]} to ${fields.at(-1)}` };
}

/** The first of label, unit, kind and field that fits most lines. */
export function likePart(probe: Probe, text: string, pointed: Span): Candidate {
  const value = valueAround(text, pointed, probe.locale);
  const part = value?.span ?? pointed;
  const label = byLabel(probe, text, part, value?.type);
  const kind: Candidate[] = value?.isFirst
    ? [{ key: { as: value.type }, name: `the ${describeType({ as: value.type }).split(' ').at(-1)}` }]
    : [];
  const fields = byPosition(probe, text, part);
  // Any word could pass for a label, so a bare word must stand in nearly every line, and after the kinds.
  const ordered: [Candidate[], number][] = [
    [byJsonPath(probe, text, part), MOST],
    [byToken(text, part), 1 / probe.list.texts.length],
    [byHost(probe, text, part), MOST],
    [label && !label.isWord ? [label.candidate] : [], MOST],
    [kind, MOST],
    [value && !value.isFirst ? byWordsBefore(text, value) : [], MOST],
    [byTemplate(text, part), MOST],
    [label?.isWord ? [label.candidate] : [], NEARLY_ALL],
    [fields, MOST],
  ];
  // In `ls -l`, a size without a unit is found only by its field.
  const fullerField =
    value && fields.find(({ key }) => key.as === value.type && probe.share(key) > probe.share({ as: value.type }));
  if (fullerField) ordered.splice(2, 0, [[fullerField], MOST]);
  const fitting = ordered.flatMap(([candidates, least]) => candidates.filter(({ key }) => probe.share(key) > least));
  return (
    fitting.find(({ key }) => findsPart(probe, key, text, text.slice(part.start, part.end))) ??
    kind.at(0) ??
    fields.find(({ key }) => key.field) ?? { key: {}, name: 'the whole line' }
  );
}
