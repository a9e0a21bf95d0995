// From one part of one line to a key that finds the like part of the others.
import { getLocation } from 'jsonc-parser';
import { describePlace } from '../keys/describe';
import { BUILT_IN_TEMPLATES } from '../keys/templates';
import { VALUE_TYPES } from '../keys/types';
import type { Span } from '../list';
import type { Key, TypeName } from '../options/key';
import { cellsOf, detectDialect } from '../text/cells';
import { quote } from '../text/wording';
import { inferType } from './inferType';
import { BARE_VALUE, labelPlace, QUOTED_VALUE, type Candidate, type Probe } from './probe';

const LABEL = /([\p{L}_][\p{L}\p{N}_.-]*)["']?( ?[=:]=? *| +)(["']?)$/u;
const KINDS: TypeName[] = ['ip', 'date', 'duration', 'size', 'version'];
const MOST = 0.5;
const NEARLY_ALL = 0.9;

function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The word at a cursor. */
export function wordAround(text: string, column: number): Span {
  const isInWord = (at: number): boolean => /[^\s,;|="'()[\]{}<>]/.test(text.charAt(at));
  const span = { start: column, end: column };
  while (isInWord(span.start - 1)) span.start--;
  while (isInWord(span.end)) span.end++;
  return span;
}

/** The value with a type of its own that a part belongs to: "120" of "120ms", or the day of a date. */
export function valueAround(
  text: string,
  part: Span,
  locale: string,
): { type: TypeName; span: Span; isFirst: boolean } | undefined {
  const found = KINDS.flatMap((type) => {
    for (let from = 0, tries = 0; from < part.end && tries < 20; tries++) {
      const next = VALUE_TYPES[type].find?.(text.slice(from), locale);
      if (!next) break;
      const span = { start: from + next.start, end: from + next.end };
      const covers =
        overlaps(span, part) &&
        (Math.min(span.end, part.end) - Math.max(span.start, part.start)) * 2 > part.end - part.start;
      if (covers) return [{ type, span, isFirst: from === 0 }];
      from = span.end;
    }
    return [];
  });
  // "5M" is a size before it is five minutes, and 1.5 a number before it is a version.
  const written = ({ span }: (typeof found)[number]): string => text.slice(span.start, span.end);
  const likely = found.filter(
    (value) =>
      (value.type !== 'duration' || !/\d[A-Z]$/.test(written(value))) &&
      (value.type !== 'version' ||
        /^v|\..*\./.test(written(value)) ||
        /[=@^~]/.test(text.charAt(value.span.start - 1))),
  );
  return likely.at(0);
}

function typed(probe: Probe, place: Key, name: string): Candidate {
  return { key: { ...place, ...inferType(probe.texts(place), probe.locale) }, name };
}

function byJsonPath(probe: Probe, text: string, part: Span): Candidate[] {
  if (!/^\s*\{/.test(text)) return [];
  const json = getLocation(text, part.start + 1).path.join('.');
  return json ? [typed(probe, { json }, quote(json))] : [];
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
  const hasSpaces = /\s/.test(text.slice(start, part.end)) || type === 'date';
  const place = labelPlace(label, separator, opensQuote ? QUOTED_VALUE : hasSpaces ? '(.+)' : BARE_VALUE);
  const name = `the value after ${quote(label + separator.trim())}`;
  const candidate = hasSpaces && type ? { key: { ...place, as: type }, name } : typed(probe, place, name);
  return { candidate, isWord: separator.trim() === '' };
}

function byTemplate(text: string, part: Span): Candidate[] {
  const word = text.slice(part.start, part.end).replace(/\W/g, '').toLowerCase();
  const has = (entries: unknown[]): boolean => entries.flat().some((entry) => String(entry).toLowerCase() === word);
  const names = word.length > 1 ? Object.keys(BUILT_IN_TEMPLATES).filter((name) => has(BUILT_IN_TEMPLATES[name])) : [];
  return names.map((template) => ({ key: { template }, name: 'the listed word' }));
}

function byField(probe: Probe, text: string, part: Span): Candidate[] {
  const dialect = probe.list.dialect ?? detectDialect(probe.list.texts);
  const cells = cellsOf(text, dialect);
  const index = cells.findIndex((cell) => part.start < cell.end);
  if (index < 0) return [];
  const named = (place: Key): Candidate => typed(probe, place, describePlace(place) ?? '');
  const own = inferType([text.slice(part.start, part.end)], probe.locale).as;
  const [fromStart, fromEnd] = [named({ field: index + 1 }), named({ field: index - cells.length })];
  const fit = ({ key }: Candidate): number =>
    probe.texts(key).filter((value) => value && inferType([value], probe.locale).as === own).length;
  const isRagged = probe.list.texts.some((other) => cellsOf(other, dialect).length !== cells.length);
  const prefersEnd =
    isRagged &&
    index > 0 &&
    (fit(fromEnd) - fit(fromStart) || Number(index === cells.length - 1 && fit(fromStart) < probe.list.texts.length)) >
      0;
  const fields = prefersEnd ? [fromEnd, fromStart] : [fromStart, fromEnd];

  // A part of a field: a file's extension, or a name before "==".
  const [before, after] = [text.charAt(part.start - 1), text.charAt(part.end)];
  const isMark = (character: string): boolean =>
    /[^\s\p{L}\p{N}"'()[\]{}]/u.test(character) && character !== dialect.delimiter;
  const edges: Candidate[] = [];
  if (isMark(before) && part.end >= text.trimEnd().length && text.lastIndexOf(before) === part.start - 1)
    edges.push(named({ suffix: before }));
  if (isMark(after) && text.slice(0, part.start).trim() === '' && text.indexOf(after) === part.end)
    edges.push(named({ prefix: after }));
  if (own !== 'number' || fields.some(({ key }) => key.as)) return [...edges, ...fields];

  const numbersBefore = text.slice(0, part.start).match(/\d+(?:[.,]\d+)*(?=\D)/g)?.length ?? 0;
  const regex = String.raw`^\D*(?:\d+(?:[.,]\d+)*(?![.,]?\d)\D+){${numbersBefore}}(\d+(?:[.,]\d+)*)`;
  const nth: Candidate =
    numbersBefore === 0
      ? { key: { as: 'number' }, name: 'the first number' }
      : { key: { regex, as: 'number' }, name: `number ${numbersBefore + 1} of each line` };
  return [...edges, nth, ...fields];
}

/** The first of label, unit, kind and field that fits most lines. */
export function likePart(probe: Probe, text: string, pointed: Span): Candidate {
  const value = valueAround(text, pointed, probe.locale);
  const part = value?.span ?? pointed;
  const label = byLabel(probe, text, part, value?.type);
  const kind: Candidate[] = value?.isFirst
    ? [{ key: { as: value.type }, name: `the ${value.type === 'ip' ? 'address' : value.type}` }]
    : [];
  const fields = byField(probe, text, part);
  // Any word could pass for a label, so a bare word must stand in nearly every line, and after the kinds.
  const ordered: [Candidate[], number][] = [
    [byJsonPath(probe, text, part), MOST],
    [label && !label.isWord ? [label.candidate] : [], MOST],
    [kind, MOST],
    [byTemplate(text, part), MOST],
    [label?.isWord ? [label.candidate] : [], NEARLY_ALL],
    [fields, MOST],
  ];
  // In `ls -l`, a size without a unit is found only by its field.
  const sizeField =
    value?.type === 'size'
      ? fields.find(({ key }) => key.as === 'size' && probe.share(key) > probe.share({ as: 'size' }))
      : undefined;
  if (sizeField) ordered.splice(2, 0, [[sizeField], MOST]);
  const fitting = ordered.flatMap(([candidates, least]) => candidates.filter(({ key }) => probe.share(key) > least));
  return fitting.at(0) ?? kind.at(0) ?? fields.at(0) ?? { key: {}, name: 'the whole line' };
}
