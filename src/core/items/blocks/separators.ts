// Which separators a list of blocks has, and what to do where only some of its items have one.
import { Refusal } from '../../support/refusal';
import { leadingCommas, trailingPunctuation } from '../punctuation';
import type { Punctuation } from '../siblings';
import type { Slot } from '../slots';
import type { Code } from './code';

function endingOf(code: Code, slot: Slot): string {
  return code.lastCharacter(code.tip(slot).line);
}

function allButLastAre(endings: string[], wanted: string): boolean {
  return endings.every((ending, index) => ending === wanted || index === endings.length - 1);
}

function mayHaveCommas(code: Code, slot: Slot): boolean {
  const { commas, syntax } = code.language;
  return commas !== 'never' && (syntax !== 'yaml' || code.bracket(slot.start) !== '');
}

export function punctuationOfBlocks(code: Code, slots: Slot[], isScattered: boolean): Punctuation | undefined {
  const { lines, language } = code;
  const tips = slots.map((slot) => code.tip(slot));
  const endings = tips.map((tip) => code.lastCharacter(tip.line));
  const trailing = (between: string, others = ''): Punctuation => {
    const tails = endings.map((ending) => (ending && (between + others).includes(ending) ? ending : ''));
    return trailingPunctuation(lines, slots, tips, tails, between);
  };
  const isSeparator = (mark: string): boolean =>
    endings.includes(mark) && (isScattered || allButLastAre(endings, mark));

  if (isSeparator('\\') && language.syntax === undefined) {
    const beforeBackslash = tips.map(({ line, column }) => lines[line].slice(0, column - 1));
    const tails = beforeBackslash.map((text, index) =>
      endings[index] === '\\' ? `${text.slice(text.trimEnd().length)}\\` : '',
    );
    return trailingPunctuation(lines, slots, tips, tails, tails[0] || ' \\');
  }
  const isLoneJsonItem = language.name === 'JSON' && slots.length === 1 && code.bracket(slots[0].start) !== '';
  if (mayHaveCommas(code, slots[0])) {
    if (isSeparator(',') || isLoneJsonItem) return trailing(',', ';');
    const commaFirst = leadingCommas(lines, slots);
    if (commaFirst) return commaFirst;
  }
  if (language.hasOptionalSemicolon && isSeparator(';') && !endings.includes('}')) return trailing(';');
  // The semicolon after a chain of calls or a union's members ends the statement, not the last item.
  const isChain = slots.every(({ start }) => language.operator?.test(code.head(start)));
  return isChain && !endings.slice(0, -1).some((ending) => /[,;]/.test(ending)) ? trailing('', ';,') : undefined;
}

/** In JavaScript, a statement that opens with a bracket keeps its place after the one that safely precedes it. */
function withoutRunOns(code: Code, slots: Slot[]): Slot[] {
  const runsOn = (slot: Slot): boolean => code.language.needsSemicolonAbove?.test(code.head(slot.start)) ?? false;
  if (slots.every(runsOn)) return slots;
  const kept: Slot[] = [];
  for (const slot of slots) {
    if (!runsOn(slot)) kept.push(slot);
    else if (kept.length > 0) kept[kept.length - 1].end = slot.end;
  }
  return kept;
}

/** Splits and joins a list's items so that no order of them lacks a separator. Items that must stay are left out. */
export function separable(code: Code, slots: Slot[]): Slot[][] {
  const { language } = code;
  const endings = slots.map((slot) => endingOf(code, slot));
  const mark =
    endings.includes(',') && mayHaveCommas(code, slots[0]) ? ',' : language.hasOptionalSemicolon ? ';' : undefined;
  const isOpen = (ending: string): boolean => !/[,;}]/.test(ending);
  if (mark === ';' && endings.includes('}') && isOpen(endings[endings.length - 1])) return [slots.slice(0, -1)];
  if (mark !== ',') return [endings.some(isOpen) ? withoutRunOns(code, slots) : slots];
  // Outside brackets, Python's final comma makes a tuple and parts nothing.
  const partsNothing = language.commas === 'required' && code.bracket(slots[0].start) === '';
  if (partsNothing || allButLastAre(endings, ',')) return [slots];

  if (language.isData) {
    const line = code.tip(slots[endings.findIndex((ending) => ending !== ',')]).line;
    throw new Refusal(`Line ${line + 1} lacks the comma that its neighbours have. Add it, or use "items": "lines".`);
  }
  const lists: Slot[][] = [[]];
  const isInList = /[([]/.test(code.bracket(slots[0].start));
  const opening = code.outline.parent[slots[0].start]?.line ?? 0;
  const isEnum = [opening, Math.max(0, opening - 1)].some((line) => /\benum\b/.test(code.head(line)));
  const hasStatements = endings.includes(';');
  slots.forEach((slot, index) => {
    const [siblings, before] = [lists[lists.length - 1], endings[index - 1]];
    const previous = siblings.at(-1);
    // A Java enum has its constants up to a semicolon, then members. Elsewhere, such commas are inside a statement.
    const isInStatement = before === ',' && hasStatements && !(isEnum && lists.length === 1);
    if (previous && (isInStatement || (isInList ? before !== ',' && before !== ';' : isOpen(before))))
      previous.end = slot.end;
    else if (before === ';' && isEnum && lists.length === 1) lists.push([slot]);
    else siblings.push(slot);
  });
  return lists.map((siblings) => {
    const joined = siblings.map((slot) => endingOf(code, slot));
    return !allButLastAre(joined, ',') && isOpen(joined[joined.length - 1]) ? siblings.slice(0, -1) : siblings;
  });
}
