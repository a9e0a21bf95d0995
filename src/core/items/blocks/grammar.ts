// What a language that is read as blocks declares. General rules for each hook lie beside this file.
import type { Constraint } from '../list';
import type { NameRule } from '../names';
import type { Punctuation } from '../siblings';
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

export interface Grammar extends Syntax {
  /** Of these, and of the separators, the first that answers counts. */
  continuations: Continuation[];
  separators?: Separator[];
  /** Each is applied in turn. */
  regroupings?: Regrouping[];
  /** Regroupings that a removal does without, since it may take a part of what they join. */
  joins?: Regrouping[];
  holds?: Hold[];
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
  /** Whether the statement that ends on `head` is invalid without this body. */
  needsBody?: (code: Code, head: number, body: Slot[]) => boolean;
  /** Items that a removal takes whole, beyond the elements of arrays and sequences. */
  isRecord?: LineTest;
  /** Items that must come before all others, and so trade places only with each other. */
  preamble?: RegExp;
  /** The language's own, which tell its declarations. */
  names?: NameRule[];
  /** The skeleton of an import, where that is not the preamble. */
  imports?: RegExp;
  /** Some of its blocks run in order, so not every run of siblings is a list. */
  hasStatements?: boolean;
  /** How an entry of a mapping opens, and how one that has no value of its own. */
  entry?: RegExp;
  shorthand?: RegExp;
  /** Free text between the items would make the file invalid. */
  isData?: boolean;
  /** No formatter rewrites its items, so their quotes and spaces count for the order. */
  isVerbatim?: boolean;
  hasCommentsInContinuedLines?: boolean;
  mayBeMinified?: boolean;
  /** A block between lines of `---` at the top is no front matter, but the language's own. */
  hasDocuments?: boolean;
  /** After a bullet, how a line opens whose content is itself a list. */
  innerList?: RegExp;
  /** The items of a selection that holds no whole block. */
  partsOfBlock?: (code: Code, range: Range) => Slot[];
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
