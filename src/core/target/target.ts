import type { Document } from '../document/document';
import type { Imports } from '../items/list';
import type { ListShape, RangesInText } from '../items/siblings';
import type { Selection } from '../text/selection';
import type { Span } from '../text/span';

export interface RegionSpan extends Span {
  /** These lines are the list, even if they are one block. Otherwise the lines inside that block are. */
  isList?: boolean;
}

/** The whole lines that a target touches. */
export interface Region {
  /** In order, and apart from each other. */
  spans: RegionSpan[];
  /** The spans were picked by several cursors, and are one list. */
  isScattered: boolean;
  /** The user selected them, so they are selected afterwards. */
  isSelected: boolean;
  /** Marked regions inside it are left alone, since they have orders of their own. */
  skipsMarked?: boolean;
}

/**
 * The answer to "which lists?": those of whole `lines`, those whose items are `spans` of text and may share a line, or the
 * `mappings` at every depth. It is plain data, and always true of the lines beside it in a `State`: a step that changes the
 * lines gives a new target with them. Nothing outside its region is ever changed.
 */
export type Target = Region & {
  /** Lineup chose the list, from a cursor or from a selection inside a line, so the user is shown which. */
  isChosen?: boolean;
  imports?: Imports;
} & ({ kind: 'lines' } | { kind: 'mappings' } | ({ kind: 'spans' } & RangesInText));

export interface FoundTarget extends State {
  /** Cursors whose lists hold this target, or are of another kind. They get their turn afterwards. */
  waiting?: Selection[];
  shape?: ListShape;
  /** Set where the setting "auto" chose a list: the layout option that means the same. */
  in?: 'list' | 'array' | 'value';
  /** For the message. */
  remark?: string;
}

/** The text as it stands between two steps. A state is never changed: each step gives a new one. */
export interface State {
  /** The file, or the embedded code that holds the target. */
  document: Document;
  target: Target;
}

/** The lists in these lines, for a caller that knows where they are. */
export function targetOfLines(span: RegionSpan, more?: Partial<Region>): Target {
  return { kind: 'lines', spans: [span], isScattered: false, isSelected: false, ...more };
}
