// How a language says which of its forms are lists whose order is free.
import type { Code } from '../blocks/code';
import type { Imports } from '../list';

/** An item of a possible list, without its separator or its bullet. */
export interface Item {
  /** How it opens, as written. */
  text: string;
  masked: string;
  /** Its skeleton. */
  shape: string;
  isDeclaration?: () => boolean;
}

/** The code around a possible list. */
export interface Framing {
  /** A bracket, `<` for the attributes of a tag, `element`, `expression`, a word such as `do`, or "". */
  opener: string;
  /** Its statement up to the opener, with strings and closed brackets emptied: `sizes = run(f(), mapOf`. */
  lead: string;
  /** The same as written, from any decorators on. */
  written: string;
  /** The masked code after its closer. */
  after: string;
  /** Where that closer stands. */
  closerAt?: [line: number, column: number];
  /** The line of its closer, if it spans lines. */
  lastLine?: number;
  /** Nothing encloses it. */
  isTop?: boolean;
}

/** Neighbours that may be a list, on one line or several. */
export interface PossibleList extends Framing {
  code: Code;
  /** `,`, `;`, `|` or a space; `-` for bullets, `\` in a continued line, and else a line break. */
  separator: string;
  /** It opens and closes on the cursor's line. */
  isInLine?: boolean;
  /** Of a long list, some hundred from all over it. */
  items: Item[];
  outer: () => PossibleList | undefined;
}

export interface Ruling {
  /** The items whose order is free. Left out, there are none. */
  takes?: (item: Item) => boolean;
  /** Why the order of the others is not: "Statements run in order". */
  why?: string;
  /** Its items have no keys, so it may be a row of a table. */
  isSequence?: boolean;
  /** The list around it is meant. */
  defersToOuterList?: boolean;
  /** Only a cursor on an item's opening words or its name takes it. */
  needsName?: boolean;
  /** Items of different kinds do not pass each other. */
  kindOf?: (item: Item) => string | undefined;
  /** Those kinds are a class's fields, methods and the like. */
  areMembers?: boolean;
  /** An item that is not taken stands for what it holds. */
  opensOthers?: boolean;
  imported?: Imports['kind'];
}

/** Nothing leaves it to the next form. What no form knows is no list. */
export type Form = (list: PossibleList) => Ruling | undefined;

/** A list without brackets of its own: `a | b`, `implements A, B`. */
export interface BareList {
  /** It matches the list alone, in masked code whose other brackets are filled with `_`. */
  pattern: RegExp;
  separator: string;
  /** The list is the text of a string, and the pattern is tried on the code as written. */
  isText?: boolean;
  /** Left out, all its items are free. */
  form?: Form;
}

/** An order in which some tool puts imports or dependencies. */
export interface ImportOrder {
  /** Completes "imports are in …". */
  name: string;
  /** Gives a text that compares by code unit as the import does. */
  modules?: (code: string) => string;
  /** The same for the names in one import. */
  names?: (code: string) => string;
  dependencies?: (code: string) => string;
  /** A line by which a file names this tool, which then wins a tie. */
  namedBy?: RegExp;
  /** For texts that do not compare by code unit. */
  compare?: (a: string, b: string) => number;
}

/** All that is given must hold. `every` and `some` are tried on the items' skeletons. */
interface Look {
  opener?: string | string[];
  separator?: string;
  lead?: RegExp;
  written?: RegExp;
  after?: RegExp;
  every?: RegExp;
  some?: RegExp;
}

export const FREE: Ruling = { takes: () => true };

/** The items whose skeleton matches are free. */
export function only(pattern: RegExp, why?: string): Ruling {
  return { takes: ({ shape }) => pattern.test(shape), why };
}

/** The same forms, in whose lists of whole lines one kind of item does not pass another. */
export function byKinds(forms: Form[], kindOf: Ruling['kindOf']): Form[] {
  return forms.map((each) => (list) => {
    const ruling = each(list);
    return ruling?.takes && list.separator === '\n' && !list.isInLine ? { ...ruling, kindOf } : ruling;
  });
}

export function form(
  { opener, separator, lead, written, after, every, some }: Look,
  answer: Ruling | Form = FREE,
): Form {
  return (list) => {
    const fits =
      [opener ?? list.opener].flat().includes(list.opener) &&
      (separator ?? list.separator) === list.separator &&
      (lead?.test(list.lead) ?? true) &&
      (written?.test(list.written) ?? true) &&
      (after?.test(list.after) ?? true) &&
      (!every || list.items.every(({ shape }) => every.test(shape))) &&
      (!some || list.items.some(({ shape }) => some.test(shape)));
    return fits ? (typeof answer === 'function' ? answer(list) : answer) : undefined;
  };
}
