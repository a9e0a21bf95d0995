import type { Key } from '../../options/key';
import type { Span } from '../../text/span';
import type { Context } from '../context';
import type { Ranks } from '../order/ranks';

/** One key for each item of a list; `undefined` where an item has none. */
export type Texts = readonly (string | undefined)[];

export type Ranker = (texts: Texts) => Ranks;

export interface TypeContext extends Pick<Context, 'locale' | 'note' | 'watch'> {
  /** Only which keys are equal matters, not their order. */
  isForEquality: boolean;
  /** The keys of the whole region, which may settle what one list leaves open. */
  regionTexts: () => Texts;
}

export interface ValueType {
  /** Completes "3 without …". Left out where any text is a value. */
  noun?: string;
  /** Where the text has a value that is clearly of this type. */
  find?: (text: string, locale: string) => Span | undefined;
  ranker: (key: Key, context: TypeContext) => Ranker;
}

export function spanOf(match: RegExpExecArray | null | undefined): Span | undefined {
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}
