// What a language that is read as blocks declares. General rules for each hook lie beside this file.
import type { Span } from '../../util/span';
import type { BareList, Form, ImportOrder } from '../cursor/form';
import type { Constraint, MappingKind, Names } from '../list';
import type { NameRule } from '../names';
import type { Punctuation } from '../punctuation';
import type { ScannedText } from '../../scan/scannedText';
import type { Slot } from '../slots';
import type { Code, LineTest, Range, Syntax } from './code';

/** Where a block may end: it opens on `start` and has come as far as `last`, and the next code is on `next`. */
export interface Seam {
  code: Code;
  range: Range;
  start: number;
  last: number;
  next: number;
  /** How `next` opens. */
  head: string;
  /** The last character of `last`. */
  ending: string;
  /** The bracket that the block stands in, or "". */
  bracket: string;
  /** The indentation of `start`, and how much more `next` has. */
  indent: number;
  deeper: number;
}

/** Whether the block goes on over the seam; nothing leaves it to the next rule. */
export type Continuation = (seam: Seam) => boolean | undefined;

/** The items' separators, if they are of this kind. `isScattered`: the items were picked by cursors. */
export type Separator = (code: Code, slots: Slot[], isScattered: boolean) => Punctuation | undefined;

/** Splits and joins neighbouring blocks so that every order of them is valid, and leaves out those that must stay. */
export type Regrouping = (code: Code, slots: Slot[]) => Slot[][] | undefined;

/** The orders among these items that the text shows to matter. */
export type Hold = (code: Code, slots: Slot[]) => Constraint[];

/** The items of a list by their texts alone, whether each has lines of its own or they stand side by side. */
export interface ItemTexts {
  /** How each item opens. */
  heads: string[];
  document: ScannedText;
  /** Where the first item starts. */
  start: [line: number, column: number];
}

/** A hold that needs no scan, and so serves lists of any layout. */
export type TextHold = (items: ItemTexts) => Constraint[];

/** How a language declares things. The patterns are tried on the skeleton or the first line of a block. */
export interface Declarations {
  /** `class Box {`: what it holds are members. */
  type: RegExp;
  /** `namespace shop {`: what it holds is read as the top level is. */
  module: RegExp;
  /** `size = 1` */
  assignment: RegExp;
  /** A later line of a type's head: `extends Base`. */
  wrappedHead: RegExp;
  /** A word that leads up to a list in a line, or ends it: `import`, `from`. It must be global. */
  clause: RegExp;
  /** A word within one item: `a as b`. */
  operatorWord: RegExp;
  /** A method that needs no parentheses: `def add`. */
  method: RegExp;
  /** The name of a constructor, where that is not its class's. */
  maker: RegExp;
  /** `enum {` */
  namelessType: RegExp;
  /** `a = make(`, with the function's name as its group. */
  call: RegExp;
}

export interface Grammar extends Syntax {
  /** Of these, and of the separators, the first that answers counts. */
  continuations: Continuation[];
  separators?: Separator[];
  /** Each is applied in turn. */
  regroupings?: Regrouping[];
  /** Regroupings that a removal does without, since it may take a part of what they join. */
  joins?: Regrouping[];
  holds?: Hold[];
  textHolds?: TextHold[];
  /** The key that an item sets, given how it opens. Left out, it is as in `key: …`, `key = …` and their like. */
  keyOf?: (head: string, bracket: string) => string | undefined;
  /** Only the last item that applies counts, so an earlier copy of it never does. */
  lastWins?: boolean;
  /** Lines that are no items, though their brackets may hold some. */
  isScaffold?: LineTest;
  /** Whether a block's indented lines are its body, and not one expression. Left out, they always are. */
  bodyHead?: LineTest;
  /** Whether, in parentheses or a continued line, each line is an item though no commas part them. */
  hasWordLists?: LineTest;
  /** Whether the statement that ends on `headLine` is invalid without this body. */
  needsBody?: (code: Code, headLine: number, body: Slot[]) => boolean;
  /** Items that a removal takes whole, beyond the elements of arrays and sequences. */
  isRecord?: LineTest;
  /** Items that must come before all others, and so trade places only with each other. */
  preamble?: RegExp;
  /** The language's own, which tell its declarations. */
  names?: NameRule[];
  /** The skeleton of an import, where that is not the preamble. A group tells apart kinds that do not mix. */
  imports?: RegExp;
  /** The orders that its formatters give to imports, the default first. Left out, they go by name. */
  importOrders?: ImportOrder[];
  /** Its formatter sorts the imports on each side of a comment line on their own. */
  commentsPartImports?: boolean;
  /** What is a list at the cursor. The first that answers counts. They replace the default, which in code is arrays alone. */
  forms?: Form[];
  bareLists?: BareList[];
  /** Left out, nothing is known to be a declaration. */
  declarations?: Declarations;
  /** `(a,)` is a tuple and `(a)` is none, so an item that is left alone in parentheses gets a comma. */
  hasTuples?: boolean;
  /** Nothing in it runs in order, so every run of siblings is a list. That goes for all that `isData`. */
  isDeclarative?: boolean;
  /** How an entry of a mapping opens. */
  entry?: RegExp;
  /** For entries that are whole blocks: the key of one, or nothing for a block that is none and so stays. */
  keyOfBlock?: (code: Code, slot: Slot) => string | undefined;
  /** Its keys also stand outside brackets, one on a line. `dotted`: `a.b` is the key `b` within `a`. */
  keysByLine?: 'whole' | 'dotted';
  /** What its files' mappings hold, for a template that does not say. Left out, keys. */
  mappingKind?: MappingKind;
  /** The names of these blocks, if they are the declarations of a rule. */
  declarationsIn?: (code: Code, slots: Slot[]) => Names | undefined;
  /** Tells an entry that needs no key, such as `name` in `{ name, size: 1 }`. */
  isShorthand?: (head: string) => boolean;
  /** Free text between the items would make the file invalid. */
  isData?: boolean;
  /** Its comments head paragraphs even where those have one entry each. */
  isListFile?: boolean;
  /** What opens a line and is no part of the name that it sets: `export `. */
  beforeName?: RegExp;
  /** The lines above an item say what it is, so a match in them counts. */
  hasTitles?: boolean;
  /** No formatter rewrites its items, so their quotes and spaces count for the order. */
  isVerbatim?: boolean;
  /** A string needs no quotes, so they do not count for the order. */
  hasBareStrings?: boolean;
  /** It has no literals for numbers, or people write versions as such: 3.10 may follow 3.9. */
  hasBareWords?: boolean;
  /** Whether a comment may stand on this line, though the line above is continued. */
  takesComment?: LineTest;
  /** Refuses lines that only seem to be blocks. */
  checkLines?: (code: Code, span: Span) => void;
  /** How many lines at the top are not the language's own. Left out, those of front matter between two `---`. */
  foreignLines?: (lines: string[]) => number;
  /** Whether what follows a bullet is itself a list, as in `- key: value`. */
  opensInnerList?: (afterBullet: string) => boolean;
  /** In a continued line: whether this line starts another command, and so is not an argument of the one above. */
  opensCommand?: LineTest;
  /** The lines of a selection as a list in a block's head, if they are one. Left out, they must be indented under the head. */
  headListIn?: (code: Code, range: Range) => Slot[] | undefined;
}

export function firstAnswer<Rule, Answer>(
  rules: Rule[] = [],
  ask: (rule: Rule) => Answer | undefined,
): Answer | undefined {
  for (const rule of rules) {
    const answer = ask(rule);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

export function hasStatements({ isDeclarative, isData }: Grammar): boolean {
  return !isDeclarative && !isData;
}
