// What a value type's file declares.
import type { Span } from '../../util/span';
import { naturalCollation } from '../order/collation';
import type { Ranks } from '../order/ranks';

/** One key for each item of a list; `undefined` where an item has none. */
export type Texts = readonly (string | undefined)[];

export type Ranker = (texts: Texts) => Ranks;

/** The options of a key that only some types take. */
export interface TypeOptions {
  format?: string;
  decimal?: '.' | ',';
  ignoreQuery?: boolean;
}

export interface TypeContext {
  locale: string;
  /** Adds an assumption to the message. */
  note: (text: string) => void;
  /** Only which keys are equal matters, not their order. */
  isForEquality: boolean;
  /** The keys of the whole region, which may settle what one list leaves open. */
  regionTexts: () => Texts;
}

/** How well a type fits one whole value. */
export enum Fit {
  No,
  /** It may stand among values of the type, but is no sign of it: 512 among sizes. */
  Allowed,
  /** Of the type, unless another fits better: any number. */
  Plain,
  Likely,
  Sure,
}

export interface ValueType {
  ranker: (options: TypeOptions, context: TypeContext) => Ranker;
  takes?: (keyof TypeOptions)[];
  /** Completes "as …", where the type's own name would not. */
  label?: string;
  /** Completes "3 without …". Left out where any text is a value. */
  noun?: string;
  /** Where the text has a value that is clearly of this type. */
  find?: (text: string, locale: string) => Span | undefined;
  /** With this, the type is inferred. With `find` too, it is suggested and can be pointed at. */
  fit?: (value: string, locale: string) => Fit;
  /** Most lines have such a value by chance, so it is suggested last, and a cursor on one means its place. */
  isCommonplace?: boolean;
  /** Whether the text before a value marks it as one, however weakly it fits. */
  isMarkedBy?: (before: string) => boolean;
  /** A value may go on after a space. */
  hasSpaces?: boolean;
  /** Two values may be equal though their order is in doubt. */
  hasOwnEquality?: boolean;
  /** A text that two values share just if they are the same. Whatever follows a value, such as a port, then makes no difference. */
  identityOf?: (text: string, options: TypeOptions) => string | undefined;
  /** A value names one person or page, and stands for the line that it is in. */
  isAddress?: boolean;
  /** How a table's whole row is read: as its cells in turn, or as it is written. By default, as one text of its cells. */
  rows?: 'cellByCell' | 'asWritten';
  /** The text is neither normalized nor, as a whole item, trimmed. */
  isVerbatim?: boolean;
}

/** For a type whose values are equal, and in order, as their plain forms are. */
export function comparedAs(plainForm: NonNullable<ValueType['identityOf']>): Pick<ValueType, 'ranker' | 'identityOf'> {
  return {
    identityOf: plainForm,
    ranker:
      (options, { locale }) =>
      (texts) =>
        naturalCollation(locale).rank(texts.map((text) => text && plainForm(text, options))),
  };
}

export function spanOf(match: RegExpExecArray | null | undefined): Span | undefined {
  return match ? { start: match.index, end: match.index + match[0].length } : undefined;
}

/** Whether nothing but punctuation stands around the span. */
export function fills(span: Span | undefined, value: string): boolean {
  return span !== undefined && !/[\p{L}\p{N}]/u.test(value.slice(0, span.start) + value.slice(span.end));
}
