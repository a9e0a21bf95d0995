// What a cursor or a selection inside a line points at.
import { RECOGNIZED, VALUE_TYPES, type TypeName } from '../keys/types';
import { Fit } from '../keys/types/valueType';
import type { Span } from '../util/span';

const MOST_VALUES_BEFORE = 20;

export interface Value {
  type: TypeName;
  span: Span;
  /** No value of its type precedes it, so the type alone finds it. */
  isFirst: boolean;
}

/** The word at a cursor. */
export function wordAround(text: string, column: number): Span {
  const isInWord = (at: number): boolean => /[^\s,;|="'()[\]{}<>]/.test(text.charAt(at));
  const span = { start: column, end: column };
  while (isInWord(span.start - 1)) span.start--;
  while (isInWord(span.end)) span.end++;
  return span;
}

/** The word at a cursor, or only the date or the host in it that the cursor is on: `backup_2024-05-01.tar`, `ann@a.org`. */
export function partAround(text: string, column: number, locale: string): Span {
  const word = wordAround(text, column);
  const own = text.slice(word.start, word.end);
  const types: TypeName[] = /:\/\/|\w@\w|^[\w.-]+\.(?:com|org|net|io|edu|gov)[/:]/.test(own)
    ? ['domain', 'date']
    : ['date'];
  const inner = types
    .flatMap((type) => VALUE_TYPES[type].find?.(own, locale) ?? [])
    .map(({ start, end }) => ({ start: word.start + start, end: word.start + end }));
  return inner.find(({ start, end }) => start <= column && column <= end) ?? word;
}

function coversMost(span: Span, part: Span): boolean {
  return (Math.min(span.end, part.end) - Math.max(span.start, part.start)) * 2 > part.end - part.start;
}

function valueOfType(type: TypeName, text: string, part: Span, locale: string): Value | undefined {
  for (let from = 0, passed = 0; from < part.end && passed < MOST_VALUES_BEFORE; passed++) {
    const next = VALUE_TYPES[type].find?.(text.slice(from), locale);
    if (!next) break;
    const span = { start: from + next.start, end: from + next.end };
    if (coversMost(span, part)) return { type, span, isFirst: from === 0 };
    from = span.end;
  }
  return undefined;
}

function fitOf({ type, span }: Value, text: string, locale: string): Fit {
  const { fit, isMarkedBy } = VALUE_TYPES[type];
  const own = fit?.(text.slice(span.start, span.end), locale) ?? Fit.No;
  return own < Fit.Plain && isMarkedBy?.(text.slice(0, span.start)) ? Fit.Plain : own;
}

/** The value with a type of its own that a part belongs to: "120" of "120ms", or the day of a date. */
export function valueAround(text: string, part: Span, locale: string): Value | undefined {
  return RECOGNIZED.filter((type) => !VALUE_TYPES[type].isCommonplace)
    .flatMap((type) => valueOfType(type, text, part, locale) ?? [])
    .map((value) => ({ value, fit: fitOf(value, text, locale) }))
    .filter(({ fit }) => fit >= Fit.Plain)
    .sort((a, b) => b.fit - a.fit)
    .at(0)?.value;
}
