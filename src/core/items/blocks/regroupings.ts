// General rules for lists in which only some items have a separator.
import { Refusal } from '../../support/refusal';
import type { Slot } from '../slots';
import type { Code } from './code';
import type { Regrouping } from './grammar';
import { allButLastAre, endingsOf } from './separators';

/** Code that ends so has neither a separator nor a body. */
export function isOpen(ending: string): boolean {
  return !/[,;}]/.test(ending);
}

export const requireCommas: Regrouping = (code, slots) => {
  const endings = endingsOf(code, slots);
  if (!endings.includes(',') || allButLastAre(endings, ',')) return undefined;
  const { line } = code.tip(slots[endings.findIndex((ending) => ending !== ',')]);
  throw new Refusal(`Line ${line + 1} lacks the comma that its neighbours have. Add it, or use "items": "lines".`);
};

function standsIn(code: Code, { start }: Slot, block: RegExp): boolean {
  const opening = code.outline.parent[start]?.line ?? 0;
  return block.test(code.head(opening)) || block.test(code.head(Math.max(0, opening - 1)));
}

/**
 * Where only some blocks end in a comma, one without is the start of the next; among statements, one with is.
 * A block whose head matches `listThenMembers` holds a list up to its first semicolon, and statements after it.
 */
export function mixedCommas(listThenMembers?: RegExp): Regrouping {
  return (code, slots) => {
    const endings = endingsOf(code, slots);
    if (!endings.includes(',')) return undefined;
    if (allButLastAre(endings, ',')) return [slots];
    const isInList = /[([]/.test(code.bracket(slots[0].start));
    const hasStatements = endings.includes(';');
    const opensWithList = listThenMembers !== undefined && standsIn(code, slots[0], listThenMembers);
    const lists: Slot[][] = [[slots[0]]];
    slots.slice(1).forEach((slot, before) => {
      const list = lists[lists.length - 1];
      const ending = endings[before];
      const isInOpeningList = opensWithList && lists.length === 1;
      const isInStatement = ending === ',' && hasStatements && !isInOpeningList;
      const lacksSeparator = isInList ? ending !== ',' && ending !== ';' : isOpen(ending);
      if (isInStatement || lacksSeparator) list[list.length - 1].end = slot.end;
      else if (ending === ';' && isInOpeningList) lists.push([slot]);
      else list.push(slot);
    });
    return lists.map((list) => {
      const joined = endingsOf(code, list);
      return !allButLastAre(joined, ',') && isOpen(joined[joined.length - 1]) ? list.slice(0, -1) : list;
    });
  };
}
