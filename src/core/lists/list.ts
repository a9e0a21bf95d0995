import { firstIndex } from '../util/collections';
import type { Dialect } from '../util/cells';
import type { Span } from '../util/span';

/**
 * What a step sees: the items; the prose between lists too; every line on its own; or the smallest parts that can be
 * removed.
 */
export type View = 'items' | 'prose' | 'lines' | 'parts';

/** An order that the text shows to matter. */
export interface Constraint {
  item: number;
  /** The earlier item that it must follow. Left out, no item from it onwards may pass any before it. */
  after?: number;
  /** It must follow directly. */
  isTied?: boolean;
  /** Both set one key, so their order decides which value wins. */
  isSameKey?: boolean;
  /** It may override what the earlier item sets, as `margin` does `margin-top`. */
  overrides?: boolean;
  /** A spread stands here. It may override anything, so no item after it is a duplicate of one before. */
  isAtSpread?: boolean;
  /** It reads the name that the earlier item sets. */
  isUse?: boolean;
  /** For the message: "DSN stays after HOST, which it uses". */
  why: () => string;
}

/** A list that a tool keeps in order: imports, the names in one, or the dependencies in a manifest. */
export interface Imports {
  kind: 'modules' | 'names' | 'dependencies';
  /** The code of the file's other groups of imports, which show what its formatter does. */
  others: string[][];
  /** The name of the order whose tool the file names. */
  named?: string;
}

/** What a mapping holds: the keys of data, the declarations of a CSS rule, the attributes of a tag, or a class's members. */
export const MAPPING_KINDS = ['keys', 'declarations', 'attributes', 'members'] as const;
export type MappingKind = (typeof MAPPING_KINDS)[number];

/** The keys that lead to a value. An element of an array has its index. */
export type Path = (string | number)[];

export interface EntryName {
  /** More than one for TOML's `a.b = 1` and `[a.b]`. */
  steps: Path;
  /** What it counts as where its own name is not listed: `flex` for `-webkit-flex`. */
  alias?: string;
  isMethod?: boolean;
  /** It is not to be translated, so a translation does not lack it. */
  isOptional?: boolean;
}

/** A mapping as a template sees it. An item without a name stays, and none passes it. */
export interface Names {
  path: Path;
  names: (EntryName | undefined)[];
}

/** A mapping, with where each of its entries starts. */
export interface KeyedMapping extends Names {
  names: EntryName[];
  starts: [line: number, column: number][];
  /** What stands between entries and is none: its line, and how many entries are above it. */
  dividers?: { line: number; above: number }[];
}

export interface Formatting {
  /** A line that opens with a dot goes on from the one above with no space, unlike the `.b` of the selector `.a .b`. */
  hasChains: boolean;
}

/** What a reader knows of a list, and a step is told as it is. */
export interface ListTraits {
  /** The line that names the fields. */
  heading?: string;
  /** Set where a formatter may wrap the items, or change their quotes. */
  formatting?: Formatting;
  /** Lines under an item nest in it, as in a Markdown list. */
  nests?: boolean;
  /** The name of a file format that free text would break. */
  strictFormat?: string;
  /** A blank line between two items would end the list. */
  endsAtBlank?: boolean;
  /** Only the last item that applies counts, as in CODEOWNERS. */
  lastWins?: boolean;
  /** In plain text, whether the item on this line is a `comment`, or is `fixed` as a title is. Nothing for an entry. */
  asideAt?: (line: number) => 'comment' | 'fixed' | undefined;
  /** The order of the items means nothing, so `nested` sorts them. */
  isUnordered?: () => boolean;
  /** Set for a step that looks across lists. Those with the same value count as one. */
  pool?: string;
}

/**
 * What a step sees: the items' texts, without the comments above them, their commas or their list markers. It looks the same
 * whether the items are lines, blocks or parts of a line, so no step asks which. A step answers with entries, and never writes.
 */
export interface List extends ListTraits {
  texts: string[];
  /** What an item is called in a message. */
  noun?: string;
  /** The lines above each item, where a match in those counts. */
  notes?: string[];
  /** Where each text has the title that stands for it in a key. */
  titles?: Span[];
  /** Set when the items are the rows of a table. */
  dialect?: Dialect;
  /** Whether a blank line parts this item from the one before. */
  isApart: (index: number) => boolean;
  /** Those blank lines, also where they part nothing, as in a loose Markdown list. */
  blankLinesAbove?: (index: number) => string[];
  /** The document's line, from 0, on which the item starts. */
  lineOf: (index: number) => number;
  /** The column at which it starts, where items share lines. */
  columnOf?: (index: number) => number;
  /** Set for a mapping of anything but keys. */
  named?: Names;
  constraints?: () => Constraint[];
  holdsStatement?: (indices: number[]) => boolean;
  /** Refuses if the text would be invalid without any of the items. */
  checkEmptied?: () => void;
  /** Lines from elsewhere, as texts of this list. */
  formatForeignLines: (lines: string[]) => string[];
}

/** An item that a step changed or made. */
export interface Rewrite {
  /** The items it stands for. It takes the place of the first, and the comments of all. */
  from: number[];
  text?: string;
  /** Goes before the text: in a table, as a column of its own. */
  label?: { column: string; value: string };
  /** Take the place of the text: in a table, as its only columns. */
  cells?: { column: string; value: string }[];
  /** Asks for a blank line before the item, for one fewer, or for just these. */
  gap?: 'add' | 'drop' | string[];
}

/** One item of a step's result: the index of an unchanged item, or a rewrite. */
export type Entry = number | Rewrite;

/** A list of texts that stand on these lines. */
export function bareList(texts: string[], lineOf: (index: number) => number): List {
  return {
    texts,
    lineOf,
    isApart: () => false,
    formatForeignLines: (others) => others.map((other) => other.trim()).filter(Boolean),
  };
}

/** The items of all these lists, as one. */
export function concatenateLists(lists: List[]): List {
  const starts = [0];
  for (const { texts } of lists) starts.push(starts[starts.length - 1] + texts.length);
  function askOwner<Answer>(index: number, ask: (list: List, own: number) => Answer): Answer {
    const at = firstIndex(starts.length, (each) => starts[each] > index) - 1;
    return ask(lists[at], index - starts[at]);
  }
  return {
    ...lists[0],
    texts: lists.flatMap(({ texts }) => texts),
    titles: lists[0].titles && lists.flatMap(({ titles = [] }) => titles),
    notes: lists[0].notes && lists.flatMap(({ notes = [] }) => notes),
    lineOf: (index) => askOwner(index, (list, own) => list.lineOf(own)),
    isApart: (index) => askOwner(index, (list, own) => own === 0 || list.isApart(own)),
    blankLinesAbove: undefined,
    constraints: undefined,
  };
}
