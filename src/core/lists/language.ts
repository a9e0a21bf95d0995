// What a language's file declares.
import type { Comment } from '../util/comment';
import type { Selection } from '../util/selection';
import type { Span } from '../util/span';
import type { Code } from './blocks/code';
import type { Grammar } from './blocks/grammar';
import type { InlineList } from './inline/inlineList';
import type { MappingKind, View } from './list';
import type { NameRule } from './names';
import type { RecordReader } from './records';
import type { ScannedText } from '../scan/scannedText';
import type { ItemReader } from './siblings';

/** What tells a file's language. */
export interface FileKind {
  fileName: string;
  languageId: string;
  /** Those of the language mode, the one that Toggle Comment writes first. */
  comments?: Comment[];
}

/** What a command tells a reader. */
export interface Request {
  view: View;
  /** The user asked for blocks, whatever the file is. */
  wantsBlocks: boolean;
  /** The items are to change places. */
  reorders?: boolean;
  /** The key looks past a `#`, so such a line of plain text is an item like any other. */
  sortsHashLines?: boolean;
  /** The lines that the user says are the header; detected if left out. */
  header?: Span;
  /** The user says how many lines at the bottom stay. */
  isFooterGiven: boolean;
  /** The fields that the keys name, and their delimiter. */
  wantedNames: string[];
  delimiter?: string;
}

/** Code of another language within a document. */
export interface Guest {
  language: Language;
  range: Selection;
  /**
   * A `part`, such as a script, counts wherever the cursor is. A `fence` and `frontMatter` count only with the cursor
   * inside, and an `expression` only inside its brackets.
   */
  kind: 'part' | 'fence' | 'frontMatter' | 'expression';
  /** It stands in a template, and may hold that template's directives. */
  hasDirectives?: boolean;
}

/** For a look at the items as they are. */
export const PLAIN_REQUEST: Request = { view: 'items', wantsBlocks: false, isFooterGiven: false, wantedNames: [] };

/** `onLeft` hears of the first line of each mapping that cannot be sorted. */
export type MappingFinder = (code: Code<Grammar>, onLeft: (line: number, why: string) => void) => InlineList[];

export interface Language {
  name: string;
  /** Without the dot, and parted by spaces. */
  extensions: string;
  /** VS Code's language ids, likewise. */
  ids: string;
  /** The ids of more general languages, which VS Code may give such a file. Against those, its name counts. */
  refines?: string;
  /** Likewise, in any case. `*` stands for any part of a name, and `<number>` for digits, dots and hyphens. */
  fileNames?: string;
  /** For a file whose name tells nothing. */
  firstLine?: RegExp;
  reader: (document: ScannedText, request: Request) => ItemReader;
  /** Set if it is read as blocks. */
  grammar?: Grammar;
  /** In order. */
  guestsIn?: (document: ScannedText) => Guest[];
  /** Reads sections, where the text has them. */
  sectionReader?: (document: ScannedText) => ItemReader | undefined;
  /** The comments that may stand above this line, the one that Toggle Comment writes first. */
  comments?: (lines: string[], line: number) => Comment[];
  /** It is free text, a template or an unlisted format, so a marker needs no comment. */
  isText?: 'prose' | 'log' | 'unknown';
  /** Refuses if this file may have no comments, though the reader would understand them. */
  checkTakesComments?: (lines: string[], fileName: string, languageId: string) => void;
  /** Its files are mappings within mappings, so the menu offers to sort their keys. */
  isMappings?: boolean;
  /** A key may stand several times, each time with one more value. */
  repeatsKeys?: boolean;
  /** The first line, from 1, that its parser rejects. */
  faultIn?: (lines: string[]) => number | undefined;
  /** Its sections are the entries of one mapping. */
  areSectionsKeys?: boolean;
  /** The mappings of each kind whose entries can trade places as bare text. */
  inlineMappings?: Partial<Record<MappingKind, MappingFinder>>;
  /** The rules by which they are read, if it has no grammar of its own. */
  mappingGrammar?: Grammar;
  /** How to find what an item is called. A string is always called by its content. */
  names?: NameRule[];
  /** Further orders that people keep a list in, if it opens with this item. Each has its name and its key. */
  habitsOf?: (item: string) => [string, { regex: string; as: 'codepoint'; ignoreCase: boolean }][];
  /** What tells an entry from others, where several may share a name: in gettext, its context and id. */
  fullNameOf?: (item: string) => string | undefined;
  /** How a path reads an item that is no JSON; as a literal in brackets, if left out. */
  readRecord?: RecordReader;
  /** A text without the marks that only style it. */
  withoutMarks?: (text: string) => string;
  /** For text that is not read as blocks: where a line's own text starts, after any bullet. */
  contentStart?: (text: string) => number;
  /** Why nothing at all may change in this text, if that is so. */
  whyUntouchable?: (lines: string[]) => string | undefined;
  /** Whether the last line is a text whose value includes the line break after it. */
  needsFinalBreak?: (document: ScannedText) => boolean;
  /** A last look at the whole result, for faults that no single list can see. It may refuse. */
  check?: (before: string[], after: string[], note: (text: string) => void) => void;
}
