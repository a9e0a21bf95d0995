// From one part of one line to a key that finds the like part of the others.
import { describePlace, describeType } from '../keys/describe';
import type { Key } from '../keys/key';
import { afterWordsPattern, nthNumberPattern } from '../keys/madePatterns';
import type { TypeName } from '../keys/types';
import { withoutTime } from '../keys/types/date';
import { cellsOf, detectDialect, type Dialect } from '../util/cells';
import type { Span } from '../util/span';
import { quote } from '../util/wording';
import { inferType } from './inferType';
import { namedParts, usualParts, type Part } from './parts';
import { valueAround, type Value } from './pointedPart';
import type { Candidate, Probe } from './probe';
import { areTimed, WITHOUT_TIME } from './rareKeys';

const MOST = 0.5;
const NEARLY_ALL = 0.9;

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

/** A number inside a field, by how many precede it. */
function byNthNumber(text: string, part: Span): Candidate {
  const before = text.slice(0, part.start).match(/\d+(?:[.,]\d+)*(?=\D)/g)?.length ?? 0;
  const regex = nthNumberPattern(before);
  if (before === 0) return { key: { as: 'number' }, name: 'the first number' };
  return { key: { regex, as: 'number' }, name: `number ${before + 1} of each line` };
}

/** The keys that only a cursor can name: the nth number, or a field from either end. */
function byPosition(probe: Probe, text: string, part: Span, dialect: Dialect): Candidate[] {
  const fields = byField(probe, text, part, dialect);
  const isInnerNumber =
    inferType([text.slice(part.start, part.end)], probe.locale).as === 'number' && !fields.some(({ key }) => key.as);
  return [...(isInnerNumber ? [byNthNumber(text, part)] : []), ...fields];
}

/** A value with spaces in it, after a like one: the first of its type after as many words. */
function byWordsBefore(text: string, { type, span }: Value): Candidate[] {
  const count = text.slice(0, span.start).match(/\S+\s/g)?.length ?? 0;
  const key = { regex: afterWordsPattern(count), as: type };
  return count > 0 && /\s/.test(text.slice(span.start, span.end)) ? [{ key, name: `the ${describePlace(key)}` }] : [];
}

/** A selection of all that follows a log line's time. */
export function byMessage(probe: Probe, text: string, selected: Span): Candidate | undefined {
  const isAllButTime = withoutTime(text, probe.locale).trim() === text.slice(selected.start, selected.end);
  return isAllButTime && areTimed(probe) && selected.start > 0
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

/** The part with its type, and with a name that completes "Sorted by …". */
function asAim(probe: Probe, { kind, key, name }: Part): Candidate {
  if (kind === 'value') return { key, name: `the ${describeType(key).split(' ').at(-1)}` };
  if (kind === 'host' || kind === 'template') return { key, name: kind === 'host' ? 'the host' : 'the listed word' };
  const phrase = kind === 'path' ? quote(name) : `${kind === 'edge' ? '' : 'the '}${describePlace(key)}`;
  return kind === 'tag' || key.as ? { key, name: phrase } : probe.typed(key, phrase);
}

/** The most telling part under the cursor that most lines have, or else its field. */
export function likePart(probe: Probe, text: string, pointed: Span): Candidate {
  const value = valueAround(text, pointed, probe.locale);
  const part = { ...(value?.span ?? pointed), value };
  const dialect = probe.list.dialect ?? detectDialect(probe.list.texts);
  const parts = [...namedParts(probe, text, part), ...usualParts(probe, text, part)].filter(
    ({ key, isUnderCursor }) => isUnderCursor && (key.prefix ?? key.suffix) !== dialect.delimiter,
  );
  const ofKind = (wanted: Part['kind']): Candidate[] =>
    parts.filter(({ kind }) => kind === wanted).map((each) => asAim(probe, each));
  const path = ofKind('path').at(0);
  if (path && probe.share(path.key) > MOST) return path;
  const byPlace = [...ofKind('edge'), ...byPosition(probe, text, part, dialect)];
  // In `ls -l`, a size without a unit is found only by its field.
  const fuller = byPlace.filter(
    ({ key }) => value && key.as === value.type && probe.share(key) > probe.share({ as: value.type }),
  );
  // Where each line is only a host, it is the first field, and sorts as text.
  const isInAddress = probe.list.texts.some((other) => /:\/\/|\w@\w|\.\p{L}{2,}[/:]/u.test(other));
  // Any word could pass for a label, so a bare word must stand in nearly every line, and after the kinds.
  const ordered: [Candidate[], leastShare: number][] = [
    [ofKind('tag'), 1 / probe.list.texts.length],
    [[...fuller.slice(0, 1), ...(isInAddress ? ofKind('host') : []), ...ofKind('label'), ...ofKind('value')], MOST],
    [[...(value && !value.isFirst ? byWordsBefore(text, value) : []), ...ofKind('template')], MOST],
    [ofKind('word'), NEARLY_ALL],
    [byPlace, MOST],
  ];
  const fitting = ordered.flatMap(([candidates, least]) => candidates.filter(({ key }) => probe.share(key) > least));
  // After "root root", a label finds the wrong word in the pointed line itself.
  const written = text.slice(part.start, part.end);
  const findsPart = ({ key }: Candidate): boolean => {
    const found = probe
      .of([...probe.list.texts, text])
      .values(key)
      .at(-1);
    return found !== undefined && (found.includes(written) || written.includes(found));
  };
  return (
    fitting.find(findsPart) ??
    ofKind('value').at(0) ??
    byPlace.find(({ key }) => key.field) ?? { key: {}, name: 'the whole line' }
  );
}
