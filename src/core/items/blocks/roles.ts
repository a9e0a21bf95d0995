// What the blocks at one level are, which tells the lists among them from the statements.
import { holdsList } from '../inline/bracketed';
import { nameIn } from '../names';
import { textOf } from '../siblings';
import type { Slot } from '../slots';
import type { Code, Range } from './code';
import { ENTRY } from './continuations';
import { hasStatements, type Grammar } from './grammar';
import { recordTest } from './removal';
import { allButLastAre, endingsOf } from './separators';

export type Role = 'element' | 'member' | 'import' | 'declaration' | 'argument' | 'statement';

const LONGEST_HEAD = 2000;

/** The opening of the statement whose body starts after this line. */
function headOf(code: Code<Grammar>, line: number): string {
  const last = code.head(line)[0] === '{' ? Math.max(0, code.previous(line)) : line;
  let first = Math.max(0, code.outline.back[last]);
  while (first > 0 && code.rules.declarations?.wrappedHead.test(code.head(first)))
    first = Math.max(0, code.previous(first));
  return code.skeleton({ start: first, end: line + 1 }, LONGEST_HEAD);
}

/** Whether the brackets around this line hold a list and not, say, a call's arguments. */
export function isInFreeList(code: Code, line: number, items: string[]): boolean {
  const { opener = '', line: first = 0, column = 1, end } = code.outline.parent[line] ?? {};
  const masked = (at: number): string => code.masked({ start: at, end: at + 1 });
  const after = end ? masked(end.line).slice(end.column + 1) : '';
  return holdsList(opener, masked(first).slice(0, column - 1), after, items);
}

function declarationRoles(code: Code<Grammar>, slots: Slot[]): Role[] {
  const { assignment, namelessType, call } = code.rules.declarations ?? {};
  const names = slots.map((slot) => {
    const text = textOf(code.lines, { start: slot.start, end: Math.min(slot.end, slot.start + 200) });
    const name = nameIn(text, { names: code.rules.names, grammar: code.rules });
    const isDeclaration = name && (name.isDeclared || assignment?.test(code.head(slot.start)));
    if (isDeclaration) return text.slice(name.start, name.end);
    return namelessType?.test(code.head(slot.start)) ? 'a type without a name' : undefined;
  });
  const declared = new Set(names);
  // `a = make()` may need anything that `make` needs.
  const callsSibling = (slot: Slot): boolean => declared.has(call?.exec(code.head(slot.start))?.[1] ?? '');
  return slots.map((slot, index) => (names[index] !== undefined && !callsSibling(slot) ? 'declaration' : 'statement'));
}

function ownRoles(code: Code<Grammar>, range: Range, slots: Slot[], headLine: number | undefined): Role[] {
  const { rules } = code;
  const all = (role: Role): Role[] => slots.map(() => role);
  const { start } = slots[0];
  const bracket = code.bracket(start);
  const heads = slots.map((slot) => code.head(slot.start));
  const endings = endingsOf(code, slots);
  const hasCommas = (endings.includes(',') && allButLastAre(endings, ',')) || heads.at(1)?.[0] === ',';
  const isWordList = (bracket === '(' || code.isContinued(start)) && rules.hasWordLists?.(code, start);
  if (isWordList || (!hasStatements(rules) && bracket !== '(')) return all('element');
  if (bracket === '(' || bracket === '[') return all(isInFreeList(code, start, heads) ? 'element' : 'argument');
  if (hasCommas || bracket === '<' || heads.every((text) => text[0] === '|')) return all('element');
  if (heads[0][0] === '<') return slots.map(recordTest(code, range, slots)).map((is) => (is ? 'element' : 'statement'));

  const opening = headLine === undefined ? undefined : headOf(code, headLine);
  const isInType = opening !== undefined && rules.declarations?.type.test(opening);
  if (bracket === '{' && (isInType || heads.every((text) => ENTRY.test(text) && !/:$|^default\b/.test(text))))
    return all('member');
  return opening === undefined || isInType || rules.declarations?.module.test(opening)
    ? declarationRoles(code, slots)
    : all('statement');
}

/** `headLine` is the line that the list stands under; none at the top level. */
export function rolesOf(code: Code<Grammar>, range: Range, slots: Slot[], headLine: number | undefined): Role[] {
  const imports = code.rules.imports ?? code.rules.preamble;
  return ownRoles(code, range, slots, headLine).map((role, index) =>
    imports?.test(code.skeleton(slots[index], LONGEST_HEAD)) && code.ending(slots[index]) !== ',' ? 'import' : role,
  );
}
