import type { Selection } from '../../util/selection';
import type { Span } from '../../util/span';
import type { Grammar } from '../blocks/grammar';
import type { Names } from '../list';

/** A list whose items are stretches of text, and so may share a line. What parts them stays where it is. */
export interface InlineList {
  /** In order and apart, without the white space around them. */
  items: Selection[];
  /** The rules of the code that it stands in. Left out in prose, which has no constraints. */
  grammar?: Grammar;
  /** The items are selected texts. What lies between them is no separator, so a removed item leaves its place empty. */
  keepsPlaces?: boolean;
  /** For a mapping: its lines with those of its brackets, and the names of its entries unless they are keys. */
  lines?: Span;
  named?: Names;
}
