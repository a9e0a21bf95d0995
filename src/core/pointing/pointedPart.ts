// What a cursor or a selection inside a line points at.
import { VALUE_TYPES } from '../keys/types';
import type { TypeName } from '../options/key';
import type { Span } from '../text/span';

const KINDS: TypeName[] = ['ip', 'date', 'duration', 'size', 'version'];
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

/** "5M" is a size before it is five minutes, and 1.5 a number before it is a version. */
function isLikely({ type, span }: Value, text: string): boolean {
  const written = text.slice(span.start, span.end);
  if (type === 'duration') return !/\d[A-Z]$/.test(written);
  return type !== 'version' || /^v|\..*\./.test(written) || /[=@^~]/.test(text.charAt(span.start - 1));
}

/** The value with a type of its own that a part belongs to: "120" of "120ms", or the day of a date. */
export function valueAround(text: string, part: Span, locale: string): Value | undefined {
  return KINDS.flatMap((type) => valueOfType(type, text, part, locale) ?? []).find((value) => isLikely(value, text));
}
