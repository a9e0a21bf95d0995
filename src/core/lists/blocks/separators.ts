// General rules for what separates blocks.
import { commonest } from '../../util/cells';
import { leadingCommas, trailingPunctuation, type Mend, type Punctuation, type Tip } from '../punctuation';
import type { Slot } from '../slots';
import type { Code } from './code';
import type { Separator } from './grammar';

// With the spaces that align it.
const LONGEST_SEPARATOR = 200;

export function allButLastAre(endings: string[], wanted: string): boolean {
  return endings.every((ending, index) => ending === wanted || index === endings.length - 1);
}

function isSeparator(endings: string[], mark: string, isScattered: boolean): boolean {
  return endings.includes(mark) && (isScattered || allButLastAre(endings, mark));
}

/** `separatorOf` gives what stands at the end of an item's own code but belongs to its position. */
export function punctuate(
  code: Code,
  slots: Slot[],
  separatorOf: (own: string) => string,
  between: string,
  mend?: Mend,
): Punctuation {
  const tipLines = new Int32Array(slots.length);
  const tails = slots.map((slot, index) => {
    const { line, column } = code.tip(slot);
    const text = code.lines[line];
    tipLines[index] = line;
    return (
      separatorOf(text.slice(Math.max(0, column - LONGEST_SEPARATOR), column)) +
      text.slice(column, code.outline.codeEnd[line])
    );
  });
  const tipOf = (index: number): Tip => ({ line: tipLines[index], column: code.outline.codeEnd[tipLines[index]] });
  // In `"a" /* note */ ]` the comment is the item's, and only the bracket belongs to the last position.
  const closing = slots.length > 0 ? code.closing(slots[slots.length - 1]) : '';
  const comment = /^\s*\/\*.*?\*\//.exec(closing)?.[0] ?? '';
  if (comment) tails[slots.length - 1] = tails[slots.length - 1].replace(comment, '');
  const hanging = closing ? { closer: closing.slice(comment.length), comment } : undefined;
  return trailingPunctuation(code.lines, slots, tipOf, tails, between, mend, hanging);
}

/** Every position but the last has `between`; the last may have one of `others`. */
export function trailing(code: Code, slots: Slot[], between: string, others = '', mend?: Mend): Punctuation {
  const separatorOf = (own: string): string => {
    if (!(between + others).includes(own.slice(-1))) return '';
    // An enum's constants may end in both.
    return (own.endsWith(';') && /,\s*;$/.exec(own)?.[0]) || own.slice(-1);
  };
  return punctuate(code, slots, separatorOf, between, mend);
}

/** Where most marks stand in one column, the spaces before a mark go with the item and not with its position. */
function keepingAligned(
  code: Code,
  slots: Slot[],
  mark: string,
  separatorOf: (own: string) => string,
): Mend | undefined {
  const owns = slots.map((slot) => code.text({ start: slot.end - 1, end: slot.end }));
  const marked = owns.filter((own) => own.endsWith(mark));
  const column = commonest(marked.map(({ length }) => length)).value;
  const isAligned =
    marked.filter(({ length }) => length === column).length * 2 > marked.length &&
    marked.some((own) => own.endsWith(`  ${mark}`));
  if (!isAligned) return undefined;
  return (tail, index) => {
    if (tail.trim() !== mark) return tail;
    const [own, separator] = [owns[index], separatorOf(owns[index])];
    return separator.trim() === mark ? separator : mark.padStart(Math.max(2, column - own.length + separator.length));
  };
}

/** An operator after the last argument, as in `curl && \`, stays there with the mark. */
export const continuationMarks: Separator = (code, slots, isScattered) => {
  const mark = code.rules.continuationMark;
  if (!mark || !code.isContinued(slots[0].start)) return undefined;
  if (!isSeparator(code.endingsOf(slots), mark, isScattered)) return undefined;
  const separatorOf = (own: string): string => {
    const bare = own.endsWith(mark) ? own.slice(0, -1).trimEnd() : own;
    const argument = bare.replace(/(?<!\\)(?:&&|\|\|?|;)$/, '').trimEnd();
    return own.slice(argument.length);
  };
  const first = code.tail(code.tip(slots[0]).line);
  return punctuate(
    code,
    slots,
    separatorOf,
    slots.length > 1 ? separatorOf(first) : ` ${mark}`,
    keepingAligned(code, slots, mark, separatorOf),
  );
};

export const closerOnly: Separator = (code, slots) =>
  slots.some((slot) => code.closing(slot)) ? trailing(code, slots, '') : undefined;

export const commas: Separator = (code, slots, isScattered) =>
  isSeparator(code.endingsOf(slots), ',', isScattered)
    ? trailing(code, slots, ',', ';')
    : leadingCommas(code.lines, slots);

/** Where the last statement of a block may lack its own. */
export const semicolons: Separator = (code, slots, isScattered) => {
  const endings = code.endingsOf(slots);
  return isSeparator(endings, ';', isScattered) && !endings.includes('}') ? trailing(code, slots, ';') : undefined;
};

export function isChain(code: Code, slots: Slot[]): boolean {
  return slots.every(({ start }) => code.rules.operator?.test(code.head(start)));
}

/** The semicolon after a chain of calls or a union's members ends the statement, not the last item. */
export const endOfChain: Separator = (code, slots) => {
  const hasInnerSeparator = (): boolean => code.endingsOf(slots.slice(0, -1)).some((ending) => /[,;]/.test(ending));
  return isChain(code, slots) && !hasInnerSeparator() ? trailing(code, slots, '', ';,') : undefined;
};

/** A rule that holds only inside brackets. */
export function inBrackets<Rest extends unknown[], Answer>(
  rule: (code: Code, slots: Slot[], ...rest: Rest) => Answer | undefined,
): typeof rule {
  return (code, slots, ...rest) => (code.bracket(slots[0].start) === '' ? undefined : rule(code, slots, ...rest));
}
