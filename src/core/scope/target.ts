import type { Document } from '../document/document';
import type { InlineList } from '../lists/inline/inlineList';
import type { Imports } from '../lists/list';
import type { ListShape, ListSpan } from '../lists/siblings';
import type { Selection } from '../util/selection';

/** The whole lines that a target touches. */
export interface Region {
  /** In order, and apart from each other. */
  spans: ListSpan[];
  /** The spans were picked by several cursors, and are one list. */
  isScattered: boolean;
  /** The user selected them, so they are selected afterwards. */
  isSelected: boolean;
  /** Marked regions inside it are left alone, since they have orders of their own. */
  skipsMarked?: boolean;
}

/** Lists whose items may share a line. */
export interface InlineTarget {
  kind: 'inline';
  lists: InlineList[];
  /** The text that was selected for them, or else their own. In order and apart. */
  ranges: Selection[];
}

/**
 * The answer to "which lists?": those of whole `lines`, `inline` ones, or the `mappings` at every depth. It is always true of the
 * document beside it in a `State`: a step that changes the text gives a new target with it. Nothing outside its region is changed.
 */
export type Target = Region & {
  /** Lineup chose the list, from a cursor or from a selection inside a line, so the user is shown which. */
  isChosen?: boolean;
  imports?: Imports;
} & ({ kind: 'lines' } | { kind: 'mappings' } | InlineTarget);

export interface FoundTarget extends State {
  /** The lists of other cursors that hold this target, or are of another kind. They get their turns afterwards. */
  later?: State[];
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
export function targetOfLines(span: ListSpan, more?: Partial<Region>): Target {
  return { kind: 'lines', spans: [span], isScattered: false, isSelected: false, ...more };
}

export function areSelections(target: Target): boolean {
  return target.kind === 'inline' && target.lists.at(0)?.keepsPlaces === true;
}
