// What the readers of each layout hand over.
import { Refusal } from '../util/refusal';
import type { Dialect } from '../util/cells';
import type { Selection } from '../util/selection';
import type { Span } from '../util/span';
import type { InlineList } from './inline/inlineList';
import type { Constraint, Imports, ListTraits, MappingKind, Names } from './list';
import type { Punctuation } from './punctuation';
import type { Slot, Slots } from './slots';

export interface Table {
  dialect: Dialect;
  /** Its first line, titles included. */
  top: number;
  /** The lines of the header, with any rule under it. */
  headerLines?: Span;
  rows: Span;
  /** The line of a total under the rows. */
  footer?: number;
  /** A row with a new first cell. */
  withCell: (row: string, cell: string) => string;
  /** The header's lines with a new first column. */
  headerWith: (name: string) => string[];
  /** The lines of a new row, or of a new header. */
  rowOf: (cells: string[], isHeader?: boolean) => string[];
}

/** How blank lines and the lines above an item bear on a list. */
interface Spacing {
  /** Blank lines part such items by their nature, and one goes with an item that is removed. */
  isSpaced?: boolean;
  /** Its paragraphs have headings, so no item moves from one to another. */
  isHeaded?: boolean;
  /** For an item under a heading, by its first line: the heading's first line. */
  headingTops?: Map<number, number>;
  /** What a blank line is here, if not empty: `>` in a quote. */
  blankLine?: string;
  /** A blank line between two items does not set them apart. */
  ignoresBlanks?: boolean;
  /** The blank lines around the list are what sets it off from other text. */
  needsBlanksAround?: boolean;
}

/** What the items are, beyond their text. */
interface Meaning {
  table?: Table;
  /** Items that differ in this cannot trade places. */
  level?: number;
  /** The lines above an item say what it is. */
  hasTitles?: boolean;
  /** Where in its first line an item has the title that is its key. */
  titleOf?: (item: Slot) => Span;
  /** The runs of those that are entries with a key. Sort Keys and templates sort these, though `nested` does not. */
  keyedRuns?: () => Span[];
  /** They are indented lines of an outline, whose order may or may not matter. */
  isOutline?: boolean;
  /** Their names, if they are the declarations of a rule or the members of a class. */
  namesAs?: (kind: MappingKind, slots: Slots) => Names | undefined;
  /** Whether any of these items, by their index in `slots`, is a statement. */
  holdsStatement?: (slots: Slots, indices: number[]) => boolean;
  /** What the reader took for granted, for the message. */
  assumption?: string;
}

/** What only a removal asks. */
interface Removability {
  /** The lists inside an item from which a removal may take something; its children, if left out. */
  partsOf?: (item: Slot) => Siblings[];
  /** Among such parts: these cannot go, and neither does their parent for their sake. */
  isFixed?: boolean;
  /** Whether an item is a record, which a removal takes whole. */
  isRecord?: (item: Slot) => boolean;
  /** Refuses if the text would be invalid with none of these items. */
  checkEmptied?: (slots: Slots) => void;
}

/**
 * Items on lines of their own that may trade places. Their slots are in order and apart, and any order of them that keeps the
 * constraints is valid once the punctuation is put back. A reader must give only the slots and their noun.
 */
export interface Siblings extends ListTraits, Spacing, Meaning, Removability {
  slots: Slots;
  noun: 'line' | 'block' | 'row' | 'paragraph' | 'section' | 'record' | 'entry';
  /** `isScattered`: the slots were picked by cursors, and may belong to different lists. */
  punctuationOf?: (slots: Slots, isScattered: boolean) => Punctuation | undefined;
  constraintsOf?: (slots: Slots) => Constraint[];
  /** The lists inside an item. */
  childrenOf?: (item: Slot) => Siblings[];
}

/** Lines that are no reason to remove the item around them. */
export interface Asides {
  /** Lines of comments and long strings, which can each go alone. */
  free: number[];
  /** Lines that cannot, such as dividers. */
  fixed: number[];
  /** For each line that opens a block and ends in a comment: where its code ends. */
  trailing: Map<number, number>;
}

export interface HalfTyped {
  line: number;
  lacks: 'closer' | 'end' | 'value' | 'comma' | 'semicolon' | 'backslash' | 'backtick';
  /** Otherwise it is valid as it stands, as `KEY=` is, and may be meant so. */
  isCertain: boolean;
}

export interface ListShape {
  /** "keywords" of `"keywords": [`. */
  name?: string;
  count: number;
  /** It lies inside something else, and is not the file's own top level. */
  isInner: boolean;
  /** The cursor's item has fields. */
  isInRecord?: boolean;
}

/** What a cursor is in: a block or brackets of source `code` or a style sheet, a file of `data`, or `markup` such as HTML or Markdown. */
export type Surroundings = 'code' | 'data' | 'markup';

/** Which list around a cursor is wanted. */
export interface ListWish {
  /** The innermost array, and not the innermost list of any kind. */
  wantsArray?: boolean;
  /** It is taken even if nothing shows that its order is free. */
  isInsisted?: boolean;
  /** Only duplicates are to go, so neither blank lines nor values of mixed kinds end an array. */
  removesCopies?: boolean;
  /** The list that an earlier cursor meant, if it has this item: a block, or the range of an item that shares its line. */
  listWith?: (item: Slot | Selection) => ListAtCursor | undefined;
}

/** Lines to read lists from. */
export interface ListSpan extends Span {
  /** These lines are the list, even if they are one block. Otherwise the lines inside that block are. */
  isList?: boolean;
  /** The lists in them, where whoever found the lines has cut them into blocks already. */
  blocks?: Slot[][];
}

export interface ListAtCursor {
  shape?: ListShape;
  spans: ListSpan[];
  /** Set unless each item has lines of its own. */
  inline?: InlineList[];
  imports?: Imports;
}

export function noListAt(line: number, noun = 'list'): Refusal {
  return new Refusal(
    `There is no ${noun} at line ${line + 1}. Put the cursor in one, or select the lines.`,
    [],
    'nothingAtCursor',
  );
}

/** `quoted`: in a string, a code fence or a comment that began above. `continued`: no comment may stand before it. */
export type LineKind = 'comment' | 'code' | 'quoted' | 'continued';

export interface ItemReader {
  /** `mayDescend`: if the lines are exactly one block, its children are the items. */
  lists: (span: ListSpan, mayDescend: boolean) => Siblings[];
  /** All the lines of the item that a cursor on this line picks. */
  itemAt?: (line: number) => Span;
  /** The innermost list around a cursor; its paragraph, if left out. Unless the user insists, it may refuse. */
  listAt?: (line: number, column: number, wish: ListWish) => ListAtCursor | undefined;
  surroundingsAt?: (line: number, column: number) => Surroundings | undefined;
  /** Whether brackets on this line may be a list that `listAt` does not know; they may, if left out. */
  mayHoldInlineList?: (line: number) => boolean;
  /** Whether a section's heading is on this line. */
  hasHeadingAt?: (line: number) => boolean;
  /** Left out in plain text, which has no comments. */
  kindAt?: (line: number) => LineKind;
  asidesIn?: (span: Span) => Asides;
  /** With `isDeep`, also inside the items. */
  halfTypedIn?: (span: Span, isDeep: boolean) => HalfTyped | undefined;
  tableAt?: (line: number) => Table | undefined;
}

export function nounOf(slots: Slot[]): 'line' | 'block' {
  return slots.some((slot) => slot.end - slot.top > 1) ? 'block' : 'line';
}

export function boundsOf({ slots }: Siblings): Span {
  return { start: slots.top(0), end: slots.end(slots.length - 1) };
}
