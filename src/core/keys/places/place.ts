import type { List } from '../../lists/list';
import type { Span } from '../../util/span';

/** A key's text, and where it stands in the text that was searched. */
export interface Found extends Span {
  text: string;
  /** Where the text after a prefix and its separator starts. */
  rest?: number;
  /** A JSON number. */
  isNumber?: boolean;
}

export type Locate = (text: string) => Found | undefined;

/** Settles what depends on the whole list, such as its delimiter. `texts` are those that will be searched. */
export type Place = (texts: string[], list: List) => Locate;

export function slice(text: string, start: number, end: number, rest?: number): Found {
  return { start, end, text: text.slice(start, end), rest };
}
