// General rules for lists in which only some items have a separator.
import { RAW_LINES, Refusal } from '../../util/refusal';
import type { Slot } from '../slots';
import type { Regrouping } from './grammar';
import { allButLastAre, isChain } from './separators';

/** Code that ends so has neither a separator nor a body. */
export function isOpen(ending: string): boolean {
  return !/[,;}]/.test(ending);
}

/** The items, with each that `goesOn` joined to the next. */
export function joinedWhere(slots: Slot[], goesOn: (slot: Slot) => boolean): Slot[] {
  const joined: Slot[] = [];
  slots.forEach((slot, index) => {
    if (index > 0 && goesOn(slots[index - 1])) joined[joined.length - 1].end = slot.end;
    else joined.push({ ...slot });
  });
  return joined;
}

export const requireCommas: Regrouping = (code, slots) => {
  const endings = code.endingsOf(slots);
  if (!endings.includes(',') || allButLastAre(endings, ',')) return undefined;
  const { line } = code.tip(slots[endings.findIndex((ending) => ending !== ',')]);
  throw new Refusal(`Line ${line + 1} lacks the comma that its neighbours have. Add it.`, [RAW_LINES]);
};

/**
 * Where only some blocks end in a comma, one without is the start of the next; among statements, one with is.
 * A block whose head matches `listThenMembers` holds a list up to its first semicolon, and statements after it.
 */
export function mixedCommas(listThenMembers?: RegExp): Regrouping {
  return (code, slots) => {
    const endings = code.endingsOf(slots);
    if (!endings.includes(',') || (endings.indexOf(',') === slots.length - 1 && isChain(code, slots))) return undefined;
    if (allButLastAre(endings, ',')) return [slots];
    const isInList = /[([]/.test(code.bracket(slots[0].start));
    const hasStatements = endings.includes(';');
    const opensWithList = listThenMembers !== undefined && code.standsIn(slots[0].start, listThenMembers);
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
      const joined = code.endingsOf(list);
      return !allButLastAre(joined, ',') && isOpen(joined[joined.length - 1]) ? list.slice(0, -1) : list;
    });
  };
}

/**
 * Among statements that end in a semicolon or a body, a block that does not is the start of the next, or else stays.
 * What `needsNone` matches is whole as it is.
 */
export function untilTerminator(needsNone: RegExp = /(?!)/): Regrouping {
  return (code, slots) => {
    const endings = code.endingsOf(slots);
    const isList = endings.includes(',') || /[([]/.test(code.bracket(slots[0].start));
    const opensWithOperator = code.rules.operator?.test(code.head(slots[0].start));
    if (isList || opensWithOperator || endings.every(isOpen)) return undefined;
    const lists: Slot[][] = [[]];
    let begun: Slot | undefined;
    slots.forEach((slot, index) => {
      const isWhole = !isOpen(endings[index]) || needsNone.test(code.head(slot.start));
      const joined = begun ? { ...begun, end: slot.end } : slot;
      const isFollowed = slots.at(index + 1)?.top === slot.end;
      begun = !isWhole && isFollowed ? joined : undefined;
      if (isWhole) lists[lists.length - 1].push(joined);
      else if (!isFollowed) lists.push([]);
    });
    return lists;
  };
}
