// General rules for what separates blocks.
import { leadingCommas, trailingPunctuation } from '../punctuation';
import type { Punctuation } from '../siblings';
import type { Slot } from '../slots';
import type { Code } from './code';
import type { Separator } from './grammar';

export function endingsOf(code: Code, slots: Slot[]): string[] {
  return slots.map((slot) => code.ending(slot));
}

export function allButLastAre(endings: string[], wanted: string): boolean {
  return endings.every((ending, index) => ending === wanted || index === endings.length - 1);
}

function isSeparator(endings: string[], mark: string, isScattered: boolean): boolean {
  return endings.includes(mark) && (isScattered || allButLastAre(endings, mark));
}

/** Every position but the last has `between`; the last may have one of `others`. */
export function trailing(code: Code, slots: Slot[], between: string, others = ''): Punctuation {
  const tips = slots.map((slot) => code.tip(slot));
  const tails = endingsOf(code, slots).map((ending) => ((between + others).includes(ending) ? ending : ''));
  return trailingPunctuation(code.lines, slots, tips, tails, between);
}

export const continuationMarks: Separator = (code, slots, isScattered) => {
  const mark = code.rules.continuationMark;
  const endings = endingsOf(code, slots);
  if (!mark || !isSeparator(endings, mark, isScattered)) return undefined;
  const tips = slots.map((slot) => code.tip(slot));
  const tails = tips.map(({ line, column }, index) => {
    const before = code.lines[line].slice(0, column - 1);
    return endings[index] === mark ? before.slice(before.trimEnd().length) + mark : '';
  });
  return trailingPunctuation(code.lines, slots, tips, tails, tails[0] || ` ${mark}`);
};

export const commas: Separator = (code, slots, isScattered) =>
  isSeparator(endingsOf(code, slots), ',', isScattered)
    ? trailing(code, slots, ',', ';')
    : leadingCommas(code.lines, slots);

/** Where the last statement of a block may lack its own. */
export const semicolons: Separator = (code, slots, isScattered) => {
  const endings = endingsOf(code, slots);
  return isSeparator(endings, ';', isScattered) && !endings.includes('}') ? trailing(code, slots, ';') : undefined;
};

/** The semicolon after a chain of calls or a union's members ends the statement, not the last item. */
export const endOfChain: Separator = (code, slots) => {
  const isChain = slots.every(({ start }) => code.rules.operator?.test(code.head(start)));
  const hasInnerSeparator = (): boolean => endingsOf(code, slots.slice(0, -1)).some((ending) => /[,;]/.test(ending));
  return isChain && !hasInnerSeparator() ? trailing(code, slots, '', ';,') : undefined;
};

/** A rule that holds only inside brackets. */
export function inBrackets<Rest extends unknown[], Answer>(
  rule: (code: Code, slots: Slot[], ...rest: Rest) => Answer | undefined,
): typeof rule {
  return (code, slots, ...rest) => (code.bracket(slots[0].start) === '' ? undefined : rule(code, slots, ...rest));
}
